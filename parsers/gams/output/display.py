"""Compiles the items of display and abort statements."""

from collections.abc import Callable

from nlsolver.parsers.gams.compiler.expressions import Expressions
from nlsolver.parsers.gams.output.listing import DEFAULT_DECIMALS, Layout, Shown
from nlsolver.parsers.gams.state.symbols import DERIVED_ATTRIBUTES, Symbol
from nlsolver.parsers.gams.syntax.parser import Syntax

_ATTRIBUTE_SPELLINGS = {"l": "L", "m": "M", "lo": "Lo", "up": "Up"}


class Display:
    """`decimals` and `layouts` are set by option statements."""

    def __init__(self, expressions: Expressions) -> None:
        self._symbols = expressions.symbols
        self._references = expressions.references
        self.decimals = DEFAULT_DECIMALS
        self.layouts: dict[Symbol, Layout] = {}

    def compile(self, item: Syntax) -> Callable[[], str | Shown]:
        if item.kind == "string":
            return lambda: item.start.value[1:-1]
        symbol = self._symbols.find(item.start)
        attribute = self._references.attribute(symbol, item)
        name = symbol.name if symbol.name.lower() == item.name else item.start.value  # an alias keeps its own name
        if attribute:
            name += "." + _ATTRIBUTE_SPELLINGS.get(attribute, attribute)

        def show() -> str | Shown:
            if attribute == "m" and self._references.lack_marginals:
                return f"{name}: the last solve gave no marginals"
            dimension = int(symbol.kind == "set") if symbol.domain is None else len(symbol.domain)
            layout = self.layouts.get(symbol, Layout(self.decimals))
            entries = self._entries(symbol, attribute, dimension)
            return Shown(symbol.kind, name, symbol.text, dimension, entries, self._symbols.texts, layout)

        return show

    def _entries(self, symbol: Symbol, attribute: str, dimension: int) -> dict[tuple[int, ...], float | str]:
        """Of a symbol with indices, those that are not zero."""
        acronyms = self._symbols.acronyms
        keys = symbol.stored_keys() if dimension else [()]
        if attribute in DERIVED_ATTRIBUTES:
            values = {key: symbol.derived(attribute, key) for key in keys}
        elif attribute:
            values = {key: symbol.get(attribute, key) for key in keys}
        else:
            values = {key: symbol.data.entries.get(key, 0.0) for key in keys}
        return {key: acronyms.get(value, value) for key, value in values.items() if value or not dimension}
