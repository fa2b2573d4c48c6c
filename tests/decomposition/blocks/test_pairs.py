"""Isolating patterns and pairing blocks agrees with the one tree, and OBBT on a pinned block loses no point."""

from random import Random

import numpy as np
import pytest
from families import isolated_patterns
from tree_models import solved

import nlsolver
from nlsolver.decomposition.blocks.pairs import Pairs
from nlsolver.decomposition.blocks.regions.ranges import feasible_ranges
from nlsolver.methods.solve import new_run
from nlsolver.options import Options

GAP = 1e-4


@pytest.mark.parametrize("seed", [2, 3])
def test_pairs_bound_the_optimum_of_one_tree(seed, monkeypatch):
    problem = isolated_patterns.build(Random(seed), periods=5).problem
    bounds = Pairs.bounds
    seen = []
    monkeypatch.setattr(Pairs, "bounds", lambda *args: seen.extend(found := bounds(*args)) or found)
    with isolated_patterns.patched():
        result, _ = solved(problem, threads=1, gap=GAP, node_limit=150, **isolated_patterns.OPTIONS)
    reference, _ = solved(problem, threads=1, gap=GAP, decomposition=False)
    assert any(np.isfinite(bound) for _, bound in seen)
    assert reference.status == "optimal"
    assert result.bound <= reference.objective + 1e-7
    assert reference.bound <= result.objective + 1e-7


def test_the_ranges_hold_every_feasible_point_however_poor():
    """On the circle with x y >= 12, both lie between 3 and 4. The objective prefers one end."""
    model = nlsolver.Model()
    x, y = model.variable("x", 0, 10), model.variable("y", 0, 10)
    model.constrain(x**2 + y**2 == 25)
    model.constrain(x * y >= 12)
    model.minimize(x)
    problem = model.problem()
    with np.errstate(all="ignore"):
        lower, upper = feasible_ranges(new_run(problem, Options(threads=1)), problem)
    assert (lower <= 3).all() and (lower > 2.9).all()
    assert (upper >= 4).all() and (upper < 4.1).all()
