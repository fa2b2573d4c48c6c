"""The superstructure at one operating point: the components, and the streams that join them."""

from dataclasses import dataclass

from nlsolver.model.builder import Var
from nlsolver.model.expression import Term
from nlsolver.models.cogeneration.components import limits
from nlsolver.models.cogeneration.components.condenser import condenser
from nlsolver.models.cogeneration.components.duct_burner import duct_burner
from nlsolver.models.cogeneration.components.extraction import extraction
from nlsolver.models.cogeneration.components.gas_turbine import RunningTurbine, gas_turbine
from nlsolver.models.cogeneration.components.injector import injector
from nlsolver.models.cogeneration.components.mixer import mixer
from nlsolver.models.cogeneration.components.pinch import pinch
from nlsolver.models.cogeneration.components.pump import pump
from nlsolver.models.cogeneration.components.saturation import saturation
from nlsolver.models.cogeneration.components.steam_generator import drum, steam_generator
from nlsolver.models.cogeneration.components.steam_turbine import HIGH_PRESSURE, LOW_PRESSURE, steam_turbine
from nlsolver.models.cogeneration.components.streams import Scope, Water
from nlsolver.models.cogeneration.config import Config, Point
from nlsolver.models.cogeneration.dispatch import Guess
from nlsolver.models.cogeneration.properties import gas, steam


@dataclass(frozen=True)
class Operation:
    point: Point
    scope: Scope
    switches: dict[str, Var]  # whether each turbine, burner and steam generator runs
    fuel: Var  # MW, by the lower heating value


def operation(scope: Scope, config: Config, point: Point, guess: Guess, surplus: Term = 0.0) -> Operation:
    """`surplus` is how much more power than the demand the plant gives."""
    cold = saturation(scope.inner("condenser"), limits.CONDENSER_TEMPERATURE, limits.CONDENSER_PRESSURE, 315.0)
    flow = scope.variable("steam_flow", limits.STEAM_FLOW, guess.steam_flow)
    condensate = Water(flow, cold.temperature, cold.pressure, cold.liquid_enthalpy, flow * cold.liquid_enthalpy, 0.0)
    scope.show("condensate", condensate)
    pump_power, feed = pump(scope.inner("pump"), condensate, guess.pressure)
    shared = drum(scope.inner("drum"), feed)

    turbines = _turbines(scope, config, guess)
    switches = {name: turbine.on for name, turbine in turbines.items()}
    fuel = sum(turbine.kind.fuel(turbine.power) for turbine in turbines.values())
    gases = []
    supplies = []
    for number in config.hrsgs:
        boiler = scope.inner(f"hrsg{number}")
        feeding = [turbines[offer.key] for offer in config.turbines if offer.hrsg == number]
        on, exhaust = mixer(boiler, feeding)
        switches[boiler.component] = on
        if config.plant.duct_burners:
            burner = duct_burner(scope.inner(f"burner{number}"), exhaust, on)
            switches[f"burner{number}"], exhaust, fuel = burner.on, burner.outlet, fuel + burner.fuel
        gases.append(exhaust)
        supplies.append(steam_generator(boiler, exhaust, on, shared, [turbine.kind for turbine in feeding]))
    live = injector(scope.inner("injector"), supplies, shared)
    if config.has_pinch_rows:
        pinch(scope.inner("pinch"), gases, shared, live)

    tap = scope.inner("extraction")
    warm = saturation(tap, limits.EXTRACTION_TEMPERATURE, limits.EXTRACTION_PRESSURE, 388.0)
    entropy = scope.define("steam_entropy", (5.5, 7.5), steam.superheated_entropy(live.temperature, live.pressure))
    high = steam_turbine(scope, HIGH_PRESSURE, live, entropy, warm)
    onward, returned = extraction(tap, high.outlet, warm, point.steam / 3.6)
    low = steam_turbine(scope, LOW_PRESSURE, onward, warm.entropy(onward.quality), cold, config.plant.wetness)
    condenser(scope.inner("condenser"), [low.outlet, returned], condensate)

    generated = sum(turbine.power for turbine in turbines.values()) + high.power + low.power
    scope.require("power_demand", generated - pump_power == point.power + surplus)
    most = sum(turbine.kind.full_fuel for turbine in turbines.values()) + len(supplies) * limits.BURNER_FUEL[1]
    heat = scope.define("fuel_heat", (0, most * gas.BILLED_HEATING_VALUE), gas.BILLED_HEATING_VALUE * fuel)
    return Operation(point, scope, switches, heat)


def _turbines(scope: Scope, config: Config, guess: Guess) -> dict[str, RunningTurbine]:
    turbines = {}
    for offer in config.turbines:
        turbines[offer.key] = gas_turbine(scope.inner(offer.key), offer.type, guess.powers.get(offer, 0.0))
    for first, second in config.twins():
        scope.require(f"{second}_on_after_twin", turbines[second].on <= turbines[first].on)
        scope.require(f"{second}_load_after_twin", turbines[second].power <= turbines[first].power)
    return turbines
