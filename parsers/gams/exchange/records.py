"""Symbols as a GDX file holds them: by the text of their labels, apart from any program."""

import math
from collections.abc import Collection
from dataclasses import dataclass, field
from typing import Protocol

from nlsolver.errors import InputError

Labels = tuple[str, ...]
FIELDS = ("l", "m", "lo", "up", "scale")  # of a variable or equation; a set or parameter has one value
STORED_EPS = -0.0
_SPECIAL_VALUES = {
    "eps": STORED_EPS,
    "inf": math.inf,
    "+inf": math.inf,
    "-inf": -math.inf,
    "na": math.nan,
    "n/a": math.nan,
    "yes": 1.0,
    "true": 1.0,
    "no": 0.0,
    "false": 0.0,
}


def is_stored_eps(value: float) -> bool:
    return value == 0 and math.copysign(1.0, value) < 0


def special_value(text: str) -> float | None:
    """The value of a word that the converters take in place of a number."""
    return _SPECIAL_VALUES.get(text.lower())


@dataclass
class Records:
    name: str
    kind: str  # "set", "parameter", "variable" or "equation"
    domain: tuple[str, ...]  # the names of sets, or "*"
    text: str = ""
    variety: str = ""  # a variable's "positive" and so on, an equation's "e", "g", "l" or "n", a set's "singleton"
    values: dict[Labels, tuple[float, ...]] = field(default_factory=dict)
    element_texts: dict[Labels, str] = field(default_factory=dict)
    faults: dict[Labels, InputError] = field(default_factory=dict)  # raised only if a load takes that record


class Dataset(Protocol):
    def names(self) -> Collection[str]: ...

    def labels(self) -> Collection[str]:
        """In the order of their first appearance."""

    def get(self, name: str) -> Records | None:
        """Its records are in the order of `labels`."""


class MemoryDataset:
    """What a converter or an unload statement would have written to a GDX file."""

    def __init__(self) -> None:
        self._symbols: dict[str, Records] = {}
        self._spellings: dict[str, str] = {}  # from lower case
        self._positions: dict[str, int] = {}

    def label(self, text: str) -> str:
        """Registers a label, and returns its first spelling, since case does not tell labels apart."""
        spelling = self._spellings.setdefault(text.lower(), text)
        self._positions.setdefault(spelling, len(self._positions))
        return spelling

    def add(self, records: Records) -> None:
        """Its labels must have been registered."""
        position = self._positions.__getitem__
        records.values = dict(sorted(records.values.items(), key=lambda item: tuple(map(position, item[0]))))
        self._symbols[records.name.lower()] = records

    def names(self) -> list[str]:
        return [records.name for records in self._symbols.values()]

    def labels(self) -> list[str]:
        return list(self._positions)

    def get(self, name: str) -> Records | None:
        return self._symbols.get(name.lower())
