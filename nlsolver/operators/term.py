"""A term defines an auxiliary variable: result = f(args). This is all that FBBT, cuts and branching see of f."""

from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import NAN, fabs, floor, isfinite, isinf
from cython.cimports.nlsolver.core.box import Box, loosen
from cython.cimports.nlsolver.core.interval import (
    Doubles,
    Interval,
    Ints,
    Line,
    clamp,
    is_empty,
    magnitude,
    sign_of,
    slack,
)
from cython.cimports.nlsolver.operators.operator import Operator

POLE_PROBE = cython.declare(cython.double, 0.01)  # this far from a pole at an integer, the function is finite again
POLE_SIZE = cython.declare(cython.double, 1e10)  # values beyond this suggest a pole
PRESOLVE_ROUNDING = cython.declare(cython.double, 1e-12)  # how far presolve may have moved an argument
NEAR_MISS = cython.declare(cython.double, 1e-10)  # likewise for a value, relative to its size
FLAT_MISS = cython.declare(cython.double, 1e-8)  # relative: what cancellation among a row's large terms may leave
MIN_BRANCH_DISTANCE = cython.declare(cython.double, 1e-4)  # between separate branches of solutions
MAX_CHORD_ARGUMENT = cython.declare(cython.double, 1e4)  # further out, a chord's slope has too few digits
ARENA_SIZE = cython.declare(cython.int, 1024)


@cython.cclass
class _Arena:
    """Hands out slices of large arrays. Arrays of its own would triple a term's memory and the time to make it."""

    columns: Ints
    weights: Doubles
    used: cython.int
    size: cython.int

    @cython.cfunc
    @cython.exceptval(-1)
    def take(self, count: cython.int) -> cython.int:
        """Where a slice of that length starts. A full array lives on as long as any of its slices."""
        if self.used + count > self.size:
            size: cython.int = max(count, ARENA_SIZE)
            self.columns = np.zeros(size, dtype=np.intc)
            self.weights = np.zeros(size)
            self.size = size
            self.used = 0
        self.used += count
        return self.used - count


ARENA = cython.declare(_Arena, _Arena())


@cython.cclass
class Term:
    """A `side` of +1 stands for result >= f(args), and -1 for result <= f(args)."""

    def __init__(self, result: int, args: Sequence[int], estimator_count: int = 1) -> None:
        """`estimator_count` is the number of variants that `estimate` offers for one side."""
        self.result = result
        self.args = tuple(args)
        self.arity = len(args)
        self.estimator_count = estimator_count
        start: cython.int = ARENA.take(self.arity + 1)
        self.columns = ARENA.columns[start : start + self.arity + 1]
        self.weights = ARENA.weights[start : start + self.arity + 1]
        for position in range(self.arity):
            self.columns[position] = self.args[position]
        self.columns[self.arity] = result

    def value(self, at: Doubles) -> float:
        """f at a point of all columns; NaN or infinite where it is undefined."""
        return NAN

    def propagate(self, box: Box) -> cython.bint:
        """Tightens the result from the arguments and back. False if the box holds no solution."""
        return True

    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        """Whether cuts alone enforce this side wherever the integers are integral."""
        return False

    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        """+1 or -1 if f rises or falls with that argument and is defined on all of the box, else 0."""
        return 0

    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        """Sets weights . (args, result) <= limit, valid on the box and tight near the point. False if there is none."""
        return False


@cython.cfunc
def _is_pole(operator: Operator, x: float) -> cython.bint:
    if not isinf(operator.value(x)):
        return False
    return isfinite(operator.value(x - POLE_PROBE)) or isfinite(operator.value(x + POLE_PROBE))


@cython.cfunc
def _is_near_miss(operator: Operator, x: Interval, found: Interval, y: Interval) -> cython.bint:
    """Whether a separate branch of solutions, at an end of x, is lost by no more than rounding in presolve."""
    for at_upper in range(2):
        end: float = x.hi if at_upper else x.lo
        if fabs(end - clamp(end, found)) > MIN_BRANCH_DISTANCE:
            value: float = operator.value(end)
            if fabs(value - clamp(value, y)) < NEAR_MISS * (1 + fabs(value)) and not sign_of(
                operator.derivative_range(x)
            ):
                return True
    return False


@cython.cfunc
def _is_flat_miss(operator: Operator, x: Interval, found: Interval, y: Interval) -> cython.bint:
    """Whether an end of x is lost by a rounding of its value that a flat spot magnifies, as for cos x <= 1 - 1e-9."""
    for at_upper in range(2):
        end: float = x.hi if at_upper else x.lo
        if isfinite(end) and not loosen(found).lo <= end <= loosen(found).hi:
            value: float = operator.value(end)
            if fabs(value - clamp(value, y)) < FLAT_MISS * fabs(value):
                return True
    return False


@cython.cclass
class Unary(Term):
    """An operator applied to one column."""

    def __init__(self, result: int, argument: int, operator: Operator) -> None:
        Term.__init__(self, result, (argument,))
        self.operator = operator

    def value(self, at: Doubles) -> float:
        return self.operator.value(at[self.columns[0]])

    def propagate(self, box: Box) -> cython.bint:
        x: Interval = box.get(self.columns[0])
        y: Interval = self.operator.image(x)
        if box.is_integer_valued[self.columns[0]] and (is_empty(y) or magnitude(y) > POLE_SIZE):
            if _is_pole(self.operator, x.lo):
                x.lo += 1
            if _is_pole(self.operator, x.hi):
                x.hi -= 1
            if is_empty(x):
                return False
            y = self.operator.image(x)
        if is_empty(y):  # rounding in presolve can leave an argument a hair outside the domain
            return x.hi != 0 and not is_empty(
                self.operator.image(Interval(x.lo - PRESOLVE_ROUNDING, x.hi + PRESOLVE_ROUNDING))
            )
        if not box.tighten(self.result, y):
            return False
        y = box.get(self.result)
        found: Interval = self.operator.preimage(y, x)
        if is_empty(found) or _is_near_miss(self.operator, x, found, y) or _is_flat_miss(self.operator, x, found, y):
            found = self.operator.preimage(loosen(y), x)
        return box.tighten(self.columns[0], found)

    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        x: Interval = box.get(self.columns[0])
        return side * self.operator.curvature(x) > 0 or (box.is_integer_valued[self.columns[0]] and x.hi - x.lo <= 1)

    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        return sign_of(self.operator.derivative_range(box.get(self.columns[0])))

    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        x: Interval = box.get(self.columns[0])
        line: Line = self.operator.estimate(side, at[self.columns[0]], x)
        if box.is_integer_valued[self.columns[0]] and x.hi - x.lo > 0 and side * self.operator.curvature(x) > 0:
            # Between integers the function may be replaced by its chord, which is higher than any tangent.
            left: float = clamp(floor(at[self.columns[0]]), Interval(x.lo, x.hi - 1))
            first: float = side * self.operator.value(left)
            slope: float = side * self.operator.value(left + 1) - first
            if isfinite(slope) and abs(left) < MAX_CHORD_ARGUMENT:
                size: float = (abs(first) + abs(slope)) * (1 + min(x.hi - x.lo, MAX_CHORD_ARGUMENT)) + abs(slope * left)
                line = Line(slope, first - slope * left - 10 * slack(size))
        self.weights[0] = line.slope
        self.weights[1] = -side
        self.limit = -line.intercept
        return isfinite(line.intercept)
