"""The duct burner, which fires methane in the oxygen left in the exhaust."""

from dataclasses import dataclass

from nlsolver.model.builder import Var
from nlsolver.models.cogeneration.components import limits
from nlsolver.models.cogeneration.components.streams import Gas, Scope
from nlsolver.models.cogeneration.properties import gas


@dataclass(frozen=True)
class RunningBurner:
    on: Var
    fuel: Var  # kmol/s
    outlet: Gas


def duct_burner(scope: Scope, inlet: Gas, has_gas: Var) -> RunningBurner:
    least, most = limits.BURNER_FUEL
    on = scope.binary("on", False)
    fuel = scope.variable("fuel", (0, most), 0)
    scope.require("needs_gas", on <= has_gas)
    scope.require("least_fuel", fuel >= least * on)
    scope.require("most_fuel", fuel <= most * on)
    flows = {name: flow + gas.COMBUSTION[name] * fuel for name, flow in inlet.flows.items()}
    return RunningBurner(on, fuel, Gas(flows, inlet.enthalpy_flow + gas.HEAT_OF_COMBUSTION * fuel))
