"""The model's first-order picture at a point: an LP in which nonlinear rows are elastic tangents."""

import math
from itertools import pairwise

import numpy as np

from nlsolver.backends.highs import LinearProgram, Outcome
from nlsolver.clock import Clock
from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.expressions.tape import Tape
from nlsolver.model.problem import Constraint, Problem

MAX_SCALE = 10  # a variable's scale is its range, but at most this many times 1 + |x|
PENALTY_FACTOR = 3  # a row's whole range of values costs this many times the objective's
MIN_ROW_RANGE = 1e-3
MIP_PENALTY_FACTOR = 30  # on top of that, so that a MIP does not find the penalties worth paying
MIN_COST_SCALE = 1e-6  # of the largest penalty
MAX_DERIVATIVE = 1e9
MAX_SIDE = 1e18  # HiGHS takes little more for infinity
MIN_WARM_ITERATIONS = 100
WARM_ITERATIONS_PER_ROW = 2
LP_WORK = 2e-4
FAILURE_WORK = 0.1  # a solve that fails may have run for long without counting an iteration
LP_WORK_PER_ENTRY = 5e-8


def variable_scales(x: FloatArray, lower: FloatArray, upper: FloatArray) -> FloatArray:
    """How far each variable can sensibly move from x."""
    return np.minimum(upper - lower, MAX_SCALE * (1 + np.abs(x)))


class Tangents:
    """Values and derivatives of the linear rows, then the nonlinear rows, then the objective."""

    def __init__(self, problem: Problem) -> None:
        assert problem.objective is not None
        graph = problem.graph
        linear: list[Constraint] = []
        nonlinear: list[Constraint] = []
        for row in problem.constraints:
            (linear if graph.is_linear(row.body) else nonlinear).append(row)
        rows = linear + nonlinear
        self.variables = len(problem.variables)
        self.linear_count = len(linear)
        self.nonlinear_count = len(nonlinear)
        self.nonlinear_rows = slice(len(linear), len(rows))
        self.row_lower = np.array([row.lower for row in rows])
        self.row_upper = np.array([row.upper for row in rows])
        self.tape = Tape(graph, [*(row.body for row in rows), problem.objective], self.variables)
        terms = {at for root in problem.roots() for at in graph.flatten(root)[0] if graph[at].op != "variable"}
        self.is_nonlinear = np.zeros(self.variables, dtype=bool)
        self.is_nonlinear[graph.variables_in(terms)] = True
        self.entry_rows, self.entry_columns = self.tape.jacobian_pattern()
        first, end = np.searchsorted(self.entry_rows, [len(linear), len(rows)])
        self.linear_entries = slice(0, first)
        self.nonlinear_entries = slice(first, end)
        self._objective_entries = slice(end, None)
        self.in_nonlinear_rows = np.flatnonzero(np.bincount(self.entry_columns[self.nonlinear_entries]))

    def violations(self, values: FloatArray) -> FloatArray:
        """By how much the tape's values miss each row."""
        return np.maximum(np.maximum(self.row_lower - values[:-1], values[:-1] - self.row_upper), 0.0)

    def objective_if_feasible(self, x: FloatArray) -> float:
        """inf where a row is violated."""
        values = self.tape.evaluate(x)
        is_feasible = self.violations(values).max(initial=0.0) < FEASIBILITY_TOL
        return values[-1] if is_feasible and math.isfinite(values[-1]) else math.inf

    def jacobian(self, x: FloatArray) -> FloatArray:
        """The entries, made finite."""
        entries = self.tape.jacobian(x)
        if np.abs(entries).sum() < MAX_DERIVATIVE:
            return entries
        return np.clip(np.nan_to_num(entries), -MAX_DERIVATIVE, MAX_DERIVATIVE)

    def gradient(self, jacobian: FloatArray) -> FloatArray:
        """The objective's, dense."""
        entries = self._objective_entries
        return np.bincount(self.entry_columns[entries], jacobian[entries], self.variables).astype(float)

    def shifts(self, jacobian: FloatArray, x: FloatArray, values: FloatArray) -> FloatArray:
        """J x - f(x): what the tangents through x add to the rows' sides."""
        return np.bincount(self.entry_rows, jacobian * x[self.entry_columns], len(values)) - values

    def penalties(self, x: FloatArray, scales: FloatArray) -> FloatArray:
        """A price for violating each nonlinear row, by its range of values against the objective's."""
        changes = np.abs(self.jacobian(x)) * scales[self.entry_columns]
        ranges = np.bincount(self.entry_rows, changes, len(self.row_lower) + 1)
        return PENALTY_FACTOR * (ranges[-1] or 1.0) / np.maximum(ranges[self.nonlinear_rows], MIN_ROW_RANGE)

    def model_at(self, x: FloatArray, lower: FloatArray, upper: FloatArray) -> tuple[FloatArray, Rows]:
        """The cost and the rows of the LP at x, for a MIP. Its columns are those of `TangentLp`."""
        jacobian = self.jacobian(x)
        values = self.tape.evaluate(x)
        shifts = self.shifts(jacobian, x, values)
        starts = np.searchsorted(self.entry_rows, np.arange(len(values))).tolist()
        columns = self.entry_columns.tolist()
        weights = jacobian.tolist()
        rows = Rows()
        for row, (first, end) in enumerate(pairwise(starts)):
            terms = dict(zip(columns[first:end], weights[first:end], strict=True))
            if row >= self.linear_count:
                shortfall = self.variables + 2 * (row - self.linear_count)
                terms |= {shortfall: 1.0, shortfall + 1: -1.0}
            rows.add(terms, self.row_lower[row] + shifts[row], self.row_upper[row] + shifts[row])
        penalties = MIP_PENALTY_FACTOR * self.penalties(x, variable_scales(x, lower, upper))
        return np.concatenate([self.gradient(jacobian), np.repeat(penalties, 2)]), rows


