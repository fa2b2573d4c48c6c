"""GAMS's grid facility. Each solve runs at once, and its outcome waits under a handle until it is collected."""

from collections.abc import Callable

from nlsolver.parsers.gams.state.symbols import Symbol
from nlsolver.parsers.indexing.relations import Key

ASYNCHRONOUS_LINKS = (3, 4, 6, 7)  # values of solveLink
_READY = 2.0  # of handleStatus


class Grid:
    def __init__(self) -> None:
        self._outcomes: dict[float, list[tuple[Symbol, str, dict[Key, float]]]] = {}
        self._count = 0
        self.functions: dict[str, Callable[[float], float]] = {
            "handlecollect": self.collect,
            "handlestatus": lambda handle: _READY if handle in self._outcomes else 0.0,
            "handledelete": lambda handle: float(self._outcomes.pop(handle, None) is None),
            "sleep": lambda seconds: 0.0,  # there is nothing to wait for
        }

    def submit(self, model: Symbol, symbols: list[Symbol], results: tuple[str, ...]) -> None:
        """Keeps the levels and marginals of `symbols`, and the model's attributes that are named in `results`."""
        self._count += 1
        kept = [(symbol, attribute) for symbol in symbols for attribute in ("l", "m")]
        kept += [(model, attribute) for attribute in results if attribute != "handle"]
        self._outcomes[self._count] = [(one, name, dict(one.attributes[name].entries)) for one, name in kept]
        model.attributes["handle"].put((), float(self._count))

    def collect(self, handle: float) -> float:
        """Whether there was an outcome to load."""
        for symbol, attribute, entries in self._outcomes.get(handle, ()):
            for key, value in entries.items():
                symbol.attributes[attribute].put(key, value)
        return float(handle in self._outcomes)
