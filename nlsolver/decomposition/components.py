"""Solves a model's independent components one by one. In one tree, the numbers of their nodes would multiply."""

import math
from dataclasses import replace
from functools import partial

import numpy as np

from nlsolver.core.numerics import TWO_ROUNDINGS
from nlsolver.core.types import FloatArray
from nlsolver.model.problem import Problem
from nlsolver.nlp.components import Component, components
from nlsolver.state.run import Run, Steps
from nlsolver.state.subsolve import SubSolve

# Work for each component in a round. A hard one must not use up the time before the others have had theirs.
FIRST_TURN = 0.2
TURN_GROWTH = 2
# A part with this share of the variables would only repeat the root, and the search for a first point.
DOMINANT_SHARE = 0.8
MAX_REPEATED_WORK = 2.0
GAP_SHARE = 0.9  # of the allowed gap that the components share equally


def solve_components(run: Run, problem: Problem) -> Steps:
    """Leaves the run open if the model is in one piece, or a part cannot be closed. Its point and bound still stand."""
    needs_one_tree = run.options.checkpoint or run.options.explain
    if run.options.components and not needs_one_tree and (found := components(problem)):
        largest = max(len(component.variables) for component in found)
        is_costly = run.incumbent.cutoff == math.inf or run.clock.work > MAX_REPEATED_WORK
        if is_costly and largest > DOMINANT_SHARE * len(problem.variables):
            return
        run.observer.note(f"The model falls into {len(found)} independent parts")
        with run.clock.stage("parts"):
            yield from _Components(run, problem, found).solve()


class _Components:
    def __init__(self, run: Run, problem: Problem, found: list[Component]) -> None:
        assert problem.objective is not None
        self._run = run
        self._offset = problem.graph.flatten(problem.objective)[1]
        self._components = found
        best = run.incumbent.point
        self._point = np.full(len(problem.variables), math.nan) if best is None else best
        self._solves: list[SubSolve | None] = [None] * len(found)
        self._values = [math.inf] * len(found)
        self._bounds = [-math.inf] * len(found)

    def solve(self) -> Steps:
        run = self._run
        turn = FIRST_TURN
        while waiting := [k for k in range(len(self._components)) if not self._is_closed(k)]:
            for k in waiting:
                if run.is_closed or not self._advance(k, min(turn, max(run.pause_at - run.clock.work, FIRST_TURN))):
                    return
                yield
            turn *= TURN_GROWTH

    @property
    def _allowed_gap(self) -> float:
        """For one component. It is inf until the objective's size is known."""
        return GAP_SHARE * self._run.incumbent.allowed_gap / len(self._components)

    def _is_closed(self, k: int) -> bool:
        gap = self._values[k] - self._bounds[k]
        return gap < math.inf and gap <= self._allowed_gap

    def _advance(self, k: int, work: float) -> bool:
        """False if more work would not help."""
        solve = self._solves[k]
        if solve is None or solve.is_finished:  # a finished one had a wider gap than it may have now
            solve = self._solves[k] = self._start(k)
        solve.advance(work)
        self._update_bound(k)
        if not solve.is_finished or self._is_closed(k):
            return True
        could_be_tighter = solve.run.options.gap > 0 or solve.run.options.abs_gap > self._allowed_gap
        return solve.run.is_closed and could_be_tighter

    def _start(self, k: int) -> SubSolve:
        variables, problem = self._components[k]
        for variable, value in zip(problem.variables, self._point[variables].tolist(), strict=True):
            if not math.isnan(value):
                variable.start = value
        options = self._run.options
        if self._allowed_gap < math.inf:
            options = replace(options, gap=0.0, abs_gap=GAP_SHARE * self._allowed_gap)
        on_point = partial(self._take_point, k)
        on_progress = partial(self._update_bound, k)
        return SubSolve(self._run, problem, options, counts_nodes=True, on_point=on_point, on_progress=on_progress)

    def _take_point(self, k: int, point: FloatArray) -> None:
        solve = self._solves[k]
        assert solve is not None
        if solve.value < self._values[k]:
            self._values[k] = solve.value
            self._point[self._components[k].variables] = point
            if not np.isnan(self._point).any():
                self._run.incumbent.offer(self._point, "a part")

    def _update_bound(self, k: int) -> None:
        solve = self._solves[k]
        assert solve is not None
        self._bounds[k] = max(self._bounds[k], solve.bound)
        bounds = [self._offset, *self._bounds]
        if math.inf in bounds:
            self._run.raise_bound(math.inf)
        else:
            self._run.raise_bound(math.fsum(bounds) - TWO_ROUNDINGS * sum(map(abs, bounds)))
