"""The formats of printf and sprintf."""

import math
import re
from collections.abc import Iterator

from nlsolver.parsers.ampl.state.values import Label, data_text, number_text, plain_text, quoted_text
from nlsolver.parsers.ampl.syntax.nodes import ModelError

_MAX_WIDTH = 1000
_PART = re.compile(r"\\(.)|%([-+ #0]*)(\d*|\*)(?:\.(\d*|\*))?l?([a-zA-Z%]|)", re.DOTALL)
_ESCAPES = {"n": "\n", "t": "\t", "r": "", "f": "", "a": "", "b": "", "v": ""}
_OF_LABELS = {"s": plain_text, "c": plain_text, "q": data_text, "Q": quoted_text}


def formatted(values: list[Label]) -> str:
    """The first value is the format. It is used again while values are left."""
    if not values:
        return ""
    pattern, waiting = plain_text(values[0]), values[:0:-1]
    parts = []
    while True:
        before = len(waiting)
        parts.append(_PART.sub(lambda match: _convert(match, _take(waiting)), pattern))
        if len(waiting) in (0, before):
            return "".join(parts)


def _take(waiting: list[Label]) -> Iterator[Label]:
    while waiting:
        yield waiting.pop()
    raise ModelError("the format needs more values than are given")


def _size(text: str, values: Iterator[Label]) -> int:
    size = next(values) if text == "*" else float(text or 0)
    if isinstance(size, str) or not abs(size) <= _MAX_WIDTH:
        raise ModelError(f"a width or precision must be a number of at most {_MAX_WIDTH}")
    return int(size)


def _convert(match: re.Match[str], values: Iterator[Label]) -> str:
    escaped, flags, width_text, precision_text, letter = match.groups()
    if escaped is not None:
        return _ESCAPES.get(escaped, escaped)
    if letter == "%":
        return "%"
    if not letter or letter not in "diuxXoeEfgGscqQ":
        raise ModelError(f"the format {match[0]} is not supported")
    width = _size(width_text, values)
    precision = None if precision_text is None else max(0, _size(precision_text, values))
    value = next(values)
    start = f"%{flags}{width or ''}"
    if letter in _OF_LABELS:
        return (start + "s") % _OF_LABELS[letter](value)[:precision]
    if isinstance(value, str):
        raise ModelError(f"the format {match[0]} needs a number, not the string {quoted_text(value)}")
    if not math.isfinite(value) or (letter in "gG" and precision == 0):  # %.g is full precision
        return (start + "s") % number_text(value)
    start += "" if precision is None else f".{precision}"
    return (start + letter) % (value if letter in "eEfgG" else math.floor(value + 0.5))
