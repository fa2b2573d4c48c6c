"""Splits a box of the master by patterns: the values of some of a block's integers. Propagation narrows each part."""

import math

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.formulation.formulation import Formulation


def all_patterns(master: Formulation, box: Box, columns: IndexArray, max_count: int) -> list[Box] | None:
    """One box for each pattern of the columns. None if there are more than `max_count` at any stage."""
    boxes = [box]
    for column in columns.tolist():
        if box.upper[column] - box.lower[column] >= max_count:
            return None
        values = range(int(box.lower[column]), int(box.upper[column]) + 1)
        boxes = [part for old in boxes for value in values if (part := _within(master, old, column, value, value))]
        if len(boxes) > max_count:
            return None
    return boxes


def around_pattern(master: Formulation, box: Box, columns: IndexArray, pattern: FloatArray) -> list[Box]:
    """One box for each column in which a point can first differ from the pattern, and last the pattern's own."""
    boxes = []
    rest: Box | None = box
    for column, wanted in zip(columns.tolist(), pattern.tolist(), strict=True):
        if rest is None:
            break
        value = min(max(wanted, rest.lower.item(column)), rest.upper.item(column))
        sides = (-math.inf, value - 1), (value + 1, math.inf)
        boxes += [part for side in sides if (part := _within(master, rest, column, *side))]
        rest = _within(master, rest, column, value, value)
    return boxes if rest is None else [*boxes, rest]


def _within(master: Formulation, box: Box, column: int, lower: float, upper: float) -> Box | None:
    part = box.copy()
    return part if part.restrict(column, lower, upper) and master.propagate(part) else None
