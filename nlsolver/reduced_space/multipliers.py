"""Lagrange multipliers for the linearised constraints of a box, by a dense dual simplex in a few variables.

Any nonnegative multipliers give a valid Lagrangian, so nothing here needs to be exact. A call takes about a
microsecond, where a call to an LP library would take longer than all else that a box needs.
"""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs

MIN_VIOLATION = cython.declare(cython.double, 1e-9)  # relative to the row's norm
MIN_PIVOT = cython.declare(cython.double, 1e-9)  # likewise
RAY_LENGTH = cython.declare(cython.double, 1e6)  # along a Farkas ray, the bound rises by this times the cost's size
PIVOTS_PER_DIMENSION = cython.declare(cython.int, 5)


@cython.cclass
class Multipliers:
    """Minimises cost . x subject to rows . x <= limits. The first 2 * dimension rows are -1 <= x <= 1."""

    def __init__(self, max_dimension: int, max_rows: int) -> None:
        max_rows += 2 * max_dimension
        self.rows = np.zeros((max_rows, max_dimension))
        self.limits = np.zeros(max_rows)
        self.norms = np.zeros(max_rows)
        self.values = np.zeros(max_rows)  # the multipliers
        self.basis = np.zeros(max_dimension, dtype=np.intc)  # the active rows
        self.inverse = np.zeros((max_dimension, max_dimension))  # row k is how x moves with the k-th active limit
        self.basic_values = np.zeros(max_dimension)
        self.entering = np.zeros(max_dimension)  # the entering row, in terms of the active ones
        self.point = np.zeros(max_dimension)

    def clear(self, dimension: cython.int) -> cython.void:
        self.dimension = dimension
        self.count = 2 * dimension
        for i in range(dimension):
            for j in range(dimension):
                self.rows[2 * i, j] = 1 if i == j else 0
                self.rows[2 * i + 1, j] = -1 if i == j else 0
        for row in range(self.count):
            self.limits[row] = self.norms[row] = 1

    def add_row(self, weights: cython.p_double, sign: float, limit: float) -> cython.void:
        self.norms[self.count] = 0
        for i in range(self.dimension):
            self.rows[self.count, i] = sign * weights[i]
            self.norms[self.count] += fabs(weights[i])
        self.limits[self.count] = limit
        self.count += 1

    def solve(self, cost: cython.p_double) -> cython.void:
        """Starts from the best corner of the box, which is dual feasible."""
        cost_size: float = 1
        for i in range(self.dimension):
            self.point[i] = -1 if cost[i] > 0 else 1
            self.basis[i] = 2 * i + 1 if cost[i] > 0 else 2 * i
            self.basic_values[i] = fabs(cost[i])
            cost_size += fabs(cost[i])
            for j in range(self.dimension):
                self.inverse[i, j] = self.point[i] if i == j else 0
        for row in range(self.count):
            self.values[row] = 0
        for _ in range(PIVOTS_PER_DIMENSION * self.dimension):
            entering: cython.int = self._most_violated()
            if entering < 0 or not self._pivot(entering, cost_size):
                break
        for i in range(self.dimension):
            self.values[self.basis[i]] += max(self.basic_values[i], 0.0)

    def _violation(self, row: cython.int) -> float:
        total: float = -self.limits[row]
        for i in range(self.dimension):
            total += self.rows[row, i] * self.point[i]
        return total

    def _most_violated(self) -> cython.int:
        found: cython.int = -1
        largest: float = MIN_VIOLATION
        for row in range(self.count):
            if self.norms[row] > 0 and self._violation(row) > largest * self.norms[row]:
                largest = self._violation(row) / self.norms[row]
                found = row
        return found

    def _pivot(self, row: cython.int, cost_size: float) -> cython.bint:
        """Makes the row active. False if the rows contradict each other."""
        violation: float = self._violation(row)
        leaving: cython.int = -1
        length: float = INFINITY
        for k in range(self.dimension):
            self.entering[k] = 0
            for i in range(self.dimension):
                self.entering[k] += self.inverse[k, i] * self.rows[row, i]
            is_pivot: cython.bint = self.entering[k] * self.norms[self.basis[k]] > MIN_PIVOT * self.norms[row]
            if is_pivot and self.basic_values[k] < length * self.entering[k]:
                length = max(self.basic_values[k], 0.0) / self.entering[k]
                leaving = k
        if leaving < 0:
            length = self.values[row] = RAY_LENGTH * cost_size / violation
        for k in range(self.dimension):
            self.basic_values[k] -= length * self.entering[k]
        if leaving < 0:
            return False
        self.basis[leaving] = row
        self.basic_values[leaving] = length
        for i in range(self.dimension):
            self.inverse[leaving, i] /= self.entering[leaving]
            self.point[i] -= violation * self.inverse[leaving, i]
            for k in range(self.dimension):
                if k != leaving:
                    self.inverse[k, i] -= self.entering[k] * self.inverse[leaving, i]
        return True
