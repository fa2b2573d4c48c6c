import itertools
import math

import pytest

import nlsolver
from nlsolver import Model, exp, sin


def test_a_convex_model_is_proven_optimal():
    model = Model()
    x, n = model.variable("x", 0, 10), model.integer("n", 0, 10)
    model.constrain(x + n >= 4.5)
    model.minimize(exp(x) + (n - 1.2) ** 2)
    result = nlsolver.solve(model, method="local", threads=1)
    assert (result.status, result.bound_is_proven) == ("optimal", True)
    assert result.objective == pytest.approx(min(math.exp(max(4.5 - n, 0)) + (n - 1.2) ** 2 for n in range(11)), 1e-4)


def test_restarts_leave_a_poor_local_minimum_and_end_by_themselves():
    model = Model()
    x = model.variable("x", 0, 10, start=1)
    model.minimize(x * sin(2 * x))
    result = nlsolver.solve(model, method="local", threads=1)
    assert (result.status, result.bound_is_proven) == ("locally_optimal", False)
    assert result.objective == pytest.approx(min(k / 1000 * math.sin(k / 500) for k in range(10001)), rel=1e-4)


def test_the_tree_finds_the_best_integers():
    def cost(a, b, c):
        return (a * b - 11.3) ** 2 + (b * c - 7.6) ** 2 + 0.3 * a

    model = Model()
    model.minimize(cost(*(model.integer(name, 1, 9) for name in "abc")))
    result = nlsolver.solve(model, method="local", threads=1)
    assert result.objective == pytest.approx(min(itertools.starmap(cost, itertools.product(range(1, 10), repeat=3))))


def test_failing_to_find_a_point_is_not_called_infeasible():
    model = Model()
    x, y = model.variable("x", -2, 2), model.variable("y", -2, 2)
    model.constrain(sin(x * y) + sin(x + y) * sin(x - y) >= 1.9)
    result = nlsolver.solve(model, method="local", threads=1, patience=0.02)
    assert (result.status, result.bound_is_proven) == ("no_solution_found", False)
