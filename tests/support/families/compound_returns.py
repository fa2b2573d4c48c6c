"""A portfolio's return over many periods: a long product of brackets whose constants far outweigh their variables.

The product's logarithm is concave, and the prices make its gradient vanish at the planted point, which is thus optimal.
"""

import math

from planting import Planter

from nlsolver import log

MAX_DECADES = 1


def build(random):
    plant = Planter()
    shares = [plant.variable(random.uniform(0.2, 0.8), 0, 1) for _ in range(random.randint(2, 3))]
    periods = [[random.uniform(-0.02, 0.04) for _ in shares] for _ in range(random.randint(5, 9))]
    factors = [1 + sum(rate * share for rate, share in zip(rates, shares, strict=True)) for rates in periods]
    prices = [
        sum(rates[k] / plant.value(factor) for rates, factor in zip(periods, factors, strict=True))
        for k in range(len(shares))
    ]
    spent = sum(price * share for price, share in zip(prices, shares, strict=True))
    if random.random() < 0.5:
        plant.model.minimize(spent - log(math.prod(factors)))
    else:
        plant.at_most(spent)
        plant.model.minimize(-math.prod(factors))
    return plant.planted(is_optimal=True)
