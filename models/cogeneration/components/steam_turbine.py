"""A section of the steam turbine, which expands into the wet region."""

from dataclasses import dataclass

from nlsolver.model.builder import Var
from nlsolver.model.expression import Term
from nlsolver.models.cogeneration.components import limits
from nlsolver.models.cogeneration.components.limits import Range
from nlsolver.models.cogeneration.components.saturation import Saturation
from nlsolver.models.cogeneration.components.streams import Scope, Water


@dataclass(frozen=True)
class Section:
    name: str
    efficiency: float  # isentropic, at the design point
    qualities: Range  # at the outlet
    most_power: float
    typical_pressure: float  # at the inlet; it only scales Stodola's law


HIGH_PRESSURE = Section("hp_turbine", 0.8, limits.EXTRACTION_QUALITY, 150.0, 50.0)
LOW_PRESSURE = Section("lp_turbine", 0.85, limits.EXHAUST_QUALITY, 100.0, 2.0)


@dataclass(frozen=True)
class Expansion:
    power: Var
    outlet: Water


def steam_turbine(
    point: Scope, section: Section, inlet: Water, entropy: Term, back: Saturation, wetness: str = ""
) -> Expansion:
    """`entropy` is the inlet's. `wetness` says how the outlet quality counts at part load, if at all."""
    scope = point.inner(section.name)
    start = (entropy - back.liquid_entropy) / back.evaporation_entropy
    ideal_quality = scope.variable("isentropic_quality", limits.ISENTROPIC_QUALITY, start)
    scope.require("isentropic_expansion", back.entropy(ideal_quality) == entropy)
    ideal_drop = scope.define("isentropic_drop", (0.05, 1.3), inlet.enthalpy - back.enthalpy(ideal_quality))
    start = (inlet.enthalpy - section.efficiency * ideal_drop - back.liquid_enthalpy) / back.evaporation_enthalpy
    quality = scope.variable("quality", section.qualities, start)
    enthalpy = scope.define("outlet_enthalpy", (2.15, 2.72), back.enthalpy(quality))
    efficiency = _efficiency(scope, section, inlet.flow, quality, wetness)
    drop = scope.define("drop", (0.025, 1.1), efficiency * ideal_drop)
    scope.require("expansion", enthalpy == inlet.enthalpy - drop)
    power = scope.define("power", (0, section.most_power), inlet.flow * drop)
    scope.size("power", power)
    _stodola(scope, section, inlet, back.pressure)
    outlet = Water(inlet.flow, back.temperature, back.pressure, enthalpy, inlet.enthalpy_flow - power, quality)
    scope.show("outlet", outlet)
    return Expansion(power, outlet)


def _efficiency(scope: Scope, section: Section, flow: Term, quality: Var, wetness: str) -> Term:
    nominal_flow, nominal_quality = scope.size("flow", flow), scope.size("quality", quality)
    if scope.at_design:
        return section.efficiency
    ratio = scope.variable("flow_ratio", (0.1, 2), flow / nominal_flow)
    scope.require("flow_ratio_def", ratio * nominal_flow == flow)
    efficiency = section.efficiency * (0.7386 + 0.5113 * ratio - 0.2499 * ratio**2)  # the published fit to (1.12)
    if wetness == "corrected":
        efficiency -= (nominal_quality - quality) / 2  # (1.13)
    elif wetness == "constant":
        scope.require("constant_wetness", quality == nominal_quality)
    return scope.define("efficiency", (0.5, 0.95), efficiency)


def _stodola(scope: Scope, section: Section, inlet: Water, back_pressure: Var) -> None:
    """(1.11), squared: (p_in² - p_out²) / (m² T_in) is the same at every operating point."""
    head = (inlet.pressure / section.typical_pressure) ** 2 - (back_pressure / section.typical_pressure) ** 2
    load = (inlet.flow / 100) ** 2 * (inlet.temperature / 1000)
    if scope.at_design:
        scope.size("resistance", scope.variable("resistance", (0.1, 100), head / load))
    scope.require("stodola", head == scope.sized("resistance") * load)
