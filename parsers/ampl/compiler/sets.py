"""Compiles set expressions. Each can test membership without being listed, so `within A cross B` costs nothing."""

import itertools
import math
from collections.abc import Callable, Iterable

from nlsolver.parsers.ampl.compiler.indexing import Indexing, lists_members
from nlsolver.parsers.ampl.compiler.scope import Scope
from nlsolver.parsers.ampl.state.code import Code, Frame, Kind, Piece, Run
from nlsolver.parsers.ampl.state.values import Members
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.indexing.limits import MAX_ENTRIES, check_entries
from nlsolver.parsers.indexing.relations import Key

_OPERATIONS: dict[str, Callable[[bool, bool], bool]] = {
    "union": lambda left, right: left or right,
    "inter": lambda left, right: left and right,
    "diff": lambda left, right: left and not right,
    "symdiff": lambda left, right: left != right,
}


def _listed(node: Node, scope: Scope, keys: Callable[[Frame], Iterable[Key]], dimension: int) -> Code:
    def build(frame: Frame) -> Members:
        members = Members(keys(frame))
        scope.model.budget.spend(len(members.keys))
        return members

    return Code(scope.remembered(node, build), Kind.SET, dimension=dimension)


def _braces(node: Node, scope: Scope) -> Code:
    """A list of members, or an indexing."""
    items, condition = node.args
    if items is None:
        return _listed(node, scope, lambda frame: (), 0)
    first = items.args[0]
    if not lists_members(first, scope):
        if first.bare().kind != "membership" and len(items.args) == 1 and condition is None:
            return scope.compile(first)
        indexing = Indexing(node, scope)
        return _listed(node, scope, indexing.keys, indexing.dimension)._replace(test=indexing.bind)
    if condition is not None:
        raise condition.error("a list of members cannot have a condition")
    dimension = len(first.elements())
    for element in items.args:
        if len(element.elements()) != dimension:
            raise element.error(f"every member of this set must have dimension {dimension}")
    keys = [scope.key(element.elements()) for element in items.args]
    return _listed(node, scope, lambda frame: [key(frame) for key in keys], dimension)


def _range(node: Node, scope: Scope) -> Code:
    first, last, *rest = map(scope.constant, node.args)
    step = rest[0] if rest else lambda frame: 1.0

    def shape(frame: Frame) -> tuple[float, float, float]:
        """The start, the step, and the number of the last step."""
        start, stop, stride = first(frame), last(frame), step(frame)
        if stride == 0 or not math.isfinite(start + stride) or math.isnan(stop):
            raise node.error("a range needs a finite start and a finite step other than zero")
        return start, stride, (stop - start) / stride

    def keys(frame: Frame) -> Iterable[Key]:
        start, stride, steps = shape(frame)
        count = math.floor(min(max(steps, -1), MAX_ENTRIES)) + 1
        check_entries(count, "members in a set")
        return [(start + at * stride,) for at in range(count)]

    def test(frame: Frame, key: Key) -> bool:
        start, stride, steps = shape(frame)
        if isinstance(key[0], str) or not math.isfinite(position := (key[0] - start) / stride):
            return False
        return 0 <= round(position) <= steps and start + round(position) * stride == key[0]

    def pieces(frame: Frame) -> list[Piece]:
        start, stride, _ = shape(frame)
        if stride == 1 and start.is_integer():
            return [(start, last(frame), True)]
        return [(value, value, False) for (value,) in keys(frame)]

    return _listed(node, scope, keys, 1)._replace(test=test, pieces=pieces)


def interval(node: Node, lower: Run, upper: Run, whole: bool) -> Code:
    def run(frame: Frame) -> Members:
        raise node.error("the members of an interval cannot be listed", "Write a range, such as 1..n.")

    def test(frame: Frame, key: Key) -> bool:
        (value,) = key
        return not isinstance(value, str) and lower(frame) <= value <= upper(frame) and (not whole or value % 1 == 0)

    return Code(run, Kind.SET, dimension=1, test=test, pieces=lambda frame: [(lower(frame), upper(frame), whole)])


