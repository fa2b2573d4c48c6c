"""Convex models as a modeller writes them are seen to be convex, and are solved at the root without bounds."""

import math

import numpy as np
import pytest
from families.convex_forms import ON_THE_PLANE, ON_THE_QUADRANT
from families.hidden_convexity import CONVEX, NEAR_MISSES

import nlsolver
from nlsolver import exp, log, sqrt
from nlsolver.core.box import Box
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation
from nlsolver.operators.convex.power_mean import PowerMean


def is_seen_convex(function, lower, upper=math.inf):
    model = nlsolver.Model()
    model.minimize(function(model.variable("x", lower, upper), model.variable("y", lower, upper)))
    formulation = Formulation(model.problem())
    formulation.add_curves()
    return Enforcement(formulation, formulation.box).is_convex


@pytest.mark.parametrize("function", ON_THE_PLANE)
def test_convex_on_the_plane(function):
    assert is_seen_convex(function, -math.inf)
    assert not is_seen_convex(lambda x, y: -function(x, y), -math.inf)


@pytest.mark.parametrize("function", ON_THE_QUADRANT)
def test_convex_on_the_quadrant(function):
    assert is_seen_convex(function, 0)
    assert not is_seen_convex(lambda x, y: -function(x, y), 0)


@pytest.mark.parametrize(
    "function",
    [
        lambda x, y: log(exp(x) - exp(-y) + 2),
        lambda x, y: log(1 + exp(x * y)),
        lambda x, y: sqrt(x * x + 3 * x * y + y * y),
        lambda x, y: -((x**0.6 + y**0.4) ** 2.5),
        lambda x, y: x * log(x / (1 + y * y)),
        lambda x, y: x * log(x) - 2 * x * log(y),
    ],
)
def test_a_near_miss_is_not_convex(function):
    assert not is_seen_convex(function, 0)


@pytest.mark.parametrize("function", CONVEX + NEAR_MISSES)
def test_convex_by_its_interval_hessian(function):
    assert is_seen_convex(function, 0.5, 2) == (function in CONVEX)


def at_the_root(model):
    result = nlsolver.solve(model, threads=1)
    assert (result.status, result.nodes) == ("optimal", 0)
    return result.objective


def test_logistic_regression():
    """Two groups, with 3 successes of 4 and 1 of 4."""
    model = nlsolver.Model()
    intercept = model.variable("intercept")
    slope = model.variable("slope")
    likelihood = 0
    for feature, successes in ((-1.5, 3), (2.0, 1)):
        chance = 1 / (1 + exp(-intercept - slope * feature))
        likelihood += successes * log(chance) + (4 - successes) * log(1 - chance)
    model.maximize(likelihood)
    assert at_the_root(model) == pytest.approx(2 * (3 * math.log(3) - 4 * math.log(4)), rel=1e-4)


def test_an_equilibrium_with_amounts_from_zero():
    model = nlsolver.Model()
    monomer = model.variable("monomer", 0)
    dimer = model.variable("dimer", 0)
    total = monomer + dimer
    model.constrain(monomer + 2 * dimer == 2)
    model.minimize(monomer * log(monomer / total) + dimer * (log(dimer / total) - 1))
    share = (math.sqrt(1 + 4 * math.e) - 1) / (2 * math.e)
    assert at_the_root(model) == pytest.approx(2 * math.log(share), rel=1e-4)


def test_a_quadratic_in_free_variables():
    model = nlsolver.Model()
    x = [model.variable(f"x{k}") for k in range(12)]
    chain = sum(2 * a * a for a in x) - sum(2 * x[k] * x[k + 1] for k in range(11))
    model.minimize(chain - 2 * x[0])
    assert at_the_root(model) == pytest.approx(-12 / 13, rel=1e-4)


def test_a_power_mean_counts_both_x_and_its_absolute_value():
    model = nlsolver.Model()
    x = model.variable("x", -2, 2)
    y = model.variable("y", -2, 2)
    model.minimize(sqrt(x**2 * abs(x) ** 3 + y**2))
    formulation = Formulation(model.problem())
    (mean,) = formulation.lifting.composite_terms.values()
    assert mean.value(formulation.extend(np.array([-0.5, 0.1]))) == pytest.approx(math.sqrt(0.5**5 + 0.1**2))


@pytest.mark.parametrize("size", [8.3e-9, 8.5e-9, 1e-8, 1e-3])
def test_a_norms_tangent_is_not_too_steep_where_its_powers_underflow(size):
    norm = PowerMean(2, [0, 1], [1.0, 1.0], 0.0, 40.0)
    has_tangent = norm.estimate(1, 0, np.array([size, 0.0, 0.0]), Box([0, 0, 0], [1, 1, 2], [False] * 3))
    assert has_tangent == (size == 1e-3)
    assert not has_tangent or norm.weights[0] <= 1


def test_a_small_radius_far_from_the_origin_is_not_taken_for_rounding():
    """The root is that of (x - 1e6)^2 + y^2 - 0.1, which is 0 on a circle."""
    model = nlsolver.Model()
    x = model.variable("x", 1e6 - 5, 1e6 + 5)
    y = model.variable("y", -1, 1)
    model.minimize(sqrt(x * x - 2e6 * x + 1e12 - 0.1 + y * y) + 0.5 * (x - 1e6) + y * y)
    assert nlsolver.solve(model, threads=1, node_limit=20).bound <= -0.5 * math.sqrt(0.1) + 1e-3
