"""The first step of the reformulation: atan2 and gamma become if-then-else, and jumps of height zero are marked."""

import math

from nlsolver.model import conditions
from nlsolver.model.functions import UNDEFINED
from nlsolver.model.graph import Graph, Node

# As the `value` of an "at_most" node: where its argument is 0, it may count as true or as false.
EITHER_WAY = 1.0
MAX_COMPARED_NODES = 500  # in an "if" that is tested for continuity


def expanded(graph: Graph, roots: list[int]) -> list[int]:
    """Equivalent roots. Nothing is folded, since a term that vanishes must still be defined."""
    order = graph.reachable(roots)
    before_jumps = set(graph.reachable(at for at in order if graph[at].op in ("at_most", "equal", "floor")))
    new: dict[int, int] = {}
    sizes: dict[int, float] = {}  # in nodes, counted as a tree
    for at in order:
        node = graph[at]
        args = tuple(new[argument] for argument in node.args)
        sizes[at] = 1.0 + sum(sizes[argument] for argument in node.args)
        if node.op == "atan2":
            new[at] = conditions.atan2_by_sector(graph, *args)
        elif node.op == "gamma":
            new[at] = _gamma(graph, args[0])
        elif node.op == "piecewise" and at in before_jumps:
            # The side of a jump must follow from the model's own variables, without the tolerance of a row between.
            new[at] = conditions.as_hinges(graph, args[0], node.weights)
        elif node.op == "if" and sizes[at] <= MAX_COMPARED_NODES and _is_continuous(graph, node):
            new[at] = graph.choice(_either_way(graph, args[0]), *args[1:])
        else:
            new[at] = at if args == node.args else graph.intern(node.with_args(args))
    return [new[root] for root in roots]


def _gamma(graph: Graph, x: int) -> int:
    """Left of 0, by Euler's reflection formula: gamma(x) = pi / (sin(pi x) gamma(1 - x))."""
    positive = graph.function("exp", graph.function("loggamma", x))
    mirrored = graph.function("exp", graph.function("loggamma", graph.sum([(x, -1.0)], 1.0)))
    wave = graph.function("sin", graph.scale(x, math.pi))
    negative = graph.quotient(graph.constant(math.pi), graph.product(wave, mirrored))
    is_positive = conditions.compare(graph, ">=", x, graph.constant(0))
    return graph.choice(_either_way(graph, is_positive), positive, negative)  # at 0 neither is defined


def _either_way(graph: Graph, condition: int) -> int:
    node = graph[condition]
    if node.op == "not":
        return graph.negation(_either_way(graph, node.args[0]))
    return graph.intern(Node(node.op, node.args, (), EITHER_WAY))


def _is_continuous(graph: Graph, choice: Node) -> bool:
    """Whether both branches are the same expression where they meet. Then no margin need keep them apart."""
    condition, *branches = choice.args
    comparison = graph[graph[condition].args[0]] if graph[condition].op == "not" else graph[condition]
    if comparison.op != "at_most":
        return False
    terms, constant = graph.flatten(comparison.args[0])
    if not terms:
        return False
    # Where they meet, the comparison's last term equals an expression in its others.
    pivot, weight = max(terms.items())
    on_edge = {pivot: graph.sum([(at, -w / weight) for at, w in terms.items() if at != pivot], -constant / weight)}
    try:
        for at in graph.reachable(branches):
            if at != pivot and not on_edge.keys().isdisjoint(graph[at].args):
                on_edge[at] = graph.rebuild(graph[at], [on_edge.get(argument, argument) for argument in graph[at].args])
    except UNDEFINED:
        return False
    first, second = (graph.flatten(on_edge.get(branch, branch)) for branch in branches)
    return first[0] == second[0] and math.isclose(first[1], second[1], rel_tol=1e-14)
