"""exp, the logarithms and entropy."""

import math
from collections.abc import Callable

import cython
from cython.cimports.libc.math import INFINITY, exp, log
from cython.cimports.nlsolver.core.interval import Interval, between, divide, meet, point, scale, square, whole
from cython.cimports.nlsolver.operators.limits import HUGE, TINY
from cython.cimports.nlsolver.operators.operator import Operator

LOG_TINY = cython.declare(cython.double, -690)  # just above log(TINY)
TURN_ERROR = cython.declare(cython.double, 1e-15)  # of the entropy's slope, where log x and 1 cancel


@cython.cfunc
def _exp_range(x: Interval) -> Interval:
    """Encloses exp on x. Overflow and underflow must not lose the true value."""
    found: Interval = between(exp(x.lo), exp(x.hi))
    return Interval(min(found.lo, HUGE) if found.lo > TINY else 0, max(found.hi, TINY))


@cython.cclass
class Exp(Operator):
    def __init__(self) -> None:
        super().__init__((1, 1))

    @cython.ccall
    def value(self, x: float) -> float:
        return exp(x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return exp(x)

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return exp(x)

    @cython.ccall
    def image(self, x: Interval) -> Interval:
        return _exp_range(x)

    @cython.ccall
    def second_derivative_range(self, x: Interval) -> Interval:
        return self.image(x)

    @cython.cfunc
    def crossing(self, y: float, branch: Interval, rising: cython.bint) -> Interval:
        return between(log(y), log(y)) if y > TINY else Interval(-INFINITY, LOG_TINY)


@cython.cclass
class Log(Operator):
    factor: float
    takes_zero: cython.bint

    def __init__(self, base: float = math.e, takes_zero: bool = False) -> None:
        """`takes_zero` lets log(0) stand for minus infinity, as exp(y log x) needs when it stands for x ** y."""
        super().__init__((-1, -1), domain=(0.0, math.inf))
        self.factor = 1 / math.log(base)
        self.takes_zero = takes_zero

    @cython.ccall
    def value(self, x: float) -> float:
        return -HUGE if x == 0 and self.takes_zero else self.factor * log(x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return self.factor / x

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return -self.factor / (x * x)

    @cython.ccall
    def image(self, x: Interval) -> Interval:
        if self.takes_zero and x.hi == 0:
            return Interval(-INFINITY, LOG_TINY)
        return Operator.image(self, x)

    @cython.ccall
    def second_derivative_range(self, x: Interval) -> Interval:
        return scale(divide(point(1), square(meet(x, self.domain)), whole()), -self.factor)

    @cython.cfunc
    def crossing(self, y: float, branch: Interval, rising: cython.bint) -> Interval:
        return _exp_range(between(y / self.factor, y / self.factor))


@cython.cclass
class Entropy(Operator):
    """-x log x, and 0 at 0."""

    def __init__(self) -> None:
        super().__init__((-1, -1), turn=1 / math.e, domain=(0.0, math.inf))

    @cython.ccall
    def value(self, x: float) -> float:
        return -x * log(x) if x != 0 else 0.0

    @cython.ccall
    def derivative(self, x: float) -> float:
        return -log(x) - 1

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return -1 / x

    @cython.ccall
    def derivative_range(self, x: Interval) -> Interval:
        found: Interval = Operator.derivative_range(self, x)
        return Interval(found.lo - TURN_ERROR, found.hi + TURN_ERROR)

    @cython.ccall
    def second_derivative_range(self, x: Interval) -> Interval:
        return divide(point(-1), meet(x, self.domain), whole())


OPERATORS: dict[str, Callable[[float], Operator]] = {
    "exp": lambda _: Exp(),
    "log": lambda _: Log(),
    "log2": lambda _: Log(2),
    "log10": lambda _: Log(10),
    "log_of_base": lambda _: Log(takes_zero=True),
    "entropy": lambda _: Entropy(),
}
