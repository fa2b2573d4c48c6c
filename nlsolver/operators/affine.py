"""f(factor * x + shift) as one operator, which saves the LP a column and a row."""

import cython
from cython.cimports.libc.math import fabs, isfinite
from cython.cimports.nlsolver.core.interval import (
    Interval,
    Line,
    add,
    divide,
    is_empty,
    no_line,
    point,
    scale,
    slack,
    whole,
)
from cython.cimports.nlsolver.operators.operator import Operator


@cython.cclass
class Affine(Operator):
    inner: Operator
    factor: float
    shift: float

    def __init__(self, inner: Operator, factor: float, shift: float) -> None:
        super().__init__((0, 0))
        self.inner = inner
        self.factor = factor
        self.shift = shift

    @cython.cfunc
    def _argument(self, x: Interval) -> Interval:
        return add(scale(x, self.factor), point(self.shift))

    @cython.ccall
    def value(self, x: float) -> float:
        return self.inner.value(self.factor * x + self.shift)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return self.factor * self.inner.derivative(self.factor * x + self.shift)

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return self.factor * self.factor * self.inner.second_derivative(self.factor * x + self.shift)

    @cython.ccall
    def image(self, x: Interval) -> Interval:
        return self.inner.image(self._argument(x))

    @cython.ccall
    def preimage(self, y: Interval, x: Interval) -> Interval:
        found: Interval = self.inner.preimage(y, self._argument(x))
        return found if is_empty(found) else divide(add(found, point(-self.shift)), point(self.factor), whole())

    @cython.ccall
    def derivative_range(self, x: Interval) -> Interval:
        return scale(self.inner.derivative_range(self._argument(x)), self.factor)

    @cython.ccall
    def second_derivative_range(self, x: Interval) -> Interval:
        return scale(scale(self.inner.second_derivative_range(self._argument(x)), self.factor), self.factor)

    @cython.ccall
    def curvature(self, x: Interval) -> cython.int:
        return self.inner.curvature(self._argument(x))

    @cython.ccall
    def is_continuous(self, x: Interval) -> cython.bint:
        return self.inner.is_continuous(self._argument(x))

    @cython.ccall
    def estimate(self, side: cython.int, at: float, x: Interval) -> Line:
        line: Line = self.inner.estimate(side, self.factor * at + self.shift, self._argument(x))
        if not isfinite(line.intercept):
            return no_line()
        slope: float = line.slope * self.factor
        size: float = fabs(line.intercept) + fabs(line.slope * self.shift) + fabs(slope * at)
        return Line(slope, line.intercept + line.slope * self.shift - slack(size))
