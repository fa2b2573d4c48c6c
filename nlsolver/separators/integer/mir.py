"""Mixed-integer rounding cuts (Marchand and Wolsey, 2001), from short sums of rows and from the simplex tableau."""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs, floor, isfinite, sqrt
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Ints, magnitude
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.relaxation.cuts import CutBuilder

from nlsolver.backends.highs import LinearProgram
from nlsolver.core.types import FloatArray
from nlsolver.separators.setting import Setting

MAX_ROWS_SUMMED = cython.declare(cython.int, 5)
MIN_EFFICACY = cython.declare(cython.double, 1e-3)
MAX_TABLEAU_ROWS = 50


@cython.cclass
class MirSeparator:
    """A separator. The rows it rounds are those of the list to which it adds its cuts."""

    lp: LinearProgram | None  # holds those rows, for the tableau
    rows: Rows
    box: Box
    at: Doubles
    count: cython.int  # rows before this round
    slacks: Doubles  # of each row's nearer side
    signs: Doubles  # +1 where that side is the upper one
    base: CutBuilder  # the sum of rows: base . x + sum of multiplier * sign * slack = limit
    summed: Ints
    multipliers: Doubles
    summed_count: cython.int
    shifted: CutBuilder  # the integer part, once each continuous column is measured from a bound
    cut: CutBuilder
    # Each column is measured from its nearest bound: x = anchor + slope * x[partner] + direction * distance.
    anchors: Doubles
    slopes: Doubles
    partners: Ints
    directions: Doubles
    distances: Doubles

    def __init__(self, columns: int, lp: LinearProgram | None = None) -> None:
        self.lp = lp
        self.base, self.shifted, self.cut = CutBuilder(columns), CutBuilder(columns), CutBuilder(columns)
        self.anchors, self.slopes, self.directions, self.distances = np.zeros((4, columns))
        self.partners = np.zeros(columns, dtype=np.intc)

    def separate(self, at: Doubles, box: Box, cuts: Rows) -> None:
        values = np.asarray(at)
        doubt = np.abs(values - values.round()) * box.integer
        if doubt.max(initial=0.0) < 0.01:
            return
        self.rows, self.box, self.at, self.count = cuts, box, at, cuts.count
        self.slacks, self.signs, self.multipliers = np.zeros((3, cuts.count))
        self.summed = np.zeros(cuts.count, dtype=np.intc)
        self._measure()
        self._round_short_sums()
        if self.lp is not None:
            self._round_tableau(doubt)

    @cython.cfunc
    def _measure(self) -> cython.void:
        box, rows, at = self.box, self.rows, self.at
        for column in range(at.shape[0]):
            from_lower: cython.bint = at[column] - box.lo[column] <= box.hi[column] - at[column]
            self.anchors[column] = box.lo[column] if from_lower else box.hi[column]
            self.directions[column], self.slopes[column], self.partners[column] = 1 if from_lower else -1, 0, column
            self.distances[column] = fabs(at[column] - self.anchors[column])
        for row in range(self.count):
            activity: float = rows.activity(row, at)
            self.signs[row] = 1 if rows.upper[row] - activity <= activity - rows.lower[row] else -1
            side: float = rows.upper[row] if self.signs[row] > 0 else rows.lower[row]
            self.slacks[row] = max(0.0, self.signs[row] * (side - activity))
            if rows.starts[row + 1] - rows.starts[row] != 2:
                continue
            own: cython.int = rows.starts[row] + box.is_integer_valued[rows.columns[rows.starts[row]]]
            other: cython.int = 2 * rows.starts[row] + 1 - own
            column = rows.columns[own]
            distance: float = self.slacks[row] / fabs(rows.weights[own])
            if box.is_integer_valued[column] or not box.is_integer_valued[rows.columns[other]]:
                continue
            if distance < self.distances[column] + 1e-9 and box.lo[column] < box.hi[column]:
                self.anchors[column], self.slopes[column] = (
                    side / rows.weights[own],
                    -rows.weights[other] / rows.weights[own],
                )
                self.partners[column], self.distances[column] = rows.columns[other], distance
                self.directions[column] = -self.signs[row] if rows.weights[own] > 0 else self.signs[row]

    @cython.cfunc
    @cython.exceptval(-1)
    def _round_short_sums(self) -> cython.int:
        _, _, starts, columns, _ = self.rows.arrays()
        order = np.argsort(columns, kind="stable").astype(np.intc)
        entries: Ints = order
        owners: Ints = np.repeat(np.arange(self.count, dtype=np.intc), np.diff(starts))[order]
        first: Ints = np.searchsorted(columns[order], np.arange(self.at.shape[0] + 1)).astype(np.intc)
        for row in range(self.count):
            if self.slacks[row] > 1e-6 or self.rows.starts[row + 1] - self.rows.starts[row] > 500:
                continue
            for flip in range(1 + (self.rows.lower[row] == self.rows.upper[row])):
                self._start_sum()
                self._add_row(row, -self.signs[row] if flip else self.signs[row])
                while not self._round(False) and self.summed_count < MAX_ROWS_SUMMED:
                    if not self._eliminate(first, entries, owners):
                        break
        return 0

    @cython.cfunc
    def _eliminate(self, first: Ints, entries: Ints, owners: Ints) -> cython.bint:
        """Cancels the continuous column that lies furthest from its bounds, with a short tight row."""
        best_row: cython.int = -1
        multiplier: float = 0
        furthest: float = 1e-6
        for k in range(self.base.count):
            column: cython.int = self.base.columns[k]
            if (
                self.box.is_integer_valued[column]
                or fabs(self.base.weights[column]) < 1e-9
                or self.distances[column] <= furthest
            ):
                continue
            shortest: cython.int = 100
            for j in range(first[column], first[column + 1]):
                row: cython.int = owners[j]
                length: cython.int = self.rows.starts[row + 1] - self.rows.starts[row]
                ratio: float = -self.base.weights[column] / self.rows.weights[entries[j]]
                if (
                    length < shortest
                    and self.slacks[row] < 1e-6
                    and not self.multipliers[row]
                    and 1e-5 < fabs(ratio) < 1e5
                ):
                    shortest, best_row, multiplier, furthest = length, row, ratio, self.distances[column]
        if best_row >= 0:
            self._add_row(best_row, multiplier)
        return best_row >= 0

    @cython.cfunc
    @cython.exceptval(-1)
    def _round_tableau(self, doubt: FloatArray) -> cython.int:
        assert self.lp is not None
        basic = self.lp.basic_variables()
        if basic is None or len(basic) != self.count:
            return 0
        doubts = np.where(basic >= 0, doubt[np.maximum(basic, 0)], 0.0)
        for position in np.argsort(-doubts, kind="stable")[:MAX_TABLEAU_ROWS].tolist():
            if doubts[position] < 0.05:
                break
            multipliers: Doubles = self.lp.inverse_row(position)
            self._start_sum()
            for row in range(min(self.count, multipliers.shape[0])):
                if fabs(multipliers[row]) > 1e-10 and isfinite(self.slacks[row]):
                    self._add_row(row, multipliers[row])
            self._round(True)
        return 0

    @cython.cfunc
    def _start_sum(self) -> cython.void:
        self.base.clear()
        for k in range(self.summed_count):
            self.multipliers[self.summed[k]] = 0
        self.summed_count = 0

    @cython.cfunc
    def _add_row(self, row: cython.int, multiplier: float) -> cython.void:
        self.summed[self.summed_count], self.multipliers[row] = row, multiplier
        self.summed_count += 1
        self._add_multiple(self.base, row, multiplier)

    @cython.cfunc
    def _add_multiple(self, draft: CutBuilder, row: cython.int, factor: float) -> cython.void:
        for k in range(self.rows.starts[row], self.rows.starts[row + 1]):
            draft.add(self.rows.columns[k], factor * self.rows.weights[k])
        draft.raise_limit(factor * (self.rows.upper[row] if self.signs[row] > 0 else self.rows.lower[row]))

    @cython.cfunc
    @cython.exceptval(-1)
    def _round(self, is_tableau: cython.bint) -> cython.int:
        """Adds the best cut of the summed row, if it is good enough."""
        base, shifted = self.base, self.shifted
        shifted.clear()
        limit: float = base.limit + 1e-15 * base.limit_size
        loss: float = 0  # the continuous part that stays in the cut, at the point
        norm: float = 0
        for k in range(base.count):
            column: cython.int = base.columns[k]
            weight: float = base.weights[column]
            limit += (
                1e-15 * base.sizes[column] * min(magnitude(self.box.get(column)), 1e6 * (1 + fabs(self.at[column])))
            )
            if self.box.is_integer_valued[column]:
                shifted.add(column, weight)
            elif fabs(weight) <= 1e-15 * base.sizes[column]:
                base.weights[column] = 0
            elif not fabs(self.anchors[column]) < 1e9:
                return 0
            else:
                limit += 1e-15 * fabs(weight * self.anchors[column]) - weight * self.anchors[column]
                if self.slopes[column]:
                    shifted.add(self.partners[column], weight * self.slopes[column])
                if weight * self.directions[column] < 0:
                    loss, norm = loss + fabs(weight) * self.distances[column], norm + weight * weight
        for k in range(shifted.count):
            column = shifted.columns[k]
            if not fabs(self.anchors[column]) < 1e6:
                return 0
            limit += (
                1e-14 * shifted.sizes[column] * (1 + fabs(self.anchors[column]))
                - shifted.weights[column] * self.anchors[column]
            )
        divisor: float = self._best_divisor(limit, loss, norm, is_tableau)
        return self._write(limit, divisor) if divisor else 0

    @cython.cfunc
    def _best_divisor(self, limit: float, loss: float, norm: float, is_tableau: cython.bint) -> float:
        best: float = 1.0 if is_tableau else 0.0
        most: float = max(self._efficacy(limit, loss, norm, 1), MIN_EFFICACY) if is_tableau else MIN_EFFICACY
        tried: cython.int = 0
        for k in range(self.shifted.count):
            divisor: float = fabs(self.shifted.weights[self.shifted.columns[k]])
            if self.distances[self.shifted.columns[k]] > 1e-6 and divisor > 1e-6 and divisor != best and tried < 8:
                tried += 1
                efficacy: float = self._efficacy(limit, loss, norm, divisor)
                if efficacy > most:
                    best, most = divisor, efficacy
        divisor = best
        for _ in range(3 if best else 0):
            divisor /= 2
            efficacy = self._efficacy(limit, loss, norm, divisor)
            if efficacy > most:
                best, most = divisor, efficacy
        return best if most > MIN_EFFICACY else 0.0

    @cython.cfunc
    def _efficacy(self, limit: float, loss: float, norm: float, divisor: float) -> float:
        fraction: float = limit / divisor - floor(limit / divisor)
        if not 0.02 < fraction < 0.98 or fabs(limit / divisor) > 1e6:
            return 0
        steep: float = 1 / (divisor * (1 - fraction))
        violation: float = -floor(limit / divisor) - steep * loss
        norm *= steep * steep
        for k in range(self.shifted.count):
            column: cython.int = self.shifted.columns[k]
            weight: float = _rounded(self.shifted.weights[column] * self.directions[column] / divisor, fraction)
            violation, norm = violation + weight * self.distances[column], norm + weight * weight
        return violation / sqrt(norm + 1e-30)

    @cython.cfunc
    @cython.exceptval(-1)
    def _write(self, limit: float, divisor: float) -> cython.int:
        cut: CutBuilder = self.cut
        fraction: float = limit / divisor - floor(limit / divisor)
        steep: float = 1 / (divisor * (1 - fraction))
        cut.clear()
        cut.raise_limit(floor(limit / divisor) + 1e-10 * (1 + fabs(limit / divisor)))
        for k in range(self.shifted.count):
            column: cython.int = self.shifted.columns[k]
            weight: float = self.shifted.weights[column] * self.directions[column] / divisor
            self._add_distance(column, _rounded(weight, fraction))
        for k in range(self.base.count):
            column = self.base.columns[k]
            weight = self.base.weights[column] * self.directions[column]
            if weight < 0 and not self.box.is_integer_valued[column]:
                self._add_distance(column, steep * weight)
        for k in range(self.summed_count):
            row: cython.int = self.summed[k]
            if self.multipliers[row] * self.signs[row] < 0 and self.rows.lower[row] < self.rows.upper[row]:
                self._add_multiple(cut, row, -steep * self.multipliers[row])
        largest: float = 0
        smallest: float = INFINITY
        entries: cython.int = 0
        for k in range(cut.count):
            largest = max(largest, fabs(cut.weights[cut.columns[k]]))
        for k in range(cut.count):
            column = cut.columns[k]
            weight = cut.weights[column]
            if fabs(weight) < 1e-7 * largest and weight and magnitude(self.box.get(column)) < INFINITY:
                cut.raise_limit(-weight * (self.box.lo[column] if weight > 0 else self.box.hi[column]))
                cut.weights[column] = 0
            elif weight:
                smallest, entries = min(smallest, fabs(weight)), entries + 1
        if entries > 30 + self.at.shape[0] // 10 or smallest < 1e-7 * largest:
            return 0
        return cut.commit(self.rows, self.box, self.at, MIN_EFFICACY * cut.norm())

    @cython.cfunc
    def _add_distance(self, column: cython.int, weight: float) -> cython.void:
        weight *= self.directions[column]
        self.cut.add(column, weight)
        self.cut.raise_limit(weight * self.anchors[column])
        if self.slopes[column]:
            self.cut.add(self.partners[column], -weight * self.slopes[column])


@cython.cfunc
def _rounded(weight: float, fraction: float) -> float:
    return floor(weight) + max(0.0, weight - floor(weight) - fraction) / (1 - fraction)


def build(setting: Setting) -> MirSeparator:
    return MirSeparator(setting.formulation.size, setting.relaxation.lp)
