"""Presolve, then postsolve, keeps the optimum of random small models."""

import math

import pytest
from cross_check import best_exact, grid, solve, value_of
from random_models import Planted, random_model

from nlsolver.clock import Clock
from nlsolver.options import Options
from nlsolver.presolve.chain import REDUCTIONS, open_workspace, reduce
from nlsolver.presolve.reduced import Reduced
from nlsolver.presolve.workspace import Infeasible


def presolved(problem, reductions):
    try:
        work = open_workspace(problem)
        reduce(work, reductions, Clock(Options()))
    except Infeasible:
        return None
    return Reduced(work, problem)


def check_by_enumeration(seed):
    planted = random_model(seed, discrete=True, linear_share=0.7)
    problem, (points, complete) = planted.problem, grid(planted)
    if not complete:
        return False
    best, reduced = best_exact(problem, points), presolved(problem, REDUCTIONS)
    optimum = math.inf if best is None else value_of(problem, best)
    if reduced is None:
        assert best is None, seed
        return True
    points, complete = grid(Planted(reduced.problem, [0.0] * len(reduced.kept)), most=1000)
    if complete:
        value, point = min((value_of(reduced.problem, point), point) for point in points)
        assert value <= optimum + 1e-9 * (1 + abs(optimum)), seed
        if value < math.inf:
            assert value_of(problem, reduced.postsolve(point)) == pytest.approx(value, rel=1e-9, abs=1e-9), seed
    return complete


def test_optimum_of_discrete_models_is_kept():
    assert sum(map(check_by_enumeration, range(300))) > 250


def check_by_solving(seed):
    """With continuous variables, the reduced model's optimum must postsolve to a point as good as any on a grid."""
    planted = random_model(seed, linear_share=1)
    problem, best = planted.problem, best_exact(planted.problem, [planted.point, *grid(planted)[0]])
    if best is None:
        return False
    reduced = presolved(problem, REDUCTIONS)
    assert reduced is not None, seed
    result = solve(reduced.problem, gap=0)
    assert result.status != "infeasible", seed
    if result.status == "optimal":
        value = value_of(problem, reduced.postsolve(list(result.variables.values())))
        assert value == pytest.approx(result.objective, rel=1e-9, abs=1e-6), seed
        assert value <= value_of(problem, best) + 2e-6 + 1e-9 * abs(value), seed
    return result.status == "optimal"


def test_optimum_of_mixed_models_is_kept():
    assert sum(map(check_by_solving, range(200))) > 160
