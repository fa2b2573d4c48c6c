"""The bounds that a sweep of OBBT has yet to try, filtered and ordered by its LP points."""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Ints

from nlsolver.core.types import IndexArray

# Distances are shares of a column's width.
NEAR = cython.declare(cython.double, 0.02)  # a bound that an LP point comes this near to has too little to gain
FAR = cython.declare(cython.double, 2)  # stands in for the distance to a missing bound
MAX_WIDTH_FACTOR = cython.declare(cython.double, 1e3)  # a column's width counts up to this multiple of its value
MIN_WIDTH = cython.declare(cython.double, 1e-12)


@cython.final
@cython.cclass
class WaitingBounds:
    columns: Ints
    distances: Doubles  # of the lower bounds, then of the upper ones; inf for those that no longer wait

    def __init__(self, columns: IndexArray) -> None:
        """Until there is an LP point, the columns keep their order."""
        self.columns = columns
        self.distances = np.tile(np.arange(len(columns), dtype=float), 2)

    def take_nearest(self) -> tuple[int, bool] | None:
        """The column, and whether the bound is its upper one. The nearest takes the fewest pivots."""
        count: cython.int = self.columns.shape[0]
        best: cython.int = 0
        for k in range(2 * count):
            if self.distances[k] < self.distances[best]:
                best = k
        if count == 0 or self.distances[best] == INFINITY:
            return None
        self.distances[best] = INFINITY
        return self.columns[best % count], best >= count

    def measure_from(self, point: Doubles, box: Box) -> None:
        count: cython.int = self.columns.shape[0]
        for k in range(2 * count):
            if self.distances[k] == INFINITY:
                continue
            column: cython.int = self.columns[k % count]
            at: float = point[column]
            width: float = min(box.hi[column] - box.lo[column], MAX_WIDTH_FACTOR * (1 + fabs(at))) + MIN_WIDTH
            distance: float = (box.hi[column] - at if k >= count else at - box.lo[column]) / width
            self.distances[k] = min(distance, FAR) if distance > NEAR else INFINITY
