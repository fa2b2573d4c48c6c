"""Tangents of the cone behind AC power flow (Jabr, 2006): c^2 + s^2 <= u v, with u, v >= 0.

For complex voltages V and W, c + i s is V conj(W), u is |V|^2 and v is |W|^2. Each of the four is linear in the
product columns:

    polar        c = v w cos(a)         s = v w sin(a)         u = v^2
    rectangular  c = e e' + f f'        s = e f' - f e'        u = e^2 + f^2

The cone still holds when all four are multiplied by a binary, as they are on a line that can be switched off.
"""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

import cython
from cython.cimports.libc.math import hypot, sqrt
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.relaxation.cuts import CutBuilder

from nlsolver.formulation.formulation import Formulation
from nlsolver.separators.setting import Setting

MAX_DEGREE = 4  # a binary, two magnitudes and a wave
ONE = -1  # stands for the constant 1 where a column is expected
MIN_VIOLATION = cython.declare(cython.double, 1e-7)  # relative to u + v
SHRINK = cython.declare(cython.double, 1 - 1e-14)  # on the mixed part, against rounding in the tangent's weights

Form: TypeAlias = dict[int, float]
Monomials: TypeAlias = dict[tuple[int, ...], int]  # the column of each sorted tuple of factors
Voltage: TypeAlias = tuple[int, ...]  # the columns of its two parts, or of its one part if it is real


class Cone(NamedTuple):
    u: Form
    v: Form
    c: Form
    s: Form


@cython.cclass
class PowerFlowSeparator:
    forms: Rows  # u, v, c and s of each cone in turn, each with its constant as its lower side
    builder: CutBuilder

    def __init__(self, cones: list[Cone], columns: int) -> None:
        self.forms = Rows()
        self.builder = CutBuilder(columns)
        for cone in cones:
            for form in cone:
                self.forms.add({x: weight for x, weight in form.items() if x != ONE}, form.get(ONE, 0.0), 0.0)

    def separate(self, at: Doubles, box: Box, cuts: Rows) -> int:
        """With r = |(c, s)|, the cut is that of the negative eigenvalue of [[u, r], [r, v]]."""
        for row in range(0, self.forms.count, 4):
            u: float = self._value(row, at)
            v: float = self._value(row + 1, at)
            c: float = self._value(row + 2, at)
            s: float = self._value(row + 3, at)
            radius: float = hypot(c, s)
            spread: float = hypot(u - v, 2 * radius)
            if radius == 0 or spread - (u + v) <= MIN_VIOLATION * (u + v):
                continue
            u_weight: float = max(0.0, 1 - (u - v) / spread)
            v_weight: float = 2 - u_weight
            mixed: float = 2 * SHRINK * sqrt(max(0.0, u_weight * v_weight)) / radius
            self.builder.clear()
            self._add(row, -u_weight)
            self._add(row + 1, -max(0.0, v_weight))
            self._add(row + 2, mixed * c)
            self._add(row + 3, mixed * s)
            self.builder.commit(cuts, box, at, MIN_VIOLATION)
        return 4 * self.forms.starts[self.forms.count]

    @cython.cfunc
    def _value(self, row: cython.int, at: Doubles) -> float:
        return self.forms.activity(row, at) + self.forms.lower[row]

    @cython.cfunc
    def _add(self, row: cython.int, factor: float) -> cython.void:
        for k in range(self.forms.starts[row], self.forms.starts[row + 1]):
            self.builder.add(self.forms.columns[k], factor * self.forms.weights[k])
        self.builder.raise_limit(-factor * self.forms.lower[row])


def build(setting: Setting) -> PowerFlowSeparator | None:
    formulation = setting.formulation
    sines = _sines(formulation)
    voltages = _voltages(formulation)
    if not sines and not voltages:
        return None
    cones: list[Cone] = []
    tables = _monomials(formulation, setting.enforcement.columns)
    signs = _first_signs(formulation)
    for table in tables.values():
        cones += _polar_cones(table, sines, formulation.box)
        cones += _rectangular_cones(table, voltages, tables[ONE], signs)
    return PowerFlowSeparator(cones, formulation.size) if cones else None


