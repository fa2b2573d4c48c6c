"""Dense quadratics under assignments, orderings and knapsacks: work for the semidefinite relaxation.

The optimum is enumerated. A continuous variable is in no row and no square, so it is at a bound in some optimum.
"""

from itertools import combinations
from unittest.mock import patch

import numpy as np
from planting import Planter

from nlsolver.semidefinite import search

OPTIONS = {"elimination": False, "disable": "odd_cycles,hypermetric,reduced_space"}
REACHES = ("semidefinite",)
BINARIES = 10


def patched():
    return patch.multiple(search, FIRST_WORK=0, MIN_VARIABLES=0, MIN_PRODUCTS_PER_VARIABLE=1)


def build(random):
    ranges = [(0, 1)] * BINARIES + [(random.uniform(-3, 1), random.uniform(2, 4)) for _ in range(random.randint(0, 2))]
    count = len(ranges)
    lower, upper = np.array(ranges).T
    grid = lower + np.indices([2] * count).reshape(count, -1).T * (upper - lower)
    matrix = np.triu([[random.uniform(-4, 9) for _ in range(count)] for _ in range(count)], 1)
    linear = -np.array([random.uniform(0.3, 0.7) for _ in range(count)]) * (matrix + matrix.T).sum(axis=1)
    rows = _rows(random)
    for weights, least, most in rows:
        values = grid[:, list(weights)] @ list(weights.values())
        grid = grid[(least <= values) & (values <= most)]
    best = grid[(((grid @ matrix) * grid).sum(axis=1) + grid @ linear).argmin()].tolist()

    plant = Planter()
    xs = [plant.binary(value) for value in best[:BINARIES]]
    xs += [plant.variable(value, *ends) for value, ends in zip(best[BINARIES:], ranges[BINARIES:], strict=True)]
    for weights, least, most in rows:
        body = sum(weight * xs[at] for at, weight in weights.items())
        plant.model.constrain(body >= least)
        plant.model.constrain(body <= most)
    quadratic = sum(matrix.item(i, j) * xs[i] * xs[j] for i, j in combinations(range(count), 2))
    plant.model.minimize(quadratic + sum(weight * x for weight, x in zip(linear.tolist(), xs, strict=True)))
    return plant.planted(is_optimal=True)


def _rows(random):
    """Each is its weights and its two sides."""
    match random.choice(["assignment", "ordering", "knapsack", "none"]):
        case "assignment":
            return [(dict.fromkeys(range(first, first + 3), 1), random.randint(0, 1), 1) for first in (0, 3, 6)]
        case "ordering":
            before = {pair: at for at, pair in enumerate(combinations(range(5), 2))}
            cycles = combinations(range(5), 3)
            return [({before[i, j]: 1, before[j, k]: 1, before[i, k]: -1}, 0, 1) for i, j, k in cycles]
        case "knapsack":
            return [({at: random.randint(2, 8) / 2 for at in range(BINARIES)}, 8, random.choice([9, 12]))]
    return []
