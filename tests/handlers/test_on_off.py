"""Perspective cuts: their validity, and the convex hull that they give at the root."""

import math
from random import Random

import numpy as np
import pytest

import nlsolver
from nlsolver.core.box import Box
from nlsolver.operators.convex.on_off import OnOff
from nlsolver.operators.table import operator_for


@pytest.mark.parametrize(
    ("op", "value", "side"), [("power", 2, 1), ("power", 0.5, -1), ("exp", 0, 1), ("entropy", 0, -1)]
)
@pytest.mark.parametrize("off_value", [0, 1])
@pytest.mark.parametrize("rest", [0.0, 1.5])
def test_a_perspective_cut_keeps_both_cases_and_touches_the_hull(op, value, side, off_value, rest):
    random = Random(0)
    operator = operator_for(op, value)
    box = Box([0, 0, -math.inf], [4, 1, math.inf], [False, True, False])
    term = OnOff(2, 0, 1, operator, off_value, {"lo": rest, "hi": rest}, box)
    off = np.array([rest, off_value, operator.value(rest)])
    points = [np.array([x, 1 - off_value, operator.value(x)]) for x in np.linspace(0, 4, 17)]
    for _ in range(30):
        share = random.uniform(0.01, 1)
        mixture = share * random.choice(points[1:]) + (1 - share) * off
        assert term.value(mixture) == pytest.approx(mixture[2], abs=1e-12)
        assert term.estimate(side, 0, mixture, box)
        assert np.dot(term.weights, mixture) == pytest.approx(term.limit, abs=1e-9)
        assert all(np.dot(term.weights, point) <= term.limit for point in (off, *points))


def facilities(cost_of):
    """Ten equal sites share one unit of load. With k open the cost is k + 9 / k, which is least at k = 3."""
    model = nlsolver.Model("facilities")
    loads = [model.variable(f"load{k}", 0) for k in range(10)]
    switches = [model.variable(f"open{k}", 0, 1, integer=True) for k in range(10)]
    model.constrain(sum(loads) == 1)
    for load, on in zip(loads, switches, strict=True):
        model.constrain(load <= on)
    model.minimize(sum(9 * cost_of(model, load, on) + on for load, on in zip(loads, switches, strict=True)))
    return model


def square(model, load, on):
    return load**2


def cone(model, load, on):
    cost = model.variable(f"cost_of_{load.name}", 0)
    model.constrain(load * load <= cost * on)
    return cost


def shifted_cone(model, load, on):
    cost = model.variable(f"cost_of_{load.name}", 2)
    model.constrain(load * load + 2 * on <= cost * on)
    return cost - 2


@pytest.mark.parametrize("cost_of", [square, cone, shifted_cone])
def test_the_root_bound_is_that_of_the_convex_hull(cost_of):
    result = nlsolver.solve(facilities(cost_of), threads=1, node_limit=1, symmetry=False, outer_approximation=False)
    assert 5.9 <= result.bound <= 6


@pytest.mark.parametrize(("is_held", "optimum"), [(True, 2.0), (False, 0.0)])
def test_a_queue_is_a_cone_only_if_it_takes_no_load_when_off(is_held, optimum):
    model = nlsolver.Model("queue")
    load = model.variable("load", 0, 1)
    delay = model.variable("delay", 0)
    on = model.variable("on", 0, 1, integer=True)
    model.constrain(load * on + load * delay - delay * on <= 0)
    if is_held:
        model.constrain(load <= on)
    model.minimize(delay + on + 20 * abs(load - 0.5))
    result = nlsolver.solve(model, threads=1)
    assert result.status == "optimal"
    assert result.objective == pytest.approx(optimum, abs=1e-3)


@pytest.mark.parametrize("excess", [0, 1e-12])
def test_rounding_in_a_cones_constant_keeps_the_ray_at_its_apex(excess):
    """x^2 <= (0.1 y + 0.03)(n - 3), multiplied out. At n = 3 it holds for any y."""
    model = nlsolver.Model()
    x = model.variable("x", -5, 5)
    y = model.variable("y", -10, 10)
    n = model.variable("n", 3, 7, integer=True)
    model.constrain(x**2 - 0.1 * y * n + 0.3 * y - 0.03 * n + 0.09 + excess <= 0)
    model.minimize(10 * (n - 3) + y + (x - 0.5) ** 2)
    result = nlsolver.solve(model, threads=1)
    assert result.status == "optimal"
    assert result.objective == pytest.approx(-9.75, abs=2e-3)
