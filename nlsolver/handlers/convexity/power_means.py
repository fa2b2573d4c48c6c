"""p-norms and CES production functions: a power of a sum whose terms are powers with about the inverse exponent."""

from nlsolver.expressions.algebra import Algebra, Factors
from nlsolver.handlers.handler import Site
from nlsolver.operators.term import Term

EXPONENT_TOL = 1e-13  # exponents such as -1 / 0.3 are written with 15 digits; the function moves by no more than that


def detect_power_mean(site: Site) -> Term | None:
    """(c + sum of w_i t_i)^q, where each u_i = t_i^q has the curvature that the mean of the u_i has."""
    algebra = site.algebra
    node = algebra.graph[site.node]
    if node.op != "monomial" or len(node.args) != 1 or algebra.graph[node.args[0]].op != "sum":
        return None
    outer = node.weights[0]
    terms, constant = algebra.terms(node.args[0])
    if constant < 0 or min(terms.values(), default=-1) < 0 or (len(terms) < 2 and not constant):
        return None
    roots = [_root(algebra, term, outer) for term in terms]
    factors = [root for root in roots if root is not None]
    if len(factors) < len(terms):
        return None
    from nlsolver.operators.convex.power_mean import PowerMean  # late: few models need it

    args = [site.column_of(algebra.monomial(root)) for root in factors]
    return (
        PowerMean(site.column, args, list(terms.values()), constant, 1 / outer) if len(set(args)) == len(args) else None
    )


def _root(algebra: Algebra, term: int, outer: float) -> Factors | None:
    """The factors of term^outer, if that is convex for a norm (0 < outer < 1), or else concave."""
    factors: Factors = {}
    for base, exponent in algebra.factors(term).items():
        power = 1.0 if abs(exponent * outer - 1) < EXPONENT_TOL else exponent * outer
        if algebra.lowest(base) >= 0:
            size = base
        elif exponent % 2 == 0 and 0 < outer < 1 and power >= 1:
            size = algebra.function("abs", base)
        else:
            return None
        factors[size] = factors.get(size, 0.0) + power  # a term may hold both x and |x|
    degree = sum(factors.values())
    if 0 < outer < 1:
        return factors if len(factors) == 1 and degree >= 1 else None
    if min(factors.values()) <= 0 or degree > 1 + EXPONENT_TOL:
        return None
    return {base: power / max(degree, 1.0) for base, power in factors.items()}
