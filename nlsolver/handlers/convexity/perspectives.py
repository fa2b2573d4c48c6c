"""Perspectives t f(u / t), which have the curvature of f wherever t is positive."""

import math

from nlsolver.handlers.handler import Site
from nlsolver.operators.table import OPERATORS, operator_for
from nlsolver.operators.term import Term

EXPONENT_TOL = 1e-15  # two exponents that were written to add up to 1 may miss it by a rounding


def detect_perspective(site: Site) -> Term | None:
    """u^p t^(1 - p) for p > 1, or t f(a) where a divides by t."""
    algebra = site.algebra
    factors = algebra.factors(site.node)
    if len(factors) != 2:
        return None
    first, second = factors
    for scale, other in ((first, second), (second, first)):
        node = algebra.graph[other]
        if math.isclose(factors[scale] + factors[other], 1, abs_tol=EXPONENT_TOL) and factors[other] > 1:
            numerator = other
            operator = operator_for("power", factors[other])
        elif set(factors.values()) == {1} and node.op in OPERATORS and algebra.divides_by(node.args[0], scale):
            numerator = algebra.multiply(scale, node.args[0])
            operator = operator_for(node.op, node.value)
        else:
            continue
        from nlsolver.operators.convex.perspective import Perspective  # late: few models need it

        u = site.column_of(numerator)
        t = site.column_of(scale)
        return Perspective(site.column, u, t, operator) if u != t else None
    return None
