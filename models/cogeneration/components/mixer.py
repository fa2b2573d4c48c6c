"""The mixer that gathers the exhaust of a steam generator's turbines, (1.18) to (1.24)."""

from collections.abc import Sequence

from nlsolver.model.builder import Var
from nlsolver.models.cogeneration.components.gas_turbine import RunningTurbine
from nlsolver.models.cogeneration.components.streams import Gas, Scope
from nlsolver.models.cogeneration.properties import gas


def mixer(scope: Scope, turbines: Sequence[RunningTurbine]) -> tuple[Var, Gas]:
    """Whether any turbine runs, and their mixed exhaust. Flows add up, so (1.21) to (1.24) need no big M."""
    on = scope.binary("on", any(turbine.on.start for turbine in turbines))
    scope.require("needs_a_turbine", on <= sum(turbine.on for turbine in turbines))  # (1.18)
    for number, turbine in enumerate(turbines, 1):
        scope.require(f"follows_turbine{number}", on >= turbine.on)  # (1.19), (1.20)
    flows = {name: sum(turbine.exhaust.flows[name] for turbine in turbines) for name in gas.SPECIES}
    mixed = Gas(flows, sum(turbine.exhaust.enthalpy_flow for turbine in turbines))
    scope.show("mixed_exhaust", mixed)
    return on, mixed
