"""Bounds on all columns, with a list of those that changed."""

from __future__ import annotations

from typing import TYPE_CHECKING

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, ceil, fabs, floor
from cython.cimports.nlsolver.core.interval import Doubles, Interval, Ints, is_empty, meet

from nlsolver.core import numerics
from nlsolver.core.types import FloatArray, IndexArray

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

# A point may miss a row by this much and count as feasible, so a smaller contradiction proves nothing.
CONTRADICTION = cython.declare(cython.double, numerics.FEASIBILITY_TOL)
MAX_INTEGER_LOOSENING = cython.declare(cython.double, 0.1)  # caps that tolerance where a large bound is rounded
MIN_STEP_SHARE = cython.declare(cython.double, 2e-3)  # of a column's width or size: a smaller step is not taken
MIN_RELATIVE_STEP = cython.declare(cython.double, 1e-12)
MIN_ABSOLUTE_STEP = cython.declare(cython.double, 1e-15)
MAX_UNIT_STEP_WIDTH = cython.declare(cython.double, 1e4)  # an integer with fewer values takes every step
MAX_FIRST_BOUND = cython.declare(cython.double, 1e30)  # a larger one is no better than none
MAX_BOUND = cython.declare(cython.double, 1e100)  # a bound that runs away stops here, before products overflow


def loosen(x: Interval) -> Interval:
    """Widens the interval by the feasibility tolerance."""
    return Interval(x.lo - CONTRADICTION * max(1, fabs(x.lo)), x.hi + CONTRADICTION * max(1, fabs(x.hi)))


@cython.cclass
class Box:
    """`lower` and `upper` are the arrays for Python; `lo` and `hi` are the same memory for kernels."""

    def __init__(self, lower: ArrayLike, upper: ArrayLike, integer: ArrayLike) -> None:
        self.lo = self.lower = np.array(lower, dtype=float)
        self.hi = self.upper = np.array(upper, dtype=float)
        self.integer = np.asarray(integer, dtype=bool)
        self.is_integer_valued = self.integer.view(np.uint8)
        self.listed = np.zeros(len(self.lower), dtype=np.uint8)
        self.changed = np.empty(len(self.lower), dtype=np.intc)
        self.changes = 0

    def copy(self) -> Box:
        """The same bounds, with nothing listed as changed."""
        return Box(self.lower, self.upper, self.integer)

    def restrict(self, column: cython.int, lower: float, upper: float) -> bool:
        """Intersects exactly. False if nothing is left."""
        self.lo[column] = max(self.lo[column], lower)
        self.hi[column] = min(self.hi[column], upper)
        self.touch(column)
        return self.lo[column] <= self.hi[column]

    def fix_all(self, columns: IndexArray, values: FloatArray) -> bool:
        """Fixes each column at its value. False if one lies outside the box."""
        return all(map(self.restrict, columns.tolist(), values.tolist(), values.tolist()))

    def intersect(self, columns: Ints, lower: Doubles, upper: Doubles) -> bool:
        """Intersects exactly with bounds that have been propagated already. False if nothing is left."""
        for k in range(columns.shape[0]):
            column: cython.int = columns[k]
            self.lo[column] = max(self.lo[column], lower[k])
            self.hi[column] = min(self.hi[column], upper[k])
            if self.lo[column] > self.hi[column]:
                return False
        return True

    def improve(self, column: cython.int, lower: float, upper: float) -> bool | None:
        """Intersects with a proven bound, if that is worthwhile. Says whether it was; None on a contradiction."""
        return self.changes > 0 if self.tighten(column, Interval(lower, upper)) else None

    def restrict_all(self, lower: Doubles, upper: Doubles) -> bool:
        """Intersects with other proven bounds, where that is worthwhile. False if they contradict these."""
        column: cython.int
        for column in range(self.lo.shape[0]):  # noqa: SIM110 (a generator would not compile to C)
            if not self.tighten(column, Interval(lower[column], upper[column])):
                return False
        return True

    def get(self, column: cython.int) -> Interval:
        return Interval(self.lo[column], self.hi[column])

    def tighten(self, column: cython.int, x: Interval) -> cython.bint:
        """Intersects with x, where that is worthwhile. False on a clear contradiction."""
        return not is_empty(meet(x, loosen(self.get(column)))) and self.narrow(column, x)

    def narrow(self, column: cython.int, x: Interval) -> cython.bint:
        """As `tighten`, but a contradiction fixes the column at its nearer bound. False if no integer is left."""
        lo: float = self.lo[column]
        hi: float = self.hi[column]
        width: float = hi - lo
        if self.is_integer_valued[column]:
            loose: Interval = meet(loosen(x), Interval(x.lo - MAX_INTEGER_LOOSENING, x.hi + MAX_INTEGER_LOOSENING))
            x = Interval(ceil(loose.lo), floor(loose.hi))
            if max(x.lo, lo) > min(x.hi, hi):
                return False
        if x.lo > lo and _is_worthwhile(lo, x.lo, width, self.is_integer_valued[column]):
            self.lo[column] = min(x.lo, hi, max(lo, MAX_BOUND))
        if x.hi < hi and _is_worthwhile(-hi, -x.hi, width, self.is_integer_valued[column]):
            self.hi[column] = max(x.hi, self.lo[column], min(hi, -MAX_BOUND))
        if self.lo[column] > lo or self.hi[column] < hi:
            self.touch(column)
        return True

    def touch(self, column: cython.int) -> cython.void:
        """Lists the column as changed, for the next propagation."""
        if not self.listed[column]:
            self.listed[column] = True
            self.changed[self.changes] = column
            self.changes += 1

    def next_change(self) -> cython.int:
        """Takes a column off the list; -1 when it is empty."""
        if not self.changes:
            return -1
        self.changes -= 1
        self.listed[self.changed[self.changes]] = False
        return self.changed[self.changes]


@cython.cfunc
def _is_worthwhile(old: float, new: float, width: float, integer: cython.bint) -> cython.bint:
    """Whether to raise a lower bound from `old` to `new`. Small steps can go on for ever, and gain nothing."""
    if old == -INFINITY:
        return new > -MAX_FIRST_BOUND
    if old < 0 <= new or (integer and width < MAX_UNIT_STEP_WIDTH):
        return True
    size: float = min(width, max(fabs(old), 1.0))
    return new - old > max(MIN_STEP_SHARE * size, MIN_RELATIVE_STEP * fabs(old), MIN_ABSOLUTE_STEP)
