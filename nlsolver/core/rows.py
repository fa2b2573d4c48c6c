"""A growing list of sparse linear rows, lower <= weights . x <= upper, each with an integer tag for its owner's use."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

import cython
import numpy as np
from cython.cimports.nlsolver.core.interval import Doubles, Ints

from nlsolver.core.types import PackedRows, RowArrays


def _array(view: object) -> np.ndarray:
    """The array behind a memory view. This is several times faster than `np.asarray`."""
    return view.base  # type: ignore[attr-defined]


def _grown(view: object, size: int) -> np.ndarray:
    old = _array(view)
    new = np.zeros(size, dtype=old.dtype)
    new[: len(old)] = old
    return new


@cython.cclass
class Rows:
    """Compressed sparse rows. The constructor's arguments are the first capacities."""

    def __init__(self, rows: int = 16, entries: int = 64) -> None:
        self.starts = np.zeros(rows + 2, dtype=np.intc)
        self.tags = np.zeros(rows + 1, dtype=np.intc)
        self.lower = np.zeros(rows + 1)
        self.upper = np.zeros(rows + 1)
        self.columns = np.zeros(entries, dtype=np.intc)
        self.weights = np.zeros(entries)

    def reserve(self, entries: cython.int) -> cython.int:
        """Makes room for one more row, and returns where its entries go. `close` then adds it."""
        start: cython.int = self.starts[self.count]
        if self.count >= self.lower.shape[0]:
            size = 2 * self.count
            self.starts = _grown(self.starts, size + 1)
            self.tags = _grown(self.tags, size)
            self.lower = _grown(self.lower, size)
            self.upper = _grown(self.upper, size)
        if start + entries > self.columns.shape[0]:
            size = 2 * (start + entries)
            self.columns = _grown(self.columns, size)
            self.weights = _grown(self.weights, size)
        return start

    def close(self, entries: cython.int, lower: float, upper: float, tag: cython.int) -> cython.void:
        """Adds the row whose entries have been written where `reserve` said."""
        self.lower[self.count] = lower
        self.upper[self.count] = upper
        self.tags[self.count] = tag
        self.starts[self.count + 1] = self.starts[self.count] + entries
        self.count += 1

    def append_from(self, other: Rows, row: cython.int) -> cython.int:
        """Appends a copy of one row of another list."""
        first: cython.int = other.starts[row]
        entries: cython.int = other.starts[row + 1] - first
        start: cython.int = self.reserve(entries)
        for k in range(entries):
            self.columns[start + k] = other.columns[first + k]
            self.weights[start + k] = other.weights[first + k]
        self.close(entries, other.lower[row], other.upper[row], other.tags[row])
        return 0

    def activity(self, row: cython.int, at: Doubles) -> float:
        """The row's value at a point."""
        total: float = 0
        for k in range(self.starts[row], self.starts[row + 1]):
            total += self.weights[k] * at[self.columns[k]]
        return total

    def add(self, terms: Mapping[int, float], lower: float, upper: float, tag: int = 0) -> None:
        """Appends a row given as the weight of each column."""
        start: cython.int = self.reserve(len(terms))
        for column, weight in terms.items():
            self.columns[start] = column
            self.weights[start] = weight
            start += 1
        self.close(len(terms), lower, upper, tag)

    def extend(self, other: Rows, rows: Iterable[int] | None = None) -> None:
        """Appends copies of the given rows of another list, or of all."""
        for row in range(other.count) if rows is None else rows:
            self.append_from(other, row)

    def row(self, row: cython.int) -> tuple[dict[int, float], float, float]:
        """The weight of each column, the lower side and the upper side."""
        terms = {self.columns[k]: self.weights[k] for k in range(self.starts[row], self.starts[row + 1])}
        return terms, self.lower[row], self.upper[row]

    def tag_list(self) -> list[int]:
        return _array(self.tags)[: self.count].tolist()

    def set_sides(self, row: cython.int, lower: float, upper: float) -> None:
        self.lower[row] = lower
        self.upper[row] = upper

    def truncate(self, count: int) -> None:
        """Keeps the first so many rows."""
        self.count = count

    def arrays(self, first: cython.int = 0) -> RowArrays:
        """The rows from `first` on. All but the starts are views, which a later change of the rows can spoil."""
        start: cython.int = self.starts[first]
        end: cython.int = self.starts[self.count]
        return RowArrays(
            _array(self.lower)[first : self.count],
            _array(self.upper)[first : self.count],
            _array(self.starts)[first : self.count + 1] - start,
            _array(self.columns)[start:end],
            _array(self.weights)[start:end],
        )

    def packed(self, first: cython.int) -> PackedRows:
        """A compact copy of the rows from `first` on."""
        count: cython.int = self.count - first
        start: cython.int = self.starts[first]
        entries: cython.int = self.starts[self.count] - start
        packed = PackedRows(np.empty(2 * count + entries), np.empty(2 * count + 1 + entries, dtype=np.intc), count)
        numbers: Doubles = packed.numbers
        indices: Ints = packed.indices
        for row in range(count):
            numbers[row] = self.lower[first + row]
            numbers[count + row] = self.upper[first + row]
            indices[row] = self.starts[first + row] - start
            indices[count + 1 + row] = self.tags[first + row]
        indices[count] = entries
        for k in range(entries):
            numbers[2 * count + k] = self.weights[start + k]
            indices[2 * count + 1 + k] = self.columns[start + k]
        return packed

    def unpack(self, packed: PackedRows) -> None:
        """Appends packed rows."""
        numbers: Doubles = packed.numbers
        indices: Ints = packed.indices
        count: cython.int = packed.row_count
        for row in range(count):
            entries: cython.int = indices[row + 1] - indices[row]
            start: cython.int = self.reserve(entries)
            for k in range(entries):
                self.columns[start + k] = indices[2 * count + 1 + indices[row] + k]
                self.weights[start + k] = numbers[2 * count + indices[row] + k]
            self.close(entries, numbers[row], numbers[count + row], indices[count + 1 + row])
