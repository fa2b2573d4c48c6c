"""A linear model with tiny prices on huge quantities, beside binaries that keep the tree busy: HiGHS's MIP gets it.

Each plant earns more than its fixed cost, and may run only if the items chosen fill its load exactly, as the planted
ones do. So running them all at their best mix is optimal.
"""

from planting import Planter


def build(random):
    plant = Planter()
    profit = random.choice([0, 10])
    for _ in range(2):
        items = [plant.binary(random.random() < 0.5) for _ in range(random.randint(8, 12))]
        runs = plant.binary(1)
        for _ in range(2):
            load = sum(random.randint(10, 99) * item for item in items)
            plant.model.constrain(load == plant.value(load) * runs)
        rating = 10.0 ** random.randint(2, 5)
        hours = 10.0 ** random.randint(2, 5)
        energy = rating * hours
        power = plant.variable(rating, 0)
        peak = plant.variable(energy / 2, 0)
        base = plant.variable(energy / 2, 0)
        plant.model.constrain(power <= rating * runs)
        plant.model.constrain(peak + base <= hours * power)
        plant.model.constrain(2 * peak + base <= 1.5 * energy)
        profit += 30 / energy * peak + 20 / energy * base - random.uniform(1, 20) * runs
    plant.model.maximize(profit)
    return plant.planted(is_optimal=True)
