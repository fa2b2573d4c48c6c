"""Finds the objects that big-M disjunctions keep apart: boxes in a layout, or jobs on a machine.

A disjunction's conditions are its inequalities on columns that it shares with other disjunctions, such as
x_i + w_i <= x_j + M (1 - b).
"""

import math
from collections import Counter, defaultdict
from typing import NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.formulation.disjunctions import Disjunction, Disjunctions

MIN_OBJECTS = 4


class Condition(NamedTuple):
    """weights . x <= the limit of the chosen option. The largest weight has the size 1."""

    row: int
    scale: float  # the row is this multiple of the condition
    weights: dict[int, float]
    limits: list[float]


class Layout:
    """Disjunctions go by their numbers."""

    def __init__(self, disjunctions: Disjunctions, conditions: list[list[Condition]]) -> None:
        self.disjunctions = disjunctions
        self.conditions = conditions  # of each disjunction
        flat = [condition for own in conditions for condition in own]
        self._limits = np.full((len(flat), disjunctions.exists.shape[1]), -math.inf)
        for limits, condition in zip(self._limits, flat, strict=True):
            limits[: len(condition.limits)] = condition.limits
        self._starts = np.cumsum([0, *map(len, conditions[:-1])])
        self._rows = np.array([condition.row for condition in flat])
        self._entry_rows = np.repeat(np.arange(len(flat)), [len(condition.weights) for condition in flat])
        self._columns = np.array([x for condition in flat for x in condition.weights])
        self._weights = np.array([weight for condition in flat for weight in condition.weights.values()])
        # A position is pushed up by some conditions and down by others. A size is only pushed down.
        self.positions = set(self._columns[self._weights > 0].tolist()) & set(self._columns[self._weights < 0].tolist())
        self.objects = self._find_objects()

    def violations(self, point: FloatArray) -> FloatArray:
        """For each disjunction and option, by how much the point misses it; inf where there is no such option."""
        activities = np.bincount(self._entry_rows, self._weights * point[self._columns])
        return np.maximum.reduceat(activities[:, None] - self._limits, self._starts)

    def binding(self, duals: FloatArray) -> IndexArray:
        """The disjunctions that have a condition with a dual."""
        return np.flatnonzero(np.add.reduceat(np.abs(duals[self._rows]), self._starts))

    def opposed_positions(self, conditions: list[Condition]) -> set[tuple[int, int]]:
        """The pairs of positions that one disjunction keeps apart: one pair for each dimension of its two objects."""
        pairs = (sorted(self.positions.intersection(condition.weights)) for condition in conditions)
        return {(pair[0], pair[1]) for pair in pairs if len(pair) == 2}

    def _find_objects(self) -> list[list[int]]:
        """An object is the positions that stand in the same disjunctions."""
        owners: dict[int, set[int]] = defaultdict(set)
        for number, conditions in enumerate(self.conditions):
            for condition in conditions:
                for x in self.positions.intersection(condition.weights):
                    owners[x].add(number)
        objects: dict[frozenset[int], list[int]] = defaultdict(list)
        for x in sorted(owners):
            objects[frozenset(owners[x])].append(x)
        return list(objects.values())


def find_layout(disjunctions: Disjunctions, rows: Rows, box: Box) -> Layout | None:
    """None unless each disjunction has conditions, and they keep several bounded objects apart."""
    members = disjunctions.members
    sharers = Counter(x for member in members for x in {x for row in member.rows for x in rows.row(row)[0]})
    shared = {x for x, count in sharers.items() if count > 1}
    conditions = [_conditions(member, rows, shared) for member in members]
    if not all(conditions):
        return None
    layout = Layout(disjunctions, conditions)
    positions = list(layout.positions)
    is_bounded = np.isfinite(box.upper[positions] - box.lower[positions]).all()
    return layout if is_bounded and len(layout.objects) >= MIN_OBJECTS else None


def _conditions(member: Disjunction, rows: Rows, shared: set[int]) -> list[Condition]:
    conditions = []
    for row in member.rows:
        weights, lower, upper = rows.row(row)
        on_binaries = np.array([weights.pop(x, 0.0) for x in member.binaries])
        if shared.issuperset(weights) and math.isinf(lower) != math.isinf(upper):
            side, sign = (upper, 1) if upper < math.inf else (lower, -1)
            scale = sign * max(map(abs, weights.values()))
            limits = [float(side - on_binaries @ option) / scale for option in member.options]
            conditions.append(Condition(row, scale, {x: weight / scale for x, weight in weights.items()}, limits))
    return conditions
