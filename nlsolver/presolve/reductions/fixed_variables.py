"""Replaces each variable whose bounds have met by its value.

Applies: to a variable whose bounds differ by no more than rounding.
Keeps: every point.
Postsolve: that value.
"""

from nlsolver.core.numerics import SAME_NUMBER_TOL
from nlsolver.presolve.workspace import Workspace

HUGE = 1e300  # keeps the test false for an infinite bound, and true for a range that has underflowed


def remove_fixed_variables(workspace: Workspace) -> int:
    values = {}
    for at, variable in workspace.variables.items():
        lower, upper = variable.lower, variable.upper
        if upper - lower <= SAME_NUMBER_TOL * min(abs(lower), abs(upper), HUGE) + 1 / HUGE:
            values[at] = workspace.graph.constant(0.0 if lower <= 0 <= upper else 0.5 * (lower + upper))
    if values:
        workspace.substitute(values)
    return len(values)
