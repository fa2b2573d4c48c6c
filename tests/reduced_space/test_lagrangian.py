"""The bound of a box, and its narrowing, against sampled feasible points."""

from random import Random

import numpy as np
import pytest

import nlsolver
from nlsolver import exp, sin
from nlsolver.core.box import Box
from nlsolver.reduced_space.lagrangian import Lagrangian
from nlsolver.reduced_space.model import reduced_model


def model_of(objective, constraints, count=3):
    model = nlsolver.Model()
    variables = [model.variable(f"x{k}", -2, 2) for k in range(count)]
    model.minimize(objective(variables))
    for constraint in constraints(variables):
        model.constrain(constraint)
    return reduced_model(model.problem(), Box([-2] * count, [2] * count, [False] * count))


def random_function(random, variables):
    x, y, z = (sum(random.uniform(-1, 1) * variable for variable in variables) for _ in range(3))
    return x + random.choice([0, 1]) * random.choice([y * z, y**2, exp(y) * z, sin(2 * y), y / (3 + z**2), abs(y)])


def test_no_feasible_point_is_lost():
    random = Random(0)
    narrowed = 0
    for _ in range(150):
        centre = np.array([random.uniform(-1, 1) for _ in range(3)])
        model = model_of(
            lambda x: random_function(random, x),
            lambda x: [random_function(random, x) <= random.uniform(0, 0.5) for _ in range(random.randint(0, 5))],
        )
        lagrangian = Lagrangian(model.program, model.objective)
        for radius in (1, 0.3, 0.05):
            samples = [centre + radius * np.sin([random.uniform(-2, 2) for _ in range(3)]) for _ in range(100)]
            known = [
                (model.program.ranges([model.objective])[1][0], x) for x in samples if model.program.evaluate(x, x)
            ]
            if known:
                cutoff = np.quantile([value for value, _ in known], 0.1) + 1e-9
                lower = centre - radius
                upper = centre + radius
                bound = lagrangian.bound(lower, upper, cutoff)
                narrowed += (upper - lower).min() < 1.9 * radius
                for value, x in known:
                    assert bound <= value
                    assert value > cutoff or ((lower <= x) & (x <= upper)).all()
    assert narrowed > 50


def test_a_linear_program_is_bounded_exactly():
    model = model_of(lambda x: -x[0] - 2 * x[1] + x[2], lambda x: [x[0] + x[1] <= 1, x[1] - x[2] <= 0.5, x[0] >= x[2]])
    bound = Lagrangian(model.program, model.objective).bound(model.lower, model.upper, 0.0)
    assert bound == pytest.approx(-1.5, abs=1e-7)
