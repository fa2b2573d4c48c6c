# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""Replaces each variable whose bounds have met by its value.

Applies: to a variable whose bounds differ by no more than rounding.
Keeps: every point.
Postsolve: that value.
"""

import cython

from nlsolver.core import numerics
from nlsolver.presolve.workspace import Workspace

SAME_NUMBER_TOL = cython.declare(cython.double, numerics.SAME_NUMBER_TOL)
# Keeps the test false for an infinite bound, and true for a range that has underflowed.
HUGE = cython.declare(cython.double, 1e300)


def remove_fixed_variables(workspace: Workspace) -> int:
    values = {}
    for at, variable in workspace.variables.items():
        lower: float = variable.lower
        upper: float = variable.upper
        if upper - lower <= SAME_NUMBER_TOL * min(abs(lower), abs(upper), HUGE) + 1 / HUGE:
            values[at] = workspace.graph.constant(0.0 if lower <= 0 <= upper else 0.5 * (lower + upper))
    if values:
        workspace.substitute(values)
    return len(values)
