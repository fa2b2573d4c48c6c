"""Dynamic programming gives what enumeration gives, and needs no node for it."""

import itertools
import math
from random import Random

import pytest

import nlsolver


def banded(random):
    """Ranges, and sums of monomials in neighbouring variables: the objective, and rows that must be at most 0."""
    ranges = [range(low := random.randint(-2, 1), low + random.randint(2, 3)) for _ in range(7)]

    def polynomial(first, last, count):
        return [
            (random.randint(-9, 9), random.choices(range(first, last), k=random.randint(0, 3))) for _ in range(count)
        ]

    objective = [term for first in range(5) for term in polynomial(first, first + 3, 4)]
    return ranges, objective, [polynomial(first, first + 3, 4) for first in random.sample(range(5), 2)]


def value(polynomial, x):
    return sum(weight * math.prod(x[k] for k in factors) for weight, factors in polynomial)


def test_random_polynomials_match_enumeration():
    eliminated = 0
    for seed in range(60):
        (ranges, objective, rows), model = banded(Random(seed)), nlsolver.Model()
        x = [model.integer(f"x{k}", values[0], values[-1]) for k, values in enumerate(ranges)]
        for row in rows:
            model.constrain(0 * x[0] + value(row, x) <= 0)
        (model.maximize if seed % 2 else model.minimize)(value(objective, x))
        values = [value(objective, at) for at in itertools.product(*ranges) if all(value(r, at) <= 0 for r in rows)]
        result = nlsolver.solve(model, threads=1, gap=0, node_limit=1)
        assert (result.status, result.objective) == (
            ("optimal", (max if seed % 2 else min)(values)) if values else ("infeasible", None)
        ), seed
        eliminated += any(step.found_by == "elimination" for step in result.history)
    assert eliminated > 20


@pytest.mark.parametrize("elimination", [True, False])
def test_low_autocorrelation_on_a_band_needs_no_tree(elimination):
    model = nlsolver.Model()
    spin = [2 * model.binary(f"b{k}") - 1 for k in range(24)]
    windows = [spin[first : first + 4] for first in range(21)]
    model.minimize(sum(sum(w[k] * w[k + lag] for k in range(4 - lag)) ** 2 for w in windows for lag in (1, 2, 3)))
    result = nlsolver.solve(model, threads=1, node_limit=1, elimination=elimination)
    assert (result.nodes == 0) == elimination
    assert result.bound <= result.objective


def test_a_dense_row_of_many_terms_is_left_to_the_tree():
    random, model = Random(0), nlsolver.Model()
    x = [model.binary(f"x{k}") for k in range(22)]
    model.constrain(sum(random.randint(1, 9) * a * b for a, b in itertools.combinations(x, 2)) <= 400)
    model.maximize(sum(random.randint(10, 40) * one for one in x))
    assert "elimination" not in nlsolver.solve(model, threads=1, node_limit=1).stage_seconds
