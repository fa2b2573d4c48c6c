"""A signomial term that is convex or concave."""

from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import fabs, isfinite, pow
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, clamp, slack
from cython.cimports.nlsolver.operators.term import Term

MIN_FACTOR = cython.declare(cython.double, 1e-7)  # a monomial's tangent keeps this far from 0, where it is vertical
DEGREE_TOL = 1e-15  # exponents that were written to add up to 1 may miss it by a rounding


@cython.cclass
class Monomial(Term):
    """The product of args ** exponents, for args >= 0.

    It is concave if all exponents are positive and add up to at most 1. It is convex if none is positive, or if
    just one is and they add up to at least 1.
    """

    exponents: Doubles
    curvature: cython.int

    def __init__(self, result: int, args: Sequence[int], exponents: Sequence[float]) -> None:
        super().__init__(result, args)
        self.exponents = np.array(exponents, dtype=float)
        rising = len([exponent for exponent in exponents if exponent > 0])
        degree = float(np.sum(exponents))
        if rising == len(args):
            self.curvature = -1 if degree <= 1 + DEGREE_TOL else 0
        else:
            self.curvature = 1 if rising == 0 or (rising == 1 and degree >= 1 - DEGREE_TOL) else 0

    @cython.ccall
    def value(self, at: Doubles) -> float:
        product: float = 1
        for k in range(self.arity):
            product *= pow(max(at[self.columns[k]], 0.0), self.exponents[k])
        return product

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        for k in range(self.arity):
            if box.lo[self.columns[k]] < 0:
                return False
        return side * self.curvature > 0

    @cython.ccall
    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        return 1 if self.exponents[position] > 0 else -1

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        product: float = 1
        degree: float = 0
        size: float = 1
        for k in range(self.arity):
            x: float = max(clamp(at[self.columns[k]], box.get(self.columns[k])), MIN_FACTOR)
            product *= pow(x, self.exponents[k])
            degree += self.exponents[k]
            size += fabs(self.exponents[k])
            self.weights[k] = side * self.exponents[k] / x
        for k in range(self.arity):
            self.weights[k] *= product
        self.weights[self.arity] = -side
        self.limit = side * product * (degree - 1) + 10 * slack(self.arity * size * product)
        return isfinite(self.limit) and self.is_convex(side, box)
