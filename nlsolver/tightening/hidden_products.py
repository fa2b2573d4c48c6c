"""Products that big-M rows hide. If a switch forces e(x) = c, then switch * e(x) = switch * c always holds.

Columns that are zero while the switch is off pass through that product unchanged. Where several such equations share
one product, as the flows of a unit all follow from its load, they tie the relaxation together.
"""

import math
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from nlsolver.formulation.formulation import Formulation, ImpliedRow, RowKind
from nlsolver.tightening.probing import Probes

MAX_NEW_PRODUCTS = 2  # for one equation
MAX_ROW_LENGTH = 12
MAX_FACTOR_WIDTH = 1e7
ZERO_BOUND = 1e-13  # what outward rounding leaves of a bound of 0
SIDE_ROUNDING = 1e-15


class Conditional(NamedTuple):
    """weights . x = side, whenever the binary has the value."""

    binary: int
    value: int
    weights: dict[int, float]
    side: float


def hidden_products(formulation: Formulation, probes: Probes) -> list[ImpliedRow]:
    """The equations may use new columns of the formulation's lifting."""
    lifting = formulation.lifting
    box = formulation.box
    candidates = []
    for equation in _conditional_equations(formulation, probes):
        off = probes[equation.binary, 1 - equation.value]
        vanishing = set(off.columns[(abs(off.lower) < ZERO_BOUND) & (abs(off.upper) < ZERO_BOUND)].tolist())
        factors = [column for column in equation.weights if column not in vanishing]
        is_bounded = all(box.upper[column] - box.lower[column] < MAX_FACTOR_WIDTH for column in factors)
        if len(factors) <= MAX_NEW_PRODUCTS and len(factors) < len(equation.weights) and is_bounded:
            candidates.append((equation, factors))
    uses = Counter((equation.binary, column) for equation, factors in candidates for column in factors)
    rows = []
    for (binary, value, weights, side), factors in candidates:
        # A product that only one equation uses says no more than the big-M rows do.
        if all(uses[binary, x] > 1 or (min(binary, x), max(binary, x)) in lifting.products for x in factors):
            sign = 1 if value else -1  # the switch is b, or 1 - b
            form = {x: weight for x, weight in weights.items() if x not in factors or not value}
            for x in factors:
                product = lifting.product(binary, x)
                form[product] = form.get(product, 0.0) + sign * weights[x]
            form[binary] = -sign * side
            total = 0.0 if value else side
            rows.append(ImpliedRow(form, total, total))
    return rows


def _conditional_equations(formulation: Formulation, probes: Probes) -> Iterator[Conditional]:
    ranges: dict[tuple[object, ...], tuple[dict[int, float], float, float]] = {}
    matrix = formulation.rows.arrays()
    lengths = np.diff(matrix.starts)
    is_candidate = (lengths > 2) & (lengths <= MAX_ROW_LENGTH) & (matrix.lower != matrix.upper)
    is_candidate &= np.array(formulation.rows.tag_list()) == RowKind.CONSTRAINT
    for row in np.flatnonzero(is_candidate).tolist() if probes else ():
        weights, lower, upper = formulation.rows.row(row)
        binaries = [column for column in weights if (column, 0) in probes]
        if len(binaries) != 1:
            continue
        big_m = weights.pop(binaries[0])
        lead = weights[min(weights)]
        scaled = {column: weight / lead for column, weight in sorted(weights.items())}
        for value in (0, 1):
            key = (binaries[0], value, *scaled.items())
            least, most = sorted(((lower - value * big_m) / lead, (upper - value * big_m) / lead))
            _, old_least, old_most = ranges.get(key, (scaled, -math.inf, math.inf))
            least = max(least, old_least)
            most = min(most, old_most)
            ranges[key] = scaled, least, most
            # Sides that differ only by the rounding of the big M are one.
            rounding = SIDE_ROUNDING * (value * abs(big_m / lead) + abs(least))
            if abs(most - least) <= rounding < math.inf and old_most > old_least:
                yield Conditional(binaries[0], value, scaled, 0.5 * (least + most))
