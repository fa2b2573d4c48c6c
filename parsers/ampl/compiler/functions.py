"""Compiles calls of the built-in functions."""

import math
import re
import time
from collections.abc import Callable
from functools import partial

from nlsolver.errors import nearest_hint
from nlsolver.model import conditions
from nlsolver.model.graph import Graph
from nlsolver.parsers.ampl.compiler.expressions import MAX_STRING, arithmetic_for, checked_string, extremum
from nlsolver.parsers.ampl.compiler.indexing import spread
from nlsolver.parsers.ampl.compiler.printf import formatted
from nlsolver.parsers.ampl.compiler.scope import Scope
from nlsolver.parsers.ampl.state.code import Code, Frame, Kind, Run
from nlsolver.parsers.ampl.state.values import Label, Members, parse_number, plain_text, quoted_text
from nlsolver.parsers.ampl.syntax.nodes import ModelError, Node
from nlsolver.parsers.arithmetic import Operand
from nlsolver.wording import count

_TRIGONOMETRIC = [a + name + h for a in ("", "a") for name in ("sin", "cos", "tan") for h in ("", "h")]
_OF_VARIABLES = {"abs", "sqrt", "exp", "log", "log10", *_TRIGONOMETRIC}
_WITH_JUMPS: dict[str, Callable[..., int]] = {
    "floor": Graph.floor,
    "ceil": conditions.ceil,
    "round": conditions.round_to_places,
    "trunc": conditions.trunc_to_places,
    "atan2": Graph.atan2,
}
_LEADING_NUMBER = re.compile(r"\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][+-]?\d+)?")


def _to_places(value: float, places: float, rounding: str) -> float:
    import decimal

    if not math.isfinite(value) or places > 400:
        return value
    unit = decimal.Decimal(1).scaleb(-int(max(places, -400)))
    return float(decimal.Decimal(repr(value)).quantize(unit, rounding, decimal.Context(prec=1000)))


def _num(label: Label) -> float:
    text = plain_text(label).rstrip()
    if not _LEADING_NUMBER.fullmatch(text):
        raise ModelError(f"{quoted_text(label)} is not a number")
    return parse_number(text)


def _substr(label: Label, start: float, length: float = math.inf) -> str:
    text = plain_text(label)
    return text[max(0, int(start) - 1) : max(0, int(start) - 1 + int(min(length, len(text))))]


def _pattern(label: Label) -> re.Pattern[str]:
    try:
        return re.compile(plain_text(label))
    except re.error as error:
        raise ModelError(f"{quoted_text(label)} is not a regular expression: {error}") from None


def _match(label: Label, pattern: Label) -> float:
    found = _pattern(pattern).search(plain_text(label))
    return found.start() + 1.0 if found else 0.0


def _substitute(label: Label, pattern: Label, replacement: Label, count: int) -> str:
    """As in awk, & in the replacement stands for what has matched."""
    text, pieces = plain_text(label), re.split(r"(?<!\\)&", plain_text(replacement))
    length = len(text)

    def replace(found: re.Match[str]) -> str:
        nonlocal length
        length += len(new := found[0].join(piece.replace("\\&", "&") for piece in pieces))
        if length > MAX_STRING:
            raise ModelError(f"a string is longer than the limit of {MAX_STRING:,} characters")
        return new

    return _pattern(pattern).sub(replace, text, count=count)


