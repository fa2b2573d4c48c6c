"""Indexing expressions such as {i in I, (i,j) in LINKS: cost[i,j] > 0}, expanded along the sparse data."""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from nlsolver.errors import nearest_hint
from nlsolver.parsers.ampl.compiler.guides import Guide, conjuncts, find_guides
from nlsolver.parsers.ampl.compiler.scope import Dummy, Scope
from nlsolver.parsers.ampl.state.code import MAX_DUMMIES, Code, Frame, Kind
from nlsolver.parsers.ampl.state.symbols import Parameter, SetSymbol
from nlsolver.parsers.ampl.state.values import Members
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.indexing.limits import LimitError, check_entries
from nlsolver.parsers.indexing.relations import Key

_Value = TypeVar("_Value")


class _Item:
    """One set of an indexing. The positions of its keys are free, or fixed by a slice."""

    def __init__(self, node: Node, scope: Scope) -> None:
        node = node.bare()
        named = node.kind == "membership" and node.words == ["in"]
        self.node = node.args[1] if named else node
        elements = node.args[0].elements() if named else []
        self.set = scope.set(self.node, len(elements))
        self._contains = self.set.membership()
        dummies = dict(scope.dummies)
        free: list[int] = []
        self._fixed: list[int] = []
        for at, element in enumerate(elements):
            name = element.plain_name()
            if name and name not in scope.dummies and (len(elements) == 1 or not _is_scalar_parameter(name, scope)):
                if name in dummies:
                    raise element.error(f"the dummy index {name} is named twice")
                dummies[name] = Dummy(scope.next_slot + len(free), self.node, scope.dummies)
                free.append(at)
            else:
                self._fixed.append(at)
        if named and not free:
            raise node.error("this names no new dummy index", "Use another name, or move the test after a colon.")
        self._free = tuple(free if named else range(self.set.dimension or 1))
        self._slice = scope.key([elements[at] for at in self._fixed])
        self.slots = slice(scope.next_slot, scope.next_slot + len(self._free))
        if self.slots.stop > MAX_DUMMIES + 1:
            raise node.error(f"more than the limit of {MAX_DUMMIES} indices are in use here")
        self.scope = scope.but(dummies=dummies, next_slot=self.slots.stop)
        self.guides: list[Guide] = []

    @property
    def is_sliced(self) -> bool:
        return bool(self._fixed)

    def keys(self, frame: Frame) -> Sequence[Key]:
        """The labels of the free positions, in the set's order."""
        members: Members = self.set.run(frame)
        if self._fixed:
            return list(members.view(tuple(self._fixed), self._free).get(self._slice(frame), ()))
        keys = members.keys
        for guide in self.guides if keys else ():
            candidates = guide(frame)
            if candidates is not None and len(candidates) < len(keys):
                keys = sorted([key for key in candidates if key in members.entries], key=members.entries.__getitem__)
        return keys

    def holds(self, frame: Frame, key: Key) -> bool:
        if not self._fixed:
            return self._contains(frame, key)
        labels = dict(zip((*self._fixed, *self._free), (*self._slice(frame), *key), strict=True))
        return self._contains(frame, tuple([labels[at] for at in range(len(labels))]))


def _is_scalar_parameter(name: str, scope: Scope) -> bool:
    symbol = scope.model.symbols.get(name)
    return isinstance(symbol, Parameter) and not symbol.dimension


