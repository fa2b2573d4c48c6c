"""Declares sets, parameters and variables."""

import math
from collections.abc import Callable, Collection

from nlsolver.parsers.ampl.compiler.formulas import Constant
from nlsolver.parsers.ampl.compiler.indexing import Indexing, nearest_label
from nlsolver.parsers.ampl.compiler.references import subscript_code
from nlsolver.parsers.ampl.compiler.scope import Scope, Variables
from nlsolver.parsers.ampl.state.code import Code, Frame, Run
from nlsolver.parsers.ampl.state.symbols import Entry, Parameter, Restriction, Row, SetSymbol, Symbol, Unknown
from nlsolver.parsers.ampl.state.values import RELATIONS, Label, Members, key_text, quoted_text
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.indexing.relations import Key
from nlsolver.wording import article

_MAX_ARITY = 20
_ENTRY_ROWS = {"from": "node", "to": "node", "obj": "objective", "coeff": "constraint"}


def register(symbol: Symbol, name: Node, indexing: Node | None, scope: Scope) -> Scope:
    """Enters the symbol, and gives the scope inside its indexing."""
    model = scope.model
    model.check_new(name)
    # Dummies of a loop around the declaration do not outlive it.
    # After a solve, GNU MathProg computes sets and parameters from the values of variables.
    reads_values = model.result is not None and isinstance(symbol, Parameter | SetSymbol)
    scope = Scope(model, scope.compilers, Variables.VALUES if reads_values else Variables.REFUSED, symbol)
    if indexing is not None:
        symbol.indexing = Indexing(indexing, scope)
        symbol.dimension, scope = symbol.indexing.dimension, symbol.indexing.scope
    model.symbols[symbol.name] = symbol
    model.selection.switch(symbol, None, True)
    model.version += 1
    return scope


def declare(node: Node, scope: Scope) -> None:
    name, _, indexing, listed = node.args
    attributes = listed.args if listed else []
    values = [attribute for attribute in attributes if attribute.words[0] in (":=", "=", "default")]
    if len(values) > 1:
        raise values[1].error("only one of =, := and default can be given")
    symbol: Symbol
    if node.words[0] == "set":
        symbol = SetSymbol(scope.model, name.text)
        _declare_set(symbol, attributes, register(symbol, name, indexing, scope))
    elif node.words[0] == "param":
        symbol = Parameter(scope.model, name.text)
        _declare_parameter(symbol, attributes, register(symbol, name, indexing, scope))
    else:
        symbol = Unknown(scope.model, name.text, name)
        _declare_variable(symbol, attributes, register(symbol, name, indexing, scope))


def _check_words(attributes: list[Node], allowed: Collection[str], noun: str) -> None:
    for attribute in attributes:
        if attribute.words[0] not in allowed:
            raise attribute.error(f"{attribute.words[0]} cannot be said of {noun}")


def _declare_set(symbol: SetSymbol, attributes: list[Node], scope: Scope) -> None:
    _check_words(attributes, ("dimen", "within", "in", ":=", "=", "default", "ordered", "circular"), "a set")
    # What tells the dimension comes first, since a recursive definition needs it.
    for attribute in sorted(attributes, key=lambda one: (one.words[0] != "dimen", one.words[0] != "within")):
        word = attribute.words[0]
        if word == "dimen":
            text = attribute.args[0].text
            if not (text.isdecimal() and 1 <= float(text) <= _MAX_ARITY) or symbol.arity:
                raise attribute.error(f"dimen must be given once, as a whole number from 1 to {_MAX_ARITY}")
            symbol.arity = int(float(text))
            continue
        symbol.ordered |= word in ("ordered", "circular")
        symbol.circular |= word == "circular"
        if not attribute.args:
            continue
        code = scope.set(attribute.args[0], symbol.arity)
        symbol.arity = symbol.arity or code.dimension
        if word in (":=", "="):
            symbol.definition = code.run
        elif word == "default":
            symbol.default = code.run
        else:
            symbol.restrictions.append(_within(code, attribute.args[0]))
            if "by" in attribute.words:
                symbol.order = _order(code, "reversed" in attribute.words, attribute)
    symbol.arity = symbol.arity or 1


def _within(superset: Code, node: Node) -> Restriction:
    holds = superset.membership()

    def restriction(frame: Frame, members: Members) -> str:
        for key in members.keys:
            if not holds(frame, key):
                hint = "" if superset.test else nearest_label(key, superset.run(frame).keys)
                return f"has the member {key_text(key)}, which is not in {node.written()[:60]}. {hint}".strip(". ")
        return ""

    return restriction


def _order(model_set: Code, backwards: bool, node: Node) -> Callable[[Frame, Members], list[Key]]:
    by_size = node.args[0].kind == "reference" and model_set.pieces is not None  # Reals, Integers, an interval

    def order(frame: Frame, members: Members) -> list[Key]:
        if by_size:
            return sorted(members.keys, key=lambda key: (isinstance(key[0], str), key), reverse=backwards)
        places = model_set.run(frame).entries
        return sorted(members.keys, key=lambda key: places.get(key, -1), reverse=backwards)

    return order


