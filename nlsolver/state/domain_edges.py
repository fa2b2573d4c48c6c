"""Brings a point back into the domain of a function that rounding alone has taken it out of.

Postsolve gives x = 0.2 * 3 = 0.6000000000000001, where sqrt(9 - 25 x^2) is undefined. The same happens to the
exponent of a negative base, which must be exactly whole.
"""

import math
from collections.abc import Iterator, Sequence

from nlsolver.model.functions import DOMAINS
from nlsolver.model.graph import Node
from nlsolver.model.problem import Problem

MAX_MISS = 1e-6  # of an argument, relative to its largest term
PROBE_STEP = 1e-7  # of a variable's size, for a difference quotient
ULPS = (0, 1, -1, 2, -2, 4, -4, 16, -16)


def has_edge(node: Node) -> bool:
    """Whether the operation is defined on the boundary of its domain."""
    return node.op in ("pow", "entropy", "asin", "acos", "acosh") or (node.op == "power" and node.value % 1 > 0)


class DomainEdges:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._order = problem.graph.reachable(problem.roots())
        self._nodes = [at for at in self._order if has_edge(problem.graph[at])]

    def __bool__(self) -> bool:
        return bool(self._nodes)

    def mended(self, point: Sequence[float]) -> list[float] | None:
        """The point with such arguments on their edges, and its NaN values worked out again. None if that fails."""
        graph = self._problem.graph
        x = list(point)
        for _ in range(len(self._nodes) + 1):
            values = graph.evaluate(self._order, x)
            outside = [
                at
                for at in self._nodes
                if math.isnan(values[at]) and all(math.isfinite(values[argument]) for argument in graph[at].args)
            ]
            if not all(self._move_inside(at, values, x) for at in outside):
                return None
            has_filled = self._fill_in(x)
            if not outside and not has_filled:
                break
        return x if all(map(math.isfinite, x)) else None

    def _move_inside(self, at: int, values: dict[int, float], x: list[float]) -> bool:
        """Changes one continuous variable by next to nothing, so that the node has a value."""
        graph = self._problem.graph
        node = graph[at]
        order = graph.reachable([at])
        if not math.isnan(graph.evaluate(order, x)[at]):
            return True  # an earlier move has served it too
        for argument, edge in _edges(node, values):
            inner = graph[argument]
            terms = zip(inner.args, inner.weights, strict=True) if inner.op == "sum" else ()
            size = max((abs(weight * values[term]) for term, weight in terms), default=1.0)
            if abs(values[argument] - edge) > MAX_MISS * size:
                continue
            for index in graph.variables_in([argument]):
                old = x[index]
                for trial in self._trials(index, argument, edge, x):
                    x[index] = trial
                    if not math.isnan(graph.evaluate(order, x)[at]):
                        return True
                x[index] = old
        return False

    def _trials(self, index: int, argument: int, edge: float, x: list[float]) -> list[float]:
        """Values of a variable around the one at which a secant puts the argument on the edge."""
        if self._problem.variables[index].integer:
            return []
        graph = self._problem.graph
        order = graph.reachable([argument])
        old = x[index]
        here = graph.evaluate(order, x)[argument]
        step = PROBE_STEP * (abs(old) or 1.0)
        x[index] = old + step
        slope = (graph.evaluate(order, x)[argument] - here) / step
        x[index] = old
        if not 0 < abs(slope) < math.inf:
            return []
        root = old + (edge - here) / slope
        return [root + ulps * math.ulp(root) for ulps in ULPS] + [old + 2 * (root - old)]

    def _fill_in(self, x: list[float]) -> bool:
        """Solves each row for its one term without a value, if that is a variable. True if any was."""
        if all(map(math.isfinite, x)):
            return False
        graph = self._problem.graph
        values = graph.evaluate(self._order, x)
        has_filled = False
        for row in sorted(self._problem.constraints, key=lambda row: row.lower != row.upper):
            terms, constant = graph.flatten(row.body) if math.isnan(values[row.body]) else ({}, 0.0)
            missing = [at for at in terms if math.isnan(values[at])]
            if len(missing) == 1 and graph[missing[0]].op == "variable" and (row.lower == row.upper or not has_filled):
                weight = terms.pop(missing[0])
                rest = math.fsum([constant, *(other * values[at] for at, other in terms.items())])
                values[missing[0]] = (min(row.lower, row.upper, key=abs) - rest) / weight
                x[int(graph[missing[0]].value)] = values[missing[0]]
                has_filled = True
        return has_filled


def _edges(node: Node, values: dict[int, float]) -> Iterator[tuple[int, float]]:
    """Each argument of an undefined node, with the nearest value that would define it."""
    if node.op == "pow":
        yield node.args[1], float(round(values[node.args[1]]))
    lower, upper = DOMAINS.get(node.op, (0.0, math.inf))
    yield node.args[0], min(max(values[node.args[0]], lower), upper)
