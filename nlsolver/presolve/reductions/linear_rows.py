"""Drops linear rows that the bounds imply, turns rows in one variable into bounds, and applies forcing rows."""

import math

from nlsolver.model.check import ROUNDING_ALLOWANCE
from nlsolver.presolve.workspace import Infeasible, Row, Workspace


def remove_linear_rows(work: Workspace) -> int:
    before = len(work.rows)
    work.rows = [row for row in work.rows if not (work.is_linear(row) and _is_settled(work, row))]
    return before - len(work.rows)


def _is_settled(work: Workspace, row: Row) -> bool:
    least, most = work.activity(row)
    for excess, side in ((least - row.upper, row.upper), (row.lower - most, row.lower)):
        if excess > row.tolerance + ROUNDING_ALLOWANCE * max(abs(side), _largest_term(work, row) if excess > 0 else 0):
            raise Infeasible(f"{row.name} cannot hold within the bounds")
    if len(row.terms) == 1:
        ((at, weight),) = row.terms.items()
        lower, upper = sorted((row.lower / weight, row.upper / weight))
        work.tighten(at, lower, upper, row.tolerance / abs(weight))
        return True
    if least >= row.upper or most <= row.lower:
        for at, weight in row.terms.items():
            variable = work.variables[at]
            value = variable.lower if (weight > 0) == (least >= row.upper) else variable.upper
            variable.lower = variable.upper = value
        return True
    if row.lower < row.upper:
        row.lower = -math.inf if least >= row.lower else row.lower
        row.upper = math.inf if most <= row.upper else row.upper
    return row.lower == -math.inf and row.upper == math.inf


def _largest_term(work: Workspace, row: Row) -> float:
    variables = work.variables
    return max(
        (
            abs(weight) * min(abs(variables[at].lower), abs(variables[at].upper), 1e15)
            for at, weight in row.terms.items()
        ),
        default=0.0,
    )
