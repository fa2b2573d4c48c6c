"""Lot sizing with set-ups and capacities: work for bound substitution, paths of rows and flow covers.

Making each demand as late as the open periods allow is optimal, so enumerating the set-ups gives the optimum.
"""

import itertools
import math

from planting import Planter

OPTIONS = {"outer_approximation": False}
REACHES = ("mir",)
PERIODS = 9


def _latest_plan(is_open, demands, capacities):
    """Lots and closing stocks, or None."""
    lots = [0.0] * PERIODS
    stocks = [0.0] * PERIODS
    owed = 0.0
    for period in reversed(range(PERIODS)):
        stocks[period] = owed
        owed += demands[period]
        lots[period] = min(owed, capacities[period]) if is_open[period] else 0.0
        owed -= lots[period]
    return None if owed else (lots, stocks)


def build(random):
    plant = Planter()
    costs = []
    all_switches = []
    for _ in range(2):
        demands = [random.uniform(2, 10) for _ in range(PERIODS)]
        capacities = [random.uniform(11, 30) for _ in range(PERIODS)]
        charges = [random.uniform(8, 30) for _ in range(PERIODS)]
        least = math.inf
        for is_open in itertools.product((0, 1), repeat=PERIODS):
            plan = _latest_plan(is_open, demands, capacities)
            if plan and (cost := sum(plan[1]) + sum(itertools.compress(charges, is_open))) < least:
                least = cost
                best = list(zip(is_open, *plan, strict=True))
        carried = 0
        for period, (is_on, lot_size, stock_size) in enumerate(best):
            switch = plant.binary(is_on)
            lot = plant.variable(lot_size, 0)
            stock = plant.variable(stock_size, 0, random.choice([100, math.inf]))
            plant.model.constrain(lot <= capacities[period] * switch)
            plant.model.constrain(carried + lot - stock == demands[period])
            costs.append(stock + charges[period] * switch)
            all_switches.append(switch)
            carried = stock
    plant.at_most(sum(all_switches), slack=1)
    plant.model.minimize(sum(costs))
    return plant.planted(is_optimal=True)
