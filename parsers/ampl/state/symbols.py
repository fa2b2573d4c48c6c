"""Sets, parameters, variables, objectives and constraints. Values are computed and checked when first used."""

import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple, Protocol

from nlsolver.errors import InputError
from nlsolver.parsers.ampl.state.code import Code, Frame, Run, new_frame
from nlsolver.parsers.ampl.state.evaluator import Computed, Evaluator
from nlsolver.parsers.ampl.state.values import Label, Members, full_name, quoted_text
from nlsolver.parsers.ampl.syntax.nodes import ModelError, Node
from nlsolver.parsers.indexing.limits import check_entries
from nlsolver.parsers.indexing.relations import Key, Relation

Restriction = Callable[[Frame, Any], str]  # says what is wrong with a value, if anything


class Unverified(NamedTuple):
    """The keys of one data statement, which may come before the sets that they must lie in."""

    keys: list[Key]
    error: Callable[[int, str, str], InputError]  # (position in `keys`, message, hint)


class Domain(Protocol):
    """The indexing expression of a declaration."""

    def member_places(self) -> list[dict[Key, int] | None]: ...

    def each(self, frame: Frame) -> Iterator[Key]: ...

    def keys(self, frame: Frame, what: str = ...) -> list[Key]: ...

    def bind(self, frame: Frame, key: Key) -> bool: ...

    def hint(self, frame: Frame, key: Key) -> str: ...


class Symbol(Computed):
    noun = "symbol"

    def __init__(self, model: Evaluator, name: str) -> None:
        super().__init__()
        self.model = model
        self.name = name
        self.indexing: Domain | None = None
        self.dimension = 0
        self.given = Relation()  # from data statements, let commands and solves
        self.unverified: list[Unverified] = []
        self.may_update = False
        self.definition: Run | None = None
        self.default: Run | None = None
        self.data_default: Label | None = None
        self.restrictions: list[Restriction] = []
        self.suffixes: dict[str, dict[Key, Label | None]] = {}
        self.suffix_defaults: dict[str, Run] = {}
        self.cache: dict[Key, Any] = {}  # one dict for good, so that closures can hold it

    def forget(self) -> None:
        self.cache.clear()

    def domain_keys(self) -> list[Key]:
        if self.indexing is None:
            return [()]
        return self.indexing.keys(new_frame(), f"members of {self.name}")

    def shown_keys(self) -> list[Key]:
        """Those that have a value."""
        return self.domain_keys()

    def frame(self, key: Key, valuation: object = None) -> Frame:
        """With the declaration's dummies set to the key, which must be in its domain."""
        frame = new_frame(valuation)
        if self.indexing is not None and not self.indexing.bind(frame, key):
            raise ModelError(f"{full_name(self.name, key)} is outside its index set", self.indexing.hint(frame, key))
        return frame

    def value(self, key: Key) -> Any:
        if self.unverified:
            self.verify()
        return self.cache[key] if key in self.cache else self.model.evaluate(self._compute, key)

    def verify(self) -> None:
        statements, self.unverified = self.unverified, []
        try:
            for keys, error in statements:
                for at, key in enumerate(keys):
                    try:
                        self.value(key)
                    except ModelError as fault:
                        raise error(at, fault.args[0], "".join(fault.args[1:])) from None
        except BaseException:
            self.unverified = statements
            raise

    def assign(self, key: Key, value: object) -> None:
        self.given.put(key, value)
        check_entries(len(self.given.entries), f"values of {self.name}")
        self.cache.pop(key, None)

    def clear(self) -> None:
        self.given, self.unverified, self.data_default = Relation(), [], None
        self.forget()
        self.model.changed(self)

    def _compute(self, key: Key) -> Any:
        frame = self.frame(key)
        value = self.given.entries.get(key, self.data_default)
        if value is None:
            formula = self.definition or self.default
            value = formula(frame) if formula else self._missing(key)
        value = self.cache[key] = self._settled(frame, value)  # first, since a restriction may name this very value
        try:
            for restriction in self.restrictions:
                if complaint := restriction(frame, value):
                    raise ModelError(self._complaint(key, value, complaint))
        except BaseException:
            del self.cache[key]
            raise
        return value

    def _missing(self, key: Key) -> float:
        hint = "Give it in a data statement, and name the data file after the model."
        raise ModelError(f"the {self.noun} {full_name(self.name, key)} has no value", hint)

    def _settled(self, frame: Frame, value: Any) -> Any:
        return value

    def _complaint(self, key: Key, value: Label, complaint: str) -> str:
        return f"{full_name(self.name, key)} = {quoted_text(value)} {complaint}"


