"""Replaces a continuous variable that an equation defines, such as the objective variable, by its definition.

With the definition in the rows that use it, a convex function that was hidden in an equation shows as convex.

Applies: to a variable that is only linear, where `_pays` says so.
Keeps: every point. The equation stays as a range that holds the variable's bounds.
Postsolve: the definition's value.
"""

import math

from nlsolver.presolve.row import Row
from nlsolver.presolve.workspace import Workspace

MAX_ADDED_TERMS = 6
MAX_NONLINEAR_USES = 4  # rows, the definition included
MIN_PIVOT = 1e-9
MIN_PIVOT_SHARE = 1e-3  # of the row's largest weight, where the definition spreads to other rows


def substitute_defined_variables(workspace: Workspace) -> int:
    equations = [row for row in workspace.rows if row.lower == row.upper and len(row.terms) > 1]
    barred = set(workspace.nonlinear)  # and those in a definition already chosen
    uses: dict[int, list[Row]] = {at: [] for row in equations for at in row.terms if at not in barred}
    if not uses:
        return 0
    for row in workspace.rows:
        for at in row.terms:
            if at in uses:
                uses[at].append(row)

    def rank(at: int) -> tuple[bool, int]:
        """Unbounded variables first, since they leave no range behind."""
        variable = workspace.variables[at]
        return variable.upper - variable.lower < math.inf, len(uses[at])

    values: dict[int, int] = {}
    for row in equations:
        if not values.keys().isdisjoint(row.terms):
            continue
        open_terms = [at for at in row.terms if at not in barred]
        largest = max(map(abs, row.terms.values())) if open_terms and row.is_linear(workspace.variables) else None
        if candidates := [at for at in open_terms if _pays(workspace, at, row, uses[at], largest)]:
            x = min(candidates, key=rank)
            barred.update(row.terms)
            values[x] = _solve_for(workspace, x, row)
    if values:
        workspace.substitute(values)
    return len(values)


def _solve_for(workspace: Workspace, x: int, row: Row) -> int:
    """Returns the definition of x, and turns the equation into the range that the bounds of x leave."""
    variable = workspace.variables[x]
    weight = row.terms.pop(x)
    side = row.lower
    definition = workspace.graph.sum_of({at: -other / weight for at, other in row.terms.items()}, side / weight)
    row.lower, row.upper = sorted((side - weight * variable.lower, side - weight * variable.upper))
    if row.lower == -math.inf and row.upper == math.inf:
        row.terms.clear()  # `substitute` keeps whatever of its domain would be lost
    return definition


def _pays(workspace: Workspace, x: int, row: Row, uses: list[Row], largest: float | None) -> bool:
    """`largest` is the size of the largest weight in a linear row, and None for a nonlinear row."""
    variable = workspace.variables[x]
    if variable.integer or abs(row.terms[x]) < MIN_PIVOT:
        return False
    if len(uses) == 1:
        return True
    if largest is not None:
        is_free = variable.lower == -math.inf and variable.upper == math.inf
        is_stable = abs(row.terms[x]) >= MIN_PIVOT_SHARE * largest
        return is_free and is_stable and (len(uses) - 2) * (len(row.terms) - 2) <= MAX_ADDED_TERMS
    if len(uses) > MAX_NONLINEAR_USES:
        return False
    # A nonlinear definition is only worth it if every other use pushes the variable the same way.
    pushes_down = {workspace.cost[x] > 0} if x in workspace.cost else set()
    for other in uses:
        if other is not row and x in other.terms:
            if other.upper - other.lower < math.inf:
                return False
            pushes_down.add((other.terms[x] > 0) == (other.upper < math.inf))
    return len(pushes_down) == 1
