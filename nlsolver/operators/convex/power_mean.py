"""(c + sum of w_i u_i^p)^(1 / p) for u >= 0: a convex p-norm, or for p < 1 a concave CES function."""

from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import fabs, isfinite, pow
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles
from cython.cimports.nlsolver.operators.term import Term

MIN_RATIO = cython.declare(cython.double, 1e-6)  # of an argument to the largest, where a concave tangent is taken
MIN_TOTAL = cython.declare(cython.double, 1e-250)  # near underflow, a sum of powers has lost its digits
GRADIENT_ERROR = cython.declare(cython.double, 1e-12)  # relative, for each unit of the exponents and each argument


@cython.cclass
class PowerMean(Term):
    factors: Doubles
    point: Doubles
    constant: float
    exponent: float
    curvature: cython.int

    def __init__(
        self, result: int, args: Sequence[int], factors: Sequence[float], constant: float, exponent: float
    ) -> None:
        super().__init__(result, args)
        self.factors = np.array(factors, dtype=float)
        self.point = np.zeros(len(args))
        self.constant = constant
        self.exponent = exponent
        self.curvature = 1 if exponent > 1 else -1

    @cython.cfunc
    def _mean(self, at: Doubles, least: float) -> float:
        """At the point, with each argument raised to at least that value."""
        total: float = self.constant
        for k in range(self.arity):
            self.point[k] = max(at[self.columns[k]], least)
            total += self.factors[k] * pow(self.point[k], self.exponent)
        return pow(total, 1 / self.exponent)

    @cython.ccall
    def value(self, at: Doubles) -> float:
        return self._mean(at, 0)

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        for k in range(self.arity):
            if box.lo[self.columns[k]] < 0:
                return False
        return side == self.curvature

    @cython.ccall
    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        return 1

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        """The function is homogeneous in (u, 1), so its tangent plane is the gradient times that vector."""
        largest: float = MIN_RATIO
        for k in range(self.arity):
            largest = max(largest, at[self.columns[k]])
        mean: float = self._mean(at, 0 if side > 0 else MIN_RATIO * largest)
        error: float = GRADIENT_ERROR * (1 + fabs(self.exponent)) * (1 + self.arity / fabs(self.exponent))
        total: float = 0
        for k in range(self.arity):
            self.weights[k] = (side - error) * self.factors[k] * pow(self.point[k] / mean, self.exponent - 1)
            total += self.weights[k]
        self.weights[self.arity] = -side
        self.limit = -(side - error) * self.constant * pow(mean, 1 - self.exponent) if self.constant else 0.0
        is_accurate: cython.bint = mean > 0 and pow(mean, self.exponent) > MIN_TOTAL
        return is_accurate and isfinite(mean + total + self.limit) and self.is_convex(side, box)
