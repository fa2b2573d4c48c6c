"""Small models with logic, each with an optimum that can be worked out by hand."""

import math

import pytest

import nlsolver
from nlsolver import (
    Model,
    all_of,
    any_of,
    atan2,
    ceil,
    complements,
    exp,
    floor,
    gamma,
    if_then_else,
    implies,
    log,
    loggamma,
    piecewise,
    sign,
    sqrt,
    trunc,
)
from nlsolver.logic.restating import without_logic
from nlsolver.model.check import FeasibilityChecker

FREE = (-math.inf, math.inf)
SAW = ([0, 1, 2, 3, 4], [3, 1, 4, 0.5, 2])

# The bounds of x and of y, what to minimise and the constraints, and the optimum.
CASES = {
    "or": ((0, 5), (0, 0), lambda x, y: ((x - 2) ** 2, (x <= 1) | (x >= 4)), 1),
    "or without bounds": (FREE, FREE, lambda x, y: ((x - 2) ** 2 + y**2, (x + y <= 1) | (x - y >= 4)), 0.5),
    "or of equations without bounds": (FREE, FREE, lambda x, y: ((x - 2) ** 2 + y**2, (x == y) | (x == 5)), 2),
    "or of discs": ((-9, 9), (-9, 9), lambda x, y: (x + y, (x**2 + y**2 <= 2) | ((x + 3) ** 2 + y**2 <= 2)), -5),
    "not": ((0, 5), (0, 0), lambda x, y: (x, ~(x <= 2)), 2),
    "implication": ((0, 5), (0, 5), lambda x, y: (y - 2 * x, implies(x > 1, y >= 4 + x / 5)), -5),
    "strict premise": ((0, 5), (0, 5), lambda x, y: (9 * y - x, implies(x >= 3, y >= 1)), -3),
    "fixed charge": ((0, 9), (0, 9), lambda x, y: (if_then_else(x > 0, 5 + x, 0) + 3 * y, x + y >= 2), 6),
    "undefined branch": ((-2, 2), (0, 0), lambda x, y: (if_then_else(x > 1, log(x - 1) ** 2, x),), -2),
    "two roots": (
        (-6, 6),
        (0, 0),
        lambda x, y: (if_then_else(x > 0, sqrt(x), -sqrt(-x)) + x * x / 32,),
        -1.5,
    ),
    "pole in a branch": ((0, 4), (0, 0), lambda x, y: (if_then_else(x != 0, 1 / x + x, 1.5),), 1.5),
    "overflow in a branch": ((0, 2000), (0, 0), lambda x, y: (if_then_else(x <= 5, exp(x), 9 - x),), -1991),
    "undefined disjunct": ((-3, 3), (0, 0), lambda x, y: (x, (log(x) >= 1) | (x <= -2)), -3),
    "condition that must be defined": ((-3, 3), (0, 0), lambda x, y: (x + if_then_else(sqrt(x) >= -1, 0, 0),), 0),
    "term that must be defined": ((-3, 3), (0, 0), lambda x, y: (x + floor(x / 9 + 0.5) * sqrt(x + 1),), -1),
    "nonlinear edge": ((0, 2), (0, 2), lambda x, y: (if_then_else(x**2 + y**2 <= 1, 0, 5) - x - y,), -math.sqrt(2)),
    "nonlinear equation": ((0, 3), (0, 3), lambda x, y: (if_then_else(x * y == 2, 0, 5) + x + y,), math.sqrt(8)),
    "bound that decides": ((1e-7, 1), (0, 0), lambda x, y: (if_then_else(x > 0, 1e7 * x, 0),), 1),
    "tiny range": ((0, 1e-6), (0, 0), lambda x, y: (if_then_else(x > 0, -1, 0),), -1),
    "no jump, no margin": ((-1, 1), (-1, 1), lambda x, y: (1e6 * if_then_else(x > 0, x, -x), x**3 == 27e-18), 3),
    "floor at a row": ((0, 9), (0, 9), lambda x, y: (floor(x + y), x + y >= 3), 3),
    "ceil at a row": ((0, 99), (0, 99), lambda x, y: (-ceil((x + y) / 12), x + y <= 48), -4),
    "ceil in thousandths": ((0, 1), (0, 1), lambda x, y: (-ceil(1000 * (x + y)), x + y <= 0.048), -48),
    "ceil in thousands": ((0, 1e5), (0, 1e5), lambda x, y: (-ceil((x + y) / 1000), x + y <= 48000), -48),
    "floor by rounding": ((0, 0.3), (0, 0), lambda x, y: (-floor(x / 0.1),), -3),
    "floor not attained": ((0, 9), (0, 0), lambda x, y: (-x, floor(x) <= 2), -3),
    "floor without bounds": (FREE, (0, 0), lambda x, y: ((x - 2.6) ** 2 + floor(x),), 1.36),
    "trunc": ((-3.5, 3), (0, 0), lambda x, y: (trunc(x) + (x + 1.2) ** 2,), -1.36),
    "round": ((0, 2.5), (0, 3.5), lambda x, y: (-round(x) - round(y),), -6),
    "mod": ((-5, 5), (0, 0), lambda x, y: ((x % 3 - 2) ** 2 + (x + 1) ** 2,), 0),
    "sign": ((-1, 1), (-1, 1), lambda x, y: (sign(x - y) + x * x, x >= y), 0),
    "atan2 on the cut": ((-2, -1), (0, 1), lambda x, y: (-atan2(y, x),), -math.pi),
    "atan2 beside the cut": ((-2, 2), (-1, 1), lambda x, y: (atan2(y, x),), -math.pi),
    "atan2 on an axis": ((-2, 2), (1, 2), lambda x, y: ((atan2(y, x) - math.pi / 2) ** 2 + y,), 1),
    "gamma": ((0.01, 9), (0, 0), lambda x, y: (gamma(x),), 0.8856031944),
    "gamma left of 0": ((-1.9, -1.1), (0, 0), lambda x, y: (gamma(x),), 2.3024072583),
    "loggamma": ((0, math.inf), (0, 0), lambda x, y: (loggamma(x),), -0.1214862905),
    "piecewise": ((0, 4), (0, 4), lambda x, y: (piecewise(x, *SAW) + piecewise(y, *SAW), x + y == 5), 3),
    "piecewise without bounds": (FREE, (0, 0), lambda x, y: (piecewise(x, *SAW),), 0.5),
    "piecewise extended": ((-2, 6), (0, 0), lambda x, y: (-piecewise(x, *SAW),), -7),
    "piecewise within a piece": ((1.2, 1.5), (0, 0), lambda x, y: (piecewise(x, *SAW),), 1.6),
    "piecewise jump": ((0, 4), (0, 0), lambda x, y: (piecewise(x, [0, 2, 2, 4], [1, 3, 0, 2]),), 0),
    "piecewise in a step": ((0, 4), (0, 0), lambda x, y: (x - ceil(piecewise(x, *SAW)),), -3),
    "complements": ((-9, 3), (-9, 3), lambda x, y: ((x - 1) ** 2 + (y - 1) ** 2, complements(x >= 0, y >= 0)), 1),
    "complements a box": ((0, 2), FREE, lambda x, y: ((x - 1.5) ** 2 + (y + 3) ** 2, complements(y, x)), 0.25),
    "all and any": ((0, 9), (0, 9), lambda x, y: (x + y, any_of(all_of(x >= 2, y >= 2), [x >= 5, y >= 4.5])), 4),
}


