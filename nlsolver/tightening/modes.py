"""The convex hull of a unit's modes of operation, where big-M rows describe them (Balas, 1985).

A row chooses one of a few binaries, and each of those switches on some linear equations and limits. With the products
x b as the disaggregated variables, the hull is: their sum over the modes is x, and each mode's rows hold times its b.
Modes without an equation, as in a layout, are left alone: their hull is hardly tighter, and its LP far slower.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from nlsolver.core.numerics import FOUR_ROUNDINGS
from nlsolver.core.types import BoolArray
from nlsolver.formulation.formulation import Formulation, ImpliedRow, RowKind

MAX_MODES = 8
MAX_ROW_LENGTH = 8
MAX_VARIABLES = 12  # in the rows of one unit
MAX_BOUND = 1e6  # McCormick's rows on a looser one would be as weak as the big M
MAX_PRODUCTS = 20_000
SAME_SIDE_TOL = 1e-9  # relative

Form = tuple[tuple[int, float], ...]  # columns and weights, of which the first is positive


class _Range(NamedTuple):
    lower: float = -math.inf
    upper: float = math.inf
    rounding: float = 0.0  # by which either may be off

    @property
    def is_point(self) -> bool:
        return self.upper - self.lower <= SAME_SIDE_TOL * (1 + abs(self.lower)) < math.inf


Mode = dict[Form, _Range]  # what holds while its binary is 1


def mode_hulls(formulation: Formulation) -> list[ImpliedRow]:
    """The rows may use new columns of the formulation's lifting."""
    box = formulation.box
    is_binary = box.integer & (box.lower == 0) & (box.upper == 1)
    is_binary[formulation.variables :] = False
    choices = list(_choices(formulation, is_binary)) if is_binary.any() else []
    if not choices:
        return []
    modes = _modes(formulation, is_binary)
    rows: list[ImpliedRow] = []
    products = 0
    for binaries in choices:
        unit = {binary: modes.get(binary, {}) for binary in binaries}
        with_equations = sum(map(_has_equation, unit.values()))
        variables = sorted({x for mode in unit.values() for form in mode for x, _ in form})
        if with_equations > 1 and len(variables) <= MAX_VARIABLES and products < MAX_PRODUCTS:
            products += len(variables) * len(binaries)
            rows += _hull(formulation, unit, variables)
    return rows


def _choices(formulation: Formulation, is_binary: BoolArray) -> Iterator[list[int]]:
    """The binaries of each row that says that exactly one of them is 1."""
    matrix = formulation.rows.arrays()
    lengths = np.diff(matrix.starts)
    entry_rows = matrix.entry_rows()
    is_option = is_binary[matrix.columns] & (matrix.weights == matrix.upper[entry_rows])
    is_choice = (matrix.lower == matrix.upper) & (np.bincount(entry_rows, is_option, len(lengths)) == lengths)
    for row in np.flatnonzero(is_choice & (lengths > 1) & (lengths <= MAX_MODES)).tolist():
        yield list(formulation.rows.row(row)[0])


def _modes(formulation: Formulation, is_binary: BoolArray) -> dict[int, Mode]:
    """From the model's inequalities in one binary and a few bounded variables, which that binary tightens."""
    box = formulation.box
    matrix = formulation.rows.arrays()
    count = formulation.rows.count
    lengths = np.diff(matrix.starts)
    entry_rows = matrix.entry_rows()
    is_factor = ~box.integer & (np.maximum(-box.lower, box.upper) < MAX_BOUND)
    is_factor[formulation.variables :] = False
    is_conditional = np.bincount(entry_rows, is_binary[matrix.columns], count) == 1
    is_conditional &= np.bincount(entry_rows, is_factor[matrix.columns], count) == lengths - 1
    is_conditional &= (lengths > 1) & (lengths <= MAX_ROW_LENGTH) & (matrix.lower < matrix.upper)
    is_conditional &= np.array(formulation.rows.tag_list()) == RowKind.CONSTRAINT
    modes: dict[int, Mode] = {}
    for row in np.flatnonzero(is_conditional).tolist():
        weights, lower, upper = formulation.rows.row(row)
        binary = next(filter(is_binary.item, weights))
        big_m = weights.pop(binary)
        side = upper if big_m > 0 else lower
        if not math.isfinite(side):
            continue
        sign = math.copysign(1.0, weights[min(weights)])
        form = tuple((x, sign * weight) for x, weight in sorted(weights.items()))
        error = FOUR_ROUNDINGS * (abs(side) + abs(big_m))
        limit = sign * (side - big_m) if abs(side - big_m) > error else 0.0
        known = modes.setdefault(binary, {}).get(form, _Range())
        known = known._replace(rounding=max(known.rounding, 2 * error))
        if sign * big_m > 0:
            modes[binary][form] = known._replace(upper=min(known.upper, limit))
        else:
            modes[binary][form] = known._replace(lower=max(known.lower, limit))
    return modes


def _has_equation(mode: Mode) -> bool:
    return any(len(form) > 1 and side.is_point for form, side in mode.items())


def _hull(formulation: Formulation, unit: dict[int, Mode], variables: list[int]) -> Iterator[ImpliedRow]:
    product = formulation.lifting.product
    for x in variables:
        yield ImpliedRow({x: -1.0} | {product(binary, x): 1.0 for binary in unit}, 0.0, 0.0)
    for binary, mode in unit.items():
        for form, (lower, upper, rounding) in mode.items():
            weights = {product(binary, x): weight for x, weight in form}
            if lower > -math.inf:
                yield ImpliedRow(weights | {binary: -lower}, -rounding, math.inf)
            if upper < math.inf:
                yield ImpliedRow(weights | {binary: -upper}, -math.inf, rounding)
