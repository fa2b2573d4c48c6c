"""The state of one solve that every method shares: limits, incumbent, bound and what the observer hears."""

import math
from collections.abc import Callable
from typing import Any

from nlsolver.clock import Clock, Stop
from nlsolver.core.numerics import UNBOUNDED_OBJECTIVE
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.result import Observer, Progress, Result, Solution, Status
from nlsolver.state.debug_solution import DebugSolution
from nlsolver.state.incumbent import Incumbent

REPORT_EVERY = 0.25  # seconds


class Run:
    """Values are in the sense of minimisation until they are reported."""

    def __init__(
        self, problem: Problem, options: Options, observer: Observer, watch: DebugSolution | None = None
    ) -> None:
        self.problem, self.options, self.observer, self.watch = problem, options, observer, watch
        self.clock = Clock(options)
        self.incumbent = Incumbent(problem, options, self._announce)
        self.bound = -math.inf
        self.bound_is_proven = True
        self.nodes = self.open_nodes = 0
        self.gap_sources: dict[str, float] = {}
        self.gap_variables: dict[str, float] = {}
        self.on_tree: Callable[[Any, Any], None] | None = None  # gets the formulation and its empty tree
        self._history: list[Progress] = []
        self._reported = 0.0

    @property
    def is_closed(self) -> bool:
        return self.bound == math.inf or self.incumbent.value - self.bound <= self.incumbent.allowed_gap < math.inf

    def raise_bound(self, bound: float) -> None:
        """Takes a bound on the points below the cutoff."""
        self.bound = max(self.bound, self.incumbent.rounded_bound(min(bound, self.incumbent.cutoff)))
        if self.clock.elapsed() >= self._reported + REPORT_EVERY:
            self._report()

    def count_node(self) -> None:
        if self.nodes >= self.options.node_limit:
            raise Stop(Status.NODE_LIMIT)
        self.clock.check()
        self.nodes += 1

    def result(self, stopped: Status | None) -> Result:
        progress, point = self._report(), self.incumbent.original_point
        status = self._status(stopped)
        return Result(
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
        return {variable.name: value for variable, value in zip(self.problem.variables, point, strict=True)}

    def _announce(self, source: str) -> None:
        point, objective = self.incumbent.original_point, self._report(source).objective
        assert point is not None and objective is not None
        if self.observer.incumbent(Solution(objective, self._named(point))):
            raise Stop(Status.INTERRUPTED)
        if self.incumbent.value <= UNBOUNDED_OBJECTIVE and source in ("ray", "widening") and self.bound == -math.inf:
            raise Stop(Status.UNBOUNDED)

    def _report(self, found_by: str = "") -> Progress:
        self._reported = self.clock.elapsed()
        objective, bound = (
            self.incumbent.sign * value + 0.0 if math.isfinite(value) else None
            for value in (self.incumbent.value, min(self.bound, self.incumbent.value))
        )
        progress = Progress(self._reported, self.nodes, self.open_nodes, objective, bound, found_by)
        self._history.append(progress)
        self.observer.progress(progress)
        return progress
