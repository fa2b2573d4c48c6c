"""The state of one solve that every method shares: limits, incumbent, bound and what the observer hears."""

import math
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from nlsolver.clock import Clock, Stop
from nlsolver.core.numerics import UNBOUNDED_OBJECTIVE
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.result import Observer, Progress, Result, Solution, Status
from nlsolver.state.incumbent import Incumbent

if TYPE_CHECKING:
    from nlsolver.state.debug_solution import DebugSolution

REPORT_EVERY = 0.25  # seconds


# A method as a generator: it yields wherever it can pause, and soon after the work passes `Run.pause_at`.
Steps = Iterator[None]
Method = Callable[["Run"], Steps]


def _without_logic(problem: Problem) -> Problem:
    if not problem.graph.holds_logic(problem.roots()):
        return problem
    from nlsolver.logic.restating import without_logic  # late: few models need it

    return without_logic(problem)


class Run:
    """Values are in the sense of minimisation until they are reported. Only this class writes the dual bound."""

    def __init__(
        self,
        problem: Problem,
        options: Options,
        observer: Observer,
        watch: "DebugSolution | None" = None,
        method: Method | None = None,
        parent: "Run | None" = None,
    ) -> None:
        """`method` is what sub-solves run. It is handed down, since the methods stand on the code that starts those."""
        self.clock: Clock = Clock(options, parent.clock if parent else None)
        self.written = problem
        self.problem = problem if parent else _without_logic(problem)  # its first variables are those as written
        self.options = options
        self.observer = observer
        self.watch = watch
        self.method = method
        self.parent = parent
        self.incumbent = Incumbent(self.problem, options, self.clock, self._announce)
        self.bound = -math.inf
        self.bound_is_proven = True
        self.bound_rests_on_mip = False
        self.nodes = 0
        self.open_nodes = 0
        self.counts_nodes = False  # for the parent as well
        self.pause_at = math.inf  # work
        self.polished_value = math.inf  # of the last incumbent that Newton's method has been tried on
        self.gap_sources: dict[str, float] = {}
        self.gap_variables: dict[str, float] = {}
        self._history: list[Progress] = []
        self._reported = 0.0

    @property
    def is_closed(self) -> bool:
        incumbent = self.incumbent
        return self.bound >= incumbent.limit or incumbent.value - self.bound <= incumbent.allowed_gap < math.inf

    def raise_bound(self, bound: float) -> None:
        """Takes a dual bound on the points below the cutoff."""
        self.bound = max(self.bound, self.incumbent.rounded_bound(min(bound, self.incumbent.cutoff)))
        if self.watch and self.bound_is_proven:
            self.watch.check_bound(f"the stage '{self.clock.current_stage}'", self.bound)
        if self.clock.elapsed() >= self._reported + REPORT_EVERY:
            self._report()

    def note_mip_bound(self) -> None:
        """Call before taking a bound from HiGHS's MIP solver, by the rule of `backends.mip_bounds`."""
        self.bound_rests_on_mip = True
        if self.parent:
            self.parent.note_mip_bound()

    def reset_bound(self, bound: float = -math.inf) -> None:
        """Replaces the dual bound by one that holds for all points."""
        self.bound = bound

    def count_node(self) -> None:
        """Call before each node. Raises Stop at a limit."""
        if self.nodes >= self.options.node_limit:
            raise Stop(Status.NODE_LIMIT)
        if self.parent and self.counts_nodes:
            self.parent.count_node()
        self.clock.check()
        self.nodes += 1

    def result(self, stopped: Status | None) -> Result:
        progress = self._report()
        point = self.incumbent.original_point
        status = self._status(stopped)
        result = Result(
            status,
            "maximize" if self.problem.maximize else "minimize",
            progress.objective,
            progress.bound,
            self.bound_is_proven and self.bound > -math.inf,
            {} if point is None else self._named(point),
            self.clock.elapsed(),
            self.nodes,
            self._history,
            self.clock.stage_seconds,
            gap_sources={} if self.is_closed else self.gap_sources,
            gap_variables={} if self.is_closed else self.gap_variables,
            statistics=list(self.clock.tallies.values()) if self.options.statistics else [],
        )
        self._add_caveats(result)
        return result

    def _add_caveats(self, result: Result) -> None:
        """What the proof and the point rest on beyond the usual, for the answer and the log."""
        incumbent = self.incumbent
        result.bound_rests_on_mip = result.bound_is_proven and self.bound_rests_on_mip
        if result.bound_rests_on_mip:
            self.observer.note("The proof takes a bound from HiGHS's MIP solver, which rests on its tolerances")
        result.tolerated_violations = {miss.name: miss.amount for miss in incumbent.tolerated}
        if incumbent.tolerated:
            worst = incumbent.tolerated[0]
            self.observer.note(f"The point uses the tolerance: it misses {worst.name} by {worst.amount:.2g}")
        if self.bound_is_proven and incumbent.allowed_gap < self.bound - incumbent.value < math.inf:
            result.beats_bound_by = self.bound - incumbent.value
            self.observer.note(
                f"By using the tolerance, the point beats the proven bound {incumbent.sign * self.bound:.10g}: "
                "no exactly feasible point is as good"
            )

    def _status(self, stopped: Status | None) -> Status:
        found = self.incumbent.original_point is not None
        if stopped is Status.UNBOUNDED:
            return stopped
        if self.is_closed and self.bound_is_proven:
            return Status.OPTIMAL if found else Status.INFEASIBLE
        if stopped is not None:
            return stopped
        if self.bound_is_proven:
            return Status.NUMERICAL_TROUBLE
        return Status.LOCALLY_OPTIMAL if found else Status.NO_SOLUTION_FOUND

    def _named(self, point: list[float]) -> dict[str, float]:
        return {variable.name: value for variable, value in zip(self.written.variables, point, strict=False)}

    def _announce(self, source: str) -> None:
        point = self.incumbent.original_point
        objective = self._report(source).objective
        assert point is not None and objective is not None
        if self.observer.incumbent(Solution(objective, self._named(point))):
            raise Stop(Status.INTERRUPTED)
        if self.incumbent.value <= UNBOUNDED_OBJECTIVE and source in ("ray", "widening") and self.bound == -math.inf:
            raise Stop(Status.UNBOUNDED)

    def _in_own_sense(self, value: float) -> float | None:
        return self.incumbent.sign * value + 0.0 if math.isfinite(value) else None

    def _report(self, found_by: str = "") -> Progress:
        self._reported = self.clock.elapsed()
        objective = self._in_own_sense(self.incumbent.value)
        bound = self._in_own_sense(min(self.bound, self.incumbent.value))
        progress = Progress(self._reported, self.nodes, self.open_nodes, objective, bound, found_by)
        if self.parent is None:
            self._history.append(progress)
        self.observer.progress(progress)
        return progress
