"""The plant's results as tables, for the terminal and the report."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from nlsolver.cli.commands.plant import wording
from nlsolver.models.cogeneration import finance
from nlsolver.models.cogeneration.components.condenser import COOLING_WATER_RISE
from nlsolver.models.cogeneration.components.gas_turbine import TYPES
from nlsolver.models.cogeneration.components.heat_exchanger import AREAS
from nlsolver.models.cogeneration.components.streams import UNSET, Water
from nlsolver.models.cogeneration.indicators import Year, process_heat, year_of
from nlsolver.models.cogeneration.outcome import Outcome, State
from nlsolver.models.cogeneration.properties import gas
from nlsolver.models.cogeneration.studies import CostStudy
from nlsolver.wording import count

CELSIUS = 273.15
_WORDS = {"hp_turbine": "HP steam turbine", "lp_turbine": "LP steam turbine", "hrsg": "HRSG ", "burner": "Burner "}


class Table(NamedTuple):
    title: str
    heading: Sequence[str]
    rows: Sequence[Sequence[str]]
    words: int = 2  # the columns that hold words come first

    def text(self) -> str:
        lines = [self.heading, *self.rows]
        widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
        aligned = [
            [cell.ljust(widths[at]) if at < self.words else cell.rjust(widths[at]) for at, cell in enumerate(line)]
            for line in lines
        ]
        return "\n".join([self.title, *("  " + "  ".join(line).rstrip() for line in aligned)])


def label(outcome: Outcome, key: str) -> str:
    """A unit's or stream's name for people."""
    for turbine in outcome.design.turbines:
        if key in (turbine.key, f"{turbine.key}_exhaust"):
            return turbine.name + key.removeprefix(turbine.key).replace("_", " ")
    for word, name in _WORDS.items():
        key = key.replace(word, name)
    return key[0].upper() + key[1:].replace("_", " ")


def summary(outcome: Outcome) -> list[Table]:
    tables = [design(outcome)]
    if outcome.states:
        tables.append(operation(outcome))
    if year := year_of(outcome):
        tables.append(yearly_balance(year))
    if not outcome.unmet:
        tables.append(costs(outcome))
        if len(outcome.config.scenarios) > 1:
            tables.append(scenarios(outcome))
    return tables


def design(outcome: Outcome) -> Table:
    """Table 1.3."""
    plant = outcome.design
    nominal = plant.known[0]
    hrsgs = [unit for unit in plant.units if unit.startswith("hrsg")]
    rows = [
        [f"{turbine.name} on HRSG {turbine.hrsg}, rating", "MW", f"{TYPES[turbine.type].most_power:.1f}"]
        for turbine in plant.turbines
    ]
    for number in plant.burners:
        most_fuel = max(burner_fuel(known, f"burner{number}") for known in plant.known)
        rows.append([f"Burner {number}, most fuel at any point", "kg/s", f"{most_fuel:z.2f}"])
    rows += [
        ["HP steam turbine", "MW", f"{plant.nominal['hp_turbine_power']:.1f}"],
        ["LP steam turbine", "MW", f"{plant.nominal['lp_turbine_power']:.1f}"],
        ["Injected water", "kg/s", f"{nominal['injector_water_flow']:z.2f}"],
        ["Feedwater pressure", "bar", f"{nominal['pump_pressure']:.1f}"],
        ["Condenser pressure", "bar", f"{nominal['condenser_pressure']:.3f}"],
        ["Cooling water rise", "K", f"{COOLING_WATER_RISE:.1f}"],
    ]
    for hrsg in hrsgs:
        name = label(outcome, hrsg)
        subcooling = nominal["drum_temperature"] - nominal[f"{hrsg}_hot_water_temperature"]
        rows += [
            [f"{name} superheater approach", "K", f"{nominal[f'{hrsg}_superheater_hot_end_dt']:.1f}"],
            [f"{name} pinch", "K", f"{nominal[f'{hrsg}_evaporator_cold_end_dt']:.1f}"],
            [f"{name} economiser subcooling", "K", f"{subcooling:z.1f}"],
            *([f"{name} {kind} area", "m²", f"{1000 * plant.nominal[f'{hrsg}_{kind}_area']:.0f}"] for kind in AREAS),
        ]
    return Table(f"Design, sized at {nominal['power']:g} MW", ["", "Unit", "Value"], rows)


def burner_fuel(values: dict[str, float], burner: str) -> float:
    """In kg/s."""
    return values[f"{burner}_fuel"] * gas.FUEL_MOLAR_MASS


def operation(outcome: Outcome) -> Table:
    """Table 1.4."""
    rows = []

    def row(name: str, unit: str, digits: int, value: Callable[[State], float], needs: str = "") -> None:
        cells = (f"{value(at):z.{digits}f}" if not needs or needs in at.running else "off" for at in outcome.states)
        rows.append([name, unit, *cells])

    def variable(name: str, unit: str, digits: int, key: str, needs: str = "", size: float = 1.0) -> None:
        row(name, unit, digits, lambda state: size * state.values[key], needs)

    row("Power demand", "MW", 1, lambda state: state.point.power)
    row("Steam demand", "t/h", 1, lambda state: state.point.steam)
    row("Hours", "h/a", 0, lambda state: state.point.hours)
    for turbine in outcome.design.turbines:
        variable(turbine.name, "MW", 1, f"{turbine.key}_power", turbine.key)
    for n in outcome.design.burners:
        variable(f"Burner {n} fuel", "kg/s", 2, f"burner{n}_fuel", f"burner{n}", gas.FUEL_MOLAR_MASS)
    variable("Injected water", "kg/s", 2, "injector_water_flow")
    variable("HP steam turbine", "MW", 1, "hp_turbine_power")
    variable("LP steam turbine", "MW", 1, "lp_turbine_power")
    variable("Pump", "MW", 1, "pump_power", size=-1)
    variable("Feedwater pressure", "bar", 1, "pump_pressure")
    row("Live steam", "°C", 1, lambda state: state.values["injector_steam_temperature"] - CELSIUS)
    variable("Exhaust steam quality", "", 3, "lp_turbine_quality")
    variable("Fuel", "MW", 1, "fuel_heat")
    row("Process heat", "MW", 1, process_heat)
    row("Electric efficiency", "%", 1, lambda state: 100 * state.point.power / state.fuel)
    row("Fuel utilisation", "%", 1, lambda state: 100 * (state.point.power + process_heat(state)) / state.fuel)
    return Table("Operation", ["", "Unit", *(state.point.name for state in outcome.states)], rows)


def yearly_balance(year: Year) -> Table:
    rows = [
        ["Electricity", "GWh/a", f"{year.electricity / 1000:.1f}"],
        ["Process heat", "GWh/a", f"{year.heat / 1000:.1f}"],
        ["Fuel, by its lower heating value", "GWh/a", f"{year.fuel / 1000:.1f}"],
        ["Fuel utilisation: electricity and heat over fuel", "%", f"{100 * year.fuel_utilisation:.1f}"],
        ["CO2", "kt/a", f"{year.co2 / 1000:.1f}"],
        ["CO2 per MWh of electricity", "kg/MWh", f"{1000 * year.co2 / year.electricity:.0f}"],
        ["Levelised cost per MWh of electricity, with no credit for heat", "€/MWh", f"{year.cost_per_mwh:.2f}"],
    ]
    return Table("A year's balance", ["", "Unit", "Value"], rows)


def costs(outcome: Outcome) -> Table:
    """Table 1.5, and the steps from its fuel costs to the levelised total."""
    at_base_price = outcome.yearly_fuel_cost()
    to_first_year = finance.first_year_fuel_factor(outcome.config)
    to_levelised = finance.levelised_fuel_factor(outcome.config) / to_first_year
    revenue = outcome.revenue()
    total = sum(revenue.values())
    years = count(outcome.config.finance.years, "year")
    yearly = [
        *((f"Fuel at {state.point.name}, base price", outcome.fuel_cost(state)) for state in outcome.states),
        ("All fuel, base price", at_base_price),
        (
            f"First-year fuel: x {to_first_year:.4f} for {finance.FIRST_YEAR} years of price growth",
            to_first_year * at_base_price,
        ),
        (f"Levelised fuel: x {to_levelised:.4f} for the growth over {years}", revenue.pop("fuel")),
        *((f"Levelised {part}", cost) for part, cost in revenue.items()),
        ("Levelised total revenue requirement", total),
    ]
    rows = [["Purchased equipment", "M€", f"{sum(outcome.equipment.values()):.2f}"]]
    rows += [[name, "M€/a", f"{cost:.2f}"] for name, cost in yearly]
    return Table("Costs", ["", "Unit", "Value"], rows)


def scenarios(outcome: Outcome) -> Table:
    config = outcome.config
    total = sum(scenario.weight for scenario in config.scenarios)
    rows = [
        [
            scenario.name,
            f"{scenario.weight / total:.0%}",
            f"{config.fuel_price(scenario):.2f}",
            f"{outcome.yearly_fuel_cost(scenario):.2f}",
            f"{sum(outcome.revenue(scenario).values()):.2f}",
        ]
        for scenario in config.scenarios
    ]
    return Table(
        "Scenarios", ["", "Weight", "Base price €/GJ", "Fuel at that price M€/a", "Levelised total M€/a"], rows, 1
    )


def streams(outcome: Outcome, state: State) -> Table:
    rows = []
    for name, stream in state.streams.items():
        if isinstance(stream, Water):
            quality = "" if stream.quality is UNSET else f"{stream.quality:.3f}"
            medium, flow, pressure = "water", stream.flow, f"{stream.pressure:.3f}"
            enthalpy = stream.enthalpy
        else:
            medium, flow, pressure, quality = "gas", gas.mass_flow(stream.flows), "", ""
            enthalpy = stream.enthalpy_flow / flow
        numbers = [f"{flow:z.2f}", f"{stream.temperature - CELSIUS:.1f}", pressure, f"{1000 * enthalpy:.1f}"]
        rows.append([label(outcome, name), medium, *numbers, f"{stream.enthalpy_flow:z.2f}", quality])
    return Table("Streams", ["Stream", "Medium", "kg/s", "°C", "bar", "kJ/kg", "MW", "Quality"], rows)


def cost_study(study: CostStudy) -> Table:
    """Table 1.6."""

    def row(name: str, unit: str, value: Callable[[Outcome], float]) -> list[str]:
        return [name, unit, *(f"{value(outcome):.2f}" for outcome in study.outcomes.values())]

    rows = [
        ["Gas turbines", "", *map(wording.turbine_list, study.outcomes.values())],
        row("Purchased equipment", "M€", lambda outcome: sum(outcome.equipment.values())),
        row("Fuel, base price", "M€/a", lambda outcome: outcome.yearly_fuel_cost()),
        row("Feedwater pressure", "bar", lambda outcome: outcome.design.nominal["pump_pressure"]),
        row("Live steam", "°C", lambda outcome: outcome.design.known[0]["injector_steam_temperature"] - CELSIUS),
        row("HP steam turbine", "MW", lambda outcome: outcome.design.nominal["hp_turbine_power"]),
        row("LP steam turbine", "MW", lambda outcome: outcome.design.nominal["lp_turbine_power"]),
        *(
            [f"Revenue requirement with {model}", "M€/a", *(f"{study.revenue(by, model):.2f}" for by in study.outcomes)]
            for model in study.configs
        ),
        ["Proven gap", "", *(wording.proven_gap(study.results[name]) for name in study.outcomes)],
    ]
    return Table("Cost models", ["Optimised with", "Unit", *study.outcomes], rows)
