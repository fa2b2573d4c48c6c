"""The bilinear term x * y with McCormick's envelopes, and the fractional term x / y."""

import cython
from cython.cimports.libc.math import fabs, isfinite, sqrt
from cython.cimports.nlsolver.core.box import Box, loosen
from cython.cimports.nlsolver.core.interval import (
    Doubles,
    Interval,
    clamp,
    divide,
    is_bounded,
    is_empty,
    multiply,
    sign_of,
    slack,
)
from cython.cimports.nlsolver.operators.limits import HUGE
from cython.cimports.nlsolver.operators.term import Term

NEAR_ZERO = cython.declare(cython.double, 1e-9)  # a product this small may be 0, and then says nothing of a factor
PRESOLVE_ROUNDING = cython.declare(cython.double, 1e-10)  # relative


@cython.cfunc
def _tighten_factor(box: Box, factor: cython.int, other: cython.int, product: cython.int) -> cython.bint:
    """The backward step of FBBT: factor = product / other."""
    y: Interval = box.get(other)
    z: Interval = box.get(product)
    if y.lo <= 0 <= y.hi and z.lo <= NEAR_ZERO and z.hi >= -NEAR_ZERO:
        return True
    if y.lo < 0 < y.hi:  # rounding in presolve must not cost one of the two branches
        z = Interval(z.lo - PRESOLVE_ROUNDING * fabs(z.lo), z.hi + PRESOLVE_ROUNDING * fabs(z.hi))
    found: Interval = divide(z, y, box.get(factor))
    if is_empty(found):
        z = loosen(z)
        return (y.lo <= 0 <= y.hi and z.lo <= 0 <= z.hi) or box.tighten(factor, divide(z, y, loosen(box.get(factor))))
    return box.tighten(factor, found)


@cython.cfunc
def _mccormick(term: Term, side: cython.int, variant: cython.int, first: cython.int, box: Box) -> cython.bint:
    """side * (x - a)(y - b) >= 0 at a corner (a, b). x is the term's column `first`, y is 1, x * y the third."""
    x: Interval = box.get(term.columns[first])
    y: Interval = box.get(term.columns[1])
    a: float = x.hi if variant else x.lo
    b: float = y.hi if variant == (side > 0) else y.lo
    term.weights[first] = side * b
    term.weights[1] = side * a
    term.weights[2 - first] = -side
    term.limit = side * a * b + slack(fabs(a * b))
    return isfinite(a) and isfinite(b)


@cython.cfunc
def _is_two_valued(box: Box, column: cython.int) -> cython.bint:
    """Whether the column can only lie at its bounds, where McCormick's envelopes are exact."""
    return box.hi[column] - box.lo[column] <= (1 if box.is_integer_valued[column] else 0)


@cython.cclass
class Product(Term):
    def __init__(self, result: int, left: int, right: int) -> None:
        super().__init__(result, [left, right], estimator_count=2)

    @cython.ccall
    def value(self, at: Doubles) -> float:
        return at[self.columns[0]] * at[self.columns[1]]

    @cython.ccall
    def propagate(self, box: Box) -> cython.bint:
        x = self.columns[0]
        y = self.columns[1]
        return (
            box.tighten(self.result, multiply(box.get(x), box.get(y)))
            and _tighten_factor(box, x, y, self.result)
            and _tighten_factor(box, y, x, self.result)
        )

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        x = self.columns[0]
        y = self.columns[1]
        return (_is_two_valued(box, x) and is_bounded(box.get(y))) or (
            _is_two_valued(box, y) and is_bounded(box.get(x))
        )

    @cython.ccall
    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        return sign_of(box.get(self.columns[1 - position]))

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        return _mccormick(self, side, variant, 0, box)


@cython.cclass
class Quotient(Term):
    def __init__(self, result: int, numerator: int, denominator: int) -> None:
        super().__init__(result, [numerator, denominator], estimator_count=5)

    @cython.ccall
    def value(self, at: Doubles) -> float:
        return at[self.columns[0]] / at[self.columns[1]]

    @cython.ccall
    def propagate(self, box: Box) -> cython.bint:
        x = self.columns[0]
        y = self.columns[1]
        return (
            box.tighten(self.result, divide(box.get(x), box.get(y), loosen(box.get(self.result))))
            and box.tighten(x, multiply(box.get(self.result), box.get(y)))
            and _tighten_factor(box, y, self.result, x)
        )

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        y: Interval = box.get(self.columns[1])
        return y.lo > 0 and side > 0 and box.lo[self.columns[0]] >= 0 and _is_two_valued(box, self.columns[0])

    @cython.ccall
    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        sign: cython.int = sign_of(box.get(self.columns[1]))
        return sign if position == 0 else -sign * sign * sign_of(box.get(self.columns[0]))

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        x: Interval = box.get(self.columns[0])
        y: Interval = box.get(self.columns[1])
        if variant < 2:  # numerator = result * denominator
            return _mccormick(self, side if y.hi <= 0 else -side, variant, 2, box)
        if side < 0 or x.lo < 0 or y.lo <= 0:
            return variant < 4 and not sign_of(y) and _mccormick(self, side, variant - 2, 2, box)
        at_x: float = clamp(at[self.columns[0]], x)
        at_y: float = clamp(at[self.columns[1]], y)
        self.weights[2] = -1
        if variant < 4:
            # McCormick's bound on x * (1 / y) at a corner, with the tangent of 1 / y.
            a: float = x.lo if variant == 2 else x.hi
            b: float = y.hi if variant == 2 else y.lo
            self.weights[0] = 1 / b
            self.weights[1] = -a / (at_y * at_y)
            self.limit = a / b - 2 * a / at_y + 4 * slack(a / b + a / at_y + at_x / b)
            return 0 < a < HUGE
        # Zamora and Grossmann: x / y >= s^2 / y, where s = (x + sqrt(lo hi)) / (sqrt(lo) + sqrt(hi)) <= sqrt(x).
        mean: float = sqrt(x.lo * x.hi)
        total: float = sqrt(x.lo) + sqrt(x.hi)
        ratio: float = (at_x + mean) / (total * at_y)
        self.weights[0] = 2 * ratio / total
        self.weights[1] = -ratio * ratio
        self.limit = -2 * ratio * mean / total + 10 * slack(ratio * total)
        return isfinite(self.limit) and isfinite(ratio)
