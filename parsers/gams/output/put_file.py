"""A put file: its settings, its cursor, and how each kind of item is written to it."""

from typing import NamedTuple

from nlsolver.parsers.gams.output.listing import scientific, special_text
from nlsolver.parsers.gams.state.symbols import Symbol
from nlsolver.parsers.indexing.limits import LimitError

MAX_WIDTH = 32_767  # of a field or a line, as in GAMS
MAX_DECIMALS = 20
_RIGHT, _LEFT, _CENTRE = 1, 2, 3
JUSTIFICATIONS = {">": _RIGHT, "<": _LEFT, "<>": _CENTRE}
_DELIMITERS = {4: " ", 5: ",", 6: "\t"}  # by the print control, .pc
_SCIENTIFIC, _SCIENTIFIC_IF_SMALL = 2, 0  # values of .nr
_EXPONENT_WIDTH = 7  # of "-1.E+10", what a number in scientific notation takes beside its decimals


class Field(NamedTuple):
    """What `:<12:3` after an item asks for. The file's settings fill in the rest."""

    justification: int | None = None
    width: int | None = None
    decimals: int | None = None


class PutFile:
    def __init__(self, symbol: Symbol) -> None:
        self.symbol = symbol
        self.name = symbol.path
        self.is_open = False
        self.lines: list[str] = []  # that are finished and not yet taken
        self.line = ""
        self.column = 0
        self.row = 1

    def setting(self, name: str) -> int:
        value = self.symbol.get(name, ())
        if not 0 <= value <= MAX_WIDTH:
            raise LimitError(f"{self.symbol.name}.{name} must be between 0 and {MAX_WIDTH:,}")
        return int(value)

    def new_line(self) -> None:
        self.lines.append(self.line.rstrip(" "))
        self.line = ""
        self.column = 0
        self.row += 1

    def raw(self, text: str) -> None:
        """Writes over whatever stands at the cursor."""
        if self.column + len(text) > MAX_WIDTH:
            raise LimitError(f"a line of {self.name} is longer than the limit of {MAX_WIDTH:,} characters")
        self.line = self.line[: self.column].ljust(self.column) + text + self.line[self.column + len(text) :]
        self.column += len(text)

    def text(self, text: str, kind: str, field: Field) -> None:
        """`kind` is the first letter of the settings that apply: t for a text, l for a label, s for yes or no."""
        case = self.setting("lcase" if kind == "l" else "case")
        text = {1: text.upper(), 2: text.lower()}.get(case, text)
        if self.setting("pc") in _DELIMITERS:
            self._delimited('"' + text.replace('"', '""') + '"')
            return
        width = self.setting(f"{kind}w") if field.width is None else field.width
        self._justified(text[: width or None], width, field.justification or self.setting(f"{kind}j"))

    def number(self, value: float, field: Field) -> None:
        width = self.setting("nw") if field.width is None else field.width
        decimals = min(self.setting("nd") if field.decimals is None else field.decimals, MAX_DECIMALS)
        text = special_text(value) or self._digits(value, width, decimals)
        if self.setting("pc") in _DELIMITERS:
            self._delimited(text)
        else:
            self._justified(text, width, field.justification or self.setting("nj"))

    def _digits(self, value: float, width: int, decimals: int) -> str:
        """A number that does not fit loses decimals, then turns scientific, and at last becomes asterisks."""
        style = self.setting("nr")
        if abs(value) < self.symbol.get("nz", ()):
            value = 0.0
        is_small = 0 < abs(value) < 10.0**-decimals
        if style == _SCIENTIFIC or (style == _SCIENTIFIC_IF_SMALL and is_small):
            spellings = [f"{value:.{places}E}" for places in range(decimals, -1, -1)]
        else:
            spellings = [f"{round(value, places) + 0.0:.{places}f}" for places in range(decimals, -1, -1)]
            spellings.append(scientific(value, max(0, min(width - _EXPONENT_WIDTH, MAX_DECIMALS))))
        return next((text for text in spellings if len(text) <= width or not width), "*" * width)

    def _delimited(self, text: str) -> None:
        self.raw(_DELIMITERS[self.setting("pc")] + text if self.column else text)

    def _justified(self, text: str, width: int, justification: int) -> None:
        pad = {_RIGHT: str.rjust, _CENTRE: str.center}.get(justification, str.ljust)
        self.raw(pad(text, width))
