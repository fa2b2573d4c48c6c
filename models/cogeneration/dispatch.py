"""A rough design and dispatch by rules of thumb, which give the solver its start values."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

from nlsolver.models.cogeneration import finance
from nlsolver.models.cogeneration.components import limits
from nlsolver.models.cogeneration.components.gas_turbine import TYPES
from nlsolver.models.cogeneration.config import Config, Turbine
from nlsolver.models.cogeneration.properties import gas

_PINCH_TEMPERATURE = 570.0  # of the gas
_HEAT_PER_STEAM = 2.1  # MJ/kg, from the economiser's outlet to live steam
_WORK_PER_STEAM = 0.95  # MJ/kg
_NOMINAL_PRESSURE = 52.0
_FLOW_RATIO = (0.62, 1.05)  # of a steam generator's steam to its nominal steam
_MOST_STEAM = 175.0  # kg/s: a little below the limit, as the rules are rough
_DESIGNS_TRIED = 30


@dataclass(frozen=True)
class Guess:
    powers: dict[Turbine, float]  # of those that run
    flows: dict[int, float]  # of steam, by steam generator
    miss: float  # by how many MW it misses the demand, and by how many kg/s the limits on steam
    pressure: float = _NOMINAL_PRESSURE

    @property
    def steam_flow(self) -> float:
        return sum(self.flows.values())

    @property
    def fuel(self) -> float:
        return gas.BILLED_HEATING_VALUE * sum(TYPES[unit.type].fuel(power) for unit, power in self.powers.items())


def guesses(config: Config) -> list[Guess]:
    """One for each of the configuration's loads: the cheapest plan among those that miss least."""
    loads = config.loads()
    designs, *others = (list(_options(config.turbines, point.power)) for point, _ in loads)
    designs.sort(key=lambda design: (design.miss, design.fuel))
    plans = [
        [design, *(_off_design(options, design.flows, list(design.powers)) for options in others)]
        for design in designs[:_DESIGNS_TRIED]
    ]

    def rank(plan: list[Guess]) -> tuple[int, float]:
        fuel = sum(
            finance.fuel_cost(price, point.hours, at.fuel) for (point, price), at in zip(loads, plan, strict=True)
        )
        cost = finance.revenue_requirement(config, sum(turbine.cost for turbine in plan[0].powers), fuel)
        return round(sum(guess.miss for guess in plan) / 10), sum(cost.values())

    return min(plans, key=rank)


def off_design_guess(turbines: Sequence[Turbine], nominal_flows: Mapping[int, float], power: float) -> Guess:
    return _off_design(list(_options(turbines, power)), nominal_flows, turbines)


def _off_design(options: Sequence[Guess], nominal_flows: Mapping[int, float], built: Sequence[Turbine]) -> Guess:
    def rated(option: Guess) -> Guess:
        miss = option.miss + sum(_outside(flow, nominal_flows[n], *_FLOW_RATIO) for n, flow in option.flows.items())
        pressure = _NOMINAL_PRESSURE * option.steam_flow / sum(nominal_flows.values())  # Stodola's law, roughly
        return Guess(option.powers, option.flows, miss + _outside(pressure, 1, *limits.FEED_PRESSURE), pressure)

    usable = (rated(option) for option in options if all(turbine in built for turbine in option.powers))
    return min(usable, key=lambda guess: (round(guess.miss / 10), guess.fuel))


def _outside(value: float, scale: float, least: float, most: float) -> float:
    return max(least * scale - value, value - most * scale, 0.0)


def _options(turbines: Sequence[Turbine], power: float) -> Iterator[Guess]:
    """Each choice of running turbines, leaving out those that only swap twins."""
    groups: dict[tuple[int, str], list[Turbine]] = {}
    for turbine in sorted(turbines, key=lambda turbine: turbine.cost):
        groups.setdefault((turbine.hrsg, turbine.type), []).append(turbine)
    for counts in product(*(range(len(group) + 1) for group in groups.values())):
        if running := [unit for group, count in zip(groups.values(), counts, strict=True) for unit in group[:count]]:
            yield _share(running, power)


def _share(running: Sequence[Turbine], power: float) -> Guess:
    """All turbines at the one load that comes nearest to the demand."""
    low, high = 0.0, 1.0
    for _ in range(10):
        load = (low + high) / 2
        outputs = {turbine: _output(turbine.type, load) for turbine in running}
        excess = sum(own + _WORK_PER_STEAM * steam for own, steam in outputs.values()) - power
        low, high = (low, load) if excess > 0 else (load, high)
    flows = {turbine.hrsg: 0.0 for turbine in running}
    for turbine, (_, steam) in outputs.items():
        flows[turbine.hrsg] += steam
    miss = abs(excess) + _outside(sum(flows.values()), 1, limits.STEAM_FLOW[0], _MOST_STEAM)
    return Guess({turbine: own for turbine, (own, _) in outputs.items()}, flows, miss)


@cache
def _output(type_name: str, load: float) -> tuple[float, float]:
    """A turbine's power, and the steam that its exhaust raises."""
    kind = TYPES[type_name]
    power = kind.least_power + load * (kind.most_power - kind.least_power)
    exhaust = kind.exhaust(power)
    return power, float(exhaust.enthalpy_flow - gas.enthalpy_flow(exhaust.flows, _PINCH_TEMPERATURE)) / _HEAT_PER_STEAM
