"""A counterflow heat exchanger between gas and water: sized at the design point, rated at the others."""

import math

from nlsolver.model.builder import Var
from nlsolver.model.expression import Term
from nlsolver.model.maths import log
from nlsolver.models.cogeneration.components import limits
from nlsolver.models.cogeneration.components.streams import Gas, Scope, Water

TRANSFER_COEFFICIENT = 0.045  # MW/K for each 1000 m², at the design point
GAS_SIDE, STEAM_SIDE = 50.0, 500.0  # W/(m² K) in (1.8); liquid and boiling water add no resistance
STEAM_EXPONENT, GAS_EXPONENT = 0.784, 0.61  # of (1.9) and (1.10)
AREAS = {"superheater": (0.1, 10.0), "evaporator": (1.0, 100.0), "economiser": (0.5, 50.0)}  # 1000 m²
ANY_FACTOR = (0.05, 7.0)  # FK1 and FK2 while the exchanger is idle
MOST_HEAT = 500.0  # MW


def heat_exchanger(boiler: Scope, kind: str, hot: tuple[Gas, Gas], cold: tuple[Water, Water], on: Var) -> None:
    """`hot` and `cold` are each an inlet and an outlet."""
    scope = boiler.inner(kind)
    heat = scope.define("heat", (1, MOST_HEAT), cold[1].enthalpy_flow - cold[0].enthalpy_flow)  # (1.2)
    scope.require("gas_balance", heat == hot[0].enthalpy_flow - hot[1].enthalpy_flow)  # (1.1)
    # The drum heats its feed to boiling at once, so an evaporator has one water temperature.
    coldest = cold[kind == "evaporator"].temperature
    mean = _log_mean(scope, kind, hot[0].temperature - cold[1].temperature, hot[1].temperature - coldest)
    gas_temperature = (hot[0].temperature + hot[1].temperature) / 2
    cooling = scope.size("gas_temperature", gas_temperature) - gas_temperature
    if scope.at_design:
        area = scope.size("area", scope.variable("area", AREAS[kind], heat / (TRANSFER_COEFFICIENT * mean)))
        scope.require("transfer", TRANSFER_COEFFICIENT * area == heat / mean)  # (1.3)
        return
    gas_ratio = hot[0].flow / boiler.sized("gas_flow")
    factor = _factor(scope, "gas_factor", (1 - 0.0005 * cooling) * gas_ratio**GAS_EXPONENT, on)  # (1.10)
    if kind == "superheater":
        steam_factor = _factor(scope, "steam_factor", (cold[0].flow / boiler.sized("water_flow")) ** STEAM_EXPONENT, on)
        resistance = 1 / (STEAM_SIDE * steam_factor) + 1 / (GAS_SIDE * factor)  # (1.8), (1.9)
        factor = scope.define("factor", ANY_FACTOR, (1 / STEAM_SIDE + 1 / GAS_SIDE) / resistance)
    conductance = TRANSFER_COEFFICIENT * (scope.sized("area") * factor)
    # An idle exchanger may be in any state: its size must not limit the rest of the plant.
    idle = scope.variable("idle_conductance", (-35, 35), 0)
    scope.require("idle_above", idle <= 35 * (1 - on))
    scope.require("idle_below", idle >= -35 * (1 - on))
    scope.require("transfer", heat == scope.define("conductance", (0.004, 10), conductance + idle) * mean)  # (1.7)


def _log_mean(scope: Scope, kind: str, hot_end: Term, cold_end: Term) -> Var:
    """(1.4), multiplied out."""
    hot_range, cold_range = limits.TEMPERATURE_DIFFERENCES[kind]
    a, b = scope.define("hot_end_dt", hot_range, hot_end), scope.define("cold_end_dt", cold_range, cold_end)
    if kind == "superheater":  # only here do the ranges overlap, and any mean would fit equal ends
        scope.require("ends_differ", b >= a + 10)
    least, most = (log_mean(*ends) for ends in zip(hot_range, cold_range, strict=True))
    mean = scope.variable("mean_dt", (math.floor(least), math.ceil(most)), log_mean(scope.start(a), scope.start(b)))
    scope.require("log_mean", mean * (log(a) - log(b)) == a - b)
    return mean


def log_mean(a: float, b: float) -> float:
    return a if math.isclose(a, b) else (a - b) / math.log(a / b)


def _factor(scope: Scope, name: str, formula: Term, on: Var) -> Var:
    """A factor of (1.8), which must be within the range of its correlation while the exchanger is in use."""
    least, most = limits.TRANSFER_FACTOR
    factor = scope.define(name, ANY_FACTOR, formula)
    scope.require(f"least_{name}", factor >= least * on + ANY_FACTOR[0] * (1 - on))
    scope.require(f"most_{name}", factor <= most * on + ANY_FACTOR[1] * (1 - on))
    return factor