# name: (function, its arguments, its result), where n is a number, s a label, and a capital may be left out
_OF_CONSTANTS: dict[str, tuple[Callable[..., Label], str, Kind]] = {
    "floor": (lambda x: float(math.floor(x)) if math.isfinite(x) else x, "n", Kind.NUMBER),
    "ceil": (lambda x: float(math.ceil(x)) if math.isfinite(x) else x, "n", Kind.NUMBER),
    "round": (lambda x, places=0: _to_places(x, places, "ROUND_HALF_UP"), "nN", Kind.NUMBER),
    "trunc": (lambda x, places=0: _to_places(x, places, "ROUND_DOWN"), "nN", Kind.NUMBER),
    "precision": (lambda x, n: float(f"{x:.{int(min(n, 17))}g}") if n >= 1 else x, "nn", Kind.NUMBER),
    "atan2": (math.atan2, "nn", Kind.NUMBER),
    "time": (lambda: float(int(time.time())), "", Kind.NUMBER),
    "ctime": (lambda seconds=None: time.ctime(seconds), "N", Kind.LABEL),
    "gmtime": (lambda: float(int(time.time())), "", Kind.NUMBER),
    "num": (_num, "s", Kind.NUMBER),
    "num0": (lambda s: parse_number(m[0]) if (m := _LEADING_NUMBER.match(plain_text(s))) else 0.0, "s", Kind.NUMBER),
    "length": (lambda s: float(len(plain_text(s))), "s", Kind.NUMBER),
    "ichar": (lambda s: float(ord(plain_text(s)[:1] or "\0")), "s", Kind.NUMBER),
    "char": (lambda code: chr(int(code)).encode(errors="replace").decode(), "n", Kind.LABEL),
    "sub": (partial(_substitute, count=1), "sss", Kind.LABEL),
    "gsub": (partial(_substitute, count=0), "sss", Kind.LABEL),
    "match": (_match, "ss", Kind.NUMBER),
    "substr": (_substr, "snN", Kind.LABEL),
}
# name: (function of the generator and the arguments, the number of arguments)
_RANDOM: dict[str, tuple[Callable[..., float], int]] = {
    "Uniform01": (lambda random: random.random(), 0),
    "Uniform": (lambda random, low, high: random.uniform(low, high), 2),
    "Normal01": (lambda random: random.normalvariate(0, 1), 0),
    "Normal": (lambda random, mean, variance: random.normalvariate(mean, math.sqrt(variance)), 2),
    "Irand224": (lambda random: float(random.getrandbits(24)), 0),
    "Exponential": (lambda random: random.expovariate(1), 0),
    "Gamma": (lambda random, shape: random.gammavariate(shape, 1), 1),
    "Beta": (lambda random, a, b: random.betavariate(a, b), 2),
    "Cauchy": (lambda random: math.tan(math.pi * (random.random() - 0.5)), 0),
}
_STEPS = {"next": 1, "nextw": 1, "prev": -1, "prevw": -1}


def _call(node: Node, scope: Scope) -> Code:
    name = node.args[0].text
    if name not in _COMPILERS:
        is_symbol = name in scope.model.symbols or name in scope.dummies
        hint = "Subscripts go in square brackets." if is_symbol else nearest_hint(name, list(_COMPILERS))
        raise node.error(f"the function {name} is not supported", hint)
    return _COMPILERS[name](node, name, scope)


def _arguments(node: Node, least: int, most: int) -> list[Node]:
    arguments = node.args[1].args if node.args[1] else []
    if not least <= len(arguments) <= most:
        count = f"{least} to {most}" if least < most else least
        raise node.error(f"{node.args[0].text} takes {count} argument{'s' * (most != 1)}, not {len(arguments)}")
    return arguments


def _of_variables(node: Node, name: str, scope: Scope) -> Code:
    code = scope.number(*_arguments(node, 1, 1))
    arithmetic = arithmetic_for(code.varies)
    return Code(lambda frame: node.guarded(arithmetic(frame).function, name, code.run(frame)), varies=code.varies)


def _extremum(node: Node, name: str, scope: Scope) -> Code:
    _arguments(node, 1, 1_000_000)
    code = spread(node.args[1], scope, lambda argument, inner: inner.number(argument))
    arithmetic = arithmetic_for(code.varies)
    return Code(lambda frame: node.guarded(extremum, arithmetic(frame), name, code.run(frame)), varies=code.varies)


def _of_constants(node: Node, name: str, scope: Scope) -> Code:
    function, kinds, result = _OF_CONSTANTS[name]
    arguments = zip(_arguments(node, sum(map(str.islower, kinds)), len(kinds)), kinds, strict=False)
    codes = [Code(scope.label(argument)) if kind == "s" else scope.number(argument) for argument, kind in arguments]
    if any(code.varies for code in codes):
        return _of_variables_with_jumps(node, name, codes)
    return Code(lambda frame: node.guarded(function, *[code.run(frame) for code in codes]), result)


def _of_variables_with_jumps(node: Node, name: str, codes: list[Code]) -> Code:
    if name not in _WITH_JUMPS:
        raise node.error(f"{name} of variables is not supported", "docs/ampl.md lists the functions of variables.")

    def run(frame: Frame) -> Operand:
        return node.guarded(frame[0].arithmetic.build, _WITH_JUMPS[name], *[code.run(frame) for code in codes])

    return Code(run, varies=True)


