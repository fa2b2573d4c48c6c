"""Doubleton aggregation: a linear equation in two variables replaces one of them by the other.

Applies: to a x + b y = c, unless x is an integer that y would not keep whole, or the numbers would lose digits.
Keeps: every point. The bounds of x pass to y.
Postsolve: x = (c - b y) / a.
"""

from typing import NamedTuple

from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.presolve.row import Row
from nlsolver.presolve.workspace import Workspace

MAX_FACTOR = 1e6  # by which a replacement may magnify an error


class Alias(NamedTuple):
    """x = factor * root + shift."""

    root: int
    factor: float
    shift: float


def aggregate_pairs(workspace: Workspace) -> int:
    aliases: dict[int, Alias] = {}
    nonlinear = set(workspace.nonlinear)
    workspace.rows = [row for row in workspace.rows if not _aggregate(workspace, row, aliases, nonlinear)]
    values = {}
    for x in list(aliases):
        root, factor, shift = _resolve(aliases, x)
        values[x] = workspace.graph.sum_of({root: factor}, shift)
    if values:
        workspace.substitute(values)
    return len(values)


def _resolve(aliases: dict[int, Alias], x: int) -> Alias:
    """x in a variable that stays. Compresses the path, as in union-find."""
    path = []
    while x in aliases:
        path.append(x)
        x = aliases[x].root
    resolved = Alias(x, 1.0, 0.0)
    for at in reversed(path):
        own = aliases[at]
        resolved = Alias(x, own.factor * resolved.factor, own.factor * resolved.shift + own.shift)
        aliases[at] = resolved
    return resolved


def _aggregate(workspace: Workspace, row: Row, aliases: dict[int, Alias], nonlinear: set[int]) -> bool:
    """True if the row has become an alias."""
    if len(row.terms) != 2 or row.lower != row.upper or not row.is_linear(workspace.variables):
        return False
    side = row.lower
    pair = []
    for at, weight in row.terms.items():
        root, factor, shift = _resolve(aliases, at)
        pair.append((root, weight * factor))
        side -= weight * shift
    if pair[0][0] == pair[1][0]:
        return False
    # Rather lose a variable that is only linear, and then the one with the larger weight, which rounds least.
    pair.sort(key=lambda entry: (entry[0] in nonlinear, -abs(entry[1])))
    for (x, x_weight), (y, y_weight) in (pair, pair[::-1]):
        removed = workspace.variables[x]
        kept = workspace.variables[y]
        factor = -y_weight / x_weight
        shift = side / x_weight
        if removed.integer and not (kept.integer and factor % 1 == 0 and shift % 1 == 0):
            continue
        if not 1 / MAX_FACTOR <= abs(factor) <= MAX_FACTOR or abs(shift) > MAX_FACTOR * min(1, abs(factor)):
            continue
        if shift and x in nonlinear and x in workspace.magnified:
            continue  # its small values would become differences of large ones
        lower, upper = sorted(((removed.lower - shift) / factor, (removed.upper - shift) / factor))
        workspace.tighten(y, lower, upper, max(FEASIBILITY_TOL / abs(factor), row.tolerance / abs(y_weight)))
        if kept.start is None and removed.start is not None:
            kept.start = (removed.start - shift) / factor
        aliases[x] = Alias(y, factor, shift)
        if x in nonlinear:
            nonlinear.add(y)
        return True
    return False
