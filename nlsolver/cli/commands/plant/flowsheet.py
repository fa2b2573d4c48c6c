"""The flowsheet at an operating point: what is built, and what runs."""

from collections.abc import Iterator

from nlsolver.cli.commands.plant.drawing import FAINT, GAS, WATER, figure, line, text
from nlsolver.cli.commands.plant.tables import CELSIUS, burner_fuel
from nlsolver.models.cogeneration.config import Turbine
from nlsolver.models.cogeneration.outcome import Outcome, State
from nlsolver.output.page import Html, tag

_ROW = 54
_HEADER, _FEED = 345, 745  # where the live steam comes down and the feedwater goes up
_STYLES = {
    "running": "fill:var(--panel);stroke:var(--good);stroke-width:2",
    "off": "fill:var(--panel);stroke:var(--faint)",
    "not built": "fill:var(--paper);stroke:var(--faint);stroke-dasharray:4 3",
}


def flowsheet(outcome: Outcome, state: State) -> Html:
    built = {turbine.key: turbine for turbine in outcome.design.turbines}
    offered = list(({turbine.key: turbine for turbine in outcome.config.turbines} | built).values())
    numbers = sorted({turbine.hrsg for turbine in offered})
    groups = [[turbine for turbine in offered if turbine.hrsg == number] for number in numbers]
    bottom = sum(_ROW * len(group) + 24 for group in groups) + 56
    shapes: list[Html] = []
    top = 16
    for group in groups:
        shapes += _gas_path(outcome, state, group, top, bottom)
        top += _ROW * len(group) + 24
    shapes += _steam_cycle(state, bottom)
    shapes.sort(key=lambda shape: shape.startswith("<g"))  # boxes cover the lines
    return tag("div", figure(f"Flowsheet at {state.point.name}", 830, bottom + 112, *shapes), class_="scroll")


def _gas_path(outcome: Outcome, state: State, turbines: list[Turbine], top: float, bottom: float) -> Iterator[Html]:
    def status(unit: str) -> str:
        return "running" if unit in state.running else "off" if unit in outcome.design.units else "not built"

    number, values = turbines[0].hrsg, state.values
    hrsg, burner, y = f"hrsg{number}", f"burner{number}", top + _ROW * len(turbines) / 2
    idle = hrsg not in state.running
    for row, turbine in enumerate(turbines):
        at, key = top + _ROW * (row + 0.5), turbine.key
        yield line(GAS, (130, at - 10), (165, at - 10), (165, y - 10), faded=key not in state.running)
        yield _box(10, at, 120, turbine.name[:18], f"{values.get(f'{key}_power', 0):.1f} MW", status(key))
    yield line(GAS, (165, y - 10), (790, y - 10), (790, y - 26), faded=idle)
    yield line(WATER, (_FEED, bottom), (_FEED, y + 10), (_HEADER, y + 10), (_HEADER, bottom - 44), faded=idle)
    fuel = f"{burner_fuel(values, burner):.2f} kg/s" if burner in state.running else ""
    yield _box(200, y, 95, f"Burner {number}", fuel, status(burner))
    for x, kind in ((360, "superheater"), (490, "evaporator"), (620, "economiser")):
        yield _box(x, y, 100, kind.capitalize(), f"{values.get(f'{hrsg}_{kind}_heat', 0):.1f} MW", status(hrsg))
    yield text(540, y - 29, f"HRSG {number}")
    if not idle:
        yield text(319, y - 17, f"{values[f'{hrsg}_fired_gas_temperature'] - CELSIUS:.0f} °C", colour=GAS)
        yield text(790, y - 32, f"Stack {values[f'{hrsg}_stack_gas_temperature'] - CELSIUS:.0f} °C", colour=GAS)


def _steam_cycle(state: State, y: float) -> Iterator[Html]:
    values, live = state.values, state.streams["injector_steam"]
    yield line(WATER, (_HEADER, y - 44), (60, y - 44), (60, y), (_FEED, y))
    yield text(195, y - 50, f"{live.flow:.1f} kg/s to the turbine", colour=WATER)
    injects = values["injector_water_flow"] > 1e-3
    yield line(WATER, (_FEED, y), (_FEED, y + 100), (60, y + 100), (60, y), faded=not injects)
    yield line(WATER, (340, y), (340, y + 62), (615, y + 62), (615, y), faded=not state.point.steam)
    yield _box(10, y, 100, "Injector", f"{values['injector_water_flow']:.2f} kg/s", "running" if injects else "off")
    yield _box(150, y, 100, "HP turbine", f"{values['hp_turbine_power']:.1f} MW")
    yield _box(290, y, 100, "Extraction", f"{values['extraction_pressure']:.2f} bar")
    yield _box(430, y, 100, "LP turbine", f"{values['lp_turbine_power']:.1f} MW")
    yield _box(565, y, 100, "Condenser", f"{values['condenser_pressure']:.3f} bar")
    yield _box(700, y, 90, "Pump", f"{values['pump_pressure']:.1f} bar")
    yield _box(
        430, y + 62, 100, "Desalination", f"{state.point.steam:.1f} t/h", "running" if state.point.steam else "off"
    )


def _box(x: float, y: float, width: float, name: str, value: str, status: str = "running") -> Html:
    frame = tag("rect", x=x, y=y - 22, width=width, height=44, rx=5, style=_STYLES[status])
    runs, middle = status == "running", x + width / 2
    title = text(middle, y - 3, name, colour="var(--ink)" if runs else FAINT)
    return tag("g", frame, title, text(middle, y + 13, value if runs else status))
