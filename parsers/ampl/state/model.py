"""Everything declared so far, and the state that commands change."""

import math
from collections.abc import Callable, Iterable
from random import Random

from nlsolver.parsers.ampl.state.evaluator import Evaluator
from nlsolver.parsers.ampl.state.symbols import Symbol
from nlsolver.parsers.ampl.state.values import Label
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.indexing.limits import MAX_COMBINATIONS, Budget
from nlsolver.parsers.indexing.relations import Key
from nlsolver.result import Result, Status

_OUTCOMES = {
    None: ("?", -1.0),
    Status.OPTIMAL: ("solved", 0.0),
    Status.LOCALLY_OPTIMAL: ("solved?", 100.0),
    Status.INFEASIBLE: ("infeasible", 200.0),
    Status.UNBOUNDED: ("unbounded", 300.0),
    Status.NO_SOLUTION_FOUND: ("failure", 500.0),
    Status.NUMERICAL_TROUBLE: ("failure", 500.0),
}
_LIMIT = ("limit", 400.0)


class Selection:
    """An AMPL problem: which variables are free, which objectives and constraints count, and the options."""

    def __init__(self, options: dict[str, str]) -> None:
        self.options = dict(options)
        self.whole: set[Symbol] = set()
        self.parts: dict[Symbol, list[Callable[[], Iterable[Key]]]] = {}
        self._exceptions: dict[Symbol, dict[Key, bool]] = {}

    def switch(self, symbol: Symbol, key: Key | None, on: bool) -> None:
        """Without a key, all of the symbol."""
        if key is not None:
            self._exceptions.setdefault(symbol, {})[key] = on
            return
        self.parts.pop(symbol, None)
        self._exceptions.pop(symbol, None)
        (self.whole.add if on else self.whole.discard)(symbol)

    def holds_any(self, symbol: Symbol) -> bool:
        return symbol in self.whole or symbol in self.parts or any(self._exceptions.get(symbol, {}).values())

    def test(self, symbol: Symbol) -> Callable[[Key], bool]:
        listed = {key: True for part in self.parts.get(symbol, []) for key in part()}
        listed |= self._exceptions.get(symbol, {})
        rest = symbol in self.whole
        return (lambda key: listed.get(key, rest)) if listed else (lambda key: rest)


class Model(Evaluator):
    def __init__(self, options: dict[str, str], warn: Callable[[Node, str], None]) -> None:
        super().__init__()
        self.warn = warn
        self.symbols: dict[str, Symbol] = {}
        self.checks: list[Callable[[], None]] = []
        self.suffixes: dict[str, Label] = {"relax": 0.0, "sosno": 0.0, "ref": 0.0}  # each with its default
        self.default_symbol: str | None = "."  # in data, it stands for "no value"
        self.selection = Selection(options)
        self.initial = self.selection
        self.result: Result | None = None  # of the last solve
        self.solve_seconds = 0.0  # of all solves
        self.point: object = None  # the last Point, which Point.of keeps here
        self.random: Random | None = None
        self.draws = 0  # of random numbers
        self.budget = Budget(MAX_COMBINATIONS, "combinations of indices in one statement")

    def check_new(self, name: Node) -> None:
        if name.text in self.symbols:
            raise name.error(f"{name.text} is declared already", "Values belong after `data;`, or in a let command.")

    def outcome(self) -> dict[str, Label]:
        """What the last solve gave, under the names of an objective's suffixes."""
        result = self.result
        word, number = _OUTCOMES.get(result.status if result else None, _LIMIT)
        bound = result.bound if result and result.bound is not None else math.nan
        objective = result.objective if result and result.objective is not None else math.nan
        gap = math.inf if math.isnan(objective - bound) else abs(objective - bound)
        return {
            "result": word,
            "result_num": number,
            "message": f"nlsolver: {result.status}" if result else "",
            "exitcode": 0.0 if result else -1.0,
            "bestbound": bound,
            "absmipgap": gap,
            "relmipgap": gap / (1e-10 + abs(objective)) if math.isfinite(gap) else gap,
        }
