"""Relax and fix (Pochet and Wolsey, 2006) with a rolling horizon, for schedules too long for one MIP.

Time is found from the rows: a breadth-first search from one end of the model meets the periods in order. Each step
solves a MIP in which one window's integers are whole, the next window is relaxed, and the rest is fixed or left out.
"""

from functools import cached_property

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.submip import SubMip

FIRST_WINDOW = 100  # integers; each further sweep has longer windows
MAX_WINDOW_SHARE = 0.5
WINDOW_GROWTH = 2
MAX_ROW_SPREAD = 1.4  # a window's share of the rows over that of the integers; with more, the model has no time axis
MAX_NODES = 20


class RelaxAndFix(Heuristic):
    """Each call is one window."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._window = FIRST_WINDOW
        self._mip: SubMip | None = None  # of the whole model, during a sweep
        self._point = np.zeros(0)
        self._done = 0  # integers that have their values

    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        count = len(context.formulation.integers)
        if self._window > MAX_WINDOW_SHARE * count:
            return Turn.IDLE
        if self._mip is None:
            self._mip = SubMip.of_relaxation(context, context.formulation.box)
            self._point = point.copy()
            self._done = 0
        end = self._done + self._window
        # Where the last window's choices leave this one no solution, the two are solved together.
        is_solved = self._solve(self._mip, self._done, end)
        if not is_solved and self._done:
            is_solved = self._solve(self._mip, self._done - self._window, end)
        self._done = end
        if is_solved and end >= count:
            context.complete(self._point, "relax and fix")
        if not is_solved or end >= count:
            self._mip = None
            self._window *= WINDOW_GROWTH
        return Turn.AGAIN

    def _solve(self, mip: SubMip, first: int, end: int) -> bool:
        """Gives values to the integers of these ranks. Continuous columns of the window before may still move."""
        ranks = self._ranks
        is_past = np.where(mip.is_integer, ranks < first, ranks < first - self._window)
        is_current = ~is_past & (ranks < end + self._window)
        part, columns = mip.part(is_current)
        covered = (end + self._window) / len(self.context.formulation.integers)
        if not first and part.rows.count > MAX_ROW_SPREAD * covered * mip.rows.count:
            return False
        is_fixed = is_past[columns]
        values = np.where(mip.is_integer, self._point.round(), self._point)[columns]
        part.lower[is_fixed] = part.upper[is_fixed] = values[is_fixed]
        part.is_integer &= ranks[columns] < end
        points = part.solve(MAX_NODES).points
        if points:
            self._point[columns] = points[-1]
        return bool(points)

    @cached_property
    def _ranks(self) -> IndexArray:
        """For each column, the number of integers before it in time."""
        formulation = self.context.formulation
        incidence = self.context.incidence
        *_, far_end = incidence.breadth_first([int(formulation.integers[-1])])
        order = np.array(list(dict.fromkeys([*incidence.breadth_first([far_end]), *range(formulation.variables)])))
        is_integer = formulation.box.integer[order]
        ranks = np.zeros(formulation.size, dtype=int)
        ranks[order] = np.minimum(np.cumsum(is_integer) - is_integer, len(formulation.integers) - 1)
        for column, definition in formulation.lifting.definitions.items():
            args = definition[0] if isinstance(definition, tuple) else definition.args
            ranks[column] = max((ranks[argument] for argument in args), default=0)
        return ranks
