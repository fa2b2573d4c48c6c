"""A line of GAMS source that remembers where it came from."""

from typing import NamedTuple

from nlsolver.errors import InputError


class Line(NamedTuple):
    text: str  # with %names% and macros expanded and comments blanked
    file: str
    number: int
    modes: frozenset[str] = frozenset()  # the switches in force: "delim" after $onDelim, and so on

    def error(self, message: str, column: int = 0, hint: str = "") -> InputError:
        """`column` counts from 0."""
        return InputError(message, file=self.file, line=self.number, column=column + 1, text=self.text, hint=hint)
