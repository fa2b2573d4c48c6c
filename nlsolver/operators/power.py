"""Powers with a constant exponent, signpower and abs."""

import math
from collections.abc import Callable

import cython
from cython.cimports.libc.math import INFINITY, copysign, fabs, pow, sqrt
from cython.cimports.nlsolver.core.interval import Interval, between, hull, meet, negate, scale
from cython.cimports.nlsolver.operators.limits import HUGE, TINY
from cython.cimports.nlsolver.operators.operator import Operator

ROOT_ERROR = cython.declare(cython.double, 2e-13)  # relative: the rounding of 1 / exponent, times the largest logarithm


@cython.cfunc
def _raise(x: float, exponent: float) -> float:
    if exponent == 2:
        return x * x
    if exponent == 1:
        return x
    if exponent == -1:
        return 1 / x
    return sqrt(x) if exponent == 0.5 else pow(x, exponent)


@cython.cfunc
def _root(y: float, exponent: float, negative: cython.bint) -> Interval:
    """Encloses the x of the given sign with |x| ** exponent = |y|."""
    root: float = _raise(fabs(y), 1 / exponent)
    found: Interval = Interval(min(root, HUGE) * (1 - ROOT_ERROR), root * (1 + ROOT_ERROR) + TINY)
    return negate(found) if negative else found


@cython.cclass
class Power(Operator):
    exponent: float

    def __init__(self, exponent: float) -> None:
        right = -1 if 0 < exponent < 1 else 1
        if exponent != round(exponent):
            super().__init__((right, right), domain=(0.0, math.inf))
        else:
            super().__init__((-1 if round(exponent) % 2 else 1, right), turn=0.0)
        self.exponent = exponent

    @cython.ccall
    def value(self, x: float) -> float:
        return _raise(x, self.exponent)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return self.exponent * _raise(x, self.exponent - 1)

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return 2.0 if self.exponent == 2 else self.exponent * (self.exponent - 1) * _raise(x, self.exponent - 2)

    @cython.ccall
    def second_derivative_range(self, x: Interval) -> Interval:
        x = meet(x, self.domain)
        found: Interval = between(
            self.second_derivative(x.lo or 0.0), self.second_derivative(x.hi or (-0.0 if x.lo < 0 else 0.0))
        )
        if x.lo < 0 < x.hi:
            found = hull(found, between(self.second_derivative(0.0), self.second_derivative(-0.0)))
        return found

    @cython.cfunc
    def crossing(self, y: float, branch: Interval, rising: cython.bint) -> Interval:
        return _root(y, self.exponent, branch.lo < 0)


@cython.cclass
class SignPower(Operator):
    """sign(x) |x| ** exponent."""

    exponent: float

    def __init__(self, exponent: float) -> None:
        super().__init__((-1, 1) if exponent > 1 else (1, -1))
        self.exponent = exponent

    @cython.ccall
    def value(self, x: float) -> float:
        return copysign(_raise(fabs(x), self.exponent), x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return self.exponent * _raise(fabs(x), self.exponent - 1)

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        if x == 0:
            return 0.0
        return self.exponent * (self.exponent - 1) * copysign(_raise(fabs(x), self.exponent - 2), x)

    @cython.cfunc
    def crossing(self, y: float, branch: Interval, rising: cython.bint) -> Interval:
        return _root(y, self.exponent, y < 0)


@cython.cclass
class Abs(Operator):
    def __init__(self) -> None:
        super().__init__((1, 1), turn=0.0)

    @cython.ccall
    def value(self, x: float) -> float:
        return fabs(x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return copysign(1.0, x)

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return 0.0

    @cython.ccall
    def derivative_range(self, x: Interval) -> Interval:
        return Interval(1 if x.lo > 0 or x.hi > x.lo == 0 else -1, -1 if x.hi < 0 or x.lo < x.hi == 0 else 1)

    @cython.ccall
    def second_derivative_range(self, x: Interval) -> Interval:
        return Interval(0, INFINITY if x.lo <= 0 <= x.hi else 0)

    @cython.cfunc
    def crossing(self, y: float, branch: Interval, rising: cython.bint) -> Interval:
        return scale(Interval(y, y), 1 if rising else -1)


OPERATORS: dict[str, Callable[[float], Operator]] = {
    "power": Power,
    "signpower": SignPower,
    "abs": lambda _: Abs(),
}
