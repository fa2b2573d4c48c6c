"""Convex costs of semicontinuous variables, switched in each of the ways that a modeller writes it.

At the price of the demand row, each unit's planted state is its cheapest. By Lagrangian duality the point is optimal.
"""

from planting import Planter

from nlsolver import cosh, exp, sqrt

REACHES = ("on_off",)

# Each is convex for a load of 0 or more. Then its slope.
SHAPES = [
    (lambda x: x**2, lambda x: 2 * x),
    (lambda x: x**2 + x**3, lambda x: 2 * x + 3 * x**2),
    (lambda x: exp(x / 2), lambda x: exp(x / 2) / 2),
    (lambda x: x**1.5, lambda x: 1.5 * sqrt(x)),
    (lambda x: cosh(x / 3) + x, lambda x: (exp(x / 3) - exp(-x / 3)) / 6 + 1),
    (lambda x: 1 / (12 - x), lambda x: 1 / (12 - x) ** 2),
]


def build(random):
    plant = Planter()
    price = random.uniform(4, 9)
    loads = []
    costs = []
    for _ in range(random.randint(8, 16)):
        capacity = random.uniform(2, 9)
        best = random.uniform(0.3, 0.9) * capacity
        is_on = random.random() < 0.6
        on = plant.binary(is_on) if random.random() < 0.6 else 1 - plant.binary(not is_on)
        rest = random.choice([0, 0, -1.5, 2])  # where the variable lies when the unit is off
        load = plant.variable(rest + (best if is_on else 0), rest, rest + capacity) - rest
        spill = plant.variable(0, 0, 1) if random.random() < 0.3 else 0
        plant.model.constrain(load + spill <= capacity * on)
        if random.random() < 0.5:
            plant.model.constrain(load >= 0.2 * capacity * on)
        shape, slope = random.choice(SHAPES)
        weight = price / slope(best)
        margin = price * best - weight * (shape(best) - shape(0.0))
        charge = margin * (random.uniform(0.1, 0.9) if is_on else random.uniform(1.1, 3))
        loads.append(load + spill)
        costs.append(weight * shape(load) + charge * on + 2 * price * spill)
    plant.at_least(sum(loads))
    plant.model.minimize(sum(costs))
    return plant.planted(is_optimal=True)
