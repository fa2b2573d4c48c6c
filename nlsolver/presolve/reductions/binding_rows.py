"""Makes an inequality an equation when it is all that holds back a variable with a cost, as in `objvar >= f(x)`.

Applies: to a continuous variable that is linear, stands in one row, and has no bound on the side that its cost prefers.
Keeps: an optimum. This is a dual reduction: it cuts off the points where the row has slack, each of which can improve.
Postsolve: nothing.
"""

import math
from collections import Counter

from nlsolver.presolve.workspace import Workspace


def bind_rows(workspace: Workspace) -> int:
    uses = Counter(at for row in workspace.rows for at in row.terms if at in workspace.cost)
    singletons = {at for at, count in uses.items() if count == 1 and at in workspace.variables}
    singletons.difference_update(workspace.nonlinear)
    changes = 0
    for row in workspace.rows:
        if row.lower >= row.upper:
            continue
        for at in singletons.intersection(row.terms):
            variable = workspace.variables[at]
            wants_to_fall = workspace.cost[at] > 0
            side = row.lower if wants_to_fall == (row.terms[at] > 0) else row.upper
            is_free = variable.lower == -math.inf if wants_to_fall else variable.upper == math.inf
            if is_free and not variable.integer and math.isfinite(side):
                row.lower = row.upper = side
                changes += 1
                break
    return changes
