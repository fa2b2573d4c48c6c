"""Rows of many scales on columns without upper bounds, with ties in their costs: work for the cost shifts.

The costs come from planted duals. Many reduced costs are 0, so rounding decides their signs.
"""

from contextlib import contextmanager
from itertools import count
from unittest.mock import patch

import highspy
from planting import Planter

from nlsolver.backends import highs

OPTIONS = {"obbt": False}


@contextmanager
def patched():
    """HiGHS's duals seldom miss on a model this small, so those of every other LP are made a little too large."""
    turns = count()

    class Inexact(highspy._core._Highs):
        def getSolution(self):
            solution = super().getSolution()
            if next(turns) % 2 == 0:
                solution.row_dual = [dual * (1 + 1e-8) for dual in solution.row_dual]
            return solution

    with patch.object(highs, "new_highs", Inexact):
        yield


def build(random):
    plant = Planter()
    values = [random.choice([0, random.uniform(0.5, 4)]) for _ in range(random.randint(10, 16))]
    xs = [plant.variable(value, 0) for value in values]
    costs = [0 if value else random.choice([0, random.uniform(0, 1)]) for value in values]
    for _ in range(len(xs)):
        weights = {k: random.choice([-1, 1]) * 10 ** random.uniform(-1, 1) for k in random.sample(range(len(xs)), 4)}
        plant.at_least(sum(weight * xs[k] for k, weight in weights.items()))
        dual = random.uniform(0.1, 2)
        for k, weight in weights.items():
            costs[k] += dual * weight
    centre = random.uniform(0, 2)
    y = plant.variable(centre, -1, 3)
    plant.at_least(xs[0] + xs[1] - y**2, slack=1)
    plant.model.minimize(sum(cost * x for cost, x in zip(costs, xs, strict=True)) + (y - centre) ** 2)
    return plant.planted(is_optimal=True)
