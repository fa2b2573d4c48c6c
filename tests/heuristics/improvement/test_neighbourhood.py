from nlsolver import Model
from nlsolver.heuristics.improvement.neighbourhood import NeighbourhoodSearch
from nlsolver.options import Options
from nlsolver.result import Observer
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.preparation import prepare
from nlsolver.search.root import Root
from nlsolver.state.run import Run


def test_one_step_changes_a_part_and_the_steps_reach_the_optimum():
    """Eight units, each of which runs at one of three loads and wants the last."""
    model, cost = Model(), 0
    for unit in range(8):
        modes, load = [model.binary(f"b{unit}_{k}") for k in range(3)], model.variable(f"x{unit}", 0, 9)
        model.constrain(sum(modes) == 1)
        model.constrain(load <= modes[0] + 2 * modes[1] + (5 + unit / 8) * modes[2])
        cost += (load - 7) ** 2
    model.minimize(cost)
    run = Run(model.problem(), Options(), Observer())
    search = BranchAndCut(run, prepare(run))
    Root(search)
    assert run.incumbent.offer_original([1.0, 0.0, 0.0, 1.0] * 8, "a poor point")
    step, values = NeighbourhoodSearch(search.context), []
    for _ in range(12):
        step.run(search.formulation.box, None)
        values.append(run.incumbent.value)
    optimum = sum((2 - unit / 8) ** 2 for unit in range(8))
    assert optimum + 30 < values[0] < 8 * 36
    assert abs(values[-1] - optimum) < 1e-3
