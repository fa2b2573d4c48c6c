"""Step charts as inline SVG."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from nlsolver.output.page import Html, tag

_WIDTH, _HEIGHT = 800, 320
_LEFT, _RIGHT, _TOP, _BOTTOM = 92, 780, 12, 274
_COLOURS = 6
_DASHES = ("none", "7 3", "2 3", "9 3 2 3")


@dataclass(frozen=True)
class Axis:
    title: str
    least: float
    most: float
    is_logarithmic: bool = False

    def share(self, value: float) -> float:
        """How far along the axis a value lies. What is off the scale lands just outside it."""
        if self.is_logarithmic:
            return math.log(max(value, self.least) / self.least) / math.log(self.most / self.least)
        return min(max((value - self.least) / (self.most - self.least), -0.1), 1.1)

    def ticks(self) -> list[float]:
        if self.is_logarithmic:
            decades = range(math.floor(math.log10(self.least)), math.ceil(math.log10(self.most)) + 1)
            values = [digit * 10.0**power for power in decades for digit in ((1, 2, 5) if len(decades) < 6 else (1,))]
        else:
            rough = (self.most - self.least) / 6
            unit = 10.0 ** math.floor(math.log10(rough))
            step = next(digit * unit for digit in (1, 2, 5, 10, 20) if digit * unit >= rough)
            values = [(math.floor(self.least / step) + at) * step + 0.0 for at in range(9)]
        return [value for value in values if self.least <= value <= self.most]


def step_chart(series: Mapping[str, Sequence[tuple[float, float]]], across: Axis, up: Axis) -> Html:
    """Each series keeps its value until its next point, and its last one to the right edge."""

    def x(value: float) -> float:
        return round(_LEFT + across.share(value) * (_RIGHT - _LEFT), 1)

    def y(value: float) -> float:
        return round(_BOTTOM - up.share(value) * (_BOTTOM - _TOP), 1)

    parts = []
    for value in across.ticks():
        parts.append(tag("line", x1=x(value), x2=x(value), y1=_TOP, y2=_BOTTOM))
        parts.append(tag("text", f"{value:.6g}", x=x(value), y=_BOTTOM + 17, text_anchor="middle"))
    for value in up.ticks():
        parts.append(tag("line", x1=_LEFT, x2=_RIGHT, y1=y(value), y2=y(value)))
        parts.append(tag("text", f"{value:.8g}", x=_LEFT - 6, y=y(value) + 4, text_anchor="end"))
    parts.append(tag("text", across.title, x=(_LEFT + _RIGHT) / 2, y=_HEIGHT - 6, text_anchor="middle"))
    parts.append(tag("text", up.title, transform=f"translate(12 {_BOTTOM / 2}) rotate(-90)", text_anchor="middle"))

    lines, legend = [], []
    for at, (name, points) in enumerate(series.items()):
        look = {"style": f"color: var(--series{at % _COLOURS})", "stroke_dasharray": _DASHES[at % len(_DASHES)]}
        legend.append(tag("span", tag("svg", tag("path", d="M0 5H28", **look)), name))
        if points:
            steps = "".join(dict.fromkeys(f"H{x(when)}V{y(value)}" for when, value in points))
            lines.append(tag("path", d=f"M{x(points[0][0])} {y(points[0][1])}{steps}H{_RIGHT}", **look))
            lines.append(tag("circle", cx=x(points[-1][0]), cy=y(points[-1][1]), r=3, style=look["style"]))
    window = _TOP - 4, _BOTTOM - _TOP + 8  # an inner svg clips what is off the scale
    clipped = tag("svg", *lines, y=window[0], height=window[1], viewBox=f"0 {window[0]} {_WIDTH} {window[1]}")
    label = f"{up.title} against {across.title}"
    drawing = tag("svg", *parts, clipped, viewBox=f"0 0 {_WIDTH} {_HEIGHT}", role="img", aria_label=label)
    return tag("div", tag("p", *legend, class_="legend"), tag("div", drawing, class_="scroll"))
