"""Periods with units that run or not, and many sizes between them. A unit's best use needs sizes that another period
cannot afford. The optimum is not known."""

import math
from contextlib import contextmanager
from unittest.mock import patch

from planting import Planter

import nlsolver
from families import linked_blocks
from nlsolver.decomposition import linked_blocks as schedule
from nlsolver.decomposition.blocks import priced_block, search

OPTIONS = {"obbt": False}


@contextmanager
def patched():
    """As for `linked_blocks`. Two links count as many, and patterns are listed after one turn and isolated at once."""
    with (
        linked_blocks.patched(),
        patch.multiple(schedule, MIN_TREE_SHARE=0.0, MIN_LEADING_TREE_SHARE=0.0),
        patch.multiple(search, MAX_FEW_LINKS=1, MANY_LINKS_READINESS=math.inf),
        patch.object(priced_block, "MIN_TURNS_BEFORE_LISTING", 1e-9),
    ):
        yield


def build(random, periods=None):
    plant = Planter()
    sizes = [plant.variable(random.uniform(1.5, 2.5), 1, 3) for _ in range(2)]
    cost = 0.1 * sum(sizes)
    for period in range(periods or random.randint(5, 6)):
        running = [plant.binary(1) for _ in sizes]
        flows = [plant.variable(random.uniform(0.8, 1.4), 0, 3) for _ in sizes]
        state = plant.variable(random.uniform(-1, 1), -2, 2)
        outputs = []
        for size, flow, is_on in zip(sizes, flows, running, strict=True):
            plant.model.constrain(flow <= 3 * is_on)
            plant.model.constrain(flow >= 0.2 * is_on)
            efficiency = 3.5 - size if period == 0 else 0.5 * size + 0.1 * random.random()
            outputs.append(plant.define(flow * efficiency + 0.3 * is_on * nlsolver.sin(2 * state), -1, 9))
            cost += random.uniform(0.2, 1.2) * is_on + random.uniform(0.8, 1.5) * flow
        is_boosted = plant.binary(0)
        boost = plant.variable(0, 0, 0.5)
        plant.model.constrain(boost <= 0.5 * is_boosted)
        loss = plant.define(state * flows[0] - 0.2 * outputs[1] ** 2, -25, 7)
        plant.at_least(sum(outputs) + boost + 0.05 * loss, 0.5 * random.random())
        cost += 0.2 * is_boosted + 0.6 * boost + 0.1 * state**2
    plant.model.minimize(cost)
    return plant.planted()
