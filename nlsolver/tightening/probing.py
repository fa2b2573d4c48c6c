"""Probing: sets each binary to 0 and to 1 in turn, and keeps what propagation learns from that.

An integer with a few more values loses those at its ends that propagation refutes. It often turns out to be a binary.
"""

import math
from typing import TypeAlias

import cython
from cython.cimports.libc.math import fabs
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Interval, Ints

from nlsolver.clock import Clock
from nlsolver.core.rows import Rows
from nlsolver.core.types import BoundChanges
from nlsolver.formulation.formulation import Formulation
from nlsolver.propagation.fbbt import Propagator

# The budget is MAX_WORK, and MAX_WORK_PER_COLUMN for each column.
MAX_WORK = 0.3
MAX_WORK_PER_COLUMN = 5e-7
WORK_PER_BINARY = 2e-5
WORK_PER_CHANGE = 1e-7
MAX_PROBES = 4000  # a model with more binaries is mostly repetitions, and would be probed only in part anyway
MAX_SHAVED_WIDTH = cython.declare(cython.double, 10)
MAX_IMPLICATIONS = 50_000
# An implied bound becomes a cut if it gains this share of the column's width, and an amount in this range.
MIN_GAIN_SHARE = cython.declare(cython.double, 0.1)
MIN_GAIN = cython.declare(cython.double, 1e-4)
MAX_GAIN = cython.declare(cython.double, 1e6)
GAIN_ROUNDING = cython.declare(cython.double, 1e-15)

Probes: TypeAlias = dict[tuple[int, int], BoundChanges]  # by binary and value, the bounds that follow


def probe(formulation: Formulation, clock: Clock) -> Probes:
    """Tightens the formulation's box to what both values imply, or clears `is_feasible`.

    A probe takes time in proportion to what it changes, not to the model: it is undone from a copy of the box.
    """
    box: Box = formulation.box
    saved: Box = box.copy()
    propagator = formulation.propagator
    last_work = clock.work + MAX_WORK + MAX_WORK_PER_COLUMN * formulation.size
    probes: Probes = {}
    column: cython.int
    for column in formulation.integers.tolist():
        if clock.work > last_work or len(probes) >= MAX_PROBES:
            break
        if 1 < box.hi[column] - box.lo[column] <= MAX_SHAVED_WIDTH and not _shave(propagator, box, saved, column):
            formulation.is_feasible = False
            break
        if box.lo[column] != 0 or box.hi[column] != 1:
            continue
        clock.check()
        off = _consequences(propagator, box, saved, column, 0)
        on = _consequences(propagator, box, saved, column, 1)
        sides = [side for side in (off, on) if side is not None]
        clock.work += WORK_PER_BINARY + WORK_PER_CHANGE * sum([len(side.columns) for side in sides])
        if off is not None and on is not None:
            probes[column, 0] = off
            probes[column, 1] = on
        if not (sides and _restrict_to_hull(box, sides[0], sides[len(sides) - 1]) and propagator.run(box)):
            formulation.is_feasible = False
            break
        _copy_bounds(propagator.moved_columns(), box, saved)
    return probes


def _shave(propagator: Propagator, box: Box, saved: Box, column: cython.int) -> bool:
    """False if no value is left."""
    for is_upper in (True, False):
        while box.hi[column] - box.lo[column] > 1:
            end: float = box.hi[column] if is_upper else box.lo[column]
            if _consequences(propagator, box, saved, column, end) is not None:
                break
            box.restrict(column, -math.inf if is_upper else end + 1, end - 1 if is_upper else math.inf)
            if not propagator.run(box):
                return False
            _copy_bounds(propagator.moved_columns(), box, saved)
    return True


def _consequences(propagator: Propagator, box: Box, saved: Box, column: int, value: float) -> BoundChanges | None:
    """The bounds that follow from an integer's value; None if that is infeasible. The box ends as it is saved."""
    box.restrict(column, value, value)
    is_feasible = propagator.run(box)
    moved = propagator.moved_columns()
    found = BoundChanges(moved, box.lower.take(moved), box.upper.take(moved)) if is_feasible else None
    _copy_bounds(moved, saved, box)
    return found


@cython.cfunc
def _copy_bounds(columns: Ints, source: Box, target: Box) -> cython.void:
    for k in range(columns.shape[0]):
        target.lo[columns[k]] = source.lo[columns[k]]
        target.hi[columns[k]] = source.hi[columns[k]]


def _restrict_to_hull(box: Box, one: BoundChanges, other: BoundChanges) -> bool:
    """Only a column that both sides change can gain. Both list their columns in ascending order."""
    columns: Ints = one.columns
    others: Ints = other.columns
    j: cython.int = 0
    for k in range(columns.shape[0]):
        while j < others.shape[0] and others[j] < columns[k]:
            j += 1
        if j < others.shape[0] and others[j] == columns[k]:
            lower: float = min(one.lower.item(k), other.lower.item(j))
            upper: float = max(one.upper.item(k), other.upper.item(j))
            if not box.tighten(columns[k], Interval(lower, upper)):
                return False
    return True


def implied_bounds(formulation: Formulation, probes: Probes) -> Rows:
    """Implied bound cuts for the variables: x <= u0 + (u1 - u0) b, where x <= u0 if b = 0 and x <= u1 if b = 1."""
    box: Box = formulation.box
    variables: cython.int = formulation.variables
    rows = Rows()
    for (binary, value), found in probes.items():
        columns: Ints = found.columns
        lower: Doubles = found.lower
        upper: Doubles = found.upper
        for k in range(columns.shape[0]):
            column: cython.int = columns[k]
            if column == binary or column >= variables:
                continue
            for sign in (1.0, -1.0):
                tight: float = upper[k] if sign > 0 else -lower[k]
                loose: float = box.hi[column] if sign > 0 else -box.lo[column]
                gain: float = loose - tight
                if max(MIN_GAIN_SHARE * (box.hi[column] - box.lo[column]), MIN_GAIN) < gain < MAX_GAIN:
                    limit = (loose if value else tight) + GAIN_ROUNDING * (fabs(loose) + fabs(tight))
                    rows.add({column: sign, binary: gain if value else -gain}, -math.inf, limit)
                    if rows.count == MAX_IMPLICATIONS:
                        return rows
    return rows
