"""Shor's relaxation of a quadratic program: its cost and rows as linear forms in the moment matrix Y = t t'.

t is 1 followed by the variables, each scaled to [-1, 1]. So no entry of Y exceeds 1. A form is a sparse row over the
flattened Y, of which only the symmetric part counts.
"""

import math
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array, diags_array, vstack

from nlsolver.core.box import Box
from nlsolver.core.types import BoolArray, FloatArray
from nlsolver.formulation.formulation import Formulation, RowKind

MAX_ENTRIES = 2_000_000  # of the forms of all columns, and again of all squared rows
MAX_SQUARED_ROW = 30  # variables
MAX_OFFSET = 100  # a variable's middle over its half width. A larger one would make the scaling lose digits.

Affine = dict[int, float]  # the weight of each entry of t
ONE: Affine = {0: 1.0}


class Forms(NamedTuple):
    """Each is at least 0, or equals 0, at every feasible point."""

    matrix: csr_array
    sizes: FloatArray  # of each form's terms before they cancelled, which bounds its rounding
    is_equation: BoolArray


class Moments(NamedTuple):
    order: int  # of Y
    cost: FloatArray  # symmetric
    cost_size: float
    forms: Forms
    linear_equations: FloatArray  # B, where B t = 0. No row sums to more than 1 in size, so rounding leaves B t tiny.


def shor_relaxation(formulation: Formulation, box: Box) -> Moments | None:
    """None unless each column is quadratic in variables that have bounds."""
    count = formulation.variables
    order = count + 1
    half = 0.5 * (box.upper - box.lower)[:count]
    middle = 0.5 * (box.upper + box.lower)[:count]
    if not (np.isfinite(half) & (np.abs(middle) <= MAX_OFFSET * np.where(half == 0, 1.0, half))).all():
        return None
    affine = {x: {0: middle.item(x), x + 1: half.item(x)} for x in range(count)}
    columns = _column_forms(formulation, affine)
    if columns is None:
        return None

    rows = formulation.rows.arrays()
    weights = csr_array((rows.weights, rows.columns, rows.starts), shape=(len(rows.lower), formulation.size))
    is_constraint = np.array(formulation.rows.tag_list()) == RowKind.CONSTRAINT
    is_linear = is_constraint & (abs(weights[:, count:]).sum(axis=1) == 0)
    is_equation = rows.lower == rows.upper
    one = csr_array(([1.0], ([0], [0])), shape=(1, order * order))
    sizes = abs(columns).sum(axis=1)

    def sides(chosen: BoolArray, sign: float, limits: FloatArray) -> Forms:
        at = np.flatnonzero(chosen & np.isfinite(limits))
        matrix = sign * (weights[at] @ columns - csr_array(limits[at, None]) @ one)
        return Forms(matrix, abs(weights[at]) @ sizes + np.abs(limits[at]), is_equation[at])

    is_binary = box.integer[:count] & (half == 0.5)
    diagonal = np.arange(1, order) * (order + 1)
    squares = csr_array((np.ones(count), (np.arange(count), diagonal)), shape=(count, order * order))
    parts = [
        Forms(csr_array(np.ones((count, 1))) @ one - squares, np.full(count, 2.0), is_binary),
        sides(is_constraint & ~(is_linear & is_equation), 1.0, rows.lower),
        sides(is_constraint & ~is_equation, -1.0, rows.upper),
        _squared_rows(formulation, box, np.flatnonzero(is_linear & ~is_equation).tolist(), affine),
    ]
    cost = (formulation.cost @ columns).reshape(order, order)
    cost[0, 0] += formulation.offset
    cost_size = float(np.abs(formulation.cost) @ sizes) + abs(formulation.offset)
    linear = sides(is_linear & is_equation, 1.0, rows.lower)
    equations = linear.matrix[:, :order].toarray() / np.where(linear.sizes > 0, linear.sizes, 1.0)[:, None]
    return Moments(order, 0.5 * (cost + cost.T), cost_size, _normalised(joined(parts)), equations)


