"""Replaces each variable whose bounds have met by its value."""

from nlsolver.presolve.workspace import Workspace


def remove_fixed_variables(work: Workspace) -> int:
    values = {}
    for at, variable in work.variables.items():
        lower, upper = variable.lower, variable.upper
        if upper - lower <= 1e-14 * min(abs(lower), abs(upper), 1e300) + 1e-300:
            values[at] = work.graph.constant(0.0 if lower <= 0 <= upper else 0.5 * (lower + upper))
    if values:
        work.substitute(values)
    return len(values)
