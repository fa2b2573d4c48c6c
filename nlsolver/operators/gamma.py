"""The logarithm of the gamma function, for positive arguments. Gamma itself is solved as its exponential."""

import math
from collections.abc import Callable

import cython
from cython.cimports.libc.math import INFINITY, NAN, lgamma, log
from cython.cimports.nlsolver.core.interval import Interval, between, is_empty, meet
from cython.cimports.nlsolver.operators.operator import Operator

LEAST_AT = 1.4616321449683623  # the positive zero of the digamma function
SERIES_FROM = cython.declare(cython.double, 20.0)  # from here on, the series below are exact to the last digit
# Near its zeros, a function that is computed as a difference errs by this much, however small its value.
ABSOLUTE_ERROR = cython.declare(cython.double, 2e-14)


@cython.cfunc
def _widened(found: Interval) -> Interval:
    if is_empty(found):
        return found
    return Interval(found.lo - ABSOLUTE_ERROR, found.hi + ABSOLUTE_ERROR)


@cython.cclass
class LogGamma(Operator):
    """Convex. Its derivatives come from the recurrences and the asymptotic series in Bernoulli's numbers."""

    def __init__(self) -> None:
        super().__init__((1, 1), turn=LEAST_AT, domain=(0.0, math.inf))

    @cython.ccall
    def value(self, x: float) -> float:
        return lgamma(x) if x >= 0 else NAN

    @cython.ccall
    def derivative(self, x: float) -> float:
        """Digamma: psi(x) = psi(x + 1) - 1 / x."""
        if not x > 0:
            return -INFINITY if x == 0 else NAN
        steps: float = 0
        while x < SERIES_FROM:
            steps += 1 / x
            x += 1
        t: float = 1 / (x * x)
        series: float = t * (1.0 / 12 - t * (1.0 / 120 - t * (1.0 / 252 - t * (1.0 / 240 - t / 132))))
        return log(x) - 0.5 / x - series - steps

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        """Trigamma: psi'(x) = psi'(x + 1) + 1 / x^2."""
        if not x > 0:
            return INFINITY if x == 0 else NAN
        steps: float = 0
        while x < SERIES_FROM:
            steps += 1 / (x * x)
            x += 1
        t: float = 1 / (x * x)
        series: float = t * (1.0 / 6 - t * (1.0 / 30 - t * (1.0 / 42 - t * (1.0 / 30 - t * 5 / 66))))
        return (1 + 0.5 / x + series) / x + steps

    @cython.ccall
    def image(self, x: Interval) -> Interval:
        return _widened(Operator.image(self, x))

    @cython.ccall
    def preimage(self, y: Interval, x: Interval) -> Interval:
        return Operator.preimage(self, _widened(y), x)

    @cython.ccall
    def derivative_range(self, x: Interval) -> Interval:
        return _widened(Operator.derivative_range(self, x))

    @cython.ccall
    def second_derivative_range(self, x: Interval) -> Interval:
        x = meet(x, self.domain)
        return _widened(between(self.second_derivative(x.hi), self.second_derivative(x.lo)))


OPERATORS: dict[str, Callable[[float], Operator]] = {"loggamma": lambda _: LogGamma()}
