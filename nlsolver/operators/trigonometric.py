"""sin, cos, tan and their inverses."""

import math
from collections.abc import Callable

import cython
from cython.cimports.libc.math import M_PI, acos, asin, atan, ceil, cos, floor, fmod, sin, sqrt, tan
from cython.cimports.nlsolver.core.interval import (
    Interval,
    between,
    hull,
    is_empty,
    magnitude,
    meet,
    negate,
    nothing,
    whole,
)
from cython.cimports.nlsolver.operators.operator import Operator

# Beyond this size, multiples of pi are too inexact to locate a piece.
LARGEST_ANGLE = cython.declare(cython.double, 1e6)
UNIT_ERROR = cython.declare(cython.double, 1e-15)  # a few roundings of a number of size 1


@cython.cfunc
def _angle_error(size: float) -> float:
    """Covers the rounding of an inverse function plus a multiple of pi, for angles up to this size."""
    return 1e-14 * (20 + size)


@cython.cfunc
def _holds_multiple(x: Interval, offset: float, period: float) -> cython.bint:
    """Whether x may hold offset + k * period for a whole k."""
    margin: float = UNIT_ERROR * (1 + magnitude(x))
    return ceil((x.lo - offset) / period - margin) <= floor((x.hi - offset) / period + margin)


@cython.cfunc
def _next_multiple(start: float, offset: float, period: float) -> float:
    found: float = offset + period * (floor((start - offset) / period) + 1)
    return found if found > start else found + period


@cython.cclass
class Wave(Operator):
    """sin or cos."""

    is_cosine: cython.bint
    peak: float

    def __init__(self, is_cosine: bool) -> None:
        super().__init__((0, 0))
        self.is_cosine = is_cosine
        self.peak = 0.0 if is_cosine else math.pi / 2

    @cython.ccall
    def value(self, x: float) -> float:
        return cos(x) if self.is_cosine else sin(x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return -sin(x) if self.is_cosine else cos(x)

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return -self.value(x)

    @cython.cfunc
    def piece_end(self, start: float) -> float:
        return _next_multiple(start, self.peak + M_PI / 2, M_PI) if abs(start) < LARGEST_ANGLE else start

    @cython.cfunc
    def piece_curvature(self, piece: Interval) -> cython.int:
        if not magnitude(piece) < LARGEST_ANGLE:
            return 0
        return -1 if self.value(0.5 * (piece.lo + piece.hi)) > 0 else 1

    @cython.ccall
    def image(self, x: Interval) -> Interval:
        if not x.hi - x.lo < 2 * M_PI:
            return Interval(-1, 1)
        found: Interval = between(self.value(x.lo), self.value(x.hi))
        if x.lo < x.hi and _holds_multiple(x, self.peak, 2 * M_PI):
            found.hi = 1
        if x.lo < x.hi and _holds_multiple(x, self.peak + M_PI, 2 * M_PI):
            found.lo = -1
        return meet(found, Interval(-1, 1))

    @cython.ccall
    def derivative_range(self, x: Interval) -> Interval:
        return meet(Operator.derivative_range(self, x), Interval(-1, 1)) if x.hi - x.lo < 2 * M_PI else Interval(-1, 1)

    @cython.ccall
    def second_derivative_range(self, x: Interval) -> Interval:
        return negate(self.image(x))

    @cython.ccall
    def preimage(self, y: Interval, x: Interval) -> Interval:
        y = meet(y, Interval(-1, 1))
        if is_empty(y):
            return y
        if not magnitude(x) < LARGEST_ANGLE:
            return x
        first: float = floor((x.lo - self.peak) / M_PI)
        last: float = floor((x.hi - self.peak) / M_PI)
        found: Interval = nothing()
        for step in range(-1, 3):
            found = hull(found, meet(x, self._half_period(first + step, y, magnitude(x))))
            found = hull(found, meet(x, self._half_period(last - step, y, magnitude(x))))
        return found

    @cython.cfunc
    def _half_period(self, k: float, y: Interval, size: float) -> Interval:
        """The solutions between the k-th extremum after the peak and the next."""
        margin: float = _angle_error(size)
        start: float = self.peak + k * M_PI
        if fmod(k, 2) != 0:
            y = negate(y)
        y = meet(Interval(y.lo - UNIT_ERROR, y.hi + UNIT_ERROR), Interval(-1, 1))
        return Interval(start + acos(y.hi) - margin, start + acos(y.lo) + margin)


@cython.cclass
class Tan(Operator):
    def __init__(self) -> None:
        super().__init__((0, 0))

    @cython.ccall
    def value(self, x: float) -> float:
        return tan(x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return 1 + tan(x) ** 2

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return 2 * tan(x) * self.derivative(x)

    @cython.ccall
    def is_continuous(self, x: Interval) -> cython.bint:
        return x.lo == x.hi or (magnitude(x) < LARGEST_ANGLE and not _holds_multiple(x, M_PI / 2, M_PI))

    @cython.cfunc
    def piece_end(self, start: float) -> float:
        return _next_multiple(start, 0, M_PI)

    @cython.cfunc
    def piece_curvature(self, piece: Interval) -> cython.int:
        return 1 if tan(0.5 * (piece.lo + piece.hi)) > 0 else -1

    @cython.ccall
    def image(self, x: Interval) -> Interval:
        return between(tan(x.lo), tan(x.hi)) if self.is_continuous(x) else whole()

    @cython.ccall
    def preimage(self, y: Interval, x: Interval) -> Interval:
        if not magnitude(x) < LARGEST_ANGLE:
            return x
        margin: float = _angle_error(magnitude(x))
        angles: Interval = Interval(atan(y.lo) - margin, atan(y.hi) + margin)
        first: float = M_PI * ceil((x.lo - angles.hi) / M_PI)
        last: float = M_PI * floor((x.hi - angles.lo) / M_PI)
        return meet(x, Interval(first + angles.lo, last + angles.hi))


@cython.cclass
class ArcWave(Operator):
    """asin or acos."""

    sign: float

    def __init__(self, is_cosine: bool) -> None:
        super().__init__((1, -1) if is_cosine else (-1, 1), domain=(-1.0, 1.0))
        self.sign = -1 if is_cosine else 1

    @cython.ccall
    def value(self, x: float) -> float:
        return asin(x) if self.sign > 0 else acos(x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return self.sign / sqrt((1 - x) * (1 + x))

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return x * self.derivative(x) / ((1 - x) * (1 + x))


@cython.cclass
class Atan(Operator):
    def __init__(self) -> None:
        super().__init__((1, -1))

    @cython.ccall
    def value(self, x: float) -> float:
        return atan(x)

    @cython.ccall
    def derivative(self, x: float) -> float:
        return 1 / (1 + x * x)

    @cython.ccall
    def second_derivative(self, x: float) -> float:
        return -2 * x / (1 + x * x) ** 2


OPERATORS: dict[str, Callable[[float], Operator]] = {
    "sin": lambda _: Wave(is_cosine=False),
    "cos": lambda _: Wave(is_cosine=True),
    "tan": lambda _: Tan(),
    "asin": lambda _: ArcWave(is_cosine=False),
    "acos": lambda _: ArcWave(is_cosine=True),
    "atan": lambda _: Atan(),
}
