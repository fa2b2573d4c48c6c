"""Reactors in series, whose few design variables fix all the others: work for the search in the reduced space."""

from planting import Planter

from nlsolver import exp

REACHES = ("reduced_space",)


def build(random):
    plant = Planter()
    flow = plant.variable(random.uniform(1, 3), 0.2, 4)
    temperature = plant.variable(random.uniform(0.95, 1.1), 0.9, 1.2)
    is_whole = random.random() < 0.3
    volume = plant.variable(random.randint(2, 8), 1, 12, integer=is_whole)
    first_rate = volume * random.uniform(0.2, 0.6) * exp(9 - 9 / temperature)
    second_rate = volume * random.uniform(0.03, 0.1) * exp(13 - 13 / temperature)
    feed = 1
    product = 0
    for _ in range(random.randint(2, 5)):
        left = plant.variable(plant.value(flow * feed / (flow + first_rate)), 0, 1)
        made = plant.variable(plant.value(flow * (feed - left + product) / (flow + second_rate)), 0, 1)
        plant.model.constrain(flow * (feed - left) == first_rate * left)
        plant.model.constrain(flow * (feed - left + product - made) == second_rate * made)
        feed = left
        product = made
    if random.random() < 0.5:
        plant.at_most(feed, random.choice([0, 0.01]))
    if random.random() < 0.3:
        plant.equal(feed + product)
    plant.model.minimize(2 * volume**0.6 + flow * (2 + 6 * (temperature - 0.9)) - 9 * flow * product)
    return plant.planted()
