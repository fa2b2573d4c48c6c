"""Designs over several periods: capacities and on/off choices link small nonconvex blocks. The optimum is not known."""

import math
from unittest.mock import patch

import networkx  # noqa: F401 (loaded now, or the time limit of a solve could interrupt its import for good)
from planting import Planter

import nlsolver
from nlsolver.decomposition import linked_blocks


def patched():
    """The blocks start at once, and keep the lead whatever the tree does."""
    return patch.multiple(
        linked_blocks, FIRST_WORK=0, FIRST_WORK_PER_SIZE=0, MAX_WAIT=0, MIN_LEAD=-math.inf, TREE_SHARE=0.0
    )


def build(random, periods=None):
    plant = Planter()
    kind = random.choice(["sizes", "choices", "both"])
    size = None if kind == "choices" else plant.variable(random.uniform(3, 5), 1, 6)
    built = [] if kind == "sizes" else [plant.binary(1) for _ in range(2)]
    cost = sum(random.uniform(0.3, 2) * choice for choice in built)
    if size is not None:
        cost += random.uniform(0.3, 1) * size ** random.choice([0.6, 1, 2])
    emissions = []
    for _ in range(periods or random.randint(7, 8)):
        flows = [plant.variable(random.uniform(0.3, 1.4), 0, 3) for _ in range(2)]
        state = plant.variable(random.uniform(-1, 1), -2, 2)
        output = plant.define(flows[0] * (1.5 + nlsolver.sin(3 * state + random.random())) + flows[1], 0, 12)
        loss = plant.define(flows[1] * state + 0.2 * output, -8, 12)
        plant.at_least(output - 0.1 * loss, random.random())
        if size is not None:
            plant.model.constrain(flows[0] + flows[1] <= size)
        for flow, choice in zip(flows, built, strict=False):
            plant.model.constrain(flow <= 3 * choice)
        if random.random() < 0.4:
            running = plant.binary(1)
            plant.model.constrain(flows[1] <= 3 * running)
            cost += random.uniform(0.1, 0.5) * running
        cost += sum(random.uniform(0.5, 1.5) * flow for flow in flows) + 0.3 * loss
        if random.random() < 0.5:
            cost -= 0.1 * state * flows[0]
        emissions.append(loss)
    if random.random() < 0.3:  # a row that ties the blocks
        plant.at_least(sum(emissions), 4 * random.random())
    plant.model.minimize(cost)
    return plant.planted()
