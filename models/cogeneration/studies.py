"""What one asks of the model: the best design, a fixed design's operation, and the effect of the cost model."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace

from nlsolver.model.builder import Model
from nlsolver.model.expression import Term
from nlsolver.model.problem import Problem
from nlsolver.models.cogeneration.components import limits
from nlsolver.models.cogeneration.components.gas_turbine import TYPES
from nlsolver.models.cogeneration.components.steam_turbine import HIGH_PRESSURE, LOW_PRESSURE
from nlsolver.models.cogeneration.components.streams import Scope
from nlsolver.models.cogeneration.config import COST_MODELS, Config, Point
from nlsolver.models.cogeneration.design import Design
from nlsolver.models.cogeneration.dispatch import off_design_guess
from nlsolver.models.cogeneration.operation import Operation, operation
from nlsolver.models.cogeneration.outcome import Outcome, State, Unmet, outcome_of, state_of
from nlsolver.models.cogeneration.plant import build
from nlsolver.result import Result, Status

Solver = Callable[[Problem], Result]
_SIMILAR = 0.03  # share of a demand within which a known point's solution is the start
_MET = 1e-4  # MW by which a demand may be missed


def beyond_reach(config: Config, point: Point) -> str:
    """Why the turbines on offer plainly cannot meet a demand, or nothing."""
    kinds = [TYPES[turbine.type] for turbine in config.turbines]
    most = sum(kind.most_power for kind in kinds) + HIGH_PRESSURE.most_power + LOW_PRESSURE.most_power
    least = min(kind.least_power for kind in kinds)  # the steam turbine always gives more than the pump takes
    most_steam = 3.6 * (limits.STEAM_FLOW[1] - limits.LEAST_BOILER_FLOW)
    if point.power > most:
        return f"{point.name} asks for {point.power:g} MW, and all turbines together give at most {most:g} MW"
    if point.power < least:
        return f"{point.name} asks for {point.power:g} MW, and the smallest turbine gives at least {least:g} MW"
    if point.steam > most_steam:
        return f"{point.name} asks for {point.steam:g} t/h of steam, and at most {most_steam:.0f} t/h can be extracted"
    return ""


def optimise(config: Config, solve: Solver, start: Mapping[str, float] | None = None) -> tuple[Result, Outcome | None]:
    plant = build(config)
    for name, value in (start or {}).items():
        plant.model[name].start = value
    result = solve(plant.model.problem())
    return result, outcome_of(plant, result.variables) if result.variables else None


def evaluate(design: Design, config: Config, solve: Solver) -> Outcome:
    """With the sizes fixed the points are independent, so each is solved alone, for the least fuel."""
    answers = [_operate(design, design.within(config), point, solve) for point, _ in config.loads()]
    states = [answer for answer in answers if isinstance(answer, State)]
    return Outcome(config, design, states, [answer for answer in answers if isinstance(answer, Unmet)])


def _operate(design: Design, config: Config, point: Point, solve: Solver) -> State | Unmet:
    proven = bool(beyond_reach(config, point))
    if not proven:
        similar = [known for known in design.known if abs(known["power"] - point.power) < _SIMILAR * point.power]
        known = min(similar, key=lambda known: abs(known["power"] - point.power), default={})
        result, state = _least_fuel(design, config, point, known, solve)
        if state is not None:
            return state
        proven = result.status is Status.INFEASIBLE
    result, nearest = _nearest_power(design, config, point, solve)
    if nearest is None:
        return Unmet(point, proven)
    miss = nearest.values["over"] - nearest.values["under"]
    if abs(miss) < _MET:
        return _least_fuel(design, config, point, nearest.values, solve)[1] or nearest
    proven = proven or (result.bound_is_proven and (result.bound or 0) > _MET)
    return Unmet(point, proven, point.power + miss)


def _least_fuel(
    design: Design, config: Config, point: Point, known: Mapping[str, float], solve: Solver
) -> tuple[Result, State | None]:
    scope = Scope(Model(point.name), "op", at_design=False, nominal={**design.nominal}, known=known)
    running = _fixed_operation(scope, design, config, point, 0.0)
    scope.model.minimize(running.fuel)
    return _solved(running, solve)


def _nearest_power(design: Design, config: Config, point: Point, solve: Solver) -> tuple[Result, State | None]:
    known = min(design.known, key=lambda known: abs(known["power"] - point.power))
    scope = Scope(Model(f"Nearest to {point.name}"), "op", at_design=False, nominal={**design.nominal}, known=known)
    over = scope.variable("over", (0, 1e4), known["power"] - point.power)
    under = scope.variable("under", (0, point.power), point.power - known["power"])
    scope.model.minimize(over + under)
    return _solved(_fixed_operation(scope, design, config, point, over - under), solve)


def _fixed_operation(scope: Scope, design: Design, config: Config, point: Point, surplus: Term) -> Operation:
    flows = {number: design.nominal[f"hrsg{number}_water_flow"] for number in config.hrsgs}
    running = operation(scope, config, point, off_design_guess(config.turbines, flows, point.power), surplus)
    for unit, switch in running.switches.items():
        if unit not in design.units:
            switch.fix(0)
    return running


def _solved(running: Operation, solve: Solver) -> tuple[Result, State | None]:
    result = solve(running.scope.model.problem())
    return result, state_of(running, result.variables) if result.variables else None


@dataclass(frozen=True)
class CostStudy:
    """Section 1.4.2: the best design under each cost model and under their weighted average."""

    configs: dict[str, Config]
    results: dict[str, Result]
    outcomes: dict[str, Outcome]  # lacks a cost model under which no design was found

    def revenue(self, optimised_with: str, costed_with: str) -> float:
        return sum(replace(self.outcomes[optimised_with], config=self.configs[costed_with]).revenue().values())


def compare_cost_models(config: Config, solve: Solver) -> CostStudy:
    """Compares the configuration's cost models, or A and B if it has only one."""
    models = config.cost_models if len(config.cost_models) > 1 else tuple(COST_MODELS.values())
    choices = {model.name: (model,) for model in models} | {"/".join(model.name for model in models): models}
    study = CostStudy({name: replace(config, cost_models=choice) for name, choice in choices.items()}, {}, {})
    start: dict[str, float] = {}
    for name, each in study.configs.items():
        study.results[name], outcome = optimise(each, solve, start)
        if outcome is None:
            break  # costs do not change what is feasible
        study.outcomes[name], start = outcome, study.results[name].variables
    return study
