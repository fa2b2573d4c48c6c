"""Safe dual bounds and Farkas proofs, which hold whatever the LP solver did (Neumaier and Shcherbina, 2004).

For any multipliers y, cost . x = y . (A x) + (cost - A'y) . x, and the rows' sides and the box bound both parts.
"""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs, isfinite
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import (
    Doubles,
    Interval,
    Ints,
    clamp,
    down,
    magnitude,
    meet,
    multiply,
    scale,
    up,
)
from cython.cimports.nlsolver.core.rows import GLOBAL, Rows
from cython.cimports.nlsolver.relaxation.cuts import CutBuilder

from nlsolver.core import numerics
from nlsolver.core.types import FloatArray

ONE_ROUNDING = cython.declare(cython.double, numerics.ONE_ROUNDING)
TWO_ROUNDINGS = cython.declare(cython.double, numerics.TWO_ROUNDINGS)
NEGLIGIBLE_DUAL = cython.declare(cython.double, 1e-14)  # beside the largest; such a row is left out of the proof
# Where a column has no bound to pay for it, a reduced cost this small beside its own terms counts as zero.
CANCELLED = cython.declare(cython.double, 1e-10)
# Huge duals that cancel each other must not make a cost look like their rounding error.
MAX_CANCELLED_COST = cython.declare(cython.double, 1e-8)  # beside the largest cost
PROOF_CANCELLED = cython.declare(cython.double, 1e-14)  # likewise for a weight of a dual proof
FAR = cython.declare(cython.double, 1e15)  # a bound beyond this counts as none
FAR_REACH = cython.declare(cython.double, 1e3)  # such a column is taken to stay within this multiple of its least size


