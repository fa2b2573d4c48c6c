"""What variables mean while a formula runs: unknowns of a new Problem, or their current values."""

import math
from abc import ABC, abstractmethod
from typing import Any

from nlsolver.model.graph import Graph
from nlsolver.parsers.ampl.state.model import Model
from nlsolver.parsers.ampl.state.symbols import Row, Symbol, Unknown
from nlsolver.parsers.ampl.state.values import full_name
from nlsolver.parsers.ampl.syntax.nodes import ModelError
from nlsolver.parsers.arithmetic import Arithmetic, Form, Operand, total
from nlsolver.parsers.indexing.relations import Key

_RANGE = ("lb", "ub", "lslack", "uslack", "slack")
SUFFIXES = {
    "variable": ("val", "rc", "lrc", "urc", *_RANGE),
    "constraint": ("body", "dual", "ldual", "udual", *_RANGE),
    "node": ("body", "dual", "ldual", "udual", *_RANGE),
    "objective": ("val",),
}


class Valuation(ABC):
    def __init__(self, model: Model, graph: Graph) -> None:
        self.model = model
        self.arithmetic = Arithmetic(graph)
        self._defined: dict[Key, int] = {}
        self._entries: dict[tuple[Row, Key], list[tuple[float, Unknown, Key]]] | None = None

    @abstractmethod
    def variable(self, symbol: Unknown, key: Key) -> Operand: ...

    def defined(self, symbol: Unknown, key: Key) -> Operand:
        place = (symbol, *key)
        expression = self._defined[place] if place in self._defined else self.model.evaluate(self._define, place)
        return self.arithmetic.operand(expression)

    def _define(self, place: Key) -> int:
        symbol = place[0]
        self._defined[place] = self.arithmetic.expression(symbol.formula(symbol.frame(place[1:], self)))
        return self._defined[place]

    def entries(self, row: Row, key: Key) -> Operand:
        """The terms that arcs and variables declared by columns put into a row. Flow into a node is positive."""
        if self._entries is None:
            self._entries = self._collect_entries()
        terms = self._entries.get((row, key))
        if not terms:
            return 0.0
        return total(self.arithmetic.multiply(weight, self.variable(symbol, at)) for weight, symbol, at in terms)

    def _collect_entries(self) -> dict[tuple[Row, Key], list[tuple[float, Unknown, Key]]]:
        found: dict[tuple[Row, Key], list[tuple[float, Unknown, Key]]] = {}
        for symbol in self.model.symbols.values():
            if not isinstance(symbol, Unknown) or not symbol.entries:
                continue
            for key in symbol.domain_keys():
                frame = symbol.frame(key)
                for entry in symbol.entries:
                    for _ in entry.indexing.each(frame) if entry.indexing else [()]:
                        row_key = entry.key(frame)
                        entry.node.guarded(entry.row.frame, row_key)
                        found.setdefault((entry.row, row_key), []).append((entry.coefficient(frame), symbol, key))
        return found


class Point(Valuation):
    """The current values. It holds until the model changes."""

    def __init__(self, model: Model) -> None:
        super().__init__(model, Graph())
        self._version = model.version

    @classmethod
    def of(cls, model: Model) -> "Point":
        if not isinstance(model.point, Point) or model.point._version != model.version:
            model.point = cls(model)
        return model.point

    def variable(self, symbol: Unknown, key: Key) -> Operand:
        if symbol.formula:
            return self.defined(symbol, key)
        value = symbol.value(key)
        return 0.0 if math.isnan(value) else value

    def suffix(self, symbol: Unknown | Row, key: Key, name: str) -> Any:
        if name == "val" and isinstance(symbol, Unknown):
            return self.variable(symbol, key)
        frame = symbol.frame(key, self)
        if name not in SUFFIXES[symbol.noun]:
            return declared_suffix(self.model, symbol, key, name)
        if name in ("dual", "rc"):
            value = symbol.suffixes.get(name, {}).get(key, 0.0)
            if value is None:
                raise ModelError(f"the last solve gave no dual value for {full_name(symbol.name, key)}")
            return value
        if isinstance(symbol, Unknown):
            value, (lower, upper) = self.variable(symbol, key), symbol.bounds(frame)
        else:
            value, lower, upper = self._row(symbol, key)
        if name[1:] in ("dual", "rc"):  # it belongs to the nearer bound
            is_lower = value - lower <= upper - value
            return self.suffix(symbol, key, name[1:]) if is_lower == (name[0] == "l") else 0.0
        slacks = {"lslack": value - lower, "uslack": upper - value, "slack": min(value - lower, upper - value)}
        return (slacks | {"lb": lower, "ub": upper}).get(name, value)

    def _row(self, row: Row, key: Key) -> tuple[float, float, float]:
        value, lower, upper = row.sides(row.frame(key, self))
        if row.noun == "objective":
            return value, lower, upper
        shapes = _Shapes(self.model)
        body = shapes.arithmetic.expression(row.sides(row.frame(key, shapes))[0])
        constant = shapes.arithmetic.graph.flatten(body)[1]
        return value - constant, lower - constant, upper - constant  # AMPL keeps constants in the bounds


class _Shapes(Valuation):
    """Numbers the variables as it meets them: enough to tell a formula's constant term."""

    def __init__(self, model: Model) -> None:
        super().__init__(model, Graph())
        self._numbers: dict[Key, int] = {}

    def variable(self, symbol: Unknown, key: Key) -> Operand:
        return Form({self.arithmetic.graph.variable(self._numbers.setdefault((symbol, key), len(self._numbers))): 1.0})

    def entries(self, row: Row, key: Key) -> Operand:
        return Form({self.arithmetic.graph.variable(-1): 1.0})


def declared_suffix(model: Model, symbol: Symbol, key: Key, name: str) -> Any:
    if key in symbol.suffixes.get(name, {}):
        return symbol.suffixes[name][key]
    if name in symbol.suffix_defaults:
        return symbol.suffix_defaults[name](symbol.frame(key))
    return model.suffixes[name]
