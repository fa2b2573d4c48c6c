"""Convex functions of semicontinuous variables, which get perspective cuts in place of tangents."""

import math

from nlsolver.expressions.algebra import Algebra
from nlsolver.handlers.handler import Row, Site
from nlsolver.operators.convex.on_off import OnOff
from nlsolver.operators.term import Term, Unary

# Outward rounding can put a bound just beyond a pole. Moving the pole out by this much only relaxes the row.
POLE_SHIFT = 1e-13


def with_loads_as_arguments(algebra: Algebra, rows: list[Row]) -> list[Row]:
    """Turns x <= f(y) into g(x) <= y, with g the inverse of a concave f, where only x is switched.

    That is how a queue's load limits its delay. Both forms are convex, but only g has a perspective.
    """
    nonlinear = algebra.nonlinear_among([row.body for row in rows])
    inverted = {k: found for k in nonlinear if (found := _inverted(algebra, rows[k])) is not None}
    if not inverted:
        return rows
    switched: set[int] = set()
    for row in rows:
        pair = algebra.graph[row.body].args
        if len(pair) == 2 and not row.is_objective and algebra.is_linear(row.body):
            switched.update(x for x, other in (pair, pair[::-1]) if algebra.is_binary(other))
    rows = rows.copy()
    for k, (load, argument, body) in inverted.items():
        if load in switched and switched.isdisjoint(algebra.terms(argument)[0]):
            rows[k] = rows[k].with_body(body)
    return rows


def _inverted(algebra: Algebra, row: Row) -> tuple[int, int, int] | None:
    """For a row a x + w f(u) + c <= 0 with a linear u: x, u, and the body of the row g(x) - u <= 0."""
    body = algebra.graph[row.body]
    if row.side != 1 or row.upper != 0 or body.op != "sum" or len(body.args) != 2:
        return None
    x, term = body.args
    node = algebra.graph[term]
    if not algebra.is_variable(x) or algebra.variables[x].integer or len(node.args) != 1:
        return None
    (argument,) = node.args
    weight = body.weights[1]
    level = algebra.sum([(x, -body.weights[0] / weight)], -body.value / weight)  # what f(u) is compared with
    if not algebra.is_linear(argument) or algebra.lowest(argument) < 0:
        return None
    exponent = node.weights[0] if node.op == "monomial" else 0.0
    if node.op == "log" and weight < 0:
        inverse = algebra.function("exp", level)
    elif weight < 0 < exponent < 1 and algebra.lowest(level) >= 0:
        inverse = algebra.power(level, 1 / exponent)
    elif exponent < 0 < weight and algebra.lowest(level) > -POLE_SHIFT:
        inverse = algebra.power(algebra.sum([(level, 1)], POLE_SHIFT), 1 / exponent)
    else:
        return None
    return x, argument, algebra.sum([(inverse, 1), (argument, -1)])


def detect_on_off(site: Site) -> Term | None:
    """A function of one column that a binary variable can switch off."""
    assert site.box is not None
    term = site.definition
    if not isinstance(term, Unary) or term.args[0] not in site.switches:
        return None
    (x,) = term.args
    switch = site.switches[x]
    off_range = {"lo": switch.lower, "hi": switch.upper}
    values = term.operator.image(off_range)
    if not math.isfinite(values["hi"] - values["lo"]):
        return None
    view = OnOff(site.column, x, switch.binary, term.operator, switch.off_value, off_range, site.box)
    return view if view.is_convex(1, site.box) or view.is_convex(-1, site.box) else None
