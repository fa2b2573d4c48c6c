"""Pooling networks with optional pipes: work for probing, RLT cuts, OBBT and symmetry. The optimum is not known."""

from planting import Planter


def build(random):
    plant = Planter()
    qualities = [random.uniform(1, 4) for _ in range(3)]
    prices = [12 - 2 * quality + random.random() for quality in qualities]
    products = [[] for _ in range(random.randint(2, 3))]
    cost = 0
    for _ in range(3):
        feeds = [plant.variable(random.uniform(1, 20), 0, 60) for _ in qualities]
        inflow = sum(feeds)
        content = sum(quality * feed for quality, feed in zip(qualities, feeds, strict=True))
        quality = plant.variable(plant.value(content / inflow), min(qualities), max(qualities))
        flows = [plant.variable(plant.value(inflow) / len(products), 0, 100) for _ in products]
        plant.model.constrain(inflow == sum(flows))
        plant.model.constrain(content == quality * sum(flows))
        cost += sum(price * feed for price, feed in zip(prices, feeds, strict=True))
        for product, flow in zip(products, flows, strict=True):
            product.append((quality, flow))
            if random.random() < 0.3:
                pipe = plant.binary(1)
                plant.model.constrain(flow <= 100 * pipe)
                cost += 10 * pipe
    for product in products:
        amount = sum(flow for _, flow in product)
        content = sum(quality * flow for quality, flow in product)
        plant.at_most(amount, 5)
        plant.model.constrain(content <= (plant.value(content / amount) + random.uniform(0, 0.3)) * amount)
        cost -= random.uniform(8, 12) * amount
    plant.model.minimize(cost)
    return plant.planted()
