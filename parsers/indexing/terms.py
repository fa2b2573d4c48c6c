"""Builds the rows of an expanded model. A term is a weight times an expression of the graph, or just a number."""

import math
from collections.abc import Iterable, Sequence

from nlsolver.model.graph import Graph, Node
from nlsolver.model.problem import Problem

NUMBER = -1  # in place of the expression, in a term that is a number
Term = tuple[int, float]
ZERO: Term = (NUMBER, 0.0)


def as_term(graph: Graph, expression: int) -> Term:
    value = graph.constant_value(expression)
    return (expression, 1.0) if value is None else (NUMBER, value)


def as_expression(graph: Graph, term: Term) -> int:
    expression, weight = term
    if expression == NUMBER:
        return graph.constant(weight)
    return expression if weight == 1 else graph.scale(expression, weight)


def add(graph: Graph, terms: Iterable[Term]) -> Term:
    """Pass all terms of a sum in one call."""
    constant, kept = 0.0, []
    for term in terms:
        if term[0] == NUMBER:
            constant += term[1]
        elif term[1]:
            kept.append(term)
    if not kept:
        return NUMBER, constant
    return kept[0] if len(kept) == 1 and not constant else as_term(graph, graph.sum(kept, constant))


def multiply(graph: Graph, left: Term, right: Term) -> Term:
    if left[1] == 0 or right[1] == 0:
        return ZERO
    if NUMBER in (left[0], right[0]):
        return max(left[0], right[0]), left[1] * right[1]
    return graph.product(left[0], right[0]), left[1] * right[1]


def divide(graph: Graph, left: Term, right: Term) -> Term:
    weight = left[1] / right[1]
    if weight == 0:
        return ZERO
    if right[0] == NUMBER:
        return left[0], weight
    return graph.quotient(graph.constant(1) if left[0] == NUMBER else left[0], right[0]), weight


def split_constant(graph: Graph, expression: int) -> tuple[int, float]:
    """The expression without its constant, and that constant."""
    op, args, weights, value = graph[expression].fields()
    if op == "sum" and value:
        return graph.sum_of(dict(zip(args, weights, strict=True))), value
    return expression, 0.0


def all_finite(nodes: Iterable[Node]) -> bool:
    return all(math.isfinite(node.value) and all(map(math.isfinite, node.weights)) for node in nodes)


def renumber(problem: Problem, order: Sequence[int]) -> None:
    """Gives the problem a graph of only the expressions in use, in which variable `order[k]` has the number k.

    It is for a reader that numbers variables as it meets them, and fills `problem.variables` afterwards.
    """
    old, graph = problem.graph, Graph()
    variables = {index: graph.variable(at) for at, index in enumerate(order)}
    moved: dict[int, int] = {}
    for at in old.reachable(problem.roots()):
        op, args, weights, value = old.nodes[at].fields()
        if op == "variable":
            moved[at] = variables[int(value)]
        elif op == "sum":
            moved[at] = graph.sum_of({moved[arg]: weight for arg, weight in zip(args, weights, strict=True)}, value)
        else:
            arguments = [moved[argument] for argument in args]
            if op in ("product", "min", "max"):
                arguments.sort()
            moved[at] = graph.intern(Node(op, tuple(arguments), (), value))
    for constraint in problem.constraints:
        constraint.body = moved[constraint.body]
    problem.graph, problem.objective = graph, None if problem.objective is None else moved[problem.objective]
