"""A heat recovery steam generator: economiser, evaporator and superheater.

Its equations have no meaning without flow. So, as in the paper, an idle one runs on an imagined gas, and only
`on` times its steam reaches the turbine.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from nlsolver.model.builder import Var
from nlsolver.model.expression import Term
from nlsolver.models.cogeneration.components import limits
from nlsolver.models.cogeneration.components.gas_turbine import TYPES, TurbineType
from nlsolver.models.cogeneration.components.heat_exchanger import heat_exchanger
from nlsolver.models.cogeneration.components.limits import Range
from nlsolver.models.cogeneration.components.streams import Gas, Scope, Water, bounds_of
from nlsolver.models.cogeneration.properties import gas, steam

PRESSURE_RATIO = 0.98  # across each exchanger, (1.6)
_IDLE_GAS = TYPES["V94.2"].exhaust(110.0)  # hot enough for any pressure, and too little to be worth imagining


@dataclass(frozen=True)
class Drum:
    """The state that all steam generators share, since one pump feeds them."""

    feed: Water
    pressure: Var
    temperature: Var
    vapour_enthalpy: Var

    @property
    def live_pressure(self) -> Term:
        return PRESSURE_RATIO * self.pressure


def drum(scope: Scope, feed: Water) -> Drum:
    pressure = scope.define("pressure", (30, 106), PRESSURE_RATIO**2 * feed.pressure)
    scope.size("pressure", pressure)
    temperature = scope.define("temperature", limits.BOILING_TEMPERATURE, steam.boiling_temperature(pressure))
    return Drum(feed, pressure, temperature, scope.define("enthalpy", (2.7, 2.82), steam.vapour_enthalpy(temperature)))


def steam_generator(scope: Scope, inlet: Gas, on: Var, shared: Drum, kinds: Sequence[TurbineType]) -> tuple[Var, Var]:
    """The flow and the enthalpy flow of the steam delivered. `kinds` are the turbines that can feed it."""
    fired = _fired_gas(scope, inlet, on, kinds)
    feed, hot_water, vapour, live = _water_path(scope, fired, shared)
    stack = limits.STACK_TEMPERATURE
    if scope.at_design:
        stack = (limits.LEAST_NOMINAL_STACK_TEMPERATURE, stack[1])
    second = _cooled(
        scope, "superheater_gas", fired, limits.SUPERHEATER_EXIT, live.enthalpy_flow - vapour.enthalpy_flow
    )
    third = _cooled(
        scope, "evaporator_gas", second, limits.EVAPORATOR_EXIT, vapour.enthalpy_flow - hot_water.enthalpy_flow
    )
    last = _cooled(scope, "stack_gas", third, stack, hot_water.enthalpy_flow - feed.enthalpy_flow)
    scope.size("gas_flow", fired.flow)
    scope.size("gas_mass_flow", gas.mass_flow(fired.flows))
    scope.size("water_flow", feed.flow)
    heat_exchanger(scope, "superheater", (fired, second), (vapour, live), on)
    heat_exchanger(scope, "evaporator", (second, third), (hot_water, vapour), on)
    heat_exchanger(scope, "economiser", (third, last), (feed, hot_water), on)
    most = limits.STEAM_FLOW[1]
    flow = scope.define("delivered_flow", (0, most), on * live.flow)
    heat = scope.define("delivered_heat", (0, most * limits.STEAM_ENTHALPY[1]), on * live.enthalpy_flow)
    return flow, heat


def _fired_gas(scope: Scope, inlet: Gas, on: Var, kinds: Sequence[TurbineType]) -> Gas:
    least = [kind.exhaust(kind.least_power) for kind in kinds] + [_IDLE_GAS]
    most = [kind.exhaust(kind.most_power) for kind in kinds]
    fuel = limits.BURNER_FUEL[1]
    flows = {}
    for name, made in gas.COMBUSTION.items():
        lower = 0.99 * min(float(exhaust.flows[name]) for exhaust in least) + min(made, 0) * fuel
        upper = 1.02 * sum(float(exhaust.flows[name]) for exhaust in most) + max(made, 0) * fuel
        flows[name] = scope.define(name, (lower, upper), inlet.flows[name] + (1 - on) * _IDLE_GAS.flows[name])
    bounds = sum(flow.lower for flow in flows.values()), sum(flow.upper for flow in flows.values())
    flow = scope.define("gas_flow", bounds, sum(flows.values()))
    heat = inlet.enthalpy_flow + (1 - on) * _IDLE_GAS.enthalpy_flow
    fired = _gas(scope, "fired_gas", flows, flow, limits.FIRED_TEMPERATURE, heat)
    scope.require("gas_supply", fired.enthalpy_flow == heat)
    return fired


def _cooled(scope: Scope, name: str, before: Gas, temperatures: Range, start_heat: Term) -> Gas:
    return _gas(scope, name, before.flows, before.flow, temperatures, before.enthalpy_flow - start_heat)


def _gas(scope: Scope, name: str, flows: Mapping[str, Term], flow: Term, temperatures: Range, start_heat: Term) -> Gas:
    start = gas.temperature_of({species: scope.start(part) for species, part in flows.items()}, scope.start(start_heat))
    temperature = scope.variable(f"{name}_temperature", temperatures, start)
    least = gas.enthalpy_flow({species: bounds_of(part)[0] for species, part in flows.items()}, temperatures[0])
    most = gas.enthalpy_flow({species: bounds_of(part)[1] for species, part in flows.items()}, temperatures[1])
    heat = scope.define(f"{name}_heat", (least, most), gas.enthalpy_flow(flows, temperature))
    scope.show(name, stream := Gas(flows, heat, temperature, flow))
    return stream


def _water_path(scope: Scope, fired: Gas, shared: Drum) -> tuple[Water, Water, Water, Water]:
    """The water before the economiser, and after each exchanger. It starts at a pinch of 25 K."""
    warm = scope.variable("hot_water_temperature", limits.ECONOMISER_OUTLET, shared.temperature - 5)
    scope.require("no_steaming", warm <= shared.temperature)
    warm_enthalpy = scope.define(
        "hot_water_enthalpy", (0.74, 25 / steam.MOLAR_MASS), steam.hot_water_enthalpy(warm, shared.pressure)
    )
    hot = scope.variable("steam_temperature", limits.STEAM_TEMPERATURE, fired.temperature - 90)
    hot_enthalpy = scope.define(
        "steam_enthalpy", limits.STEAM_ENTHALPY, steam.superheated_enthalpy(hot, shared.live_pressure)
    )
    pinch_flows = {name: scope.start(flow) for name, flow in fired.flows.items()}
    above_pinch = fired.enthalpy_flow - gas.enthalpy_flow(pinch_flows, scope.start(shared.temperature) + 25)
    flows = (limits.LEAST_BOILER_FLOW, limits.STEAM_FLOW[1])
    flow = scope.variable("water_flow", flows, scope.start(above_pinch) / scope.start(hot_enthalpy - warm_enthalpy))

    def water(name: str, temperature: Term, pressure: Term, enthalpy: Term) -> Water:
        least, most = bounds_of(enthalpy)
        heat = scope.define(f"{name}_heat", (flows[0] * least, flows[1] * most), flow * enthalpy)
        scope.show(name, stream := Water(flow, temperature, pressure, enthalpy, heat))
        return stream

    return (
        water("feed", shared.feed.temperature, shared.feed.pressure, shared.feed.enthalpy),
        water("hot_water", warm, shared.pressure, warm_enthalpy),
        water("vapour", shared.temperature, shared.pressure, shared.vapour_enthalpy),
        water("steam", hot, shared.live_pressure, hot_enthalpy),
    )
