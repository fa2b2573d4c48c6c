"""A safe lower bound on a small quadratic over the box from -1 to 1.

The quadratic is made convex as in alphaBB, by a shift of its diagonal that a modified Cholesky factorisation finds.
Its tangent plane at any point is then a valid bound, and a point near the minimiser makes that bound tight.
"""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs, sqrt
from cython.cimports.nlsolver.core.interval import Interval, clamp

from nlsolver.core import numerics
from nlsolver.core.types import FloatArray

FOUR_ROUNDINGS = cython.declare(cython.double, numerics.FOUR_ROUNDINGS)
ROUNDS = cython.declare(cython.int, 3)  # of a sweep over the coordinates and a Newton step on the free ones
MIN_PIVOT = cython.declare(cython.double, 1e-200)


@cython.cclass
class BoxQp:
    """After `minimise`, the quadratic at x is at least the bound plus the sum of |gradient| + gradient * x."""

    def __init__(self, max_dimension: int) -> None:
        self.matrix = np.zeros((max_dimension, max_dimension))  # the quadratic is linear . x + x . matrix . x
        self.factor = np.zeros((max_dimension, max_dimension))
        self.linear = np.zeros(max_dimension)
        self.shifts = np.zeros(max_dimension)
        self.point = np.zeros(max_dimension)
        self.gradient = np.zeros(max_dimension)
        self.step = np.zeros(max_dimension)
        self.free = np.zeros(max_dimension, dtype=np.intc)

    def bound(self, polynomial: FloatArray) -> float:
        """For coefficients in the order of a Taylor model's."""
        coefficients: cython.double[::1] = polynomial
        return self.minimise(cython.address(coefficients[0]), self.linear.shape[0])

    def minimise(self, polynomial: cython.p_double, dimension: cython.int) -> float:
        self.dimension = dimension
        place: cython.int = 1 + dimension
        size: float = fabs(polynomial[0])
        for i in range(dimension):
            self.linear[i] = polynomial[1 + i]
            self.point[i] = self.shifts[i] = 0
            self.free[i] = i
            size += fabs(self.linear[i])
            for j in range(i, dimension):
                self.matrix[i, j] = self.matrix[j, i] = polynomial[place] if i == j else 0.5 * polynomial[place]
                size += fabs(polynomial[place])
                place += 1
        if not self._factorise(dimension, False):
            self._factorise(dimension, True)
        total: float = polynomial[0]
        for i in range(dimension):
            self.matrix[i, i] += self.shifts[i]
            total -= self.shifts[i]  # x^2 is at most 1
            size += self.shifts[i]
        for _ in range(ROUNDS):
            self._sweep()
            self._newton_step()
        self._sweep()
        for i in range(dimension):
            self.gradient[i] = self._derivative(i)
            total -= 0.5 * (self.gradient[i] - self.linear[i]) * self.point[i] + fabs(self.gradient[i])
        # The factorisation is exact for a matrix that differs by about dimension roundings of the trace in each entry.
        total -= FOUR_ROUNDINGS * (dimension + 2) * (dimension + 2) * size
        return total if total < INFINITY else -INFINITY

    def _factorise(self, count: cython.int, may_shift: cython.bint) -> cython.bint:
        """Cholesky's factor of the matrix on the first so many free coordinates. False if it is not definite.

        With `may_shift`, each pivot is raised to the sum of the sizes below it (Schnabel and Eskow, 1990).
        """
        for j in range(count):
            below: float = 0
            for i in range(j, count):
                entry: float = self.matrix[self.free[i], self.free[j]]
                for k in range(j):
                    entry -= self.factor[i, k] * self.factor[j, k]
                self.factor[i, j] = entry
                if i > j:
                    below += fabs(entry)
            pivot: float = self.factor[j, j]
            if may_shift and pivot < below:
                self.shifts[j] = below - pivot
                pivot = below
            if pivot < 0 or (pivot < MIN_PIVOT and below > 0 and not may_shift):
                return False
            root: float = sqrt(max(pivot, MIN_PIVOT))
            self.factor[j, j] = root
            for i in range(j + 1, count):
                self.factor[i, j] /= root
        return True

    def _derivative(self, i: cython.int) -> float:
        total: float = self.linear[i]
        for j in range(self.dimension):
            total += 2 * self.matrix[i, j] * self.point[j]
        return total

    def _sweep(self) -> cython.void:
        for i in range(self.dimension):
            move: float = -self._derivative(i) / max(2 * self.matrix[i, i], MIN_PIVOT)
            self.point[i] = clamp(self.point[i] + move, Interval(-1, 1))

    def _newton_step(self) -> cython.void:
        """On the coordinates that are not at a bound, as far as the box allows. Sweeps alone crawl in a valley."""
        count: cython.int = 0
        for i in range(self.dimension):
            if fabs(self.point[i]) < 1:
                self.free[count] = i
                count += 1
        if count < 2 or not self._factorise(count, False):
            return
        for i in range(count):
            entry: float = -0.5 * self._derivative(self.free[i])
            for k in range(i):
                entry -= self.factor[i, k] * self.step[k]
            self.step[i] = entry / self.factor[i, i]
        length: float = 1
        for i in range(count - 1, -1, -1):
            for k in range(i + 1, count):
                self.step[i] -= self.factor[k, i] * self.step[k]
            self.step[i] /= self.factor[i, i]
            if not fabs(self.step[i]) < INFINITY:
                return
            room: float = 1 - self.point[self.free[i]] if self.step[i] > 0 else 1 + self.point[self.free[i]]
            if length * fabs(self.step[i]) > room:
                length = room / fabs(self.step[i])
        for i in range(count):
            self.point[self.free[i]] = clamp(self.point[self.free[i]] + length * self.step[i], Interval(-1, 1))
