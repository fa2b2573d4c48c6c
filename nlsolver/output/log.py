"""The log of a solve: the model's size, the solver's notes, the progress table and the answer."""

import math
import sys
from collections.abc import Mapping
from typing import TextIO

from nlsolver.model.problem import Problem
from nlsolver.output.live import StatusLine
from nlsolver.output.statistics import statistics_table
from nlsolver.result import Observer, Progress, Result, Solution, Status
from nlsolver.version import __version__
from nlsolver.wording import count

_HEADING = f"{'seconds':>8} {'nodes':>9} {'open':>8} {'objective':>15} {'bound':>15} {'gap':>8}"
_SECONDS_BEFORE_LIVE = 0.3  # a quick solve need not load the library that draws the line
_CONTROLS = dict.fromkeys((*range(9), *range(11, 32), *range(127, 160)), "?")


class Log(Observer):
    how_to_explain = "add --explain"

    def __init__(self, stream: TextIO, quiet: bool = False) -> None:
        self._status, self._quiet = StatusLine(stream), quiet
        self._greeted = False
        self.begin(0.0)

    def write(self, text: str) -> None:
        self._needs_heading = True
        self._print(text)

    def warn(self, text: str) -> None:
        print(printable(f"warning: {text}"), file=sys.stderr, flush=True)

    def model(self, problem: Problem) -> None:
        if self._quiet:
            return
        if not self._greeted:
            self.note(f"nlsolver {__version__}")
        self._greeted = True
        self.note(describe(problem))

    def begin(self, seconds_before: float) -> None:
        """A solve starts, after this much time spent reading."""
        self._seconds_before = seconds_before
        self._needs_heading = True
        self._last_row = -math.inf
        self._latest: Progress | None = None
        self._best: Solution | None = None

    def end(self) -> None:
        """The solve is over."""
        self._status.clear()

    def note(self, text: str) -> None:
        if not self._quiet:
            self._print(text)

    def progress(self, progress: Progress) -> None:
        self._latest = progress
        if self._quiet or (progress.objective is None and progress.bound is None and progress.seconds < 1):
            return
        # Rows thin out as the run goes on, to one a minute. A terminal needs fewer, since its last line is live.
        pause = min(max(1.0, progress.seconds / 10) * (5 if self._status.is_live else 1), 60.0)
        if progress.found_by or progress.seconds >= self._last_row + pause:
            if self._needs_heading:
                self._print("\n" + _HEADING)
            self._needs_heading, self._last_row = False, progress.seconds
            self._print(self._row(progress))
        if progress.seconds > _SECONDS_BEFORE_LIVE and not progress.found_by:
            self._status.show(self._row(progress))

    def incumbent(self, solution: Solution) -> bool | None:
        self._best = solution
        return None

    def best_so_far(self, status: Status, problem: Problem) -> Result:
        """The answer for a solve that was stopped before it could give its own."""
        result = Result(status, "maximize" if problem.maximize else "minimize")
        if self._best:
            result.objective, result.variables = self._best.objective, self._best.variables
        if self._latest:
            result.bound, result.nodes = self._latest.bound, self._latest.nodes
        return result

    def answer(self, result: Result, problem: Problem | None, lists_variables: bool) -> None:
        if result.variables and lists_variables:
            self._print("\n" + nonzero_values("Variable", result.variables))
            if result.marginals:
                self._print("\n" + nonzero_values("Marginal of constraint", result.marginals))
            if result.reduced_costs:
                self._print("\n" + nonzero_values("Marginal of variable", result.reduced_costs))
        if problem and "explanations" in result.stage_seconds:
            from nlsolver.output.explanations import explanations

            for heading, text in explanations(result, problem):
                self._print(f"\n{heading}. {text}")
        if result.statistics:
            self._print("\n" + statistics_table(result.statistics))
        self._print(f"\n{result}")
        total = sum(result.stage_seconds.values())
        stages = sorted(result.stage_seconds.items(), key=lambda stage: -stage[1])[:5]
        if parts := [f"{name} {seconds:.2f}" for name, seconds in stages if seconds >= max(0.005, total / 100)]:
            self.note("Time       " + ", ".join(parts))
        if result.status is Status.INFEASIBLE and "explanations" not in result.stage_seconds:
            self.note(f"To see which constraints conflict, {self.how_to_explain}.")

    def _row(self, progress: Progress) -> str:
        objective, bound = ("-" if value is None else f"{value:.9g}" for value in (progress.objective, progress.bound))
        gap = "-" if progress.gap is None else f"{progress.gap:.2%}"
        return (
            f"{self._seconds_before + progress.seconds:8.2f} {progress.nodes:9} {progress.open_nodes:8} "
            f"{objective:>15} {bound:>15} {gap:>8} {progress.found_by}"
        ).rstrip()

    def _print(self, text: str) -> None:
        self._status.print(printable(text))


def printable(text: str) -> str:
    """Keeps a model's own text from steering the terminal."""
    return text.translate(_CONTROLS)


def describe(problem: Problem) -> str:
    integers = [variable for variable in problem.variables if variable.integer]
    binaries = sum(variable.lower >= 0 and variable.upper <= 1 for variable in integers)
    nonlinear = problem.graph.nonlinear_flags()
    goal = "maximize" if problem.maximize else "minimize"
    if problem.objective is None:
        goal = "find a point"
    return (
        f"{problem.name or 'Model'}: {goal}; {count(len(problem.variables), 'variable')} "
        f"({binaries} binary, {len(integers) - binaries} integer), {count(len(problem.constraints), 'constraint')} "
        f"({sum(nonlinear[constraint.body] for constraint in problem.constraints)} nonlinear)"
    )


def nonzero_values(heading: str, values: Mapping[str, float]) -> str:
    shown = {name: value for name, value in values.items() if value}
    width = min(max(map(len, [heading, *shown])), 50)
    lines = [f"{heading:{width}}  {'value':>17}", *(f"{name:{width}}  {x:17.10g}" for name, x in shown.items())]
    if zeros := len(values) - len(shown):
        lines.append(f"({zeros} at zero)")
    return "\n".join(lines)
