"""What variables mean while a formula runs: unknowns of a new Problem, or their current values."""

import math
from abc import ABC, abstractmethod

from nlsolver.model.graph import Graph
from nlsolver.parsers.ampl.state.model import Model
from nlsolver.parsers.ampl.state.symbols import Row, Symbol, Unknown
from nlsolver.parsers.ampl.state.values import Label, full_name
from nlsolver.parsers.ampl.syntax.nodes import ModelError
from nlsolver.parsers.arithmetic import Arithmetic, Form, Operand, total
from nlsolver.parsers.indexing.relations import Key

# There is no presolve before a solve, so the bounds at each of its stages are the declared ones.
_SYNONYMS = {f"{bound}{stage}": bound for bound in ("lb", "ub") for stage in "012s"}
_SYNONYMS |= {"init": "val", "dinit": "dual"}
_RANGE = ("lb", "ub", "lslack", "uslack", "slack", *(name for name in _SYNONYMS if name[1] == "b"))
_STATUS = ("astatus", "sstatus", "status")
_OF_ROWS = ("body", "dual", "ldual", "udual", "dinit", "no", *_STATUS, *_RANGE)
_OF_SOLVES = ("result", "result_num", "message", "exitcode", "bestbound", "absmipgap", "relmipgap")
SUFFIXES = {
    "variable": ("val", "rc", "lrc", "urc", "init", "init0", "int", "no", *_STATUS, *_RANGE),
    "constraint": _OF_ROWS,
    "node": _OF_ROWS,
    "objective": ("val", "sense", "no", "astatus", *_OF_SOLVES),
}
# Some solvers declare these: sensitivity ranges, conflicts and rays.
SOLVER_SUFFIXES = ("up", "down", "current", "iis", "unbdd", "dunbdd")
_AT_BOUND = 1e-7  # relative to the value, for .sstatus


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
        terms = self._entries and self._entries.get((row, key))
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
        self._numbers: dict[str, dict[tuple[Symbol, Key], float]] = {}  # for .no, by the kind of symbol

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

    def suffix(self, symbol: Unknown | Row, key: Key, name: str) -> Label:
        name = _SYNONYMS.get(name, name) if name in SUFFIXES[symbol.noun] else name
        if name == "val" and isinstance(symbol, Unknown):
            return self._level(symbol, key)
        frame = symbol.frame(key, self)
        if name not in SUFFIXES[symbol.noun]:
            return declared_suffix(self.model, symbol, key, name)
        if name in _OF_SOLVES:
            return self.model.outcome()[name]
        if (described := self._description(symbol, key, name)) is not None:
            return described
        if name in ("dual", "rc"):
            dual = symbol.suffixes.get(name, {}).get(key, 0.0)
            if dual is None:
                raise ModelError(f"the last solve gave no dual value for {full_name(symbol.name, key)}")
            return dual
        if isinstance(symbol, Unknown):
            value, (lower, upper) = self._level(symbol, key), symbol.bounds(frame)
        else:
            value, lower, upper = self._row(symbol, key)
        if name in ("sstatus", "status"):
            return "none" if self.model.result is None else _position(value, lower, upper)
        if name[1:] in ("dual", "rc"):  # it belongs to the nearer bound
            is_lower = value - lower <= upper - value
            return self.suffix(symbol, key, name[1:]) if is_lower == (name[0] == "l") else 0.0
        slacks = {"lslack": value - lower, "uslack": upper - value, "slack": min(value - lower, upper - value)}
        return (slacks | {"lb": lower, "ub": upper}).get(name, value)

    def _level(self, symbol: Unknown, key: Key) -> float:
        value = self.variable(symbol, key)
        assert not isinstance(value, Form)
        return value

    def _description(self, symbol: Unknown | Row, key: Key, name: str) -> Label | None:
        """The suffixes that tell of the declaration, and of what fix and drop have done."""
        if name in ("astatus", "status") and not self.model.selection.test(symbol)(key):
            return "fix" if isinstance(symbol, Unknown) else "drop"
        if name == "astatus":
            return "sub" if isinstance(symbol, Unknown) and symbol.formula else "in"
        if name == "no":
            if symbol.noun not in self._numbers:
                alike = [other for other in self.model.symbols.values() if other.noun == symbol.noun]
                parts = [(other, member) for other in alike for member in other.domain_keys()]
                self._numbers[symbol.noun] = {part: float(number) for number, part in enumerate(parts, 1)}
            return self._numbers[symbol.noun][symbol, key]
        if isinstance(symbol, Row):
            return ("maximize" if symbol.maximize else "minimize") if name == "sense" else None
        if name == "init0":
            return symbol.default(symbol.frame(key)) if symbol.default else 0.0
        return float(symbol.integer) if name == "int" else None

    def _row(self, row: Row, key: Key) -> tuple[float, float, float]:
        value, lower, upper = row.sides(row.frame(key, self))
        if row.noun == "objective":
            return value, lower, upper
        shapes = _Shapes(self.model)
        body = shapes.arithmetic.expression(row.sides(row.frame(key, shapes))[0])
        constant = shapes.arithmetic.graph.flatten(body)[1]
        return value - constant, lower - constant, upper - constant  # AMPL keeps constants in the bounds


def _position(value: float, lower: float, upper: float) -> str:
    """A basis status, told from the point alone: a global solve ends with no basis."""
    reach = _AT_BOUND * max(1.0, abs(value))
    if lower == upper:
        return "equ"
    if value <= lower + reach:
        return "low"
    return "upp" if value >= upper - reach else "bas"


class _Shapes(Valuation):
    """Numbers the variables as it meets them: enough to tell a formula's constant term."""

    def __init__(self, model: Model) -> None:
        super().__init__(model, Graph())
        self._numbers: dict[Key, int] = {}

    def variable(self, symbol: Unknown, key: Key) -> Operand:
        return Form({self.arithmetic.graph.variable(self._numbers.setdefault((symbol, key), len(self._numbers))): 1.0})

    def entries(self, row: Row, key: Key) -> Operand:
        return Form({self.arithmetic.graph.variable(-1): 1.0})


def declared_suffix(model: Model, symbol: Symbol, key: Key, name: str) -> Label:
    if (value := symbol.suffixes.get(name, {}).get(key)) is not None:
        return value
    if name in symbol.suffix_defaults:
        return symbol.suffix_defaults[name](symbol.frame(key))
    return model.suffixes[name]
