"""A whole expression in one variable as a single operator, so that it gets its true envelope."""

from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY
from cython.cimports.nlsolver.core.interval import (
    Doubles,
    Interval,
    Ints,
    Jet,
    Line,
    add,
    divide,
    hull,
    is_bounded,
    is_empty,
    meet,
    multiply,
    negate,
    point,
    scale,
    sign_of,
    square,
    whole,
)
from cython.cimports.nlsolver.operators.operator import Operator

MAX_SPLITS = 3000
MIN_PIECE_SHARE = 1e-8  # of the range: a narrower piece of doubtful curvature is left as a sliver
MAX_PIECES = 100


@cython.cclass
class Curve:
    """The variable itself. Subclasses build on it, enclosing derivatives up to `order` by the chain rule."""

    @cython.cfunc
    def jet(self, x: Interval, order: cython.int) -> Jet:
        return Jet(x, point(1), point(0))


@cython.cclass
class Combination(Curve):
    """A constant plus a weighted sum of curves."""

    parts: list
    weights: Doubles
    constant: float

    def __init__(self, parts: Sequence[Curve], weights: Sequence[float], constant: float) -> None:
        self.parts = list(parts)
        self.weights = np.array(weights, dtype=float)
        self.constant = constant

    @cython.cfunc
    def jet(self, x: Interval, order: cython.int) -> Jet:
        total: Jet = Jet(point(self.constant), point(0), point(0))
        for k in range(len(self.parts)):
            part: Jet = cython.cast(Curve, self.parts[k]).jet(x, order)
            total.value = add(total.value, scale(part.value, self.weights[k]))
            total.slope = add(total.slope, scale(part.slope, self.weights[k]))
            total.bend = add(total.bend, scale(part.bend, self.weights[k]))
        return total


@cython.cclass
class Times(Curve):
    """The product of two curves."""

    left: Curve
    right: Curve

    def __init__(self, left: Curve, right: Curve) -> None:
        self.left = left
        self.right = right

    @cython.cfunc
    def jet(self, x: Interval, order: cython.int) -> Jet:
        f: Jet = self.left.jet(x, order)
        g: Jet = self.right.jet(x, order)
        bend: Interval = add(multiply(f.bend, g.value), multiply(f.value, g.bend))
        return Jet(
            multiply(f.value, g.value),
            add(multiply(f.slope, g.value), multiply(f.value, g.slope)),
            add(bend, scale(multiply(f.slope, g.slope), 2)),
        )


@cython.cclass
class Chain(Curve):
    """An operator applied to a curve."""

    outer: Operator
    inner: Curve

    def __init__(self, outer: Operator, inner: Curve) -> None:
        self.outer = outer
        self.inner = inner

    @cython.cfunc
    def jet(self, x: Interval, order: cython.int) -> Jet:
        g: Jet = self.inner.jet(x, order)
        found: Jet = Jet(whole(), whole(), whole())
        if g.value.lo < self.outer.domain.lo or g.value.hi > self.outer.domain.hi:
            return found
        value: Interval = self.outer.image(g.value)
        if is_empty(value) or not is_bounded(value):
            return found
        found.value = value
        if order > 0:
            slope: Interval = self.outer.derivative_range(g.value)
            found.slope = multiply(slope, g.slope)
            if order > 1:
                found.bend = add(
                    multiply(self.outer.second_derivative_range(g.value), square(g.slope)), multiply(slope, g.bend)
                )
        return found


@cython.cclass
class Composite(Operator):
    """A curve on a bounded range, split once into pieces of proven curvature with slivers of doubt between them."""

    curve: Curve
    ends: Doubles
    curvatures: Ints
    is_usable = cython.declare(cython.bint, visibility="readonly")

    def __init__(self, curve: Curve, lower: float, upper: float) -> None:
        super().__init__((0, 0), domain=(lower, upper))
        self.curve = curve
        ends: list[float] = []
        curvatures: list[int] = []
        pending = [upper]
        piece: Interval = Interval(lower, lower)
        for _ in range(MAX_SPLITS):
            piece.hi = pending[len(pending) - 1]
            jet: Jet = curve.jet(piece, 2)
            curvature: cython.int = sign_of(jet.bend) if is_bounded(jet.value) else 0
            if not curvature and piece.hi - piece.lo > MIN_PIECE_SHARE * (upper - lower):
                pending.append(0.5 * (piece.lo + piece.hi))
                continue
            if not curvature and not is_bounded(jet.slope):
                return
            if not curvatures or curvatures[len(ends) - 1] != curvature:
                ends.append(0.0)
                curvatures.append(curvature)
            piece.lo = ends[len(ends) - 1] = pending.pop()
            if not pending:
                self.ends = np.array(ends)
                self.curvatures = np.array(curvatures, dtype=np.intc)
                self.is_usable = len(ends) < MAX_PIECES
                return

    @cython.ccall
    def value(self, x: float) -> float:
        found: Interval = self.curve.jet(point(x), 0).value
        return 0.5 * (found.lo + found.hi)

    @cython.ccall
    def derivative(self, x: float) -> float:
        found: Interval = self.curve.jet(point(x), 1).slope
        return 0.5 * (found.lo + found.hi)

    @cython.cfunc
    def _piece(self, start: float) -> cython.int:
        k: cython.int = 0
        while k < self.ends.shape[0] - 1 and self.ends[k] <= start:
            k += 1
        return k

    @cython.cfunc
    def piece_end(self, start: float) -> float:
        k: cython.int = self._piece(start)
        return self.ends[k] if k < self.ends.shape[0] - 1 else INFINITY

    @cython.cfunc
    def piece_curvature(self, piece: Interval) -> cython.int:
        return self.curvatures[self._piece(piece.lo)]

    @cython.ccall
    def derivative_range(self, x: Interval) -> Interval:
        x = meet(x, self.domain)
        found: Interval = self.curve.jet(point(x.lo), 1).slope
        while x.lo < x.hi:
            piece: Interval = Interval(x.lo, min(self.piece_end(x.lo), x.hi))
            found = hull(found, self.curve.jet(point(piece.hi) if self.piece_curvature(piece) else piece, 1).slope)
            x.lo = piece.hi
        return found

    @cython.ccall
    def image(self, x: Interval) -> Interval:
        x = meet(x, self.domain)
        if x.lo >= x.hi:
            return x if is_empty(x) else self.curve.jet(x, 0).value
        if sign_of(self.derivative_range(x)):
            return hull(self.image(point(x.lo)), self.image(point(x.hi)))
        return Interval(self.support(1, 0, x), -self.support(-1, 0, x))

    @cython.ccall
    def preimage(self, y: Interval, x: Interval) -> Interval:
        """One interval Newton step from each end."""
        x = meet(x, self.domain)
        slopes: Interval = self.derivative_range(x)
        for from_upper in range(2):
            if is_empty(x):
                break
            end: float = x.hi if from_upper else x.lo
            rise: Interval = add(y, negate(self.image(point(end))))
            if not (rise.lo <= 0 <= rise.hi):
                step: Interval = divide(rise, slopes, add(x, point(-end)))
                x = step if is_empty(step) else meet(x, add(point(end), step))
        return x

    @cython.cfunc
    def tangent(self, side: cython.int, at: float, x: Interval) -> Line:
        line: Line = Operator.tangent(self, side, at, x)
        slopes: Interval = self.derivative_range(point(at))  # cancellation can make this much wider than one rounding
        if is_bounded(slopes):
            line.intercept -= (slopes.hi - slopes.lo) * (x.hi - x.lo)
        return line