class SetSymbol(Symbol):
    noun = "set"

    def __init__(self, model: Evaluator, name: str) -> None:
        super().__init__(model, name)
        self.arity = 0  # of its members; 0 until the declaration tells
        self.ordered = False
        self.circular = False
        self.order: Callable[[Frame, Members], list[Key]] | None = None

    def _settled(self, frame: Frame, value: Members) -> Members:
        if self.order is None and value.circular == self.circular:
            return value
        return Members(self.order(frame, value) if self.order else value.keys, self.circular)

    def _complaint(self, key: Key, value: Label, complaint: str) -> str:
        return f"{full_name(self.name, key)} {complaint}"


class Parameter(Symbol):
    noun = "parameter"

    def __init__(self, model: Evaluator, name: str) -> None:
        super().__init__(model, name)
        self.symbolic = False
        self.has_one_default = False  # the same for every key

    def shown_keys(self) -> list[Key]:
        if self.definition or self.default or self.data_default is not None:
            return self.domain_keys()
        self.verify()
        return [key for key in self.domain_keys() if key in self.given.entries]


class Builtin(Parameter):
    """A parameter such as solve_result, which reports on the model."""

    def __init__(self, model: Evaluator, name: str, values: Callable[[], dict[Key, Label]], dimension: int) -> None:
        super().__init__(model, name)
        self.dimension, self.symbolic = dimension, True
        self.definition = lambda frame: None  # so that nothing assigns to it
        self.parts: Callable[[], list[tuple[Unknown | Row, Key]]] | None = None  # of _var and its like
        self._values = values
        self._known: tuple[int, dict[Key, Label]] = (-1, {})

    def _current(self) -> dict[Key, Label]:
        if self._known[0] != self.model.version or not self.dimension:  # a scalar may be a clock
            self._known = self.model.version, self._values()
        return self._known[1]

    def domain_keys(self) -> list[Key]:
        return list(self._current())

    def value(self, key: Key) -> Label:
        if key not in self._current():
            raise ModelError(f"{full_name(self.name, key)} is outside its index set")
        return self._current()[key]


class Entry(NamedTuple):
    """Of a variable declared by columns: its coefficient in a node, constraint or objective."""

    node: Node
    row: "Row"
    indexing: Domain | None
    key: Run
    coefficient: Run


class Unknown(Symbol):
    """A variable. `value` is its current value, or NaN while it has none."""

    noun = "variable"

    def __init__(self, model: Evaluator, name: str, node: Node) -> None:
        super().__init__(model, name)
        self.node = node
        self.lower: list[Run] = []
        self.upper: list[Run] = []
        self.integer = False
        self.domain: Code | None = None
        self.formula: Run | None = None  # of a defined variable
        self.entries: list[Entry] = []

    def bounds(self, frame: Frame) -> tuple[float, float]:
        lower, upper = -math.inf, math.inf
        for bound in self.lower:
            lower = max(bound(frame), lower)
        for bound in self.upper:
            upper = min(bound(frame), upper)
        return lower, upper

    def _missing(self, key: Key) -> float:
        return math.nan


class Row(Symbol):
    """A constraint, a node or an objective. Values given for it are start values of duals, which go unused."""

    def __init__(self, model: Evaluator, name: str, node: Node, noun: str) -> None:
        super().__init__(model, name)
        self.node, self.noun = node, noun
        self.maximize = False
        self.sides: Run = lambda frame: (0.0, -math.inf, math.inf)  # the body, its lower and its upper bound
        self.takes_entries = True
        self.has_entries = False  # of a variable declared by columns

    def _missing(self, key: Key) -> float:
        return 0.0
