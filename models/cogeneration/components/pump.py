"""The feedwater pump, which sets the sliding pressure."""

from nlsolver.model.builder import Var
from nlsolver.models.cogeneration.components import limits
from nlsolver.models.cogeneration.components.streams import Scope, Water
from nlsolver.models.cogeneration.properties import steam

EFFICIENCY = 0.87  # the loss goes to the surroundings, not into the water


def pump(scope: Scope, inlet: Water, start_pressure: float) -> tuple[Var, Water]:
    """The power it takes, and the feedwater."""
    pressure = scope.variable("pressure", limits.FEED_PRESSURE, start_pressure)
    volume = steam.condensate_volume(inlet.temperature, inlet.pressure)
    rise = scope.define("work", (2.9, 12), 100 * volume * (pressure - inlet.pressure)) / 1000  # the variable is kJ/kg
    power = scope.define("power", (0.1, 2.5), inlet.flow * rise / EFFICIENCY)
    enthalpy = scope.define("enthalpy", (0.11, 5 / steam.MOLAR_MASS), inlet.enthalpy + rise)
    warming = rise / steam.LIQUID_HEAT_CAPACITY
    temperature = scope.define("temperature", limits.FEED_TEMPERATURE, inlet.temperature + warming)
    scope.size("power", power)
    scope.size("pressure", pressure)
    scope.show("feedwater", feed := Water(inlet.flow, temperature, pressure, enthalpy, inlet.flow * enthalpy))
    return power, feed
