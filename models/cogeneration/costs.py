"""Purchased equipment costs in million euros, from the nominal sizes. Sizes are numbers or expressions."""

from collections.abc import Mapping

from nlsolver.model.maths import exp, log
from nlsolver.models.cogeneration.components.steam_turbine import HIGH_PRESSURE, LOW_PRESSURE, Section
from nlsolver.models.cogeneration.config import Config, CostModel
from nlsolver.models.cogeneration.properties import Quantity, steam

INJECTOR = 0.1
_BEST_EFFICIENCY = {HIGH_PRESSURE: 0.98, LOW_PRESSURE: 0.99}  # at which a section would cost infinitely much


def equipment_costs(
    config: Config, built: Mapping[str, Quantity], nominal: Mapping[str, Quantity]
) -> dict[str, Quantity]:
    """The cost of each component. `built` is 1 or 0 for each turbine, burner and steam generator."""
    costs = {turbine.key: turbine.cost * built[turbine.key] for turbine in config.turbines}
    for number in config.hrsgs:
        hrsg, burner = f"hrsg{number}", f"burner{number}"
        if burner in built:
            costs[burner] = built[burner] * (0.0089258878071268 * nominal[f"{hrsg}_gas_mass_flow"])
        costs[hrsg] = built[hrsg] * _steam_generator(hrsg, nominal)
    total_weight = sum(model.weight for model in config.cost_models)
    for section in (HIGH_PRESSURE, LOW_PRESSURE):
        power = nominal[f"{section.name}_power"]
        costs[section.name] = sum(
            model.weight / total_weight * steam_turbine_cost(model, section, power) for model in config.cost_models
        )
    costs["condenser"] = 0.03616415307 * 3.35998503803373 * nominal["condenser_area"]
    costs["pump"] = _pump(nominal["pump_power"], nominal["pump_pressure"])
    costs["injector"] = INJECTOR
    return costs


def steam_turbine_cost(model: CostModel, section: Section, power: Quantity) -> Quantity:
    if model.coefficient is not None:
        return model.coefficient * power**model.exponent
    best = _BEST_EFFICIENCY[section]
    quality = ((section.efficiency - (1 - best)) / (best - section.efficiency)) ** 0.9
    return 0.144009347925217 * quality * (2.15805574 + 0.1300411 * power - 4.185e-5 * power**2)


def _steam_generator(hrsg: str, nominal: Mapping[str, Quantity]) -> Quantity:
    pressure = nominal["drum_pressure"]

    def surface(kind: str, pressure: Quantity) -> Quantity:
        return nominal[f"{hrsg}_{kind}_area"] * (0.9 + 0.004 * pressure)

    vapour_volume = exp(5.49219866 / (1.14393006 + 0.1 * pressure) - 4.24290219)  # m³/kg
    size = 2.29376650463114 / steam.MOLAR_MASS * nominal[f"{hrsg}_water_flow"] * (pressure**0.7 * vapour_volume)
    vessel = 0.24153117 + 0.89303043438 * size + 0.0041737047 * size**2
    drum = 0.01 * vessel * (1.62 + 1.47 * (1.39803942 + 0.03679745 * pressure))
    tubes = surface("superheater", pressure) + surface("economiser", nominal["pump_pressure"])
    return 0.291864083959575 * tubes + 1.30215081627365 * (drum + 0.112057 * surface("evaporator", pressure))


def _pump(power: Quantity, pressure: Quantity) -> Quantity:
    base = exp(3.57304292 - 0.073056412 / (0.03126795 + power))
    pressure_factor = 1.06876402703145 + 0.46415832 * log(pressure / 10) + 0.00623316 * pressure
    return 0.00940559084266926 * base * (1.8 + 1.5 * pressure_factor)
