"""Lagrange multipliers at a local optimum, as the duals of an LP over the directions that its active rows allow."""

import math

import numpy as np

from nlsolver.backends.highs import LinearProgram, Outcome
from nlsolver.clock import Clock
from nlsolver.core.types import FloatArray
from nlsolver.expressions.tape import Tape
from nlsolver.model.problem import Problem

ACTIVE_TOL = 1e-5  # relative: a row or a bound this near to its side is active
MAX_SLOPE = 1e9
MAX_STEP = 1e-2  # of a variable's size. It keeps the LP bounded at a point that is not quite stationary.
MAX_LINEAR_STEP = 1e2  # for a variable that is only linear, which must not be what limits the step


def row_multipliers(problem: Problem, point: FloatArray, clock: Clock) -> FloatArray | None:
    """For a problem that minimises, with its integers fixed. The Lagrangian is f - multipliers * rows."""
    variables = problem.variables
    rows = len(problem.constraints)
    tape = Tape(problem.graph, problem.roots(), len(variables))
    roots, columns = tape.jacobian_pattern()
    slopes = finite_slopes(tape, point)
    is_integer = np.array([x.integer for x in variables], dtype=bool)

    program = LinearProgram(len(variables), clock)
    program.set_cost(np.bincount(columns, np.where(roots == rows, slopes, 0.0), len(variables)).astype(float))
    down, up = _room(point, np.array([x.lower for x in variables]), np.array([x.upper for x in variables]))
    steps = np.full(len(variables), MAX_LINEAR_STEP)
    steps[_nonlinear_variables(problem)] = MAX_STEP
    reach = np.where(is_integer, 0.0, steps * (1 + np.abs(point)))
    program.set_bounds(np.maximum(down, -reach), np.minimum(up, reach))
    lower = np.array([row.lower for row in problem.constraints])
    upper = np.array([row.upper for row in problem.constraints])
    used = (roots < rows) & ~is_integer[columns]
    starts = np.searchsorted(roots[used], np.arange(rows)).astype(np.intc)
    sides = _room(tape.evaluate(point)[:rows], lower, upper)
    program.add_rows(*sides, starts, columns[used].astype(np.intc), slopes[used])
    if program.solve() is not Outcome.OPTIMAL:
        return None
    duals = program.solution()[1]
    return duals if len(duals) == rows and np.isfinite(duals).all() else None


def finite_slopes(tape: Tape, point: FloatArray) -> FloatArray:
    return np.clip(np.nan_to_num(tape.jacobian(point)), -MAX_SLOPE, MAX_SLOPE)


def _nonlinear_variables(problem: Problem) -> list[int]:
    graph = problem.graph
    terms = {at for root in problem.roots() for at in graph.flatten(root)[0]}
    return graph.variables_in(at for at in terms if graph[at].op != "variable")


def _room(values: FloatArray, lower: FloatArray, upper: FloatArray) -> tuple[FloatArray, FloatArray]:
    """How far each value may move down and up, to first order: not at all at a side, and freely otherwise."""
    near = ACTIVE_TOL * np.maximum(1.0, np.abs(values))
    return np.where(values - lower <= near, 0.0, -math.inf), np.where(upper - values <= near, 0.0, math.inf)
