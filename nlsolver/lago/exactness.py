"""Which columns need no underestimator, since the cuts of their terms are exact by the rules of composition."""

import math

from nlsolver.core.box import Box
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation, RowKind

Side = tuple[int, int]  # a column, and +1 or -1


def exact_sides(formulation: Formulation, box: Box) -> tuple[set[Side], set[Side]]:
    """The sides that the model needs, and those of them with nothing but convex terms below."""
    lifting = formulation.lifting
    found = Enforcement(formulation, box)
    enforcement = {(term_side.term.result, term_side.side): term_side for term_side in found.terms}
    users: dict[Side, list[Side]] = {}
    needed: set[Side] = set()
    waiting = _sides_in_rows(formulation)
    inexact = []
    while waiting:
        column, side = key = waiting.pop()
        if key not in found.sides or key in needed:
            continue
        needed.add(key)
        if key in enforcement:
            term = enforcement[key].term
            signs = {argument: term.monotonicity(k, box) for k, argument in enumerate(term.args)}
            if not enforcement[key].convex:
                inexact.append(key)
        elif isinstance(definition := lifting.definitions.get(column), tuple):
            signs = definition[0]
        else:
            signs = dict.fromkeys(lifting.black_boxes[column].args, 0)
            inexact.append(key)
        for part in [(at, one) for at, sign in signs.items() for one in (1, -1) if one * side * sign >= 0]:
            users.setdefault(part, []).append(key)
            waiting.append(part)
    for key in inexact:  # the list grows as it is read
        inexact += users.pop(key, [])
    return needed, needed.difference(inexact)


def _sides_in_rows(formulation: Formulation) -> list[Side]:
    cost = formulation.cost
    rows = formulation.rows
    sides = [(column, 1 if cost[column] > 0 else -1) for column in cost.nonzero()[0].tolist()]
    for row, tag in enumerate(rows.tag_list()):
        if tag == RowKind.CONSTRAINT:
            weights, lower, upper = rows.row(row)
            for side in [side for side, limit in ((1, upper), (-1, lower)) if math.isfinite(limit)]:
                sides += [(column, side if weight > 0 else -side) for column, weight in weights.items()]
    return sides
