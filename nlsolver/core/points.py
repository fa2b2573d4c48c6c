"""Small questions about a point and a box that the search asks at every node."""

import cython
import numpy as np
from cython.cimports.libc.math import NAN, fabs, floor, isfinite
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Ints

from nlsolver.core import numerics
from nlsolver.core.types import BoundChanges, IndexArray

INTEGRALITY = cython.declare(cython.double, numerics.FEASIBILITY_TOL)


def fractional(point: Doubles, integers: Ints) -> IndexArray:
    """Those of the integer columns whose values are not whole."""
    found = np.empty(integers.shape[0], dtype=np.intc)
    columns: Ints = found
    count: cython.int = 0
    for k in range(integers.shape[0]):
        if fabs(point[integers[k]] - floor(point[integers[k]] + 0.5)) > INTEGRALITY:
            columns[count] = integers[k]
            count += 1
    return found[:count]


def clip(point: Doubles, box: Box) -> float:
    """Moves the point into the box, and returns the longest move; NaN if the point is not finite."""
    longest: float = 0
    for column in range(point.shape[0]):
        if not isfinite(point[column]):
            return NAN
        inside: float = min(max(point[column], box.lo[column]), box.hi[column])
        longest = max(longest, fabs(inside - point[column]))
        point[column] = inside
    return longest


def differences(box: Box, other: Box, update: cython.bint = False) -> BoundChanges:
    """The columns where the box differs from the other, and its bounds there. `update` makes the other equal."""
    count: cython.int = 0
    for column in range(box.lo.shape[0]):
        if box.lo[column] != other.lo[column] or box.hi[column] != other.hi[column]:
            count += 1
    found = BoundChanges(np.empty(count, dtype=np.intc), np.empty(count), np.empty(count))
    columns: Ints = found.columns
    lower: Doubles = found.lower
    upper: Doubles = found.upper
    count = 0
    for column in range(box.lo.shape[0]):
        if box.lo[column] != other.lo[column] or box.hi[column] != other.hi[column]:
            columns[count] = column
            lower[count] = box.lo[column]
            upper[count] = box.hi[column]
            count += 1
            if update:
                other.lo[column] = box.lo[column]
                other.hi[column] = box.hi[column]
    return found
