"""Convex functions as a modeller writes them, tilted so that their gradient vanishes at the planted point."""

import math

from planting import Planter

from nlsolver import exp, log, maximum, sqrt

REACHES = ("log_sum_exp", "composition", "power_mean", "relative_entropy")
STEP = 1e-5

ON_THE_PLANE = [
    lambda x, y: log(1 + exp(x - 2 * y)) + log(1 + exp(y)),
    lambda x, y: log(2 * exp(x) + exp(y) + 0.5 * exp(-x - y)),
    lambda x, y: -log(1 / (1 + exp(-x - y))) - 2 * log(1 - 1 / (1 + exp(y - x))),
    lambda x, y: -log(exp(x) / (1 + exp(x) + exp(y))),
    lambda x, y: sqrt(x * x + x * y + 2 * y * y - x + 1),
    lambda x, y: exp(0.2 * (x * x + x * y + y * y)),
    lambda x, y: maximum(x * x - x * y + y * y, 3 * x * x + 2 * x * y + y * y - 20),
    lambda x, y: (x**4 + 2 * (x - y) ** 4 + 1) ** 0.25,
]
ON_THE_QUADRANT = [
    lambda x, y: x * log(x / (x + y)) + y * (log(y / (x + y)) - 1),
    lambda x, y: x * log(x) + y * log(y) - (x + y) * log(x + y),
    lambda x, y: x * (log(x) - log(y)) + 2 * y * log(3 * y / x),
    lambda x, y: -x * log((x + y) / x),
    lambda x, y: -((0.3 * x**-1.5 + 0.7 * y**-1.5) ** (-1 / 1.5)),
    lambda x, y: -((x**0.4 + 2 * x**0.1 * y**0.25) ** 2.5),
    lambda x, y: (x**3 + y**3) ** (1 / 3),
]


def build(random):
    plant = Planter()
    costs = []
    variables = []
    for _ in range(random.randint(4, 9)):
        if random.random() < 0.5:
            function = random.choice(ON_THE_PLANE)
            at = [random.uniform(-1.5, 1.5) for _ in range(2)]
            bounds = random.choice([(-math.inf, math.inf), (-4, 4)])
        else:
            function = random.choice(ON_THE_QUADRANT)
            at = [random.uniform(0.3, 3) for _ in range(2)]
            bounds = random.choice([(0, 5), (0, 100), (0.01, 5)])
        x, y = (plant.variable(value, *bounds) for value in at)
        by_x = (function(at[0] + STEP, at[1]) - function(at[0] - STEP, at[1])) / (2 * STEP)
        by_y = (function(at[0], at[1] + STEP) - function(at[0], at[1] - STEP)) / (2 * STEP)
        costs.append(function(x, y) - by_x * x - by_y * y)
        variables += [x, y]
    for _ in range(2):
        plant.equal(sum(random.uniform(0.5, 2) * x for x in random.sample(variables, 5)))
    plant.model.minimize(sum(costs))
    return plant.planted(is_optimal=True)
