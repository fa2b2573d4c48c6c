"""Monotonic basin hopping (Leary, 2000): perturbs a local optimum, solves locally, and moves on if that is better.

Good local optima tend to lie beside each other, as in packings and pooling networks. The walk starts from the
incumbent. After many failures it starts again from a random point, since the incumbent may be at the bottom of a poor
funnel.
"""

import math
from functools import cached_property
from itertools import islice

import numpy as np

from nlsolver.backends.ipopt import Settings
from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.nlp.barrier_rules import MONOTONE
from nlsolver.nlp.local_solver import LocalPoint
from nlsolver.nlp.tangents import variable_scales

SHAKES = (0.03, 0.1, 0.3)  # of each variable's scale
MAX_RESAMPLED_SHARE = 0.25  # of the variables
SWAP_SHARE = 0.6  # of the steps, where the model has distances
CENTRING_SHARE = 0.4  # of the others
CENTRING_REACH = (0.25, 0.6)  # of the way
FIRST_CENTRING_WORK = 1.0  # the centre takes Ipopt, which a quick solve need not load
MAX_FAILURES = 30
MIN_IMPROVEMENT = 1e-5  # relative
STAYING_NEAR: Settings = {**MONOTONE, "mu_init": 1e-4}  # a higher barrier leads from every start to the same point


class BasinHopping(Heuristic):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._centre = LocalPoint(np.zeros(0), math.inf)
        self._known_value = math.inf
        self._failures = 0

    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        incumbent = context.incumbent
        if (best := incumbent.point) is None:
            return Turn.IDLE
        if _is_better(incumbent.value, self._known_value):
            self._known_value = incumbent.value
            self._move_to(LocalPoint(best, incumbent.value))
        if self._failures >= MAX_FAILURES:
            self._move_to(LocalPoint(best, math.inf))
            start = context.random_point(context.own_box)
        elif context.random.random() < SWAP_SHARE and (swapped := self._swapped()) is not None:
            start = swapped
        elif (centred := self._centred()) is not None:
            start = centred
        else:
            start = self._shaken() if context.random.random() < 0.5 else self._partly_resampled()
        integers = context.formulation.integers
        start[integers] = self._centre.point[integers]
        found = context.solve_locally(start, "basin hopping", self._centre.objective, **STAYING_NEAR)
        self._failures += 1
        if found is not None and _is_better(found.objective, self._centre.objective):
            self._move_to(found)
        return Turn.AGAIN

    def _move_to(self, centre: LocalPoint) -> None:
        self._centre = centre
        self._failures = 0

    def _shaken(self) -> FloatArray:
        """Every variable moves a little."""
        context = self.context
        box = context.own_box
        x = self._centre.point
        reach = context.random.choice(SHAKES) * variable_scales(x, box.lower[: len(x)], box.upper[: len(x)])
        return context.within(box, x + reach * (2 * context.random_shares(len(x)) - 1))

    def _centred(self) -> FloatArray | None:
        """Now and then, part of the way to the centre of the linear rows, which parts points that have merged."""
        context = self.context
        is_due = context.clock.work > FIRST_CENTRING_WORK and context.random.random() < CENTRING_SHARE
        if not is_due or len(context.formulation.integers) or context.linear_centre is None:
            return None
        share = context.random.uniform(*CENTRING_REACH)
        return (1 - share) * self._centre.point + share * context.linear_centre

    def _partly_resampled(self) -> FloatArray:
        """A few variables that share rows move anywhere."""
        context = self.context
        x = self._centre.point.copy()
        count = 1 + round((MAX_RESAMPLED_SHARE * len(x)) ** context.random.random())
        seed = context.random.choice(np.flatnonzero(context.tangents.is_nonlinear).tolist() or [0])
        chosen = list(islice(context.incidence.breadth_first([seed]), count))
        x[chosen] = context.random_point(context.own_box)[chosen]
        return x

    def _swapped(self) -> FloatArray | None:
        """Two objects change places (Grosso et al., 2010). None unless a row taken at random holds their distance."""
        context = self.context
        tangents = context.tangents
        if not tangents.nonlinear_count or self._hessian_pattern is None:
            return None
        x = self._centre.point.copy()
        multipliers = np.zeros(len(tangents.row_lower) + 1)
        multipliers[tangents.linear_count + context.random.randrange(tangents.nonlinear_count)] = 1.0
        entries = tangents.tape.hessian(x, multipliers)
        rows, columns = self._hessian_pattern
        is_square = rows == columns
        diagonal = np.bincount(rows[is_square], entries[is_square], len(x))
        is_difference = (entries != 0) & (entries == -diagonal[rows]) & (entries == -diagonal[columns])  # (u - v)^2
        pairs = np.array([rows[is_difference], columns[is_difference]])
        x[pairs] = x[pairs[::-1]]
        is_same = tangents.objective_if_feasible(x) < math.inf  # as where the objects are alike
        return None if is_same else context.within(context.own_box, x)

    @cached_property
    def _hessian_pattern(self) -> tuple[IndexArray, IndexArray] | None:
        return self.context.tangents.tape.hessian_pattern()


def _is_better(value: float, other: float) -> bool:
    return value + MIN_IMPROVEMENT * abs(value) < other