def _set_chain(node: Node, scope: Scope) -> Code:
    codes: list[Code] = []
    dimension = 0
    for operand in node.args:
        codes.append(scope.set(operand, dimension))
        dimension = dimension or codes[-1].dimension
    tests = [code.membership() for code in codes]
    steps = list(zip(node.words, codes[1:], tests[1:], strict=True))

    def build(frame: Frame) -> Members:
        first = codes[0].run(frame)
        keys = first.keys
        for word, code, holds in steps:
            if word in ("inter", "diff"):
                keys = [key for key in keys if holds(frame, key) == (word == "inter")]
            elif word == "union":
                keys = keys + code.run(frame).keys
            else:
                left, right = set(keys), code.run(frame)
                keys = [key for key in keys + right.keys if (key in left) != (key in right.entries)]
            check_entries(len(keys) // 2, "members in a set")
        return Members(keys, first.circular and set(node.words) == {"diff"})

    def test(frame: Frame, key: Key) -> bool:
        inside = tests[0](frame, key)
        for word, _, holds in steps:
            inside = _OPERATIONS[word](inside, holds(frame, key))
        return inside

    def pieces(frame: Frame) -> list[Piece]:
        return [piece for code in codes for piece in code.intervals(frame)]

    is_union = set(node.words) == {"union"}
    return Code(scope.remembered(node, build), Kind.SET, False, dimension, test, pieces if is_union else None)


def _cross(node: Node, scope: Scope) -> Code:
    codes = [scope.set(operand) for operand in node.args]
    ends = list(itertools.accumulate((code.dimension or 1 for code in codes), initial=0))
    parts = [(code.membership(), slice(*span)) for code, span in zip(codes, itertools.pairwise(ends), strict=True)]

    def keys(frame: Frame) -> Iterable[Key]:
        factors = [code.run(frame).keys for code in codes]
        check_entries(math.prod(map(len, factors)), "members in a set")
        return (sum(keys, ()) for keys in itertools.product(*factors))

    def test(frame: Frame, key: Key) -> bool:
        return all(holds(frame, key[span]) for holds, span in parts)

    return _listed(node, scope, keys, ends[-1])._replace(test=test)


def _setof(node: Node, scope: Scope) -> Code:
    indexing = Indexing(node.args[0], scope)
    elements = node.args[1].elements()
    key = indexing.scope.key(elements)
    return _listed(node, scope, lambda frame: (key(frame) for _ in indexing.each(frame)), len(elements))


def _set_reduction(node: Node, scope: Scope) -> Code:
    indexing = Indexing(node.args[0], scope)
    code = indexing.scope.set(node.args[1])

    def union(frame: Frame) -> Iterable[Key]:
        for _ in indexing.each(frame):
            keys = code.run(frame).keys
            scope.model.budget.spend(len(keys))
            yield from keys

    def intersection(frame: Frame) -> Iterable[Key]:
        sets = indexing.listing(code.run)(frame)
        if not sets:
            raise node.error("an intersection of no sets is undefined")
        return [key for key in sets[0].keys if all(key in other.entries for other in sets)]

    return _listed(node, scope, union if node.words == ["union"] else intersection, code.dimension)


def _membership(node: Node, scope: Scope) -> Code:
    left, right = node.args
    wanted = "not" not in node.words
    if "within" in node.words:
        subset = scope.set(left)
        holds = scope.set(right, subset.dimension).membership()
        return Code(lambda frame: all(holds(frame, key) for key in subset.run(frame).keys) == wanted, Kind.LOGICAL)
    key = scope.key(left.elements())
    holds = scope.set(right, len(left.elements())).membership()
    return Code(lambda frame: holds(frame, key(frame)) == wanted, Kind.LOGICAL)


COMPILERS = {
    "indexing": _braces,
    "range": _range,
    "set_chain": _set_chain,
    "cross": _cross,
    "setof": _setof,
    "set_reduction": _set_reduction,
    "membership": _membership,
}
