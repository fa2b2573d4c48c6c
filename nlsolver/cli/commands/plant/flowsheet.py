"""The flowsheet at an operating point: what is built, and what runs."""

from collections.abc import Iterator
from itertools import pairwise

from nlsolver.cli.commands.plant.drawing import FAINT, GAS, WATER, arrow, figure, line, text
from nlsolver.cli.commands.plant.tables import CELSIUS, burner_fuel
from nlsolver.models.cogeneration.components.gas_turbine import TYPES
from nlsolver.models.cogeneration.config import Turbine
from nlsolver.models.cogeneration.outcome import Outcome, State
from nlsolver.output.page import Html, tag

_ROW = 54
_HEADER, _FEED = 345, 745  # where the live steam comes down and the feedwater goes up
_MAX_NAME_LENGTH = 18
_MIN_SHOWN_FLOW = 1e-3  # kg/s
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
    shapes += _steam_cycle(state, outcome.config.plant.steam_use, bottom)
    shapes.sort(key=lambda shape: shape.startswith("<g"))  # boxes cover the lines
    return tag("div", figure(f"Flowsheet at {state.point.name}", 830, bottom + 112, *shapes), class_="scroll")


def _gas_path(outcome: Outcome, state: State, turbines: list[Turbine], top: float, bottom: float) -> Iterator[Html]:
    """Gas flows to the right along the upper line, and water to the left along the lower."""

    def status(unit: str) -> str:
        if unit in state.running:
            return "running"
        return "off" if unit in outcome.design.units else "not built"

    number = turbines[0].hrsg
    values = state.values
    hrsg = f"hrsg{number}"
    burner = f"burner{number}"
    idle = hrsg not in state.running
    y = top + _ROW * len(turbines) / 2
    gas_y = y - 10
    water_y = y + 10
    for row, turbine in enumerate(turbines):
        at = top + _ROW * (row + 0.5)
        yield line(GAS, (130, at - 10), (165, at - 10), (165, gas_y), faded=turbine.key not in state.running)
        power = values.get(f"{turbine.key}_power", 0)
        load = f"{power:.1f} of {TYPES[turbine.type].most_power:.1f} MW"
        yield _box(2, at, 134, turbine.name, load, status(turbine.key))
    for start, end in ((165, 200), (295, 360), (460, 490), (590, 620)):
        yield arrow(GAS, (start, gas_y), (end, gas_y), faded=idle)
    yield arrow(GAS, (720, gas_y), (790, gas_y), (790, y - 28), faded=idle)
    yield arrow(WATER, (_FEED, bottom - 22), (_FEED, water_y), (720, water_y), faded=idle)
    for start, end in ((620, 590), (490, 460)):
        yield arrow(WATER, (start, water_y), (end, water_y), faded=idle)
    yield arrow(WATER, (360, water_y), (_HEADER, water_y), (_HEADER, bottom - 44), faded=idle)
    fuel = f"{burner_fuel(values, burner):.2f} kg/s" if burner in state.running else ""
    yield _box(200, y, 95, f"Burner {number}", fuel, status(burner))
    for x, kind in ((360, "superheater"), (490, "evaporator"), (620, "economiser")):
        yield _box(x, y, 100, kind.capitalize(), f"{values.get(f'{hrsg}_{kind}_heat', 0):.1f} MW", status(hrsg))
    yield text(540, y - 29, f"HRSG {number}")
    if not idle:
        yield text(319, y - 17, f"{values[f'{hrsg}_fired_gas_temperature'] - CELSIUS:.0f} °C", colour=GAS)
        yield text(790, y - 32, f"Stack {values[f'{hrsg}_stack_gas_temperature'] - CELSIUS:.0f} °C", colour=GAS)


def _steam_cycle(state: State, steam_use: str, y: float) -> Iterator[Html]:
    values = state.values
    live = state.streams["injector_steam"]
    injects = values["injector_water_flow"] > _MIN_SHOWN_FLOW
    extracts = state.point.steam > 0
    units = [  # left edge, width, name and figure, in the order of the flow
        (10, 100, "Injector", f"{values['injector_water_flow']:.2f} kg/s"),
        (150, 100, "HP turbine", f"{values['hp_turbine_power']:.1f} MW"),
        (290, 100, "Extraction", f"{values['extraction_pressure']:.2f} bar"),
        (430, 100, "LP turbine", f"{values['lp_turbine_power']:.1f} MW"),
        (565, 100, "Condenser", f"{values['condenser_pressure']:.3f} bar"),
        (700, 90, "Pump", f"{values['pump_pressure']:.1f} bar"),
    ]
    for x, width, name, value in units:
        yield _box(x, y, width, name, value, "off" if name == "Injector" and not injects else "running")
    for (x, width, *_), (next_x, *_) in pairwise(units):
        yield arrow(WATER, (x + width, y), (next_x, y))
    yield arrow(WATER, (_HEADER, y - 44), (60, y - 44), (60, y - 22))
    yield text(195, y - 50, f"{live.flow:.1f} kg/s at {live.temperature - CELSIUS:.0f} °C", colour=WATER)
    yield arrow(WATER, (_FEED, y + 22), (_FEED, y + 100), (60, y + 100), (60, y + 22), faded=not injects)
    yield arrow(WATER, (340, y + 22), (340, y + 62), (415, y + 62), faded=not extracts)
    yield arrow(WATER, (545, y + 62), (615, y + 62), (615, y + 22), faded=not extracts)
    yield _box(415, y + 62, 130, steam_use, f"{state.point.steam:.1f} t/h", "running" if extracts else "off")


def _box(x: float, y: float, width: float, name: str, value: str, status: str = "running") -> Html:
    frame = tag("rect", x=x, y=y - 22, width=width, height=44, rx=5, style=_STYLES[status])
    runs = status == "running"
    middle = x + width / 2
    shown = name if len(name) <= _MAX_NAME_LENGTH else name[: _MAX_NAME_LENGTH - 1] + "…"
    title = text(middle, y - 3, shown, colour="var(--ink)" if runs else FAINT)
    return tag("g", frame, title, text(middle, y + 13, value if runs else status))