@cython.cclass
class Certificate:
    """The last proof: its bound, and the reduced costs with what is needed to bound their rounding errors."""

    reduced: Doubles
    sizes: Doubles  # the sum of the sizes of each reduced cost's terms
    counts: Ints  # and their number
    cost: Doubles
    duals: Doubles
    builder: CutBuilder
    reach: Doubles  # of each column of a dual proof: the size up to which its rounding is paid for
    bound = cython.declare(cython.double, visibility="readonly")

    def __init__(self, columns: int) -> None:
        self.reduced = np.zeros(columns)
        self.sizes = np.zeros(columns)
        self.counts = np.zeros(columns, dtype=np.intc)
        self.builder = CutBuilder(columns)
        self.reach = np.zeros(columns)

    def reduced_costs(self) -> FloatArray:
        return np.array(self.reduced)

    def dual_weights(self, rows: Rows, first: cython.int, duals: Doubles) -> FloatArray:
        """For each column, how much the last bound rests on its bounds and on the rows from `first` on."""
        found = np.abs(self.reduced)
        prices: Doubles = found
        for row in range(first, min(rows.count, duals.shape[0])):
            if duals[row] == 0:
                continue
            for k in range(rows.starts[row], rows.starts[row + 1]):
                prices[rows.columns[k]] += fabs(duals[row] * rows.weights[k])
        return found

    def prove(self, rows: Rows, cost: Doubles, duals: Doubles, box: Box) -> float:
        """A lower bound on cost . x. With no cost, a positive bound is a Farkas proof that there is no x."""
        self.bound = -INFINITY
        self.cost = cost
        self.duals = duals
        if duals.shape[0] != rows.count:
            return self.bound
        largest: float = 0
        for row in range(rows.count):
            largest = max(largest, fabs(duals[row]))
        largest_cost: float = 0
        for column in range(cost.shape[0]):
            self.reduced[column] = cost[column]
            self.sizes[column] = fabs(cost[column])
            self.counts[column] = 1
            largest_cost = max(largest_cost, fabs(cost[column]))
        most_cancelled: float = MAX_CANCELLED_COST * largest_cost if largest_cost > 0 else INFINITY
        total: float = 0
        size: float = 0
        for row in range(rows.count):
            dual: float = duals[row]
            side: float = rows.lower[row] if dual > 0 else rows.upper[row]
            if fabs(dual) > NEGLIGIBLE_DUAL * largest and isfinite(side):
                total = down(total + dual * side)
                size += fabs(dual * side)
                for k in range(rows.starts[row], rows.starts[row + 1]):
                    at: cython.int = rows.columns[k]
                    self.reduced[at] -= dual * rows.weights[k]
                    self.sizes[at] += fabs(dual * rows.weights[k])
                    self.counts[at] += 1
        for column in range(cost.shape[0]):
            if self.sizes[column] == 0:
                continue
            reduced: Interval = self._reduced(column)
            x: Interval = box.get(column)
            far: cython.bint = (reduced.hi > 0 and x.lo < -FAR) or (reduced.lo < 0 and x.hi > FAR)
            if far and fabs(self.reduced[column]) <= min(CANCELLED * self.sizes[column], most_cancelled):
                self.reduced[column] = 0
                reach: float = FAR_REACH * fabs(clamp(0, x))  # a column that is known to be huge still pays for that
                x = meet(x, Interval(-reach, reach))
            total = down(total + multiply(reduced, x).lo)
        total -= TWO_ROUNDINGS * size
        if total < INFINITY:  # not NaN either
            self.bound = total
        return self.bound

    def tighten(self, box: Box, cutoff: float) -> bool:
        """Reduced-cost tightening by the last proof, which must have been on this box. True if a bound moved."""
        room: float = up(cutoff - self.bound)
        if not 0 <= room < INFINITY:
            return False
        for column in range(self.reduced.shape[0]):
            if fabs(self.reduced[column]) * (box.hi[column] - box.lo[column]) > room:
                reduced: Interval = self._reduced(column)
                if reduced.lo > 0:
                    box.narrow(column, Interval(-INFINITY, up(box.lo[column] + up(room / reduced.lo))))
                elif reduced.hi < 0:
                    box.narrow(column, Interval(down(box.hi[column] + down(room / reduced.hi)), INFINITY))
        return box.changes > 0

    def add_dual_proof(
        self, rows: Rows, first_cut: cython.int, limit: float, box: Box, root: Box, proofs: Rows
    ) -> bool:
        """Appends the last proof as one row that holds on the root's box wherever cost . x <= limit.

        That row is (cost - A'y) . x <= limit - y . sides, without the cuts that hold only locally. It is left out, with
        the result False, unless it still shows that the box is empty.
        """
        builder: CutBuilder = self.builder
        builder.clear()
        builder.raise_limit(limit)
        for column in range(self.cost.shape[0]):
            if self.cost[column]:
                builder.add(column, self.cost[column])
        for row in range(min(rows.count, self.duals.shape[0])):
            dual: float = self.duals[row]
            side: float = rows.lower[row] if dual > 0 else rows.upper[row]
            if dual and isfinite(side) and (row < first_cut or rows.tags[row] & GLOBAL):
                builder.raise_limit(-dual * side)
                for k in range(rows.starts[row], rows.starts[row + 1]):
                    builder.add(rows.columns[k], -dual * rows.weights[k])
        least: float = 0
        for k in range(builder.count):
            column = builder.columns[k]
            if fabs(builder.weights[column]) <= PROOF_CANCELLED * builder.sizes[column]:
                builder.sizes[column] += fabs(builder.weights[column]) / ONE_ROUNDING  # `commit` pays for it
                builder.weights[column] = 0
            least += scale(box.get(column), builder.weights[column]).lo
            size: float = magnitude(root.get(column))
            self.reach[column] = size if size < FAR else clamp(0, box.get(column))
        return least > builder.limit and builder.commit(proofs, root, self.reach, -INFINITY) > 0

    @cython.cfunc
    def _reduced(self, column: cython.int) -> Interval:
        error: float = ONE_ROUNDING * (self.counts[column] + 1) * self.sizes[column]
        return Interval(self.reduced[column] - error, self.reduced[column] + error)
