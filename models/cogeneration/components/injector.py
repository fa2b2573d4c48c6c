"""The header that joins the steam generators, with the water injector that cools their steam."""

from collections.abc import Sequence

from nlsolver.model.builder import Var
from nlsolver.models.cogeneration.components import limits
from nlsolver.models.cogeneration.components.steam_generator import Drum
from nlsolver.models.cogeneration.components.streams import Scope, Water, bounds_of
from nlsolver.models.cogeneration.properties import steam


def injector(scope: Scope, supplies: Sequence[tuple[Var, Var]], shared: Drum) -> Water:
    """The live steam, from each steam generator's flow and enthalpy flow."""
    feed, pressure = shared.feed, shared.live_pressure
    water = scope.variable("water_flow", (0, limits.MOST_INJECTION), 0)
    scope.show("water", Water(water, feed.temperature, feed.pressure, feed.enthalpy, water * feed.enthalpy))
    scope.require("mass_balance", feed.flow == water + sum(flow for flow, _ in supplies))
    arriving = water * feed.enthalpy + sum(heat for _, heat in supplies)
    start = scope.start(arriving) / max(scope.start(sum(flow for flow, _ in supplies)), 1)
    start_temperature = 700 + (start - steam.superheated_enthalpy(700, scope.start(pressure))) / 0.0023
    temperature = scope.variable("steam_temperature", limits.STEAM_TEMPERATURE, start_temperature)
    enthalpy = scope.define("steam_enthalpy", limits.STEAM_ENTHALPY, steam.superheated_enthalpy(temperature, pressure))
    least_flow, most_flow = bounds_of(feed.flow)
    bounds = least_flow * enthalpy.lower, most_flow * enthalpy.upper
    heat = scope.define("steam_heat", bounds, feed.flow * enthalpy)
    scope.require("energy_balance", heat == arriving)
    scope.show("steam", live := Water(feed.flow, temperature, pressure, enthalpy, heat))
    return live
