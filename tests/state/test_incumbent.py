"""Points that use the tolerance, overflow, or have been rounded out of a domain."""

import math

import numpy as np
import pytest

import nlsolver
from nlsolver import Model, exp, sqrt
from nlsolver.options import Options
from nlsolver.result import Observer
from nlsolver.search.preparation import prepare
from nlsolver.search.setup import make_search
from nlsolver.state.run import Run


def prepared(model):
    run = Run(model.problem(), Options(symmetry=False), Observer())
    prepare(run)
    return run.incumbent


def disc():
    model = Model()
    x, y = model.variable("x", -2, 2), model.variable("y", -2, 2)
    model.constrain(x * x + y * y <= 1, "disc")
    model.maximize(3 * x + 4 * y)
    return model


def test_a_point_that_uses_the_tolerance_never_replaces_an_accurate_one():
    incumbent = prepared(disc())
    assert incumbent.offer_original([0.6, 0.8], "test")
    assert not incumbent.offer_original([0.6, 0.8 + 5e-7], "test")
    assert not incumbent.offer(np.array([0.6, 0.8 + 5e-7]), "test")


@pytest.mark.parametrize("miss", [5e-7, 5e-5])
def test_a_near_miss_is_repaired(miss):
    incumbent = prepared(disc())
    assert incumbent.offer(np.array([0.6, 0.8 + miss]), "test")
    assert math.hypot(*incumbent.original_point) < 1 + 1e-8
    assert incumbent.value == pytest.approx(-5)


def test_a_point_is_moved_to_where_a_reported_value_does_not_overflow():
    model = Model()
    level, n = model.variable("level", 0, 1000), model.integer("n", 0, 5)
    model.constrain(level >= 2 * n + 1)
    model.constrain(model.variable("report") == exp(level))
    model.minimize((n - 2.2) ** 2)
    incumbent = prepared(model)
    assert incumbent.offer(np.array([1000.0, 2.0]), "test")
    assert 5 <= incumbent.original_point[0] < 709


def test_a_point_that_beats_the_proven_bound_is_named():
    model = Model()
    x, y = model.variable("x", 0, 1), model.variable("y", 0, 1)
    model.constrain(x + y <= 1, "cap")
    model.maximize(y)
    run = Run(model.problem(), Options(gap=0, abs_gap=1e-8), Observer())
    run.raise_bound(-1.0)
    run.incumbent.offer_original([0.0, 1 + 5e-7], "start")
    answer = run.result(None).to_json()
    assert answer["beats_bound_by"] == pytest.approx(5e-7)
    assert answer["tolerated_violations"] == {"cap": pytest.approx(5e-7), "y": pytest.approx(5e-7)}


@pytest.mark.parametrize("steps", [3, 5, 7, 10, 11, 49])
def test_the_last_step_may_end_on_the_edge_of_a_root(steps):
    model = Model()
    share, count = model.variable("share", 0, 10), model.integer("count", 0, 10)
    model.constrain(steps * share == count)
    model.minimize(sqrt(9 - steps**2 * share**2) - count)
    result = nlsolver.solve(model, threads=1)
    assert (result.status, result.objective) == ("optimal", pytest.approx(-3, abs=1e-6))


def test_an_overflow_is_no_proof_of_infeasibility():
    model = Model()
    x, y = model.variable("x", 1000, 1000), model.variable("y", 0, 1)
    model.constrain(exp(x) + y >= 5)
    model.minimize(y)
    assert nlsolver.solve(model, threads=1, node_limit=20).status != "infeasible"


def test_a_contradiction_within_the_points_own_miss_prunes_nothing():
    """The rows force z to 0, and its bound keeps it 2e-8 above: every LP is infeasible by that much."""
    model = Model()
    x, y, z = model.variable("x", 0, 1), model.variable("y", 0, 1), model.variable("z", 2e-8, 1)
    model.constrain(x + y == 1)
    model.constrain(x + y + z == 1)
    model.minimize(x * y + x + z * z)
    run = Run(model.problem(), Options(disable="aggregation,parallel_rows,defined_variables"), Observer())
    search = make_search(run, prepare(run))
    assert run.incumbent.offer_original([1, 0, 2e-8], "test")
    box = search.formulation.box.copy()
    assert search.bounding.propagate(box)
    assert search.relaxation.solve(box).bound < 1e-6
