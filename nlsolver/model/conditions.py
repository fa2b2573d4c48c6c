"""Logic, step functions and complementarity in terms of the graph's few operations, and how far a condition is missed.

Every reader and the Python interface build through these functions, so that they all mean the same.
"""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import combinations, pairwise

from nlsolver.model.functions import STRICT_MARGIN
from nlsolver.model.graph import CONDITIONS, Graph, Node


def compare(graph: Graph, relation: str, left: int, right: int) -> int:
    """`relation` is one of <, <=, ==, !=, >= and >."""
    if relation in ("<", ">="):
        left, right = right, left
    difference = graph.sum([(left, 1.0), (right, -1.0)])
    condition = graph.comparison("equal" if relation in ("==", "!=") else "at_most", difference)
    return graph.negation(condition) if relation in ("<", ">", "!=") else condition


def within(graph: Graph, body: int, lower: float, upper: float) -> int:
    """The condition lower <= body <= upper."""
    if graph[body].op in CONDITIONS and 0 < lower <= 1 <= upper:
        return body
    if lower == upper and math.isfinite(lower):
        return compare(graph, "==", body, graph.constant(lower))
    if lower == math.inf or upper == -math.inf:
        return graph.constant(0)
    sides = [(relation, side) for relation, side in ((">=", lower), ("<=", upper)) if math.isfinite(side)]
    return graph.junction("and", [compare(graph, relation, body, graph.constant(side)) for relation, side in sides])


def implication(graph: Graph, premise: int, conclusion: int, otherwise: int | None = None) -> int:
    implied = graph.junction("or", [graph.negation(premise), conclusion])
    if otherwise is None:
        return implied
    return graph.junction("and", [implied, graph.junction("or", [premise, otherwise])])


def equivalence(graph: Graph, left: int, right: int) -> int:
    return implication(graph, left, right, graph.negation(right))


def exclusion(graph: Graph, left: int, right: int) -> int:
    """Exclusive or."""
    return equivalence(graph, left, graph.negation(right))


def all_different(graph: Graph, terms: Sequence[int]) -> int:
    return graph.junction("and", [compare(graph, "!=", *pair) for pair in combinations(terms, 2)])


def count(graph: Graph, conditions: Iterable[int]) -> int:
    """How many of them hold."""
    return graph.sum((graph.condition(condition), 1.0) for condition in conditions)


def number_of(graph: Graph, terms: Sequence[int]) -> int:
    """How many of the later terms equal the first."""
    return count(graph, [compare(graph, "==", term, terms[0]) for term in terms[1:]])


def complementarity(graph: Graph, function: int, bounded: int, lower: float, upper: float) -> int:
    """`bounded` lies in [lower, upper]. The function may be positive only at `lower`, and negative only at `upper`."""
    zero = graph.constant(0)
    if lower == -math.inf and upper == math.inf:
        return compare(graph, "==", function, zero)
    parts = [within(graph, bounded, lower, upper)]
    if lower < upper:
        at_lower = within(graph, bounded, -math.inf, lower)
        at_upper = within(graph, bounded, upper, math.inf)
        parts.append(graph.junction("or", [at_lower, compare(graph, "<=", function, zero)]))
        parts.append(graph.junction("or", [at_upper, compare(graph, ">=", function, zero)]))
    return graph.junction("and", parts)


def ceil(graph: Graph, x: int) -> int:
    return graph.scale(graph.floor(graph.scale(x, -1)), -1)


def trunc(graph: Graph, x: int) -> int:
    """Rounds towards zero."""
    return graph.choice(compare(graph, ">=", x, graph.constant(0)), graph.floor(x), ceil(graph, x))


def nearest(graph: Graph, x: int) -> int:
    """Rounds to the nearest integer, and halves away from zero."""
    up = graph.floor(graph.sum([(x, 1.0)], 0.5))
    down = ceil(graph, graph.sum([(x, 1.0)], -0.5))
    return graph.choice(compare(graph, ">=", x, graph.constant(0)), up, down)


def nearest_even(graph: Graph, x: int) -> int:
    """Rounds to the nearest integer, and halves to the even one, as Python and numpy do."""
    shifted = graph.sum([(x, 1.0)], 0.5)
    odd = graph.sum([(graph.floor(graph.scale(shifted, 0.5)), 2.0)], 1.0)
    return graph.sum([(graph.floor(shifted), 1.0), (compare(graph, "==", shifted, odd), -1.0)])


def sign(graph: Graph, x: int) -> int:
    zero = graph.constant(0)
    return graph.sum([(compare(graph, ">", x, zero), 1.0), (compare(graph, "<", x, zero), -1.0)])


def remainder(graph: Graph, x: int, y: int, floored: bool = False) -> int:
    """x mod y, with the sign of x as in C, GAMS and AMPL. If `floored`, with the sign of y as in Python."""
    ratio = graph.quotient(x, y)
    whole = graph.floor(ratio) if floored else trunc(graph, ratio)
    return graph.sum([(x, 1.0), (graph.product(y, whole), -1.0)])


