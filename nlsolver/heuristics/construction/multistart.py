"""Multistart: a local solve from a random point, with the incumbent's integers or those of a relaxed descent."""

import math
from functools import cached_property

import numpy as np

from nlsolver.backends.ipopt import Settings
from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.construction.rounding import rounded_with_propagation
from nlsolver.heuristics.context import ALWAYS, Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.nlp.barrier_rules import ADAPTIVE, CAUTIOUS, MONOTONE
from nlsolver.nlp.starts import interior_point

MIN_GRADED_WIDTH = 5
RELAXED_SHARE = 0.8  # of the starts, on a model with such integers
SETTINGS = Settings(iterations=200)
INTERIOR_SHARE = 0.3  # of the later starts
RULES = (CAUTIOUS, ADAPTIVE, MONOTONE, ADAPTIVE)  # in turn: they often end in different optima
# Every few starts are from the analytic centre of the linear rows, with a barrier so low that the solve stays near it.
CENTRED_EVERY = 3
CENTRED_BARRIER_DIGITS = (-6, -3)


class Multistart(Heuristic):
    """One start, by the cheaper local method."""

    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        formulation = context.formulation
        start = context.random_point(formulation.box)
        if self._has_graded_integers and context.random.random() < RELAXED_SHARE:
            with context.clock.stage("local solves"):
                start = context.successive_lp.solve(context.local.lower, context.local.upper, start).point
        elif (best := context.incumbent.point) is not None:
            start[formulation.integers] = best[formulation.integers]
        rounded = rounded_with_propagation(context, formulation.box, start)
        if rounded is not None:
            context.solve_if_promising(rounded, "multistart")
        return Turn.AGAIN

    @cached_property
    def _has_graded_integers(self) -> bool:
        """Whether most have so many values that rounding a relaxed optimum loses little."""
        integers = self.context.formulation.integers
        widths = self.context.own_box.upper[integers] - self.context.own_box.lower[integers]
        return bool(2 * np.count_nonzero(widths >= MIN_GRADED_WIDTH) > len(integers))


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
        if self._is_centred_turn and context.linear_centre is not None:
            start = context.linear_centre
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
