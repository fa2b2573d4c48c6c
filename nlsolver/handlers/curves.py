"""Curves: expressions in one variable, relaxed by their own convex envelope instead of term by term."""

from nlsolver.expressions.algebra import SEVERAL, Algebra
from nlsolver.handlers.handler import Row, Site
from nlsolver.model.graph import Node
from nlsolver.operators.composite import Chain, Combination, Composite, Curve, Times
from nlsolver.operators.table import operator_for
from nlsolver.operators.term import Term, Unary

MAX_PLAIN_NODES = 2  # one function of a variable
MAX_CURVE_NODES = 400  # counted as a tree, which is how a curve is evaluated
MAX_CURVE_WIDTH = 1e9  # of the variable's range, which is bisected into pieces of one curvature


def grouped_by_variable(algebra: Algebra, row: Row) -> Row:
    """Gathers the nonlinear terms in each single variable in one bracket, which gets an auxiliary variable."""
    groups: dict[int, list[int]] = {}
    for term in algebra.nonlinear_terms(row.body):
        if (variable := algebra.sole_variable(term)) != SEVERAL:
            groups.setdefault(variable, []).append(term)
    if all(len(group) == 1 for group in groups.values()):
        return row
    terms, constant = algebra.terms(row.body)
    for variable, group in groups.items():
        if len(group) > 1:
            bracket = {term: terms.pop(term) for term in (*group, variable) if term in terms}
            sign = 1.0 if bracket[group[0]] > 0 else -1.0  # so that f and -f share a bracket
            weights = tuple(sign * weight for weight in bracket.values())
            terms[algebra.graph.intern(Node("sum", tuple(bracket), weights))] = sign
    return row.with_body(algebra.sum_of_brackets(terms, constant))


def detect_curve(site: Site) -> Term | None:
    """An expression in one variable, whose shape is worked out over that variable's range."""
    assert site.box is not None
    if site.algebra.size(site.node) <= MAX_PLAIN_NODES:
        return None
    x = site.algebra.sole_variable(site.node)
    if x == SEVERAL:
        return None
    operator = composite_for(site.algebra, site.node, site.box.lower[x], site.box.upper[x])
    return None if operator is None else Unary(site.column, x, operator)


def composite_for(algebra: Algebra, at: int, lower: float, upper: float) -> Composite | None:
    """The operator of an expression in one variable; None where its terms do as well, or its shape stays unclear."""
    if not MAX_PLAIN_NODES < algebra.size(at) <= MAX_CURVE_NODES or not 0 < upper - lower < MAX_CURVE_WIDTH:
        return None
    nodes = {inner: algebra.graph[inner] for inner in algebra.graph.reachable([at])}
    if sum(len(node.args) for node in nodes.values() if node.op != "sum") < 2:
        return None
    curves: dict[int, Curve] = {}
    for inner, node in nodes.items():
        curves[inner] = _curve(node, [curves[argument] for argument in node.args])
    composite = Composite(curves[at], lower, upper)
    return composite if composite.is_usable else None


def _curve(node: Node, parts: list[Curve]) -> Curve:
    if node.op == "variable":
        return Curve()
    if node.op == "sum":
        return Combination(parts, node.weights, node.value)
    if node.op != "monomial":
        return Chain(operator_for(node.op, node.value), parts[0])
    product, *others = (
        part if exponent == 1 else Chain(operator_for("power", exponent), part)
        for part, exponent in zip(parts, node.weights, strict=True)
    )
    for other in others:
        product = Times(product, other)
    return product
