"""Jobs on one machine, kept apart by big-M rows: a deep tree, which is work for dual proofs and nogoods.

Costs rise with the finishing times, so each order is best started as early as it can be, and enumerating the orders
gives the optimum.
"""

import itertools

from planting import Planter

OPTIONS = {"outer_approximation": False, "mir_cuts": False}  # cuts in the tree would make most proofs local
REACHES = ("dual_proofs", "nogoods")
JOBS = 5


def build(random):
    lengths = [random.uniform(1, 5) for _ in range(JOBS)]
    releases = [random.uniform(0, 4) for _ in range(JOBS)]
    weights = [random.uniform(1, 3) for _ in range(JOBS)]
    power = random.choice([1, 2, 2, 0.5])
    horizon = sum(lengths) + max(releases)

    def cost(starts):
        return sum(weights[job] * (starts[job] + lengths[job]) ** power for job in range(JOBS))

    def earliest(order):
        starts = {}
        now = 0.0
        for job in order:
            starts[job] = max(now, releases[job])
            now = starts[job] + lengths[job]
        return starts

    best = min(map(earliest, itertools.permutations(range(JOBS))), key=cost)
    plant = Planter()
    starts = [plant.variable(best[job], releases[job], horizon - lengths[job] + 1) for job in range(JOBS)]
    for one, other in itertools.combinations(range(JOBS), 2):
        is_before = plant.binary(best[one] < best[other])
        plant.model.constrain(starts[one] + lengths[one] <= starts[other] + 2 * horizon * (1 - is_before))
        plant.model.constrain(starts[other] + lengths[other] <= starts[one] + 2 * horizon * is_before)
    plant.model.minimize(cost(starts))
    return plant.planted(is_optimal=True)
