"""What a plant file says. The defaults are the paper's."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from nlsolver.models.cogeneration.components.gas_turbine import TYPES
from nlsolver.models.cogeneration.quantities import choice, number

HOURS_IN_A_YEAR = 8784  # a leap year


@dataclass(frozen=True)
class Point:
    name: str
    hours: float = number("h", 0, HOURS_IN_A_YEAR)
    power: float = number("MW", 1, 10_000)
    steam: float = number("t/h", 0, 10_000, 0.0)


@dataclass(frozen=True)
class Turbine:
    name: str
    type: str = choice(*TYPES)
    hrsg: int = number("", 1, 4, 1, whole=True)
    price: float | None = number("MEUR", 0, 1000, None)

    @property
    def key(self) -> str:
        """The name as a part of variable names."""
        return "gt_" + re.sub(r"[^a-z0-9]+", "_", self.name.lower().replace(".", "")).strip("_")[:24]

    @property
    def cost(self) -> float:
        return TYPES[self.type].price if self.price is None else self.price


@dataclass(frozen=True)
class Plant:
    duct_burners: bool = True
    wetness: str = choice("constant", "corrected", default="corrected")
    steam_use: str = "Process steam"  # its name in the report


@dataclass(frozen=True)
class Fuel:
    price: float = number("EUR/GJ", 0, 200, 4.0)
    escalation: float = number("%", -20, 20, 1.0)


@dataclass(frozen=True)
class Finance:
    inflation: float = number("%", -10, 30, 2.0)
    interest: float = number("%", 0, 50, 8.5)
    years: int = number("a", 1, 60, 10, whole=True)
    book_life: int = number("a", 1, 60, 20, whole=True)
    capital_return: float = number("%", 0, 60, 7.45 / 0.7)
    equity_return: float = number("%", 0, 60, 10 / 0.7)
    insurance: float = number("%", 0, 20, 2.0)
    maintenance: float = number("MEUR/a", 0, 1000, 4.45920828947695)
    installation_factor: float = number("", 1, 10, 1.83885)
    least_investment: float = number("MEUR", 0, 10_000, 0.0)


@dataclass(frozen=True)
class CostModel:
    """A steam turbine section costs coefficient * MW ** exponent, or else what the published model says."""

    name: str
    weight: float = number("", 1e-6, 1e6, 1.0)
    coefficient: float | None = number("MEUR", 0, 100, None)
    exponent: float = number("", 0.1, 2, 0.7)


# The paper draws its models A and B without formulas. This A differs from B by as much as in Table 1.6.
COST_MODELS = {"A": CostModel("A", coefficient=1.7), "B": CostModel("B")}


@dataclass(frozen=True)
class Scenario:
    name: str
    weight: float = number("", 1e-6, 1e6, 1.0)
    fuel_price: float | None = number("EUR/GJ", 0, 200, None)
    power_factor: float = number("", 0.1, 10, 1.0)
    steam_factor: float = number("", 0, 10, 1.0)

    def demand(self, point: Point) -> Point:
        name = point.name if self.power_factor == self.steam_factor == 1 else f"{point.name} {self.name}"
        return replace(point, name=name, power=point.power * self.power_factor, steam=point.steam * self.steam_factor)


# Table 1.1 prints 1972 hours and ten times the steam. These are the figures that the paper's results come from.
_POINTS = (
    Point("OP1", 1927.2, 750.0, 13.315),
    Point("OP2", 1927.2, 600.0, 8.671),
    Point("OP3", 1927.2, 500.0, 7.873),
    Point("OP4", 1927.2, 400.0, 8.671),
)
_TURBINES = (
    Turbine("V94.3A a", "V94.3A", 1),
    Turbine("V94.3A b", "V94.3A", 2),
    Turbine("V94.3A c", "V94.3A", 1),
    Turbine("V94.2 a", "V94.2", 1),
    Turbine("V94.2 b", "V94.2", 2),
)


@dataclass(frozen=True)
class Config:
    points: tuple[Point, ...] = _POINTS
    turbines: tuple[Turbine, ...] = _TURBINES
    cost_models: tuple[CostModel, ...] = (COST_MODELS["B"],)
    scenarios: tuple[Scenario, ...] = (Scenario("base"),)
    plant: Plant = field(default_factory=Plant)
    fuel: Fuel = field(default_factory=Fuel)
    finance: Finance = field(default_factory=Finance)
    has_pinch_rows: bool = True  # they are redundant, and only speed up the proof of a design

    @property
    def hrsgs(self) -> list[int]:
        return sorted({turbine.hrsg for turbine in self.turbines})

    def twins(self) -> Iterator[tuple[str, str]]:
        """Pairs of turbines that could swap places. Preferring the first rules out no cost."""
        last: dict[tuple[int, str, float], str] = {}
        for turbine in self.turbines:
            kind = (turbine.hrsg, turbine.type, turbine.cost)
            if kind in last:
                yield last[kind], turbine.key
            last[kind] = turbine.key

    def fuel_price(self, scenario: Scenario) -> float:
        return self.fuel.price if scenario.fuel_price is None else scenario.fuel_price

    def loads(self) -> list[tuple[Point, float]]:
        """Each distinct demand of any scenario, with its expected hours and fuel price. The greatest comes first.

        The best way to meet a demand does not depend on the price of fuel, so scenarios can share an operation.
        """
        total = sum(scenario.weight for scenario in self.scenarios)
        shares: dict[tuple[float, float], list[tuple[Point, float, float]]] = {}
        for scenario in self.scenarios:
            for point in map(scenario.demand, self.points):
                share = (point, scenario.weight / total * point.hours, self.fuel_price(scenario))
                shares.setdefault((point.power, point.steam), []).append(share)
        loads = []
        for _, alike in sorted(shares.items(), reverse=True):
            hours = sum(hours for _, hours, _ in alike)
            price = sum(hours * price for _, hours, price in alike) / hours if hours else self.fuel.price
            loads.append((replace(alike[0][0], hours=hours), price))
        return loads


# Two quirks decide the published optimum: a floor under the investment, and a wetness correction that cancels itself.
PUBLISHED = Config(plant=Plant(wetness="constant"), finance=Finance(least_investment=400.0))
