"""A small MIP with variables that only report a value, some of which overflow in part of the feasible set.

Each group of binaries has one cover row, so enumerating the groups one by one gives the optimum.
"""

import itertools
import math

from planting import Planter

from nlsolver import cosh, exp, log, sqrt

REPORTS = (exp, cosh, lambda x: exp(2 * x) + x, lambda x: log(1 + x), lambda x: sqrt(x) * exp(x), lambda x: x**3)


def build(random):
    plant = Planter()
    cost = 0
    for _ in range(random.randint(4, 8)):
        sizes = [random.randint(1, 6) for _ in range(4)]
        prices = [random.randint(1, 9) for _ in sizes]
        need = random.randint(2, sum(sizes) - 1)
        covers = [picks for picks in itertools.product((0, 1), repeat=len(sizes)) if dot(sizes, picks) >= need]
        switches = [plant.binary(pick) for pick in min(covers, key=lambda picks: dot(prices, picks))]
        plant.model.constrain(dot(sizes, switches) >= need)
        cost += dot(prices, switches)
        load = dot([random.randint(1, 3) for _ in sizes], switches)
        top = random.choice([20, 1e3, 1e5, math.inf])
        level = plant.variable(plant.value(load), 0, top, integer=random.random() < 0.3)
        plant.model.constrain(level >= load)
        plant.define(random.choice(REPORTS)(level))
    plant.model.minimize(cost)
    return plant.planted(is_optimal=True)


def dot(weights, values):
    return sum(weight * value for weight, value in zip(weights, values, strict=True))
