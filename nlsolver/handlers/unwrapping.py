"""Takes an outer operation off a row where its sides can absorb it: a monotone function, or a denominator."""

import math

from nlsolver.expressions.algebra import Algebra
from nlsolver.operators.table import OPERATORS, operator_for

DEEPEST = 10


def unwrapped(algebra: Algebra, at: int, lower: float, upper: float) -> tuple[int, float, float]:
    """An equivalent row, given that the functions' domains are kept elsewhere."""
    for _ in range(DEEPEST):
        at, lower, upper = _without_common_denominator(algebra, at, lower, upper)
        terms, constant = algebra.terms(at)
        if len(terms) != 1:
            break
        ((term, weight),) = terms.items()
        least, most = sorted(((lower - constant) / weight, (upper - constant) / weight))
        inner = _argument_row(algebra, term, least, most) or _logarithm_row(algebra, term, least, most)
        if inner is None:
            break
        at, lower, upper = inner
    return at, lower, upper


def _without_common_denominator(algebra: Algebra, at: int, lower: float, upper: float) -> tuple[int, float, float]:
    """Multiplies the row by a positive factor that divides all its terms, which takes one quotient out of each."""
    terms, constant = algebra.terms(at)
    factors = [algebra.factors(term) for term in terms]
    if not (lower == upper or math.isfinite(lower) != math.isfinite(upper)) or max(map(len, factors), default=0) < 2:
        return at, lower, upper
    for base in factors[0]:
        if all(one.get(base) == -1 for one in factors) and algebra.lowest(base) >= 1e-3:
            side = upper if math.isfinite(upper) else lower
            parts = [(algebra.multiply(term, base), weight) for term, weight in terms.items()]
            return algebra.sum([*parts, (base, constant - side)]), lower - side, upper - side
    return at, lower, upper


def _argument_row(algebra: Algebra, term: int, lower: float, upper: float) -> tuple[int, float, float] | None:
    node = algebra.graph.nodes[term]
    if len(node.args) != 1 or not (node.op == "monomial" or node.op in OPERATORS):
        return None
    operator = operator_for("power", node.weights[0]) if node.weights else operator_for(node.op, node.value)
    lowest = algebra.lowest(node.args[0])
    arguments = {"lo": 0.0 if lowest >= 0 else -math.inf, "hi": math.inf}
    slopes, found = operator.slopes(arguments), operator.preimage({"lo": lower, "hi": upper}, arguments)
    if slopes["lo"] < 0 < slopes["hi"] or not operator.is_continuous(arguments) or not found["lo"] < found["hi"]:
        return None
    if lower == upper:  # outward rounding would make an equation a sliver, and presolve has seen to the rest
        return None
    return node.args[0], found["lo"] if found["lo"] > arguments["lo"] else -math.inf, found["hi"]


def _logarithm_row(algebra: Algebra, term: int, lower: float, upper: float) -> tuple[int, float, float] | None:
    """A product of powers that is bounded on the side where its logarithm is convex."""
    factors = algebra.factors(term)
    if len(factors) < 3 or any(algebra.lowest(base) <= 0 for base in factors):
        return None
    if min(factors.values()) > 0 and lower > 0 and upper == math.inf:
        sides = math.log(lower) - 1e-15 * (1 + abs(math.log(lower))), math.inf
    elif max(factors.values()) < 0 < upper < math.inf and lower <= 0:
        sides = -math.inf, math.log(upper) + 1e-15 * (1 + abs(math.log(upper)))
    else:
        return None
    return algebra.sum([(algebra.function("log", base), exponent) for base, exponent in factors.items()]), *sides
