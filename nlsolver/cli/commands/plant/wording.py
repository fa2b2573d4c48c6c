"""What a plant's results come to, in sentences and headline figures."""

from collections import Counter

from nlsolver.models.cogeneration.components.gas_turbine import TYPES
from nlsolver.models.cogeneration.indicators import year_of
from nlsolver.models.cogeneration.outcome import Outcome, Unmet
from nlsolver.result import Result, Status
from nlsolver.wording import count

NO_DESIGN = "No design can meet the demand"
_ENDINGS = {
    Status.TIME_LIMIT: "reached its time limit",
    Status.NODE_LIMIT: "reached its node limit",
    Status.MEMORY_LIMIT: "reached its memory limit",
    Status.INTERRUPTED: "was interrupted",
    Status.NUMERICAL_TROUBLE: "met numerical trouble",
}


def turbine_list(outcome: Outcome) -> str:
    numbers = Counter(turbine.type for turbine in outcome.design.turbines)
    return " + ".join(f"{number} x {kind}" for kind, number in numbers.items())


def description(outcome: Outcome) -> str:
    """The design in one sentence."""
    design = outcome.design
    numbers = Counter(turbine.type for turbine in design.turbines)
    parts = [
        f"{count(number, f'{kind} gas turbine')} rated {TYPES[kind].most_power:.1f} MW"
        for kind, number in numbers.items()
    ]
    parts.append(count(len({turbine.hrsg for turbine in design.turbines}), "heat recovery steam generator"))
    parts.append(count(len(design.burners), "duct burner") if design.burners else "no duct burner")
    steam_power = design.nominal["hp_turbine_power"] + design.nominal["lp_turbine_power"]
    return (
        f"The design has {', '.join(parts)} and a steam turbine of {steam_power:.1f} MW. "
        f"It is sized for {design.known[0]['power']:g} MW."
    )


def proven_gap(result: Result) -> str:
    """How much cheaper a design could be at most, as a share of this one's cost."""
    if not result.bound_is_proven or result.gap is None:
        return "none proven"
    return f"{result.gap:.2%}"


def headline_figures(outcome: Outcome, result: Result | None) -> dict[str, str]:
    """`result` is that of the search for the design, if there was one."""
    figures = {}
    if not outcome.unmet:
        figures["Levelised cost"] = f"{sum(outcome.revenue().values()):.2f} M€/a"
    if result is not None:
        figures["Proven gap"] = proven_gap(result)
    figures["Equipment"] = f"{sum(outcome.equipment.values()):.1f} M€"
    if year := year_of(outcome):
        figures["Cost per MWh"] = f"{year.cost_per_mwh:.1f} €"
        figures["Fuel utilisation"] = f"{year.fuel_utilisation:.1%}"
        figures["CO2"] = f"{year.co2 / 1000:.0f} kt/a"
    return figures


def verdict(outcome: Outcome, result: Result | None) -> list[str]:
    lines = [_why_unmet(unmet) for unmet in outcome.unmet]
    if not lines:
        revenue = sum(outcome.revenue().values())
        lines.append(f"Levelised total revenue requirement: {revenue:.2f} million euros a year.")
    if result is None:
        return lines
    lines.append(_proof(result))
    if outcome.at_investment_floor:
        lines.append("The investment is held up by finance.least_investment. Set that to 0 for a cheaper design.")
    return lines


def why_no_design(result: Result) -> str:
    if result.status is Status.INFEASIBLE:
        return f"{NO_DESIGN} with the turbines on offer, within the plant's operating limits."
    return (
        f"No design was found: the search {_ending(result)}. That does not prove that none exists. "
        "Try a longer --time-limit, fewer points or more turbines."
    )


def _proof(result: Result) -> str:
    if result.status is Status.OPTIMAL:
        return f"The design is proven optimal, to within {proven_gap(result)}."
    if result.bound_is_proven and result.gap is not None:
        return (
            f"The search {_ending(result)} with a proven gap of {proven_gap(result)}: "
            f"no design costs less than {result.bound:.2f} million euros a year."
        )
    return f"The search {_ending(result)} without a proven bound, so a cheaper design may exist."


def _ending(result: Result) -> str:
    return _ENDINGS.get(result.status, "ended")


def _why_unmet(unmet: Unmet) -> str:
    demand = f"{unmet.point.name} ({unmet.point.power:g} MW, {unmet.point.steam:g} t/h)"
    nearest = "" if unmet.nearest is None else f" The nearest power found is {unmet.nearest:.1f} MW."
    if unmet.proven:
        return f"The design cannot meet {demand}.{nearest}"
    return f"No way was found to meet {demand}, though that is not proven impossible.{nearest}"
