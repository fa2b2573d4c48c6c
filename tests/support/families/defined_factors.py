"""Objectives x'y with y = Q x + q, for Q definite or not, and long products of positive linear factors."""

import math

from planting import Planter

REACHES = ("defined_factors",)


def build(random):
    plant = Planter()
    size = random.randint(4, 8)
    xs = [plant.variable(random.uniform(0, 1), 0, 1) for _ in range(size)]
    root = [[random.uniform(-1, 1) for _ in range(size)] for _ in range(size)]
    shift = random.choice([0.1, 0.1, -0.5])
    products = []
    for i, x in enumerate(xs):
        weights = [sum(row[i] * row[j] for row in root) + shift * (i == j) for j in range(size)]
        formula = sum(weight * other for weight, other in zip(weights, xs, strict=True)) + random.uniform(-1, 1)
        y = plant.variable(plant.value(formula), -40, 40)
        plant.model.constrain(y == formula)
        products.append(x * y)
    plant.at_least(sum(xs))
    if random.random() < 0.5:
        growth = math.prod(1 + random.uniform(-0.2, 0.2) * xs[0] + random.uniform(-0.2, 0.2) * xs[1] for _ in range(12))
        plant.at_least(growth - 0.1 * xs[2])
    plant.model.minimize(sum(products))
    return plant.planted()
