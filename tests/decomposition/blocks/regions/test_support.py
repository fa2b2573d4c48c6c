"""Row generation: which rows a block's relaxation keeps, and how it regains those that it needs."""

import math

import numpy as np
import pytest

import nlsolver
from nlsolver.clock import Clock
from nlsolver.decomposition.blocks.regions.proof import Proof
from nlsolver.decomposition.blocks.regions.support import Support, coarse_support, fine_support, relaxed_to
from nlsolver.methods.solve import new_run
from nlsolver.options import Options
from nlsolver.state.subsolve import SubSolve

CLOCK = Clock(Options())


def test_the_rows_that_only_size_equipment_are_left_out():
    model = nlsolver.Model()
    fuel, heat, area, cost, price = (model.variable(name, 1, 50) for name in ("fuel", "heat", "area", "cost", "price"))
    model.constrain(heat == 2 * nlsolver.sqrt(fuel), "boiler")
    model.constrain(heat >= 4, "demand")
    model.constrain(area * nlsolver.log(heat) == 3, "sizing")
    model.constrain(cost == area**0.7, "costing")
    model.constrain(price >= 2 * cost, "pricing")
    model.minimize(fuel)
    problem = model.problem()
    size = 3 / math.log(4)
    support = fine_support(problem, np.array([4, 4, size, size**0.7, 9]), CLOCK)
    assert support == {"boiler", "demand"}
    assert [row.name for row in relaxed_to(problem, support).constraints] == ["boiler", "demand"]
    assert relaxed_to(problem, support | {"sizing", "costing"}) is None


def test_the_coarse_support_prefers_a_redundant_row_to_the_chain_that_implies_it():
    model = nlsolver.Model()
    stages = [model.variable(f"stage{k}", 0.5, 2) for k in range(9)]
    for k in range(8):
        model.constrain(stages[k + 1] ** 2 == stages[k] ** 2, f"link{k}")
    model.constrain(stages[0] <= 1, "supply")
    model.constrain(stages[-1] ** 2 <= 1.001 * stages[0] ** 2, "shortcut")
    model.minimize(-stages[-1])
    point = np.ones(9)
    assert fine_support(model.problem(), point, CLOCK) == {"supply", *(f"link{k}" for k in range(8))}
    assert coarse_support(model.problem(), point, CLOCK) == {"supply", "shortcut"}


def proof_of_boiler(most_area):
    """Its second mode is cheaper, but needs an area that the start in the first mode knows nothing of."""
    model = nlsolver.Model()
    is_forced = model.binary("is_forced", start=0)
    fuel = model.variable("fuel", 0.5, 9, start=4)
    heat = model.variable("heat", 4, 6, start=4)
    area = model.variable("area", 0.1, most_area, start=2)
    wall = model.variable("wall", 0.5, 4, start=2)
    model.constrain(heat**2 == 4 * fuel * (1 + is_forced), "boiler")
    model.constrain(area * wall * fuel == heat**2, "sizing")
    model.constrain(wall**2 + wall * area == 6 + area, "strength")
    model.minimize(fuel + 0.01 * nlsolver.sin(heat - 4))
    run = new_run(model.problem(), Options(threads=1, probing=False, disable="reduced_space"))
    exact = SubSolve(run, model.problem())
    exact.advance(1e-9)
    return Proof(run, exact, Support(), -math.inf, is_one_pattern=False), exact


def advanced(proof):
    """Its bound after each turn, and the obstacles that it has met."""
    bounds = []
    obstacles = []
    while not proof.is_finished:
        proof.advance(math.inf, 0.01)
        bounds.append(proof.bound)
        obstacles += [] if proof.obstacle is None else [proof.obstacle]
    return bounds, obstacles


def test_a_point_of_the_relaxation_leads_to_a_better_pattern():
    with np.errstate(all="ignore"):
        proof, exact = proof_of_boiler(most_area=9)
        assert exact.value == pytest.approx(4)
        bounds, obstacles = advanced(proof)
    assert proof.first_support == {"boiler"}
    assert exact.value == pytest.approx(2)
    assert 2 - 1e-3 < max(bounds) <= 2 + 1e-9
    assert not obstacles


def test_a_pattern_that_only_the_relaxation_allows_is_an_obstacle():
    with np.errstate(all="ignore"):
        proof, exact = proof_of_boiler(most_area=2.5)
        bounds, obstacles = advanced(proof)
    assert [obstacle[0] for obstacle in obstacles] == [1]
    assert exact.value == pytest.approx(4)
    assert 4 - 1e-3 < max(bounds) <= 4 + 1e-9
