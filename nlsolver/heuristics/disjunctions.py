"""Finds the disjunctions behind big-M rows, and the objects that they keep apart: boxes in a layout, jobs on a machine.

A disjunction is a few binaries that share rows with each other and with no further one. Each of their feasible
assignments is an option. Its condition rows are the inequalities that it shares continuous columns in with other
disjunctions, such as x_i + w_i <= x_j + M (1 - b).
"""

import math
from collections import defaultdict
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray, IndexArray

MAX_BINARIES = 5  # of one disjunction
MIN_OBJECTS = 4


class Condition(NamedTuple):
    """weights . x <= the limit of the chosen option. The largest weight has the size 1."""

    row: int
    scale: float  # the row is this multiple of the condition
    weights: dict[int, float]
    limits: list[float]


@dataclass
class Disjunction:
    binaries: list[int]
    options: list[tuple[int, ...]]  # values of the binaries
    conditions: list[Condition]


class Disjunctions:
    """All disjunctions of a model, in arrays. A choice holds the number of one option for each."""

    def __init__(self, members: list[Disjunction]) -> None:
        self.members = members
        conditions = [condition for member in members for condition in member.conditions]
        most_options = max(len(member.options) for member in members)
        self.binaries = np.array([x for member in members for x in member.binaries], dtype=np.intc)
        self._owners = np.repeat(np.arange(len(members)), [len(member.binaries) for member in members])
        by_binary = [values for member in members for values in zip(*member.options, strict=True)]
        self._values = np.array([_padded(list(values), most_options, 0.0) for values in by_binary])
        self._limits = np.array([_padded(condition.limits, most_options, -math.inf) for condition in conditions])
        self._starts = np.cumsum([0, *(len(member.conditions) for member in members[:-1])])
        self._rows = np.array([condition.row for condition in conditions])
        self._entry_rows = np.repeat(np.arange(len(conditions)), [len(one.weights) for one in conditions])
        self._columns = np.array([x for condition in conditions for x in condition.weights])
        self._weights = np.array([weight for condition in conditions for weight in condition.weights.values()])
        # A position is pushed up by some conditions and down by others. A size is only pushed down.
        self.positions = set(self._columns[self._weights > 0].tolist()) & set(self._columns[self._weights < 0].tolist())
        self.objects = self._find_objects()

    def violations(self, point: FloatArray) -> FloatArray:
        """For each disjunction and option, by how much the point misses it; inf where there is no such option."""
        activities = np.bincount(self._entry_rows, self._weights * point[self._columns])
        return np.maximum.reduceat(activities[:, None] - self._limits, self._starts)

    def values(self, choice: IndexArray) -> FloatArray:
        """Of the `binaries`."""
        return self._values[np.arange(len(self.binaries)), choice[self._owners]]

    def binding(self, duals: FloatArray) -> IndexArray:
        """The disjunctions that have a condition with a dual."""
        return np.flatnonzero(np.add.reduceat(np.abs(duals[self._rows]), self._starts))

    def opposed_positions(self, member: Disjunction) -> set[tuple[int, int]]:
        """The pairs of positions that a disjunction keeps apart: one pair for each dimension of its two objects."""
        pairs = (sorted(self.positions.intersection(condition.weights)) for condition in member.conditions)
        return {(pair[0], pair[1]) for pair in pairs if len(pair) == 2}

    def _find_objects(self) -> list[list[int]]:
        """An object is the positions that stand in the same disjunctions."""
        owners: dict[int, set[int]] = defaultdict(set)
        for number, member in enumerate(self.members):
            for condition in member.conditions:
                for x in self.positions.intersection(condition.weights):
                    owners[x].add(number)
        objects: dict[frozenset[int], list[int]] = defaultdict(list)
        for x in sorted(owners):
            objects[frozenset(owners[x])].append(x)
        return list(objects.values())


def find_disjunctions(rows: Rows, box: Box, integers: IndexArray) -> Disjunctions | None:
    """For integers of two values. None unless all are in small disjunctions that keep several bounded objects apart."""
    groups = _groups(rows, integers.tolist())
    if groups is None:
        return None
    sharers: dict[int, set[int]] = defaultdict(set)
    for number, (_, own_rows) in enumerate(groups):
        for row in own_rows:
            for x in rows.row(row)[0]:
                sharers[x].add(number)
    shared = {x for x, numbers in sharers.items() if len(numbers) > 1}
    members = [_disjunction(rows, box, binaries, own_rows, shared) for binaries, own_rows in groups]
    if not all(member.options and member.conditions for member in members):
        return None
    found = Disjunctions(members)
    positions = list(found.positions)
    is_bounded = np.isfinite(box.upper[positions] - box.lower[positions]).all()
    return found if is_bounded and len(found.objects) >= MIN_OBJECTS else None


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


def _disjunction(rows: Rows, box: Box, binaries: list[int], own_rows: list[int], shared: set[int]) -> Disjunction:
    options = list(product(*(range(int(box.lower[x]), int(box.upper[x]) + 1) for x in binaries)))
    mixed = []
    for row in own_rows:
        weights, lower, upper = rows.row(row)
        on_binaries = np.array([weights.pop(x, 0.0) for x in binaries])
        if not weights:
            options = [
                one for one in options if lower - FEASIBILITY_TOL <= on_binaries @ one <= upper + FEASIBILITY_TOL
            ]
        elif shared.issuperset(weights) and math.isinf(lower) != math.isinf(upper):
            mixed.append((row, weights, on_binaries, lower, upper))
    conditions = []
    for row, weights, on_binaries, lower, upper in mixed:
        side, sign = (upper, 1) if upper < math.inf else (lower, -1)
        scale = sign * max(map(abs, weights.values()))
        limits = [float(side - on_binaries @ option) / scale for option in options]
        conditions.append(Condition(row, scale, {x: weight / scale for x, weight in weights.items()}, limits))
    return Disjunction(binaries, options, conditions)


def _padded(values: list[float], length: int, filler: float) -> list[float]:
    return values + [filler] * (length - len(values))