def model_of(name):
    x_bounds, y_bounds, parts, _ = CASES[name]
    model = Model(name)
    objective, *constraints = parts(model.variable("x", *x_bounds), model.variable("y", *y_bounds))
    model.constrain(constraints)
    model.minimize(objective)
    return model


@pytest.mark.parametrize("name", CASES)
def test_the_optimum_is_proven_and_holds_as_written(name):
    problem = model_of(name).problem()
    result = nlsolver.solve(problem, node_limit=3000, threads=1)
    assert result.status == "optimal"
    assert result.objective == pytest.approx(CASES[name][-1], rel=2e-4, abs=2e-5)
    assert list(result.variables) == ["x", "y"]
    verdict = FeasibilityChecker(problem).examine(list(result.variables.values()))
    assert verdict.feasible
    assert verdict.objective == result.objective


@pytest.mark.parametrize(
    "constraints",
    [
        lambda x, y: [all_of(x + y > 3), x + y <= 3],
        lambda x, y: [floor(x) == 2.5],
        lambda x, y: [all_of(x != y), x == y],
        lambda x, y: [(x >= 10) | (y <= -1)],
        lambda x, y: [log(floor(x / 10)) <= y],
    ],
)
def test_infeasible(constraints):
    model = Model()
    model.constrain(constraints(model.variable("x", 0, 9), model.variable("y", 0, 9)))
    assert nlsolver.solve(model, threads=1).status == "infeasible"


def test_integers_need_no_margin():
    model = Model()
    n = model.integer("n", 0, 50)
    model.constrain(all_of(n / 3 > 4, n != 13, n % 7 != 0))
    model.minimize(n)
    assert not without_logic(model.problem()).has_margins
    assert nlsolver.solve(model).objective == 15


@pytest.mark.parametrize(("weight", "best"), [(0.333333, 9), (1 / 3, 8), (math.pi / 9, 8)])
def test_a_step_of_an_integer_with_an_odd_weight(weight, best):
    model = Model()
    n = model.integer("n", 0, 50)
    model.constrain(floor(weight * n) <= 2)
    model.maximize(n)
    result = nlsolver.solve(model)
    assert (result.status, result.objective) == ("optimal", best)


def test_an_indicator_becomes_one_linear_row_with_a_propagated_big_m():
    model = Model()
    x, y, on = model.variable("x", 0), model.variable("y", 0), model.binary("on")
    model.constrain([x + y <= 7, implies(on == 0, x <= 0)])
    restated = without_logic(model.problem())
    assert len(restated.variables) == 3
    (row,) = restated.constraints[2:]
    terms, constant = restated.graph.flatten(row.body)
    assert (terms, constant, row.upper) == ({x.node: 1, on.node: pytest.approx(-7)}, 0, 0)


def test_a_point_on_a_jump_is_on_the_right_side_in_plain_arithmetic():
    point = nlsolver.solve(model_of("nonlinear edge")).variables
    assert point["x"] ** 2 + point["y"] ** 2 <= 1
    model = Model()
    load = model.variable("load", 0, 48)
    model.minimize(9 * ceil(load / 12) + 0.1 * (load - 40) ** 2)
    assert math.ceil(nlsolver.solve(model)[load] / 12) == 3


def test_a_long_chain_of_conditions_grows_linearly():
    model = Model()
    state = model.variable("x", -1, 1)
    for _ in range(200):
        state = if_then_else(state >= 0.1, sqrt(state), state + 0.5)
    model.minimize(state)
    assert len(without_logic(model.problem()).variables) < 1000
