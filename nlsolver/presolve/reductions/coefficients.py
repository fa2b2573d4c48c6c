"""Shrinks a binary's big M to the least value that still switches its row off."""

import math

from nlsolver.presolve.workspace import Workspace


def tighten_coefficients(work: Workspace) -> int:
    changes = 0
    for row in work.rows:
        sign = (row.lower == -math.inf) - (row.upper == math.inf)
        if not sign or not row.terms or not work.is_linear(row):
            continue
        least, most = work.activity(row)
        # How far the row can be violated, with a margin for the rounding in that sum.
        excess = most - row.upper if sign > 0 else row.lower - least
        if not 0 < excess < math.inf:
            continue
        margin = 1e-15 * len(row.terms) * (abs(most if sign > 0 else least) + max(map(abs, row.terms.values())))
        excess = round(excess) if excess % 1 == 0 else excess + margin
        for at, weight in row.terms.items():
            variable = work.variables[at]
            if variable.integer and abs(weight) > 1.001 * excess + 1e-6 and excess > 1e-4:
                # One step from its worst bound the variable already satisfies the row; a smaller weight does too.
                row.terms[at] = math.copysign(excess, weight)
                shift = (row.terms[at] - weight) * (variable.upper if sign * weight > 0 else variable.lower)
                row.lower, row.upper = row.lower + shift, row.upper + shift
                changes += 1
    return changes
