"""Bounds for unbounded variables in a row whose even powers outgrow all its other terms.

With a_i x_i^d_i the leading terms and R the largest |x_i|^d_i, they add up to at least min(a) R. Where R >= 1, every
other term is at most C R^p in size. If each p is below 1, the row limits R.
"""

import math

from nlsolver.core.box import Box
from nlsolver.formulation.formulation import Formulation

Growth = tuple[float, float]  # (C, p)

LARGEST_REACH = 1e60


def bound_by_growth(formulation: Formulation, box: Box, cutoff: float) -> None:
    """Tightens the box, keeping each feasible point whose objective is at most the cutoff."""
    problem, count = formulation.problem, formulation.variables
    arguments = [term.args[0] for term in formulation.terms if term.arity == 1 and term.args[0] < count]
    if (box.upper[arguments] - box.lower[arguments] < math.inf).all():
        return
    sides = [(problem.objective, 1, cutoff)]
    sides += [side for row in problem.constraints for side in ((row.body, 1, row.upper), (row.body, -1, -row.lower))]
    graph = problem.graph
    rows = [
        (body, sign, limit)
        for body, sign, limit in sides
        if body is not None and limit < math.inf and any(graph[at].op != "variable" for at in (graph[body].args))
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
        is_open = x < formulation.variables and box.upper[x] - box.lower[x] == math.inf
        if is_open and not others and sign * weight > 0 and degree > 0 and (degree % 2 == 0 or box.lower[x] >= 0):
            leaders[x] = max(leaders.get(x, (0.0, 0)), (degree, term))
    if not leaders:
        return
    least = min(abs(terms.pop(term)) for _, term in leaders.values())
    growths = _growths(formulation, box, list(terms), {x: degree for x, (degree, _) in leaders.items()})
    rest = [(abs(limit) + abs(constant), 0.0)]
    for term, weight in terms.items():
        if not (sign * weight > 0 and algebra.lowest(term) >= 0):
            rest.append((abs(weight) * growths[term][0], growths[term][1]))
    if not all(size < math.inf and power < 0.999 for size, power in rest):
        return
    reach = 1.0
    # Once the leaders win, they win for every larger R as well.
    while reach < LARGEST_REACH and least * reach <= 1.001 * sum(size * reach**power for size, power in rest):
        reach *= 2
    if reach < LARGEST_REACH:
        for x, (degree, _) in leaders.items():
            radius = 1.001 * math.exp(min(math.log(reach) / degree, 700))
            box.improve(x, -radius, radius)


def _growths(formulation: Formulation, box: Box, terms: list[int], degrees: dict[int, float]) -> dict[int, Growth]:
    graph, growths = formulation.algebra.graph, dict[int, Growth]()
    for at in graph.reachable(terms):
        node, column = graph.nodes[at], formulation.lifting.columns.get(at)
        size = math.inf if column is None else max(abs(box.lower[column]), abs(box.upper[column]))
        parts = [growths[argument] for argument in node.args]
        pairs = list(zip(parts, node.weights, strict=False))
        if size < math.inf:
            growths[at] = size, 0.0
        elif at in degrees:
            growths[at] = 1.0, 1 / degrees[at]
        elif node.op == "sum":
            size = abs(node.value) + sum(abs(weight) * part[0] for part, weight in pairs)
            growths[at] = size, max((power for _, power in parts), default=0.0)
        elif node.op == "monomial" and all(
            weight > 0 and part[0] < 1e200 ** (1 / max(weight, 1)) for part, weight in pairs
        ):
            growths[at] = (
                math.prod(part[0] ** weight for part, weight in pairs),
                sum(part[1] * weight for part, weight in pairs),
            )
        elif node.op in ("abs", "max"):
            growths[at] = max(size for size, _ in parts), max(power for _, power in parts)
        else:
            growths[at] = math.inf, 0.0
    return growths
