"""Takes an outer operation off a row where its sides can absorb it: a monotone function, or a denominator."""

import math

from nlsolver.expressions.algebra import Algebra
from nlsolver.handlers.handler import Row
from nlsolver.operators.table import OPERATORS, operator_for

MAX_DEPTH = 10
MIN_DENOMINATOR = 1e-3  # multiplying by less would shrink a violation below the feasibility tolerance
MIN_SLOPE = 1e-5  # inverting a flatter row would magnify the rounding in its side beyond the feasibility tolerance
LOG_ERROR = 1e-15  # of `math.log`, relative to 1 plus its size


def unwrapped(algebra: Algebra, row: Row) -> Row:
    """An equivalent constraint, given that the functions' domains are kept elsewhere."""
    if row.is_objective:
        return row
    for _ in range(MAX_DEPTH):
        row = _without_common_denominator(algebra, row)
        terms, constant = algebra.terms(row.body)
        if len(terms) != 1:
            break
        ((term, weight),) = terms.items()
        lower, upper = sorted(((row.lower - constant) / weight, (row.upper - constant) / weight))
        inner = _argument_row(algebra, term, weight, lower, upper) or _logarithm_row(algebra, term, lower, upper)
        if inner is None:
            break
        row = inner
    return row


def in_standard_form(algebra: Algebra, row: Row) -> Row:
    """Writes an inequality as g(x) <= 0, which spares later handlers the other cases."""
    if row.is_objective or not row.side:
        return row
    constant = -row.upper if row.side > 0 else row.lower
    return Row(algebra.sum([(row.body, row.side)], constant), -math.inf, 0.0)


def _without_common_denominator(algebra: Algebra, row: Row) -> Row:
    """Multiplies the row by a positive factor that divides all its terms, which takes one quotient out of each."""
    terms, constant = algebra.terms(row.body)
    factors = [algebra.factors(term) for term in terms]
    if not (row.lower == row.upper or row.side) or max(map(len, factors), default=0) < 2:
        return row
    for base in factors[0]:
        if all(one.get(base) == -1 for one in factors) and algebra.lowest(base) >= MIN_DENOMINATOR:
            rhs = row.upper if math.isfinite(row.upper) else row.lower
            parts = [(algebra.multiply(term, base), weight) for term, weight in terms.items()]
            return Row(algebra.sum([*parts, (base, constant - rhs)]), row.lower - rhs, row.upper - rhs)
    return row


def _argument_row(algebra: Algebra, term: int, weight: float, lower: float, upper: float) -> Row | None:
    """For lower <= f(a) <= upper with a monotone f, the range of a. The row had f(a) times the weight."""
    node = algebra.graph[term]
    if len(node.args) != 1 or not (node.op == "monomial" or node.op in OPERATORS):
        return None
    if lower == upper:  # outward rounding would make an equation a sliver, and presolve has seen to the rest
        return None
    operator = operator_for("power", node.weights[0]) if node.weights else operator_for(node.op, node.value)
    arguments = {"lo": 0.0 if algebra.lowest(node.args[0]) >= 0 else -math.inf, "hi": math.inf}
    slopes = operator.derivative_range(arguments)
    found = operator.preimage({"lo": lower, "hi": upper}, arguments)
    if slopes["lo"] < 0 < slopes["hi"] or not operator.is_continuous(arguments) or not found["lo"] < found["hi"]:
        return None
    ends = [end for name, end in found.items() if end != arguments[name] and end != 0]
    if any(0 < abs(weight * operator.derivative(end)) < MIN_SLOPE for end in ends):
        return None
    return Row(node.args[0], found["lo"] if found["lo"] > arguments["lo"] else -math.inf, found["hi"])


def _logarithm_row(algebra: Algebra, term: int, lower: float, upper: float) -> Row | None:
    """The logarithm of a product of powers that is bounded on the side where that is convex."""
    factors = algebra.factors(term)
    if len(factors) < 3 or any(algebra.lowest(base) <= 0 for base in factors):
        return None
    if min(factors.values()) > 0 and lower > 0 and upper == math.inf:
        lower = math.log(lower) - LOG_ERROR * (1 + abs(math.log(lower)))
    elif max(factors.values()) < 0 < upper < math.inf and lower <= 0:
        lower = -math.inf
        upper = math.log(upper) + LOG_ERROR * (1 + abs(math.log(upper)))
    else:
        return None
    logarithms = [(algebra.function("log", base), exponent) for base, exponent in factors.items()]
    return Row(algebra.sum(logarithms), lower, upper)
