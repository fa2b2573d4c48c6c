"""Compiles names: dummy indices, sets, parameters, variables, and the suffixes of variables and constraints."""

import math
from collections.abc import Callable
from functools import lru_cache

from nlsolver.errors import nearest_hint
from nlsolver.parsers.ampl.compiler.formulas import DummyValue, ParameterValue, VariableValue
from nlsolver.parsers.ampl.compiler.scope import Scope, Variables
from nlsolver.parsers.ampl.compiler.sets import interval
from nlsolver.parsers.ampl.state.code import Code, Frame, Kind, Run
from nlsolver.parsers.ampl.state.symbols import Builtin, Parameter, Row, SetSymbol, Symbol, Unknown
from nlsolver.parsers.ampl.state.valuation import SOLVER_SUFFIXES, SUFFIXES, Point
from nlsolver.parsers.ampl.state.values import Label
from nlsolver.parsers.ampl.syntax.nodes import FAULTS, Node
from nlsolver.parsers.arithmetic import add
from nlsolver.parsers.indexing.relations import Key

COLUMN_WORDS = {"to_come": 1.0, "net_in": 1.0, "net_out": -1.0}  # each with its sign


def _reference(node: Node, scope: Scope) -> Code:
    name, subscripts, suffix = node.args
    if name.text in scope.dummies:
        if subscripts or suffix:
            raise node.error(f"{name.text} is a dummy index here, so it takes no subscript or suffix")
        slot = scope.dummies[name.text].slot
        return Code(DummyValue(slot), Kind.LABEL)
    if name.text not in scope.model.symbols and suffix is None and (code := _predefined(node, scope)):
        return code
    symbol = scope.symbol(name)
    key = subscript_code(node, symbol, scope)
    if isinstance(symbol, Unknown) and suffix is None and scope.variables is Variables.UNKNOWNS:
        return Code(VariableValue(node, symbol, key), varies=True)
    read = reader(node, symbol, scope)
    if isinstance(symbol, SetSymbol):
        return Code(_located(node, lambda frame: read(key(frame))), Kind.SET, dimension=symbol.arity or 1)
    if not isinstance(symbol, Parameter):
        return Code(_located(node, lambda frame: read(key(frame))), Kind.LABEL if suffix else Kind.NUMBER)
    return Code(ParameterValue(node, symbol, read, key), Kind.LABEL if symbol.symbolic else Kind.NUMBER)


def _located(node: Node, run: Run) -> Run:
    def located(frame: Frame) -> object:
        try:
            return run(frame)
        except FAULTS as fault:
            raise node.explain(fault) from None

    return located


def subscript_code(node: Node, symbol: Symbol, scope: Scope) -> Run:
    subscripts = node.args[1].args if node.args[1] else []
    elements = [element for subscript in subscripts for element in subscript.elements()]
    if len(elements) != symbol.dimension:
        wanted = f"{symbol.dimension} subscript{'s' * (symbol.dimension != 1)}"
        raise node.error(f"{symbol.name} takes {wanted}, not {len(elements)}")
    return scope.key(elements)


def reader(node: Node, symbol: Symbol, scope: Scope) -> Callable[[Key], Label]:
    """The current value of a reference, as a function of its subscripts."""
    model, suffix = scope.model, node.args[2]
    if symbol.noun in ("problem", "table"):
        raise node.error(f"the {symbol.noun} {symbol.name} has no value")
    if isinstance(symbol, Unknown | Row | Builtin) and scope.variables is Variables.REFUSED and not suffix:
        hint = "Declare a defined variable instead, assign with let, or ask for a current value with .val."
        raise node.error(f"the {symbol.noun} {symbol.name} cannot be used in this declaration", hint)
    if isinstance(symbol, Builtin) and symbol.parts and suffix:
        return _numbered_suffix(node, symbol, scope)
    if not isinstance(symbol, Unknown | Row):
        if suffix:
            raise suffix.error(f"the {symbol.noun} {symbol.name} has no suffixes")
        return symbol.value
    if suffix is None and scope.variables is Variables.UNKNOWNS:
        raise node.error(f"the {symbol.noun} {symbol.name} cannot be used in a formula", "Use a defined variable.")
    name = suffix.args[0].text if suffix else "dual" if symbol.noun in ("constraint", "node") else "val"
    if name in SOLVER_SUFFIXES and name not in model.suffixes:
        raise node.error(f"nlsolver does not work out .{name}", "--marginals and --explain give what it has.")
    known = [*SUFFIXES[symbol.noun], *model.suffixes]
    if name not in known:
        raise node.error(f"the suffix .{name} is not supported for this {symbol.noun}", nearest_hint(name, known))
    return lambda key: Point.of(model).suffix(symbol, key, name)


def _numbered_suffix(node: Node, numbered: Builtin, scope: Scope) -> Callable[[Key], Label]:
    """Of `_var[j].lb` and its like."""
    parts = lru_cache(maxsize=1)(lambda version: numbered.parts() if numbered.parts else [])

    def read(key: Key) -> Label:
        numbered.value(key)  # checks the subscript
        symbol, member = parts(scope.model.version)[int(key[0]) - 1]
        return reader(node, symbol, scope)(member)

    return read


def _predefined(node: Node, scope: Scope) -> Code | None:
    name, subscripts = node.args[0].text, node.args[1].args if node.args[1] else []
    if name in ("interval", "integer") and len(subscripts) == 2:
        return interval(node, scope.constant(subscripts[0]), scope.constant(subscripts[1]), name == "integer")
    if subscripts:
        return None
    if name in ("Reals", "Integers"):
        return interval(node, lambda frame: -math.inf, lambda frame: math.inf, name == "Integers")
    if name == "Infinity":
        return Code(lambda frame: math.inf)
    row = scope.owner
    if name not in COLUMN_WORDS or not isinstance(row, Row):
        return None
    if (name == "to_come") == (row.noun == "node"):
        raise node.error("net_in and net_out belong in a node, and to_come in a constraint or objective")
    own_key = slice(1, 1 + row.dimension)
    sign = COLUMN_WORDS[name]
    return Code(lambda frame: add(0.0, frame[0].entries(row, tuple(frame[own_key])), sign), varies=True)


COMPILERS = {"reference": _reference}
