"""Finds semicontinuous columns: those that one value of a binary variable holds at a single point."""

import math
from collections.abc import Iterator
from itertools import chain

import numpy as np

from nlsolver.core.box import Box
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
    switches: dict[int, Switch] = {}
    known: dict[tuple[int, int, int], Switch] = {}  # x <= u b and x >= l b are two rows
    # Both sources look at `is_wanted` as they go, so a column that has its switch costs no more.
    for column, found in chain(_from_rows(formulation, is_binary, is_wanted), _from_probes(probes, is_wanted)):
        key = column, found.binary, found.off_value
        old = known.get(key, found)
        found = Switch(found.binary, found.off_value, max(old.lower, found.lower), min(old.upper, found.upper))
        known[key] = found
        if 0 <= found.upper - found.lower <= MAX_OFF_WIDTH * (1 + abs(found.lower)) < math.inf:
            switches[column] = found
            is_wanted[column] = False
    return switches


def _from_probes(probes: Probes, is_wanted: BoolArray) -> Iterator[tuple[int, Switch]]:
    if not probes:
        return
    columns, lower, upper = (np.concatenate(parts) for parts in zip(*probes.values(), strict=True))
    owners = np.repeat(np.arange(len(probes)), [len(changes.columns) for changes in probes.values()])
    keys = list(probes)
    for k in np.flatnonzero(is_wanted[columns]).tolist():
        if is_wanted[columns.item(k)]:
            yield columns.item(k), Switch(*keys[owners.item(k)], lower.item(k), upper.item(k))


def _from_rows(formulation: Formulation, is_binary: BoolArray, is_wanted: BoolArray) -> Iterator[tuple[int, Switch]]:
    matrix = formulation.rows.arrays()
    count = len(matrix.lower)
    owners = matrix.entry_rows()
    has_one_binary = np.bincount(owners, is_binary[matrix.columns], count) == 1
    has_wanted = np.bincount(owners, is_wanted[matrix.columns], count) > 0
    columns = matrix.columns.tolist()
    starts = matrix.starts.tolist()
    for row in np.flatnonzero(has_one_binary & has_wanted).tolist():
        if not any(map(is_wanted.item, columns[starts[row] : starts[row + 1]])):
            continue
        weights, lower, upper = formulation.rows.row(row)
        binary = next(filter(is_binary.item, weights))
        for sign, rhs in ((1, upper), (-1, -lower)):
            if rhs < math.inf and row != OBJECTIVE_ROW:
                signed = dict(weights) if sign > 0 else {column: -weight for column, weight in weights.items()}
                for column, switch in _implied_bounds(signed, rhs, binary, formulation.box):
                    if is_wanted.item(column):
                        yield column, switch


def _implied_bounds(weights: dict[int, float], rhs: float, binary: int, box: Box) -> Iterator[tuple[int, Switch]]:
    """What weights . x <= rhs leaves each other column, for the value of the binary that leaves least."""
    value = 1 if weights[binary] > 0 else 0
    rhs -= weights.pop(binary) * value
    if len(weights) == 1:
        least = dict.fromkeys(weights, 0.0)  # it cancels below, and may be infinite
    else:
        least = {x: weight * (box.lower.item(x) if weight > 0 else box.upper.item(x)) for x, weight in weights.items()}
    size = abs(rhs) + sum(map(abs, least.values()))
    room = rhs - sum(least.values()) + TWO_ROUNDINGS * (len(least) + 3) * size
    if not math.isfinite(room):
        return
    for x, weight in weights.items():
        bound = (least[x] + room) / weight
        lower = box.lower.item(x)
        upper = box.upper.item(x)
        if weight > 0:
            yield x, Switch(binary, value, lower, min(upper, bound))
        else:
            yield x, Switch(binary, value, max(lower, bound), upper)
