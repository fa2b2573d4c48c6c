"""The parameters that AMPL itself declares: what the last solve gave, and the model's parts by number."""

import time
from collections.abc import Callable
from typing import Any

from nlsolver.parsers.ampl.state.model import Model
from nlsolver.parsers.ampl.state.symbols import Builtin, Row, Unknown
from nlsolver.parsers.ampl.state.valuation import Point
from nlsolver.parsers.ampl.state.values import full_name
from nlsolver.parsers.indexing.relations import Key
from nlsolver.result import Status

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
# stem: (the nouns of its symbols, the suffix that is its value)
_PARTS = {"var": (("variable",), "val"), "con": (("constraint", "node"), "dual"), "obj": (("objective",), "val")}


def declare_builtins(model: Model) -> None:
    started = time.perf_counter()

    def outcome() -> tuple[str, float]:
        return _OUTCOMES.get(model.result.status if model.result else None, _LIMIT)

    scalars: dict[str, Callable[[], Any]] = {
        "solve_result": lambda: outcome()[0],
        "solve_result_num": lambda: outcome()[1],
        "solve_message": lambda: f"nlsolver: {model.result.status}" if model.result else "",
        "solve_exitcode": lambda: 0.0 if model.result else -1.0,
    }
    for clock in ("time", "elapsed_time", "user_time"):
        scalars[f"_solve_{clock}"] = lambda: model.result.seconds if model.result else 0.0
        scalars[f"_total_solve_{clock}"] = lambda: model.solve_seconds
        scalars[f"_ampl_{clock}"] = lambda: time.perf_counter() - started - model.solve_seconds
    for name, value in scalars.items():
        _declare_scalar(model, name, value)
    for stem, (nouns, suffix) in _PARTS.items():
        _declare_numbered(model, stem, nouns, suffix)


def _declare_scalar(model: Model, name: str, value: Callable[[], Any]) -> None:
    model.symbols[name] = Builtin(model, name, lambda: {(): value()}, 0)


def _declare_numbered(model: Model, stem: str, nouns: tuple[str, ...], suffix: str) -> None:
    """_nvars, _var[j] and _varname[j], and their like."""

    def parts() -> list[tuple[Unknown | Row, Key]]:
        symbols = [one for one in model.symbols.values() if isinstance(one, Unknown | Row) and one.noun in nouns]
        return [(symbol, key) for symbol in symbols for key in symbol.domain_keys()]

    def declare(name: str, value: Callable[[Any, Key], Any]) -> None:
        def values() -> dict[Key, Any]:
            return {(float(number),): value(*part) for number, part in enumerate(parts(), 1)}

        model.symbols[name] = Builtin(model, name, values, 1)

    _declare_scalar(model, f"_n{stem}s", lambda: float(len(parts())))
    declare(f"_{stem}", lambda symbol, key: Point.of(model).suffix(symbol, key, suffix))
    declare(f"_{stem}name", lambda symbol, key: full_name(symbol.name, key))
