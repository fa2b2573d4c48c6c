"""A variable exponent takes a negative base wherever it is whole."""

import pytest

import nlsolver
from nlsolver import Model
from nlsolver.presolve.chain import open_workspace


def optimum(model):
    result = nlsolver.solve(model, threads=1, node_limit=2000)
    assert result.status == "optimal"
    return result.objective


def test_a_continuous_exponent_is_whole_where_the_base_is_negative():
    model = Model()
    x, y = model.variable("x", -3, 3), model.variable("y", 1, 5.5)
    model.minimize(x**y + y)
    assert optimum(model) == pytest.approx((-3) ** 5 + 5, rel=1e-4)


def test_an_exponent_that_is_whole_at_some_steps():
    model = Model()
    n, y, x = model.integer("n", 0, 10), model.variable("y"), model.variable("x", -2, 2)
    model.constrain(3 * y == n)
    model.minimize(x**y + y)
    assert optimum(model) == pytest.approx((-2) ** 3 + 3, rel=1e-4)


def test_a_fractional_exponent_keeps_the_base_at_zero_or_above():
    model = Model()
    x, y = model.variable("x", -3, 3), model.variable("y", 1.2, 1.8)
    model.minimize(x**y + x)
    assert optimum(model) == pytest.approx(0, abs=1e-5)


def test_a_base_that_rows_keep_positive_gets_no_integers():
    model = Model()
    x, y, z = model.variable("x"), model.variable("y", 1, 2), model.variable("z", 1, 2)
    model.constrain(x >= z)
    model.minimize(x**y + y)
    assert len(open_workspace(model.problem()).variables) == 3
    assert optimum(model) == pytest.approx(2, rel=1e-4)
