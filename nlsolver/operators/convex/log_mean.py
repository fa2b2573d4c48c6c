"""The logarithmic mean (a - b) / log(a / b) of two positive numbers: rising, concave and homogeneous."""

import cython
from cython.cimports.libc.math import INFINITY, fabs, isfinite, log, log1p
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Interval, clamp
from cython.cimports.nlsolver.operators.term import Term

ERROR = cython.declare(cython.double, 1e-14)  # relative, of `_mean`
SLOPE_ERROR = cython.declare(cython.double, 1e-10)  # relative, of `_slope`
SERIES_RADIUS = cython.declare(cython.double, 1e-3)  # for log(a / b) below this, the slope's formula cancels
BISECTIONS = cython.declare(cython.int, 16)
BISECTION_MARGIN = cython.declare(cython.double, 1e-9)  # relative
MAX_BISECTED = cython.declare(cython.double, 1e12)
MIN_ARGUMENT = cython.declare(cython.double, 1e-12)  # stands for 0 in a ratio
MAX_RATIO = cython.declare(cython.double, 1e6)  # of the arguments, where a tangent is taken


@cython.cfunc
def _mean(a: float, b: float) -> float:
    small = min(a, b)
    large = max(a, b)
    if small <= 0 or small == large or large == INFINITY:
        return 0.0 if small <= 0 else large
    return (large - small) / (log1p((large - small) / small) if large < 1e100 * small else log(large) - log(small))


@cython.cfunc
def _slope(a: float, b: float) -> float:
    """By the first argument."""
    t: float = log(a / b)
    return 0.5 - t / 6 + t * t / 24 - t * t * t / 120 if fabs(t) < SERIES_RADIUS else (1 - _mean(a, b) / a) / t


@cython.cfunc
def _argument_range(x: Interval, other: Interval, mean: Interval) -> Interval:
    """Where in x the mean with some value of `other` can lie in `mean`, by bisection."""
    for is_upper in range(2):
        partner: float = other.lo if is_upper else other.hi
        target: float = mean.hi * (1 + BISECTION_MARGIN) if is_upper else mean.lo * (1 - BISECTION_MARGIN)
        bracket: Interval = Interval(x.lo, min(x.hi, MAX_BISECTED))
        if _mean(bracket.lo, partner) < target < _mean(bracket.hi, partner):
            for _ in range(BISECTIONS):
                middle: float = 0.5 * (bracket.lo + bracket.hi)
                if _mean(middle, partner) < target:
                    bracket.lo = middle
                else:
                    bracket.hi = middle
            x = Interval(x.lo, bracket.hi) if is_upper else Interval(bracket.lo, x.hi)
    return x


@cython.cclass
class LogMean(Term):
    def __init__(self, result: int, left: int, right: int) -> None:
        super().__init__(result, [left, right], estimator_count=2)

    @cython.ccall
    def value(self, at: Doubles) -> float:
        return _mean(at[self.columns[0]], at[self.columns[1]])

    @cython.ccall
    def propagate(self, box: Box) -> cython.bint:
        x = self.columns[0]
        y = self.columns[1]
        if not (box.tighten(x, Interval(0, INFINITY)) and box.tighten(y, Interval(0, INFINITY))):
            return False
        a = box.get(x)
        b = box.get(y)
        return (
            box.tighten(self.result, Interval(_mean(a.lo, b.lo) * (1 - ERROR), _mean(a.hi, b.hi) * (1 + ERROR)))
            and box.tighten(x, _argument_range(a, b, box.get(self.result)))
            and box.tighten(y, _argument_range(b, a, box.get(self.result)))
        )

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        return side < 0

    @cython.ccall
    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        return 1

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        a = box.get(self.columns[0])
        b = box.get(self.columns[1])
        self.weights[2] = -side
        if min(a.lo, b.lo) < 0:
            return False
        if side < 0:  # a tangent plane goes through the origin, and depends on the ratio alone
            ratio: float = max(at[self.columns[0]], MIN_ARGUMENT) / max(at[self.columns[1]], MIN_ARGUMENT)
            ratio = clamp(ratio, Interval(1 / MAX_RATIO, MAX_RATIO))
            self.weights[0] = -_slope(ratio, 1) * (1 + SLOPE_ERROR)
            self.weights[1] = -_slope(1, ratio) * (1 + SLOPE_ERROR)
            self.limit = 0
            return variant == 0
        # The mean is supermodular, so its convex envelope is the two planes that share the corners (lo, hi), (hi, lo).
        corner_a: float = a.hi if variant else a.lo
        corner_b: float = b.hi if variant else b.lo
        along_a: float = (_mean(a.hi, corner_b) - _mean(a.lo, corner_b)) / (a.hi - a.lo) if a.hi > a.lo else 0.0
        along_b: float = (_mean(corner_a, b.hi) - _mean(corner_a, b.lo)) / (b.hi - b.lo) if b.hi > b.lo else 0.0
        self.weights[0] = along_a
        self.weights[1] = along_b
        size: float = _mean(a.hi, b.hi) + fabs(along_a) * a.hi + fabs(along_b) * b.hi
        self.limit = along_a * corner_a + along_b * corner_b - _mean(corner_a, corner_b) + 10 * ERROR * size
        return isfinite(self.limit)
