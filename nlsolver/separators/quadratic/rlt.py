"""Reformulation-linearisation (RLT): a linear row times a bound of a column is linear in the product columns."""

from collections import Counter
from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import fabs, isfinite
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Interval, Ints
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.relaxation.cuts import CutBuilder

from nlsolver.formulation.formulation import Formulation
from nlsolver.separators.setting import Setting

MAX_MISSING = 6  # products of a row that have no column, and must be estimated
# A short inequality over binaries and other columns in [0, 1] is not multiplied by such columns: those cuts come by
# the thousand, add little to the odd cycles, and slow the LP.
MAX_CLAUSE = 3
MAX_ENTRIES = 100_000
MIN_FACTOR_WIDTH = cython.declare(cython.double, 1e-9)
MIN_EFFICACY = cython.declare(cython.double, 1e-6)  # a cut's violation over its norm
ACTIVITY_WEIGHT = cython.declare(cython.double, 1e-2)  # of the product's own size, in that norm


@cython.cclass
class RltSeparator:
    """Tries the pairs of a row and a factor for which most of the products have a column."""

    rows: Rows  # a copy of the row for each pair of row and factor; its tag is the factor
    products: Ints  # for each entry, the column of its product with the factor, or -1
    builder: CutBuilder
    count = cython.declare(cython.int, visibility="readonly")

    def __init__(self, formulation: Formulation, rows: Sequence[int], columns: set[int]) -> None:
        partners: dict[int, dict[int, int]] = {}
        for (x, y), product in formulation.lifting.products.items():
            if product in columns or product < formulation.variables:
                partners.setdefault(x, {})[y] = partners.setdefault(y, {})[x] = product
        box = formulation.box
        is_unit = (box.lower == 0) & (box.upper == 1)
        units = set(np.flatnonzero(is_unit).tolist())
        binaries = set(np.flatnonzero(is_unit & box.integer).tolist())
        pairs: list[tuple[float, int, int, dict[int, float], float, float]] = []
        for row in rows:
            terms, lower, upper = formulation.rows.row(row)
            is_logical = units.issuperset(terms) and not binaries.isdisjoint(terms)
            is_clause = is_logical and lower < upper and len(terms) <= MAX_CLAUSE
            present = Counter([y for x in terms for y in partners.get(x, ())])
            for y, count in present.items():
                missing = len(terms) - count
                if y in terms and y not in partners[y]:
                    missing -= 1  # a square is estimated well
                if missing <= min(MAX_MISSING, 2 * count) and len(terms) > 1 and not (is_clause and y in units):
                    pairs.append((missing / len(terms), len(pairs), y, terms, lower, upper))
        self.rows = Rows()
        self.builder = CutBuilder(formulation.size)
        products: list[int] = []
        for _, _, y, terms, lower, upper in sorted(pairs):
            if len(products) < MAX_ENTRIES:
                self.rows.add(terms, lower, upper, y)
                products += [partners[y].get(x, -1) for x in terms]
        self.products = np.array(products, dtype=np.intc)
        self.count = self.rows.count

    def separate(self, at: Doubles, box: Box, cuts: Rows) -> None:
        for row in range(self.rows.count):
            y: cython.int = self.rows.tags[row]
            if not box.hi[y] - box.lo[y] > MIN_FACTOR_WIDTH:
                continue
            activity: float = self.rows.activity(row, at)
            for sign in range(-1, 2, 2):
                side: float = self.rows.upper[row] if sign > 0 else self.rows.lower[row]
                for direction in range(-1, 2, 2):
                    anchor: float = box.lo[y] if direction > 0 else box.hi[y]
                    if self.rows.lower[row] == self.rows.upper[row] and not isfinite(anchor):
                        anchor = 0  # an equation may be multiplied by a factor of either sign
                    if (
                        isfinite(side)
                        and isfinite(anchor)
                        and self._multiply(row, sign * direction, side, anchor, at, box)
                    ):
                        least: float = MIN_EFFICACY * (self.builder.norm() + fabs(activity * at[y]) * ACTIVITY_WEIGHT)
                        if self.builder.violation(at) > least and self.builder.commit(cuts, box, at, least):
                            break

    @cython.cfunc
    def _multiply(self, row: cython.int, sign: float, side: float, anchor: float, at: Doubles, box: Box) -> cython.bint:
        """Builds sign * (row - side) * (y - anchor) <= 0."""
        builder: CutBuilder = self.builder
        y: cython.int = self.rows.tags[row]
        builder.clear()
        builder.add(y, -sign * side)
        builder.raise_limit(-sign * side * anchor)
        for k in range(self.rows.starts[row], self.rows.starts[row + 1]):
            x: cython.int = self.rows.columns[k]
            weight: float = sign * self.rows.weights[k]
            builder.add(x, -weight * anchor)
            if self.products[k] >= 0:
                builder.add(self.products[k], weight)
            elif not self._estimate(x, y, weight, at, box):
                return False
        return True

    @cython.cfunc
    def _estimate(self, x: cython.int, y: cython.int, weight: float, at: Doubles, box: Box) -> cython.bint:
        """Adds a McCormick bound below weight * x * y, from a point (a, b) where weight * (x - a)(y - b) >= 0."""
        xs: Interval = box.get(x)
        ys: Interval = box.get(y)
        a: float = xs.lo
        b: float = ys.lo if weight > 0 else ys.hi
        other_b: float = ys.hi if weight > 0 else ys.lo
        if x == y and weight > 0:
            a = b = at[x]
            if box.is_integer_valued[x] and xs.hi - xs.lo == 1:
                a = xs.lo
                b = xs.hi
        elif not isfinite(a + b) or fabs((at[x] - xs.hi) * (at[y] - other_b)) < fabs((at[x] - a) * (at[y] - b)):
            a = xs.hi
            b = other_b
        self.builder.add(x, weight * b)
        self.builder.add(y, weight * a)
        self.builder.raise_limit(weight * a * b)
        return isfinite(a) and isfinite(b)


def build(setting: Setting) -> RltSeparator | None:
    enforcement = setting.enforcement
    if not any(term_side.term.estimator_count > 1 for term_side in enforcement.terms):
        return None
    separator = RltSeparator(setting.formulation, enforcement.rows, enforcement.columns)
    return separator if separator.count else None
