"""Units with a fixed charge and a convex cost share a demand: work for outer approximation and HiGHS's MIP solver.

At the price of the demand row, each unit's planted state is its cheapest. By Lagrangian duality the point is optimal.
"""

import math

from planting import Planter

from nlsolver import exp


def build(random):
    plant = Planter()
    price = random.uniform(4, 9)
    outputs = []
    costs = []
    for _ in range(random.randint(10, 24)):
        capacity = random.uniform(2, 9)
        best_output = random.uniform(0.3, 0.9) * capacity
        is_on = random.random() < 0.6
        switch = plant.binary(is_on)
        output = plant.variable(best_output if is_on else 0, 0, random.choice([capacity, math.inf]))
        plant.model.constrain(output <= capacity * switch)
        # Each running cost has the slope `price` at the best output.
        if random.random() < 0.7:
            running = price / (2 * best_output) * output**2
            margin = price * best_output / 2
        else:
            running = price * best_output / math.e * (exp(output / best_output) - 1)
            margin = price * best_output / math.e
        charge = margin * (random.uniform(0.1, 0.7) if is_on else random.uniform(1.3, 3))
        outputs.append(output)
        costs.append(running + charge * switch)
    plant.at_least(sum(outputs))
    plant.model.minimize(sum(costs))
    return plant.planted(is_optimal=True)
