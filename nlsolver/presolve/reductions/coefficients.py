# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""Coefficient tightening (Savelsbergh, 1994): shrinks a big M to the least value that still switches its row off.

Applies: to a linear inequality with an integer whose weight exceeds the most by which the row can be violated.
Keeps: every point whose integers are whole. Only the LP relaxation shrinks.
Postsolve: nothing.
"""

import math

import cython
from cython.cimports.libc.math import INFINITY, fabs
from cython.cimports.nlsolver.presolve.row import Row

from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.presolve.workspace import SIDE_NOISE, Workspace

MIN_SHRINKAGE = 1.001  # the old weight over the new
MIN_WEIGHT = 1e-4  # a smaller one would drown in the tolerance


def tighten_coefficients(workspace: Workspace) -> int:
    integers = {at for at, variable in workspace.variables.items() if variable.integer}
    if not integers:
        return 0
    changes = 0
    row: Row
    for row in workspace.rows:
        lower: float = row.lower
        upper: float = row.upper
        is_one_sided = (lower == -INFINITY) != (upper == INFINITY)
        if is_one_sided and not integers.isdisjoint(row.terms):
            changes += _tighten(workspace, row, lower, upper)
    return changes


@cython.cfunc
def _tighten(workspace: Workspace, row: Row, lower: float, upper: float) -> int:
    sign: float = 1 if lower == -INFINITY else -1  # sign * row has an upper side
    least, most = row.activity(workspace.variables)
    worst: float = most if sign > 0 else least
    excess: float = worst - upper if sign > 0 else lower - worst
    if not 0 < excess < INFINITY:  # NaN for a nonlinear row
        return 0
    terms: dict[int, float] = row.terms
    largest: float = 0
    for weight in terms.values():
        largest = max(largest, fabs(weight))
    if MIN_SHRINKAGE * excess >= largest:
        return 0
    if excess % 1:
        excess += SIDE_NOISE * len(row.terms) * (abs(worst) + largest)
    if excess <= MIN_WEIGHT:
        return 0
    changes = 0
    for at, weight in row.terms.items():
        variable = workspace.variables[at]
        if variable.integer and abs(weight) > MIN_SHRINKAGE * excess + FEASIBILITY_TOL:
            # One step from its worst bound the variable already satisfies the row; a smaller weight does too.
            worst_bound = variable.upper if sign * weight > 0 else variable.lower
            row.terms[at] = math.copysign(excess, weight)
            row.shift_sides((row.terms[at] - weight) * worst_bound)
            changes += 1
    return changes
