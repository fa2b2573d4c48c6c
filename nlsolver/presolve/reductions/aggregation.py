"""Uses each linear equation in two variables to replace one of them by the other."""

from nlsolver.model.check import TOLERANCE
from nlsolver.presolve.workspace import Row, Workspace

Alias = tuple[int, float, float]  # x = factor * y + shift, as (y, factor, shift)

LARGEST_FACTOR = 1e6


def aggregate_pairs(work: Workspace) -> int:
    aliases: dict[int, Alias] = {}
    nonlinear = set(work.nonlinear)
    work.rows = [row for row in work.rows if not _aggregate(work, row, aliases, nonlinear)]
    values = {}
    for x in list(aliases):
        y, factor, shift = _resolve(aliases, x)
        values[x] = work.graph.sum_of({y: factor}, shift)
    if values:
        work.substitute(values)
    return len(values)


def _resolve(aliases: dict[int, Alias], x: int) -> Alias:
    path = []
    while x in aliases:
        path.append(x)
        x = aliases[x][0]
    factor, shift = 1.0, 0.0
    for at in reversed(path):
        _, own_factor, own_shift = aliases[at]
        factor, shift = own_factor * factor, own_factor * shift + own_shift
        aliases[at] = x, factor, shift
    return x, factor, shift


def _aggregate(work: Workspace, row: Row, aliases: dict[int, Alias], nonlinear: set[int]) -> bool:
    if len(row.terms) != 2 or row.lower != row.upper or not work.is_linear(row):
        return False
    side, pair = row.lower, []
    for at, weight in row.terms.items():
        root, factor, shift = _resolve(aliases, at)
        pair.append((root, weight * factor))
        side -= weight * shift
    if pair[0][0] == pair[1][0]:
        return False
    # Rather lose a variable that is only linear, and then the one with the larger weight, which rounds least.
    pair.sort(key=lambda entry: (entry[0] in nonlinear, -abs(entry[1])))
    for (x, x_weight), (y, y_weight) in (pair, pair[::-1]):
        old, kept = work.variables[x], work.variables[y]
        factor, shift = -y_weight / x_weight, side / x_weight
        if old.integer and not (kept.integer and factor % 1 == 0 and shift % 1 == 0):
            continue
        if not 1 / LARGEST_FACTOR <= abs(factor) <= LARGEST_FACTOR or abs(shift) > LARGEST_FACTOR * min(1, abs(factor)):
            continue
        lower, upper = sorted(((old.lower - shift) / factor, (old.upper - shift) / factor))
        work.tighten(y, lower, upper, max(TOLERANCE / abs(factor), row.tolerance / abs(y_weight)))
        if kept.start is None and old.start is not None:
            kept.start = (old.start - shift) / factor
        aliases[x] = y, factor, shift
        if x in nonlinear:
            nonlinear.add(y)
        return True
    return False
