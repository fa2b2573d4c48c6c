"""Units that each run in one of a few modes, written with big-M rows: work for the hull of the modes.

A mode sets the yield, a loss, the capacity and a fixed cost. The feed has a convex cost, so the best feed of each mode
has a closed form.
"""

from typing import NamedTuple

from planting import Planter

OPTIONS = {"components": False}
MAX_FEED = 20
BIG_M = 100


class Mode(NamedTuple):
    yield_: float
    loss: float
    capacity: float
    fixed_cost: float


def build(random):
    plant = Planter()
    plant.model.minimize(sum(_unit(plant, random) for _ in range(random.randint(5, 8))))
    return plant.planted(is_optimal=True)


def _unit(plant, random):
    price = random.uniform(2, 4)
    weight = random.uniform(0.05, 0.3)
    modes = [_mode(random) for _ in range(random.randint(2, 4))]

    def best_feed(mode):
        return min(price * mode.yield_ / (2 * weight), mode.capacity)

    def least_cost(mode):
        feed = best_feed(mode)
        return weight * feed**2 - price * (mode.yield_ * feed - mode.loss) + mode.fixed_cost

    best = min(modes, key=least_cost)
    feed = plant.variable(best_feed(best), 0, MAX_FEED)
    product = plant.variable(best.yield_ * best_feed(best) - best.loss, -1, MAX_FEED)
    switches = [plant.binary(mode is best) for mode in modes]
    plant.model.constrain(sum(switches) == 1)
    for mode, switch in zip(modes, switches, strict=True):
        miss = product - mode.yield_ * feed + mode.loss
        plant.model.constrain(miss <= BIG_M * (1 - switch))
        plant.model.constrain(miss >= -BIG_M * (1 - switch))
        plant.model.constrain(feed <= mode.capacity + BIG_M * (1 - switch))
    fixed_cost = sum(mode.fixed_cost * switch for mode, switch in zip(modes, switches, strict=True))
    return weight * feed**2 - price * product + fixed_cost


def _mode(random):
    loss = random.choice([0.0, random.random()])
    return Mode(random.uniform(0.5, 0.95), loss, random.uniform(2, 12), random.uniform(0, 3))
