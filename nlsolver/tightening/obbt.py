"""Optimisation-based bound tightening (OBBT): each column is minimised and maximised over the LP."""

import math
from collections.abc import Sequence

import numpy as np

from nlsolver.clock import Clock
from nlsolver.core.box import Box
from nlsolver.core.numerics import FOUR_ROUNDINGS
from nlsolver.core.types import IndexArray
from nlsolver.formulation.formulation import Formulation
from nlsolver.relaxation.linear import Relaxation

NEAR = 0.02  # of the width: a bound that an LP point comes this near to has too little to gain
MAX_ITERATIONS = 5000  # of one LP
MAX_WIDTH_FACTOR = 1e3  # a column's width counts up to this multiple of its value
MIN_WIDTH = 1e-12


def run_obbt(
    formulation: Formulation,
    relaxation: Relaxation,
    box: Box,
    columns: Sequence[int] | IndexArray,
    cutoff: float,
    clock: Clock,
    budget: float,
) -> bool:
    """Tightens the columns, within a budget of work. False if the box holds nothing below the cutoff.

    The LP is left with the rows and basis that it had.
    """
    before = relaxation.snapshot()
    if cutoff < math.inf:
        used = formulation.cost.nonzero()[0]
        scale = 2.0 ** -round(math.log2(np.abs(formulation.cost).max(initial=1e-300)))
        limit = cutoff - formulation.offset + FOUR_ROUNDINGS * abs(formulation.offset)
        if len(used):
            row = dict(zip(used.tolist(), (scale * formulation.cost[used]).tolist(), strict=True))
            with relaxation.adding_rows() as rows:
                rows.add(row, -math.inf, scale * limit)
    try:
        return _sweep(formulation, relaxation, box, np.array(columns), clock, clock.work + budget)
    finally:
        relaxation.set_cost(formulation.cost, formulation.offset)
        relaxation.restore(before)


def _sweep(
    formulation: Formulation,
    relaxation: Relaxation,
    box: Box,
    columns: IndexArray,
    clock: Clock,
    last_work: float,
) -> bool:
    waiting = np.ones((2, len(columns)), dtype=bool)  # lower bounds, upper bounds
    distance = np.tile(np.arange(len(columns), dtype=float), (2, 1))
    while waiting.any() and clock.work < last_work:
        # The nearest bound next: it takes the fewest pivots.
        is_upper, k = divmod(int(np.where(waiting, distance, math.inf).argmin()), len(columns))
        waiting[is_upper, k] = False
        column = columns[k]
        cost = np.zeros(formulation.size)
        cost[column] = -1.0 if is_upper else 1.0
        relaxation.set_cost(cost)
        relaxed = relaxation.solve(box, iterations=MAX_ITERATIONS, primal=True)
        if relaxed.bound == math.inf:
            return False
        if is_upper:
            moved = box.improve(column, -math.inf, -relaxed.bound)
        else:
            moved = box.improve(column, relaxed.bound, math.inf)
        if moved is None or (moved and not formulation.propagate(box)):
            return False
        if relaxed.point is not None and not relaxed.is_unbounded:
            lower = box.lower[columns]
            upper = box.upper[columns]
            at = relaxed.point[columns]
            width = np.minimum(upper - lower, MAX_WIDTH_FACTOR * (1 + np.abs(at))) + MIN_WIDTH
            distance = np.minimum(np.array([at - lower, upper - at]) / width, 2.0)
            waiting &= distance > NEAR
    return True
