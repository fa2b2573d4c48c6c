"""Gas turbines as maps: fuel, exhaust flow, temperature and composition are straight lines in the power."""

from dataclasses import dataclass
from functools import cache

from nlsolver.model.builder import Var
from nlsolver.model.expression import Term
from nlsolver.models.cogeneration.components.streams import Gas, Scope
from nlsolver.models.cogeneration.properties import Quantity, gas

Line = tuple[float, float]  # the value at zero power, and the slope per MW
GENERATOR_LOSS = 1.2  # MW


@dataclass(frozen=True)
class TurbineType:
    rating: float  # MW, before the generator's loss
    full_exhaust: float  # kmol/s
    full_fuel: float  # kmol/s
    temperature: Line
    percent: dict[str, Line]  # of the exhaust, by amount; the rest is CO2
    price: float

    @property
    def least_power(self) -> float:
        return self.rating / 2

    @property
    def most_power(self) -> float:
        return self.rating - GENERATOR_LOSS

    def fuel(self, power: Quantity) -> Quantity:
        return self.full_fuel / self.rating * power

    def exhaust(self, power: float) -> Gas:
        flow = self.full_exhaust * (power + GENERATOR_LOSS) / self.rating
        flows = {name: flow * (base + slope * power) / 100 for name, (base, slope) in self.percent.items()}
        flows["CO2"] = flow - sum(flows.values())
        temperature = self.temperature[0] + self.temperature[1] * power
        return Gas(flows, gas.enthalpy_flow(flows, temperature), temperature)


TYPES = {
    "V94.3A": TurbineType(
        rating=254.7,
        full_exhaust=22.264,
        full_fuel=0.83125,
        temperature=(490.19432, 1.48333600314095),
        percent={
            "N2": (76.17954656, -0.00918549886140557),
            "O2": (18.94513636, -0.0266004568511975),
            "H2O": (3.7024236, 0.0257462756183746),
        },
        price=41.079849,
    ),
    "V94.2": TurbineType(
        rating=150.5,
        full_exhaust=17.413,
        full_fuel=0.5625,
        temperature=(465.34576, 2.38308465116279),
        percent={
            "N2": (75.53990248, -0.0154146344186047),
            "O2": (20.67308224, -0.0491234700332226),
            "H2O": (3.7060322, 0.043614403986711),
        },
        price=24.859829,
    ),
}


@dataclass(frozen=True)
class RunningTurbine:
    kind: TurbineType
    on: Var
    power: Var
    exhaust: Gas


def gas_turbine(scope: Scope, type_name: str, start_power: float) -> RunningTurbine:
    """Each flow is its value at least power times `on`, plus a polynomial in `load` that is zero at zero.

    So a turbine that is off needs no big-M row, and 0 <= load <= on is the convex hull of its power.
    """
    kind = TYPES[type_name]
    span = kind.most_power - kind.least_power
    on = scope.binary("on", start_power > 0)
    load = scope.variable("load", (0, 1), (start_power - kind.least_power) / span)
    scope.require("load_needs_on", load <= on)
    power = scope.define("power", (0, kind.rating), kind.least_power * on + span * load)
    curves = {
        name: base * on + sum(factor * load**degree for degree, factor in enumerate(factors, 1))
        for name, (base, *factors) in _exhaust_polynomials(type_name).items()
    }
    most_heat = float(kind.exhaust(kind.most_power).enthalpy_flow)
    heat = scope.define("exhaust_heat", (0, most_heat + 1e-3), curves.pop("heat"))
    exhaust = Gas(curves, heat)
    scope.show("exhaust", exhaust)
    return RunningTurbine(kind, on, power, exhaust)


@cache
def _exhaust_polynomials(type_name: str) -> dict[str, list[float]]:
    """Coefficients in the load. The species are exact; the enthalpy flow is within 0.1 kW."""
    kind = TYPES[type_name]

    def exhaust(load: float) -> Gas:
        return kind.exhaust(kind.least_power + load * (kind.most_power - kind.least_power))

    polynomials = {name: _interpolate({x: exhaust(x).flows[name] for x in (0, 0.5, 1)}) for name in gas.SPECIES}
    polynomials["heat"] = _interpolate({x: exhaust(x).enthalpy_flow for x in (0, 0.2, 0.5, 0.8, 1)})
    return polynomials


def _interpolate(values: dict[float, Term]) -> list[float]:
    from numpy.polynomial.polynomial import polyfit

    factors = polyfit(list(values), [float(value) for value in values.values()], len(values) - 1)
    return [round(float(factor), 9) for factor in factors]
