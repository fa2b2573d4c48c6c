"""Multistart: a local solve from a random point, with the integers of the incumbent or at random."""

import math
from dataclasses import replace
from functools import cached_property

from nlsolver.backends.ipopt import Settings
from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import ALWAYS, Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.rounding import rounded_with_propagation
from nlsolver.nlp.barrier_rules import ADAPTIVE, CAUTIOUS, MONOTONE
from nlsolver.nlp.local_solver import LocalSolver
from nlsolver.nlp.starts import interior_point

SETTINGS = Settings(iterations=200)
INTERIOR_SHARE = 0.3  # of the later starts
RULES = (CAUTIOUS, ADAPTIVE, MONOTONE, ADAPTIVE)  # in turn: they often end in different optima
# Every few starts are from the analytic centre of the linear rows, with a barrier so low that the solve stays near it.
CENTRED_EVERY = 3
MIN_CENTRED_ROW_SHARE = 0.2  # linear rows for each variable
CENTRING: Settings = {**MONOTONE, "mu_init": 1.0, "mu_target": 1.0, "tol": 1e-3, "iterations": 30}
CENTRED_BARRIER_DIGITS = (-6, -3)


class Multistart(Heuristic):
    """One start, by the cheaper local method."""

    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        formulation = context.formulation
        start = context.random_point(formulation.box)
        if (best := context.incumbent.point) is not None:
            start[formulation.integers] = best[formulation.integers]
        rounded = rounded_with_propagation(context, formulation.box, start)
        if rounded is not None:
            context.solve_if_promising(rounded, "multistart")
        return Turn.AGAIN


class IpoptMultistart(Heuristic):
    """For a model without integers. Successive LP gives up on a slow descent, which may yet lead to the best point."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._calls = 0

    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        if context.is_convex and context.exact_value < math.inf:
            return Turn.IDLE
        self._calls += 1
        if self._is_centred_turn and self._centre is not None:
            start = self._centre
            rule: Settings = {**MONOTONE, "mu_init": 10 ** context.random.uniform(*CENTRED_BARRIER_DIGITS)}
        else:
            start = self._start()
            rule = RULES[(self._calls - 1) % len(RULES)]
        context.solve_fixed_nlp(start, "multistart", ALWAYS, **(rule | SETTINGS))
        return Turn.AGAIN

    @property
    def _is_centred_turn(self) -> bool:
        has_start = any(variable.start for variable in self.context.formulation.problem.variables)
        return (self._calls + (not has_start)) % CENTRED_EVERY == 0

    @cached_property
    def _centre(self) -> FloatArray | None:
        """It spreads ordered variables evenly, where a start within the bounds would lump them together."""
        context = self.context
        problem = context.unordered_problem
        rows = [row for row in problem.constraints if problem.graph.is_linear(row.body)]
        if len(rows) < MIN_CENTRED_ROW_SHARE * len(problem.variables):
            return None
        solver = LocalSolver(replace(problem, constraints=rows, objective=None), context.clock)
        start = interior_point(solver.lower, solver.upper, context.random, 1.0)
        found = solver.solve(solver.lower, solver.upper, start, **CENTRING)
        return None if found is None else found.point

    def _start(self) -> FloatArray:
        """An interior point, the model's own start, and from then on interior and uniform points at random."""
        context = self.context
        if self._calls == 1:
            return interior_point(context.local.lower, context.local.upper, context.random, 1.0)
        if self._calls == 2:
            return context.given_point()
        if context.random.random() < INTERIOR_SHARE:
            return interior_point(context.local.lower, context.local.upper, context.random)
        return context.random_point(context.formulation.box)
