"""Waves of angles that have no bounds, or wide ones. The planted angles lie many periods from zero."""

import math

from planting import Planter

from nlsolver import cos, sin

REACHES = ("periodic_variables",)


def build(random):
    plant = Planter()
    angles = []
    for _ in range(random.randint(2, 4)):
        value = random.uniform(-40, 40)
        bounds = [random.choice([-math.inf, value - 30, value - 1]), random.choice([math.inf, value + 20])]
        angles.append(plant.variable(value, *bounds))
    waves = []
    for _ in range(random.randint(3, 6)):
        first, second = random.sample(angles, 2)
        phase = random.choice([1, 1, 2, 0.5, 1 / 3]) * first - random.choice([0, 1]) * second
        if random.random() < 0.5:  # each wave has its trough at the planted point
            waves.append(-random.uniform(1, 3) * cos(phase - plant.value(phase)))
        else:
            waves.append(random.uniform(1, 3) * sin(phase - plant.value(phase) - math.pi / 2))
    if random.random() < 0.3:  # this angle is not periodic
        waves.append(0.01 * (angles[0] - plant.value(angles[0])) ** 2)
    plant.model.minimize(sum(waves))
    return plant.planted(is_optimal=True)
