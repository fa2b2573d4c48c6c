"""Compiles arithmetic, strings and conditions."""

import math
from collections.abc import Callable

from nlsolver.model import conditions
from nlsolver.parsers.ampl.compiler.dense_sums import accelerated
from nlsolver.parsers.ampl.compiler.formulas import NUMBERS_ONLY, Chain, Constant, Operation, Total
from nlsolver.parsers.ampl.compiler.guides import factors
from nlsolver.parsers.ampl.compiler.indexing import Indexing, spread
from nlsolver.parsers.ampl.compiler.scope import Scope, as_number, fixed
from nlsolver.parsers.ampl.state.code import Code, Frame, Kind, Run
from nlsolver.parsers.ampl.state.values import RELATIONS, parse_number, plain_text
from nlsolver.parsers.ampl.syntax.nodes import ModelError, Node
from nlsolver.parsers.arithmetic import Arithmetic, Form, Operand, add

MAX_STRING = 1_000_000


def arithmetic_for(varies: bool) -> Callable[[Frame], Arithmetic]:
    return (lambda frame: frame[0].arithmetic) if varies else (lambda frame: NUMBERS_ONLY)


def checked_string(text: str) -> str:
    if len(text) > MAX_STRING:
        raise ModelError(f"a string is longer than the limit of {MAX_STRING:,} characters")
    return text


def _number(node: Node, scope: Scope) -> Code:
    return Code(Constant(parse_number(node.text)))


def _string(node: Node, scope: Scope) -> Code:
    return Code(Constant(node.text), Kind.LABEL)


def _option_value(node: Node, scope: Scope) -> Code:
    return Code(lambda frame: scope.model.selection.options.get(node.args[0].text, ""), Kind.LABEL)


def _group(node: Node, scope: Scope) -> Code:
    if len(node.args) > 1:
        raise node.error("a tuple cannot stand here")
    return scope.compile(node.args[0])


def _sign(node: Node, scope: Scope) -> Code:
    code = scope.number(node.args[0])
    run = code.run
    return code if node.words == ["+"] else Code(lambda frame: add(0.0, run(frame), -1.0), varies=code.varies)


def _less(arithmetic: Arithmetic, left: Operand, right: Operand) -> Operand:
    return arithmetic.extremum("max", [add(left, right, -1.0), 0.0])


def _remainder(arithmetic: Arithmetic, left: Operand, right: Operand) -> Operand:
    if isinstance(left, Form) or isinstance(right, Form):
        return arithmetic.build(conditions.remainder, left, right)
    if right == 0:
        raise ZeroDivisionError
    return math.fmod(left, right)


def _whole_quotient(arithmetic: Arithmetic, left: Operand, right: Operand) -> Operand:
    if isinstance(left, Form) or isinstance(right, Form):
        return arithmetic.build(conditions.whole_quotient, left, right)
    return float(math.trunc(left / right))


_OPERATIONS: dict[str, Operation] = {
    "+": Arithmetic.add,
    "-": Arithmetic.subtract,
    "less": _less,
    "*": Arithmetic.multiply,
    "/": Arithmetic.divide,
    "div": _whole_quotient,
    "mod": _remainder,
}


def _chain(node: Node, scope: Scope, operations: list[Operation]) -> Code:
    codes = [scope.number(operand) for operand in node.args]
    varies = any(code.varies for code in codes)
    return Code(Chain(node, [code.run for code in codes], operations, varies), varies=varies)


def _infix(node: Node, scope: Scope) -> Code:
    return _chain(node, scope, [_OPERATIONS[word] for word in node.words])


def _power(node: Node, scope: Scope) -> Code:
    return _chain(node, scope, [Arithmetic.power])


def extremum(arithmetic: Arithmetic, op: str, operands: list[Operand]) -> Operand:
    return arithmetic.extremum(op, operands or [math.inf if op == "min" else -math.inf])


