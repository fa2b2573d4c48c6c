"""Acid-base equilibria in mol/l, where whole rows are far smaller than the absolute tolerance.

Each vessel has one solution, since its charge balance is monotone in h. So the planted point is the optimum.
"""

from planting import Planter

from nlsolver import log10

WATER = 1e-14


def build(random):
    plant = Planter()
    acidities = []
    lower = random.choice([0, 1e-20, 1e-30])
    while len(plant.values) < 20:
        h_value = 10 ** -random.uniform(2, 12)
        h = plant.variable(h_value, 1e-14, 1)
        oh = plant.variable(WATER / h_value, lower, 1)
        plant.model.constrain(h * oh == WATER)
        charge = h - oh
        for _ in range(random.randint(0, 2)):
            constant = 10 ** -random.uniform(3, 11)
            total = 10 ** -random.uniform(1, 7)
            anion = plant.variable(total * constant / (constant + h_value), lower, 1)
            acid = plant.variable(total * h_value / (constant + h_value), lower, 1)
            plant.model.constrain(h * anion == constant * acid)
            plant.equal(anion + acid)
            charge -= anion
        plant.equal(charge)
        acidities.append(random.choice([-1, 1]) * log10(h))
    plant.model.minimize(sum(acidities))
    return plant.planted(is_optimal=True)
