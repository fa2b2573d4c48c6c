"""Gomory's mixed-integer cuts: the rounding of the simplex tableau's rows whose basic integer is fractional.

The LP solver gives only the multipliers. The sum is formed here, so its errors cannot make a cut invalid.
"""

import cython
import numpy as np
from cython.cimports.libc.math import fabs, isfinite
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.separators.integer.row_sum import RowSum

from nlsolver.relaxation.linear import Relaxation
from nlsolver.separators.setting import Setting

MAX_TABLEAU_ROWS = 50
MIN_FRACTION = 0.05
MIN_MULTIPLIER = cython.declare(cython.double, 1e-10)
STEPS_PER_LP_ROW = 5  # for one row of the basis inverse


@cython.cclass
class GomorySeparator:
    relaxation: Relaxation
    row_sum: RowSum

    def __init__(self, setting: Setting) -> None:
        self.relaxation = setting.relaxation
        self.row_sum = RowSum(setting.formulation.size, setting.formulation.implied_cuts)

    def separate(self, at: Doubles, box: Box, cuts: Rows) -> int:
        relaxation = self.relaxation
        row_sum: RowSum = self.row_sum
        basic = None if relaxation.duals is None else relaxation.lp.basic_variables()
        if basic is None or len(basic) != relaxation.lp_rows:
            return 0
        values = np.asarray(at)
        fractions = np.where(box.integer, np.abs(values - values.round()), 0.0)
        fractions = np.where(basic >= 0, fractions[np.maximum(basic, 0)], 0.0)
        row_sum.look_at(relaxation.rows, relaxation.lp_rows, at, box)
        for position in np.argsort(-fractions, kind="stable")[:MAX_TABLEAU_ROWS].tolist():
            if fractions[position] < MIN_FRACTION:
                break
            multipliers: Doubles = relaxation.lp.inverse_row(position)
            row_sum.steps += STEPS_PER_LP_ROW * row_sum.row_count
            row_sum.clear()
            for row in range(min(row_sum.row_count, multipliers.shape[0])):
                if fabs(multipliers[row]) > MIN_MULTIPLIER and isfinite(row_sum.slacks[row]):
                    row_sum.add_row(row, multipliers[row])
            row_sum.add_cut(cuts, True)
        return row_sum.steps