def _sprintf(node: Node, name: str, scope: Scope) -> Code:
    _arguments(node, 1, 1_000_000)
    values = spread(node.args[1], scope, lambda argument, inner: Code(inner.label(argument))).run
    return Code(lambda frame: node.guarded(lambda: checked_string(formatted(values(frame)))), Kind.LABEL)


def _random(node: Node, name: str, scope: Scope) -> Code:
    draw, count = _RANDOM[name]
    arguments = [scope.constant(argument) for argument in _arguments(node, count, count)]
    model = scope.model

    def run(frame: Frame) -> float:
        seed = model.selection.options.get("randseed")
        if seed is None and not scope.is_start_value:
            hint = "Put the values in a data file, or add `option randseed 1;` to accept nlsolver's own draws."
            raise node.error(f"{name} would not draw the numbers that AMPL draws, so this would be another model", hint)
        if model.random is None:
            from random import Random

            model.random = Random(seed or "1")
        model.draws += 1
        values = [argument(frame) for argument in arguments]
        if not all(abs(value) < 1e300 for value in values):  # some generators would never return
            raise node.error(f"the arguments of {name} must be finite")
        return node.guarded(draw, model.random, *values)

    return Code(run)


def _card(node: Node, name: str, scope: Scope) -> Code:
    code = scope.set(_arguments(node, 1, 1)[0])
    return Code(lambda frame: float(code.dimension if name == "arity" else len(code.run(frame).keys)))


def _member_at(members: Members, position: float) -> Label:
    if position % 1 or not 1 <= position <= len(members.keys):
        raise ModelError(
            f"a set of {count(len(members.keys), 'member')} has no member number {plain_text(float(position))}"
        )
    return members.keys[int(position) - 1][0]


def _member(node: Node, name: str, scope: Scope) -> Code:
    """first(S), last(S) and member(j, S)."""
    *number, domain = _arguments(node, 1 + (name == "member"), 1 + (name == "member"))
    members = scope.set(domain, 1).run
    position = scope.constant(number[0]) if number else lambda frame: 1 if name == "first" else len(members(frame).keys)
    return Code(lambda frame: node.guarded(_member_at, members(frame), position(frame)), Kind.LABEL)


def _ordered_set(arguments: list[Node], scope: Scope) -> Run:
    """The second argument, or else the set that the first, a dummy index, runs over."""
    if len(arguments) > 1:
        return scope.set(arguments[1], 1).run
    dummy = scope.dummies.get(arguments[0].bare().plain_name())
    if dummy is None:
        raise arguments[0].error("this is no dummy index, so name its set as the second argument")
    return scope.but(dummies=dummy.outer).set(dummy.domain, 1).run


def _relative(node: Node, name: str, scope: Scope) -> Code:
    """ord, ord0, next, prev, and nextw and prevw, which wrap around."""
    arguments = _arguments(node, 1, 3 if name in _STEPS else 2)
    label, domain = scope.label(arguments[0]), _ordered_set(arguments, scope)
    distance = scope.constant(arguments[2]) if len(arguments) == 3 else lambda frame: 1.0

    def run(frame: Frame) -> Label:
        members, member = domain(frame), label(frame)
        position = members.entries.get((member,), -1) + 1.0
        if not position and name != "ord0":
            raise node.error(f"{quoted_text(member)} is not a member of this set")
        if name not in _STEPS:
            return position
        position += _STEPS[name] * distance(frame)
        if members.circular or name.endswith("w"):
            position = (position - 1) % len(members.keys) + 1
        return node.guarded(_member_at, members, position)

    return Code(run, Kind.LABEL if name in _STEPS else Kind.NUMBER)


_COMPILERS: dict[str, Callable[[Node, str, Scope], Code]] = {
    **dict.fromkeys(sorted(_OF_VARIABLES), _of_variables),
    **dict.fromkeys(("min", "max"), _extremum),
    **dict.fromkeys(_OF_CONSTANTS, _of_constants),
    **dict.fromkeys(_RANDOM, _random),
    **dict.fromkeys(("card", "arity"), _card),
    **dict.fromkeys(("first", "last", "member"), _member),
    **dict.fromkeys(("ord", "ord0", *_STEPS), _relative),
    "sprintf": _sprintf,
}
COMPILERS = {"call": _call}
