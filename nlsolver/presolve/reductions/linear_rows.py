"""Drops redundant linear rows, turns singleton rows into bounds, and applies forcing rows.

Applies: to a linear row, by the least and greatest activity that the bounds allow.
Keeps: every point.
Postsolve: nothing.
"""

import math

from nlsolver.core.numerics import ROUNDING_ALLOWANCE
from nlsolver.presolve.workspace import Infeasible, Row, Workspace

MAX_COUNTED_BOUND = 1e15


def remove_linear_rows(workspace: Workspace) -> int:
    before = len(workspace.rows)
    workspace.rows = [row for row in workspace.rows if not (workspace.is_linear(row) and _settle(workspace, row))]
    return before - len(workspace.rows)


def _settle(workspace: Workspace, row: Row) -> bool:
    """Moves what it can of the row into bounds. True if nothing of the row is left."""
    least, most = workspace.activity(row)
    if least > row.upper:
        _forgive(workspace, row, least - row.upper, row.upper)
    if most < row.lower:
        _forgive(workspace, row, row.lower - most, row.lower)
    if len(row.terms) == 1:
        ((at, weight),) = row.terms.items()
        lower, upper = sorted((row.lower / weight, row.upper / weight))
        workspace.tighten(at, lower, upper, row.tolerance / abs(weight))
        return True
    if least >= row.upper or most <= row.lower:
        for at, weight in row.terms.items():
            variable = workspace.variables[at]
            value = variable.lower if (weight > 0) == (least >= row.upper) else variable.upper
            variable.lower = variable.upper = value
        return True
    if row.lower < row.upper:
        if least >= row.lower:
            row.lower = -math.inf
        if most <= row.upper:
            row.upper = math.inf
    return row.lower == -math.inf and row.upper == math.inf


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
