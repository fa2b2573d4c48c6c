"""The text and the binary encoding of an .nl file, behind one interface.

A layout has one letter a field: `i` an integer, `h` a short one, `d` a float, `s` a name.
"""

import math
import struct
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from typing import Literal, overload

from nlsolver.errors import InputError
from nlsolver.parsers.rows import parse_number
from nlsolver.parsers.source import Source

CUT_SHORT = "The file is incomplete or damaged. Write it again."
_PARSERS: dict[str, Callable[[str], int | float | str]] = {"i": int, "h": int, "d": parse_number, "s": str}
_FIELD_NAMES = {"i": "an integer", "h": "an integer", "d": "a number", "s": "a name"}


Fields = Sequence[int | float | str]
_Integers = Literal["", "i", "ii", "iii"]


class Records(ABC):
    """A layout has a letter for each field: i or h for an integer, d for a number, and s for a name."""

    @abstractmethod
    def key(self) -> str:
        """Starts a record and gives its first character, or "" at the end of the file."""

    @overload
    def fields(self, layout: _Integers) -> Sequence[int]: ...
    @overload
    def fields(self, layout: Literal["d", "dd", "h"]) -> Sequence[float]: ...
    @overload
    def fields(self, layout: Literal["iis"]) -> tuple[int, int, str]: ...
    @overload
    def fields(self, layout: Literal["iiis"]) -> tuple[int, int, int, str]: ...
    def fields(self, layout: str) -> Fields:
        """The rest of the record that `key` started."""
        return self._fields(layout)

    @overload
    def record(self, layout: Literal["i"]) -> tuple[int]: ...
    @overload
    def record(self, layout: Literal["id", "ii"]) -> tuple[int, float]: ...
    def record(self, layout: str) -> Fields:
        """A whole record that has no key."""
        self._start_record()
        return self._fields(layout)

    @abstractmethod
    def _fields(self, layout: str) -> Fields: ...

    @abstractmethod
    def _start_record(self) -> None: ...

    @abstractmethod
    def error(self, message: str, hint: str = "") -> InputError:
        """An error at the record being read."""


class TextRecords(Records):
    def __init__(self, source: Source) -> None:
        self._source = source
        self._lines = enumerate(source.text.split("\n"), 1)
        self._number = 0
        self._rest = ""

    def line(self) -> str:
        """The next line that holds more than a comment."""
        for number, line in self._lines:
            self._number = number
            if content := line.partition("#")[0].strip():
                return content
        return ""

    def key(self) -> str:
        line = self.line()
        self._rest = line[1:]
        return line[:1]

    def _fields(self, layout: str) -> Fields:
        words = self._rest.split()
        try:
            return [_PARSERS[kind](word) for kind, word in zip(layout, words, strict=True)]
        except ValueError:
            wanted = ", then ".join(_FIELD_NAMES[kind] for kind in layout) or "nothing more on this line"
            raise self.error(f"expected {wanted}", CUT_SHORT) from None

    def _start_record(self) -> None:
        self._rest = self.line()

    def error(self, message: str, hint: str = "") -> InputError:
        return self._source.error_on_line(message, self._number, 1, hint)


class BinaryRecords(Records):
    def __init__(self, name: str, content: bytes, start: int, big_endian: bool) -> None:
        self._name = name
        self._content = content
        self._at = self._record_start = start
        self._structs = {kind: struct.Struct((">" if big_endian else "<") + kind) for kind in "ihd"}

    def key(self) -> str:
        self._record_start = self._at
        self._at += 1
        return self._content[self._record_start : self._at].decode("latin-1")

    def _fields(self, layout: str) -> Fields:
        return [self._text() if kind == "s" else self._number(kind) for kind in layout]

    def _start_record(self) -> None:
        self._record_start = self._at

    def _number(self, kind: str) -> float:
        layout = self._structs[kind]
        (value,) = layout.unpack(self._take(layout.size))
        if math.isnan(value):
            raise self.error("expected a number", CUT_SHORT)
        return value

    def _text(self) -> str:
        return self._take(int(self._number("i"))).decode("utf-8", "replace")

    def _take(self, size: int) -> bytes:
        if not 0 <= size <= len(self._content) - self._at:
            raise self.error("the file ends inside a record", CUT_SHORT)
        self._at += size
        return self._content[self._at - size : self._at]

    def error(self, message: str, hint: str = "") -> InputError:
        return InputError(f"at byte {self._record_start}: {message}", file=self._name, hint=hint)
