"""A function of one argument, and all that follows from its shape: intervals, inverses and envelopes.

A subclass gives `value`, `derivative` and `second_derivative`, and describes its shape: the domain, the one point
where it may turn or have a pole, and where it is convex (+1) or concave (-1). It may override the rest to be tighter.
A `side` of +1 asks for a line below f, and -1 for a line below -f.
"""

import math
from collections.abc import Sequence

import cython
from cython.cimports.libc.math import INFINITY, NAN, asinh, fabs, isfinite, isinf, sinh
from cython.cimports.nlsolver.core.interval import (
    Interval,
    Line,
    between,
    clamp,
    hull,
    is_bounded,
    is_empty,
    magnitude,
    meet,
    no_line,
    nothing,
    point,
    scale,
    slack,
    whole,
)
from cython.cimports.nlsolver.operators.limits import HUGE, TINY

from nlsolver.model.functions import CUSP_DOUBT

if not cython.compiled:
    raise ImportError("nlsolver's kernels are not compiled: run `make install`, or install the package with pip")

MAX_PIECES = cython.declare(cython.int, 400)  # of one curvature each, in one interval
HULL_SAMPLES = cython.declare(cython.int, 8)  # on each side of a point
HULL_INSET = cython.declare(cython.double, 1e-4)  # the share of a range by which that point keeps from its ends
UNBOUNDED_HULL_REACH = cython.declare(cython.double, 10)  # times the numbers at hand, where a range has no end
CROSSING_BISECTIONS = cython.declare(cython.int, 50)
SUPPORT_BISECTIONS = cython.declare(cython.int, 70)
SUPPORT_REACH = cython.declare(cython.double, 1e9)  # how far from 0 the point of a given slope is sought
SUPPORT_TOL = cython.declare(cython.double, 1e-7)  # and how closely, relative to its size
TOUCHING_TOL = cython.declare(cython.double, 1e-9)  # a line this near to the function is a tangent of its envelope
MAX_TANGENT_SLOPE = cython.declare(cython.double, 1e7)
FIRST_TANGENT_STEP = cython.declare(cython.double, 1e-12)  # away from a steeper point; relative, and then growing
TANGENT_STEP_GROWTH = cython.declare(cython.double, 9)
TANGENT_STEPS = cython.declare(cython.int, 12)
SAFETY_FACTOR = cython.declare(cython.double, 1.001)  # on an error bound, for the rounding of that bound itself
NEAR_CUSP = cython.declare(cython.double, CUSP_DOUBT)


