"""The parameters that AMPL itself declares: what the last solve gave, and the model's parts by number."""

import time
from collections.abc import Callable

from nlsolver.parsers.ampl.state.model import Model
from nlsolver.parsers.ampl.state.symbols import Builtin, Row, Unknown
from nlsolver.parsers.ampl.state.valuation import Point
from nlsolver.parsers.ampl.state.values import Label, full_name
from nlsolver.parsers.indexing.relations import Key
from nlsolver.version import __version__

# stem: (the nouns of its symbols, the suffix that is its value)
_PARTS = {"var": (("variable",), "val"), "con": (("constraint", "node"), "dual"), "obj": (("objective",), "val")}


def declare_builtins(model: Model, shell_exit_code: Callable[[], float]) -> None:
    started = time.perf_counter()

    scalars: dict[str, Callable[[], Label]] = {
        "solve_result": lambda: model.outcome()["result"],
        "solve_result_num": lambda: model.outcome()["result_num"],
        "solve_message": lambda: model.outcome()["message"],
        "solve_exitcode": lambda: model.outcome()["exitcode"],
        "shell_exitcode": shell_exit_code,
        "_version": lambda: f"nlsolver {__version__}",
    }
    for clock in ("time", "elapsed_time", "user_time"):
        scalars[f"_solve_{clock}"] = lambda: model.result.seconds if model.result else 0.0
        scalars[f"_total_solve_{clock}"] = lambda: model.solve_seconds
        scalars[f"_ampl_{clock}"] = lambda: time.perf_counter() - started - model.solve_seconds
    # All time is booked as the user's, and no command runs.
    for clock in ("time", "elapsed_time", "user_time", "system_time"):
        for owner in ("solve", "total_solve", "ampl", "shell", "total_shell"):
            scalars.setdefault(f"_{owner}_{clock}", lambda: 0.0)
    for name, value in scalars.items():
        _declare_scalar(model, name, value)
    for stem, (nouns, suffix) in _PARTS.items():
        _declare_numbered(model, stem, nouns, suffix)
        _declare_numbered(model, f"s{stem}", nouns, suffix)


def _declare_scalar(model: Model, name: str, value: Callable[[], Label]) -> None:
    model.symbols[name] = Builtin(model, name, lambda: {(): value()}, 0)


def _declare_numbered(model: Model, stem: str, nouns: tuple[str, ...], suffix: str) -> None:
    """_nvars, _var[j] and _varname[j], and their like. With an s before the stem, only what the solver is given."""

    def parts() -> list[tuple[Unknown | Row, Key]]:
        symbols = [one for one in model.symbols.values() if isinstance(one, Unknown | Row) and one.noun in nouns]
        if not stem.startswith("s"):
            return [(symbol, key) for symbol in symbols for key in symbol.domain_keys()]
        given = [symbol for symbol in symbols if not (isinstance(symbol, Unknown) and symbol.formula)]
        return [(one, key) for one in given for key in filter(model.selection.test(one), one.domain_keys())]

    def declare(name: str, value: Callable[[Unknown | Row, Key], Label]) -> None:
        def values() -> dict[Key, Label]:
            return {(float(number),): value(*part) for number, part in enumerate(parts(), 1)}

        model.symbols[name] = builtin = Builtin(model, name, values, 1)
        if name == f"_{stem}":
            builtin.parts = parts

    _declare_scalar(model, f"_sn{stem[1:]}s" if stem.startswith("s") else f"_n{stem}s", lambda: float(len(parts())))
    declare(f"_{stem}", lambda symbol, key: Point.of(model).suffix(symbol, key, suffix))
    declare(f"_{stem}name", lambda symbol, key: full_name(symbol.name, key))
