"""A model in independent parts: the optimum is the sum of theirs, and limits and callbacks see the whole."""

import itertools
import math

import pytest
from tree_models import solved

import nlsolver

RANGE = range(-6, 7)


def cost(a, b, k, sin=math.sin):
    return sin(a * b + k) + (a - b) ** 2 / 50 - 0.3 * k


def in_parts(count=6, last_sum=3):
    model, total = nlsolver.Model(), 7.5
    for k in range(count):
        a, b = (model.integer(f"{name}{k}", RANGE[0], RANGE[-1]) for name in "ab")
        model.constrain(a + b >= 3)
        total += cost(a, b, k, nlsolver.sin)
    if last_sum != 3:
        model.constrain(a * a + a * b + b * b == last_sum)
    x, y = model.variable("x", 0, 5), model.variable("y", 0, 5)
    model.constrain(x + 2 * y >= 4)
    model.constrain(2 * x + y >= 5)
    model.minimize(total + x + y)
    return model


OPTIMUM = 10.5 + sum(min(cost(a, b, k) for a, b in itertools.product(RANGE, RANGE) if a + b >= 3) for k in range(6))


def test_optimum_is_the_sum_of_the_parts():
    result, notes = solved(in_parts().problem(), threads=1, node_limit=1500)
    assert "7 independent parts" in notes
    assert (result.status, result.objective) == ("optimal", pytest.approx(OPTIMUM, rel=1e-4))
    assert result.bound <= OPTIMUM + 1e-9


def test_one_part_without_a_point_makes_the_whole_infeasible():
    assert nlsolver.solve(in_parts(last_sum=34), threads=1, node_limit=1500).status == "infeasible"


def test_node_limit_counts_all_parts_and_leaves_a_valid_bound():
    result = nlsolver.solve(in_parts(), threads=1, node_limit=20, disable="reduced_space")
    assert (result.status, result.nodes) == ("node_limit", 20)
    assert result.bound <= OPTIMUM <= result.objective + 1e-9


def test_callback_hears_whole_points_and_can_stop_within_a_part():
    model, heard = in_parts(), []
    result = nlsolver.solve(model, threads=1, callback=lambda one: heard.append(one) or one.objective < OPTIMUM + 1e-3)
    assert result.status == "interrupted"
    assert result.history[-2].found_by == "a part"
    assert all(len(one.variables) == 14 for one in heard)
