"""Water and steam in equilibrium, as at the extraction and in the condenser."""

from collections.abc import Callable
from dataclasses import dataclass

from nlsolver.model.builder import Var
from nlsolver.model.expression import Term
from nlsolver.models.cogeneration.components.limits import Range
from nlsolver.models.cogeneration.components.streams import Scope
from nlsolver.models.cogeneration.properties import steam


@dataclass(frozen=True)
class Saturation:
    temperature: Var
    pressure: Var
    liquid_enthalpy: Var
    evaporation_enthalpy: Var
    liquid_entropy: Var
    evaporation_entropy: Var

    def enthalpy(self, quality: Term) -> Term:
        return self.liquid_enthalpy + quality * self.evaporation_enthalpy

    def entropy(self, quality: Term) -> Term:
        return self.liquid_entropy + quality * self.evaporation_entropy


def saturation(scope: Scope, temperatures: Range, pressures: Range, start: float) -> Saturation:
    temperature = scope.variable("temperature", temperatures, start)

    def monotone(name: str, fit: Callable[[Term], Term]) -> Var:
        least, most = sorted(float(fit(end)) for end in temperatures)
        return scope.define(name, (least - 1e-3, most + 1e-3), fit(temperature))

    return Saturation(
        temperature,
        scope.define("pressure", pressures, steam.vapour_pressure(temperature)),
        monotone("liquid_enthalpy", steam.liquid_enthalpy),
        monotone("evaporation_enthalpy", lambda t: steam.vapour_enthalpy(t) - steam.liquid_enthalpy(t)),
        monotone("liquid_entropy", steam.liquid_entropy),
        monotone("evaporation_entropy", lambda t: steam.vapour_entropy(t) - steam.liquid_entropy(t)),
    )
