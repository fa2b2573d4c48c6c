"""The rows that a block's optimum rests on, and the relaxation that keeps only those.

Most of the others size or rate equipment, which is free within one block. They slow the LP and distract the branching.
"""

from dataclasses import replace
from itertools import compress

import numpy as np

from nlsolver.backends.highs import LinearProgram, Outcome
from nlsolver.clock import Clock
from nlsolver.core.types import FloatArray
from nlsolver.expressions.tape import Tape
from nlsolver.model.problem import Constraint, Problem
from nlsolver.nlp.local_solver import variable_bounds
from nlsolver.nlp.multipliers import finite_slopes, row_multipliers

Support = frozenset[str]  # rows by their names, which presolve keeps

STEP_SHARE = 0.1  # of its range, by which a variable may move
MISS_SHARE = 0.01  # of what the steps can change in an equation
MAX_RANGE = 1e3  # times the variable's size
IDLE_WEIGHT = 1e-9  # of the largest
MIN_IDLE_SHARE = 0.15  # of the nonlinear rows; leaving out fewer does not repay a sub-solve


def fine_support(problem: Problem, point: FloatArray, clock: Clock) -> Support:
    """The rows with a multiplier at a local optimum, with its integers fixed."""
    return _weighty_rows(problem, row_multipliers(problem, point, clock))


def coarse_support(problem: Problem, point: FloatArray, clock: Clock) -> Support:
    """The same for an LP of tangents in which each nonlinear equation may be missed a little, as in a relaxation.

    Where a long chain of equations and a short one limit nearly the same thing, the short one takes the multipliers.
    """
    count = len(problem.variables)
    rows = problem.constraints
    tape = Tape(problem.graph, problem.roots(), count)
    roots, columns = tape.jacobian_pattern()
    slopes = finite_slopes(tape, point)
    lower, upper = variable_bounds(problem)
    is_continuous = np.array([not x.integer for x in problem.variables], dtype=bool)
    steps = is_continuous * STEP_SHARE * np.minimum(upper - lower, MAX_RANGE * (1 + np.abs(point)))

    program = LinearProgram(count, clock)
    program.set_cost(np.bincount(columns, np.where(roots == len(rows), slopes, 0.0), count).astype(float))
    program.set_bounds(np.maximum(lower - point, -steps), np.minimum(upper - point, steps))
    used = (roots < len(rows)) & is_continuous[columns]
    changes = np.bincount(roots[used], np.abs(slopes[used]) * steps[columns[used]], len(rows))
    misses = MISS_SHARE * changes * np.array([_is_nonlinear_equation(problem, row) for row in rows])
    values = np.nan_to_num(tape.evaluate(point)[: len(rows)])
    down = np.minimum(np.array([row.lower for row in rows]) - values, 0.0) - misses
    up = np.maximum(np.array([row.upper for row in rows]) - values, 0.0) + misses
    starts = np.searchsorted(roots[used], np.arange(len(rows))).astype(np.intc)
    program.add_rows(down, up, starts, columns[used].astype(np.intc), slopes[used])
    return _weighty_rows(problem, program.solution()[1] * changes if program.solve() is Outcome.OPTIMAL else None)


def relaxed_to(problem: Problem, support: Support) -> Problem | None:
    """Without the nonlinear rows outside the support, and the linear rows that serve only those. None if few go."""
    graph = problem.graph
    linear = [row for row in problem.constraints if graph.is_linear(row.body)]
    nonlinear = [row for row in problem.constraints if not graph.is_linear(row.body)]
    idle = [row for row in nonlinear if row.name not in support]
    if len(idle) <= MIN_IDLE_SHARE * len(nonlinear):
        return None
    dropped = set(map(id, idle))
    needed = [row.body for row in nonlinear if id(row) not in dropped]
    needed += [row.body for row in linear if row.name in support]
    assert problem.objective is not None
    orphans = set(graph.variables_in(row.body for row in idle)) - set(graph.variables_in([*needed, problem.objective]))
    orphans = {x for x in orphans if not problem.variables[x].integer}
    dropped |= {id(row) for row in linear if not orphans.isdisjoint(graph.variables_in([row.body]))}
    return replace(problem, constraints=[row for row in problem.constraints if id(row) not in dropped])


def _weighty_rows(problem: Problem, weights: FloatArray | None) -> Support:
    """All rows, if their weights are unknown."""
    if weights is None:
        return Support(row.name for row in problem.constraints)
    is_weighty = np.abs(weights) > IDLE_WEIGHT * np.abs(weights).max(initial=0.0)
    return Support(row.name for row in compress(problem.constraints, is_weighty))


def _is_nonlinear_equation(problem: Problem, row: Constraint) -> bool:
    return row.lower == row.upper and not problem.graph.is_linear(row.body)