class TangentLp:
    """A live LP whose columns are the variables, then a shortfall and an excess for each nonlinear row."""

    def __init__(self, tangents: Tangents, clock: Clock) -> None:
        self._tangents = tangents
        self._clock = clock
        elastic_count = 2 * tangents.nonlinear_count
        entries = tangents.nonlinear_entries
        elastic_rows = np.repeat(np.arange(tangents.nonlinear_count), 2)
        rows = np.concatenate([tangents.entry_rows[entries] - tangents.linear_count, elastic_rows])
        columns = np.concatenate([tangents.entry_columns[entries], tangents.variables + np.arange(elastic_count)])
        self._order = np.argsort(rows, kind="stable")
        self._starts = np.searchsorted(rows[self._order], np.arange(tangents.nonlinear_count))
        self._columns = columns[self._order]
        self._elastic_weights = np.tile([1.0, -1.0], tangents.nonlinear_count)
        self._elastic_lower = np.zeros(elastic_count)
        self._lp = LinearProgram(tangents.variables + elastic_count, clock)
        self._loaded = np.zeros(0, dtype=np.intc)
        self._max_warm_iterations = MIN_WARM_ITERATIONS + WARM_ITERATIONS_PER_ROW * len(tangents.row_lower)
        self._add_linear_rows()

    def set_cost(self, gradient: FloatArray, penalties: FloatArray) -> None:
        scale = max(np.abs(gradient).max(initial=0.0), MIN_COST_SCALE * penalties.max(initial=0.0)) or 1.0
        self._lp.set_cost(np.concatenate([gradient, np.repeat(penalties, 2)]) / scale)

    def set_bounds(self, lower: FloatArray, upper: FloatArray) -> None:
        elastic_upper = self._elastic_lower + math.inf
        self._lp.set_bounds(np.concatenate([lower, self._elastic_lower]), np.concatenate([upper, elastic_upper]))

    def solve(self, jacobian: FloatArray, through: FloatArray, values: FloatArray) -> FloatArray | None:
        """The LP's solution with tangents of these slopes through a point, where the tape has these values."""
        tangents = self._tangents
        rows = tangents.nonlinear_rows
        self._clock.work += LP_WORK + LP_WORK_PER_ENTRY * tangents.tape.size
        shifts = tangents.shifts(jacobian, through, values)[rows]
        if not np.abs(shifts).sum() < MAX_SIDE:
            return None
        basis = self._lp.basis() if len(self._loaded) else None
        self._lp.delete_rows(self._loaded)
        weights = np.concatenate([jacobian[tangents.nonlinear_entries], self._elastic_weights])[self._order]
        lower = tangents.row_lower[rows] + shifts
        upper = tangents.row_upper[rows] + shifts
        self._lp.add_rows(lower, upper, self._starts, self._columns, weights)
        self._loaded = np.arange(rows.start, rows.stop, dtype=np.intc)
        if basis is not None:
            self._lp.set_basis(basis)
        outcome = self._lp.solve() if basis is None else self._lp.solve(iterations=self._max_warm_iterations)
        if outcome is Outcome.CUT_OFF:  # from a nearly optimal basis HiGHS does not perturb the costs, and can stall
            self._lp.forget_basis()
            outcome = self._lp.solve()
        if outcome is Outcome.FAILED:
            self._lp.forget_basis()
            self._clock.work += FAILURE_WORK
        return self._lp.solution()[0] if outcome is Outcome.OPTIMAL else None

    def _add_linear_rows(self) -> None:
        tangents = self._tangents
        count = tangents.linear_count
        origin = np.zeros(tangents.variables)
        constants = tangents.tape.evaluate(origin)[:count]
        self._lp.add_rows(
            tangents.row_lower[:count] - constants,
            tangents.row_upper[:count] - constants,
            np.searchsorted(tangents.entry_rows, np.arange(count)),
            tangents.entry_columns[tangents.linear_entries],
            tangents.tape.jacobian(origin)[tangents.linear_entries],
        )
