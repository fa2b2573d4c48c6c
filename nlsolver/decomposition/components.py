"""Solves a model's independent components one by one. In one tree, the numbers of their nodes would multiply."""

import math
from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from nlsolver.clock import Stop
from nlsolver.decomposition.component_detection import Component, components
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.result import Observer, Progress, Result, Solution, Status
from nlsolver.state.run import Run

FIRST_NODES, GROWTH = 300, 8  # a hard part must not use up the time before the others have had theirs


Solve = Callable[[Problem, Options, Observer], Result]


def solve_components(run: Run, problem: Problem, solve: Solve) -> None:
    """Leaves the run open if the model is in one piece, or a part cannot be closed. Its point and bound still stand."""
    # A checkpoint and an explanation of the gap both need the one tree.
    if (
        run.options.components
        and not (run.options.checkpoint or run.options.explain)
        and (found := components(problem))
    ):
        run.observer.note(f"The model falls into {len(found)} independent parts")
        with run.clock.stage("parts"):
            _Whole(run, problem, found, solve).solve()


class _Whole:
    def __init__(self, run: Run, problem: Problem, found: list[Component], solve: Solve) -> None:
        self.solve_problem = solve
        assert problem.objective is not None
        self.run, self._offset = run, problem.graph.flatten(problem.objective)[1]
        best = run.incumbent.point
        self.point: Any = np.full(len(problem.variables), math.nan) if best is None else best
        self._parts = [_Part(self, component) for component in found]

    def solve(self) -> None:
        nodes = FIRST_NODES
        while True:
            # Once the objective's size is known, each part may have an equal share of the gap.
            allowed = 0.9 * self.run.incumbent.allowed_gap / len(self._parts)
            waiting = [part for part in self._parts if not part.value - part.bound <= min(allowed, 1e300)]
            is_last = len(waiting) == 1
            for part in waiting:
                if self.run.is_closed or not part.solve(math.inf if is_last else nodes, allowed):
                    return
            if not waiting:
                return
            nodes *= GROWTH

    def take_stock(self) -> None:
        bounds = [self._offset, *(part.bound for part in self._parts)]
        if math.inf in bounds:
            self.run.raise_bound(math.inf)
        else:
            self.run.raise_bound(math.fsum(bounds) - 2.3e-16 * sum(map(abs, bounds)))


class _Part(Observer):
    def __init__(self, whole: _Whole, component: Component) -> None:
        self._whole, (self._variables, self._problem) = whole, component
        self.value, self.bound = math.inf, -math.inf

    def solve(self, nodes: float, allowed: float) -> bool:
        """False if more nodes would not help."""
        run = self._whole.run
        for variable, value in zip(self._problem.variables, self._whole.point[self._variables].tolist(), strict=True):
            variable.start = variable.start if math.isnan(value) else value
        left = run.options.node_limit - run.nodes
        options = replace(run.options, time_limit=run.clock.remaining(), node_limit=min(nodes, left))
        if allowed < math.inf:
            options = replace(options, gap=0.0, abs_gap=0.99 * allowed)
        result = self._whole.solve_problem(self._problem, options, self)
        run.nodes += result.nodes
        self.bound = math.inf if result.status is Status.INFEASIBLE else self.bound
        self._whole.take_stock()
        if result.status in (Status.TIME_LIMIT, Status.MEMORY_LIMIT, Status.INTERRUPTED):
            raise Stop(result.status)
        if result.status is Status.NODE_LIMIT:
            if left <= nodes:
                raise Stop(result.status)
            return True
        return result.status is Status.OPTIMAL and self.value - self.bound <= allowed

    def progress(self, progress: Progress) -> None:
        if progress.bound is not None and progress.bound > self.bound:
            self.bound = progress.bound
        self._whole.take_stock()

    def incumbent(self, solution: Solution) -> bool:
        if solution.objective < self.value:
            self.value, point = solution.objective, self._whole.point
            point[self._variables] = list(solution.variables.values())
            if not np.isnan(point).any():
                self._whole.run.incumbent.offer(point, "a part")
        return False
