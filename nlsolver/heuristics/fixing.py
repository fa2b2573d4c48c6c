"""Fix and propagate: fixes variables at wished-for values, as far as propagation allows, with backtracking."""

import cython
import numpy as np
from cython.cimports.libc.math import rint
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Ints, clamp
from cython.cimports.nlsolver.propagation.fbbt import Propagator

from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.heuristics.context import Context

MAX_REPAIRS = 10
COLUMNS_PER_REPAIR = 10  # a larger model is allowed more
CALL_WORK = 5e-5
WORK_PER_COLUMN = 1e-8
STEPS_PER_TRIAL = cython.declare(cython.int, 200)  # of propagation, as the work of a trial itself


def fix_in_order(
    context: Context, box: Box, columns: IndexArray, wishes: FloatArray, max_backtracks: int = 0
) -> Box | None:
    """A smaller box in which the columns are fixed; None at a dead end.

    The earlier columns have first choice. An integer that cannot have its wish takes the next value, and a continuous
    variable stays free. Columns are fixed many at a time, and a group that fails is halved, so that a wish with few
    conflicts takes few propagations. A backtrack undoes fixings until the stuck integer has a value, and lets it go
    before them.
    """
    context.clock.work += CALL_WORK + WORK_PER_COLUMN * len(box.lower)
    fixer: _Fixer = _Fixer(context.formulation.propagator, box, columns, wishes, max_backtracks > 0)
    repairs_left = (MAX_REPAIRS + len(columns) // COLUMNS_PER_REPAIR) * (1 + max_backtracks)
    backtracks_left = max_backtracks
    groups = [(0, len(columns))]  # ranges of positions among the columns
    while groups:
        first, end = groups.pop()
        if fixer.fix(first, end):
            continue
        context.clock.check()
        if end - first > 1:
            middle = (first + end) // 2
            groups += [(middle, end), (first, middle)]
            continue
        repairs_left -= 1
        if repairs_left < 0:
            return None
        is_settled = not box.integer[columns[first]] or fixer.fix_aside(first)
        if not is_settled and backtracks_left:
            backtracks_left -= 1
            while not is_settled and fixer.levels:
                groups.append(fixer.undo_level())
                is_settled = fixer.fix(first, end) or fixer.fix_aside(first)
        if not is_settled:
            return None
    return fixer.box


@cython.final
@cython.cclass
class _Fixer:
    """A trial that fails is undone from `saved`, so it takes time in proportion to what it has changed."""

    propagator: Propagator
    box: Box
    saved: Box
    columns: Ints
    wishes: Doubles
    keeps_levels: cython.bint
    levels: list  # for each group that has been fixed: its range, and the columns that moved with their old bounds

    def __init__(
        self, propagator: Propagator, box: Box, columns: IndexArray, wishes: FloatArray, keeps_levels: bool
    ) -> None:
        self.propagator = propagator
        self.box = box.copy()
        self.saved = box.copy()
        self.columns = np.ascontiguousarray(columns, dtype=np.intc)
        self.wishes = np.ascontiguousarray(wishes, dtype=float)
        self.keeps_levels = keeps_levels
        self.levels = []

    @cython.cfunc
    @cython.exceptval(-1)
    def fix(self, first: cython.int, end: cython.int) -> cython.bint:
        for k in range(first, end):
            self._set(self.columns[k], self._nearest(self.columns[k]))
        return not self.box.changes or self._propagate(first, end)

    @cython.cfunc
    @cython.exceptval(-1)
    def fix_aside(self, position: cython.int) -> cython.bint:
        """Fixes one integer at its second choice: the next value towards its wish, unless a bound is in the way."""
        column: cython.int = self.columns[position]
        value: float = self._nearest(column)
        is_up: cython.bint = value == self.box.lo[column] or value < min(self.box.hi[column], self.wishes[column])
        self._set(column, clamp(value + 1 if is_up else value - 1, self.box.get(column)))
        return self._propagate(position, position + 1)

    def undo_level(self) -> tuple[int, int]:
        """Frees the group that was fixed last, and returns its range."""
        group, moved, lower, upper = self.levels.pop()
        self.box.lower[moved] = self.saved.lower[moved] = lower
        self.box.upper[moved] = self.saved.upper[moved] = upper
        return group

    @cython.cfunc
    def _nearest(self, column: cython.int) -> float:
        wish: float = self.wishes[column]
        return clamp(rint(wish) if self.box.is_integer_valued[column] else wish, self.box.get(column))

    @cython.cfunc
    def _set(self, column: cython.int, value: float) -> cython.void:
        if self.box.lo[column] < self.box.hi[column]:
            self.box.lo[column] = self.box.hi[column] = value
            self.box.touch(column)

    @cython.cfunc
    @cython.exceptval(-1)
    def _propagate(self, first: cython.int, end: cython.int) -> cython.bint:
        """Keeps the changes if they leave the box feasible, and otherwise undoes them."""
        propagator: Propagator = self.propagator
        propagator.forget_moves()
        is_feasible: cython.bint = propagator.follow_up(self.box, propagator.visit_limit())
        propagator.steps += STEPS_PER_TRIAL
        propagator.charge()
        if is_feasible and self.keeps_levels:
            moved = propagator.moved_columns()
            self.levels.append(((first, end), moved, self.saved.lower[moved], self.saved.upper[moved]))
        source: Box = self.box if is_feasible else self.saved
        target: Box = self.saved if is_feasible else self.box
        for k in range(propagator.moved_count):
            column: cython.int = propagator.moved[k]
            target.lo[column] = source.lo[column]
            target.hi[column] = source.hi[column]
        return is_feasible
