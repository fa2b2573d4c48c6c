# cython: boundscheck=True, legacy_implicit_noexcept=False
"""Finds semicontinuous columns: those that one value of a binary variable holds at a single point."""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs, isfinite
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Flags, Interval
from cython.cimports.nlsolver.core.rows import Rows

from nlsolver.core.numerics import TWO_ROUNDINGS
from nlsolver.core.types import BoolArray
from nlsolver.formulation.formulation import OBJECTIVE_ROW, Formulation
from nlsolver.handlers.handler import Switch
from nlsolver.tightening.probing import Probes

MAX_OFF_WIDTH = 1e-5  # relative to 1 plus the value: a range this narrow counts as a point


def find_switches(formulation: Formulation, probes: Probes) -> dict[int, Switch]:
    """A switch for each continuous argument of a nonlinear term that has one.

    Rows with one binary give most of them, in linear time. Probing finds those further away, as far as it has got.
    """
    box = formulation.box
    is_binary = box.integer & (box.lower == 0) & (box.upper == 1)
    is_wanted = np.zeros(formulation.size, dtype=bool)
    is_wanted[[term.args[0] for term in formulation.terms if term.arity == 1]] = True
    is_wanted &= ~box.integer & (box.lower < box.upper)
    if not is_binary.any() or not is_wanted.any():
        return {}
    finder = _Finder(formulation.rows, box, is_binary, is_wanted)
    for row in range(formulation.rows.count):
        if row != OBJECTIVE_ROW:
            finder.read_row(row)
    for (binary, value), (columns, lower, upper) in probes.items():
        for k in np.flatnonzero(is_wanted[columns]).tolist():
            finder.note(columns.item(k), binary, value, lower.item(k), upper.item(k))
    return finder.switches


@cython.final
@cython.cclass
class _Finder:
    """A column that has its switch is no longer wanted."""

    switches: dict[int, Switch]
    _known: dict[tuple[int, int, int], Switch]  # by column, binary and value; x <= u b and x >= l b are two rows
    _rows: Rows
    _box: Box
    _is_binary: Flags
    _is_wanted: Flags

    def __init__(self, rows: Rows, box: Box, is_binary: BoolArray, is_wanted: BoolArray) -> None:
        self.switches = {}
        self._known = {}
        self._rows = rows
        self._box = box
        self._is_binary = is_binary.view(np.uint8)
        self._is_wanted = is_wanted.view(np.uint8)

    @cython.cfunc
    def note(
        self, column: cython.int, binary: cython.int, value: cython.int, lower: float, upper: float
    ) -> cython.void:
        """The column lies in this range where the binary has the value."""
        if not self._is_wanted[column]:
            return
        key = column, binary, value
        if key in self._known:
            lower = max(self._known[key].lower, lower)
            upper = min(self._known[key].upper, upper)
        switch = Switch(binary, value, lower, upper)
        if 0 <= upper - lower <= MAX_OFF_WIDTH * (1 + fabs(lower)) < INFINITY:
            self.switches[column] = switch
            self._is_wanted[column] = False
        else:
            self._known[key] = switch

    @cython.cfunc
    def read_row(self, row: cython.int) -> cython.void:
        rows = self._rows
        binaries: cython.int = 0
        binary_entry: cython.int = 0
        has_wanted: cython.bint = False
        for k in range(rows.starts[row], rows.starts[row + 1]):
            has_wanted |= self._is_wanted[rows.columns[k]]
            if self._is_binary[rows.columns[k]]:
                binaries += 1
                binary_entry = k
        if has_wanted and binaries == 1:
            self._read_side(row, binary_entry, 1, rows.upper[row])
            self._read_side(row, binary_entry, -1, -rows.lower[row])

    @cython.cfunc
    def _read_side(self, row: cython.int, binary_entry: cython.int, sign: float, rhs: float) -> cython.void:
        """What sign * row <= rhs leaves each other column, for the value of the binary that leaves least."""
        rows = self._rows
        binary: cython.int = rows.columns[binary_entry]
        value: cython.int = sign * rows.weights[binary_entry] > 0
        rhs -= sign * rows.weights[binary_entry] * value
        others: cython.int = rows.starts[row + 1] - rows.starts[row] - 1
        least: float = 0
        size: float = 0
        for k in range(rows.starts[row], rows.starts[row + 1]):
            if k != binary_entry and others > 1:  # a sole term cancels below, and may be infinite
                least += self._least(k, sign)
                size += fabs(self._least(k, sign))
        room: float = rhs - least + TWO_ROUNDINGS * (others + 3) * (fabs(rhs) + size)
        if not isfinite(room):
            return
        for k in range(rows.starts[row], rows.starts[row + 1]):
            weight: float = sign * rows.weights[k]
            bound: float = (room + (self._least(k, sign) if others > 1 else 0)) / weight
            own: Interval = self._box.get(rows.columns[k])
            if weight > 0:
                self.note(rows.columns[k], binary, value, own.lo, min(own.hi, bound))
            else:
                self.note(rows.columns[k], binary, value, max(own.lo, bound), own.hi)

    @cython.cfunc
    def _least(self, entry: cython.int, sign: float) -> float:
        weight: float = sign * self._rows.weights[entry]
        own: Interval = self._box.get(self._rows.columns[entry])
        return weight * (own.lo if weight > 0 else own.hi)
