"""Marginals with the integers fixed: the multipliers that make the solution a stationary point.

They are the duals of an LP over the directions that the active constraints allow. That gives a vertex of the set of
multipliers, as an LP solver would, and works where fixing leaves more equations than variables.
"""

import math
from contextlib import suppress

import numpy as np

from nlsolver.backends import ipopt
from nlsolver.backends.highs import LinearProgram, Outcome
from nlsolver.backends.ipopt import NonlinearProgram
from nlsolver.clock import Clock, Stop
from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.core.types import FloatArray
from nlsolver.expressions.tape import Tape
from nlsolver.logic.reformulation import Reformulation
from nlsolver.logic.restating import without_logic
from nlsolver.model.problem import Problem
from nlsolver.nlp.newton import Newton
from nlsolver.options import Options
from nlsolver.result import Result

_STATIONARY = 1e-6  # of the gradient's size: what the multipliers may leave unexplained
_SAME_OBJECTIVE = 1e-3  # a local solve that moves further has found another solution, with other marginals
_MAX_SLOPE = 1e12
_ZERO = 1e-12  # a smaller reduced cost is rounding
_POLISH_TOL = 1e-10
_PUSH = 1e-8  # of the start, into its bounds


def find_marginals(result: Result, problem: Problem, seconds: float) -> bool:
    """Sets `result.marginals` and `result.reduced_costs`, or returns False."""
    point = np.array([result.variables[variable.name] for variable in problem.variables], dtype=float)
    restated = without_logic(problem, use_bounds=False)
    if isinstance(restated, Reformulation):  # each condition and step is fixed as it stands, like the integers
        point = np.array(restated.extended(point.tolist()))
    model = _FixedModel(restated, point, Clock(Options(time_limit=seconds)))
    with suppress(Stop):
        found = model.multipliers(point)
        if found is None and (polished := model.polish(point)) is not None:
            found = model.multipliers(polished)
        if found is not None:
            of_rows, of_variables = ((-values if problem.maximize else values) + 0.0 for values in found)
            result.marginals = dict(zip((row.name for row in problem.constraints), of_rows.tolist(), strict=False))
            result.reduced_costs = dict(zip((x.name for x in problem.variables), of_variables.tolist(), strict=False))
            return True
    return False


class _FixedModel:
    """Minimises over the continuous variables. Those that are off, as semicontinuous or in an SOS set, stay off."""

    def __init__(self, problem: Problem, point: FloatArray, clock: Clock) -> None:
        graph = problem.graph
        variables = problem.variables
        rows = problem.constraints
        objective = graph.constant(0) if problem.objective is None else problem.objective
        self._roots = [graph.scale(objective, -1 if problem.maximize else 1), *(row.body for row in rows)]
        self._problem = problem
        self._graph = graph
        self._tape = Tape(graph, self._roots, len(point))
        self._clock = clock
        may_be_off = np.array([variable.semi for variable in variables], dtype=bool)
        may_be_off[[at for sos in problem.sos_sets for at in sos.members]] = True
        fixed = np.array([x.integer for x in variables], dtype=bool) | (may_be_off & (abs(point) <= FEASIBILITY_TOL))
        self._lower = np.where(fixed, point, [variable.lower for variable in variables])
        self._upper = np.where(fixed, point, [variable.upper for variable in variables])
        self._sides = np.array([row.lower for row in rows]), np.array([row.upper for row in rows])

    def multipliers(self, point: FloatArray) -> tuple[FloatArray, FloatArray] | None:
        """Of the rows and of the variables; None if the point is not stationary."""
        roots, columns = self._tape.jacobian_pattern()
        slopes = np.clip(np.nan_to_num(self._tape.jacobian(point)), -_MAX_SLOPE, _MAX_SLOPE)
        gradient = np.bincount(columns, np.where(roots == 0, slopes, 0.0), len(point)).astype(float)
        down, up = _room(point, self._lower, self._upper)
        used = (roots > 0) & (down < up)[columns] & (slopes != 0)
        starts = np.searchsorted(roots[used], np.arange(1, len(self._roots))).astype(np.intc)

        program = LinearProgram(len(point), self._clock)
        program.set_cost(gradient)
        program.set_bounds(np.maximum(down, -1.0), np.minimum(up, 1.0))
        sides = _room(self._tape.evaluate(point)[1:], *self._sides)
        program.add_rows(*sides, starts, columns[used].astype(np.intc), slopes[used])
        if program.solve() is not Outcome.OPTIMAL:
            return None
        direction, duals = program.solution()
        if gradient @ direction < -_STATIONARY * (1 + abs(gradient[down < up]).sum()):
            return None
        reduced = np.bincount(columns, slopes * np.concatenate(([1.0], -duals))[roots], len(point))
        return duals, np.where(((down == 0) | (up == 0)) & (abs(reduced) > _ZERO), reduced, 0.0)

    def polish(self, point: FloatArray) -> FloatArray | None:
        """The stationary point nearby: one that is optimal within the gap can be well off it."""
        found = self._solve_with_ipopt(point) if ipopt.is_installed() else Newton(self._problem).refine(point)
        if found is None:
            return None
        before = self._tape.evaluate(point)[0]
        after = self._tape.evaluate(found)[0]
        return found if math.isclose(after, before, rel_tol=_SAME_OBJECTIVE, abs_tol=_SAME_OBJECTIVE) else None

    def _solve_with_ipopt(self, point: FloatArray) -> FloatArray | None:
        roots, columns = self._tape.jacobian_pattern()
        rows = np.unique(roots[(roots > 0) & (self._lower < self._upper)[columns]])
        tape = Tape(self._graph, [self._roots[at] for at in (0, *rows)], len(point))
        program = NonlinearProgram(tape, len(point), self._sides[0][rows - 1], self._sides[1][rows - 1], self._clock)
        answer = program.solve(self._lower, self._upper, point, tol=_POLISH_TOL, bound_push=_PUSH, bound_frac=_PUSH)
        return answer.point if answer.converged else None


def _room(values: FloatArray, lower: FloatArray, upper: FloatArray) -> tuple[FloatArray, FloatArray]:
    """How far each value may move down and up, to first order: not at all at a side, and freely otherwise."""
    near = 2 * FEASIBILITY_TOL * np.maximum(1.0, abs(values))
    return np.where(values - lower <= near, 0.0, -math.inf), np.where(upper - values <= near, 0.0, math.inf)
