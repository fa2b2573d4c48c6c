"""Equations put a variable on a point of infinite slope, which presolve's rounding misses by a hair."""

import math
from decimal import Decimal
from random import Random

import numpy as np
import pytest

import nlsolver
from nlsolver import Model, acos, acosh, asin, signpower
from nlsolver.clock import Clock
from nlsolver.nlp.local_solver import LocalSolver
from nlsolver.options import Options

# Each is zero at the cusp `at` of x, and positive beside it.
CUSPS = {
    "root": (Decimal("4.49"), lambda x, y, at: (x - at) ** 0.3),
    "falling root": (Decimal("0.0661"), lambda x, y, at: (at - x) ** 0.1),
    "root at zero": (Decimal(0), lambda x, y, at: x**0.3),
    "root in a product": (Decimal("-2.7"), lambda x, y, at: (x - at) ** 0.3 * y**0.5 * (y + 1)),
    "signpower": (Decimal("-0.63"), lambda x, y, at: abs(signpower(x - at, 0.3))),
    "acosh": (Decimal(1), lambda x, y, at: acosh(x)),
    "acos": (Decimal(1), lambda x, y, at: acos(x)),
    "asin": (Decimal(-1), lambda x, y, at: asin(x) + math.pi / 2),
}


def derived(model, value, random):
    """A variable that three equations with decimal weights determine."""
    values = [value, *(Decimal(random.randint(-999, 999)) / 100 for _ in range(2))]
    chain = [model.variable(f"x{k}", float(one - 1), float(one + 1)) for k, one in enumerate(values)]
    for k in range(3):
        weights = {j: Decimal(random.randint(50, 999)) / 100 for j in range(k, min(k + 2, 3))}
        side = sum(weight * values[j] for j, weight in weights.items())
        model.constrain(sum(float(weight) * chain[j] for j, weight in weights.items()) == float(side))
    return chain[0]


@pytest.mark.parametrize("use", ["equation", "inequality", "objective"])
@pytest.mark.parametrize("name", CUSPS)
def test_optimum_on_a_cusp_is_found(name, use):
    at, function = CUSPS[name]
    for seed in range(10):
        model = Model()
        x, y = derived(model, at, Random(seed)), model.variable("y", 1, 2)
        steep = 1000 * function(x, y, float(at))
        if use != "objective":
            model.constrain(steep == 0 if use == "equation" else steep + y * y <= 1)
        model.minimize(y + steep if use == "objective" else y)
        result = nlsolver.solve(model, threads=1, node_limit=100)
        assert (result.status, result.objective) == ("optimal", pytest.approx(1, abs=2e-4)), seed


def test_local_solve_with_a_variable_fixed_just_beside_a_cusp():
    model = Model()
    x, y = model.variable("x", 0, 1), model.variable("y", 0, 5)
    model.minimize((y - asin(x)) ** 2)
    beside = 1 - 1e-12
    found = LocalSolver(model.problem(), Clock(Options())).solve(
        np.array([beside, 0]), np.array([beside, 5]), np.ones(2)
    )
    assert found.point == pytest.approx([1, math.pi / 2], abs=1e-4)
