"""A function of one argument on a range, as f(centre + d) = value + slope d + half_bend d^2 + remainder."""

import cython
from cython.cimports.libc.math import INFINITY, fabs, isfinite
from cython.cimports.nlsolver.core.interval import (
    Interval,
    add,
    hull,
    is_bounded,
    is_empty,
    magnitude,
    meet,
    multiply,
    negate,
    point,
    scale,
    slack,
    square,
    up,
    whole,
)
from cython.cimports.nlsolver.operators.limits import TINY
from cython.cimports.nlsolver.operators.operator import Operator
from cython.cimports.nlsolver.reduced_space.expansions import Expansion

CHEBYSHEV_NODE = cython.declare(cython.double, 0.75**0.5)
MIN_RELATIVE_REACH = cython.declare(cython.double, 1e-7)  # on a narrower range, rounding displaces the nodes too much
INTERPOLATION_MARGIN = cython.declare(cython.double, 1.0001)  # covers what it displaces them otherwise
ROUNDING_GROWTH = cython.declare(cython.double, 10)  # covers Lebesgue's constant, 5/3, for each of several roundings


def middle(x: Interval) -> float:
    return 0.5 * x.lo + 0.5 * x.hi


def radius(x: Interval, centre: float) -> float:
    return up(max(x.hi - centre, centre - x.lo))


def interpolate(operator: Operator, x: Interval, centre: float) -> Expansion:
    """By interpolation at Chebyshev's nodes, whose error is a quarter of Taylor's. f'''' must keep its sign on x.

    The error is the node polynomial, which is largest at the ends, times a divided difference, which is then monotone.
    """
    reach: float = radius(x, centre)
    step: float = CHEBYSHEV_NODE * reach
    value: float = operator.value(centre)
    right: float = operator.value(centre + step)
    left: float = operator.value(centre - step)
    slope: float = (right - left) / (2 * step)
    half_bend: float = (right + left - 2 * value) / (2 * step * step)
    at_upper: float = operator.value(x.hi)
    at_lower: float = operator.value(x.lo)
    even_part: float = value + half_bend * reach * reach
    error: float = max(fabs(at_upper - even_part - slope * reach), fabs(at_lower - even_part + slope * reach))
    # The rounding of a node moves its value by the slope there, which the chords from the ends bound.
    steepest: float = (fabs(at_upper - right) + fabs(at_lower - left)) / (reach - step)
    size: float = fabs(value) + fabs(at_upper) + fabs(at_lower) + steepest * magnitude(x)
    error = INTERPOLATION_MARGIN * error + ROUNDING_GROWTH * slack(size) + TINY
    if not isfinite(error + half_bend) or reach < MIN_RELATIVE_REACH * magnitude(x):
        return expand(operator, x, centre)
    return Expansion(value, slope, half_bend, Interval(-error, error))


def expand(operator: Operator, x: Interval, centre: float) -> Expansion:
    """By Taylor's polynomial, for any operator."""
    values: Interval = operator.image(point(centre))
    slopes: Interval = operator.derivative_range(point(centre))
    found: Expansion = Expansion(middle(values), middle(slopes), 0.5 * operator.second_derivative(centre), whole())
    if is_empty(values) or not isfinite(found.value + found.slope) or not operator.is_continuous(x):
        return found
    reach: float = radius(x, centre)
    if isfinite(found.half_bend):
        left: Interval = _half_remainder(operator, found, centre, x.lo)
        right: Interval = _half_remainder(operator, found, centre, x.hi)
        doubt: float = 2 * (radius(values, found.value) + radius(slopes, found.slope) * reach)
        found.remainder = add(hull(left, right), Interval(-doubt, doubt))
        if magnitude(found.remainder) < fabs(found.half_bend) * reach * reach:
            return found
    # The mean value form does better on a wide range, and needs no second derivative.
    slopes = operator.derivative_range(x)
    error: float = radius(slopes, middle(slopes)) * reach + radius(values, found.value)
    if error < INFINITY and not 2 * error > found.remainder.hi - found.remainder.lo:
        return Expansion(found.value, middle(slopes), 0, Interval(-up(error), up(error)))
    return found


@cython.cfunc
def _half_remainder(operator: Operator, expansion: Expansion, centre: float, end: float) -> Interval:
    """Encloses R(d) = f(centre + d) - polynomial(d) between the centre and one end, without a third derivative.

    R and R' are 0 at the centre. If R'' >= -a, then R + a d^2 / 2 is convex and grows with |d|, so R lies between
    -a d^2 / 2 and R(end) + a d^2 / 2. Likewise if R'' <= b. Where f'' is monotone, a or b is 0, and that is exact.
    """
    step: Interval = add(point(end), point(-centre))
    polynomial: Interval = add(scale(step, expansion.slope), scale(square(step), expansion.half_bend))
    at_end: Interval = add(add(operator.image(point(end)), point(-expansion.value)), negate(polynomial))
    bends: Interval = operator.second_derivative_range(Interval(min(centre, end), max(centre, end)))
    bends = hull(point(0), add(scale(bends, 0.5), point(-expansion.half_bend)))
    change: Interval = multiply(bends, square(step))  # from -a d^2 / 2 to b d^2 / 2
    if is_empty(at_end) or not is_bounded(at_end):
        return change
    return hull(point(0), meet(change, add(at_end, negate(change))))
