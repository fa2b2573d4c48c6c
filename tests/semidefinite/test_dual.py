from itertools import combinations
from random import Random

import numpy as np
import pytest
from cross_check import value_of
from families import binary_quadratics
from searches import new_search

import nlsolver
from nlsolver.clock import Clock
from nlsolver.formulation.formulation import Formulation
from nlsolver.options import Options
from nlsolver.semidefinite import search
from nlsolver.semidefinite.dual import Dual
from nlsolver.semidefinite.moments import shor_relaxation
from nlsolver.semidefinite.triangles import violated_triangles


def bounds_of(problem, rounds):
    formulation = Formulation(problem)
    dual = Dual(shor_relaxation(formulation, formulation.box), Clock(Options()))
    return [dual.advance() for _ in range(rounds)]


@pytest.mark.parametrize("seed", range(12))
def test_every_round_bounds_the_enumerated_optimum_and_the_last_come_close(seed):
    planted = binary_quadratics.build(Random(seed))
    optimum = value_of(planted.problem, planted.point)
    assert optimum - 0.1 * abs(optimum) < max(bounds_of(planted.problem, 12)) <= optimum


def test_the_least_eigenvalue_is_proven_on_a_sphere():
    matrix = np.random.default_rng(0).normal(size=(8, 8))
    model = nlsolver.Model()
    xs = [model.variable(f"x{k}", -1, 1) for k in range(8)]
    model.constrain(sum(x**2 for x in xs) == 1)
    model.minimize(sum(matrix.item(i, j) * xs[i] * xs[j] for i in range(8) for j in range(8)))
    least = np.linalg.eigvalsh((matrix + matrix.T) / 2)[0]
    assert least - 1e-3 < max(bounds_of(model.problem(), 15)) <= least


def test_triangles_cut_off_their_matrix_and_no_point_of_the_box():
    random = np.random.default_rng(0)
    moments = random.uniform(-1, 1, (7, 7))
    moments = np.where(np.eye(7), 1.0, np.triu(moments) + np.triu(moments).T)
    cuts = violated_triangles(moments).matrix
    assert cuts.shape[0] > 5
    assert (cuts @ moments.ravel() < 0).all()
    for corner in 2.0 * np.indices([2] * 6).reshape(6, -1).T - 1:
        t = np.append(1.0, corner)
        assert (cuts @ np.outer(t, t).ravel() >= 0).all()


@pytest.mark.parametrize("cost", [lambda x, y: x * y * nlsolver.sin(y), lambda x, y: x * y * (x + y)])
def test_a_model_that_is_not_quadratic_has_no_relaxation(cost):
    model = nlsolver.Model()
    model.minimize(cost(model.variable("x", -1, 2), model.variable("y", -1, 2)))
    formulation = new_search(model).formulation
    assert shor_relaxation(formulation, formulation.box) is None


def test_a_dense_cut_problem_is_proven_at_its_root(monkeypatch):
    monkeypatch.setattr(search, "FIRST_WORK", 0)
    random = Random(0)
    model = nlsolver.Model()
    xs = [model.binary(f"x{k}") for k in range(30)]
    model.maximize(sum(random.randint(-5, 9) * (x + y - 2 * x * y) for x, y in combinations(xs, 2)))
    result = nlsolver.solve(model, threads=1, node_limit=0, statistics=True)
    assert result.status == "optimal"
    assert any(tally.name == "semidefinite" and tally.found for tally in result.statistics)
