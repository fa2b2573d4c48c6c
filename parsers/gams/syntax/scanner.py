"""A cursor over the lines. What counts as a word depends on the statement, so each reader brings its own patterns."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from nlsolver.errors import InputError
from nlsolver.parsers.gams.preprocessor.lines import Line

NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
QUOTED = re.compile(r"""'[^']*'|"[^"]*\"""")
CLOSERS = {"(": ")", "[": "]", "{": "}"}
UNSET_HINT = "Give each %name% a value with $set, or with $setGlobal if it is set in an included file."
_SPACES = re.compile(r"\s*")
_TEXT = re.compile(r"[^,/;]*")


class Word(NamedTuple):
    """A piece of the source. `type` is its terminal in the grammar."""

    type: str
    value: str
    line: Line
    column: int
    parts: tuple["Word", ...] = ()  # the rest of a statement that this keyword starts, if its syntax is its own

    def error(self, message: str, hint: str = "") -> InputError:
        return self.line.error(message, self.column, hint)


class Scanner:
    def __init__(self, lines: Iterable[Line], file: str) -> None:
        self._lines = iter(lines)
        self.line = Line("", file, 1)
        self.at = 0

    def next_line(self) -> bool:
        """At the end of the input, the cursor stays at the end of the last line."""
        for line in self._lines:
            if line.text and not line.text.isspace():
                self.line, self.at = line, 0
                return True
        self.at = len(self.line.text)
        return False

    def on_line(self) -> str:
        """Moves to the next visible character of this line, and returns it; "" if there is none."""
        text = self.line.text
        if text[self.at : self.at + 1].isspace():
            self.at = _SPACES.match(text, self.at).end()  # type: ignore[union-attr]
        return text[self.at : self.at + 1]

    def peek(self) -> str:
        """As `on_line`, but moves on to later lines."""
        return self.on_line() or (self.on_line() if self.next_line() else "")

    def take(self, character: str) -> bool:
        if found := self.peek() == character:
            self.at += 1
        return found

    def expect(self, character: str, hint: str = "") -> None:
        if not self.take(character):
            raise self.expected(f"'{character}'", hint)

    def match(self, pattern: re.Pattern[str]) -> str:
        """Takes the pattern's text from this line; "" if it is not next."""
        self.on_line()
        found = pattern.match(self.line.text, self.at)
        if not found:
            return ""
        self.at = found.end()
        return found[0]

    def next_name(self) -> str:
        """The name that comes next, in lower case, without taking it."""
        self.peek()
        found = NAME.match(self.line.text, self.at)
        return found[0].lower() if found else ""

    def name(self) -> Word:
        self.peek()
        column = self.at
        if not (text := self.match(NAME)):
            raise self.expected("a name")
        return Word("NAME", text, self.line, column)

    def text(self) -> str:
        """Takes explanatory text, quoted or not, from this line."""
        quoted = self.match(QUOTED)
        return quoted[1:-1] if quoted else self.match(_TEXT).strip()

    def here(self) -> Word:
        self.peek()
        return Word("", "", self.line, self.at)

    def expected(self, what: str, hint: str = "") -> InputError:
        found = repr(self.line.text[self.at :].split()[0][:30]) if self.peek() else "the end of the file"
        if self.peek() == "%":
            hint = UNSET_HINT
        return self.here().error(f"expected {what}, but found {found}", hint)
