"""The temperature-heat diagram of a steam generator."""

import math
from itertools import accumulate, pairwise

from nlsolver.cli.commands.plant.drawing import GAS, WATER, figure, line, text
from nlsolver.cli.commands.plant.tables import CELSIUS
from nlsolver.models.cogeneration.outcome import State
from nlsolver.output.page import Html, tag

_LEFT, _RIGHT, _TOP, _BOTTOM = 44, 420, 30, 250
_KINDS = ("economiser", "evaporator", "superheater")


def heat_diagram(state: State, hrsg: str, name: str) -> Html:
    def celsius(*streams: str) -> list[float]:
        return [float(state.streams[f"{hrsg}_{stream}"].temperature) - CELSIUS for stream in streams]

    heats = [0.0, *accumulate(state.values[f"{hrsg}_{kind}_heat"] for kind in _KINDS)]
    gas = celsius("stack_gas", "evaporator_gas", "superheater_gas", "fired_gas")
    water = celsius("feed", "hot_water", "vapour", "vapour", "steam")
    hottest, step = 100 * math.ceil(gas[-1] / 100), 50 if heats[-1] < 400 else 100

    def x(heat: float) -> float:
        return _LEFT + (_RIGHT - _LEFT) * heat / heats[-1]

    def y(temperature: float) -> float:
        return _BOTTOM - (_BOTTOM - _TOP) * temperature / hottest

    shapes = [text(4, 14, f"{name}: °C against heat transferred, MW", "start", "var(--ink)")]
    for tick in range(0, hottest + 1, 100):
        shapes += [
            tag("line", x1=_LEFT, x2=_RIGHT, y1=y(tick), y2=y(tick)),
            text(_LEFT - 6, y(tick) + 4, str(tick), "end"),
        ]
    shapes += [text(x(tick), _BOTTOM + 16, str(tick)) for tick in range(0, int(heats[-1]) + 1, step)]
    for kind, (start, end) in zip(_KINDS, pairwise(heats), strict=True):
        shapes.append(tag("line", x1=x(end), x2=x(end), y1=_TOP, y2=_BOTTOM))
        shapes.append(text(x((start + end) / 2), _BOTTOM - 5, kind if x(end) - x(start) > 80 else f"{kind[:3]}."))
    shapes += [
        line(GAS, *zip(map(x, heats), map(y, gas), strict=True)),
        line(WATER, *zip(map(x, [*heats[:2], *heats[1:]]), map(y, water), strict=True)),
        text(x(heats[2]) - 20, y(gas[2]) - 4, "gas", "end", GAS),
        text(x(heats[2]) - 6, y(water[2]) + 16, "water and steam", "end", WATER),
        text(x(heats[1]) - 4, y(gas[1]) - 8, f"pinch {gas[1] - water[2]:.1f} K", "end"),
    ]
    return figure(
        f"Temperature-heat diagram of {name}", 430, 275, *shapes, style="width:27rem;max-width:100%;font-size:12px"
    )
