"""Objectives that fall without limit, slowly or along a curve, and look-alikes that do have a limit."""

import pytest

import nlsolver
from nlsolver import Model, atan, log, minimum, sqrt, tanh

UNBOUNDED = {
    "log": lambda x, y: (log(x), []),
    "log of a log": lambda x, y: (log(log(x + 2)), []),
    "small root": lambda x, y: (x**0.01, []),
    "log beside a bounded term": lambda x, y: (log(1 + x) - 3 / x - (y - 2) ** 2, []),
    "hyperbola": lambda x, y: (x - y, [x * y == 1]),
    "log along a hyperbola": lambda x, y: (log(x), [x * y == 1]),
    "log of the falling variable": lambda x, y: (-log(y), [x * x * y == 3]),
    "root along a hyperbola": lambda x, y: (sqrt(x) + y, [x * y == 2]),
    "logs on a ray": lambda x, y: (log(x) + log(y), [x <= 2 * y, y <= 3 * x]),
    "log under a row": lambda x, y: (y, [y <= log(x)]),
}
BOUNDED = {
    "capped log": lambda x, y: (minimum(log(x), 1000), []),
    "log that saturates": lambda x, y: (log(x) / (1 + 1e-4 * log(x)), []),
    "tanh of a log": lambda x, y: (tanh(1e-4 * log(x)), []),
    "steep, under a far cap": lambda x, y: (x**3, [x + y <= 1e15]),
    "atan": lambda x, y: (atan(x), []),
    "row on the log": lambda x, y: (log(x), [log(x) + y <= 1000]),
    "row that closes slowly": lambda x, y: (log(x), [1 / log(x + 1) >= 1e-3]),
    "tiny linear cost": lambda x, y: (log(x) - 1e-60 * x, []),
    "hyperbola with a floor": lambda x, y: (log(x), [x * y == 1, y >= 1e-40]),
}


def status(build):
    model = Model()
    objective, rows = build(model.variable("x", 1), model.variable("y", 0))
    model.constrain(rows)
    model.maximize(objective)
    return nlsolver.solve(model, threads=1, node_limit=30).status


@pytest.mark.parametrize("name", UNBOUNDED)
def test_slow_or_curved_growth_is_unbounded(name):
    assert status(UNBOUNDED[name]) == "unbounded"


@pytest.mark.parametrize("name", BOUNDED)
def test_growth_that_ends_beyond_the_floats_is_not(name):
    assert status(BOUNDED[name]) != "unbounded"
