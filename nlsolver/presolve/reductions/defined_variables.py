"""Replaces a continuous variable that an equation defines, such as the objective variable, by its definition.

The equation stays as a range that keeps the variable's bounds. With the definition in the rows that use it, a convex
function that was hidden in an equation shows as convex.
"""

import math

from nlsolver.presolve.workspace import Row, Workspace

MAX_ADDED_TERMS = 6


def substitute_defined_variables(work: Workspace) -> int:
    uses: dict[int, list[Row]] = {}
    for row in work.rows:
        for at in row.terms:
            uses.setdefault(at, []).append(row)
    nonlinear = set(work.nonlinear)
    values: dict[int, int] = {}
    busy: set[int] = set()  # in a definition already chosen
    for row in work.rows:
        if row.lower != row.upper or len(row.terms) < 2 or not values.keys().isdisjoint(row.terms):
            continue
        candidates = [
            at for at in row.terms if at not in nonlinear and at not in busy and _pays(work, at, row, uses[at])
        ]
        if not candidates:
            continue
        x = min(
            candidates, key=lambda at: (work.variables[at].upper - work.variables[at].lower < math.inf, len(uses[at]))
        )
        variable, weight, side = work.variables[x], row.terms.pop(x), row.lower
        values[x] = work.graph.sum_of({at: -other / weight for at, other in row.terms.items()}, side / weight)
        busy.update(row.terms)
        row.lower, row.upper = sorted((side - weight * variable.lower, side - weight * variable.upper))
        if row.lower == -math.inf and row.upper == math.inf:
            row.terms.clear()  # `substitute` keeps whatever of its domain would be lost
    if values:
        work.substitute(values)
    return len(values)


def _pays(work: Workspace, x: int, row: Row, uses: list[Row]) -> bool:
    variable = work.variables[x]
    if variable.integer or abs(row.terms[x]) < 1e-9:
        return False
    if len(uses) == 1:
        return True
    if work.is_linear(row):
        free = variable.lower == -math.inf and variable.upper == math.inf
        stable = abs(row.terms[x]) >= 1e-3 * max(map(abs, row.terms.values()))
        return free and stable and (len(uses) - 2) * (len(row.terms) - 2) <= MAX_ADDED_TERMS
    # Only worth it if every other use pushes the variable the same way.
    pushes = {work.cost[x] > 0} if x in work.cost else set()
    for other in uses:
        if other is not row and x in other.terms:
            if other.upper - other.lower < math.inf:
                return False
            pushes.add((other.terms[x] > 0) == (other.upper < math.inf))
    return len(pushes) == 1 and len(uses) <= 4
