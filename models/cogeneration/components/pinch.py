"""The pinch of all steam generators together, as in the composite curves of pinch analysis.

Its row follows from the steam generators' own, and excludes no point. Their relaxations are loose until branching has
settled which unit takes how much of the load. This row holds only totals, so it is tight long before.
"""

import math
from collections.abc import Sequence

from nlsolver.models.cogeneration.components import limits
from nlsolver.models.cogeneration.components.steam_generator import Drum
from nlsolver.models.cogeneration.components.streams import Gas, Scope, Water
from nlsolver.models.cogeneration.properties import gas, steam

LEAST_PINCH = limits.TEMPERATURE_DIFFERENCES["evaporator"][1][0]
BOILING_WATER_ENTHALPY = (0.74, 2.0)  # MJ/kg; wider than the drum's pressures allow


def pinch(scope: Scope, inlets: Sequence[Gas], shared: Drum, live: Water) -> None:
    """The gas of all `inlets`, cooled to the least pinch, has enough heat to make the live steam from boiling water."""
    flows = {
        name: scope.define(name, (0, math.inf), sum(inlet.flows[name] for inlet in inlets)) for name in gas.SPECIES
    }
    supplied = sum(inlet.enthalpy_flow for inlet in inlets)
    left = gas.enthalpy_flow(flows, shared.temperature + LEAST_PINCH)
    water = steam.hot_water_enthalpy(shared.temperature, shared.pressure)
    water = scope.define("water_enthalpy", BOILING_WATER_ENTHALPY, water)
    scope.require("heat_above", supplied - left >= live.enthalpy_flow - live.flow * water)
