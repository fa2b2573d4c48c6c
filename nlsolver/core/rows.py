"""A growing list of sparse linear rows, lower <= weights . x <= upper, each with an integer tag for its owner's use."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import cython
import numpy as np
from cython.cimports.nlsolver.core.interval import Doubles, Ints


def _zeros(size: int, kind: Any) -> Any:
    return np.zeros(size, dtype=kind)


def _grown(array: Any, size: int) -> Any:
    old = np.asarray(array)
    new = _zeros(size, old.dtype)
    new[: len(old)] = old
    return new


@cython.cclass
class Rows:
    def __init__(self, rows: int = 16, entries: int = 64) -> None:
        self.starts, self.tags = _zeros(rows + 2, np.intc), _zeros(rows + 1, np.intc)
        self.lower, self.upper = _zeros(rows + 1, float), _zeros(rows + 1, float)
        self.columns, self.weights = _zeros(entries, np.intc), _zeros(entries, float)

    def reserve(self, entries: cython.int) -> cython.int:
        """Makes room for one more row, and returns where its entries go. `close` then adds it."""
        start: cython.int = self.starts[self.count]
        if self.count >= self.lower.shape[0]:
            size = 2 * self.count
            self.starts, self.tags = _grown(self.starts, size + 1), _grown(self.tags, size)
            self.lower, self.upper = _grown(self.lower, size), _grown(self.upper, size)
        if start + entries > self.columns.shape[0]:
            size = 2 * (start + entries)
            self.columns, self.weights = _grown(self.columns, size), _grown(self.weights, size)
        return start

    def close(self, entries: cython.int, lower: float, upper: float, tag: cython.int) -> cython.void:
        self.lower[self.count], self.upper[self.count], self.tags[self.count] = lower, upper, tag
        self.starts[self.count + 1] = self.starts[self.count] + entries
        self.count += 1

    def append_from(self, other: Rows, row: cython.int) -> cython.int:
        first: cython.int = other.starts[row]
        entries: cython.int = other.starts[row + 1] - first
        start: cython.int = self.reserve(entries)
        for k in range(entries):
            self.columns[start + k], self.weights[start + k] = other.columns[first + k], other.weights[first + k]
        self.close(entries, other.lower[row], other.upper[row], other.tags[row])
        return 0

    def activity(self, row: cython.int, at: Doubles) -> float:
        total: float = 0
        for k in range(self.starts[row], self.starts[row + 1]):
            total += self.weights[k] * at[self.columns[k]]
        return total

    def add(self, terms: Mapping[int, float], lower: float, upper: float, tag: int = 0) -> None:
        start: cython.int = self.reserve(len(terms))
        for column, weight in terms.items():
            self.columns[start], self.weights[start] = column, weight
            start += 1
        self.close(len(terms), lower, upper, tag)

    def extend(self, other: Rows, rows: Iterable[int] | None = None) -> None:
        for row in range(other.count) if rows is None else rows:
            self.append_from(other, row)

    def row(self, row: cython.int) -> tuple[dict[int, float], float, float]:
        terms = {self.columns[k]: self.weights[k] for k in range(self.starts[row], self.starts[row + 1])}
        return terms, self.lower[row], self.upper[row]

    def tag_list(self) -> list[int]:
        return self.tags.base[: self.count].tolist()

    def set_sides(self, row: cython.int, lower: float, upper: float) -> None:
        self.lower[row], self.upper[row] = lower, upper

    def truncate(self, count: int) -> None:
        self.count = count

    def arrays(self, first: cython.int = 0) -> tuple[Any, ...]:
        """Lower, upper, starts (with the end), columns and weights of the rows from `first` on."""
        start, end = self.starts[first], self.starts[self.count]
        return (
            self.lower.base[first : self.count],
            self.upper.base[first : self.count],
            self.starts.base[first : self.count + 1] - start,
            self.columns.base[start:end],
            self.weights.base[start:end],
        )

    def packed(self, first: cython.int) -> tuple[Any, ...]:
        """A compact copy of the rows from `first` on."""
        lower, upper, starts, columns, weights = self.arrays(first)
        tags = self.tags.base[first : self.count]
        return np.concatenate((lower, upper, weights)), np.concatenate((starts, tags, columns)), len(lower)

    def unpack(self, packed: tuple[Any, ...]) -> None:
        """Appends packed rows."""
        numbers: Doubles = packed[0]
        indices: Ints = packed[1]
        count: cython.int = packed[2]
        for row in range(count):
            entries: cython.int = indices[row + 1] - indices[row]
            start: cython.int = self.reserve(entries)
            for k in range(entries):
                self.columns[start + k] = indices[2 * count + 1 + indices[row] + k]
                self.weights[start + k] = numbers[2 * count + indices[row] + k]
            self.close(entries, numbers[row], numbers[count + row], indices[count + 1 + row])
