"""Points that must each lie in one of a few boxes or discs: work for branching on whole disjunctions.

Each choice is written with big-M rows, in the hull form, or coded in two binaries. The cost is a sum of squared
distances from targets, so each point's best region gives the optimum.
"""

import math

from planting import Planter

OPTIONS = {"components": False}
ROOM = 20
BIG_M = 4 * ROOM**2


def build(random):
    plant = Planter()
    costs = []
    for _ in range(random.randint(6, 7)):
        write = random.choice([_big_m, _hull, _coded])
        count = 4 if write is _coded else random.randint(3, 5)
        target = [random.uniform(5, 15) for _ in range(2)]
        regions = [([random.uniform(3, 17) for _ in range(2)], random.uniform(0.5, 2)) for _ in range(count)]
        is_round = write is not _hull and random.random() < 0.4
        nearest = [_nearest(target, *region, is_round) for region in regions]
        best = min(range(count), key=lambda k: math.dist(nearest[k], target))
        point = [plant.variable(value, 0, ROOM) for value in nearest[best]]
        write(plant, point, regions, best, is_round)
        costs += [(x - aim) ** 2 for x, aim in zip(point, target, strict=True)]
    plant.model.minimize(sum(costs))
    return plant.planted(is_optimal=True)


def _nearest(target, centre, reach, is_round):
    if is_round:
        share = min(1, reach / math.dist(target, centre))
        return [middle + share * (aim - middle) for aim, middle in zip(target, centre, strict=True)]
    return [min(max(aim, middle - reach), middle + reach) for aim, middle in zip(target, centre, strict=True)]


def _confine(plant, point, region, is_round, is_off):
    centre, reach = region
    offsets = [x - middle for x, middle in zip(point, centre, strict=True)]
    if is_round:
        plant.model.constrain(sum(offset**2 for offset in offsets) <= reach**2 + BIG_M * is_off)
        return
    for offset in offsets:
        plant.model.constrain(offset <= reach + ROOM * is_off)
        plant.model.constrain(-offset <= reach + ROOM * is_off)


def _one_of(plant, count, best):
    switches = [plant.binary(k == best) for k in range(count)]
    plant.model.constrain(sum(switches) == 1)
    return switches


def _big_m(plant, point, regions, best, is_round):
    for region, switch in zip(regions, _one_of(plant, len(regions), best), strict=True):
        _confine(plant, point, region, is_round, 1 - switch)


def _coded(plant, point, regions, best, is_round):
    high, low = plant.binary(best // 2), plant.binary(best % 2)
    for k, region in enumerate(regions):
        _confine(plant, point, region, is_round, (1 - high if k // 2 else high) + (1 - low if k % 2 else low))


def _hull(plant, point, regions, best, _is_round):
    switches = _one_of(plant, len(regions), best)
    for axis, x in enumerate(point):
        copies = [plant.variable(plant.value(x) * (k == best), 0, ROOM) for k in range(len(regions))]
        plant.model.constrain(x == sum(copies))
        for copy, switch, (centre, reach) in zip(copies, switches, regions, strict=True):
            plant.model.constrain(copy <= (centre[axis] + reach) * switch)
            plant.model.constrain(copy >= (centre[axis] - reach) * switch)
