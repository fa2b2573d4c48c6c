"""Small questions about a point and a box that the search asks at every node."""

from typing import Any

import cython
import numpy as np
from cython.cimports.libc.math import fabs, floor
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Ints

INTEGRALITY = cython.declare(cython.double, 1e-6)


def fractional(point: Doubles, integers: Ints) -> Any:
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
        inside: float = min(max(point[column], box.lo[column]), box.hi[column])
        longest = max(longest, fabs(inside - point[column])) + 0 * point[column]
        point[column] = inside
        if longest != longest:
            break
    return longest


def differences(box: Box, other: Box, update: cython.bint = False) -> tuple[Any, Any, Any]:
    """The columns where the box differs from the other, and its bounds there. `update` makes the other equal."""
    count: cython.int = 0
    for column in range(box.lo.shape[0]):
        count += box.lo[column] != other.lo[column] or box.hi[column] != other.hi[column]
    found = np.empty(count, dtype=np.intc), np.empty(count), np.empty(count)
    columns: Ints = found[0]
    lower: Doubles = found[1]
    upper: Doubles = found[2]
    count = 0
    for column in range(box.lo.shape[0]):
        if box.lo[column] != other.lo[column] or box.hi[column] != other.hi[column]:
            columns[count], lower[count], upper[count] = column, box.lo[column], box.hi[column]
            count += 1
            if update:
                other.lo[column], other.hi[column] = box.lo[column], box.hi[column]
    return found
