"""Signomial terms, products of powers of nonnegative factors, that are convex or concave as a whole."""

from nlsolver.handlers.handler import Site
from nlsolver.operators.term import Term, Unary


def detect_signomial(site: Site) -> Term | None:
    """A product whose exponents allow one curvature. `Monomial` has the exact conditions."""
    factors = site.algebra.factors(site.node)
    positive = [exponent for exponent in factors.values() if exponent > 0]
    if len(factors) < 2 or positive == [1] or (len(positive) > 1 and sum(factors.values()) > 1):
        return None
    if len(factors) > 2 and not positive and isinstance(site.definition, Unary):
        return None  # exp of a sum of logs is convex term by term, which needs far fewer cuts
    from nlsolver.operators.convex.monomial import Monomial  # late: few models need it

    args = [site.column_of(base) for base in factors]
    return Monomial(site.column, args, list(factors.values())) if len(set(args)) == len(args) else None
