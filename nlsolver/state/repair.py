"""Moves a nearly feasible point onto the rows, by Newton steps of least relative change."""

import math

import numpy as np

from nlsolver.backends.highs import LinearProgram, Outcome
from nlsolver.clock import Clock
from nlsolver.core.numerics import FOUR_ROUNDINGS
from nlsolver.core.types import BoolArray, FloatArray
from nlsolver.expressions.tape import Tape
from nlsolver.model.problem import Problem

MIN_REACH = 1e-6  # a variable nearer to zero moves as easily as one of this size
MAX_ROOM = 1e6  # times the largest miss; a row or bound with more room is left out of the step
MAX_SLOPE = 1e12
WORK_PER_ENTRY = 3e-7


class Repair:
    """Each step is an LP in the moves up and down, scaled by the largest miss as in iterative refinement."""

    def __init__(self, problem: Problem, clock: Clock) -> None:
        self._clock = clock
        self._tape = Tape(problem.graph, [row.body for row in problem.constraints], len(problem.variables))
        self._rows, self._columns = self._tape.jacobian_pattern()
        self._row_lower = np.array([row.lower for row in problem.constraints])
        self._row_upper = np.array([row.upper for row in problem.constraints])
        self._lower = np.array([variable.lower for variable in problem.variables])
        self._upper = np.array([variable.upper for variable in problem.variables])
        self._integer = np.array([variable.integer for variable in problem.variables], dtype=bool)

    def step(self, x: FloatArray) -> FloatArray | None:
        """A point that is nearer to the rows, with the same integers. None if there is no miss, or no step."""
        self._clock.work += WORK_PER_ENTRY * self._tape.size
        count = len(self._row_lower)
        values = self._tape.evaluate(x)
        slopes = np.nan_to_num(self._tape.jacobian(x), posinf=MAX_SLOPE, neginf=-MAX_SLOPE)
        reach = np.where(self._integer | (self._lower == self._upper), 0.0, np.abs(x) + MIN_REACH)
        entries = slopes * reach[self._columns]
        norms = np.bincount(self._rows, np.abs(entries), count)
        is_movable = (norms > 0) & np.isfinite(values)
        norms = np.where(is_movable, norms, 1.0)
        below = np.where(is_movable, (self._row_lower - values) / norms - FOUR_ROUNDINGS, -math.inf)
        above = np.where(is_movable, (self._row_upper - values) / norms + FOUR_ROUNDINGS, math.inf)
        miss = max(below.max(initial=0.0), -above.min(initial=0.0))
        if not 0 < miss < math.inf:
            return None
        unit = miss * np.where(reach > 0, reach, 1.0)
        room = np.concatenate([(self._upper - x) / unit, (x - self._lower) / unit])
        room = np.where(np.tile(reach > 0, 2), np.minimum(room, MAX_ROOM), 0.0)
        is_near = (below > -MAX_ROOM * miss) | (above < MAX_ROOM * miss)
        moves = self._least_moves(entries / norms[self._rows], is_near, below / miss, above / miss, room)
        return None if moves is None else np.clip(x + unit * moves, self._lower, self._upper)

    def _least_moves(
        self, entries: FloatArray, is_near: BoolArray, below: FloatArray, above: FloatArray, room: FloatArray
    ) -> FloatArray | None:
        """Minimises the sum of |move| subject to below <= entries . move <= above, in the rows that are near."""
        size = len(self._lower)
        used = is_near[self._rows] & (entries != 0)
        starts = 2 * np.searchsorted(self._rows[used], np.flatnonzero(is_near))
        columns = np.column_stack([self._columns[used], self._columns[used] + size]).ravel()
        weights = np.column_stack([entries[used], -entries[used]]).ravel()
        program = LinearProgram(2 * size, self._clock)
        program.set_cost(np.ones(2 * size))
        program.set_bounds(np.zeros(2 * size), room)
        program.add_rows(below[is_near], above[is_near], starts.astype(np.intc), columns.astype(np.intc), weights)
        if program.solve() is not Outcome.OPTIMAL:
            return None
        moves = program.solution()[0]
        return moves[:size] - moves[size:] if len(moves) == 2 * size and np.isfinite(moves).all() else None
