"""Probing: sets each binary to 0 and to 1 in turn, and keeps what propagation learns from that."""

import math
from typing import TypeAlias

import numpy as np

from nlsolver.clock import Clock
from nlsolver.core.box import Box
from nlsolver.core.points import differences
from nlsolver.core.rows import Rows
from nlsolver.core.types import BoundChanges
from nlsolver.formulation.formulation import Formulation

MAX_WORK = 0.5
WORK_PER_BINARY = 5e-5
WORK_PER_COLUMN = 5e-8  # for copying and comparing boxes
MAX_IMPLICATIONS = 50_000
# An implied bound becomes a cut if it gains this share of the column's width, and an amount in this range.
MIN_GAIN_SHARE = 0.1
MIN_GAIN = 1e-4
MAX_GAIN = 1e6
GAIN_ROUNDING = 1e-15

Probes: TypeAlias = dict[tuple[int, int], BoundChanges]  # by binary and value, the bounds that follow


def probe(formulation: Formulation, clock: Clock) -> Probes:
    """Tightens the formulation's box to what both values imply, or clears `is_feasible`."""
    box = formulation.box
    propagator = formulation.propagator
    last_work = clock.work + MAX_WORK
    probes: Probes = {}
    for column in formulation.integers.tolist():
        if (box.lower[column], box.upper[column]) != (0, 1) or clock.work > last_work:
            continue
        clock.check()
        sides = []
        for value in (0, 1):
            side = box.copy()
            if side.restrict(column, value, value) and propagator.run(side):
                sides.append(side)
        clock.work += WORK_PER_BINARY + WORK_PER_COLUMN * formulation.size
        if len(sides) == 2:
            probes.update({(column, value): differences(side, box) for value, side in enumerate(sides)})
        if not (sides and _restrict_to_hull(box, sides[0], sides[-1]) and propagator.run(box)):
            formulation.is_feasible = False
            break
    return probes


def _restrict_to_hull(box: Box, one: Box, other: Box) -> bool:
    return box.restrict_all(np.minimum(one.lower, other.lower), np.maximum(one.upper, other.upper))


def implied_bounds(formulation: Formulation, probes: Probes) -> Rows:
    """Implied bound cuts for the variables: x <= u0 + (u1 - u0) b, where x <= u0 if b = 0 and x <= u1 if b = 1."""
    box = formulation.box
    rows = Rows()
    for (binary, value), found in probes.items():
        for column, lower, upper in zip(*(part.tolist() for part in found), strict=True):
            if column == binary or column >= formulation.variables:
                continue
            least = box.lower.item(column)
            most = box.upper.item(column)
            for sign, tight, loose in ((1.0, upper, most), (-1.0, -lower, -least)):
                gain = loose - tight
                if max(MIN_GAIN_SHARE * (most - least), MIN_GAIN) < gain < MAX_GAIN and rows.count < MAX_IMPLICATIONS:
                    limit = (loose if value else tight) + GAIN_ROUNDING * (abs(loose) + abs(tight))
                    rows.add({column: sign, binary: gain if value else -gain}, -math.inf, limit)
    return rows
