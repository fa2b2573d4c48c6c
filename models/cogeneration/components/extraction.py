"""The extraction of process steam, which its user returns as boiling water."""

from dataclasses import replace

from nlsolver.models.cogeneration.components import limits
from nlsolver.models.cogeneration.components.saturation import Saturation
from nlsolver.models.cogeneration.components.streams import Scope, Water


def extraction(scope: Scope, inlet: Water, state: Saturation, demand: float) -> tuple[Water, Water]:
    """The steam that goes on to the low-pressure section, and the water that returns. `demand` is in kg/s."""
    taken = replace(inlet, flow=demand, enthalpy_flow=demand * inlet.enthalpy)
    flow = scope.define("onward_flow", (limits.LEAST_BOILER_FLOW, limits.STEAM_FLOW[1]), inlet.flow - demand)
    onward = replace(inlet, flow=flow, enthalpy_flow=inlet.enthalpy_flow - taken.enthalpy_flow)
    returned = replace(taken, enthalpy=state.liquid_enthalpy, enthalpy_flow=demand * state.liquid_enthalpy, quality=0.0)
    for name, stream in (("process_steam", taken), ("onward", onward), ("return", returned)):
        scope.show(name, stream)
    return onward, returned
