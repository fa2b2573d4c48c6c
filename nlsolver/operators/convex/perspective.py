"""The perspective of a function of one argument."""

import cython
from cython.cimports.libc.math import fabs, isfinite
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Interval, Line, divide, whole
from cython.cimports.nlsolver.operators.operator import Operator
from cython.cimports.nlsolver.operators.term import Term

MIN_SCALE = cython.declare(cython.double, 1e-15)  # stands for a scale of 0, where a perspective has only a limit
SMALL_SCALE = cython.declare(cython.double, 1e-3)  # below this scale, a tangent is taken at a ratio of at most:
MAX_RATIO = cython.declare(cython.double, 1e4)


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
