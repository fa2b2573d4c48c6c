"""A model as a graph whose automorphisms are its symmetries. Colour refinement suggests one; an exact test decides."""

from collections.abc import Hashable, Iterable
from typing import TypeAlias

import numpy as np

from nlsolver.clock import Clock
from nlsolver.core.types import HashArray, IndexArray
from nlsolver.model.graph import Graph, Node
from nlsolver.model.problem import Problem

MAX_WORK = 0.05
WORK_PER_EDGE = 1e-6  # to build the graph
WORK_PER_ROUND = 7e-5  # of colour refinement
WORK_PER_ROUND_EDGE = 4e-8
WORK_PER_TEST = 1e-4  # of a permutation
WORK_PER_TEST_EDGE = 3e-7
UNORDERED = ("product", "min", "max")

Colours: TypeAlias = HashArray  # one for each vertex


class ColouredGraph:
    """A vertex for each variable, nonlinear node and row. The variables come first."""

    def __init__(self, problem: Problem, clock: Clock) -> None:
        self._clock = clock
        self._last_work = clock.work + MAX_WORK
        graph = problem.graph
        kinds: list[Hashable] = [(x.lower, x.upper, x.integer) for x in problem.variables]
        self._count = len(kinds)
        vertices = {graph.variable(x): x for x in range(len(kinds))}
        edges: list[tuple[int, int, Hashable]] = []

        def add(kind: Hashable, arguments: Iterable[tuple[int, Hashable]]) -> int:
            edges.extend((len(kinds), vertices[at], role) for at, role in arguments)
            kinds.append(kind)
            return len(kinds) - 1

        sides: list[Hashable] = [(row.lower, row.upper) for row in problem.constraints]
        if problem.objective is not None:
            sides.append("objective")
        forms = [graph.flatten(root) for root in problem.roots()]
        needed = {at for terms, _ in forms for at in terms}
        for at in reversed(graph.reachable(needed)):
            if at in needed:
                needed.update(argument for argument, _ in _described(graph, graph[at])[1])
        for at in sorted(needed.difference(vertices)):
            vertices[at] = add(*_described(graph, graph[at]))
        for (terms, constant), side in zip(forms, sides, strict=True):
            add(("row", constant, side), terms.items())
        numbers: dict[Hashable, int] = {}
        self.kinds = np.array([numbers.setdefault(kind, len(numbers)) for kind in kinds], dtype=np.uint64)
        table = [(user, used, numbers.setdefault(label, len(numbers))) for user, used, label in edges]
        self._edges = np.array(table, dtype=np.int64).reshape(-1, 3).T
        self._labels = _mixed(self._edges[2].astype(np.uint64))
        uses = np.bincount(self._edges[1], minlength=len(kinds))[: self._count]
        self._rank = uses + len(edges) * np.array([x.integer for x in problem.variables])
        clock.work += WORK_PER_EDGE * len(edges)

    @property
    def is_spent(self) -> bool:
        return self._clock.work > self._last_work

    def refined(self, colours: Colours, singled: int | None = None) -> Colours:
        """Vertices keep equal colours while their neighbours' colours are equal too."""
        users, used, _ = self._edges
        colours = colours.copy()
        distinct = 0
        if singled is not None:
            colours[singled] = ~colours[singled]
        while distinct < (distinct := len(set(colours.tolist()))) and not self.is_spent:
            self._clock.work += WORK_PER_ROUND + WORK_PER_ROUND_EDGE * len(users)
            mixed = _mixed(colours)
            np.add.at(mixed, users, _mixed(colours[used] + self._labels))
            np.add.at(mixed, used, _mixed(colours[users] - self._labels))
            colours = mixed
        return colours

    def next_leader(self, colours: Colours) -> int | None:
        """A vertex that shares its colour: if possible a variable, an integer, and one that is often used."""
        _, cell, sizes = np.unique(colours, return_inverse=True, return_counts=True)
        shared = np.flatnonzero(sizes[cell] > 1)
        variables = shared[shared < self._count]
        if len(variables):
            return int(variables[self._rank[variables].argmax()])
        return int(shared[0]) if len(shared) else None

    def move(self, path: list[Colours], leaders: list[int], first: int) -> IndexArray | None:
        """A permutation that takes the first leader to that vertex, or None. It never backtracks."""
        colours = self.refined(path[0], first)
        if (guess := self._automorphism(path[1], colours)) is not None:  # like parts tend to be numbered alike
            return guess
        for wanted, leader in zip(path[1:], leaders[1:], strict=False):
            alike = np.flatnonzero(colours == wanted[leader])
            if not len(alike) or self.is_spent:
                return None
            colours = self.refined(colours, leader if leader in alike else alike[0])
        return self._automorphism(path[-1], colours)

    def _automorphism(self, before: Colours, after: Colours) -> IndexArray | None:
        """The permutation that matches the vertices of each colour in their order, if it keeps the graph."""
        self._clock.work += WORK_PER_TEST + WORK_PER_TEST_EDGE * self._edges.shape[1]
        move = np.empty(len(after), dtype=int)
        move[np.argsort(before, kind="stable")] = np.argsort(after, kind="stable")
        moved = np.array([move[self._edges[0]], move[self._edges[1]], self._edges[2]])
        keeps_edges = np.array_equal(moved[:, np.lexsort(moved)], self._edges[:, np.lexsort(self._edges)])
        return move if keeps_edges and np.array_equal(self.kinds[move], self.kinds) else None


def _described(graph: Graph, node: Node) -> tuple[Hashable, list[tuple[int, Hashable]]]:
    """A node's kind, and each argument with its role."""
    if node.op == "abs" or (node.op == "power" and node.value % 2 == 0):
        inner = graph[node.args[0]]
        if inner.op == "sum" and not inner.value and len(inner.args) == 2 and not sum(inner.weights):
            return ("of a difference", node.op, node.value), [(at, abs(inner.weights[0])) for at in inner.args]
    roles = node.weights or [0 if node.op in UNORDERED else position for position in range(len(node.args))]
    return (node.op, node.value), list(zip(node.args, roles, strict=True))


def _mixed(x: Colours) -> Colours:
    """The finaliser of SplitMix64: a bijection that scatters its values."""
    x = (x ^ (x >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9) + np.uint64(1)
    x = (x ^ (x >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return x ^ (x >> np.uint64(31))
