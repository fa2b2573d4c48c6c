"""From the model as read to the formulation that a method searches: presolve, in turns with FBBT."""

import math

import numpy as np

from nlsolver import wording
from nlsolver.core.box import Box
from nlsolver.core.collector import collector_paused
from nlsolver.core.numerics import SAME_NUMBER_TOL
from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.first_point import find_first_point
from nlsolver.plugins import Plugin, switched_on
from nlsolver.presolve.chain import REDUCTIONS, open_workspace, reduce
from nlsolver.presolve.linear_bounds import linear_bounds
from nlsolver.presolve.reduced import Reduced
from nlsolver.presolve.reduction import Reduction
from nlsolver.presolve.symmetry import order_symmetric_variables
from nlsolver.presolve.workspace import MAX_POINT_SIZE, POINT_WIDTH, Infeasible, Workspace
from nlsolver.state.run import Run
from nlsolver.tightening.hidden_products import hidden_products
from nlsolver.tightening.modes import mode_hulls
from nlsolver.tightening.probing import implied_bounds, probe
from nlsolver.tightening.switches import find_switches

MAX_TURNS = 4
# A turn builds the whole formulation anew. Beyond so many columns, it needs gains in proportion to the rest.
SMALL_MODEL = 2000
MIN_GAINS_PER_COLUMN = 0.02
MAX_PASSED_BOUND = 1e9  # a looser bound from propagation helps no reduction, and harms the local solves
USEFUL_SHRINKAGE = 2  # of a range, for coefficient tightening
GRID_DENOMINATORS = (1, 2, 4, 10, 20, 100, 1000)
MAX_GRID_COST = 1e9


@collector_paused()
def prepare(run: Run) -> Formulation:
    """Raises Infeasible. The incumbent is attached to the formulation's problem."""
    workspace = open_workspace(run.problem, run.options.scaling, run.clock)

    reductions = switched_on(REDUCTIONS, run.options)

    def watch(reduction: Plugin[Reduction]) -> None:
        if run.watch:
            run.watch.check_presolve(Reduced(workspace, run.problem), reduction.name, reduction.action.keeps)

    def run_reductions(has_only_new_bounds: bool) -> None:
        reduce(workspace, reductions, run.clock, watch, with_statistics=True, has_only_new_bounds=has_only_new_bounds)

    run_reductions(has_only_new_bounds=False)
    find_first_point(run, workspace)
    if _may_order(run, workspace):
        order_symmetric_variables(workspace, run.problem, run.clock)
    # The linear rows alone give most of what a first formulation would, at a small part of its cost.
    box = linear_bounds(workspace, run.clock)
    if box is not None and _take_bounds(workspace, box):
        run_reductions(has_only_new_bounds=True)
    for turn in range(MAX_TURNS):
        reduced = Reduced(workspace, run.problem)
        formulation = Formulation(reduced.problem, run.options, run.clock)
        if run.watch:
            run.watch.attach(reduced, formulation)
        _require_feasible(formulation)
        probes = probe(formulation, run.clock) if run.options.probing else {}
        _require_feasible(formulation)
        min_gains = MIN_GAINS_PER_COLUMN * (formulation.size - SMALL_MODEL)
        if turn == MAX_TURNS - 1 or not _take_bounds(workspace, formulation.box, min_gains):
            break
        run_reductions(has_only_new_bounds=True)
    formulation.add_implied_rows("a hidden product", hidden_products(formulation, probes))
    _require_feasible(formulation)
    if run.options.probing:
        formulation.add_implied_rows("the hull of a unit's modes", mode_hulls(formulation))
        _require_feasible(formulation)
    formulation.add_curves(find_switches(formulation, probes))
    formulation.implied_cuts = implied_bounds(formulation, probes)
    if run.watch:
        run.watch.attach(reduced, formulation)
    _require_feasible(formulation)
    run.incumbent.attach(reduced)
    run.incumbent.set_grid(_objective_step(formulation), formulation.offset)
    problem = reduced.problem
    run.observer.note(
        f"Presolved to {wording.count(len(problem.variables), 'variable')} ({len(formulation.integers)} integer), "
        f"{wording.count(len(problem.constraints), 'constraint')} "
        f"and {wording.count(len(formulation.terms), 'nonlinear term')}"
    )
    return formulation


def _may_order(run: Run, workspace: Workspace) -> bool:
    """An order only hinders a local search. A point of the original cannot be put in order by added variables."""
    return run.options.symmetry and run.options.method == "global" and workspace.count == len(run.problem.variables)


def _require_feasible(formulation: Formulation) -> None:
    if not formulation.is_feasible:
        row = formulation.propagator.culprit
        name = formulation.row_names[row] if row < len(formulation.row_names) else "a nonlinear term"
        raise Infeasible(f"propagation leaves no room for {name}")


def _take_bounds(workspace: Workspace, box: Box, min_gains: float = 0) -> bool:
    """Gives the workspace the propagated bounds, and returns True, if more than so many variables gain by them.

    A gain is what presolve or the normal form can use: a fixing, a sign, or a much smaller range.
    """
    variables = workspace.variables
    count = len(variables)
    lower = box.lower[:count].copy()
    upper = box.upper[:count].copy()
    nodes = list(variables)
    for k in np.flatnonzero(upper - lower <= POINT_WIDTH * MAX_POINT_SIZE).tolist():
        lower[k], upper[k] = workspace.settled(nodes[k], lower.item(k), upper.item(k))
    old = workspace.box()
    old_width = old.upper - old.lower
    gains = (lower == upper) | (old.integer & (upper - lower == 1) & (old_width > 1))
    nonlinear = set(workspace.nonlinear)  # np.isin would load numpy.ma, which takes longer than a small solve
    gains |= (old.lower < 0) & (lower >= 0) & np.array([at in nonlinear for at in nodes], dtype=bool)
    if old.integer.any():
        gains |= USEFUL_SHRINKAGE * (upper - lower) < np.minimum(old_width, MAX_PASSED_BOUND)
    if not gains.sum() > max(min_gains, 0):
        return False
    for variable, least, most in zip(variables.values(), lower.tolist(), upper.tolist(), strict=True):
        if least > -MAX_PASSED_BOUND:
            variable.lower = least
        if most < MAX_PASSED_BOUND:
            variable.upper = most
    return True


def _objective_step(formulation: Formulation) -> float:
    """The spacing of the objective's values where only integers have a cost, else 0."""
    used = formulation.cost.nonzero()[0]
    if not len(used) or not formulation.box.integer[used].all():
        return 0.0
    for scale in GRID_DENOMINATORS:
        costs = scale * formulation.cost[used]
        if (
            np.abs(costs).max() < MAX_GRID_COST
            and (np.abs(costs - costs.round()) <= SAME_NUMBER_TOL * np.abs(costs)).all()
        ):
            return math.gcd(*costs.round().astype(int).tolist()) / scale
    return 0.0
