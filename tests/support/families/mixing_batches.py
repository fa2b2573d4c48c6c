"""Batches of small whole sizes whose value is a product of rates: work for shaving, and for spatial branching first.

The batches' sizes hardly matter to the objective, so the relaxation's gap lies in the products. Their rows rule out
their largest sizes, though only once a size is fixed.
"""

from planting import Planter


def build(random):
    plant = Planter()
    rates = [plant.variable(random.uniform(1, 3), 0, 4) for _ in range(random.randint(4, 6))]
    costs = []
    for k, rate in enumerate(rates):
        size = plant.variable(random.randint(1, 3), 0, random.randint(4, 9), integer=True)
        stock = plant.variable(random.uniform(2, 6), 0, 20)
        plant.at_least(stock - random.uniform(1, 2) * size, slack=random.uniform(0, 1))
        plant.at_most(stock + random.uniform(1, 2) * size, slack=random.uniform(0, 3))
        plant.at_least(size - random.uniform(0.2, 0.9) * rate, slack=random.uniform(0, 0.5))
        plant.equal(rate * rates[k - 1] + plant.variable(random.uniform(0, 3), 0, 6))
        costs.append(0.01 * size + random.uniform(-1, 1) * rate * rates[k - 2] + random.uniform(-1, 1) * rate)
    plant.model.minimize(sum(costs))
    return plant.planted()
