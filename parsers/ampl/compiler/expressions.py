"""Compiles arithmetic, strings and conditions."""

import math
from collections.abc import Callable

from nlsolver.model import conditions
from nlsolver.model.graph import Graph
from nlsolver.parsers.ampl.compiler.dense_sums import accelerated
from nlsolver.parsers.ampl.compiler.guides import factors
from nlsolver.parsers.ampl.compiler.indexing import Indexing, spread
from nlsolver.parsers.ampl.compiler.scope import Scope, as_number, fixed
from nlsolver.parsers.ampl.state.code import Code, Frame, Kind, Run
from nlsolver.parsers.ampl.state.values import RELATIONS, parse_number, plain_text
from nlsolver.parsers.ampl.syntax.nodes import FAULTS, ModelError, Node
from nlsolver.parsers.arithmetic import Arithmetic, Form, Operand, add

MAX_STRING = 1_000_000
_NUMBERS_ONLY = Arithmetic(Graph())


def arithmetic_for(varies: bool) -> Callable[[Frame], Arithmetic]:
    return (lambda frame: frame[0].arithmetic) if varies else (lambda frame: _NUMBERS_ONLY)


def checked_string(text: str) -> str:
    if len(text) > MAX_STRING:
        raise ModelError(f"a string is longer than the limit of {MAX_STRING:,} characters")
    return text


def _number(node: Node, scope: Scope) -> Code:
    value = parse_number(node.text)
    return Code(lambda frame: value)


def _string(node: Node, scope: Scope) -> Code:
    return Code(lambda frame: node.text, Kind.LABEL)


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


def _additive(node: Node, scope: Scope) -> Code:
    codes = [scope.number(operand) for operand in node.args]
    varies = any(code.varies for code in codes)
    arithmetic, first = arithmetic_for(varies), codes[0].run
    steps = [(word, 1.0 if word == "+" else -1.0, code.run) for word, code in zip(node.words, codes[1:], strict=True)]

    def run(frame: Frame) -> Operand:
        value = first(frame)
        for word, sign, operand in steps:
            value = add(value, operand(frame), sign)
            if word == "less":
                value = node.guarded(arithmetic(frame).extremum, "max", [value, 0.0])
        return value

    return Code(run, varies=varies)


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


_TERM_OPERATORS: dict[str, Callable[..., Operand]] = {
    "*": Arithmetic.multiply,
    "/": Arithmetic.divide,
    "div": _whole_quotient,
    "mod": _remainder,
}


def _term(node: Node, scope: Scope) -> Code:
    codes = [scope.number(operand) for operand in node.args]
    varies = any(code.varies for code in codes)
    first = codes[0].run
    steps = [(_TERM_OPERATORS[word], code.run) for word, code in zip(node.words, codes[1:], strict=True)]

    def run(frame: Frame) -> Operand:
        value = first(frame)
        own = frame[0].arithmetic if varies else _NUMBERS_ONLY
        try:
            for operation, operand in steps:
                value = operation(own, value, operand(frame))
        except FAULTS as fault:
            raise node.explain(fault) from None
        return value

    return Code(run, varies=varies)


def _power(node: Node, scope: Scope) -> Code:
    base, exponent = map(scope.number, node.args)
    varies = base.varies or exponent.varies
    arithmetic = arithmetic_for(varies)
    return Code(
        lambda frame: node.guarded(arithmetic(frame).power, base.run(frame), exponent.run(frame)), varies=varies
    )


def extremum(arithmetic: Arithmetic, op: str, operands: list[Operand]) -> Operand:
    return arithmetic.extremum(op, operands or [math.inf if op == "min" else -math.inf])


def _reduction(node: Node, scope: Scope) -> Code:
    indexing = Indexing(node.args[0], scope, factors=factors(node.args[1]) if node.words == ["sum"] else ())
    code = indexing.scope.number(node.args[1])
    (op,), operand, arithmetic = node.words, code.run, arithmetic_for(code.varies)
    operands = indexing.listing(operand)

    def total(frame: Frame) -> Operand:
        value: Operand = 0.0
        for _ in indexing.each(frame):
            value = add(value, operand(frame))
        return value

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
    "additive": _additive,
    "term": _term,
    "power": _power,
    "reduction": _reduction,
    "piecewise": _piecewise,
    "conditional": _conditional,
    "text": _text,
    "comparison": _comparison,
    "junction": _junction,
    "not": _not,
}
