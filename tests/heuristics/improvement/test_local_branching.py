from nlsolver import Model
from nlsolver.heuristics.improvement.local_branching import LocalBranching
from nlsolver.options import Options
from nlsolver.result import Observer
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.preparation import prepare
from nlsolver.state.run import Run


def test_each_step_stays_near_the_last_point_and_the_steps_reach_the_optimum():
    model = Model()
    picks = [model.binary(f"b{k}") for k in range(12)]
    model.constrain(sum(picks) == 6)
    model.minimize(sum(k * pick for k, pick in enumerate(picks)))
    run = Run(model.problem(), Options(), Observer())
    search = BranchAndCut(run, prepare(run))
    assert run.incumbent.offer_original([0.0] * 6 + [1.0] * 6, "the worst point")
    branching, values = LocalBranching(search.context), []
    run.clock.work = 100.0
    for _ in range(3):
        branching.run()
        values.append(run.incumbent.value)
    assert values == [51 - 20, 51 - 20 - 12, 15]  # two swaps at a time
