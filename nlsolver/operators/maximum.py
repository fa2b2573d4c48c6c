"""max(x, y). A minimum is the negated maximum of the negated arguments."""

import cython
from cython.cimports.libc.math import INFINITY, isfinite
from cython.cimports.nlsolver.core.box import Box, loosen
from cython.cimports.nlsolver.core.interval import Doubles, Interval, add, magnitude, negate, slack
from cython.cimports.nlsolver.operators.term import Term


@cython.cclass
class Maximum(Term):
    def __init__(self, result: int, left: int, right: int) -> None:
        super().__init__(result, [left, right], estimator_count=2)

    @cython.ccall
    def value(self, at: Doubles) -> float:
        return max(at[self.columns[0]], at[self.columns[1]])

    @cython.ccall
    def propagate(self, box: Box) -> cython.bint:
        x: Interval = box.get(self.columns[0])
        y: Interval = box.get(self.columns[1])
        if not box.tighten(self.result, Interval(max(x.lo, y.lo), max(x.hi, y.hi))):
            return False
        z: Interval = box.get(self.result)
        # An argument must reach the maximum where the other one cannot.
        least_x: float = z.lo if y.hi < loosen(z).lo else -INFINITY
        least_y: float = z.lo if x.hi < loosen(z).lo else -INFINITY
        if not box.tighten(self.columns[0], Interval(least_x, z.hi)):
            return False
        return box.tighten(self.columns[1], Interval(least_y, z.hi))

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        return side > 0

    @cython.ccall
    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        return 1

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        self.weights[2] = -side
        self.limit = 0
        if side > 0:
            self.weights[0] = 1 - variant
            self.weights[1] = variant
            return True
        x: Interval = box.get(self.columns[variant])
        y: Interval = box.get(self.columns[1 - variant])
        lead: Interval = add(x, negate(y))
        if lead.lo >= 0:
            self.weights[variant] = -1
            self.weights[1 - variant] = 0
            return True
        if lead.hi <= 0:
            return False
        # The two upper facets over the box: planes through (lo, lo) or (hi, hi) and the two mixed corners.
        x = box.get(self.columns[0])
        y = box.get(self.columns[1])
        a: float = x.hi if variant else x.lo
        b: float = y.hi if variant else y.lo
        along_x: float = (max(x.hi, b) - max(x.lo, b)) / (x.hi - x.lo) if x.hi > x.lo else 0.0
        along_y: float = (max(a, y.hi) - max(a, y.lo)) / (y.hi - y.lo) if y.hi > y.lo else 0.0
        self.weights[0] = -along_x
        self.weights[1] = -along_y
        self.limit = max(a, b) - along_x * a - along_y * b + 4 * slack(magnitude(x) + magnitude(y))
        return isfinite(self.limit)
