"""Facilities with a distance for every customer, though only some distances have a cost: work for `slack_variables`.

Each facility's paying customers lie in opposite pairs around it, with equal weights, so its planted place is optimal.
"""

import math

from planting import Planter

REACHES = ("slack_variables",)


def build(random):
    plant = Planter()
    costs = []
    for _ in range(random.randint(2, 3)):
        place = [random.uniform(-3, 3) for _ in range(2)]
        x, y = (plant.variable(value, -10, 10) for value in place)
        for pair in range(random.randint(3, 5)):
            angle = random.uniform(0, math.tau)
            weight = random.uniform(1, 3) if pair < 2 else 0
            for reach in (random.uniform(1, 4), -random.uniform(1, 4)):
                squares = (x - place[0] - reach * math.cos(angle)) ** 2 + (y - place[1] - reach * math.sin(angle)) ** 2
                least = 0 if weight else random.choice([0, 0, 2.5])
                if weight or random.random() < 0.6:
                    distance = plant.variable(max(abs(reach), least), least)
                    plant.model.constrain(distance**2 >= squares)
                    costs.append(weight * distance)
                else:
                    plant.model.constrain(squares <= 2 * plant.variable(max(reach**2 / 2, least), least))
    plant.model.minimize(sum(costs))
    return plant.planted(is_optimal=True)
