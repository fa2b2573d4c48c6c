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
from nlsolver.tightening.waiting_bounds import WaitingBounds

MAX_ITERATIONS = 5000  # of one LP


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
        return _sweep(formulation, relaxation, box, np.array(columns, dtype=np.intc), clock, clock.work + budget)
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
    waiting = WaitingBounds(columns)
    while clock.work < last_work and (nearest := waiting.take_nearest()) is not None:
        column, is_upper = nearest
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
            waiting.measure_from(relaxed.point, box)
    return True
