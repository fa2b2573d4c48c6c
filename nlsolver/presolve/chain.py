"""The list of presolve reductions, and the loop that runs them until none finds anything."""

import math
from collections.abc import Callable, Sequence

from nlsolver.clock import Clock
from nlsolver.core.numerics import FEASIBILITY_TOL, INFINITE_BOUND
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.plugins import Plugin
from nlsolver.presolve.disjunctions import add_switches
from nlsolver.presolve.negative_bases import split_negative_bases
from nlsolver.presolve.reduction import Keeps, Reduction
from nlsolver.presolve.reductions.aggregation import aggregate_pairs
from nlsolver.presolve.reductions.binding_rows import bind_rows
from nlsolver.presolve.reductions.coefficients import tighten_coefficients
from nlsolver.presolve.reductions.common_factors import cancel_common_factors
from nlsolver.presolve.reductions.defined_variables import substitute_defined_variables
from nlsolver.presolve.reductions.dual_fixing import dual_fix
from nlsolver.presolve.reductions.fixed_variables import remove_fixed_variables
from nlsolver.presolve.reductions.linear_rows import remove_linear_rows
from nlsolver.presolve.reductions.monotone_variables import bind_monotone_variables
from nlsolver.presolve.reductions.parallel_rows import merge_parallel_rows
from nlsolver.presolve.reductions.periodic_variables import restrict_to_one_period
from nlsolver.presolve.reductions.slack_variables import remove_slack_variables
from nlsolver.presolve.scaling import rescale
from nlsolver.presolve.workspace import Infeasible, Workspace
from nlsolver.result import PluginKind

# What a local solve needs: no fixed variables, and no rows that repeat others.
CLEANING: list[Plugin[Reduction]] = [
    Plugin("fixed_variables", Reduction(remove_fixed_variables, Keeps.EVERY_POINT)),
    Plugin("linear_rows", Reduction(remove_linear_rows, Keeps.EVERY_POINT)),
    Plugin("parallel_rows", Reduction(merge_parallel_rows, Keeps.EVERY_POINT)),
    Plugin("aggregation", Reduction(aggregate_pairs, Keeps.EVERY_POINT)),
]
REDUCTIONS: list[Plugin[Reduction]] = [
    *CLEANING,
    Plugin("common_factors", Reduction(cancel_common_factors, Keeps.EVERY_POINT)),
    Plugin("dual_fixing", Reduction(dual_fix, Keeps.AN_IMAGE)),
    Plugin("slack_variables", Reduction(remove_slack_variables, Keeps.AN_IMAGE)),
    Plugin("binding_rows", Reduction(bind_rows, Keeps.AN_OPTIMUM)),
    Plugin("monotone_variables", Reduction(bind_monotone_variables, Keeps.AN_OPTIMUM)),
    Plugin("defined_variables", Reduction(substitute_defined_variables, Keeps.EVERY_POINT)),
    Plugin("periodic_variables", Reduction(restrict_to_one_period, Keeps.AN_OPTIMUM)),
    Plugin("coefficients", Reduction(tighten_coefficients, Keeps.EVERY_POINT)),
]

# Those that tighter bounds can set off, when the rows have not changed.
ON_NEW_BOUNDS = ("fixed_variables", "linear_rows", "common_factors", "coefficients")

MAX_ROUNDS = 25
# Each round looks at the whole model. After the first few, a large one goes on only for changes in proportion.
FULL_ROUNDS = 3
SMALL_MODEL = 5000  # rows and variables
MIN_CHANGES_PER_ITEM = 5e-4
WORK_PER_ITEM = 1e-6  # for each row and variable that a reduction looks at
WORK_PER_CALL = 1e-5


def open_workspace(problem: Problem, with_scaling: bool = False, clock: Clock | None = None) -> Workspace:
    """The model in the form that the reductions expect. Raises Infeasible."""
    clock = clock or Clock(Options())
    workspace = Workspace(problem)
    workspace.keep_domains(problem.graph.reachable(problem.roots()))
    for variable in workspace.variables.values():
        if variable.lower <= -INFINITE_BOUND:
            variable.lower = -math.inf
        if variable.upper >= INFINITE_BOUND:
            variable.upper = math.inf
    if with_scaling:
        rescale(workspace, problem, clock)
    add_switches(workspace)
    _check_ranges(workspace)
    split_negative_bases(workspace)
    return workspace


def _check_ranges(workspace: Workspace) -> None:
    """Rounds the bounds of integers, and raises Infeasible for an empty range of a variable or a row."""
    for at, variable in workspace.variables.items():
        lower, upper = variable.lower, variable.upper
        if lower < upper and (not variable.integer or lower % 1 == 0 == upper % 1):
            continue
        variable.lower, variable.upper = -math.inf, math.inf
        workspace.tighten(at, lower, upper)
    for row in workspace.rows:
        if row.lower > row.upper + 2 * FEASIBILITY_TOL or row.lower == math.inf or row.upper == -math.inf:
            raise Infeasible(f"the sides of {row.name} contradict each other")


def reduce(
    workspace: Workspace,
    reductions: Sequence[Plugin[Reduction]],
    clock: Clock,
    after: Callable[[Plugin[Reduction]], None] | None = None,
    with_statistics: bool = False,
    has_only_new_bounds: bool = False,
) -> None:
    """Raises Infeasible. `after` hears of each reduction that changed something."""
    idle_calls = 0
    is_selective = has_only_new_bounds and len(workspace.rows) + len(workspace.variables) > SMALL_MODEL
    negligible = max(0.0, MIN_CHANGES_PER_ITEM * (len(workspace.rows) + len(workspace.variables) - SMALL_MODEL))
    for call, reduction in enumerate(list(reductions) * MAX_ROUNDS):
        clock.check()
        if is_selective and idle_calls == call and reduction.name not in ON_NEW_BOUNDS:
            changes = 0
        elif with_statistics:
            with clock.measure(PluginKind.REDUCTION, reduction.name) as tally:
                changes = _apply(reduction.action, workspace, clock)
                tally.found += changes
        else:
            changes = _apply(reduction.action, workspace, clock)
        if after and changes:
            after(reduction)
        is_early = call < FULL_ROUNDS * len(reductions)
        idle_calls = 0 if changes > (0 if is_early else negligible) else idle_calls + 1
        if idle_calls == len(reductions):
            break


def _apply(reduction: Reduction, workspace: Workspace, clock: Clock) -> int:
    clock.work += WORK_PER_CALL + WORK_PER_ITEM * (len(workspace.rows) + len(workspace.variables))
    return reduction.apply(workspace)
