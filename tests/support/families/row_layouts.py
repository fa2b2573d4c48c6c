"""Machines in a row, kept apart by big-M rows: a deep tree, which is work for dual proofs and nogoods.

Costs rise with the distances, so each order is best packed without gaps, and enumerating the orders gives the optimum.
"""

import itertools

from planting import Planter

OPTIONS = {"outer_approximation": False}
REACHES = ("dual_proofs", "nogoods")
MACHINES = 5
PAIRS = list(itertools.combinations(range(MACHINES), 2))


def build(random):
    lengths = [random.uniform(1, 5) for _ in range(MACHINES)]
    flows = {pair: random.uniform(1, 5) for pair in random.sample(PAIRS, 7)}
    power = random.choice([1, 1, 2, 2, 0.5])
    room = sum(lengths) + 1

    def packed(order):
        ends = itertools.accumulate(lengths[k] for k in order)
        return {k: end - lengths[k] / 2 for k, end in zip(order, ends, strict=True)}

    def cost(centres):
        return sum(flow * abs(centres[i] - centres[j]) ** power for (i, j), flow in flows.items())

    best = min(map(packed, itertools.permutations(range(MACHINES))), key=cost)
    plant = Planter()
    centres = [plant.variable(best[k], 0, room) for k in range(MACHINES)]
    costs = []
    for i, j in PAIRS:
        is_left = plant.binary(best[i] < best[j])
        spacing = (lengths[i] + lengths[j]) / 2
        plant.model.constrain(centres[i] + spacing <= centres[j] + 2 * room * (1 - is_left))
        plant.model.constrain(centres[j] + spacing <= centres[i] + 2 * room * is_left)
        if (i, j) in flows:
            distance = plant.variable(abs(best[i] - best[j]), 0.5, room)
            plant.model.constrain(distance >= centres[i] - centres[j])
            plant.model.constrain(distance >= centres[j] - centres[i])
            costs.append(flows[i, j] * distance**power)
    plant.model.minimize(sum(costs))
    return plant.planted(is_optimal=True)