def _declare_parameter(symbol: Parameter, attributes: list[Node], scope: Scope) -> None:
    allowed = ("integer", "binary", "logical", "symbolic", "in", ":=", "default", *RELATIONS)
    _check_words(attributes, allowed, "a parameter")
    symbol.symbolic = any(attribute.words == ["symbolic"] for attribute in attributes)
    compile_value = scope.label if symbol.symbolic else scope.constant
    symbol.restrictions.append(_is_label if symbol.symbolic else _is_number)
    for attribute in attributes:
        word = attribute.words[0]
        if word in (":=", "="):
            symbol.definition = compile_value(attribute.args[0])
        elif word == "default":
            symbol.default = compile_value(attribute.args[0])
            is_random = any(node.kind == "call" for node in attribute.walk())
            symbol.has_one_default = not is_random and attribute.names().isdisjoint(scope.dummies)
        elif word == "integer":
            symbol.restrictions.append(_is_whole)
        elif word in ("binary", "logical"):
            symbol.restrictions.append(lambda frame, value: "" if value in (0, 1) else "is not 0 or 1")
        elif word == "in":
            symbol.restrictions.append(_is_in(scope.set(attribute.args[0], 1), attribute))
        elif word != "symbolic":
            symbol.restrictions.append(_compares(word, compile_value(attribute.args[0])))


def _is_label(frame: Frame, value: Label) -> str:
    return "" if isinstance(value, str) or not math.isnan(value) else "is undefined"


def _is_number(frame: Frame, value: Label) -> str:
    return "is not a number, and the parameter is not symbolic" if isinstance(value, str) else _is_label(frame, value)


def _is_whole(frame: Frame, value: Label) -> str:
    return "" if not isinstance(value, str) and (math.isinf(value) or value.is_integer()) else "is not an integer"


def _is_in(code: Code, attribute: Node) -> Restriction:
    holds = code.membership()
    return lambda frame, value: "" if holds(frame, (value,)) else f"is not {attribute.written()[:60]}"


def _compares(word: str, limit: Run) -> Restriction:
    relation = RELATIONS[word]
    return lambda frame, value: "" if relation(value, limit(frame)) else f"is not {word} {quoted_text(limit(frame))}"


def _declare_variable(symbol: Unknown, attributes: list[Node], scope: Scope) -> None:
    allowed = ("integer", "binary", ">=", "<=", "=", ":=", "default", "in", "suffix", *_ENTRY_ROWS)
    _check_words(attributes, allowed, "a variable")
    for attribute in attributes:
        word = attribute.words[0]
        if word in (">=", "<="):
            (symbol.lower if word == ">=" else symbol.upper).append(scope.constant(attribute.args[0]))
        elif word in ("integer", "binary"):
            symbol.integer = True
            if word == "binary":
                symbol.lower.append(Constant(0.0))
                symbol.upper.append(Constant(1.0))
        elif word == "=":
            if others := [other for other in attributes if other.words[0] not in ("=", ">=", "<=")]:
                raise others[0].error(f"{others[0].words[0]} cannot be said of a defined variable")
            symbol.formula = scope.but(variables=Variables.UNKNOWNS).number(attribute.args[0]).run
        elif word in (":=", "default"):
            symbol.default = scope.but(variables=Variables.VALUES, is_start_value=True).constant(attribute.args[0])
        elif word == "in":
            if symbol.domain:
                raise attribute.error("a variable can lie in only one set")
            symbol.domain = scope.set(attribute.args[0], 1)
        elif word == "suffix":
            name, value = attribute.args
            if name.text not in scope.model.suffixes:
                raise name.error(f"the suffix {name.text} is not declared")
            symbol.suffix_defaults[name.text] = scope.label(value)
        else:
            symbol.entries.append(_entry(attribute, scope))
            symbol.dependents.add(symbol.entries[-1].row)
    symbol.restrictions.append(_is_start)


def _is_start(frame: Frame, value: Label) -> str:
    return "is not a number" if isinstance(value, str) else ""


def _entry(attribute: Node, scope: Scope) -> Entry:
    """`from`, `to`, `obj` or `coeff`, each with an optional indexing, a row and a coefficient."""
    (word,), (repeated, target, factor) = attribute.words, attribute.args
    indexing = Indexing(repeated, scope) if repeated else None
    scope = indexing.scope if indexing else scope
    row = scope.symbol(target.args[0])
    if not isinstance(row, Row) or row.noun != _ENTRY_ROWS[word] or target.args[2]:
        raise target.error(f"{word} must name {article(_ENTRY_ROWS[word])}")
    if not row.takes_entries:
        raise target.error(f"it is not clear on which side of {row.name} this term belongs", "Put to_come there.")
    if factor is None and word in ("obj", "coeff"):
        raise target.error("a coefficient must follow this")
    size = scope.constant(factor) if factor else lambda frame: 1.0
    coefficient = (lambda frame: -size(frame)) if word == "from" else size
    row.has_entries = True
    return Entry(target, row, indexing, subscript_code(target, row, scope), coefficient)
