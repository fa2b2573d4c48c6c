"""Sets each binary to 0 and to 1 in turn, and keeps what propagation learns from that."""

import math
from typing import Any, NamedTuple

import numpy as np

from nlsolver.clock import Clock
from nlsolver.core.points import differences
from nlsolver.core.rows import Rows
from nlsolver.formulation.formulation import Formulation

BUDGET = 0.5  # work
MAX_IMPLICATIONS = 50_000


class Consequences(NamedTuple):
    """The columns whose bounds one value of a binary tightens."""

    columns: Any
    lower: Any
    upper: Any


Probes = dict[tuple[int, int], Consequences]  # by binary and value


def probe(formulation: Formulation, clock: Clock) -> Probes:
    """Tightens the formulation's box to what both values imply, or clears `is_feasible`."""
    box, propagator, last_work = formulation.box, formulation.propagator, clock.work + BUDGET
    probes: Probes = {}
    for column in formulation.integers.tolist():
        if (box.lower[column], box.upper[column]) != (0, 1) or clock.work > last_work:
            continue
        clock.check()
        work, sides = propagator.work, [box.copy(), box.copy()]
        open_sides = [
            side for value, side in enumerate(sides) if side.restrict(column, value, value) and propagator.run(side)
        ]
        clock.work += 5e-5 + 1e-8 * (propagator.work - work + 5 * formulation.size)
        if len(open_sides) == 2:
            probes.update({(column, value): Consequences(*differences(side, box)) for value, side in enumerate(sides)})
        if open_sides:
            lower, upper = (
                np.minimum(open_sides[0].lower, open_sides[-1].lower),
                np.maximum(open_sides[0].upper, open_sides[-1].upper),
            )
        if not (open_sides and box.restrict_all(lower, upper) and propagator.run(box)):
            formulation.is_feasible = False
            break
    return probes


def implied_bounds(formulation: Formulation, probes: Probes) -> Rows:
    """Cuts x <= u0 + (u1 - u0) b and their like, for the variables."""
    box, rows = formulation.box, Rows()
    for (binary, value), found in probes.items():
        for column, lower, upper in zip(*(part.tolist() for part in found), strict=True):
            if column == binary or column >= formulation.variables:
                continue
            least, most = box.lower.item(column), box.upper.item(column)
            for sign, tight, loose in ((1.0, upper, most), (-1.0, -lower, -least)):
                gain = loose - tight
                if max(0.1 * (most - least), 1e-4) < gain < 1e6 and rows.count < MAX_IMPLICATIONS:
                    limit = (loose if value else tight) + 1e-15 * (abs(loose) + abs(tight))
                    rows.add({column: sign, binary: gain if value else -gain}, -math.inf, limit)
    return rows
