"""Multistart: a local solve from a random point, with the integers of the incumbent or at random."""

import math

from nlsolver.backends.ipopt import Settings
from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import ALWAYS, Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.rounding import rounded_with_propagation
from nlsolver.nlp.barrier_rules import ADAPTIVE, MONOTONE
from nlsolver.nlp.starts import interior_point

SETTINGS = Settings(iterations=200)
INTERIOR_SHARE = 0.3  # of the later starts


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
        rule = MONOTONE if self._calls % 2 else ADAPTIVE  # they often end in different optima
        context.solve_fixed_nlp(self._start(), "multistart", ALWAYS, **(rule | SETTINGS))
        return Turn.AGAIN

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
