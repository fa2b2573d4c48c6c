"""A solution in plain numbers: the design, the state at each operating point, and the costs."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from nlsolver.models.cogeneration import finance
from nlsolver.models.cogeneration.components.streams import UNSET, Gas, Water
from nlsolver.models.cogeneration.config import Config, Point, Scenario
from nlsolver.models.cogeneration.design import Design
from nlsolver.models.cogeneration.operation import Operation
from nlsolver.models.cogeneration.plant import PlantModel
from nlsolver.models.cogeneration.properties import gas


@dataclass(frozen=True)
class State:
    """The plant at one operating point. Units that are off have no streams."""

    point: Point
    running: frozenset[str]
    values: dict[str, float]  # the point's variables, by `<component>_<quantity>`
    streams: dict[str, Gas | Water]

    @property
    def fuel(self) -> float:
        return self.values["fuel_heat"]


@dataclass(frozen=True)
class Unmet:
    point: Point
    proven: bool  # that the design cannot meet it; otherwise the search found no way
    nearest: float | None = None  # the power nearest to the demand at which the design was found to run


@dataclass(frozen=True)
class Outcome:
    """The yearly costs have a meaning only when nothing is unmet."""

    config: Config
    design: Design
    states: list[State]
    unmet: list[Unmet]

    @property
    def equipment(self) -> dict[str, float]:
        return self.design.equipment_costs(self.config)

    def fuel_cost(self, state: State) -> float:
        """Its expected share of a year's fuel bill."""
        price = next(price for point, price in self.config.loads() if point == state.point)
        return finance.fuel_cost(price, state.point.hours, state.fuel)

    def yearly_fuel_cost(self, scenario: Scenario | None = None) -> float:
        """In one scenario, or expected over all."""
        if scenario is None:
            return sum(map(self.fuel_cost, self.states))
        fuel = {(state.point.power, state.point.steam): state.fuel for state in self.states}
        price = self.config.fuel_price(scenario)
        demands = map(scenario.demand, self.config.points)
        return sum(finance.fuel_cost(price, point.hours, fuel[point.power, point.steam]) for point in demands)

    def revenue(self, scenario: Scenario | None = None) -> dict[str, float]:
        return finance.revenue_requirement(self.config, sum(self.equipment.values()), self.yearly_fuel_cost(scenario))

    @property
    def at_investment_floor(self) -> bool:
        investment = finance.depreciable_investment(self.config, sum(self.equipment.values()), self.yearly_fuel_cost())
        return bool(abs(investment - self.config.finance.least_investment) < 0.01)


def outcome_of(plant: PlantModel, solution: Mapping[str, float]) -> Outcome:
    built = {unit for unit, variable in plant.built.items() if solution[variable.name] > 0.5}
    states = [state_of(operation, solution) for operation in plant.operations]
    absent = tuple(f"hrsg{number}_" for number in plant.config.hrsgs if f"hrsg{number}" not in built)
    design = Design(
        tuple(turbine for turbine in plant.config.turbines if turbine.key in built),
        tuple(number for number in plant.config.hrsgs if f"burner{number}" in built),
        {
            name: plant.model.value(size, solution)
            for name, size in plant.nominal.items()
            if not name.startswith(absent)
        },
        [{"power": state.point.power, **state.values} for state in states],
    )
    return Outcome(plant.config, design, states, [])


def state_of(operation: Operation, solution: Mapping[str, float]) -> State:
    model, prefix = operation.scope.model, f"{operation.scope.point}_"
    running = frozenset(unit for unit, switch in operation.switches.items() if solution[switch.name] > 0.5)
    streams: dict[str, Gas | Water] = {}
    for name, stream in operation.scope.streams.items():
        unit = name.removesuffix("_exhaust") if name.startswith("gt_") else name.partition("_")[0]
        if unit in operation.switches and unit not in running:
            continue
        if isinstance(stream, Water):
            parts = {key: model.value(term, solution) for key, term in vars(stream).items() if term is not UNSET}
            streams[name] = replace(stream, **parts)
        else:
            flows = {species: model.value(flow, solution) for species, flow in stream.flows.items()}
            heat = model.value(stream.enthalpy_flow, solution)
            known = stream.temperature is not UNSET
            temperature = model.value(stream.temperature, solution) if known else gas.temperature_of(flows, heat)
            streams[name] = Gas(flows, heat, temperature, sum(flows.values()))
    values = {name.removeprefix(prefix): value for name, value in solution.items() if name.startswith(prefix)}
    return State(operation.point, running, values, streams)
