"""From the model as read to the formulation that a method searches: presolve, in turns with FBBT."""

import math

import numpy as np

from nlsolver import wording
from nlsolver.core.numerics import SAME_NUMBER_TOL
from nlsolver.formulation.formulation import Formulation
from nlsolver.plugins import Plugin, switched_on
from nlsolver.presolve.chain import REDUCTIONS, open_workspace, reduce
from nlsolver.presolve.reduced import Reduced
from nlsolver.presolve.reduction import Reduction
from nlsolver.presolve.symmetry import order_symmetric_variables
from nlsolver.presolve.workspace import Infeasible, Workspace
from nlsolver.state.run import Run
from nlsolver.tightening.hidden_products import hidden_products
from nlsolver.tightening.probing import implied_bounds, probe
from nlsolver.tightening.switches import find_switches

MAX_TURNS = 4
MAX_PASSED_BOUND = 1e9  # a looser bound from propagation helps no reduction, and harms the local solves
USEFUL_SHRINKAGE = 2  # of a range, for coefficient tightening
GRID_DENOMINATORS = (1, 2, 4, 10, 20, 100, 1000)
MAX_GRID_COST = 1e9


def prepare(run: Run) -> Formulation:
    """Raises Infeasible. The incumbent is attached to the formulation's problem."""
    workspace = open_workspace(run.problem, run.options.scaling)

    reductions = switched_on(REDUCTIONS, run.options)

    def watch(reduction: Plugin[Reduction]) -> None:
        if run.watch:
            run.watch.check_presolve(Reduced(workspace, run.problem), reduction.name, reduction.action.keeps)

    for turn in range(MAX_TURNS):
        reduce(workspace, reductions, run.clock, watch, with_statistics=True)
        reduced = Reduced(workspace, run.problem)
        if not turn and _may_order(run, workspace) and order_symmetric_variables(workspace, reduced, run.clock):
            reduced = Reduced(workspace, run.problem)
        formulation = Formulation(reduced.problem, run.options, run.clock)
        if run.watch:
            run.watch.attach(reduced, formulation)
        _require_feasible(formulation)
        probes = probe(formulation, run.clock) if run.options.probing else {}
        _require_feasible(formulation)
        if turn == MAX_TURNS - 1 or not _pass_bounds_back(workspace, reduced, formulation):
            break
    formulation.add_implied_rows("a hidden product", hidden_products(formulation, probes))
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


def _pass_bounds_back(workspace: Workspace, reduced: Reduced, formulation: Formulation) -> bool:
    """True if propagation found something that presolve or the normal form can use: a fixing, a sign, a first bound."""
    count = formulation.variables
    box = formulation.box
    nonlinear = set(workspace.nonlinear)
    has_integers = len(formulation.integers) > 0
    useful = False
    for at, lower, upper in zip(reduced.nodes, box.lower[:count].tolist(), box.upper[:count].tolist(), strict=True):
        variable = workspace.variables[at]
        lower, upper = workspace.settled(at, lower, upper)
        useful |= lower == upper or (variable.integer and upper - lower == 1 < variable.upper - variable.lower)
        useful |= at in nonlinear and variable.lower < 0 <= lower
        useful |= has_integers and USEFUL_SHRINKAGE * (upper - lower) < min(
            variable.upper - variable.lower, MAX_PASSED_BOUND
        )
        if lower > -MAX_PASSED_BOUND:
            variable.lower = lower
        if upper < MAX_PASSED_BOUND:
            variable.upper = upper
    return useful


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
