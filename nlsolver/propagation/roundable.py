"""Which fractional integers can be rounded while the LP point's continuous columns stay where they are.

The binaries of a big-M disjunction are often fractional although the point satisfies one of its sides. Branching on
them leaves the bound of one child where it was, and pseudocosts cannot see that, since it depends on the point.
"""

import cython
import numpy as np
from cython.cimports.libc.math import ceil, fabs, floor
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Ints
from cython.cimports.nlsolver.propagation.fbbt import Propagator

from nlsolver.core.types import IndexArray

SLACK = cython.declare(cython.double, 1e-7)  # relative: by so much the continuous columns may still move
MAX_VISITS = cython.declare(cython.int, 100)  # of constraints, for one rounding


@cython.cclass
class RoundingTest:
    propagator: Propagator
    cost: Doubles
    frozen: Box  # the node's box, with the continuous columns fixed at the point
    saved: Box

    def __init__(self, propagator: Propagator, cost: Doubles, box: Box) -> None:
        self.propagator = propagator
        self.cost = cost
        self.frozen = box.copy()
        self.saved = box.copy()

    def stuck(self, fractional: Ints, at: Doubles, box: Box) -> IndexArray:
        """Those of the columns for which each rounding raises the cost or is refuted by FBBT."""
        for column in range(at.shape[0]):
            lower: float = at[column] - SLACK * (1 + fabs(at[column]))
            upper: float = at[column] + SLACK * (1 + fabs(at[column]))
            if box.is_integer_valued[column]:
                lower = box.lo[column]
                upper = box.hi[column]
            self.frozen.lo[column] = self.saved.lo[column] = lower
            self.frozen.hi[column] = self.saved.hi[column] = upper
        found = np.empty(fractional.shape[0], dtype=np.intc)
        columns: Ints = found
        for k in range(fractional.shape[0]):
            column = fractional[k]
            self.frozen.lo[column] = self.saved.lo[column] = floor(at[column])
            self.frozen.hi[column] = self.saved.hi[column] = ceil(at[column])
        low_count: cython.int = 0
        for k in range(fractional.shape[0]):
            column = fractional[k]
            if not (self.cost[column] <= 0 and self._allows(column, ceil(at[column]))):
                columns[low_count] = column
                low_count += 1
        # A disjunction's binary may fall only if another can rise, so those that cannot are held down together.
        for k in range(low_count):
            self.frozen.hi[columns[k]] = self.saved.hi[columns[k]] = floor(at[columns[k]])
        count: cython.int = 0
        for k in range(low_count):
            column = columns[k]
            if not (self.cost[column] >= 0 and self._allows(column, floor(at[column]))):
                columns[count] = column
                count += 1
        self.propagator.steps += at.shape[0] // 4
        self.propagator.charge()
        return found[:count]

    @cython.cfunc
    def _allows(self, column: cython.int, value: float) -> cython.bint:
        propagator: Propagator = self.propagator
        self.frozen.lo[column] = self.frozen.hi[column] = value
        self.frozen.touch(column)
        propagator.forget_moves()
        is_feasible: cython.bint = propagator.follow_up(self.frozen, MAX_VISITS)
        for k in range(propagator.moved_count):
            moved: cython.int = propagator.moved[k]
            self.frozen.lo[moved] = self.saved.lo[moved]
            self.frozen.hi[moved] = self.saved.hi[moved]
        return is_feasible
