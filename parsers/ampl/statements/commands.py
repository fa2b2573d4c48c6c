"""Compiles the commands that change the model: let, fix, drop, objective, suffix and reset data."""

import math
from collections.abc import Callable, Iterator, Sequence

from nlsolver.parsers.ampl.compiler.indexing import Indexing
from nlsolver.parsers.ampl.compiler.references import subscript_code
from nlsolver.parsers.ampl.compiler.scope import Scope
from nlsolver.parsers.ampl.state.code import Frame, Run
from nlsolver.parsers.ampl.state.symbols import Parameter, Row, SetSymbol, Unknown
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.indexing.relations import Key

_HINTS = ("sstatus", "priority", "direction")  # suffixes that only advise a solver
_SUFFIX_WORDS = {"integer", "binary", "symbolic", "IN", "OUT", "INOUT", "LOCAL"}


class Target:
    """What a command acts on: `[indexing] name[subscripts]`."""

    def __init__(self, repeated: Node | None, node: Node, scope: Scope, may_be_whole: bool) -> None:
        self.node = node
        self._indexing = Indexing(repeated, scope) if repeated else None
        self.scope = self._indexing.scope if self._indexing else scope
        self.symbol = self.scope.symbol(node.args[0])
        self.is_whole = may_be_whole and node.args[1] is None and not repeated
        self._key = None if self.is_whole else subscript_code(node, self.symbol, self.scope)

    def keys(self, frame: Frame) -> Iterator[Key]:
        if self._key is None:
            yield from self.symbol.domain_keys()
            return
        for _ in self._indexing.each(frame) if self._indexing else [()]:
            key = self._key(frame)
            self.node.guarded(self.symbol.frame, key)
            yield key

    def assign(self, values: Sequence[tuple[Key, object]]) -> None:
        symbol = self.symbol
        for key, value in values:
            if isinstance(value, float) and math.isnan(value):
                raise self.node.error("the value for this is undefined")
            symbol.assign(key, value)
        symbol.model.changed(symbol)
        for key, _ in values:
            self.node.guarded(symbol.value, key)  # checks it


def _let(node: Node, scope: Scope) -> Run:
    """Every value is computed before any is assigned."""
    repeated, reference, formula = node.args
    target = Target(repeated, reference, scope, may_be_whole=False)
    symbol, scope, suffix = target.symbol, target.scope, reference.args[2] and reference.args[2].args[0].text
    if suffix and suffix != ("val" if isinstance(symbol, Unknown) else "dual"):
        return _let_suffix(target, suffix, scope.label(formula))
    if symbol.definition or (isinstance(symbol, Unknown) and symbol.formula):
        raise reference.error(f"{symbol.name} is computed, so let cannot change it", "Declare it with default.")
    if repeated and _reads_other_members(reference, formula):
        scope.model.warn(
            node, f"every new value of {symbol.name} is computed from the old ones; for a recurrence, use for"
        )
    if isinstance(symbol, SetSymbol):
        value = scope.set(formula, symbol.arity).run
    elif isinstance(symbol, Parameter):
        value = scope.label(formula)
    elif not isinstance(symbol, Unknown | Row):
        raise reference.error(f"the {symbol.noun} {symbol.name} has no value")
    else:
        value = scope.but(is_start_value=True).constant(formula)
    return lambda frame: target.assign([(key, value(frame)) for key in target.keys(frame)])


def _reads_other_members(reference: Node, formula: Node) -> bool:
    def spelling(node: Node) -> str:
        return node.args[1].written().replace(" ", "") if node.args[1] else ""

    uses = [node for node in formula.walk() if node.kind == "reference" and node.args[0].text == reference.args[0].text]
    return any(spelling(use) != spelling(reference) for use in uses)