class Indexing:
    """`scope` is the scope inside it. Keys at which one of the `factors` is zero may be left out."""

    def __init__(self, node: Node, scope: Scope, factors: Sequence[Node] = ()) -> None:
        self._node, self._budget = node, scope.model.budget
        outer = scope
        items, condition = (None, node.args[0]) if node.kind == "guard" else node.args
        elements = items.args if items else []
        if elements and lists_members(elements[0], scope):
            elements, condition = [node], None  # as in `for {1, 2, 3}`: the braces are one set
        self._items: list[_Item] = []
        for element in elements:
            self._items.append(_Item(element, scope))
            scope = self._items[-1].scope
        self._is_empty = node.kind != "guard" and not items
        self.scope = scope
        self._slots = slice(outer.next_slot, scope.next_slot)
        self.dimension = scope.next_slot - outer.next_slot
        self._condition = scope.condition(condition) if condition else None
        tests = [*(conjuncts(condition) if condition else ()), *factors]
        for item in self._items:
            item.guides = [] if item.is_sliced else find_guides(tests, scope, outer.next_slot, item.slots)
        own = {name for name, dummy in scope.dummies.items() if dummy.slot >= outer.next_slot}
        self._is_product = not any(item.is_sliced or item.guides or item.node.names() & own for item in self._items)

    @property
    def is_guided(self) -> bool:
        return any(item.guides for item in self._items)

    def member_places(self) -> list[dict[Key, int] | None]:
        """For each position of a key, the place of each label if the position runs over an ordered set."""
        places: list[dict[Key, int] | None] = []
        for item in self._items:
            symbol = self.scope.model.symbols.get(item.node.plain_name())
            if isinstance(symbol, SetSymbol) and symbol.ordered:
                places.append(symbol.value(()).entries)
            else:
                places += [None] * (item.slots.stop - item.slots.start)
        return places

    def each(self, frame: Frame) -> Iterator[Key]:
        """Gives each key, with the dummies set to it."""
        slots, condition = self._slots, self._condition
        try:
            for key in self._node.guarded(self._candidates, frame):
                frame[slots] = key
                if condition is None or condition(frame):
                    yield key
        except LimitError as error:
            raise self._node.explain(error) from None

    def keys(self, frame: Frame, what: str = "members in a set") -> list[Key]:
        if self._is_product and self._condition is None:
            self._node.guarded(lambda: check_entries(math.prod(map(len, self._sets(frame))), what))
            try:
                return list(self._node.guarded(self._candidates, frame))
            except LimitError as error:
                raise self._node.explain(error) from None
        keys = []
        for key in self.each(frame):
            keys.append(key)
            if not len(keys) & 0xFFFF:
                self._node.guarded(check_entries, len(keys), what)
        return keys

    def _sets(self, frame: Frame) -> list[Sequence[Key]]:
        factors = []
        for item in self._items:
            factors.append(item.keys(frame))
            if not factors[-1]:
                break  # the later sets need not even have values
        return factors

    def _candidates(self, frame: Frame) -> Iterator[Key]:
        if self._is_empty:
            return iter(())
        if not self._is_product:
            return self._nested(frame, 0, ())
        factors = self._sets(frame)
        self._budget.spend(count := math.prod(map(len, factors)))
        keys = factors[0] if len(factors) == 1 else map(sum, itertools.product(*factors), itertools.repeat(()))
        return iter(self._budget.paced(keys, count))

    def _nested(self, frame: Frame, level: int, start: Key) -> Iterator[Key]:
        item = self._items[level]
        keys = item.keys(frame)
        self._node.guarded(self._budget.spend, len(keys))
        for key in self._budget.paced(keys, len(keys)):
            if level + 1 == len(self._items):
                yield start + key
            else:
                frame[item.slots] = key
                yield from self._nested(frame, level + 1, start + key)

    def bind(self, frame: Frame, key: Key) -> bool:
        """Sets the dummies to the key, and tells whether it is a member, without listing the members."""
        if self._is_empty or self._misfit(frame, key):
            return False
        return self._condition is None or bool(self._condition(frame))

    def _misfit(self, frame: Frame, key: Key) -> tuple[_Item, Key] | None:
        start = self._slots.start
        for item in self._items:
            part = key[item.slots.start - start : item.slots.stop - start]
            if not item.holds(frame, part):
                return item, part
            frame[item.slots] = part
        return None

    def hint(self, frame: Frame, key: Key) -> str:
        """For a key that is no member: the nearest label to one that is unknown."""
        item, part = self._misfit(frame, key) or (None, ())
        if item is None or not any(isinstance(label, str) for label in part):
            return ""
        return nearest_label(part, item.keys(frame))

    def listing(self, element: Callable[[Frame], _Value]) -> Callable[[Frame], list[_Value]]:
        """Code for the element's value at each key."""
        return lambda frame: [element(frame) for _ in self.each(frame)]


def lists_members(first: Node, scope: Scope) -> bool:
    """Whether braces that start with this hold members, as {1, 2} does, and not sets, as {A, i in B} does."""
    if first.bare().kind == "membership":
        return False
    return len(first.elements()) > 1 or scope.compile(first).kind is not Kind.SET


def nearest_label(key: Key, known: Sequence[Key]) -> str:
    for at, label in enumerate(key):
        column = dict.fromkeys(other[at] for other in known)
        if isinstance(label, str) and label not in column:
            return nearest_hint(label, [other for other in column if isinstance(other, str)][:10_000])
    return ""


def spread(node: Node, scope: Scope, element: Callable[[Node, Scope], Code]) -> Code:
    """Code for the list of an argument list's values, where an argument may be iterated: `a, {i in I} b[i]`."""
    if node.kind == "iterated":
        indexing = Indexing(node.args[0], scope)
        inner = spread(node.args[1], indexing.scope, element)
        lists = indexing.listing(inner.run)
        return Code(lambda frame: list(itertools.chain.from_iterable(lists(frame))), varies=inner.varies)
    if node.kind == "arguments" or (node.kind == "group" and len(node.args) > 1):
        parts = [spread(argument, scope, element) for argument in node.args]
        varies = any(part.varies for part in parts)
        return Code(lambda frame: [value for part in parts for value in part.run(frame)], varies=varies)
    code = element(node, scope)
    return Code(lambda frame: [code.run(frame)], varies=code.varies)
