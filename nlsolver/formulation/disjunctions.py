"""Finds the disjunctions behind a model's binaries, as big-M and hull reformulations write them.

A disjunction is a few binaries that share rows with each other and with no further one. Each of their feasible
assignments is an option.
"""

from itertools import product
from typing import NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.core.rows import Rows
from nlsolver.core.types import BoolArray, FloatArray, IndexArray

MAX_BINARIES = 5  # of one disjunction
MAX_OPTIONS = 6


class Disjunction(NamedTuple):
    binaries: list[int]
    options: list[tuple[int, ...]]  # values of the binaries
    rows: list[int]  # those that hold its binaries and other columns


class Disjunctions:
    """All disjunctions of a model. Its arrays have a column for each option of the disjunction that has most."""

    def __init__(self, members: list[Disjunction]) -> None:
        self.members = members
        counts = np.array([len(member.options) for member in members])
        sizes = [len(member.binaries) for member in members]
        self.exists = np.arange(counts.max()) < counts[:, None]  # for each disjunction and option
        self.binaries = np.array([x for member in members for x in member.binaries], dtype=np.intc)
        self.owners = np.repeat(np.arange(len(members)), sizes)  # of the binaries
        self._starts = np.cumsum([0, *sizes[:-1]])
        self.values = np.zeros((len(self.binaries), counts.max()))  # for each binary and option
        for start, member in zip(self._starts, members, strict=True):
            self.values[start : start + len(member.binaries), : len(member.options)] = np.transpose(member.options)

    def allowed(self, box: Box) -> BoolArray:
        """For each disjunction and option, whether the box holds it."""
        is_outside = (self.values < box.lower[self.binaries, None]) | (self.values > box.upper[self.binaries, None])
        return self.exists & ~np.logical_or.reduceat(is_outside, self._starts)

    def are_fractional(self, point: FloatArray) -> BoolArray:
        at = point[self.binaries]
        return np.maximum.reduceat(np.abs(at - at.round()), self._starts) > FEASIBILITY_TOL

    def values_of(self, choice: IndexArray) -> FloatArray:
        """Of the `binaries`, given the number of one option for each disjunction."""
        return self.values[np.arange(len(self.binaries)), choice[self.owners]]


def find_disjunctions(rows: Rows, box: Box, integers: IndexArray) -> Disjunctions | None:
    """For integers of two values. None unless each is in a disjunction that has a few options, and acts on some row."""
    groups = _groups(rows, integers.tolist())
    if not groups:
        return None
    members = [_disjunction(rows, box, binaries, own_rows) for binaries, own_rows in groups]
    if not all(0 < len(member.options) <= MAX_OPTIONS and member.rows for member in members):
        return None
    return Disjunctions(members)


def _groups(rows: Rows, integers: list[int]) -> list[tuple[list[int], list[int]]] | None:
    """The binaries that rows link, each group with its rows. None if a group is too large."""
    group_of = {x: frozenset([x]) for x in integers}
    holders = {}  # one binary of each row that has any
    for row in range(rows.count):
        if binaries := [x for x in rows.row(row)[0] if x in group_of]:
            group = frozenset().union(*(group_of[x] for x in binaries))
            if len(group) > MAX_BINARIES:
                return None
            group_of.update(dict.fromkeys(group, group))
            holders[row] = binaries[0]
    rows_of: dict[frozenset[int], list[int]] = {group: [] for group in group_of.values()}
    for row, x in holders.items():
        rows_of[group_of[x]].append(row)
    return [(sorted(group), own_rows) for group, own_rows in rows_of.items()]


def _disjunction(rows: Rows, box: Box, binaries: list[int], own_rows: list[int]) -> Disjunction:
    """An option is left out only if it misses a row by more than any point may, since the search branches on them."""
    options = list(product(*(range(int(box.lower[x]), int(box.upper[x]) + 1) for x in binaries)))
    mixed_rows = []
    for row in own_rows:
        weights, lower, upper = rows.row(row)
        on_binaries = np.array([weights.pop(x, 0.0) for x in binaries])
        if weights:
            mixed_rows.append(row)
        else:
            slack = FEASIBILITY_TOL * (1 + np.abs(on_binaries).sum())
            options = [option for option in options if lower - slack <= on_binaries @ option <= upper + slack]
    return Disjunction(binaries, options, mixed_rows)
