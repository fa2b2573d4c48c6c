"""The one rule for taking a dual bound from HiGHS's MIP solver, which rests on its tolerances and is not checked.

1. The rows must be fit for it: see `is_well_scaled`.
2. HiGHS gets columns, rows and costs in units in which its absolute tolerances are small.
3. A cost that it may still take for zero is paid for over the column's whole range.

A method that uses such a bound says so, by `Run.note_mip_bound`.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from nlsolver.backends.mip import MipAnswer, solve_mip
from nlsolver.clock import Clock
from nlsolver.core.types import BoolArray, FloatArray, RowArrays

MAX_BIG_M = 2e5  # an integer's weight over the row's others; HiGHS takes an integer to be whole within 1e-6
MAX_ROW_SPAN = 1e9
MAX_RANGE = 2.0**10  # a wider continuous column is scaled down to this
MAX_WEIGHT = 2.0**20  # a row is scaled so that its largest weight lies between 1 and this
NEGLIGIBLE_COST = 1e-6  # ten times HiGHS's dual feasibility tolerance
# The objective is scaled so that its size lies between 1 and MAX_OBJECTIVE. Outside these limits its size is a guess.
MAX_OBJECTIVE = 1e6
MIN_KNOWN_OBJECTIVE = 1e-3
MAX_KNOWN_OBJECTIVE = 1e9
MAX_COST = 1e9  # of a column, where the objective is scaled further up for the sake of a small cost


class Mip(NamedTuple):
    """Minimises cost . x + offset."""

    cost: FloatArray
    offset: float
    lower: FloatArray
    upper: FloatArray
    integer: BoolArray
    rows: RowArrays


def is_well_scaled(rows: RowArrays, integer: BoolArray, model_rows: int) -> bool:
    """A big M also hides in the envelope of a product with an integer. Only cuts may span a wide range."""
    starts = rows.starts
    end = starts[-1]
    if not end:
        return True
    sizes = np.abs(rows.weights[:end])
    on_integer = integer[rows.columns[:end]]
    filled = np.unique(starts[starts < end])
    largest_integer = np.maximum.reduceat(np.where(on_integer, sizes, 0.0), filled)
    largest_continuous = np.maximum.reduceat(np.where(on_integer, 0.0, sizes), filled)
    has_big_m = (largest_integer > MAX_BIG_M * largest_continuous) & (largest_continuous > 0)
    is_wide = np.maximum.reduceat(sizes, filled) >= MAX_ROW_SPAN * np.minimum.reduceat(sizes, filled)
    return not has_big_m.any() and not is_wide[filled < starts[model_rows]].any()


def bound_by_mip(
    mip: Mip,
    cutoff: float,
    objective_size: float,
    abs_gap: float,
    clock: Clock,
    on_point: Callable[[FloatArray], bool] | None = None,
    on_bound: Callable[[int, float], bool] | None = None,
    **settings: object,
) -> MipAnswer:
    """As `solve_mip`, for rows that are well scaled. The bounds hold for the points below the cutoff."""
    widths = mip.upper - mip.lower
    is_wide = ~mip.integer & (widths > MAX_RANGE) & (widths < math.inf)
    units = _power_of_two(np.where(is_wide, widths / MAX_RANGE, 1.0))
    cost = mip.cost * units
    scale = _objective_scale(cost, objective_size)
    is_negligible = (cost != 0) & (scale * np.abs(cost) < NEGLIGIBLE_COST)
    doubt = float(np.abs(mip.cost[is_negligible]) @ widths[is_negligible])

    def safe(bound: float) -> float:
        return min(bound / scale - doubt, cutoff) if doubt < math.inf else -math.inf

    answer = solve_mip(
        scale * cost,
        scale * mip.offset,
        (mip.lower / units, mip.upper / units, mip.integer),
        _scaled_rows(mip.rows, units),
        clock,
        None if on_point is None else lambda point: on_point(point * units),
        None if on_bound is None else lambda nodes, bound: on_bound(nodes, safe(bound)),
        cutoff=scale * (cutoff + doubt),
        mip_abs_gap=scale * abs_gap,
        **settings,
    )
    return MipAnswer(answer.is_complete, safe(answer.bound), [point * units for point in answer.points], answer.nodes)


def _objective_scale(cost: FloatArray, size: float) -> float:
    size = min(max(size, MIN_KNOWN_OBJECTIVE), MAX_KNOWN_OBJECTIVE)
    scale = min(max(size, 1.0), MAX_OBJECTIVE) / size
    if cost.any():
        costs = np.abs(cost[cost != 0])
        wanted = 2 * NEGLIGIBLE_COST / costs.min()
        scale = max(scale, min(wanted, MAX_COST / costs.max(), MAX_KNOWN_OBJECTIVE / size))
    return float(2.0 ** round(math.log2(scale)))


def _scaled_rows(rows: RowArrays, units: FloatArray) -> RowArrays:
    weights = rows.weights * units[rows.columns]
    owners = rows.entry_rows()
    largest = np.zeros(len(rows.lower))
    np.maximum.at(largest, owners, np.abs(weights))
    largest[largest == 0] = 1
    factors = _power_of_two(np.clip(largest, 1.0, MAX_WEIGHT) / largest)
    return RowArrays(rows.lower * factors, rows.upper * factors, rows.starts, rows.columns, weights * factors[owners])


def _power_of_two(numbers: FloatArray) -> FloatArray:
    return np.exp2(np.round(np.log2(numbers)))
