"""Moves a variable to a bound when no row and no cost objects to that direction."""

import math

from nlsolver.presolve.workspace import Workspace


def dual_fix(work: Workspace) -> int:
    cannot_fall, cannot_rise = set(work.nonlinear), set(work.nonlinear)
    for terms, lower, upper in ((work.cost, -math.inf, 0.0), *((row.terms, row.lower, row.upper) for row in work.rows)):
        for at, weight in terms.items():
            if lower > -math.inf:
                (cannot_fall if weight > 0 else cannot_rise).add(at)
            if upper < math.inf:
                (cannot_rise if weight > 0 else cannot_fall).add(at)
    values = {}
    for at, variable in work.variables.items():
        if at not in cannot_fall and at not in cannot_rise:
            start = round(variable.start or 0) if variable.integer else variable.start or 0.0
            values[at] = min(max(start, variable.lower), variable.upper)
        elif at not in cannot_fall and variable.lower > -1e9:
            values[at] = variable.lower
        elif at not in cannot_rise and variable.upper < 1e9:
            values[at] = variable.upper
    if values:
        work.substitute({at: work.graph.constant(value) for at, value in values.items()})
    return len(values)