def _reduction(node: Node, scope: Scope) -> Code:
    indexing = Indexing(node.args[0], scope, factors=factors(node.args[1]) if node.words == ["sum"] else ())
    code = indexing.scope.number(node.args[1])
    (op,), operand, arithmetic = node.words, code.run, arithmetic_for(code.varies)
    operands = indexing.listing(operand)
    total = Total(indexing.each, operand)

    def other(frame: Frame) -> Operand:
        if op == "prod":
            return node.guarded(arithmetic(frame).product, operands(frame))
        return node.guarded(extremum, arithmetic(frame), op, operands(frame))

    if op == "sum" and not code.varies:
        return Code(accelerated(total, node, indexing, scope))
    return Code(total if op == "sum" else other, varies=code.varies)


def _numbers(node: Node | None, scope: Scope) -> Run:
    if node is None:
        return lambda frame: []
    return fixed(spread(node, scope, lambda element, inner: inner.number(element)), node)


def _piecewise(node: Node, scope: Scope) -> Code:
    breaks, slopes = (_numbers(part, scope) for part in node.args[:2])
    argument, *rest = node.args[2].elements()
    if len(rest) > 1:
        raise rest[1].error("a piecewise-linear term takes a variable and at most one number")
    code = scope.number(argument)
    zero = scope.constant(rest[0]) if rest else lambda frame: 0.0
    arithmetic = arithmetic_for(code.varies)

    def run(frame: Frame) -> Operand:
        return node.guarded(arithmetic(frame).piecewise, breaks(frame), slopes(frame), code.run(frame), zero(frame))

    return Code(run, varies=code.varies)


def _conditional(node: Node, scope: Scope) -> Code:
    test = scope.condition(node.args[0])
    codes = [scope.compile(branch) for branch in node.args[1:]]
    if codes[0].kind is Kind.SET:
        if len(codes) == 1:
            raise node.error("an if between sets needs an else")
        one, other = codes[0], scope.set(node.args[2], codes[0].dimension)
        tests = one.membership(), other.membership()
        return Code(
            lambda frame: (one if test(frame) else other).run(frame),
            Kind.SET,
            dimension=one.dimension or other.dimension,
            test=lambda frame, key: tests[not test(frame)](frame, key),
            pieces=lambda frame: (one if test(frame) else other).intervals(frame),
        )
    kind = Kind.LABEL if any(code.kind is Kind.LABEL for code in codes) else Kind.NUMBER
    codes = [code if code.kind is kind else as_number(code, at) for code, at in zip(codes, node.args[1:], strict=True)]
    then, otherwise = codes[0].run, codes[1].run if len(codes) > 1 else lambda frame: 0.0
    return Code(
        lambda frame: then(frame) if test(frame) else otherwise(frame), kind, any(code.varies for code in codes)
    )


def _text(node: Node, scope: Scope) -> Code:
    parts = [scope.label(part) for part in node.args]
    return Code(lambda frame: node.guarded(checked_string, "".join([plain_text(p(frame)) for p in parts])), Kind.LABEL)


def _comparison(node: Node, scope: Scope) -> Code:
    if len(node.args) > 3:
        raise node.args[3].error("at most three values can be compared in a row")
    operands = [scope.label(operand) for operand in node.args]
    relations = [RELATIONS[word] for word in node.words]
    if len(operands) == 2:
        (left, right), (relation,) = operands, relations
        return Code(lambda frame: relation(left(frame), right(frame)), Kind.LOGICAL)

    def between(frame: Frame) -> bool:
        low, middle, high = (operand(frame) for operand in operands)
        return relations[0](low, middle) and relations[1](middle, high)

    return Code(between, Kind.LOGICAL)


def _junction(node: Node, scope: Scope) -> Code:
    tests = [scope.condition(operand) for operand in node.args]
    decisive = node.words[0] == "or"

    def run(frame: Frame) -> bool:
        for test in tests:
            if bool(test(frame)) == decisive:
                return decisive
        return not decisive

    return Code(run, Kind.LOGICAL)


def _not(node: Node, scope: Scope) -> Code:
    test = scope.condition(node.args[0])
    return Code(lambda frame: not test(frame), Kind.LOGICAL)


COMPILERS = {
    "NUMBER": _number,
    "STRING": _string,
    "option_value": _option_value,
    "group": _group,
    "sign": _sign,
    "additive": _infix,
    "term": _infix,
    "power": _power,
    "reduction": _reduction,
    "piecewise": _piecewise,
    "conditional": _conditional,
    "text": _text,
    "comparison": _comparison,
    "junction": _junction,
    "not": _not,
}
