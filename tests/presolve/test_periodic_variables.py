"""One period is kept of a variable that only waves hold, and of no other."""

import math

import pytest

import nlsolver
from nlsolver import cos, sin, tan
from nlsolver.presolve.chain import open_workspace
from nlsolver.presolve.reductions.periodic_variables import restrict_to_one_period


@pytest.mark.parametrize(
    ("function", "turns"),
    [
        (lambda x, y: sin(x) * cos(x - y), 1),
        (lambda x, y: sin(2 * x) + cos(3 * x + y * y), 1),
        (lambda x, y: sin(x / 2) + cos(x / 3), 6),
        (lambda x, y: tan(x) ** 2, 0.5),
        (lambda x, y: sin(sin(4 * x) + y), 0.25),
        (lambda x, y: sin(x) + sin(math.sqrt(2) * x), math.inf),
        (lambda x, y: sin(x) + 0.1 * x, math.inf),
        (lambda x, y: sin(x) * x, math.inf),
        (lambda x, y: sin(x + x * y), math.inf),
    ],
)
def test_the_range_that_is_kept(function, turns):
    model = nlsolver.Model()
    model.minimize(function(model.variable("x", 1), model.variable("y", 0, 1)))
    workspace = open_workspace(model.problem())
    restrict_to_one_period(workspace)
    x = next(variable for variable in workspace.variables.values() if variable.name == "x")
    assert x.lower == 1
    assert 2 * math.pi * turns <= x.upper - 1 <= 2.001 * math.pi * turns
