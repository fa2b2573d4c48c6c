"""The SVG shapes that the plant's figures share."""

from nlsolver.output.page import Html, tag

GAS, WATER, FAINT = "var(--series1)", "var(--series0)", "var(--faint)"
Spot = tuple[float, float]


def line(colour: str, *spots: Spot, faded: bool = False) -> Html:
    path = "M" + " L".join(f"{x:.1f} {y:.1f}" for x, y in spots)
    return tag("path", d=path, style=f"color:{colour}" + ";opacity:.25" * faded)


def text(x: float, y: float, words: str, anchor: str = "middle", colour: str = FAINT) -> Html:
    return tag("text", words, x=f"{x:.1f}", y=f"{y:.1f}", text_anchor=anchor, style=f"fill:{colour}")


def figure(description: str, width: float, height: float, *shapes: Html, **attributes: str) -> Html:
    return tag("svg", *shapes, viewBox=f"0 0 {width} {height}", role="img", aria_label=description, **attributes)
