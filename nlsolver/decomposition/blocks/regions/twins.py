"""A digest that two problems share only if they are the same up to the order of their variables and rows."""

import hashlib

from nlsolver.model.problem import Problem

ROUNDS = 2  # of colour refinement
COMMUTATIVE = ("sum", "product", "min", "max")


def unordered_fingerprint(problem: Problem) -> bytes:
    """Colour refinement proposes an order of the variables, and the digest is of the problem in that order.

    So a poor order can hide a twin, but never make one.
    """
    graph = problem.graph
    members = [graph.variables_in([root]) for root in problem.roots()]
    ranges = [_digest(x.lower + 0.0, x.upper + 0.0, x.integer) for x in problem.variables]
    colours = ranges
    for _ in range(ROUNDS):
        rows_of: list[list[bytes]] = [[] for _ in colours]
        for row, variables in zip(_row_digests(problem, colours), members, strict=True):
            for x in variables:
                rows_of[x].append(row)
        colours = [_digest(colour, sorted(rows)) for colour, rows in zip(colours, rows_of, strict=True)]
    names = list(ranges)
    for rank, x in enumerate(sorted(range(len(colours)), key=colours.__getitem__)):
        names[x] = _digest(rank, ranges[x])
    return _digest(sorted(names), sorted(_row_digests(problem, names)))


def _row_digests(problem: Problem, names: list[bytes]) -> list[bytes]:
    """Of each constraint and of the objective, with these names for the variables."""
    graph = problem.graph
    digests: dict[int, bytes] = {}
    for at in graph.reachable(problem.roots()):
        node = graph[at]
        if node.op == "variable":
            digests[at] = names[int(node.value)]
            continue
        weights = node.weights or [1.0] * len(node.args)
        arguments = list(zip((digests[argument] for argument in node.args), weights, strict=True))
        digests[at] = _digest(node.op, node.value + 0.0, sorted(arguments) if node.op in COMMUTATIVE else arguments)
    rows = [_digest(digests[row.body], row.lower + 0.0, row.upper + 0.0) for row in problem.constraints]
    return rows if problem.objective is None else [*rows, _digest("objective", digests[problem.objective])]


def _digest(*parts: object) -> bytes:
    return hashlib.blake2b(repr(parts).encode(), digest_size=16).digest()
