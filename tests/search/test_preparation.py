import pytest
from growth import read_large_model

import nlsolver
from nlsolver import clock
from nlsolver.clock import Stop
from nlsolver.methods.solve import new_run
from nlsolver.options import Options
from nlsolver.result import Status
from nlsolver.search import preparation
from nlsolver.search.preparation import prepare


def formulations_built(problem):
    run = new_run(problem, Options(threads=1))
    formulation = prepare(run)
    return run.clock.tallies["standard_form"].calls, formulation


def test_bounds_from_linear_rows_need_no_second_formulation():
    count, formulation = formulations_built(read_large_model("commitment", 3))
    assert count == 1
    first = formulation.problem.variables[0]
    assert (first.name, first.upper) == ("p[1,1]", pytest.approx(169))


@pytest.mark.parametrize(("small_model", "expected"), [(2000, 2), (0, 1)])
def test_one_gain_earns_only_a_small_model_another_formulation(monkeypatch, small_model, expected):
    monkeypatch.setattr(preparation, "SMALL_MODEL", small_model)
    model = nlsolver.Model()
    x = [model.variable(f"x{k}", -1 - k, 2 + k) for k in range(60)]
    model.constrain(nlsolver.exp(x[0]) + x[1] ** 2 / 100 >= 2)  # which gives x0 a sign
    model.minimize(sum(v**3 for v in x))
    count, formulation = formulations_built(model.problem())
    assert count == expected
    assert formulation.box.lower[0] > 0


def test_a_limit_ends_presolve_in_the_middle_of_any_loop_over_the_model(monkeypatch):
    monkeypatch.setattr(clock, "ITEMS_PER_CHECK", 20)
    problem = read_large_model("control", 400)
    checks = []

    def run_until(limit):
        def on_check():
            checks.append(None)
            if len(checks) == limit:
                raise Stop(Status.TIME_LIMIT)

        checks.clear()
        run = new_run(problem, Options(threads=1))
        run.clock.on_check = on_check
        prepare(run)

    run_until(0)
    total = len(checks)
    assert total > 400
    for limit in (1, total // 3, total // 2, total):
        with pytest.raises(Stop):
            run_until(limit)
