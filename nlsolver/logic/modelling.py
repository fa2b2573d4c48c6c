"""Logic and piecewise-linear functions in the Python interface. Each takes arrays too, item by item."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING, overload

from nlsolver.errors import InputError
from nlsolver.model import conditions
from nlsolver.model.builder import Var
from nlsolver.model.expression import Expression, Relation, Term, node_in, value_node
from nlsolver.model.graph import Graph
from nlsolver.model.maths import broadcast
from nlsolver.model.operations import OPERATIONS, Operation, finite

if TYPE_CHECKING:
    from numpy import ndarray

Condition = Relation | Expression | bool  # an expression, such as a binary, holds where it is not 0


@overload
def if_then_else(condition: Condition, then: Term, otherwise: Term) -> Term: ...
@overload
def if_then_else(condition: "ndarray", then: "Term | ndarray", otherwise: "Term | ndarray") -> "ndarray": ...
def if_then_else(condition: object, then: object, otherwise: object) -> object:
    """The branch that is not taken need not be defined."""
    return broadcast(OPERATIONS["if_then_else"], condition, then, otherwise)


def all_of(*parts: Condition | Iterable[Condition]) -> Relation | bool:
    """Holds where every condition does. Takes conditions, or lists and arrays of them."""
    return _junction("and", parts)


def any_of(*parts: Condition | Iterable[Condition]) -> Relation | bool:
    """Holds where at least one condition does. Takes conditions, or lists and arrays of them."""
    return _junction("or", parts)


@overload
def implies(premise: Condition, conclusion: Condition) -> Relation | bool: ...
@overload
def implies(premise: "Condition | ndarray", conclusion: "Condition | ndarray") -> "Relation | bool | ndarray": ...
def implies(premise: object, conclusion: object) -> object:
    """Where the premise holds, so does the conclusion. With a binary as the premise, an indicator constraint."""
    operation = Operation("implies", conditions.implication, lambda first, second: not first or second)
    return broadcast(lambda *pair: _as_relation(operation(*pair)), premise, conclusion)


@overload
def complements(first: Relation | Term, second: Relation | Var) -> Relation: ...
@overload
def complements(first: "ndarray", second: "ndarray") -> "ndarray": ...
def complements(first: object, second: object) -> object:
    """Two inequalities both hold, and at least one with equality.

    Or an expression complements a variable within its present bounds, or a `between`: the expression is 0, or positive
    with the other at its lower bound, or negative with it at its upper bound.
    """
    return broadcast(_complements, first, second)


@overload
def piecewise(x: Term, breakpoints: Sequence[float], values: Sequence[float]) -> Term: ...
@overload
def piecewise(x: "ndarray", breakpoints: Sequence[float], values: Sequence[float]) -> "ndarray": ...
def piecewise(x: object, breakpoints: Sequence[float], values: Sequence[float]) -> object:
    """The line through the points (breakpoint, value), with its first and last pieces extended.

    A breakpoint that is given twice is a jump, at which the function has the second value.
    """
    corners, jumps = _corners_and_jumps([finite(one) for one in breakpoints], [finite(one) for one in values])

    def build(graph: Graph, argument: int) -> int:
        steps = [(conditions.compare(graph, ">=", argument, graph.constant(at)), height) for at, height in jumps]
        return graph.sum([(graph.piecewise(argument, corners), 1.0), *steps])

    def compute(number: float) -> float:
        graph = Graph()
        return graph[build(graph, graph.constant(number))].value

    return broadcast(Operation("piecewise", build, compute), x)


def _corners_and_jumps(xs: list[float], ys: list[float]) -> tuple[list[float], list[tuple[float, float]]]:
    """A continuous function, as x1, y1, x2, y2, ..., and the place and height of each jump to add to it."""
    if len(xs) != len(ys):
        raise InputError(f"piecewise has {len(xs)} breakpoints but {len(ys)} values")
    if any(right < left for left, right in pairwise(xs)):
        raise InputError("the breakpoints of piecewise must not decrease")
    if len(set(xs)) < 2:
        raise InputError("piecewise needs at least two different breakpoints")
    corners = [xs[0], ys[0]]
    jumps = []
    risen = 0.0
    for (left, before), (right, after) in pairwise(zip(xs, ys, strict=True)):
        if left == right:
            jumps.append((right, after - before))
            risen += after - before
        else:
            corners += [right, after - risen]
    return corners, jumps


def _junction(op: str, parts: Iterable[Condition | Iterable[Condition]]) -> Relation | bool:
    items: list[object] = []
    for part in parts:
        items += getattr(part, "flat", part) if isinstance(part, Iterable) else [part]
    combine = all if op == "and" else any
    operation = Operation(op, lambda graph, *nodes: graph.junction(op, nodes), lambda *numbers: combine(numbers))
    return _as_relation(
        operation(*(item if isinstance(item, Relation | Expression) else finite(item) for item in items))
    )


def _as_relation(truth: object) -> Relation | bool:
    return Relation.of(truth.graph, truth.node) if isinstance(truth, Expression) else bool(truth)


def _complements(first: object, second: object) -> Relation:
    if isinstance(first, Relation) and not isinstance(second, Relation):
        first, second = second, first
    if isinstance(second, Var):
        second = Relation(second, second.lower, second.upper)
    if not isinstance(second, Relation) or second.is_strict:
        raise InputError("complements needs two inequalities, or an expression and a variable or a between")
    graph = second.body.graph
    if isinstance(first, Relation):
        function = node_in(graph, _slack(first))
        bounded = Relation(_slack(second), 0.0, math.inf)
    else:
        function = value_node(graph, first)
        bounded = second
    condition = conditions.complementarity(graph, function, bounded.body.node, bounded.lower, bounded.upper)
    return Relation.of(graph, condition)


def _slack(inequality: Relation) -> Expression:
    """What is 0 where the inequality binds, and positive where it has room."""
    has_lower = math.isfinite(inequality.lower)
    if has_lower == math.isfinite(inequality.upper) or inequality.is_strict:
        hint = "Write each with <= or >=, or pair an expression with a variable or a between."
        raise InputError("two relations complement each other only if each is one inequality", hint=hint)
    return inequality.body - inequality.lower if has_lower else inequality.upper - inequality.body
