"""Terms whose estimators are perspective cuts (Frangioni and Gentile, 2006): on/off functions, and x^2 / t."""

import cython
from cython.cimports.libc.math import INFINITY, fabs, isfinite, sqrt
from cython.cimports.nlsolver.core.box import Box, loosen
from cython.cimports.nlsolver.core.interval import (
    Doubles,
    Interval,
    Line,
    clamp,
    magnitude,
    multiply,
    scale,
    sign_of,
    slack,
    square,
    times,
    up,
)
from cython.cimports.nlsolver.operators.operator import Operator
from cython.cimports.nlsolver.operators.term import Term

MIN_SHARE_ON = cython.declare(cython.double, 1e-4)  # a switch that is less on than this would give too steep a cut
MIN_DENOMINATOR = cython.declare(cython.double, 1e-9)  # stands for 0, so that an LP's noise in x has a small value
RATIO_GROWTH = cython.declare(cython.double, 10)  # how far a tangent may go beyond the ratios that are plausible
TINY_SQUARE = cython.declare(cython.double, 1e-12)  # what presolve's rounding may leave of x^2 where t is 0


@cython.cclass
class OnOff(Term):
    """f(x) for a semicontinuous x, which a binary switch holds at x0 when it is off.

    With s the share by which the switch is on, the convex hull of both cases is the perspective
    s f(x0 + (x - x0) / s) + (1 - s) f(x0). It equals f(x) at each feasible point, and is far higher in between.
    """

    operator: Operator
    off_value: cython.int  # of the switch
    off_range: Interval  # x0, as far as it is known
    whole_range: Interval

    def __init__(
        self, result: int, x: int, switch: int, operator: Operator, off_value: int, off_range: Interval, box: Box
    ) -> None:
        super().__init__(result, [x, switch])
        self.operator = operator
        self.off_value = off_value
        self.off_range = off_range
        self.whole_range = box.get(x)

    @cython.cfunc
    def _share_on(self, at: Doubles) -> float:
        return clamp(fabs(at[self.columns[1]] - self.off_value), Interval(0, 1))

    @cython.cfunc
    def _point_when_on(self, at: Doubles) -> float:
        x0: float = self.off_range.lo
        return clamp(x0 + (at[self.columns[0]] - x0) / max(self._share_on(at), MIN_SHARE_ON), self.whole_range)

    @cython.ccall
    def value(self, at: Doubles) -> float:
        """The height of the tangent plane that `estimate` gives, which is the perspective if that is within reach."""
        share: float = self._share_on(at)
        if share == 1:
            return self.operator.value(at[self.columns[0]])
        x0: float = self.off_range.lo
        point: float = self._point_when_on(at)
        height: float = times(share, self.operator.value(point)) + (1 - share) * self.operator.value(x0)
        left_over: float = at[self.columns[0]] - x0 - share * (point - x0)
        return height + times(self.operator.derivative(point), left_over) if point != x0 else height

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        return side * self.operator.curvature(self.whole_range) > 0

    @cython.ccall
    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        return 0 if position else sign_of(self.operator.derivative_range(box.get(self.columns[0])))

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        """A line below side * f, lifted so that it also touches f where the switch is off."""
        line: Line = self.operator.estimate(side, self._point_when_on(at), box.get(self.columns[0]))
        off_height: float = scale(self.operator.image(self.off_range), side).lo
        off_rise: float = scale(self.off_range, line.slope).hi
        off_intercept: float = off_height - off_rise
        at_zero: float = line.intercept if self.off_value else off_intercept
        at_one: float = off_intercept if self.off_value else line.intercept
        self.weights[0] = line.slope
        self.weights[1] = at_one - at_zero
        self.weights[2] = -side
        self.limit = -at_zero + slack(fabs(line.intercept) + fabs(off_height) + fabs(off_rise))
        return isfinite(self.limit)


@cython.cclass
class SquareOver(Term):
    """x^2 / t for t >= 0, and 0 at the origin. Its epigraph is the rotated cone x^2 <= t z.

    Only that side is relaxed, so a handler may use the term only where the model pushes it down.
    """

    def __init__(self, result: int, numerator: int, denominator: int) -> None:
        super().__init__(result, [numerator, denominator])

    @cython.ccall
    def value(self, at: Doubles) -> float:
        x: float = at[self.columns[0]]
        t: float = at[self.columns[1]]
        return x * x / (t if t > 0 and x * x < t / MIN_DENOMINATOR else max(t, MIN_DENOMINATOR))

    @cython.ccall
    def propagate(self, box: Box) -> cython.bint:
        if not box.tighten(self.columns[1], Interval(0, INFINITY)):
            return False
        squares: Interval = square(box.get(self.columns[0]))
        t: Interval = box.get(self.columns[1])
        least: float = max(squares.lo - TINY_SQUARE, 0.0) * (1 - slack(1))
        values: Interval = Interval(least / max(t.hi, MIN_DENOMINATOR), INFINITY)
        if t.lo > 0:
            values.hi = up(squares.hi / t.lo)
        elif squares.hi == 0:
            values.hi = 0
        if not box.tighten(self.result, values):
            return False
        z: Interval = box.get(self.result)
        radius: float = up(sqrt(max(multiply(z, t).hi, 0.0) + TINY_SQUARE))
        if not box.tighten(self.columns[0], Interval(-radius, radius)):
            return False
        return box.tighten(self.columns[1], Interval(least / loosen(z).hi, INFINITY))

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        return side > 0

    @cython.ccall
    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        return 0 if position else sign_of(box.get(self.columns[0]))

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        """(x - r t)^2 >= 0 gives z >= 2 r x - r^2 t for any r. The deepest cut has r = x / t."""
        x: float = at[self.columns[0]]
        ratio: float = x / max(at[self.columns[1]], MIN_DENOMINATOR)
        # Near t = 0 that is too steep. Any ratio above z / x cuts the point off as well.
        usual: float = magnitude(box.get(self.columns[0])) / box.hi[self.columns[1]]
        if not 0 < usual < 1 / MIN_SHARE_ON:
            usual = 1 + fabs(x)
        steepest: float = RATIO_GROWTH * max(usual, at[self.result] / max(fabs(x), MIN_DENOMINATOR))
        ratio = clamp(ratio, Interval(-steepest, steepest))
        self.weights[0] = 2 * ratio
        self.weights[1] = -up(ratio * ratio)
        self.weights[2] = -1
        self.limit = 0
        return side > 0 and isfinite(self.weights[1])
