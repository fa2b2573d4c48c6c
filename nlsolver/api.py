"""`nlsolver.solve` and `nlsolver.write`, and the steps that the command shares with them."""

import io
import os
import sys
import time
import warnings
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from nlsolver import parsers
from nlsolver.errors import InputError
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.output.log import Log
from nlsolver.parsers.source import PathLike, check_writable, write_whole
from nlsolver.result import Observer, Result, Solution, Status
from nlsolver.wording import count

if TYPE_CHECKING:
    from nlsolver.model.builder import Model

_WITHOUT_IPOPT = "Ipopt is missing, so local solves use successive LP. To add it: conda install -c conda-forge cyipopt"
Start = Mapping[str, float] | Result | Solution | PathLike


def solve(
    problem: "Problem | Model",
    /,
    *,
    callback: Callable[[Solution], bool | None] | None = None,
    start: Start | None = None,
    log: bool = False,
    report: PathLike | None = None,
    **options: object,
) -> Result:
    """Solves a problem.

    `callback` gets each better solution, and stops the run by returning True. `start` is values by name, an earlier
    result, or the path of a start file. `log` prints the solver's log, and `report` names an HTML page to write.
    Every other keyword is an option, such as `time_limit=60`.
    """
    problem = _as_problem(problem)
    checked = Options.of({**problem.options, **options})
    if start is not None:
        problem = with_start(problem, start, lambda text: warnings.warn(text, stacklevel=5))
    if report is not None:
        check_writable(report)
    listener = _Listener(log, callback)
    listener.model(problem)
    try:
        result = solve_observed(problem, checked, listener)
    finally:
        listener.end()
    listener.callback = None  # the explanations solve other models
    with suppress(KeyboardInterrupt):  # the answer stands without its explanations
        explain_result(result, problem, checked, listener)
    if log:
        listener.answer(result, problem, lists_variables=False)
    if report is not None:
        from nlsolver.output.report import solve_page

        with write_whole(report) as file:
            file.write(solve_page(problem.name or "Model", problem, result, options))
    return result


def write(problem: "Problem | Model", path: PathLike, /) -> None:
    """Writes a problem in the format that the extension names: scalar GAMS (.gms), .nl or .osil."""
    parsers.write(_as_problem(problem), os.fspath(path))


def solve_observed(
    problem: Problem, options: Options, observer: Observer, watched: list[float] | None = None
) -> Result:
    """Raises CutOff if a step wrongly removes the watched point."""
    from nlsolver.backends import ipopt
    from nlsolver.methods.solve import solve_problem

    if not ipopt.is_installed():
        observer.note(_WITHOUT_IPOPT)
    if watched is None:
        return solve_problem(problem, options, observer)
    from nlsolver.state.debug_solution import DebugSolution

    watch = DebugSolution(problem, watched)
    result = solve_problem(problem, options, observer, watch)
    watch.check_result(result)
    observer.note("No step has wrongly cut off the watched point")
    return result


def explain_result(result: Result, problem: Problem, options: Options, observer: Observer) -> None:
    is_asked = options.explain or options.marginals or options.solutions > 1
    if not is_asked and result.status is not Status.INFEASIBLE:
        return
    began = time.perf_counter()
    try:
        from nlsolver.explain import add_explanations

        add_explanations(result, problem, options, observer)
    finally:
        result.stage_seconds["explanations"] = time.perf_counter() - began
        result.seconds += result.stage_seconds["explanations"]


def with_start(problem: Problem, start: Start, warn: Callable[[str], None]) -> Problem:
    """A copy of the problem that starts from the given values."""
    from nlsolver.parsers.points import match_point, read_point

    if isinstance(start, str | os.PathLike):
        values = match_point(problem, read_point(start), warn, os.fspath(start))
    else:
        values = match_point(problem, start.variables if isinstance(start, Result | Solution) else start, warn)
    variables = [replace(old, start=values.get(at, old.start)) for at, old in enumerate(problem.variables)]
    return replace(problem, variables=variables)


def whole_point(problem: Problem, path: str, warn: Callable[[str], None]) -> list[float]:
    """A value for every variable: the file's, or else the model's start."""
    from nlsolver.parsers.points import match_point, read_point, start_of

    values = match_point(problem, read_point(path), warn, path)
    if missing := [variable.name for at, variable in enumerate(problem.variables) if at not in values]:
        warn(f"no value for {count(len(missing), 'variable')}, such as {missing[0]}: taken from the model's start")
    return [values.get(at, start) for at, start in enumerate(start_of(problem))]


def _as_problem(problem: "Problem | Model") -> Problem:
    from nlsolver.model.builder import Model

    if not isinstance(problem, Problem | Model):
        hint = "Read a file with nlsolver.read(path) first."
        raise InputError(f"expected a Problem or a Model, not {type(problem).__name__}", hint=hint)
    return problem if isinstance(problem, Problem) else problem.problem()


class _Listener(Log):
    """The log of `solve`, which also passes each better point to the caller."""

    how_to_explain = "pass explain=True"

    def __init__(self, prints: bool, callback: Callable[[Solution], bool | None] | None) -> None:
        super().__init__(sys.stdout if prints else io.StringIO(), quiet=not prints)
        self.callback = callback

    def incumbent(self, solution: Solution) -> bool | None:
        return self.callback is not None and bool(self.callback(solution))
