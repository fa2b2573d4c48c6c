"""The plant's reports. Each is one HTML page that needs no other file."""

from collections.abc import Mapping

from nlsolver.cli.commands.plant import tables, wording
from nlsolver.cli.commands.plant.flowsheet import flowsheet
from nlsolver.cli.commands.plant.heat_diagram import heat_diagram
from nlsolver.models.cogeneration.outcome import Outcome, State
from nlsolver.models.cogeneration.studies import CostStudy
from nlsolver.output.page import Html, figures, note, page, section, table, tag
from nlsolver.result import Result


def report(outcome: Outcome, title: str, result: Result | None) -> str:
    """What a decision needs comes first. `result` is that of the search for the design, if there was one."""
    parts = _opening(outcome, result)
    parts += [section(each.title, _table(each)) for each in tables.summary(outcome)]
    equipment = {tables.label(outcome, unit): cost for unit, cost in outcome.equipment.items()}
    breakdown = [_shares("Purchased equipment", "M€", equipment)]
    if not outcome.unmet:
        revenue = {part.capitalize(): cost for part, cost in outcome.revenue().items()}
        breakdown += [tag("p"), _shares("Levelised revenue requirement", "M€/a", revenue)]
    parts.append(section("Cost breakdown", *breakdown))
    return page(title, *parts, *(_point(outcome, state) for state in outcome.states))


def cost_study_report(study: CostStudy) -> str:
    explanation = (
        "Each column is the best design found under one cost model of the steam turbine, costed under all of them. "
        "Differences that are smaller than the proven gaps may come from the search, not from the cost model."
    )
    designs = [
        section(f"Optimised with {name}", *_opening(outcome, study.results[name]))
        for name, outcome in study.outcomes.items()
    ]
    return page(
        "Plant design under several cost models", tag("p", explanation), _table(tables.cost_study(study)), *designs
    )


def _opening(outcome: Outcome, result: Result | None) -> list[Html]:
    parts = [tag("p", wording.description(outcome)), figures(wording.headline_figures(outcome, result))]
    parts.append(tag("p", " ".join(wording.verdict(outcome, result))))
    if outcome.states:
        state = outcome.states[0]
        legend = "Gas is orange, and water and steam are blue."
        parts += [note(f"The plant at {_demand(state)}. {legend}"), flowsheet(outcome, state)]
    return parts


def _demand(state: State) -> str:
    return f"{state.point.name}: {state.point.power:g} MW and {state.point.steam:.4g} t/h of steam"


def _point(outcome: Outcome, state: State) -> Html:
    hrsgs = sorted(unit for unit in state.running if unit.startswith("hrsg"))
    is_first = state is outcome.states[0]  # whose flowsheet opens the report
    return section(
        _demand(state),
        "" if is_first else flowsheet(outcome, state),
        tag("div", *(heat_diagram(state, hrsg, tables.label(outcome, hrsg)) for hrsg in hrsgs)),
        tag(
            "details",
            tag("summary", "Streams"),
            _table(tables.streams(outcome, state)),
            note("The enthalpy of gas counts from 25 °C, and that of water from 0 °C. Gas is at about 1 bar."),
            **({"open": ""} if is_first else {}),
        ),
    )


def _table(content: tables.Table) -> Html:
    return table(content.heading, content.rows, content.words)


def _shares(heading: str, unit: str, costs: Mapping[str, float]) -> Html:
    total, largest = sum(costs.values()), max(costs.values())
    rows = [
        [name, f"{cost:.2f}", f"{cost / total:.1%}", tag("meter", value=f"{cost / largest:.4f}")]
        for name, cost in sorted(costs.items(), key=lambda item: -item[1])
    ]
    return table([heading, unit, "Share", ""], [*rows, ["Total", f"{total:.2f}", "", ""]])
