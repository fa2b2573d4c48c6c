"""Makes an inequality an equation when it is all that holds back a variable with a cost, as in `objvar >= f(x)`.

Applies: to a continuous variable that is linear, stands in one row, and has no bound on the side that its cost prefers.
Keeps: an optimum. This is a dual reduction: it cuts off the points where the row has slack, each of which can improve.
Postsolve: nothing.
"""

import math
from collections import Counter

from nlsolver.model.problem import Variable
from nlsolver.presolve.workspace import Workspace


def bind_rows(workspace: Workspace) -> int:
    cost = workspace.cost
    free = {at for at, variable in workspace.variables.items() if at in cost and _is_free(variable, cost[at])}
    free.difference_update(workspace.nonlinear)
    if not free:
        return 0
    uses = Counter(at for row in workspace.rows for at in row.terms if at in free)
    singletons = {at for at, count in uses.items() if count == 1}
    changes = 0
    for row in workspace.rows:
        if row.lower >= row.upper:
            continue
        for at in singletons.intersection(row.terms):
            wants_to_fall = cost[at] > 0
            side = row.lower if wants_to_fall == (row.terms[at] > 0) else row.upper
            if math.isfinite(side):
                row.lower = row.upper = side
                changes += 1
                break
    return changes


def _is_free(variable: Variable, cost: float) -> bool:
    """Whether the variable is continuous, and has no bound on the side that its cost prefers."""
    is_open = variable.lower == -math.inf if cost > 0 else variable.upper == math.inf
    return is_open and not variable.integer
