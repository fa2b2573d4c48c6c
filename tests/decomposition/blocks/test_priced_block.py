"""A region is split by patterns without losing any, and a block's best pattern improves the incumbent."""

import itertools
import math

import numpy as np
import pytest
from searches import new_search

import nlsolver
from nlsolver.decomposition.blocks import priced_block, search
from nlsolver.decomposition.blocks.points.exchange import Exchange
from nlsolver.decomposition.blocks.priced_block import PricedBlock
from nlsolver.decomposition.blocks.regions.cover import BlockPoint
from nlsolver.decomposition.blocks.structure import Block, Structure
from nlsolver.formulation.formulation import Formulation


def block_of(variables, links=()):
    is_link = np.isin(variables, links)
    return Block(np.array(variables, dtype=np.intc), is_link, np.ones(len(variables), np.intc), [], [], {})


@pytest.mark.parametrize(("max_patterns", "count"), [(8, 6), (32, 24)])
def test_the_parts_hold_each_feasible_pattern_once(max_patterns, count, monkeypatch):
    monkeypatch.setattr(priced_block, "MAX_PATTERNS", max_patterns)
    model = nlsolver.Model()
    a, b, c = (model.binary(name) for name in "abc")
    n = model.integer("n", 0, 3)
    model.constrain(b <= a)
    model.minimize(a + b + c + n)
    master = Formulation(model.problem())
    priced = PricedBlock(block_of(range(4)), np.ones(4), master)
    state = priced.state(master.box)
    state.regions[0].obstacle = np.array([1.0, 0.0, 1.0, 2.0])
    parts = [region for region, _ in priced.tasks(master.box, state, math.inf, 0.0)]
    assert len(parts) == count
    assert any(part.lower.tolist() == part.upper.tolist() == [1, 0, 1, 2] for part in parts)
    for pattern in itertools.product((0, 1), (0, 1), (0, 1), range(4)):
        holders = [part for part in parts if (part.lower <= pattern).all() and (part.upper >= pattern).all()]
        assert len(holders) == (pattern[1] <= pattern[0])


def test_a_block_with_like_prices_of_both_kinds_keeps_its_two_covers_apart():
    model = nlsolver.Model()
    model.minimize(model.binary("a"))
    master = Formulation(model.problem())
    structure = Structure([block_of([0])], np.zeros(0, np.intc), [], {})
    earlier = [PricedBlock(structure.blocks[0], np.ones(1), master) for _ in range(2)]
    assert search._alike(earlier, structure, [(0, np.ones(1))] * 3) == [*earlier, None]


@pytest.mark.parametrize("is_link", [False, True])
def test_an_exchange_takes_one_block_s_pattern_and_builds_what_that_needs(is_link):
    model = nlsolver.Model()
    built = model.binary("built")
    runs = [model.binary(f"runs{k}") for k in range(2)]
    fuels = [model.variable(f"fuel{k}", 1, 9) for k in range(2)]
    for run, fuel in zip(runs, fuels, strict=True):
        model.constrain(fuel**2 * (1 + 3 * run) == 16)
        model.constrain(run <= built)
    model.minimize(sum(fuels) + 0.5 * built)
    context = new_search(model, probing=False, symmetry=False).context
    names = [variable.name for variable in context.formulation.problem.variables]
    assert context.incumbent.offer_original([0, 0, 0, 4, 4], "start")
    block = block_of([names.index("runs1"), names.index("fuel1")], [names.index("runs1")] * is_link)
    priced = PricedBlock(block, np.array([0.0, 1.0]), context.formulation)
    other = [0, 4] if is_link else [1, 2]  # the other unit's switch is free only where it counts as minor
    assert exchanged(context, priced, [1.0, 2.0]) == pytest.approx([1, other[0], 1, other[1], 2])


def test_an_exchange_buys_only_the_extra_that_the_new_pattern_needs():
    """A small unit needs a booster, of two on offer. The relaxed solve buys a fraction of each."""
    model = nlsolver.Model()
    is_small = model.binary("is_small")
    bought = [model.binary(f"bought{k}") for k in range(2)]
    used = [model.binary(f"used{k}") for k in range(2)]
    boosts = [model.variable(f"boost{k}", 0, 4) for k in range(2)]
    for purchase, use, boost in zip(bought, used, boosts, strict=True):
        model.constrain(use <= purchase)
        model.constrain(boost**2 + boost <= 20 * use)
    model.constrain(sum(boosts) >= 2 * is_small)
    model.minimize(10 - 5 * is_small + bought[0] + 1.2 * bought[1] + 0.1 * sum(boosts))
    context = new_search(model, probing=False, symmetry=False).context
    names = [variable.name for variable in context.formulation.problem.variables]
    assert context.incumbent.offer_original([0] * 7, "start")
    priced = PricedBlock(block_of([names.index("is_small")]), np.array([-5.0]), context.formulation)
    assert exchanged(context, priced, [1.0]) == pytest.approx([1, 1, 0, 1, 0, 2, 0], abs=1e-5)


@pytest.mark.parametrize(("price", "is_tried"), [(0.5, True), (3.0, False)])
def test_an_exchange_is_not_tried_if_another_block_would_pay_more_than_it_saves(price, is_tried):
    model = nlsolver.Model()
    built = model.binary("built")
    runs = model.binary("runs")
    fuel = model.variable("fuel", 1, 9)
    model.constrain(fuel**2 * (1 + 3 * runs) == 16)
    model.constrain(runs <= built)
    model.minimize(fuel + 0.5 * built)
    context = new_search(model, probing=False, symmetry=False).context
    assert context.incumbent.offer_original([0, 0, 4], "start")
    design = PricedBlock(block_of([0]), np.array([price]), context.formulation)
    operation = PricedBlock(block_of([1, 2]), np.array([0.0, 1.0]), context.formulation)
    assert exchanged(context, operation, [1.0, 2.0], design) == pytest.approx([1, 1, 2] if is_tried else [0, 0, 4])


def exchanged(context, priced, best, *others):
    """The incumbent after one exchange, for a block whose best point is known."""
    best = np.array(best)
    priced.state(context.formulation.box).regions[0].point = BlockPoint(priced.cost @ best, best, best, best)
    exchange = Exchange(context)
    context.run.raise_bound(2.0)
    context.clock.work += 1
    exchange.try_next([priced, *others])
    return context.incumbent.original_point