def round_to_places(graph: Graph, x: int, places: int | None = None) -> int:
    return _to_places(graph, nearest, x, places)


def trunc_to_places(graph: Graph, x: int, places: int | None = None) -> int:
    return _to_places(graph, trunc, x, places)


def _to_places(graph: Graph, rounding: Callable[[Graph, int], int], x: int, places: int | None) -> int:
    """Rounds to a number of decimal places, which is an expression without variables."""
    digits = 0.0 if places is None else graph.constant_value(places)
    if digits is None:
        raise ValueError("the number of decimal places must not depend on a variable")
    unit = 10.0 ** math.trunc(digits)
    return graph.quotient(rounding(graph, graph.scale(x, unit)), graph.constant(unit))


def whole_quotient(graph: Graph, x: int, y: int) -> int:
    """x / y, rounded towards zero."""
    return trunc(graph, graph.quotient(x, y))


def atan2_by_sector(graph: Graph, y: int, x: int) -> int:
    """As atan(y / x) or pi / 2 - atan(x / y), whichever has an argument within [-1, 1].

    Only the negative x axis and the origin are jumps. The origin belongs to the right, where the angle is 0.
    """
    zero = graph.constant(0)
    flat = graph.function("atan", graph.intern(Node("quotient", (y, x))))
    steep = graph.function("atan", graph.intern(Node("quotient", (x, y))))
    right = graph.choice(compare(graph, "<=", x, zero), zero, flat)
    turn = graph.choice(compare(graph, ">=", y, zero), graph.constant(math.pi), graph.constant(-math.pi))
    left = graph.sum([(flat, 1.0), (turn, 1.0)])
    above = graph.sum([(steep, -1.0)], math.pi / 2)
    below = graph.sum([(steep, -1.0)], -math.pi / 2)
    minus_x = graph.scale(x, -1)
    is_under_rising = compare(graph, "<=", y, x)
    is_over_falling = compare(graph, ">=", y, minus_x)
    return graph.choice(
        is_under_rising, graph.choice(is_over_falling, right, below), graph.choice(is_over_falling, above, left)
    )


def slopes_between(corners: Sequence[float]) -> list[float]:
    """Of the pieces between the corners x1, y1, x2, y2, ..."""
    points = zip(corners[0::2], corners[1::2], strict=True)
    return [(y2 - y1) / (x2 - x1) for (x1, y1), (x2, y2) in pairwise(points)]


def as_hinges(graph: Graph, x: int, corners: Sequence[float]) -> int:
    """A piecewise-linear function as its first piece, plus max(x - corner, 0) times each change of slope."""
    slopes = slopes_between(corners)
    terms = [(x, slopes[0])]
    for corner, (before, after) in zip(corners[2:-2:2], pairwise(slopes), strict=True):
        hinge = graph.extremum("max", [graph.sum([(x, 1.0)], -corner), graph.constant(0)])
        terms.append((hinge, after - before))
    return graph.sum(terms, corners[1] - slopes[0] * corners[0])


class Violations:
    """By how much a point misses conditions: "or" by its nearest part, and "and" by its furthest.

    A comparison is missed as a row is, so that a logical constraint has the tolerance of any other. A strict one
    that fails is missed by at least STRICT_MARGIN, and one that is undefined by infinity.
    """

    def __init__(self, graph: Graph, values: Mapping[int, float], allowance: float = 0.0) -> None:
        """`values` comes from `Graph.evaluate`. A comparison is forgiven `allowance` times its largest term."""
        self._graph = graph
        self._values = values
        self._allowance = allowance
        self._known: dict[tuple[int, bool], float] = {}

    def of(self, condition: int, truth: bool = True) -> float:
        """How far the condition is from having this truth value."""
        known = self._known
        stack = [(condition, truth)]
        while stack:
            at, wanted = stack[-1]
            node = self._graph[at]
            if node.op not in ("not", "and", "or"):
                known[stack.pop()] = self._of_comparison(at, wanted)
                continue
            parts = [(argument, wanted != (node.op == "not")) for argument in node.args]
            if missing := [part for part in parts if part not in known]:
                stack += missing
            else:
                needs_all = (node.op == "and") == wanted
                known[stack.pop()] = (max if needs_all else min)(known[part] for part in parts)
        return known[condition, truth]

    def _of_comparison(self, at: int, truth: bool) -> float:
        if math.isnan(self._values[at]):
            return math.inf
        if self._values[at] == truth:
            return 0.0
        (difference,) = self._graph[at].args
        distance = abs(self._values[difference])
        if not truth:
            return max(distance, STRICT_MARGIN)
        return max(distance - self._allowance * self._graph.largest_term(difference, self._values), 0.0)