@cython.cclass
class Operator:
    def __init__(
        self,
        curvature: Sequence[int],
        inflection: float = 0.0,
        turn: float = -math.inf,
        domain: Sequence[float] = (-math.inf, math.inf),
    ) -> None:
        """`curvature` holds left and right of `inflection`; the function is monotone on each side of `turn`."""
        self.domain = Interval(domain[0], domain[1])
        self.left_curvature = curvature[0]
        self.right_curvature = curvature[1]
        self.inflection = inflection if curvature[0] != curvature[1] else -INFINITY
        self.turn = turn

    def value(self, x: float) -> float:
        return NAN

    def derivative(self, x: float) -> float:
        return NAN

    def second_derivative(self, x: float) -> float:
        return NAN

    def piece_end(self, start: float) -> float:
        """Where the curvature next changes."""
        return self.inflection if start < self.inflection else INFINITY

    def piece_curvature(self, piece: Interval) -> cython.int:
        return self.left_curvature if piece.lo < self.inflection else self.right_curvature

    def is_continuous(self, x: Interval) -> cython.bint:
        """False when a pole lies strictly inside."""
        return not (x.lo < self.turn < x.hi) or isfinite(self.value(self.turn))

    def curvature(self, x: Interval) -> cython.int:
        """+1 if f is convex on all of x, -1 if concave, else 0."""
        x = meet(x, self.domain)
        return self.piece_curvature(x) if self.piece_end(x.lo) >= x.hi and self.is_continuous(x) else 0

    def with_cusps(self, x: Interval) -> Interval:
        """Within the domain, and stretched to any point of infinite slope that only rounding may have left out."""
        x = meet(x, self.domain)
        at: float
        for at in (self.domain.lo, self.domain.hi, self.inflection):
            is_near: cython.bint = 0 < x.lo - at < NEAR_CUSP or 0 < at - x.hi < NEAR_CUSP
            if is_near and isinf(self.derivative(at)) and isfinite(self.value(at)):
                x = hull(x, point(at))
        return x

    def image(self, x: Interval) -> Interval:
        """Encloses the values on x; empty if f is defined nowhere there."""
        x = self.with_cusps(x)
        if is_empty(x):
            return x
        # The signed zeros pick the side from which a pole at 0 is approached.
        found: Interval = between(self.value(x.lo or 0.0), self.value(x.hi or (-0.0 if x.lo < 0 else 0.0)))
        if x.lo < self.turn < x.hi:
            found = hull(found, between(self.value(self.turn), self.value(self.turn or -0.0)))
        if x.lo == x.hi and (found.lo == INFINITY or found.hi == -INFINITY) and fabs(x.lo) <= 1:
            return nothing()
        return Interval(min(found.lo, HUGE), max(found.hi, -HUGE))

    def preimage(self, y: Interval, x: Interval) -> Interval:
        """Encloses the points of x whose value lies in y."""
        x = self.with_cusps(x)
        if x.lo < self.turn < x.hi:
            left: Interval = self.branch_preimage(y, Interval(x.lo, self.turn))
            return hull(left, self.branch_preimage(y, Interval(self.turn, x.hi)))
        return self.branch_preimage(y, x)

    def branch_preimage(self, y: Interval, branch: Interval) -> Interval:
        """As `preimage`, where f is monotone."""
        values: Interval = self.image(branch)
        if is_empty(meet(y, values)):
            return nothing()
        first: float = self.value(branch.lo or 0.0)
        last: float = self.value(branch.hi or (-0.0 if branch.lo < 0 else 0.0))
        if not fabs(first - last) > 4 * slack(min(fabs(first), fabs(last), HUGE)) + TINY:
            return branch
        rising: cython.bint = first < last
        found: Interval = branch
        cross: Interval
        if y.lo > values.lo:
            cross = self.crossing(y.lo - slack(fabs(y.lo)), branch, rising)
            found = meet(found, Interval(cross.lo, INFINITY) if rising else Interval(-INFINITY, cross.hi))
        if y.hi < values.hi:
            cross = self.crossing(y.hi + slack(fabs(y.hi)), branch, rising)
            found = meet(found, Interval(-INFINITY, cross.hi) if rising else Interval(cross.lo, INFINITY))
        return found

    def crossing(self, y: float, branch: Interval, rising: cython.bint) -> Interval:
        """Encloses where a monotone branch takes the value y. Bisects, for families without an inverse."""
        for _ in range(CROSSING_BISECTIONS):
            middle: float = sinh(0.5 * (asinh(max(branch.lo, -HUGE)) + asinh(min(branch.hi, HUGE))))
            value: float = self.value(middle)
            if not branch.lo < middle < branch.hi:
                break
            if value == y == 0:  # any other y has a margin, so a point that has this very value may go
                return branch if middle else Interval(0, 0)
            if (value < y) == rising:
                branch.lo = middle
            else:
                branch.hi = middle
        return branch

    def derivative_range(self, x: Interval) -> Interval:
        """Encloses the first derivative, which is monotone wherever the curvature keeps its sign."""
        x = meet(x, self.domain)
        if not self.is_continuous(x):
            return whole()
        found: Interval = between(self.derivative(x.lo or 0.0), self.derivative(x.hi or (-0.0 if x.lo < 0 else 0.0)))
        at: float = x.lo
        for _ in range(MAX_PIECES):
            at = self.piece_end(at)
            if at >= x.hi:
                return found
            found = hull(found, between(self.derivative(at), self.derivative(at)))
        return whole()

    def second_derivative_range(self, x: Interval) -> Interval:
        """Encloses the second derivative. This default knows only its sign."""
        curvature: cython.int = self.curvature(x)
        return scale(Interval(0, INFINITY), curvature) if curvature else whole()

    def estimate(self, side: cython.int, at: float, x: Interval) -> Line:
        """A line below side * f on all of x, as high as possible at the given point."""
        x = meet(x, self.domain)
        if is_empty(x) or not self.is_continuous(x):
            return no_line()
        at = clamp(at, x)
        curvature: cython.int = side * self.curvature(x)
        if curvature:
            return self.tangent(side, at, x) if curvature > 0 else self.secant(side, x)
        slope: float = side * self.derivative(at)
        intercept: float = self.support(side, slope, x) if isfinite(slope) else -INFINITY
        height: float = self.height(side, slope, at)
        if not intercept >= height - TOUCHING_TOL * (1 + fabs(height)):
            slope = self.hull_slope(side, at, x)
            intercept = self.support(side, slope, x) if isfinite(slope) else -INFINITY
        return Line(slope, intercept) if isfinite(intercept) else no_line()

    def height(self, side: cython.int, slope: float, x: float) -> float:
        """A lower bound on side * f(x) - slope * x."""
        values: Interval = self.image(point(x))
        if is_empty(values) or not isfinite(x):
            return -INFINITY
        return scale(values, side).lo - slope * x - slack(magnitude(values) + fabs(slope * x))

    def tangent(self, side: cython.int, at: float, x: Interval) -> Line:
        """The underestimator where side * f is convex on x."""
        # An LP cannot use a nearly vertical tangent, so step towards the middle until it is gentle enough.
        step: float = FIRST_TANGENT_STEP * min(x.hi - x.lo, 1 + fabs(at))
        if at - x.lo > x.hi - at:
            step = -step
        for _ in range(TANGENT_STEPS):
            if fabs(self.derivative(at)) < MAX_TANGENT_SLOPE or fabs(at) > 1:
                break
            at += step
            step *= TANGENT_STEP_GROWTH
        slope: float = side * self.derivative(at)
        intercept: float = self.height(side, slope, at)
        return Line(slope, intercept) if isfinite(slope) and isfinite(intercept) else no_line()

    def secant(self, side: cython.int, x: Interval) -> Line:
        """The underestimator where side * f is concave on x."""
        if not is_bounded(x):
            return no_line()
        slope: float = side * (self.value(x.hi) - self.value(x.lo)) / (x.hi - x.lo) if x.hi > x.lo else 0.0
        if not isfinite(slope):
            return no_line()
        return Line(slope, min(self.height(side, slope, x.lo), self.height(side, slope, x.hi)))

    def support(self, side: cython.int, slope: float, x: Interval) -> float:
        """A lower bound on side * f - slope * x over x, piece by piece."""
        least: float = INFINITY
        start: float = x.lo
        for _ in range(MAX_PIECES):
            piece: Interval = Interval(start, min(self.piece_end(start), x.hi))
            curvature: cython.int = side * self.piece_curvature(piece)
            if curvature > 0:
                least = min(least, self.convex_support(side, slope, piece))
            elif curvature < 0:
                least = min(least, self.height(side, slope, piece.lo), self.height(side, slope, piece.hi))
            else:
                steepest: float = magnitude(self.derivative_range(piece)) + fabs(slope)
                least = min(
                    least, self.height(side, slope, piece.lo) - SAFETY_FACTOR * steepest * (piece.hi - piece.lo)
                )
            if piece.hi >= x.hi or least == -INFINITY:
                return least
            start = piece.hi
        return -INFINITY

    def convex_support(self, side: cython.int, slope: float, piece: Interval) -> float:
        """Brackets the point of that slope; the tangent there bounds the function on the bracket."""
        at: float = clamp(0, piece)
        left: float = max(piece.lo, at - SUPPORT_REACH)
        right: float = min(piece.hi, at + SUPPORT_REACH)
        if side * self.derivative(left) >= slope:
            if left > piece.lo:
                return -INFINITY
            at = right = left
        elif side * self.derivative(right) <= slope:
            if right < piece.hi:
                return -INFINITY
            at = left = right
        for _ in range(SUPPORT_BISECTIONS):
            if right - left <= SUPPORT_TOL * min(piece.hi - piece.lo, 1 + fabs(at)):
                break
            at = 0.5 * (left + right)
            if side * self.derivative(at) < slope:
                left = at
            else:
                right = at
        errors: Interval = scale(self.derivative_range(point(at)), side)
        # Only a slope that leads down into the bracket, or that rounding leaves in doubt, costs anything.
        reach: Interval = Interval(left - at, right - at)
        if errors.lo <= slope <= errors.hi and is_bounded(piece):
            reach = Interval(piece.lo - at, piece.hi - at)
        loss: float = 0
        if reach.lo < 0:
            loss = max(loss, (slope - errors.hi) * reach.lo)
        if reach.hi > 0:
            loss = max(loss, (slope - errors.lo) * reach.hi)
        return self.height(side, slope, at) - SAFETY_FACTOR * loss

    def hull_slope(self, side: cython.int, at: float, x: Interval) -> float:
        """The slope at a point of the convex hull of samples on both sides of it."""
        finite_end: float = 0 if is_bounded(x) else min(fabs(x.lo), fabs(x.hi))
        reach: float = UNBOUNDED_HULL_REACH * (1 + fabs(at) + fabs(clamp(0, x)) + finite_end)
        lo: float = x.lo if x.lo > -INFINITY else at - reach
        hi: float = x.hi if x.hi < INFINITY else at + reach
        at = clamp(at, Interval(lo + HULL_INSET * (hi - lo), hi - HULL_INSET * (hi - lo)))
        right_values = cython.declare(cython.double[8])
        for j in range(HULL_SAMPLES):
            right_values[j] = side * self.value(at + (hi - at) * (j + 1) / HULL_SAMPLES)
        lowest: float = INFINITY
        best: float = NAN
        for i in range(HULL_SAMPLES):
            left: float = at - (at - lo) * (i + 1) / HULL_SAMPLES
            left_value: float = side * self.value(left)
            for j in range(HULL_SAMPLES):
                slope: float = (right_values[j] - left_value) / (at + (hi - at) * (j + 1) / HULL_SAMPLES - left)
                if left_value + slope * (at - left) < lowest:
                    lowest = left_value + slope * (at - left)
                    best = slope
        return best
