"""From the model as read to the formulation that a method searches: presolve, in turns with propagation."""

import math

import numpy as np

from nlsolver.formulation.formulation import Formulation
from nlsolver.presolve.chain import REDUCTIONS, open_workspace, reduce
from nlsolver.presolve.reduced import Reduced
from nlsolver.presolve.symmetry import order_symmetric_variables
from nlsolver.presolve.workspace import Infeasible, Workspace
from nlsolver.state.run import Run
from nlsolver.tightening.hidden_products import hidden_products
from nlsolver.tightening.probing import implied_bounds, probe

MAX_TURNS = 4


def prepare(run: Run) -> Formulation:
    """Raises Infeasible. The incumbent is attached to the formulation's problem."""
    work = open_workspace(run.problem)

    def watch(step: str) -> None:
        assert run.watch is not None
        run.watch.check_presolve(Reduced(work, run.problem), step)

    for turn in range(MAX_TURNS):
        reduce(work, REDUCTIONS, run.clock, watch if run.watch else None)
        reduced = Reduced(work, run.problem)
        if not turn and _may_order(run, work) and order_symmetric_variables(work, reduced, run.clock):
            reduced = Reduced(work, run.problem)
        formulation = Formulation(reduced.problem, run.options, run.clock)
        if run.watch:
            run.watch.attach(reduced, formulation)
        _require_feasible(formulation)
        probes = probe(formulation, run.clock) if run.options.probing else {}
        _require_feasible(formulation)
        if turn == MAX_TURNS - 1 or not _pass_bounds_back(work, reduced, formulation):
            break
    formulation.add_implied_rows("a hidden product", hidden_products(formulation, probes))
    _require_feasible(formulation)
    formulation.add_curves()
    formulation.implied_cuts = implied_bounds(formulation, probes)
    if run.watch:
        run.watch.attach(reduced, formulation)
    _require_feasible(formulation)
    run.incumbent.attach(reduced)
    run.incumbent.set_grid(_objective_step(formulation), formulation.offset)
    problem = reduced.problem
    run.observer.note(
        f"Presolved to {len(problem.variables)} variables ({len(formulation.integers)} integer), "
        f"{len(problem.constraints)} constraints and {len(formulation.terms)} nonlinear terms"
    )
    return formulation


def _may_order(run: Run, work: Workspace) -> bool:
    """An order only hinders a local search. A point of the original cannot be put in order by added variables."""
    return run.options.symmetry and run.options.method == "global" and work.count == len(run.problem.variables)


def _require_feasible(formulation: Formulation) -> None:
    if not formulation.is_feasible:
        row = formulation.propagator.culprit
        name = formulation.row_names[row] if row < len(formulation.row_names) else "a nonlinear term"
        raise Infeasible(f"propagation leaves no room for {name}")


def _pass_bounds_back(work: Workspace, reduced: Reduced, formulation: Formulation) -> bool:
    """True if propagation found something that presolve or the normal form can use: a fixing, a sign, a first bound."""
    count, box = formulation.variables, formulation.box
    nonlinear, useful = set(work.nonlinear), False
    for at, lower, upper in zip(reduced.nodes, box.lower[:count].tolist(), box.upper[:count].tolist(), strict=True):
        variable = work.variables[at]
        lower, upper = work.settled(at, lower, upper)
        useful |= lower == upper or (variable.integer and upper - lower == 1 < variable.upper - variable.lower)
        useful |= at in nonlinear and variable.lower < 0 <= lower
        useful |= len(formulation.integers) > 0 and variable.upper - variable.lower > 2 * (upper - lower) < 1e9
        variable.lower = lower if lower > -1e9 else variable.lower
        variable.upper = upper if upper < 1e9 else variable.upper
    return useful


def _objective_step(formulation: Formulation) -> float:
    """The spacing of the objective's values where only integers have a cost, else 0."""
    used = formulation.cost.nonzero()[0]
    if not len(used) or not formulation.box.integer[used].all():
        return 0.0
    for scale in (1, 2, 4, 10, 20, 100, 1000):
        costs = scale * formulation.cost[used]
        if np.abs(costs).max() < 1e9 and (np.abs(costs - costs.round()) <= 1e-14 * np.abs(costs)).all():
            return math.gcd(*costs.round().astype(int).tolist()) / scale
    return 0.0
