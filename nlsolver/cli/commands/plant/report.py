"""The plant report: one HTML page that needs no other file."""

from collections.abc import Mapping

from nlsolver.cli.commands.plant import tables
from nlsolver.cli.commands.plant.flowsheet import flowsheet
from nlsolver.cli.commands.plant.heat_diagram import heat_diagram
from nlsolver.models.cogeneration.outcome import Outcome, State
from nlsolver.output.page import Html, note, page, section, table, tag


def report(outcome: Outcome, title: str, verdict: list[str]) -> str:
    parts = [tag("p", sentence) for sentence in verdict]
    parts += [section(each.title, _table(each)) for each in tables.summary(outcome)]
    equipment = {tables.label(outcome, unit): cost for unit, cost in outcome.equipment.items()}
    breakdown = [_shares("Purchased equipment", "M€", equipment)]
    if not outcome.unmet:
        revenue = {part.capitalize(): cost for part, cost in outcome.revenue().items()}
        breakdown += [tag("p"), _shares("Levelised revenue requirement", "M€/a", revenue)]
    parts.append(section("Cost breakdown", *breakdown))
    return page(title, *parts, *(_point(outcome, state) for state in outcome.states))


def _point(outcome: Outcome, state: State) -> Html:
    hrsgs = sorted(unit for unit in state.running if unit.startswith("hrsg"))
    point = state.point
    return section(
        f"{point.name}: {point.power:g} MW and {point.steam:.4g} t/h of steam",
        flowsheet(outcome, state),
        tag("div", *(heat_diagram(state, hrsg, tables.label(outcome, hrsg)) for hrsg in hrsgs)),
        tag(
            "details",
            tag("summary", "Streams"),
            _table(tables.streams(outcome, state)),
            note("The enthalpy of gas counts from 25 °C, and that of water from 0 °C. Gas is at about 1 bar."),
            **({"open": ""} if state is outcome.states[0] else {}),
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
