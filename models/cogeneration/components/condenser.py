"""The condenser. As in the published model, it is sized at the design point and sets no limit at the others."""

from collections.abc import Sequence

from nlsolver.model.maths import log
from nlsolver.models.cogeneration.components.streams import Scope, Water

COOLING_WATER_TEMPERATURE = 285.15
COOLING_WATER_RISE = 10**0.5  # K: the least that the published model allows, and the best, as the water is free
TRANSFER_COEFFICIENT = 2.85  # MW/K for each 1000 m²


def condenser(scope: Scope, inlets: Sequence[Water], condensate: Water) -> None:
    heat = scope.define("heat", (20, 500), sum(inlet.enthalpy_flow for inlet in inlets) - condensate.enthalpy_flow)
    if scope.at_design:
        cold_end = condensate.temperature - COOLING_WATER_TEMPERATURE
        hot_end = cold_end - COOLING_WATER_RISE
        mean = scope.define("mean_dt", (10, 65), COOLING_WATER_RISE / log(1 + COOLING_WATER_RISE / hot_end))  # (1.4)
        area = scope.size("area", scope.variable("area", (0.1, 20), heat / (TRANSFER_COEFFICIENT * mean)))
        scope.require("transfer", heat == TRANSFER_COEFFICIENT * (area * mean))  # (1.3)
