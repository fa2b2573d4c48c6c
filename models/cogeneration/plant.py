"""The whole program: one design, its operation at every point, and the revenue it requires."""

from dataclasses import dataclass

from nlsolver.model.builder import Model, Var
from nlsolver.model.expression import Term
from nlsolver.models.cogeneration import costs, finance
from nlsolver.models.cogeneration.components.streams import Scope
from nlsolver.models.cogeneration.config import Config
from nlsolver.models.cogeneration.dispatch import guesses
from nlsolver.models.cogeneration.operation import Operation, operation


@dataclass(frozen=True)
class PlantModel:
    config: Config
    model: Model
    operations: list[Operation]  # the design point first
    built: dict[str, Var]
    nominal: dict[str, Term]


def build(config: Config) -> PlantModel:
    """The point of greatest power sizes the plant, and the others run it off design."""
    model = Model("cogeneration")
    whole = Scope(model, "plant")
    operations: list[Operation] = []
    fuel: Term = 0.0
    for index, ((point, price), start) in enumerate(zip(config.loads(), guesses(config), strict=True), 1):
        scope = Scope(model, f"op{index}", at_design=index == 1, nominal=whole.nominal, starts=whole.starts)
        operations.append(operation(scope, config, point, start))
        fuel += finance.fuel_cost(price, point.hours, operations[-1].fuel)
    built = {unit: _existence(whole, unit, operations) for unit in operations[0].switches}
    parts = costs.equipment_costs(config, built, whole.nominal)
    equipment = whole.define("equipment_cost", (0, 1e5), sum(parts.values()))
    fuel = whole.define("fuel_cost", (0, 1e5), fuel)
    if least := config.finance.least_investment:
        whole.require("least_investment", finance.depreciable_investment(config, equipment, fuel) >= least)
    model.minimize(sum(finance.revenue_requirement(config, equipment, fuel).values()))
    return PlantModel(config, model, operations, built, whole.nominal)


def _existence(whole: Scope, unit: str, operations: list[Operation]) -> Var:
    """A unit is built if it ever runs. A steam generator must run at the design point, which sizes it."""
    switches = [each.switches[unit] for each in operations]
    if unit.startswith("hrsg") or len(switches) == 1:
        built = switches[0]
    else:
        built = whole.binary(f"{unit}_built", any(switch.start for switch in switches))
        whole.require(f"{unit}_is_used", built <= sum(switches))
    for each, switch in zip(operations, switches, strict=True):
        if switch is not built:
            each.scope.require(f"{unit}_needs_building", switch <= built)
    return built
