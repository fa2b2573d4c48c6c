"""Rotated cones, factored and multiplied out, beside rows that look like them but allow the cone's other half."""

import math

from planting import Planter

from nlsolver import log, sqrt

REACHES = ("rotated_cone", "inverted_load")
CAPACITIES = [
    (lambda y: y / (1 + y), lambda x: x / (1 - x)),
    (lambda y: 0.5 * log(1 + 2 * y), lambda x: (math.exp(2 * x) - 1) / 2),
    (lambda y: 0.7 * sqrt(y), lambda x: (x / 0.7) ** 2),
]


def build(random):
    plant = Planter()
    loads = []
    costs = []
    for _ in range(random.randint(5, 10)):
        is_on = random.random() < 0.6
        on = plant.binary(is_on)
        share = random.uniform(0.1, 0.8) if is_on else 0
        load = plant.variable(share, 0, 1)
        kind = random.randrange(8)
        if kind < 2:  # the delay in a queue
            cost = plant.variable(share / (1 - share), 0, 50)
            plant.model.constrain(load * on + load * cost - cost * on <= 0)
        elif kind == 2:
            cost = plant.variable(3 * share**2, 0, 50)
            plant.model.constrain(3 * load * load <= cost * on)
        elif kind == 3:
            sign = random.choice([1, -1])
            width = plant.variable(sign * random.uniform(0.5, 2), -2, 2)
            cost = plant.variable((share**2 + 0.5) / plant.value(width), -9, 9)
            plant.model.constrain(load**2 + 0.5 <= cost * width)
        elif kind > 4:  # a concave function of the cost limits the load
            shape, inverse = CAPACITIES[kind - 5]
            cost = plant.variable(inverse(share), 0, random.choice([50, math.inf]))
            plant.model.constrain(load <= shape(cost))
        else:
            width = plant.variable(random.uniform(0, 2), -1, 2)
            cost = plant.variable(random.uniform(-1, 3), -2, 9)
            plant.at_most(load**2 + (load - on) ** 2 - cost * width - cost - 2 * width, random.choice([0, 0.5]))
        if kind:  # without this row, a queue that is off may take any load
            plant.model.constrain(load <= on)
        loads.append(load)
        costs.append(random.uniform(0.5, 2) * cost + random.uniform(0, 1) * on)
    plant.at_least(sum(loads))
    plant.model.minimize(sum(costs))
    return plant.planted()
