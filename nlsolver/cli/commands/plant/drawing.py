"""The SVG shapes that the plant's figures share."""

import math

from nlsolver.output.page import Html, tag

GAS, WATER, FAINT = "var(--series1)", "var(--series0)", "var(--faint)"
_HEAD_LENGTH = 9
_HEAD_HALF_WIDTH = 4
_FADED = ";opacity:.25"
Spot = tuple[float, float]


def line(colour: str, *spots: Spot, faded: bool = False) -> Html:
    path = "M" + " L".join(f"{x:.1f} {y:.1f}" for x, y in spots)
    return tag("path", d=path, style=f"color:{colour}{_FADED if faded else ''}")


def arrow(colour: str, *spots: Spot, faded: bool = False) -> Html:
    """A line with a head at its last spot."""
    (from_x, from_y), (x, y) = spots[-2:]
    length = math.hypot(x - from_x, y - from_y)
    along_x = (x - from_x) / length
    along_y = (y - from_y) / length
    base = (x - _HEAD_LENGTH * along_x, y - _HEAD_LENGTH * along_y)
    wings = [(base[0] + side * along_y, base[1] - side * along_x) for side in (-_HEAD_HALF_WIDTH, _HEAD_HALF_WIDTH)]
    corners = " ".join(f"{corner_x:.1f},{corner_y:.1f}" for corner_x, corner_y in [(x, y), *wings])
    head = tag("polygon", points=corners, style=f"fill:{colour}{_FADED if faded else ''}")
    return Html(line(colour, *spots[:-1], base, faded=faded) + head)


def text(x: float, y: float, words: str, anchor: str = "middle", colour: str = FAINT) -> Html:
    return tag("text", words, x=f"{x:.1f}", y=f"{y:.1f}", text_anchor=anchor, style=f"fill:{colour}")


def figure(description: str, width: float, height: float, *shapes: Html, **attributes: str) -> Html:
    return tag("svg", *shapes, viewBox=f"0 0 {width} {height}", role="img", aria_label=description, **attributes)
