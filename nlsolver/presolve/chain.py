"""Runs the reductions until none finds anything."""

import math
from collections.abc import Callable, Sequence

from nlsolver.clock import Clock
from nlsolver.model.problem import Problem
from nlsolver.presolve.disjunctions import add_switches
from nlsolver.presolve.reductions.aggregation import aggregate_pairs
from nlsolver.presolve.reductions.binding_rows import bind_rows
from nlsolver.presolve.reductions.coefficients import tighten_coefficients
from nlsolver.presolve.reductions.defined_variables import substitute_defined_variables
from nlsolver.presolve.reductions.dual_fixing import dual_fix
from nlsolver.presolve.reductions.fixed_variables import remove_fixed_variables
from nlsolver.presolve.reductions.linear_rows import remove_linear_rows
from nlsolver.presolve.reductions.parallel_rows import merge_parallel_rows
from nlsolver.presolve.workspace import Infeasible, Workspace

Reduction = Callable[[Workspace], int]  # returns how many changes it made

# What a local solve needs: no fixed variables, and no rows that repeat others.
CLEANING: list[Reduction] = [remove_fixed_variables, remove_linear_rows, merge_parallel_rows, aggregate_pairs]
REDUCTIONS: list[Reduction] = [
    *CLEANING,
    dual_fix,
    bind_rows,
    substitute_defined_variables,
    tighten_coefficients,
]

MAX_ROUNDS = 25
INFINITE_BOUND = 1e20


def open_workspace(problem: Problem) -> Workspace:
    work = Workspace(problem)
    for variable in work.variables.values():
        variable.lower = -math.inf if variable.lower <= -INFINITE_BOUND else variable.lower
        variable.upper = math.inf if variable.upper >= INFINITE_BOUND else variable.upper
    add_switches(work)
    work.keep_domains(problem.graph.reachable(problem.roots()))
    for at, variable in work.variables.items():
        lower, upper, variable.lower, variable.upper = variable.lower, variable.upper, -math.inf, math.inf
        work.tighten(at, lower, upper)
    for row in work.rows:
        if row.lower > row.upper + 2e-6 or row.lower == math.inf or row.upper == -math.inf:
            raise Infeasible(f"the sides of {row.name} contradict each other")
    return work


def reduce(
    work: Workspace, reductions: Sequence[Reduction], clock: Clock, after: Callable[[str], None] | None = None
) -> None:
    """Raises Infeasible. `after` hears the name of each reduction that changed something."""
    idle = 0
    for reduction in list(reductions) * MAX_ROUNDS:
        clock.check()
        clock.work += 1e-6 * (len(work.rows) + len(work.variables) + 10)
        idle = 0 if reduction(work) else idle + 1
        if idle == len(reductions):
            break
        if after and not idle:
            after(reduction.__name__)
