"""Queueing delays as hyperbolas and cones, over flows that an inequality sums, beside rows that only look like them."""

from planting import Planter

REACHES = ("rotated_cone", "monotone_variables")


def build(random):
    plant = Planter()
    flows = []
    costs = []
    for _ in range(random.randint(4, 7)):
        is_on = random.random() < 0.7
        capacity = random.choice([1, 2, 5])
        on = plant.binary(is_on)
        parts = [plant.variable(is_on * capacity * random.uniform(0.05, 0.25), 0, capacity) for _ in range(3)]
        load = plant.value(sum(parts))
        delay = plant.variable(capacity * load / (capacity - load), 0, 60)
        plant.model.constrain(sum(parts) <= capacity * on)
        kind = random.randrange(5)
        if kind == 0:
            plant.model.constrain((capacity - sum(parts)) * delay >= capacity * sum(parts))
        elif kind == 1:  # both branches of this hyperbola hold points
            other = plant.variable(random.uniform(-3, 3), -4, 4)
            plant.at_most(other * delay - 2 * delay + random.choice([-3, 3]) * other, random.choice([0, 0.5]))
            costs += [0.3 * other, 0.1 * delay]
        else:
            total = plant.variable(load, random.choice([0, 0, load]), 2 * capacity)
            plant.model.constrain(total >= sum(parts))
            plant.model.constrain(capacity * total * on - capacity * on * delay + total * delay <= 0)
            if kind == 4:  # a larger total pays
                costs.append(-0.5 * total)
        flows += parts
        costs.append(random.uniform(0.5, 2) * delay + random.uniform(0, 1) * on)
    plant.at_least(sum(flows))
    plant.model.minimize(sum(costs))
    return plant.planted()
