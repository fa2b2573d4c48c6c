"""The search in the reduced space, alone and within a solve."""

import math

import numpy as np
import pytest
from cross_check import value_of
from family_check import planted_model
from random_models import random_model

import nlsolver
from nlsolver import exp, log
from nlsolver.methods.solve import new_run
from nlsolver.options import Options
from nlsolver.presolve.workspace import Infeasible
from nlsolver.reduced_space.boxes import BoxSearch
from nlsolver.reduced_space.model import reduced_model
from nlsolver.search.preparation import prepare


def model_of(problem):
    formulation = prepare(new_run(problem, Options(threads=1)))
    return reduced_model(formulation.problem, formulation.box)


def bound_below(problem, cutoff, boxes):
    """The search's own bound, or None. It gets no points, so it has to keep the known one's box open by itself."""
    with np.errstate(all="ignore"):
        model = model_of(problem)
        if model is None:
            return None
        search = BoxSearch(
            model.program, model.objective, model.lower, model.upper, model.is_integer, model.is_nonlinear
        )
        search.search(boxes, cutoff, -math.inf)
    return search.bound


def check_random_models(seeds):
    """Returns how many were searched."""
    searched = 0
    for seed in seeds:
        planted = random_model(seed)
        value = value_of(planted.problem, planted.point)
        if value < math.inf:
            margin = 1e-4 * (1 + abs(value))
            try:
                bound = bound_below(planted.problem, value + 2 * margin, 300)
            except (Infeasible, nlsolver.InputError):
                continue
            assert bound is None or bound <= value + margin, seed
            searched += bound is not None
    return searched


def test_the_bound_never_passes_a_feasible_point():
    assert check_random_models(range(150)) > 50


@pytest.mark.parametrize("family", ["fits", "flowsheets"])
@pytest.mark.parametrize("seed", range(6))
def test_the_bound_never_passes_a_planted_point(family, seed):
    planted = planted_model(family, seed)
    value = value_of(planted.problem, planted.point)
    assert bound_below(planted.problem, value + 1e-3, 2000) <= value + 1e-7


def solved(model):
    result = nlsolver.solve(model, threads=1, node_limit=3000)
    assert result.status == "optimal"
    return result.objective


def test_a_fit_without_bounds():
    model = nlsolver.Model()
    a = model.variable("a")
    k = model.variable("k")
    model.minimize(sum((a * exp(-k * t) - y) ** 2 for t, y in enumerate([4.1, 2.6, 1.9, 1.2], 1)))
    assert solved(model) == pytest.approx(0.02203833, rel=2e-4)


def test_a_likelihood_with_a_pole_at_its_bound():
    model = nlsolver.Model()
    mean = model.variable("mean")
    deviation = model.variable("deviation", 0)
    model.minimize(3 * log(deviation) + sum((y - mean) ** 2 for y in (1, 2, 6)) / (2 * deviation**2))
    assert solved(model) == pytest.approx(1.5 * math.log(14 / 3) + 1.5, rel=2e-4)


def test_balances_leave_the_degrees_of_freedom():
    model = nlsolver.Model()
    flow = model.variable("flow", 0.2, 4)
    volume = model.variable("volume", 0.5, 12)
    shares = [1, *(model.variable(f"share{k}", 0, 1) for k in range(8))]
    for before, after in zip(shares, shares[1:], strict=False):  # noqa: RUF007
        model.constrain(flow * (before - after) == 0.1 * volume * after)
    model.minimize(volume**0.6 - 3 * flow * (1 - shares[-1]))
    reduced = model_of(model.problem())
    assert reduced.program.inputs == 2
    assert reduced.full_point(np.array([1.0, 10.0]))[2:] == pytest.approx(0.5 ** np.arange(1, 9))


def test_an_equation_is_not_solved_for_a_variable_that_it_may_leave_free():
    model = nlsolver.Model()
    x = model.variable("x", -1, 1)
    y = model.variable("y", -1, 1)
    model.constrain(x * y == x**3)  # at x = 0, y is free
    model.minimize(x**2 + (y + 1) ** 2)
    assert bound_below(model.problem(), 0.5, 500) <= 0


def test_equations_that_contradict_in_their_last_digits_prune_nothing():
    model = nlsolver.Model()
    x = model.variable("x", 0.1, 3)
    y = model.variable("y", 0, 9)
    model.constrain(y * (1 + x) == x**2)
    model.constrain(y - x - 1 / (1 + x) == -1 + 4e-7)
    model.minimize(nlsolver.cos(5 * x) + y)
    assert -0.77 < bound_below(model.problem(), -0.7, 3000) < -0.76
