"""A weighted sum of the LP's rows, turned into a mixed knapsack by bound substitution, and the cut that this gives.

Each column is measured from its nearest bound, which for a continuous column may be a variable bound x <= a + c y in
an integer y. The distances of integers, and the slacks of all-integer rows, are the knapsack's items. Of the other
distances and slacks, those with a positive weight are dropped, and the rest make up the knapsack's s.
"""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs, floor, isfinite
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, magnitude
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.relaxation.cuts import CutBuilder
from cython.cimports.nlsolver.separators.integer.knapsack import Knapsack

SUM_ROUNDING = cython.declare(cython.double, 1e-15)  # a few roundings, relative to the size of what was summed
ERROR_REACH = cython.declare(cython.double, 1e6)  # as in `CutBuilder.commit`
MAX_ANCHOR = cython.declare(cython.double, 1e9)
MAX_INTEGER_ANCHOR = cython.declare(cython.double, 1e6)
TIE = cython.declare(cython.double, 1e-9)  # between two distances
MIN_FRACTIONAL = cython.declare(cython.double, 1e-4)
MAX_WEIGHT_RATIO = cython.declare(cython.double, 1e7)  # in a cut
MIN_EFFICACY = cython.declare(cython.double, 1e-4)
# A cut may have this many entries, plus this share of the columns.
MAX_ENTRIES = cython.declare(cython.double, 50)
MAX_DENSITY = cython.declare(cython.double, 0.1)


