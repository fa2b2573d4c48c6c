import itertools
from random import Random

import pytest
from searches import new_search, values_after

import nlsolver
from nlsolver.heuristics.improvement.tabu import Tabu


@pytest.mark.parametrize("seed", range(3))
def test_the_walk_reaches_the_optimum_of_a_cubic_under_an_equation(seed):
    random = Random(seed)
    terms = [(random.randint(-9, 9), random.sample(range(12), 3)) for _ in range(40)]

    def cost(b):
        return sum(weight * b[i] * (1 - b[j]) * b[k] for weight, (i, j, k) in terms) + (b[0] + b[1] - 2 * b[2]) ** 2

    model = nlsolver.Model()
    picks = [model.binary(f"b{k}") for k in range(12)]
    model.constrain(sum(picks) == 5)
    model.minimize(cost(picks))
    optimum = min(cost(bits) for bits in itertools.product((0, 1), repeat=12) if sum(bits) == 5)
    assert values_after(new_search(model), Tabu, 3)[-1] == optimum


def test_an_objective_that_is_no_polynomial_is_left_alone():
    model = nlsolver.Model()
    picks = [model.binary(f"b{k}") for k in range(4)]
    model.minimize(nlsolver.sin(sum((k + 1) * pick for k, pick in enumerate(picks))))
    assert values_after(new_search(model), Tabu, 1) == []


@pytest.mark.parametrize("seed", range(3))
def test_the_walk_reaches_the_best_partition_of_a_graph(seed):
    random = Random(seed)
    weights = {pair: random.randint(-3, 9) for pair in itertools.combinations(range(7), 2)}
    model = nlsolver.Model()
    picks = [[model.binary(f"b{vertex}_{part}") for part in range(3)] for vertex in range(7)]
    for choice in picks:
        model.constrain(sum(choice) == 1)
    model.minimize(sum(weight * picks[i][k] * picks[j][k] for (i, j), weight in weights.items() for k in range(3)))
    optimum = min(
        sum(weight for (i, j), weight in weights.items() if parts[i] == parts[j])
        for parts in itertools.product(range(3), repeat=7)
    )
    assert values_after(new_search(model), Tabu, 3)[-1] == optimum
