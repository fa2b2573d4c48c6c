"""A local solve takes the scenarios of a fixed design one by one."""

import math

import numpy as np
import pytest
from searches import new_search

import nlsolver
from nlsolver.backends import ipopt
from nlsolver.nlp import local_solver, splitting

pytestmark = pytest.mark.skipif(not ipopt.is_installed(), reason="the solves are counted at Ipopt")

SCENARIOS = 10


def solve_scenarios(monkeypatch, products, *, is_tied=False):
    """Each scenario's least x + y with x y = product is twice its root. Returns the answer, and each solve's size."""
    monkeypatch.setattr(splitting, "MIN_VARIABLES", 0)
    monkeypatch.setattr(splitting, "MIN_PART_VARIABLES", 1)
    model = nlsolver.Model()
    built = model.binary("built")
    pairs = [(model.variable(f"x{k}", 0.1, 20), model.variable(f"y{k}", 0.1, 20)) for k in range(len(products))]
    for (x, y), product in zip(pairs, products, strict=True):
        model.constrain(x * y == product * built)
    if is_tied:
        model.constrain(sum(x for x, _ in pairs) <= 100)
    model.minimize(7 + sum(x + y for x, y in pairs))
    solver = local_solver.LocalSolver(model.problem(), new_search(model).run.clock)
    sizes = []
    solve = ipopt.NonlinearProgram.solve
    monkeypatch.setattr(
        ipopt.NonlinearProgram,
        "solve",
        lambda self, lower, *rest, **settings: sizes.append(len(lower)) or solve(self, lower, *rest, **settings),
    )
    lower = solver.lower.copy()
    lower[0] = 1
    return solver.solve(lower, solver.upper, np.ones(len(lower))), sizes


@pytest.mark.parametrize(("is_tied", "expected_sizes"), [(False, [2] * SCENARIOS), (True, [2 * SCENARIOS])])
def test_independent_scenarios_are_solved_apart_to_the_same_optimum(monkeypatch, is_tied, expected_sizes):
    roots = np.arange(1.0, SCENARIOS + 1)
    found, sizes = solve_scenarios(monkeypatch, (roots**2).tolist(), is_tied=is_tied)
    assert sizes == expected_sizes
    assert found.objective == pytest.approx(7 + 2 * roots.sum())
    assert found.point == pytest.approx([1, *np.repeat(roots, 2)], abs=1e-5)


def test_parts_that_keep_failing_end_the_solve(monkeypatch):
    monkeypatch.setattr(ipopt, "CONVERGED", ())
    found, sizes = solve_scenarios(monkeypatch, [4.0 + k for k in range(SCENARIOS)])
    assert found.objective == math.inf
    assert len(sizes) == 2 * local_solver.MAX_FAILED_PARTS
