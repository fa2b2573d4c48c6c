import math

import pytest

import nlsolver


def test_a_sum_of_squares_ends_exactly_at_its_minimum():
    model = nlsolver.Model()
    v = model.array("v", 4, -5, 5)
    model.minimize(((v - 1) ** 2).sum())
    assert nlsolver.solve(model)[v] == pytest.approx([1] * 4, abs=1e-10)


def test_a_bound_that_is_just_active_is_reached():
    model = nlsolver.Model()
    x, y = model.variable("x", 0, 5), model.variable("y", -5, 5)
    model.minimize(nlsolver.cosh(x) + (y - x - 2) ** 2)
    assert nlsolver.solve(model)[[x, y]] == pytest.approx([0, 2], abs=1e-9)


def test_a_maximum_with_an_active_row_an_integer_and_a_unit_that_is_off():
    model = nlsolver.Model()
    v = model.array("v", 3, -5, 5)
    n, off = model.integer("n", 1, 3), model.variable("off", 1, 2, semi=True)
    model.constrain(v.sum() + off <= n)
    model.maximize(-nlsolver.exp(-v).sum() - n**2 / 4 - off**2)
    result = nlsolver.solve(model)
    assert result[[*v, n, off]] == pytest.approx([1 / 3] * 3 + [1, 0], abs=1e-7)
    assert result.objective == pytest.approx(-3 * math.exp(-1 / 3) - 0.25, abs=1e-8)
