"""The same model in other units has the same answer."""

import math
from random import Random

import pytest
from cross_check import solve, value_of
from random_models import random_model
from units import in_other_units

import nlsolver
from nlsolver import Model, exp, log10
from nlsolver.presolve.chain import open_workspace
from nlsolver.presolve.reduced import Reduced


@pytest.mark.parametrize("seed", range(40))
def test_scaling_keeps_a_points_value_and_postsolves_it(seed):
    planted = random_model(seed)
    problem, units = in_other_units(planted.problem, Random(seed))
    point = [value / unit for value, unit in zip(planted.point, units, strict=True)]
    value = value_of(problem, point)
    if value < math.inf:
        reduced = Reduced(open_workspace(problem, with_scaling=True), problem)
        image = reduced.project(point)
        assert reduced.postsolve(image) == point
        objective = reduced.problem.objective
        found = reduced.problem.graph.evaluate(reduced.problem.graph.reachable([objective]), image)[objective]
        assert found == pytest.approx(value, rel=1e-6, abs=1e-6)


@pytest.mark.parametrize("product", [1e-10, 1e-20])
def test_a_solubility_product(product):
    model = Model()
    metal, anion, salt = model.variable("metal", 1e-40, 1), model.variable("anion", 0, 1), model.variable("s", 0, 0.01)
    model.constrain(metal * anion == product)
    model.constrain(anion == metal + salt)
    model.minimize(log10(metal))
    result = nlsolver.solve(model, threads=1, node_limit=2000)
    assert (result.status, result.objective) == ("optimal", pytest.approx(math.log10(product) + 2, rel=1e-4))


def test_an_equilibrium_constant_from_tame_numbers():
    model = Model()
    a, b, temperature = model.variable("a", 0, 1), model.variable("b", 0, 1), model.variable("T", 300, 400)
    model.constrain(a * b == exp(-12000 / temperature))
    model.constrain(a == b)
    model.maximize(log10(a))
    result = nlsolver.solve(model, threads=1, node_limit=2000)
    assert (result.status, result.objective) == ("optimal", pytest.approx(-15 / math.log(10), rel=1e-4))


def test_a_contradiction_in_small_units_is_infeasible():
    model = Model()
    x, y = model.variable("x", 0, 10), model.variable("y", 0, 10)
    model.constrain(1e-12 * x * y >= 4e-10)
    assert solve(model.problem()).status == "infeasible"
