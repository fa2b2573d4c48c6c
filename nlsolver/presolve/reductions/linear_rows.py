# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""Drops redundant linear rows, turns singleton rows into bounds, and applies forcing rows.

Applies: to a linear row, by the least and greatest activity that the bounds allow.
Keeps: every point.
Postsolve: nothing.
"""

import cython
from cython.cimports.libc.math import INFINITY, isnan
from cython.cimports.nlsolver.presolve.row import Row

from nlsolver.core.numerics import ROUNDING_ALLOWANCE
from nlsolver.presolve.workspace import Infeasible, Workspace

MAX_COUNTED_BOUND = 1e15


def remove_linear_rows(workspace: Workspace) -> int:
    before = len(workspace.rows)
    workspace.rows = [row for row in workspace.rows if not _settle(workspace, row)]
    return before - len(workspace.rows)


@cython.cfunc
def _settle(workspace: Workspace, row: Row) -> cython.bint:
    """Moves what it can of a linear row into bounds. True if nothing of the row is left."""
    least, most = row.activity(workspace.variables)
    if isnan(least) and not row.is_linear(workspace.variables):
        return False
    lower: float = row.lower
    upper: float = row.upper
    if least > upper:
        _forgive(workspace, row, least - upper, upper)
    if most < lower:
        _forgive(workspace, row, lower - most, lower)
    if len(row.terms) == 1:
        ((at, weight),) = row.terms.items()
        lower, upper = sorted((lower / weight, upper / weight))
        workspace.tighten(at, lower, upper, row.tolerance / abs(weight))
        return True
    if least >= upper or most <= lower:
        for at, weight in row.terms.items():
            variable = workspace.variables[at]
            value = variable.lower if (weight > 0) == (least >= upper) else variable.upper
            variable.lower = variable.upper = value
        return True
    if lower < upper:
        if least >= lower > -INFINITY:
            row.lower = lower = -INFINITY
        if most <= upper < INFINITY:
            row.upper = upper = INFINITY
    return lower == -INFINITY and upper == INFINITY


def _forgive(workspace: Workspace, row: Row, excess: float, side: float) -> None:
    """Raises Infeasible, unless the row misses that side by no more than its tolerance."""
    if excess > row.tolerance + ROUNDING_ALLOWANCE * max(abs(side), _largest_term(workspace, row)):
        raise Infeasible(f"{row.name} cannot hold within the bounds")


def _largest_term(workspace: Workspace, row: Row) -> float:
    """With each variable at its bound nearer to zero."""
    largest = 0.0
    for at, weight in row.terms.items():
        variable = workspace.variables[at]
        largest = max(largest, abs(weight) * min(abs(variable.lower), abs(variable.upper), MAX_COUNTED_BOUND))
    return largest
