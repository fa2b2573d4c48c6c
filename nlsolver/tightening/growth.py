"""Bounds for unbounded variables in a row whose even powers outgrow all its other terms.

With a_i x_i^d_i the leading terms and R the largest |x_i|^d_i, they add up to at least min(a) R. Where R >= 1, every
other term is at most C R^p in size. If each p is below 1, the row limits R.
"""

import math
from typing import NamedTuple

from nlsolver.core.box import Box
from nlsolver.formulation.formulation import Formulation
from nlsolver.model.graph import Node

MAX_REACH = 1e60  # a larger R would be no bound worth having
MAX_ORDER = 0.999  # p must be below 1 by more than its rounding
MARGIN = 1.001  # covers all rounding in C and in the roots of R
MAX_FACTOR = 1e200  # a power beyond this might overflow
MAX_LOGARITHM = 700  # likewise for `math.exp`


class Growth(NamedTuple):
    """An expression is at most factor * R ** order in size."""

    factor: float
    order: float


def bound_by_growth(formulation: Formulation, box: Box, cutoff: float) -> None:
    """Tightens the box, keeping each feasible point whose objective is at most the cutoff."""
    problem = formulation.problem
    graph = problem.graph
    arguments = [term.args[0] for term in formulation.terms if term.arity == 1 and term.args[0] < formulation.variables]
    if (box.upper[arguments] - box.lower[arguments] < math.inf).all():
        return
    sides = [(problem.objective, 1, cutoff)]
    sides += [side for row in problem.constraints for side in ((row.body, 1, row.upper), (row.body, -1, -row.lower))]
    rows = [
        (body, sign, limit)
        for body, sign, limit in sides
        if body is not None and limit < math.inf and any(graph[at].op != "variable" for at in graph[body].args)
    ]
    bodies = formulation.algebra.translate(graph, [body for body, _, _ in rows])
    for body, (_, sign, limit) in zip(bodies, rows, strict=True):
        _bound_row(formulation, box, body, sign, limit)


def _bound_row(formulation: Formulation, box: Box, body: int, sign: int, limit: float) -> None:
    """For sign * body <= limit."""
    algebra = formulation.algebra
    terms, constant = algebra.terms(body)
    leaders: dict[int, tuple[float, int]] = {}  # variable -> its highest even power, and that term
    for term, weight in terms.items():
        (x, degree), *others = algebra.factors(term).items()
        is_unbounded = algebra.is_variable(x) and box.upper[x] - box.lower[x] == math.inf
        if is_unbounded and not others and sign * weight > 0 and degree > 0 and (degree % 2 == 0 or box.lower[x] >= 0):
            leaders[x] = max(leaders.get(x, (0.0, 0)), (degree, term))
    if not leaders:
        return
    least = min(abs(terms.pop(term)) for _, term in leaders.values())
    degrees = {x: degree for x, (degree, _) in leaders.items()}
    growths = _growths(formulation, box, list(terms), degrees)
    rest = [Growth(abs(limit) + abs(constant), 0.0)]
    for term, weight in terms.items():
        if not (sign * weight > 0 and algebra.lowest(term) >= 0):
            rest.append(Growth(abs(weight) * growths[term].factor, growths[term].order))
    if not all(factor < math.inf and order < MAX_ORDER for factor, order in rest):
        return
    reach = 1.0
    # Once the leaders win, they win for every larger R as well.
    while reach < MAX_REACH and least * reach <= MARGIN * sum(factor * reach**order for factor, order in rest):
        reach *= 2
    if reach < MAX_REACH:
        for x, degree in degrees.items():
            radius = MARGIN * math.exp(min(math.log(reach) / degree, MAX_LOGARITHM))
            box.improve(x, -radius, radius)


def _growths(formulation: Formulation, box: Box, terms: list[int], degrees: dict[int, float]) -> dict[int, Growth]:
    """The growth of the terms and of all nodes below them."""
    graph = formulation.algebra.graph
    growths: dict[int, Growth] = {}
    for at in graph.reachable(terms):
        column = formulation.lifting.columns.get(at)
        size = math.inf if column is None else max(abs(box.lower[column]), abs(box.upper[column]))
        if size < math.inf:
            growths[at] = Growth(size, 0.0)
        elif at in degrees:
            growths[at] = Growth(1.0, 1 / degrees[at])
        else:
            growths[at] = _growth_of(graph[at], [growths[argument] for argument in graph[at].args])
    return growths


def _growth_of(node: Node, parts: list[Growth]) -> Growth:
    pairs = list(zip(parts, node.weights, strict=False))
    if node.op == "sum":
        factor = abs(node.value) + sum(abs(weight) * part.factor for part, weight in pairs)
        return Growth(factor, max((part.order for part in parts), default=0.0))
    if node.op == "monomial" and all(p > 0 and part.factor < MAX_FACTOR ** (1 / max(p, 1)) for part, p in pairs):
        return Growth(math.prod(part.factor**p for part, p in pairs), sum(part.order * p for part, p in pairs))
    if node.op in ("abs", "max"):
        return Growth(max(part.factor for part in parts), max(part.order for part in parts))
    return Growth(math.inf, 0.0)
