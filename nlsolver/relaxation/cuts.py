"""A cut being put together, and the ageing of cuts in the LP.

A cut's tag is AGE_STEP times its age, plus GLOBAL if it is known to hold in the whole tree.
"""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs, frexp, isfinite, ldexp, sqrt
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Flags, Interval, Ints, magnitude, scale
from cython.cimports.nlsolver.core.rows import AGE_STEP, GLOBAL, Rows

from nlsolver.core import numerics
from nlsolver.core.types import IndexArray

TWO_ROUNDINGS = cython.declare(cython.double, numerics.TWO_ROUNDINGS)
MAX_WEIGHT_RATIO = cython.declare(cython.double, 1e11)  # a weight this far below the largest moves to the side
MIN_ENTRY_RANGE = cython.declare(cython.double, 1e-10)  # so does an entry that varies by less over the box
MAX_WEIGHT = cython.declare(cython.double, 1e4)  # after scaling
MAX_LIMIT = cython.declare(cython.double, 1e15)
# The rounding error of a weight is paid for up to this multiple of the column's value, where its bounds are wider.
ERROR_REACH = cython.declare(cython.double, 1e6)


@cython.cclass
class CutBuilder:
    """weights . x <= limit. It tracks the size of what was summed, and `commit` relaxes the cut by that rounding."""

    def __init__(self, columns: int) -> None:
        self.weights = np.zeros(columns)
        self.sizes = np.zeros(columns)
        self.columns = np.zeros(columns, dtype=np.intc)
        self.listed = np.zeros(columns, dtype=np.uint8)
        self.count = 0

    def clear(self) -> cython.void:
        for k in range(self.count):
            self.weights[self.columns[k]] = self.sizes[self.columns[k]] = self.listed[self.columns[k]] = 0
        self.count = 0
        self.limit = self.limit_size = 0.0

    def add(self, column: cython.int, weight: float) -> cython.void:
        if not self.listed[column]:
            self.listed[column] = True
            self.columns[self.count] = column
            self.count += 1
        self.weights[column] += weight
        self.sizes[column] += fabs(weight) + fabs(self.weights[column])

    def raise_limit(self, amount: float) -> cython.void:
        self.limit += amount
        self.limit_size += fabs(amount) + fabs(self.limit)

    def violation(self, at: Doubles) -> float:
        total: float = -self.limit
        for k in range(self.count):
            total += self.weights[self.columns[k]] * at[self.columns[k]]
        return total

    def norm(self) -> float:
        total: float = 0
        for k in range(self.count):
            total += self.weights[self.columns[k]] ** 2
        return sqrt(total)

    def commit(self, cuts: Rows, box: Box, at: Doubles, min_violation: float) -> cython.int:
        """Adds the cut in a form fit for an LP, if the point still violates it by that much. Returns 1 if it did."""
        largest: float = 0
        reach: float = 0
        for k in range(self.count):
            column: cython.int = self.columns[k]
            if not isfinite(self.weights[column]):
                return 0
            if box.lo[column] < box.hi[column]:
                largest = max(largest, fabs(self.weights[column]))
                reach = max(reach, fabs(self.weights[column]) * magnitude(box.get(column)))
        exponent: cython.int = 0
        # The LP's tolerance is absolute, so a cut on small values is scaled up, as far as its weights allow.
        divisor: float = max(min(largest, reach, 0.5), largest / MAX_WEIGHT)
        frexp(divisor, cython.address(exponent))
        factor: float = ldexp(1, -exponent)  # a power of two, so scaling is exact
        start: cython.int = cuts.reserve(self.count)
        entries: cython.int = 0
        activity: float = 0
        limit: float = self.limit + TWO_ROUNDINGS * self.limit_size
        for k in range(self.count):
            column = self.columns[k]
            weight: float = self.weights[column]
            x: Interval = box.get(column)
            limit += TWO_ROUNDINGS * self.sizes[column] * min(magnitude(x), ERROR_REACH * (1 + fabs(at[column])))
            if weight == 0:
                continue
            tiny: cython.bint = fabs(weight) * MAX_WEIGHT_RATIO < largest
            if tiny or fabs(weight) * factor * (x.hi - x.lo) < MIN_ENTRY_RANGE:
                least: float = scale(x, weight).lo
                limit += TWO_ROUNDINGS * (fabs(limit) + fabs(least)) - least
            else:
                cuts.columns[start + entries] = column
                cuts.weights[start + entries] = weight * factor
                activity += weight * at[column]
                entries += 1
        if not fabs(limit * factor) < MAX_LIMIT or not entries:
            return 0
        if not (activity - limit) * factor > min_violation:
            return 0
        cuts.close(entries, -INFINITY, limit * factor, 0)
        return 1


def age(rows: Rows, first: cython.int, duals: Doubles) -> None:
    """Ages each cut whose dual is zero by one solve, and makes the others new."""
    for row in range(first, min(rows.count, duals.shape[0])):
        rows.tags[row] = rows.tags[row] + AGE_STEP if duals[row] == 0 else rows.tags[row] & GLOBAL


def mark_global(rows: Rows, first: cython.int) -> None:
    """For cuts that were derived on the root's box."""
    for row in range(first, rows.count):
        rows.tags[row] |= GLOBAL


def remove_old(rows: Rows, first: cython.int, basic: Ints, oldest: cython.int) -> IndexArray:
    """Removes, and returns the numbers of, the cuts older than that. Only basic ones go, so the basis stays whole."""
    flags = np.zeros(rows.count, dtype=np.uint8)
    removed: Flags = flags
    for k in range(basic.shape[0]):
        row: cython.int = -1 - basic[k]
        if first <= row < rows.count and rows.tags[row] // AGE_STEP > oldest:
            removed[row] = True
    count: cython.int = rows.count
    rows.count = first
    start: cython.int = rows.starts[first]
    for row in range(first, count):
        end: cython.int = rows.starts[row + 1]
        if not removed[row]:
            to: cython.int = rows.starts[rows.count]
            for k in range(end - start):
                rows.columns[to + k] = rows.columns[start + k]
                rows.weights[to + k] = rows.weights[start + k]
            rows.close(end - start, rows.lower[row], rows.upper[row], rows.tags[row])
        start = end
    return flags.nonzero()[0]
