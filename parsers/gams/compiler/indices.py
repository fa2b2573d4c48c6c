"""Indices: the sets that a sum or statement controls, and the labels that a reference then stands for."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from nlsolver.parsers.gams.state.symbols import Symbol, Symbols, fix_dimension
from nlsolver.parsers.gams.state.values import round_half_away
from nlsolver.parsers.gams.syntax.parser import Syntax
from nlsolver.parsers.indexing.expansion import Expansion, Pattern, Support, both
from nlsolver.parsers.indexing.limits import MAX_COMBINATIONS, Budget
from nlsolver.parsers.indexing.relations import Key, picker

MISSING = -1  # the label before the first or after the last of a set


class Index(NamedTuple):
    slot: int | None  # where its label is kept, unless that is worked out each time
    get: Callable[[], int]
    within: Symbol | None  # the set that it is known to lie in
    label: int = MISSING  # of a quoted label


Scope = dict[str, tuple[Index, ...]]  # the sets under control, by name


class Control(NamedTuple):
    scope: Scope
    free: range
    required: list[Pattern]
    tests: list[Callable[[], object]]  # that each combination must pass as well


class Subscript(NamedTuple):
    key: Callable[[], Key]
    slots: tuple[int | None, ...]

    @property
    def may_miss(self) -> bool:
        return None in self.slots


class Indexer:
    def __init__(self, symbols: Symbols, number: Callable[[Syntax, Scope], Callable[[], float]]) -> None:
        self._symbols, self.number = symbols, number
        self.labels: list[int] = []  # by slot
        self.budget = Budget(MAX_COMBINATIONS, "combinations of indices in one statement")
        self._quoted: dict[int, Index] = {}

    def control(self, items: Sequence[Syntax], scope: Scope, must_be_new: bool) -> Control:
        """Brings the sets in `items` under control: the i and j of `(i, j)`, or arc, i and j in `arc(i, j)`."""
        scope, start = dict(scope), len(self.labels)
        required: list[Pattern] = []
        filters: list[Syntax] = []
        for item in items:
            self._bind(item, scope, must_be_new, required, filters)
        free = range(start, len(self.labels))
        tests: list[Callable[[], object]] = []
        for item in filters:
            symbol = self._symbols.find(item.start, "set")
            subscript = self.subscript(symbol, item, scope)
            indices = self.indices(item.children, scope)
            scope[item.name] = (indices[0]._replace(within=symbol),) if len(indices) == 1 else tuple(indices)
            required.append(Pattern(symbol.data, subscript.slots))
            if subscript.may_miss:
                tests.append(partial(lambda keys, key: key() in keys, symbol.data.entries, subscript.key))
        return Control(scope, free, required, tests)

    def _bind(self, item: Syntax, scope: Scope, is_new: bool, required: list[Pattern], filters: list[Syntax]) -> None:
        if item.kind == "sum" and not is_new:
            item = item.children[0]
        if item.kind == "string" and not is_new:
            return
        if item.kind != "reference" or item.attribute:
            raise item.start.error("expected a set here")
        symbol = self._symbols.find(item.start, "set")
        if item.name in scope and (is_new or item.children):
            raise item.start.error(f"the set {item.start.value} is controlled already", "Use an alias of it here.")
        if item.children:
            for child in item.children:
                self._bind(child, scope, False, required, filters)
            filters.append(item)
        elif item.name not in scope and (is_new or symbol.variety != "singleton"):
            scope[item.name] = tuple([self._new_index(within) for within in self._ranges(symbol, item)])
            required.append(Pattern(symbol.data, tuple([index.slot for index in scope[item.name]])))

    def _ranges(self, symbol: Symbol, item: Syntax) -> tuple[Symbol | None, ...]:
        domain = symbol.domain or fix_dimension(symbol, 1, item.start)
        return (symbol,) if len(domain) == 1 else domain

    def _new_index(self, within: Symbol | None, label: int = MISSING) -> Index:
        self.labels.append(label)
        return Index(len(self.labels) - 1, partial(self.labels.__getitem__, len(self.labels) - 1), within, label)

    def expansion(self, control: Control, *supports: Support) -> Expansion:
        return Expansion(self.labels, control.free, control.required, both(*supports), self.budget)

    def indices(self, items: Sequence[Syntax], scope: Scope) -> list[Index]:
        return [index for item in items for index in self._resolve(item, scope)]

    def _resolve(self, item: Syntax, scope: Scope) -> tuple[Index, ...]:
        if item.kind == "string":
            label = self._symbols.label(item.start.value[1:-1])
            if label not in self._quoted:
                self._quoted[label] = self._new_index(None, label)
            return (self._quoted[label],)
        if item.kind == "sum":
            return (self._lag(item, scope),)
        if item.kind != "reference" or item.attribute:
            raise item.start.error("expected a set or a quoted label here", "Write a label in quotes, as in x('1').")
        if item.name in scope:
            if item.children and [index.slot for index in self.indices(item.children, scope)] != [
                index.slot for index in scope[item.name]
            ]:
                raise item.start.error(f"the set {item.start.value} is controlled with other indices")
            return scope[item.name]
        symbol = self._symbols.find(item.start, "set")
        if symbol.variety != "singleton" or item.children:
            raise item.start.error(
                f"the set {item.start.value} is not controlled here",
                "Sum over it, or add it to the indices on the left.",
            )
        ranges = self._ranges(symbol, item)
        return tuple([Index(None, partial(_only_member, symbol, at), within) for at, within in enumerate(ranges)])

    def ordered_set(self, item: Syntax, scope: Scope) -> tuple[Symbol, Callable[[], int]]:
        """A set whose order matters here, and its current label."""
        if item.kind != "reference" or item.children or len(indices := self._plain(item, scope)) != 1:
            raise item.start.error("expected a set with one index here")
        symbol = self._symbols.find(item.start, "set")
        if not symbol.is_ordered and "order" in item.start.line.modes:
            raise item.start.error(
                f"the set {item.start.value} is not ordered: its labels first appear in another order",
                "Declare it before the sets that share its labels, or use $offOrder.",
            )
        return symbol, indices[0].get

    def _plain(self, item: Syntax, scope: Scope) -> tuple[Index, ...]:
        return self._resolve(item._replace(words=item.words[:1]), scope)

    def _lag(self, item: Syntax, scope: Scope) -> Index:
        symbol, current = self.ordered_set(item.children[0], scope)
        members, circular = symbol.data, len(item.words[0].value) == 2
        steps = [
            (-1 if sign.value[0] == "-" else 1, self.number(child, scope))
            for sign, child in zip(item.words, item.children[1:], strict=True)
        ]

        def shifted() -> int:
            offset = 0.0
            for sign, step in steps:
                offset += sign * step()
            if not math.isfinite(offset):
                raise item.start.error("a lag or lead must be a finite number")
            offset = round_half_away(offset) if offset % 1 else offset
            ordered, position = members.ordered(), members.positions().get((current(),))
            if position is None:
                return MISSING
            position = (position + int(offset)) % len(ordered) if circular else position + int(offset)
            return ordered[position][0] if 0 <= position < len(ordered) else MISSING

        return Index(None, shifted, symbol)

    def subscript(self, symbol: Symbol, reference: Syntax, scope: Scope) -> Subscript:
        """The key that the reference's indices stand for, checked against the symbol's domain."""
        resolved = [(index, item) for item in reference.children for index in self._resolve(item, scope)]
        for (index, item), domain in zip(resolved, fix_dimension(symbol, len(resolved), reference.start), strict=True):
            if domain is None or "warning" in item.start.line.modes:
                continue
            if index.label != MISSING:
                if (index.label,) not in domain.data.entries and not domain.is_assigned:
                    raise self._symbols.not_a_member(index.label, domain, item.start)
            elif not (index.within and index.within.is_within(domain)):
                raise item.start.error(
                    f"{symbol.name} is declared over {domain.name} here, and {item.start.value} is not a subset of it",
                    f"Check the order of the indices, or declare {item.start.value}({domain.name}).",
                )
        slots = tuple([index.slot for index, _ in resolved])
        known = [slot for slot in slots if slot is not None]
        if len(known) == len(slots):
            return Subscript(partial(picker(known), self.labels), slots)
        getters = [index.get for index, _ in resolved]
        return Subscript(lambda: tuple([get() for get in getters]), slots)


def _only_member(symbol: Symbol, position: int) -> int:
    return next((key[position] for key in symbol.data.entries), MISSING)
