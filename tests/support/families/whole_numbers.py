"""Models in which presolve leaves only integers, so that a point refused for its rounding would lose the optimum.

They have huge terms that cancel, steps that end on the edge of a root's domain, and negative bases with a variable
exponent. The blocks share no variable, and each is enumerated.
"""

import itertools
import math

from planting import Planter

from nlsolver import exp, sqrt


def build(random):
    plant = Planter()
    cost = 0
    while len(plant.values) < 20:
        cost += random.choice([huge_terms, stepped_edge, negative_base, polynomial, polynomial])(plant, random)
    plant.model.minimize(cost)
    return plant.planted(is_optimal=True)


def huge_terms(plant, random):
    tops = [random.randint(8, 25), random.randint(8, 25)]
    first, second = (plant.variable(top, 1, top, integer=True) for top in tops)
    total = plant.variable(sum(tops), 1, 60, integer=True)
    plant.model.constrain(exp(total) == exp(first) * exp(second))
    return -total - 0.1 * first


def stepped_edge(plant, random):
    steps = random.choice([3, 5, 7, 10, 20])
    last = random.randint(2, 9)
    count = plant.variable(last, 0, 12, integer=True)
    share = plant.variable(last / steps, 0, 10)
    plant.model.constrain(steps * share == count)
    return sqrt((last / steps) ** 2 - share**2) - count


def negative_base(plant, random):
    base = -random.choice([0.5, 1.5, 2])
    slope = random.randint(-3, 3)
    top = random.randint(2, 6)
    best = min(range(top + 1), key=lambda n: math.pow(base, n) + slope * n)
    exponent = plant.variable(best, 0, top, integer=random.random() < 0.5)
    return base**exponent + slope * exponent


def polynomial(plant, random):
    weights = [random.randint(-5, 5) for _ in range(4)]
    limit = random.randint(2, 9)

    def cost(x, y, z):
        return weights[0] * x * y + weights[1] * y * z + weights[2] * x * x + weights[3] * z

    def load(x, y, z):
        return x * z + y * y + x

    points = [point for point in itertools.product(range(-1, 3), repeat=3) if load(*point) <= limit]
    variables = [plant.variable(x, -1, 2, integer=True) for x in min(points, key=lambda point: cost(*point))]
    plant.model.constrain(load(*variables) <= limit)
    return cost(*variables)
