"""Newton's method on the optimality conditions of the active constraints (Nocedal and Wright, 2006, section 18.1).

An interior-point method or a cutting-plane method ends with the objective right to 1e-8, which leaves the point of a
smooth minimum right only to 1e-4. From there, a few Newton steps give the remaining digits.
"""

import numpy as np

from nlsolver.backends.ipopt import Pattern
from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.core.types import BoolArray, FloatArray, IndexArray
from nlsolver.expressions.tape import Tape
from nlsolver.model.problem import Problem
from nlsolver.nlp.local_solver import variable_bounds

MAX_DIMENSION = 500  # free variables plus active rows: a dense solve of this size takes a few milliseconds
MAX_STEPS = 5
REGULARISATION = 1e-11  # keeps the system solvable where rows are dependent or the objective is flat
NEGLIGIBLE_STEP = 1e-11  # relative
MAX_MISS = 1e-10  # of a row, relative to its value, at a point that counts as converged
KKT_TOL = 1e-9  # relative to the sizes of the terms


class Newton:
    """On the problem as it was read. Integers, and the zeros of SOS sets and semicontinuous variables, stay."""

    def __init__(self, problem: Problem) -> None:
        objective = problem.graph.constant(0) if problem.objective is None else problem.objective
        rows = problem.constraints
        self._problem = problem
        self._sign = -1.0 if problem.maximize else 1.0
        self._tape = Tape(problem.graph, [objective, *(row.body for row in rows)], len(problem.variables))
        self._row_lower = np.array([row.lower for row in rows], dtype=float)
        self._row_upper = np.array([row.upper for row in rows], dtype=float)
        self._jacobian_pattern = self._tape.jacobian_pattern()
        self._hessian_pattern = self._tape.hessian_pattern()
        self._multipliers = np.zeros(len(rows))  # of the last step

    def refine(self, start: FloatArray) -> FloatArray | None:
        """The stationary point next to the start, or None. It may be a saddle: the caller compares the objectives."""
        if self._hessian_pattern is None or not len(self._hessian_pattern[0]):
            return None
        lower, upper = self._bounds(start)
        x = np.clip(start, lower, upper)
        multipliers = None
        for _ in range(MAX_STEPS):
            values = self._tape.evaluate(x)[1:]
            is_free = ~(_is_near(x, lower) | _is_near(x, upper))
            x = np.where(is_free, x, np.where(_is_near(x, lower), lower, upper))
            found = self._step(x, is_free, self._targets(values), multipliers)
            if found is None:
                return None
            step, multipliers = found
            self._multipliers = multipliers
            x = np.clip(x + step, lower, upper)
            if (np.abs(step) <= NEGLIGIBLE_STEP * (1 + np.abs(x))).all():
                break
        values = self._tape.evaluate(x)[1:]
        misses = np.maximum(self._row_lower - values, values - self._row_upper)
        return x if (misses <= MAX_MISS * (1 + np.abs(values))).all() else None

    def is_kkt_point(self, x: FloatArray) -> bool:
        """For the point that `refine` has returned: whether no active row or bound should be released."""
        roots, columns = self._jacobian_pattern
        terms = np.append(self._sign, self._multipliers)[roots] * self._tape.jacobian(x)
        slopes = np.bincount(columns, terms, len(x))
        tolerance = KKT_TOL * (1 + np.bincount(columns, np.abs(terms), len(x)))
        lower, upper = self._bounds(x)
        values = self._tape.evaluate(x)[1:]
        return bool(
            ((slopes <= tolerance) | _is_near(x, lower)).all()
            and ((slopes >= -tolerance) | _is_near(x, upper)).all()
            and ((self._multipliers <= KKT_TOL) | _is_near(values, self._row_upper)).all()
            and ((self._multipliers >= -KKT_TOL) | _is_near(values, self._row_lower)).all()
        )

    def _bounds(self, x: FloatArray) -> tuple[FloatArray, FloatArray]:
        variables = self._problem.variables
        may_be_off = np.array([variable.semi for variable in variables])
        may_be_off[[member for sos in self._problem.sos_sets for member in sos.members]] = True
        stays = np.array([variable.integer for variable in variables]) | (may_be_off & (np.abs(x) <= FEASIBILITY_TOL))
        lower, upper = variable_bounds(self._problem)
        return np.where(stays, x, lower), np.where(stays, x, upper)

    def _targets(self, values: FloatArray) -> FloatArray:
        """The side at which each row is active or which it violates, and NaN for a slack row."""
        at_lower = (values < self._row_lower) | _is_near(values, self._row_lower)
        at_upper = (values > self._row_upper) | _is_near(values, self._row_upper)
        return np.select([at_lower, at_upper], [self._row_lower, self._row_upper], np.nan)

    def _step(
        self, x: FloatArray, is_free: BoolArray, targets: FloatArray, multipliers: FloatArray | None
    ) -> tuple[FloatArray, FloatArray] | None:
        """Solves [H J'; J 0] [step; multipliers] = [-gradient; targets - values], for all variables and all rows."""
        roots, columns = self._jacobian_pattern
        is_movable = np.bincount(roots, is_free[columns], len(targets) + 1)[1:] > 0
        free = np.flatnonzero(is_free)
        active = np.flatnonzero(~np.isnan(targets) & is_movable)
        if not len(free) or len(free) + len(active) > MAX_DIMENSION:
            return None
        slopes = _submatrix(self._jacobian_pattern, self._tape.jacobian(x), np.append(0, active + 1), free)
        jacobian = slopes[1:]
        rhs = np.concatenate([-self._sign * slopes[0], (targets - self._tape.evaluate(x)[1:])[active]])

        def solve(hessian: FloatArray, estimate: FloatArray) -> tuple[FloatArray, FloatArray]:
            """Regularises the change from the estimated multipliers: about zero, every row would keep a small miss."""
            matrix = np.block([[hessian, jacobian.T], [jacobian, np.zeros((len(active), len(active)))]])
            matrix += np.diag(np.repeat([REGULARISATION, -REGULARISATION], [len(free), len(active)]))
            solution = np.linalg.solve(matrix, rhs - REGULARISATION * np.append(np.zeros(len(free)), estimate[active]))
            step = np.zeros(len(x))
            step[free] = solution[: len(free)]
            prices = np.zeros(len(targets))
            prices[active] = solution[len(free) :]
            return step, prices

        assert self._hessian_pattern is not None
        try:
            if multipliers is None:  # the least-squares estimate
                multipliers = solve(np.eye(len(free)), np.zeros(len(targets)))[1]
            entries = self._tape.hessian(x, np.append(self._sign, multipliers))
            triangle = _submatrix(self._hessian_pattern, entries, free, free)
            step, multipliers = solve(triangle + np.tril(triangle, -1).T, multipliers)
        except np.linalg.LinAlgError:
            return None
        return (step, multipliers) if np.isfinite(step).all() else None


def _is_near(values: FloatArray, sides: FloatArray) -> BoolArray:
    return np.abs(values - sides) <= FEASIBILITY_TOL * (1 + np.abs(values))


def _submatrix(pattern: Pattern, entries: FloatArray, rows: IndexArray, columns: IndexArray) -> FloatArray:
    """The dense part of a sparse matrix in these rows and columns, both sorted."""
    is_kept = np.isin(pattern[0], rows) & np.isin(pattern[1], columns)
    matrix = np.zeros((len(rows), len(columns)))
    matrix[np.searchsorted(rows, pattern[0][is_kept]), np.searchsorted(columns, pattern[1][is_kept])] = entries[is_kept]
    return matrix
