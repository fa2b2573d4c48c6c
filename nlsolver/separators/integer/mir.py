"""Mixed-integer rounding (MIR) and cover cuts from short paths of rows (Marchand and Wolsey, 2001).

A path starts at one tight row. While its sum gives no cut, the continuous column that lies furthest from its bounds is
cancelled with another row.
"""

import cython
import numpy as np
from cython.cimports.libc.math import fabs
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Ints
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.separators.integer.row_sum import RowSum

from nlsolver.relaxation.linear import Relaxation
from nlsolver.separators.setting import Setting

MAX_PATH_ROWS = cython.declare(cython.int, 6)
MAX_FIRST_ENTRIES = cython.declare(cython.int, 500)
MAX_LATER_ENTRIES = cython.declare(cython.int, 100)
MAX_SLACK = cython.declare(cython.double, 1e-6)  # of a tight row
MIN_DISTANCE = cython.declare(cython.double, 1e-6)  # a column that is nearer to a bound is not cancelled
MAX_MULTIPLIER = cython.declare(cython.double, 1e5)
MAX_STEPS = cython.declare(cython.longlong, 20_000_000)  # in one round


@cython.cclass
class MirSeparator:
    relaxation: Relaxation
    path: RowSum
    # The tight rows of each column: from first[column] on, the rows and the column's weights in them.
    first: Ints
    owners: Ints
    weights: Doubles

    def __init__(self, setting: Setting) -> None:
        self.relaxation = setting.relaxation
        self.path = RowSum(setting.formulation.size, setting.formulation.implied_cuts)

    def separate(self, at: Doubles, box: Box, cuts: Rows) -> int:
        path: RowSum = self.path
        rows: Rows = self.relaxation.rows
        path.look_at(rows, self.relaxation.lp_rows, at, box)
        self._index_tight_rows()
        for row in range(path.row_count):
            if path.slacks[row] > MAX_SLACK or rows.starts[row + 1] - rows.starts[row] > MAX_FIRST_ENTRIES:
                continue
            for sign in range(1, -2, -2):
                path.clear()
                path.add_row(row, sign * path.signs[row])
                while not path.add_cut(cuts, False) and path.summed_count < MAX_PATH_ROWS:
                    if not self._extend_path():
                        break
            if path.steps > MAX_STEPS:
                break
        return path.steps

    def _index_tight_rows(self) -> None:
        matrix = self.relaxation.rows.arrays()
        count = self.path.row_count
        sizes = np.diff(matrix.starts[: count + 1])
        is_usable = (np.asarray(self.path.slacks)[:count] <= MAX_SLACK) & (sizes <= MAX_LATER_ENTRIES)
        entries = np.flatnonzero(np.repeat(is_usable, sizes))
        entries = entries[np.argsort(matrix.columns[entries], kind="stable")]
        self.owners = np.repeat(np.arange(count, dtype=np.intc), sizes)[entries]
        self.weights = matrix.weights[entries]
        self.first = np.searchsorted(matrix.columns[entries], np.arange(self.path.at.shape[0] + 1)).astype(np.intc)

    @cython.cfunc
    def _extend_path(self) -> cython.bint:
        path: RowSum = self.path
        best: cython.int = -1
        multiplier: float = 0
        furthest: float = MIN_DISTANCE
        for k in range(path.total.count):
            column: cython.int = path.total.columns[k]
            weight: float = path.total.weights[column]
            if path.box.is_integer_valued[column] or path.distance(column) <= furthest:
                continue
            entry: cython.int = self._best_entry(column, weight)
            if entry >= 0:
                best = entry
                multiplier = -weight / self.weights[entry]
                furthest = path.distance(column)
        if best >= 0:
            path.add_row(self.owners[best], multiplier)
        return best >= 0

    @cython.cfunc
    def _best_entry(self, column: cython.int, weight: float) -> cython.int:
        """In the shortest row that cancels this weight, preferring those that add no slack to the cut; or -1."""
        path: RowSum = self.path
        rows: Rows = path.rows
        best: cython.int = -1
        least: cython.int = 0
        for entry in range(self.first[column], self.first[column + 1]):
            row: cython.int = self.owners[entry]
            multiplier: float = -weight / self.weights[entry]
            if path.multipliers[row] or not 1 / MAX_MULTIPLIER < fabs(multiplier) < MAX_MULTIPLIER:
                continue
            cost: cython.int = rows.starts[row + 1] - rows.starts[row]
            if multiplier * path.signs[row] < 0 and rows.lower[row] < rows.upper[row]:
                cost += MAX_LATER_ENTRIES
            if best < 0 or cost < least:
                best = entry
                least = cost
        path.steps += self.first[column + 1] - self.first[column]
        return best
