"""x log(x / s) for x, s >= 0, and 0 where x is 0: convex, homogeneous, and falling in s."""

import cython
from cython.cimports.libc.math import INFINITY, M_E, fabs, isfinite, log
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Interval, clamp, slack
from cython.cimports.nlsolver.operators.limits import TINY
from cython.cimports.nlsolver.operators.term import Term

MAX_RATIO = cython.declare(cython.double, 1e8)  # of x to s or of s to x, where a tangent is taken
PRESOLVE_ROUNDING = cython.declare(cython.double, 1e-12)  # what may be left of x where s is 0
MIN_TOTAL = cython.declare(cython.double, 1e-30)  # stands for an s of 0, so that an LP's noise in x has a small value


@cython.cfunc
def _value(x: float, s: float) -> float:
    return x * (log(x) - log(s)) if x > 0 else 0.0


@cython.cfunc
def _error(x: float, s: float) -> float:
    return slack(x * (1 + fabs(log(x)) + fabs(log(s)))) if x > 0 else 0.0


@cython.cclass
class RelativeEntropy(Term):
    """Only the convex side is relaxed, so a handler may use the term only where the model pushes it down."""

    def __init__(self, result: int, amount: int, total: int) -> None:
        super().__init__(result, [amount, total])

    @cython.ccall
    def value(self, at: Doubles) -> float:
        s: float = at[self.columns[1]]
        return _value(at[self.columns[0]], s if s > 0 else MIN_TOTAL)

    @cython.ccall
    def propagate(self, box: Box) -> cython.bint:
        for position in range(2):
            if not box.tighten(self.columns[position], Interval(0, INFINITY)):
                return False
        if box.hi[self.columns[1]] <= 0 and not box.tighten(self.columns[0], Interval(0, PRESOLVE_ROUNDING)):
            return False
        x: Interval = box.get(self.columns[0])
        s: Interval = box.get(self.columns[1])
        values: Interval = Interval(-INFINITY, INFINITY)
        if s.hi < INFINITY:
            total: float = max(s.hi, MIN_TOTAL)
            lowest_at: float = clamp(total / M_E, x)
            values.lo = _value(lowest_at, total) - _error(lowest_at, total)
        if x.hi < INFINITY and (s.lo > TINY or x.hi <= 0):
            values.hi = max(_value(x.lo, s.lo) + _error(x.lo, s.lo), _value(x.hi, s.lo) + _error(x.hi, s.lo))
        return box.tighten(self.result, values)

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        return side > 0

    @cython.ccall
    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        return -1 if position else 0

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        """The tangent plane along the ray x = r s is x (1 + log r) - r s."""
        ratio: float = max(at[self.columns[0]], TINY) / max(at[self.columns[1]], TINY)
        ratio = clamp(ratio, Interval(1 / MAX_RATIO, MAX_RATIO))
        self.weights[0] = 1 + log(ratio) - slack(1 + fabs(log(ratio)))
        self.weights[1] = -ratio
        self.weights[2] = -1
        self.limit = 0
        return side > 0 and isfinite(ratio)
