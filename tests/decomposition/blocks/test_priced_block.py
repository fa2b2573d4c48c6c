"""A region is split around one pattern without losing any other, and a block's best pattern improves the incumbent."""

import itertools
import math

import numpy as np
import pytest
from searches import new_search

import nlsolver
from nlsolver.decomposition.blocks.assembly import Assembly
from nlsolver.decomposition.blocks.priced_block import PricedBlock
from nlsolver.decomposition.blocks.regions.cover import BlockPoint
from nlsolver.decomposition.blocks.structure import Block, Structure
from nlsolver.formulation.formulation import Formulation


def block_of(variables):
    count = len(variables)
    return Block(np.array(variables, dtype=np.intc), np.zeros(count, dtype=bool), np.ones(count, np.intc), [], [], {})


def test_the_parts_around_an_obstacle_hold_each_feasible_pattern_once():
    model = nlsolver.Model()
    a, b, c = (model.binary(name) for name in "abc")
    n = model.integer("n", 0, 3)
    model.constrain(b <= a)
    model.minimize(a + b + c + n)
    master = Formulation(model.problem())
    priced = PricedBlock(0, block_of(range(4)), np.ones(4), master)
    state = priced.state(master.box)
    state.regions[0].obstacle = np.array([1.0, 0.0, 1.0, 2.0])
    parts = [region for region, _ in priced.tasks(master.box, state, math.inf, 0.0)]
    assert len(parts) == 6
    assert any(part.lower.tolist() == part.upper.tolist() == [1, 0, 1, 2] for part in parts)
    for pattern in itertools.product((0, 1), (0, 1), (0, 1), range(4)):
        holders = [part for part in parts if (part.lower <= pattern).all() and (part.upper >= pattern).all()]
        assert len(holders) == (pattern[1] <= pattern[0])


def test_an_exchange_takes_one_block_s_pattern_and_builds_what_that_needs():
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
    block = block_of([names.index("runs1"), names.index("fuel1")])
    priced = PricedBlock(0, block, np.array([0.0, 1.0]), context.formulation)
    best = np.array([1.0, 2.0])
    assembly = Assembly(context, Structure([block], np.zeros(0, dtype=np.intc), [], {}))
    context.run.raise_bound(2.0)
    context.clock.work += 1
    assembly.exchange([(priced, BlockPoint(2.0, best, best, best))])
    assert context.incumbent.original_point == pytest.approx([1, 0, 1, 4, 2])
