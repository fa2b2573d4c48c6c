"""Checks a point of a reformulation against the model as written.

A row forgives a miss of 1e-6, but a jump does not: ceil(3.0000001) is 4. So a point that the search leaves beside a
jump is first moved, by as little as can be, to the side that its integers say.
"""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from nlsolver.backends.highs import LinearProgram, Outcome
from nlsolver.clock import Clock
from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.core.types import BoolArray, FloatArray
from nlsolver.expressions.tape import Tape
from nlsolver.logic.reformulation import Reformulation
from nlsolver.model.check import FeasibilityChecker, Verdict
from nlsolver.model.functions import JUMP_DOUBT
from nlsolver.options import Options

CLEARANCE = 1e-11  # of a guard's largest term: this far from a jump, no order of evaluation lands on its other side
SHORT_DIGITS = 8  # a value that is this near to a decimal of so many digits is taken to mean it
SHORT_DOUBT = 1e-9
STEP_UNIT = 1e-7  # the LP works in this unit, so that its own tolerance does not matter
MAX_STEP = 1e-3
ROW_SLACK = 0.4 * FEASIBILITY_TOL  # what a step may cost a row
MAX_SLOPE = 1e9


class Settler:
    def __init__(self, problem: Reformulation) -> None:
        self._problem = problem
        self._count = len(problem.written.variables)
        self._checker = FeasibilityChecker(problem.written)
        self._order = problem.graph.reachable(at for guard in problem.guards for at in guard)

    def settled(self, point: Sequence[float]) -> tuple[list[float], Verdict] | None:
        """The point or one very near it, with its verdict as written. None if there is none that passes."""
        for candidate in self._candidates(list(point)):
            if all(excess <= JUMP_DOUBT * size for _, excess, size in self._active_guards(candidate)):
                verdict = self._checker.examine(candidate[: self._count])
                if verdict.feasible:
                    return candidate, verdict
        return None

    def _active_guards(self, point: list[float]) -> list[tuple[int, float, float]]:
        """The excess of each guard whose literal is 1, its value, and the size of its largest term."""
        graph = self._problem.graph
        values = graph.evaluate(self._order, point)
        active = [excess for literal, excess in self._problem.guards if values[literal] > 0.5]
        return [(at, values[at], graph.largest_term(at, values)) for at in active]

    def _candidates(self, point: list[float]) -> Iterator[list[float]]:
        """The best first: plain numbers on the jump, such as 36, and else a point that is just clear of it."""
        guards = self._active_guards(point)
        near = [at for at, excess, size in guards if excess > -0.5 * CLEARANCE * size or not excess]
        movable = [at for at in self._problem.graph.variables_in(near) if not self._problem.variables[at].integer]
        if movable and not any(math.isnan(excess) for _, excess, _ in guards):
            short = {at: float(f"{round(point[at], SHORT_DIGITS):.{SHORT_DIGITS}g}") + 0.0 for at in movable}
            if all(abs(short[at] - point[at]) <= SHORT_DOUBT * max(1.0, abs(point[at])) for at in movable):
                yield [short.get(at, value) for at, value in enumerate(point)]
            for clearance in (CLEARANCE, 0.0):
                limits = [(at, -clearance * max(size, 1.0)) for at, _, size in guards]
                if (moved := self._stepped(np.array(point), limits)) is not None:
                    yield moved.tolist()
        yield point

    def _stepped(self, point: FloatArray, limits: list[tuple[int, float]]) -> FloatArray | None:
        """The shortest Newton step that brings each guard within its limit, and keeps the rows and the bounds."""
        problem = self._problem
        count = len(point)
        rows = problem.constraints
        tape = Tape(problem.graph, [*(row.body for row in rows), *(at for at, _ in limits)], count)
        values = tape.evaluate(point)
        lower = np.array([row.lower - ROW_SLACK for row in rows] + [-math.inf] * len(limits)) - values
        upper = np.array([row.upper + ROW_SLACK for row in rows] + [limit for _, limit in limits]) - values
        lower[: len(rows)] = np.minimum(lower[: len(rows)], 0.0)
        upper[: len(rows)] = np.maximum(upper[: len(rows)], 0.0)
        if not np.isfinite(values).all():
            return None
        owners, columns = tape.jacobian_pattern()
        slopes = np.clip(np.nan_to_num(tape.jacobian(point)), -MAX_SLOPE, MAX_SLOPE)

        # Each variable has two columns, for its rise and its fall.
        program = LinearProgram(2 * count, Clock(Options()))
        program.set_cost(np.ones(2 * count))
        room = [[variable.upper - x, x - variable.lower] for variable, x in zip(problem.variables, point, strict=True)]
        reach = np.clip(room, 0.0, MAX_STEP) * self._is_free(point)[:, np.newaxis]
        program.set_bounds(np.zeros(2 * count), reach.ravel() / STEP_UNIT)
        starts = 2 * np.searchsorted(owners, np.arange(len(values))).astype(np.intc)
        both_columns = np.column_stack([2 * columns, 2 * columns + 1]).ravel().astype(np.intc)
        both_slopes = np.column_stack([slopes, -slopes]).ravel()
        program.add_rows(lower / STEP_UNIT, upper / STEP_UNIT, starts, both_columns, both_slopes)
        if program.solve() is not Outcome.OPTIMAL:
            return None
        step = program.solution()[0]
        return np.asarray(point + STEP_UNIT * (step[0::2] - step[1::2]))

    def _is_free(self, point: FloatArray) -> BoolArray:
        """Integers stay, and so does what is off as a semicontinuous variable or as a member of an SOS set."""
        variables = self._problem.variables
        may_be_off = np.array([variable.semi for variable in variables])
        may_be_off[[at for sos in self._problem.sos_sets for at in sos.members]] = True
        is_integer = np.array([variable.integer for variable in variables])
        return np.asarray(~is_integer & ~(may_be_off & (np.abs(point) <= FEASIBILITY_TOL)))
