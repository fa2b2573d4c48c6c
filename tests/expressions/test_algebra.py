"""The normal form, once lifted, has the value of the model as read, and the first propagation keeps its points."""

import math
from dataclasses import replace
from random import Random

import numpy as np
import pytest
from random_models import random_model
from sampling import points_in

from nlsolver import Model
from nlsolver.formulation.formulation import Formulation
from nlsolver.model.problem import Problem


def check(seed):
    source, random, checked = random_model(seed, linear_share=0).problem, Random(seed), 0
    if source.objective is None:
        return 0
    variables = [replace(old, lower=0.0, semi=False) if old.semi else old for old in source.variables]
    formulation = Formulation(Problem(graph=source.graph, variables=variables, objective=source.objective))
    formulation.add_curves()
    order = source.graph.reachable([source.objective])
    axes = [
        points_in(random, max(old.lower, -1e3), min(old.upper, 1e3), old.integer) or [old.lower] for old in variables
    ]
    for _ in range(8):
        point = [random.choice(axis) for axis in axes]
        values = source.graph.evaluate(order, point)
        nearby = source.graph.evaluate(order, [x + 1e-12 * (1 + abs(x)) for x in point])
        value, size = values[source.objective], 1 + max(map(abs, values.values()))
        if not (size < 1e9 and abs(nearby[source.objective] - value) < 1e-8 * size):
            continue  # undefined, or so steep that rounding decides
        columns, box = formulation.extend(np.array(point)), formulation.box
        if np.isfinite(columns).all():  # 0 ** y passes through log(0)
            checked += 1
            assert formulation.is_feasible, seed
            assert math.fsum(formulation.cost * columns) + formulation.offset == pytest.approx(
                value, abs=1e-7 * size
            ), seed
            assert (np.maximum(box.lower - columns, columns - box.upper) <= 1e-7 * (size + abs(columns))).all(), seed
    return checked


def test_normal_form_keeps_values():
    with np.errstate(all="ignore"):
        assert sum(map(check, range(400))) > 1500


def test_a_long_product_of_returns_keeps_columns_of_ordinary_size():
    model = Model()
    x, y = model.variable("x", 0, 1), model.variable("y", 0, 1)
    model.minimize(math.prod(1 + 0.01 * x - 0.001 * month * y for month in range(1, 13)))
    box = Formulation(model.problem()).box
    assert np.abs([box.lower, box.upper]).max() < 1e4
