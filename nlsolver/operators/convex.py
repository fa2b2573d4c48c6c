"""Functions of several columns that are convex or concave as a whole, though their factors do not show it."""

from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import fabs, isfinite, pow, sqrt
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Interval, Line, clamp, divide, sign_of, slack, whole
from cython.cimports.nlsolver.operators.operator import Operator
from cython.cimports.nlsolver.operators.term import Term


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
        scale: float = max(at[self.columns[1]], 1e-15)
        return scale * self.operator.value(at[self.columns[0]] / scale)

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        return box.lo[self.columns[1]] >= 0 and side * self.operator.curvature(self._ratios(box)) > 0

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        ratio: float = at[self.columns[0]] / max(at[self.columns[1]], 1e-4 * fabs(at[self.columns[0]]), 1e-15)
        if at[self.columns[1]] > 1e-3:
            ratio = at[self.columns[0]] / at[self.columns[1]]
        line: Line = self.operator.estimate(side, ratio, self._ratios(box))
        self.weights[0], self.weights[1], self.weights[2], self.limit = line.slope, line.intercept, -side, 0
        return isfinite(line.intercept) and box.lo[self.columns[1]] >= 0


@cython.cclass
class Norm(Term):
    """sqrt(constant + sum of factors * args ** 2), with nothing negative."""

    factors: Doubles
    constant: float

    def __init__(self, result: int, args: Sequence[int], factors: Sequence[float], constant: float) -> None:
        super().__init__(result, args)
        self.factors, self.constant = np.array(factors, dtype=float), constant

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
        self.weights[self.arity], self.limit = -1, -self.constant / length
        return side > 0 and 1e-12 < length < 1e100


@cython.cclass
class Monomial(Term):
    """The product of args ** exponents, for args >= 0."""

    exponents: Doubles
    curvature: cython.int

    def __init__(self, result: int, args: Sequence[int], exponents: Sequence[float]) -> None:
        super().__init__(result, args)
        self.exponents = np.array(exponents, dtype=float)
        rising, degree = int(np.sum(np.array(exponents) > 0)), float(np.sum(exponents))
        if rising == len(args):
            self.curvature = -1 if degree <= 1 + 1e-15 else 0
        else:
            self.curvature = rising == 0 or (rising == 1 and degree >= 1 - 1e-15)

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
            x: float = max(clamp(at[self.columns[k]], box.get(self.columns[k])), 1e-7)
            product *= pow(x, self.exponents[k])
            degree += self.exponents[k]
            size += fabs(self.exponents[k])
            self.weights[k] = side * self.exponents[k] / x
        for k in range(self.arity):
            self.weights[k] *= product
        self.weights[self.arity] = -side
        self.limit = side * product * (degree - 1) + 10 * slack(self.arity * size * product)
        return isfinite(self.limit) and self.is_convex(side, box)
