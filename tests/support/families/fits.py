"""Least-squares fits in two to four parameters, some without bounds: work for the search in the reduced space.

The data lie on the planted curve but for residuals that no parameter can change, so the planted point is optimal.
"""

import math

from planting import Planter

from nlsolver import exp, sin, tanh

CURVES = [
    lambda t, a, b, c: a * exp(-b * t),
    lambda t, a, b, c: a * exp(-b * t) + c,
    lambda t, a, b, c: a * exp(-8 * b / (1 + t)),
    lambda t, a, b, c: a * t / (b + t),
    lambda t, a, b, c: a / (1 + exp(c - b * t)),
    lambda t, a, b, c: a * sin(b * t + c),
    lambda t, a, b, c: a * tanh(b * t) + c * t,
]


def build(random):
    plant = Planter()
    curve = random.choice(CURVES)
    a = plant.variable(random.uniform(1, 6), *random.choice([(0, 50), (-math.inf, math.inf), (0.01, 1e6)]))
    b = plant.variable(random.uniform(0.2, 1.5), 0.05, random.choice([3, 3, math.inf]))
    c = plant.variable(random.uniform(-1, 2), -2, 3)
    squares = []
    for k in range(1, random.randint(5, 10)):
        fitted = curve(0.5 * k, a, b, c)
        if random.random() < 0.3:
            fitted = plant.define(fitted)
        noise = random.uniform(0, 0.1)
        squares += [(fitted - plant.value(fitted) + error) ** 2 for error in (noise, -noise)]
    plant.model.minimize(sum(squares))
    return plant.planted(is_optimal=True)
