"""Each separator must cut off the LP's point on a model made for it, and no feasible point."""

import itertools
import math

import numpy as np
import pytest

from nlsolver import Model, log, solve
from nlsolver.core.rows import Rows
from nlsolver.options import Options
from nlsolver.result import Observer
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.preparation import prepare
from nlsolver.separators.integer.gomory import GomorySeparator
from nlsolver.separators.quadratic.odd_cycles import OddCycleSeparator
from nlsolver.separators.quadratic.rlt import RltSeparator
from nlsolver.separators.setting import Setting
from nlsolver.state.run import Run


def searched(model):
    run = Run(model.problem(), Options(threads=1), Observer())
    with np.errstate(all="ignore"):
        return BranchAndCut(run, prepare(run))


def new_cuts(search, separator):
    relaxation, box = search.relaxation, search.formulation.box
    with relaxation.adding_rows() as rows:
        search.envelopes.add_initial_cuts(box, rows, 3)
    point, first = relaxation.solve(box).point, relaxation.rows.count
    separator.separate(point, box, relaxation.rows)
    cuts = Rows()
    cuts.extend(relaxation.rows, range(first, relaxation.rows.count))
    return cuts


def assert_keeps_feasible_points(search, cuts, steps=5):
    formulation, kept = search.formulation, 0
    axes = [
        np.arange(x.lower, x.upper + 1) if x.integer else np.linspace(x.lower, x.upper, steps)
        for x in formulation.problem.variables
    ]
    for values in itertools.product(*axes):
        at = formulation.extend(np.array(values))
        rows = [(formulation.rows.activity(k, at), *formulation.rows.row(k)[1:]) for k in search.enforcement.rows]
        if all(lower - 1e-12 <= value <= upper + 1e-12 for value, lower, upper in rows):
            kept += 1
            assert all(cuts.activity(k, at) <= cuts.row(k)[2] + 1e-9 for k in range(cuts.count))
    assert kept and cuts.count


@pytest.mark.parametrize("seed", range(5))
def test_odd_cycles(seed):
    random, model = np.random.default_rng(seed), Model()
    xs = [model.variable(f"x{k}", -random.uniform(1, 2), random.uniform(1, 2)) for k in range(5)]
    model.minimize(sum(random.uniform(1, 2) * x * y for x, y in itertools.combinations(xs, 2)))
    search = searched(model)
    assert_keeps_feasible_points(
        search, new_cuts(search, OddCycleSeparator(search.formulation, search.enforcement.columns)), steps=3
    )


@pytest.mark.parametrize("seed", range(5))
def test_rounding(seed):
    random, model = np.random.default_rng(seed), Model()
    ns, flow = [model.integer(f"n{k}", 0, 4) for k in range(3)], model.variable("flow", 0, 3)
    for _ in range(3):
        model.constrain(
            sum(random.uniform(1, 4) * n for n in ns) - random.uniform(0.5, 1) * flow <= random.uniform(8, 12)
        )
    model.maximize(sum(random.uniform(1, 2) * n for n in ns) - flow)
    search = searched(model)
    setting = Setting(search.formulation, search.enforcement, search.relaxation, search.envelopes, search.pool)
    assert_keeps_feasible_points(search, new_cuts(search, GomorySeparator(setting)), 13)


def test_rows_times_bounds():
    model = Model()
    x, y, q = (model.variable(name, 0, 1) for name in "xyq")
    model.constrain(x + y <= 1)
    model.maximize(x * q + y * q - 0.9 * q)
    search = searched(model)
    separator = RltSeparator(search.formulation, search.enforcement.rows, search.enforcement.columns)
    assert_keeps_feasible_points(search, new_cuts(search, separator))


def log_mean_model(keeps_apart):
    model = Model()
    a, b, mean = model.variable("a", 1, 4), model.variable("b", 1, 4), model.variable("mean", 0, 10)
    model.constrain(mean * (log(a) - log(b)) == a - b)
    if keeps_apart:
        model.constrain(a - b >= 1)
    model.maximize(mean)
    return model


@pytest.mark.parametrize(("keeps_apart", "optimum"), [(True, 1 / math.log(4 / 3)), (False, 10)])
def test_a_multiplied_out_log_mean_is_free_where_its_arguments_are_equal(keeps_apart, optimum):
    kinds = {type(term).__name__ for term in searched(log_mean_model(keeps_apart)).formulation.terms}
    assert ("LogMean" in kinds) == keeps_apart
    result = solve(log_mean_model(keeps_apart), threads=1, node_limit=2000)
    assert (result.status, result.objective) == ("optimal", pytest.approx(optimum, rel=1e-4))


def test_big_m_rows_that_share_a_load_give_hidden_products():
    model = Model()
    on, load = model.binary("on"), model.variable("load", 1, 2)
    power, fuel = model.variable("power", 0, 10), model.variable("fuel", 0, 10)
    for flow, value in ((power, 3 * load - 1), (fuel, 2 * load + 4)):
        model.constrain(flow - value <= 20 * (1 - on))
        model.constrain(flow - value >= -20 * (1 - on))
        model.constrain(flow <= 10 * on)
    model.minimize(fuel * fuel - 14 * power)
    search = searched(model)
    assert search.formulation.row_names.count("a hidden product") == 2
    assert solve(model, threads=1).objective == pytest.approx(64 - 70, rel=1e-4)
