"""A solve of another problem within a run: a block, an independent component, or a heuristic's subproblem."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from nlsolver.clock import Stop
from nlsolver.core.types import FloatArray
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.result import Observer, Progress, Solution, Status
from nlsolver.state.run import Run

if TYPE_CHECKING:
    from nlsolver.state.debug_solution import DebugSolution


class _OutOfWork(Stop):
    def __init__(self, owner: "SubSolve") -> None:
        super().__init__(Status.TIME_LIMIT)
        self.owner = owner


class SubSolve(Observer):
    """The global method on a problem that minimises, in turns of a given amount of work.

    It ends at its parent's limits, and charges its work to the parent's clock.
    """

    def __init__(
        self,
        parent: Run,
        problem: Problem,
        options: Options | None = None,
        *,
        cutoff: float = math.inf,
        work_limit: float = math.inf,
        counts_nodes: bool = False,
        on_point: Callable[[FloatArray], object] | None = None,
        on_progress: Callable[[], object] | None = None,
        watch: "DebugSolution | None" = None,
    ) -> None:
        """Only points below `cutoff` are sought.

        `work_limit` ends the solve for good, even within a step; a turn ends only between steps.
        `counts_nodes` books its nodes to the parent, and so to the node limit.
        `on_point` hears each better point, and `on_progress` is called a few times a second.
        """
        assert parent.method is not None and not problem.maximize
        options = replace(
            options or parent.options,
            method="global",
            threads=1,
            scheduler="",
            checkpoint="",
            explain=False,
            node_limit=math.inf,
        )
        self.run = Run(problem, options, self, watch, parent.method, parent)
        self.run.incumbent.limit = cutoff
        self.run.counts_nodes = counts_nodes
        self.run.clock.on_check = self._check_work
        self.is_finished = False  # more work would not help
        self._parent = parent
        self._work_limit = work_limit
        self._on_point = on_point
        self._on_progress = on_progress
        self._steps = parent.method(self.run)

    @property
    def bound(self) -> float:
        """A proven bound on all points, at any moment. It is inf if there is none."""
        return min(self.run.bound, self.value) if self.run.bound_is_proven else -math.inf

    @property
    def value(self) -> float:
        """The objective of the best point; inf without one."""
        return self.run.incumbent.value

    @property
    def point(self) -> FloatArray | None:
        point = self.run.incumbent.original_point
        return None if point is None else np.array(point)

    @property
    def work(self) -> float:
        return self.run.clock.work

    def advance(self, work: float = math.inf) -> None:
        """Goes on until it is finished, or has done about this much more work."""
        clock = self.run.clock
        before = clock.work
        self.run.pause_at = before + work
        try:
            while not self.is_finished and clock.work < self.run.pause_at:
                next(self._steps)
        except StopIteration:
            self.is_finished = True
        except Stop as stop:
            self.is_finished = True
            is_own = stop.owner is self if isinstance(stop, _OutOfWork) else stop.status is Status.UNBOUNDED
            if not is_own:
                raise
        finally:
            self._parent.clock.work += clock.work - before

    def incumbent(self, solution: Solution) -> None:
        if self._on_point:
            self._on_point(np.array(self.run.incumbent.original_point))

    def progress(self, progress: Progress) -> None:
        if self._on_progress:
            self._on_progress()

    def _check_work(self) -> None:
        if self.work > self._work_limit:
            raise _OutOfWork(self)