@cython.cclass
class RowSum:
    """total . x + sum of multiplier * sign * slack = total.limit, where a row's sign is +1 at its upper side.

    Bound 2 j is column j's lower one, and 2 j + 1 its upper one. Each is anchor + slope * x[partner].
    """

    def __init__(self, columns: int, implied: Rows) -> None:
        """`implied` holds further valid rows, from which only variable bounds are taken."""
        self.implied = implied
        self.total = CutBuilder(columns)
        self.integer_part = CutBuilder(columns)
        self.cut = CutBuilder(columns)
        self.anchors, self.slopes, self.distances = np.zeros((3, 2 * columns))
        self.partners = np.zeros(2 * columns, dtype=np.intc)
        self.slacks = np.zeros(0)
        self.summed_count = 0

    def look_at(self, rows: Rows, row_count: cython.int, at: Doubles, box: Box) -> cython.int:
        """Starts a round: finds the slacks of the first so many rows, and each column's nearest bounds."""
        self.clear()
        if row_count >= self.slacks.shape[0]:
            capacity = 2 * row_count + 1
            self.slacks, self.signs, self.multipliers = np.zeros((3, capacity))
            self.summed = np.zeros(capacity, dtype=np.intc)
            self.has_whole_slack = np.zeros(capacity, dtype=np.uint8)
            self.knapsack = Knapsack(at.shape[0] + capacity)
        self.rows = rows
        self.row_count = row_count
        self.at = at
        self.box = box
        for column in range(at.shape[0]):
            self.anchors[2 * column] = box.lo[column]
            self.anchors[2 * column + 1] = box.hi[column]
            self.distances[2 * column] = at[column] - box.lo[column]
            self.distances[2 * column + 1] = box.hi[column] - at[column]
            self.slopes[2 * column] = self.slopes[2 * column + 1] = 0
        for row in range(row_count):
            self._measure_row(row)
            self._offer_variable_bound(rows, row, 1)
            self._offer_variable_bound(rows, row, -1)
        for row in range(self.implied.count):
            self._offer_variable_bound(self.implied, row, 1)
        self.steps = 3 * (at.shape[0] + rows.starts[row_count] + self.implied.count)
        return 0

    def clear(self) -> cython.void:
        self.total.clear()
        for k in range(self.summed_count):
            self.multipliers[self.summed[k]] = 0
        self.summed_count = 0

    def add_row(self, row: cython.int, multiplier: float) -> cython.void:
        """The row must not be in the sum yet."""
        self.summed[self.summed_count] = row
        self.summed_count += 1
        self.multipliers[row] = multiplier
        self._add_multiple(self.total, row, multiplier)

    def distance(self, column: cython.int) -> float:
        """From the column's value to its nearest bound."""
        return min(self.distances[2 * column], self.distances[2 * column + 1])

    def add_cut(self, cuts: Rows, is_tableau_row: cython.bint) -> cython.int:
        """Adds the best cut of the sum, if it is good enough. Returns 1 if it did."""
        self.steps += 4 * self.total.count
        if not self._fill_knapsack():
            return 0
        self.steps += 30 * self.knapsack.count
        if not self.knapsack.find_cut(is_tableau_row):
            return 0
        self._write_cut()
        if not self._tidy_cut() or self.cut.violation(self.at) < MIN_EFFICACY * self.cut.norm():
            return 0
        return self.cut.commit(cuts, self.box, self.at, 0.0)

    def _measure_row(self, row: cython.int) -> cython.void:
        rows: Rows = self.rows
        activity: float = rows.activity(row, self.at)
        is_upper: cython.bint = rows.upper[row] - activity <= activity - rows.lower[row]
        side: float = rows.upper[row] if is_upper else rows.lower[row]
        self.signs[row] = 1 if is_upper else -1
        self.slacks[row] = max(0.0, self.signs[row] * (side - activity))
        self.has_whole_slack[row] = side == floor(side)
        for k in range(rows.starts[row], rows.starts[row + 1]):
            if not self.box.is_integer_valued[rows.columns[k]] or rows.weights[k] != floor(rows.weights[k]):
                self.has_whole_slack[row] = False
                break

    def _offer_variable_bound(self, rows: Rows, row: cython.int, sign: float) -> cython.void:
        """Takes sign * row <= side as a bound, if it ties one continuous column to one integer and is the nearest."""
        box: Box = self.box
        own: cython.int = rows.starts[row]
        other: cython.int = own + 1
        side: float = rows.upper[row] if sign > 0 else rows.lower[row]
        if rows.starts[row + 1] - own != 2 or not isfinite(side):
            return
        if box.is_integer_valued[rows.columns[own]]:
            own, other = other, own
        column: cython.int = rows.columns[own]
        partner: cython.int = rows.columns[other]
        if box.is_integer_valued[column] or not box.is_integer_valued[partner]:
            return
        reach: float = magnitude(box.get(partner))
        if box.lo[column] == box.hi[column] or box.lo[partner] == box.hi[partner] or reach > MAX_INTEGER_ANCHOR:
            return
        outward: float = 1 if sign * rows.weights[own] > 0 else -1
        bound: cython.int = 2 * column + 1 if outward > 0 else 2 * column
        slope: float = -rows.weights[other] / rows.weights[own]
        anchor: float = side / rows.weights[own]
        distance: float = max(0.0, outward * (anchor + slope * self.at[partner] - self.at[column]))
        if distance < self.distances[bound] + (-TIE if self.slopes[bound] else TIE):
            self.anchors[bound] = anchor + outward * SUM_ROUNDING * (fabs(anchor) + fabs(slope) * reach)
            self.slopes[bound] = slope
            self.partners[bound] = partner
            self.distances[bound] = distance

    def _nearer_bound(self, column: cython.int, weight: float) -> cython.int:
        """In a tie, the one whose distance gets a positive weight, and so drops out."""
        excess: float = self.distances[2 * column] - self.distances[2 * column + 1]
        is_upper: cython.bint = excess > TIE or (excess >= -TIE and weight < 0)
        return 2 * column + 1 if is_upper else 2 * column

    def _fill_knapsack(self) -> cython.bint:
        """False if a column has no bound to be measured from, or no item is fractional."""
        total: CutBuilder = self.total
        integers: CutBuilder = self.integer_part
        knapsack: Knapsack = self.knapsack
        box: Box = self.box
        knapsack.clear()
        integers.clear()
        integers.raise_limit(total.limit + SUM_ROUNDING * total.limit_size)
        for k in range(total.count):
            column: cython.int = total.columns[k]
            weight: float = total.weights[column]
            reach: float = min(magnitude(box.get(column)), ERROR_REACH * (1 + fabs(self.at[column])))
            integers.raise_limit(2 * SUM_ROUNDING * total.sizes[column] * reach)
            if fabs(weight) <= SUM_ROUNDING * total.sizes[column]:
                total.weights[column] = 0
            elif box.is_integer_valued[column]:
                integers.add(column, weight)
            else:
                bound: cython.int = self._nearer_bound(column, weight)
                if not fabs(self.anchors[bound]) < MAX_ANCHOR:
                    return False
                integers.raise_limit(-weight * self.anchors[bound])
                if self.slopes[bound]:
                    integers.add(self.partners[bound], weight * self.slopes[bound])
                if weight * _inward(bound) < 0 and box.lo[column] < box.hi[column]:
                    knapsack.slack_value += fabs(weight) * self.distances[bound]
                    knapsack.slack_norm += weight * weight
        is_fractional: cython.bint = False
        for k in range(integers.count):
            column = integers.columns[k]
            weight = integers.weights[column]
            bound = self._nearer_bound(column, 1.0)
            anchor: float = self.anchors[bound]
            if not fabs(anchor) < MAX_INTEGER_ANCHOR or anchor != floor(anchor):
                return False
            reach = min(magnitude(box.get(column)), MAX_INTEGER_ANCHOR)
            integers.raise_limit(SUM_ROUNDING * integers.sizes[column] * reach - weight * anchor)
            if box.lo[column] < box.hi[column] and weight:
                value: float = self.distances[bound]
                knapsack.add(bound, weight * _inward(bound), value, floor(box.hi[column] - box.lo[column]))
                is_fractional |= fabs(value - floor(value + 0.5)) > MIN_FRACTIONAL
        for k in range(self.summed_count):
            row: cython.int = self.summed[k]
            weight = self.multipliers[row] * self.signs[row]
            if weight > 0 or self.rows.lower[row] == self.rows.upper[row]:
                continue
            if self.has_whole_slack[row]:
                knapsack.add(-1 - row, weight, self.slacks[row], INFINITY)
            else:
                knapsack.slack_value -= weight * self.slacks[row]
                knapsack.slack_norm += weight * weight
        knapsack.limit = integers.limit + SUM_ROUNDING * integers.limit_size
        return is_fractional

    def _write_cut(self) -> cython.void:
        """States the knapsack's cut in the columns."""
        knapsack: Knapsack = self.knapsack
        self.cut.clear()
        self.cut.raise_limit(knapsack.cut_limit)
        for k in range(knapsack.count):
            source: cython.int = knapsack.sources[k]
            if source >= 0:
                self._add_distance(source, knapsack.cut_weights[k])
            else:
                self._add_multiple(self.cut, -1 - source, -knapsack.cut_weights[k] * self.signs[-1 - source])
        for k in range(self.total.count):
            column: cython.int = self.total.columns[k]
            if not self.box.is_integer_valued[column] and self.box.lo[column] < self.box.hi[column]:
                bound: cython.int = self._nearer_bound(column, self.total.weights[column])
                weight: float = self.total.weights[column] * _inward(bound)
                if weight < 0:
                    self._add_distance(bound, knapsack.cut_slack_weight * weight)
        for k in range(self.summed_count):
            row: cython.int = self.summed[k]
            has_slack: cython.bint = self.rows.lower[row] < self.rows.upper[row]
            if self.multipliers[row] * self.signs[row] < 0 and has_slack and not self.has_whole_slack[row]:
                self._add_multiple(self.cut, row, -knapsack.cut_slack_weight * self.multipliers[row])

    def _add_multiple(self, builder: CutBuilder, row: cython.int, factor: float) -> cython.void:
        """Adds factor * (row - its nearer side)."""
        rows: Rows = self.rows
        for k in range(rows.starts[row], rows.starts[row + 1]):
            builder.add(rows.columns[k], factor * rows.weights[k])
        builder.raise_limit(factor * (rows.upper[row] if self.signs[row] > 0 else rows.lower[row]))
        self.steps += rows.starts[row + 1] - rows.starts[row]

    def _add_distance(self, bound: cython.int, weight: float) -> cython.void:
        weight *= _inward(bound)
        self.cut.add(bound // 2, weight)
        self.cut.raise_limit(weight * self.anchors[bound])
        if self.slopes[bound]:
            self.cut.add(self.partners[bound], -weight * self.slopes[bound])

    def _tidy_cut(self) -> cython.bint:
        """Moves tiny weights to the side. False if the cut stays too dense or too badly scaled."""
        cut: CutBuilder = self.cut
        box: Box = self.box
        largest: float = 0
        for k in range(cut.count):
            largest = max(largest, fabs(cut.weights[cut.columns[k]]))
        entries: cython.int = 0
        for k in range(cut.count):
            column: cython.int = cut.columns[k]
            weight: float = cut.weights[column]
            if fabs(weight) * MAX_WEIGHT_RATIO >= largest:
                entries += 1
            elif weight:
                end: float = box.lo[column] if weight > 0 else box.hi[column]
                if not isfinite(end):
                    return False
                cut.raise_limit(-weight * end)
                cut.weights[column] = 0
        return entries <= MAX_ENTRIES + MAX_DENSITY * self.at.shape[0]


@cython.cfunc
def _inward(bound: cython.int) -> float:
    """The direction from a bound into the box."""
    return -1.0 if bound % 2 else 1.0
