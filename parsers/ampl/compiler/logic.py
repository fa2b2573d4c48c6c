"""Compiles conditions on variables, and AMPL's logical and counting operators.

The Code of a condition that varies gives an Operand: 1 where the condition holds, and 0 where it does not.
"""

from collections.abc import Callable, Iterable
from itertools import pairwise

from nlsolver.model import conditions
from nlsolver.model.graph import Graph
from nlsolver.parsers.ampl.compiler import expressions
from nlsolver.parsers.ampl.compiler.expressions import arithmetic_for
from nlsolver.parsers.ampl.compiler.indexing import Indexing, spread
from nlsolver.parsers.ampl.compiler.scope import Scope
from nlsolver.parsers.ampl.state.code import Code, Frame, Kind
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.arithmetic import Arithmetic, Form, Operand

Compiler = Callable[[Node, Scope], Code]
_COUNT_RELATIONS = {"atleast": ">=", "atmost": "<=", "exactly": "=="}


def _where_it_varies(kind: str, compiler: Compiler, deciding: slice = slice(None)) -> Compiler:
    """Uses `compiler` if one of the deciding operands holds variables, and else the one for data."""

    def compile_node(node: Node, scope: Scope) -> Code:
        varies = any(scope.compile(operand).varies for operand in node.args[deciding])
        return (compiler if varies else expressions.COMPILERS[kind])(node, scope)

    return compile_node


def _joined(arithmetic: Arithmetic, op: str, operands: Iterable[Operand]) -> Operand:
    """Stops at a number that decides, as in `t > 1 and x[t-1] >= 0`."""
    forms = []
    for operand in operands:
        if isinstance(operand, Form):
            forms.append(operand)
        elif bool(operand) == (op == "or"):
            return float(op == "or")
    return arithmetic.junction(op, *forms) if forms else float(op == "and")


def _comparison(node: Node, scope: Scope) -> Code:
    if len(node.args) > 3:
        raise node.args[3].error("at most three values can be compared in a row")
    relations = ["==" if word == "=" else word for word in node.words]
    pairs = list(zip(relations, pairwise(scope.number(operand).run for operand in node.args), strict=True))

    def run(frame: Frame) -> Operand:
        arithmetic = frame[0].arithmetic
        parts = (arithmetic.compare(relation, left(frame), right(frame)) for relation, (left, right) in pairs)
        return _joined(arithmetic, "and", parts)

    return Code(lambda frame: node.guarded(run, frame), Kind.LOGICAL, varies=True)


def _junction(node: Node, scope: Scope) -> Code:
    tests = [scope.number(operand).run for operand in node.args]

    def run(frame: Frame) -> Operand:
        return node.guarded(_joined, frame[0].arithmetic, node.words[0], (test(frame) for test in tests))

    return Code(run, Kind.LOGICAL, varies=True)


def _quantifier(node: Node, scope: Scope) -> Code:
    indexing = Indexing(node.args[0], scope)
    test = indexing.scope.number(node.args[1])
    op = "or" if node.words == ["exists"] else "and"
    arithmetic = arithmetic_for(test.varies)

    def run(frame: Frame) -> Operand:
        return node.guarded(_joined, arithmetic(frame), op, (test.run(frame) for _ in indexing.each(frame)))

    return Code(run, Kind.LOGICAL, test.varies)


def _conditional(node: Node, scope: Scope) -> Code:
    test, then, *rest = (scope.number(part).run for part in node.args)
    otherwise = rest[0] if rest else lambda frame: 0.0

    def run(frame: Frame) -> Operand:
        condition = test(frame)
        if not isinstance(condition, Form):
            return then(frame) if condition else otherwise(frame)
        return node.guarded(frame[0].arithmetic.choose, condition, then(frame), otherwise(frame))

    return Code(run, varies=True)


def _built_by(builder: Callable[..., int]) -> Compiler:
    """For a logical operator that is a function of the graph and of all its operands."""

    def compile_node(node: Node, scope: Scope) -> Code:
        codes = [scope.number(operand) for operand in node.args]
        varies = any(code.varies for code in codes)
        arithmetic = arithmetic_for(varies)

        def run(frame: Frame) -> Operand:
            return node.guarded(arithmetic(frame).build, builder, *[code.run(frame) for code in codes])

        return Code(run, Kind.LOGICAL, varies)

    return compile_node


def _implication(node: Node, scope: Scope) -> Code:
    """`a ==> b else c`, and `b <== a`. A premise on data alone spares what it does not imply."""
    codes = [scope.number(operand) for operand in node.args]
    premise, *branches = (code.run for code in (codes[::-1] if node.words == ["<=="] else codes))
    varies = any(code.varies for code in codes)
    arithmetic = arithmetic_for(varies)

    def run(frame: Frame) -> Operand:
        holds = premise(frame)
        if isinstance(holds, Form):
            return arithmetic(frame).build(conditions.implication, holds, *[branch(frame) for branch in branches])
        return _joined(
            arithmetic(frame), "and", [branch(frame) for branch in (branches[:1] if holds else branches[1:])]
        )

    return Code(lambda frame: node.guarded(run, frame), Kind.LOGICAL, varies)


def _of_list(node: Node, builder: Callable[[Graph, list[int]], int], listing: Code, kind: Kind) -> Code:
    arithmetic = arithmetic_for(listing.varies)

    def run(frame: Frame) -> Operand:
        return node.guarded(arithmetic(frame).build_from_list, builder, *listing.run(frame))

    return Code(run, kind, listing.varies)


def _listed(parts: list[Node], scope: Scope) -> Code:
    """The numbers of an indexing and its operand, or of a list in brackets."""
    if len(parts) == 1:
        return spread(parts[0], scope, lambda argument, inner: inner.number(argument))
    indexing = Indexing(parts[0], scope)
    code = indexing.scope.number(parts[1])
    return Code(indexing.listing(code.run), varies=code.varies)


def _count(node: Node, scope: Scope) -> Code:
    return _of_list(node, conditions.count, _listed(node.args[-2:], scope), Kind.NUMBER)


def _all_different(node: Node, scope: Scope) -> Code:
    return _of_list(node, conditions.all_different, _listed(node.args, scope), Kind.LOGICAL)


def _number_of(node: Node, scope: Scope) -> Code:
    value = scope.number(node.args[0])
    others = _listed(node.args[1:], scope)
    listing = Code(lambda frame: [value.run(frame), *others.run(frame)], varies=value.varies or others.varies)
    return _of_list(node, conditions.number_of, listing, Kind.NUMBER)


def _counting(node: Node, scope: Scope) -> Code:
    """atleast, atmost and exactly."""
    limit = scope.number(node.args[0])
    count = _count(node, scope)
    varies = limit.varies or count.varies
    arithmetic = arithmetic_for(varies)
    relation = _COUNT_RELATIONS[node.words[0]]

    def run(frame: Frame) -> Operand:
        return node.guarded(arithmetic(frame).compare, relation, count.run(frame), limit.run(frame))

    return Code(run, Kind.LOGICAL, varies)


COMPILERS: dict[str, Compiler] = {
    "comparison": _where_it_varies("comparison", _comparison),
    "junction": _where_it_varies("junction", _junction),
    "not": _where_it_varies("not", _built_by(Graph.negation)),
    "conditional": _where_it_varies("conditional", _conditional, slice(1)),
    "quantifier": _quantifier,
    "implication": _implication,
    "equivalence": _built_by(conditions.equivalence),
    "count": _count,
    "counting": _counting,
    "number_of": _number_of,
    "all_different": _all_different,
}
