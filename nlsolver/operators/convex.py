"""Functions of several columns that are convex or concave as a whole, though their factors do not show it."""

from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import fabs, isfinite, pow, sqrt
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Interval, Line, clamp, divide, sign_of, slack, whole
from cython.cimports.nlsolver.operators.operator import Operator
from cython.cimports.nlsolver.operators.term import Term

MIN_SCALE = cython.declare(cython.double, 1e-15)  # stands for a scale of 0, where a perspective has only a limit
SMALL_SCALE = cython.declare(cython.double, 1e-3)  # below this scale, a tangent is taken at a ratio of at most:
MAX_RATIO = cython.declare(cython.double, 1e4)
MIN_LENGTH = cython.declare(cython.double, 1e-12)  # a norm has a gradient where it lies between these
MAX_LENGTH = cython.declare(cython.double, 1e100)
MIN_FACTOR = cython.declare(cython.double, 1e-7)  # a monomial's tangent keeps this far from 0, where it is vertical
DEGREE_TOL = 1e-15  # exponents that were written to add up to 1 may miss it by a rounding


@cython.cclass
class Perspective(Term):
    """t * f(u / t) for t > 0. Any line below f, multiplied by t, lies below it."""

    operator: Operator

    def __init__(self, result: int, numerator: int, scale: int, operator: Operator) -> None:
        super().__init__(result, [numerator, scale])
        self.operator = operator

    @cython.cfunc
    def _ratios(self, box: Box) -> Interval:
        return divide(box.get(self.columns[0]), box.get(self.columns[1]), whole())

    @cython.ccall
    def value(self, at: Doubles) -> float:
        scale: float = max(at[self.columns[1]], MIN_SCALE)
        return scale * self.operator.value(at[self.columns[0]] / scale)

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        return box.lo[self.columns[1]] >= 0 and side * self.operator.curvature(self._ratios(box)) > 0

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        numerator: float = at[self.columns[0]]
        scale: float = at[self.columns[1]]
        if scale <= SMALL_SCALE:
            scale = max(scale, fabs(numerator) / MAX_RATIO, MIN_SCALE)
        line: Line = self.operator.estimate(side, numerator / scale, self._ratios(box))
        self.weights[0] = line.slope
        self.weights[1] = line.intercept
        self.weights[2] = -side
        self.limit = 0
        return isfinite(line.intercept) and box.lo[self.columns[1]] >= 0


@cython.cclass
class Norm(Term):
    """sqrt(constant + sum of factors * args ** 2), with nothing negative."""

    factors: Doubles
    constant: float

    def __init__(self, result: int, args: Sequence[int], factors: Sequence[float], constant: float) -> None:
        super().__init__(result, args)
        self.factors = np.array(factors, dtype=float)
        self.constant = constant

    @cython.ccall
    def value(self, at: Doubles) -> float:
        total: float = self.constant
        for k in range(self.arity):
            total += self.factors[k] * at[self.columns[k]] * at[self.columns[k]]
        return sqrt(total)

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        return side > 0

    @cython.ccall
    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        return sign_of(box.get(self.columns[position]))

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        length: float = self.value(at) * (1 + slack(self.arity + 2))  # Cauchy-Schwarz, with a direction kept short
        for k in range(self.arity):
            self.weights[k] = self.factors[k] * at[self.columns[k]] / length
        self.weights[self.arity] = -1
        self.limit = -self.constant / length
        return side > 0 and MIN_LENGTH < length < MAX_LENGTH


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