def _let_suffix(target: Target, suffix: str, value: Run) -> Run:
    symbol, model = target.symbol, target.scope.model
    if isinstance(symbol, Unknown | Row) and suffix in _HINTS and suffix not in model.suffixes:
        return lambda frame: None
    if not isinstance(symbol, Unknown | Row) or suffix not in model.suffixes:
        hint = "To change a bound, declare it with a parameter." if suffix in ("lb", "ub") else "Declare the suffix."
        raise target.node.error(f"let cannot set .{suffix} of the {symbol.noun} {symbol.name}", hint)

    def run(frame: Frame) -> None:
        symbol.suffixes.setdefault(suffix, {}).update([(key, value(frame)) for key in target.keys(frame)])
        model.changed(symbol)

    return run


def _toggle(node: Node, scope: Scope) -> Run:
    word, (repeated, reference, formula) = node.words[0], node.args
    target = Target(repeated, reference, scope, may_be_whole=True)
    symbol, model = target.symbol, scope.model
    of_variables = word in ("fix", "unfix")
    is_defined = isinstance(symbol, Unknown) and symbol.formula is not None
    if not isinstance(symbol, Unknown if of_variables else Row) or is_defined or reference.args[2]:
        raise reference.error(f"{word} does not apply to the {'defined ' * is_defined}{symbol.noun} {symbol.name}")
    value = target.scope.constant(formula) if formula else None

    def run(frame: Frame) -> None:
        changes = [(key, value and value(frame)) for key in target.keys(frame)] if value or not target.is_whole else []
        if value:
            target.assign(changes)
        for key in [None] if target.is_whole else [key for key, _ in changes]:
            model.selection.switch(symbol, key, word in ("unfix", "restore"))
        model.version += 1

    return run


def _objective(node: Node, scope: Scope) -> Run:
    target, model = Target(None, node.args[0], scope, may_be_whole=False), scope.model
    if target.symbol.noun != "objective":
        raise target.node.error(f"{target.symbol.name} is not an objective")

    def run(frame: Frame) -> None:
        for symbol in model.symbols.values():
            if symbol.noun == "objective":
                model.selection.switch(symbol, None, False)
        model.selection.switch(target.symbol, next(target.keys(frame)), True)

    return run


def _suffix(node: Node, scope: Scope) -> Run:
    name, *rest = node.args
    for word in rest:
        if word.kind == "NAME" and word.text not in _SUFFIX_WORDS:
            raise word.error(f"{word.text} cannot be said of a suffix")
    values = [value for value in rest if value.kind != "NAME"]
    words = [word for word in node.words[1:] if word not in (",", ";")]
    default = scope.label(values[words.index("default")]) if "default" in words else lambda frame: 0.0
    return lambda frame: scope.model.suffixes.update({name.text: default(frame)})


def remove_row(name: Node, scope: Scope) -> None:
    """Only a constraint or an objective can be deleted or declared anew, since no other declaration builds on one."""
    symbol, model = scope.symbol(name), scope.model
    has_entries = any(
        entry.row is symbol for one in model.symbols.values() if isinstance(one, Unknown) for entry in one.entries
    )
    if not isinstance(symbol, Row) or has_entries or symbol.dependents - {symbol}:
        raise name.error(f"the {symbol.noun} {symbol.name} cannot be removed", "Use reset and declare the model again.")
    del model.symbols[symbol.name]
    model.version += 1


def _delete(node: Node, scope: Scope) -> Run:
    def run(frame: Frame) -> None:
        for name in node.args:
            remove_row(name, scope)

    return run


def _reset_data(node: Node, scope: Scope) -> Run:
    named = [scope.symbol(name) for name in node.args]

    def run(frame: Frame) -> None:
        for symbol in named or scope.model.symbols.values():
            if node.words[0] == "reset":
                symbol.clear()
            else:
                symbol.may_update = True

    return run


COMMANDS: dict[str, Callable[[Node, Scope], Run]] = {
    "let": _let,
    "toggle": _toggle,
    "objective": _objective,
    "suffix": _suffix,
    "reset": _reset_data,
    "delete": _delete,
}
