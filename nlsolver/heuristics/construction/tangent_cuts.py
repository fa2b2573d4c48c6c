"""Outer approximation as if the model were convex (Viswanathan and Grossmann, 1990), to find a first point.

A MIP proposes integers, and a local solve tries them. Where that fails, the tangents of the violated inequalities join
the MIP. They are no valid cuts, but many rows that cannot be proven convex are so wherever they matter.
"""

import math

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.submip import SubMip

MAX_NODES = 50
MAX_MIP_POINTS = 3
ITERATIONS = 80


class TangentCuts(Heuristic):
    """Runs until a point is known, or the tangents leave none."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._cuts = Rows()
        self._is_stuck = False
        self._has_started = False  # from the tangents of all inequalities at the relaxation's optimum

    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        if self._is_stuck or context.incumbent.cutoff < math.inf:
            return Turn.IDLE
        if not self._has_started and context.relaxed_point is not None:
            self._has_started = True
            self._add_tangents(context.relaxed_point, -math.inf)
        mip = SubMip.of_relaxation(context, context.formulation.box)
        mip.rows.extend(self._cuts)
        points = mip.solve(MAX_NODES, mip_max_improving_sols=MAX_MIP_POINTS).points
        count = self._cuts.count
        if points:
            found = context.solve_fixed_nlp(points[-1], "tangent cuts", iterations=ITERATIONS)
            self._add_tangents(context.within(context.own_box, points[-1]) if found is None else found.point)
        self._is_stuck = self._cuts.count == count
        return Turn.AGAIN

    def _add_tangents(self, x: FloatArray, min_violation: float = FEASIBILITY_TOL) -> None:
        tangents = self.context.tangents
        values = tangents.tape.evaluate(x)
        if not np.isfinite(values).all():
            return
        jacobian = tangents.jacobian(x)
        shifts = tangents.shifts(jacobian, x, values)
        is_cut = (tangents.violations(values) > min_violation) & (tangents.row_lower < tangents.row_upper)
        for row in np.flatnonzero(is_cut).tolist():
            entries = slice(*np.searchsorted(tangents.entry_rows, [row, row + 1]))
            terms = dict(zip(tangents.entry_columns[entries].tolist(), jacobian[entries].tolist(), strict=True))
            self._cuts.add(terms, tangents.row_lower[row] + shifts[row], tangents.row_upper[row] + shifts[row])