def _monomials(formulation: Formulation, used: set[int]) -> dict[int, Monomials]:
    """The columns that the relaxation uses, by their binary factor (ONE for none) and then by their other factors."""
    box = formulation.box
    is_binary = (box.integer & (box.lower == 0) & (box.upper == 1)).tolist()
    pairs = {column: pair for pair, column in formulation.lifting.products.items() if column > pair[1]}
    factors: dict[int, tuple[int, ...]] = {}
    tables: dict[int, Monomials] = {ONE: {(): ONE}}
    for column in range(formulation.size):
        factors[column] = (column,)
        if column in pairs and len(joined := factors[pairs[column][0]] + factors[pairs[column][1]]) <= MAX_DEGREE:
            factors[column] = tuple(sorted(joined))
        if column in used or column < formulation.variables:
            switch = next((x for x in factors[column] if is_binary[x]), ONE)
            tables.setdefault(switch, {})[tuple([x for x in factors[column] if x != switch])] = column
    return tables


def _sines(formulation: Formulation) -> dict[int, int | None]:
    """For the column of each cosine, that of the sine of the same angle, if there is one."""
    nodes = formulation.algebra.graph.nodes
    waves = {(nodes[at].op, nodes[at].args): column for at, column in formulation.lifting.columns.items()}
    return {column: waves.get(("sin", angle)) for (op, angle), column in waves.items() if op == "cos"}


def _polar_cones(table: Monomials, sines: dict[int, int | None], box: Box) -> Iterator[Cone]:
    for factors, column in table.items():
        cosine = next((x for x in factors if x in sines), None)
        if cosine is None:
            continue
        magnitudes = list(factors)
        magnitudes.remove(cosine)
        sine = sines[cosine]
        c = {column: 1.0}
        s = {} if sine is None else _form(table, [(1.0, [*magnitudes, sine])])
        u = _form(table, [(1.0, 2 * magnitudes[:1])])
        v = _form(table, [(1.0, 2 * magnitudes[1:])])
        if u and v and (s or magnitudes):
            yield Cone(u, v, c, s)
        radius = table.get(tuple(magnitudes), ONE)
        if s and radius != ONE and magnitudes and box.lower[radius] >= 0:
            yield Cone({radius: 1.0}, {radius: 1.0}, c, s)


def _voltages(formulation: Formulation) -> dict[int, Voltage]:
    """For each column, the pair to which it belongs, from the rows that limit a sum of two squares."""
    roots = {column: x for (x, y), column in formulation.lifting.products.items() if x == y and column > x}
    rows: Rows = formulation.rows
    voltages: dict[int, Voltage] = {}
    for row in range(rows.count if roots else 0):
        if rows.starts[row + 1] - rows.starts[row] <= 3:
            squares = {roots[column]: weight for column, weight in rows.row(row)[0].items() if column in roots}
            if len(squares) == 2 and len(set(squares.values())) == 1 and voltages.keys().isdisjoint(squares):
                voltages.update(dict.fromkeys(squares, tuple(squares)))
    return voltages


def _first_signs(formulation: Formulation) -> dict[int, bool]:
    """Whether each column's weight is positive in the first row that holds it."""
    matrix = formulation.rows.arrays()
    return dict(zip(matrix.columns[::-1].tolist(), (matrix.weights[::-1] > 0).tolist(), strict=True))


def _rectangular_cones(
    table: Monomials, voltages: dict[int, Voltage], plain: Monomials, signs: dict[int, bool]
) -> Iterator[Cone]:
    """Either order of a voltage's parts gives a valid cone. In the useful one, e e' and f f' have the same sign."""
    pairs = [factors for factors in table if len(factors) == 2]
    lines = {tuple(sorted([voltages.get(x, (x,)), voltages.get(y, (y,))], key=_two_parts_first)) for x, y in pairs}
    for one, other in sorted(lines):
        if one == other or len(one) == 1:
            continue
        u = _form(table, [(1.0, [x, x]) for x in one])
        v = _form(table, [(1.0, [x, x]) for x in other])
        if len(other) == 1:
            c, s = [_form(table, [(1.0, [x, other[0]])]) for x in one]
        else:
            alike = _form(plain, [(1.0, [one[0], other[0]]), (1.0, [one[1], other[1]])])
            if len({signs.get(column) for column in alike}) > 1:
                other = other[::-1]
            c = _form(table, [(1.0, [one[0], other[0]]), (1.0, [one[1], other[1]])])
            s = _form(table, [(1.0, [one[0], other[1]]), (-1.0, [one[1], other[0]])])
        if u and v and (c or s):
            yield Cone(u, v, c, s)


def _two_parts_first(voltage: Voltage) -> tuple[int, Voltage]:
    return -len(voltage), voltage


def _form(table: Monomials, terms: list[tuple[float, list[int]]]) -> Form:
    """The weighted monomials as columns; empty if one of them has none."""
    keys = [tuple(sorted(factors)) for _, factors in terms]
    if not set(keys) <= table.keys():
        return {}
    return {table[key]: weight for key, (weight, _) in zip(keys, terms, strict=True)}
