"""Makes an inequality an equation when it is all that holds back a variable with a cost, as in `objvar >= f(x)`."""

import math
from collections import Counter

from nlsolver.presolve.workspace import Workspace


def bind_rows(work: Workspace) -> int:
    uses = Counter(at for row in work.rows for at in row.terms if at in work.cost)
    alone = {at for at, count in uses.items() if count == 1 and at in work.variables}.difference(work.nonlinear)
    changes = 0
    for row in work.rows:
        for at in alone.intersection(row.terms) if row.lower < row.upper else ():
            variable, falls = work.variables[at], work.cost[at] > 0
            side = row.lower if falls == (row.terms[at] > 0) else row.upper
            is_free = variable.lower == -math.inf if falls else variable.upper == math.inf
            if is_free and not variable.integer and math.isfinite(side):
                row.lower = row.upper = side
                changes += 1
                break
    return changes
