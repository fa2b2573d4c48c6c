"""Finds the parts of a sum that depend on one variable, and builds their operator."""

from nlsolver.expressions.algebra import SEVERAL, Algebra
from nlsolver.model.graph import Node
from nlsolver.operators.composite import Chain, Combination, Composite, Curve, Times
from nlsolver.operators.table import operator_for

LARGEST_CURVE = 400  # nodes, counted as a tree


def grouped_by_variable(algebra: Algebra, at: int) -> int:
    """The same sum, with the nonlinear terms in each single variable gathered in one bracket."""
    terms, constant = algebra.terms(at)
    groups: dict[int, list[int]] = {}
    for term in terms:
        if term >= len(algebra.variables) and (variable := algebra.sole_variable(term)) != SEVERAL:
            groups.setdefault(variable, []).append(term)
    for variable, group in groups.items():
        if len(group) > 1:
            bracket = {term: terms.pop(term) for term in (*group, variable) if term in terms}
            sign = 1.0 if bracket[group[0]] > 0 else -1.0
            weights = tuple(sign * weight for weight in bracket.values())
            terms[algebra.graph.intern(Node("sum", tuple(bracket), weights))] = sign
    return algebra.graph.sum_of(terms, constant)


def composite_for(algebra: Algebra, at: int, lower: float, upper: float) -> Composite | None:
    """The operator of an expression in one variable; None where its terms do as well, or its shape stays unclear."""
    if not 2 < algebra.size(at) <= LARGEST_CURVE or not 0 < upper - lower < 1e9:
        return None
    nodes = {inner: algebra.graph.nodes[inner] for inner in algebra.graph.reachable([at])}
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
