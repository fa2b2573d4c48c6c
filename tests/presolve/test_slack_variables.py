import math

import pytest

import nlsolver
from nlsolver.presolve.chain import open_workspace
from nlsolver.presolve.reductions.slack_variables import remove_slack_variables


def model_with(relation, cost=lambda t: 0, **bounds):
    model = nlsolver.Model()
    x = model.variable("x", -2, 3)
    t = model.variable("t", **{"lower": 0, **bounds})
    model.constrain(relation(t, x))
    model.minimize(x + cost(t))
    return model


@pytest.mark.parametrize(
    ("relation", "lower", "least"),
    [
        (lambda t, x: t**2 >= x**2 + 5, 0, 3),
        (lambda t, x: t**2 >= x**2 + 5, 4, 4),
        (lambda t, x: x**2 - 2 * t <= 1, -7, 1.5),
    ],
)
def test_a_slack_variable_goes_and_takes_the_least_value_that_its_row_allows(relation, lower, least):
    model = model_with(relation, lower=lower)
    assert remove_slack_variables(open_workspace(model.problem())) == 1
    assert nlsolver.solve(model, threads=1).variables == pytest.approx({"x": -2, "t": least})


@pytest.mark.parametrize(
    "model",
    [
        model_with(lambda t, x: t**2 >= x**2, upper=1),
        model_with(lambda t, x: t**2 >= x**2, integer=True),
        model_with(lambda t, x: t**2 >= x**2, cost=lambda t: t),
        model_with(lambda t, x: t**2 >= x**2, cost=lambda t: t**2),
        model_with(lambda t, x: t**2 <= x),
        model_with(lambda t, x: t**2 == x),
        model_with(lambda t, x: t**2 >= x * t),
        model_with(lambda t, x: t**2 >= x + t),
        model_with(lambda t, x: t >= nlsolver.exp(-400 * x)),
    ],
)
def test_a_variable_that_is_not_free_to_grow_stays(model):
    assert remove_slack_variables(open_workspace(model.problem())) == 0


def test_the_domain_of_the_removed_row_still_holds():
    result = nlsolver.solve(model_with(lambda t, x: t >= 2 + nlsolver.sqrt(x - 1)), threads=1)
    assert result.objective == pytest.approx(1, abs=1e-5)
    assert math.isfinite(result.variables["t"])
