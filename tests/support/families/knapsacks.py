"""Knapsacks and conflicts over a few integers, solved by enumeration: work for covers, cliques, MIR and Gomory cuts."""

import itertools

import numpy as np
from planting import Planter

OPTIONS = {"outer_approximation": False, "elimination": False}
REACHES = ("mir", "gomory", "cliques")


def build(random):
    widths = [1] * 11 + [random.choice([1, 1, 3, 5]) for _ in range(2)]
    count = len(widths)
    rows = []
    for _ in range(random.randint(3, 6)):
        weights = [random.choice([0, 0, 1, 1, 1, 1, -1]) * random.randint(3, 40) for _ in widths]
        if random.random() < 0.4:
            weights = [weight * random.uniform(0.9, 1.1) for weight in weights]
        rows.append((weights, round(0.4 * sum(max(weight, 0) for weight in weights)) + 1))
    for pair in random.sample(list(itertools.combinations(range(7), 2)), random.choice([0, 12])):
        rows.append(([2 * (k in pair) for k in range(count)], 3))
    profits = np.array([random.uniform(5, 12) for _ in widths])
    grid = np.indices([width + 1 for width in widths]).reshape(count, -1).T
    fits = (grid @ np.array([weights for weights, _ in rows]).T <= [side for _, side in rows]).all(axis=1)
    best = grid[fits][(grid[fits] @ profits).argmax()]

    plant = Planter()
    items = [plant.variable(value, 0, width, integer=True) for value, width in zip(best, widths, strict=True)]
    for weights, side in rows:
        if any(weights):
            plant.model.constrain(sum(weight * item for weight, item in zip(weights, items, strict=True)) <= side)
    plant.model.maximize(sum(profit * item for profit, item in zip(profits.tolist(), items, strict=True)))
    return plant.planted(is_optimal=True)