def joined(parts: list[Forms]) -> Forms:
    matrices, sizes, equations = zip(*parts, strict=True)
    return Forms(vstack(matrices, format="csr"), np.concatenate(sizes), np.concatenate(equations))


def _normalised(forms: Forms) -> Forms:
    """Scaled by powers of two to norms near 1."""
    norms = np.sqrt(forms.matrix.power(2).sum(axis=1))
    factors = np.exp2(-np.round(np.log2(np.where(norms > 0, norms, 1.0))))
    return Forms(csr_array(diags_array(factors) @ forms.matrix), factors * forms.sizes, forms.is_equation)


def _column_forms(formulation: Formulation, variables: dict[int, Affine]) -> csr_array | None:
    """One form for each column: a variable, a bracket of variables, or a product of two of those."""
    affine = dict(variables)
    factors = {column: pair for pair, column in formulation.lifting.products.items()}
    pairs = [(ONE, form) for form in affine.values()]
    for column in range(formulation.variables, formulation.size):
        definition = formulation.lifting.definitions.get(column)
        if isinstance(definition, tuple) and variables.keys() >= definition[0].keys():
            weights, constant = definition
            affine[column] = {x + 1: weight * variables[x][x + 1] for x, weight in weights.items()}
            affine[column][0] = math.fsum([constant, *(weight * variables[x][0] for x, weight in weights.items())])
            pairs.append((ONE, affine[column]))
        elif column in factors and affine.keys() >= set(factors[column]):
            pairs.append((affine[factors[column][0]], affine[factors[column][1]]))
        else:
            return None
    if sum(len(one) * len(other) for one, other in pairs) > MAX_ENTRIES:
        return None
    return _outer_products(pairs, formulation.variables + 1)


def _outer_products(pairs: list[tuple[Affine, Affine]], order: int) -> csr_array:
    """The form of each pair's product, in the upper triangle."""
    entries = [min(i, j) * order + max(i, j) for one, other in pairs for i in one for j in other]
    weights = [u * v for one, other in pairs for u in one.values() for v in other.values()]
    rows = np.repeat(np.arange(len(pairs)), [len(one) * len(other) for one, other in pairs])
    return csr_array((weights, (rows, np.array(entries, dtype=int))), shape=(len(pairs), order * order))


def _squared_rows(formulation: Formulation, box: Box, rows: list[int], affine: dict[int, Affine]) -> Forms:
    """(s - lower) (upper - s) >= 0 for a row's value s. It is an equation where s can only be at either end."""
    pairs: list[tuple[Affine, Affine]] = []
    sizes = []
    is_equation = []
    for row in rows:
        terms, lower, upper = formulation.rows.row(row)
        if len(terms) > MAX_SQUARED_ROW or len(pairs) * MAX_SQUARED_ROW > MAX_ENTRIES:
            continue
        ends = [(weight * box.lower.item(x), weight * box.upper.item(x)) for x, weight in terms.items()]
        lower = max(lower, math.fsum(map(min, ends)))
        upper = min(upper, math.fsum(map(max, ends)))
        above = {x + 1: weight * affine[x][x + 1] for x, weight in terms.items()}
        below = {entry: -weight for entry, weight in above.items()}
        centre = math.fsum(weight * affine[x][0] for x, weight in terms.items())
        pairs.append(({0: centre - lower, **above}, {0: upper - centre, **below}))
        sizes.append((sum(abs(one) + abs(other) for one, other in ends) + abs(lower) + abs(upper)) ** 2)
        is_whole = lower % 1 == 0 and all(box.integer[x] and weight % 1 == 0 for x, weight in terms.items())
        is_equation.append(is_whole and upper - lower == 1)
    return Forms(_outer_products(pairs, formulation.variables + 1), np.array(sizes), np.array(is_equation, dtype=bool))
