"""Self-contained HTML pages. Every string is escaped unless it is `Html`, so a model's names stay text."""

from collections.abc import Iterable, Mapping, Sequence
from html import escape
from importlib.resources import files

from nlsolver.version import __version__


class Html(str):
    """Markup that `tag` has made."""


def tag(name: str, /, *content: object, **attributes: object) -> Html:
    """An element. In an attribute's name, `_` stands for `-`, and is dropped at the end, as in `class_`."""
    listed = "".join(f' {key.rstrip("_").replace("_", "-")}="{escape(str(x))}"' for key, x in attributes.items())
    if name == "input":
        return Html(f"<{name}{listed}>")
    return Html(f"<{name}{listed}>{''.join(x if isinstance(x, Html) else escape(str(x)) for x in content)}</{name}>")


def page(title: str, *content: object) -> str:
    style, script = (files(__package__).joinpath(name).read_text("utf-8") for name in ("page.css", "page.js"))
    meta = Html('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">')
    head = tag("head", meta, tag("title", title), tag("style", Html(style)))
    footer = tag("footer", f"nlsolver {__version__}")
    body = tag("body", tag("h1", title), *content, footer, tag("script", Html(script)))
    return f"<!doctype html>\n{tag('html', head, body, lang='en')}\n"


def section(heading: str, *content: object) -> Html:
    return tag("section", tag("h2", heading), *content)


def note(text: str) -> Html:
    return tag("p", text, class_="note")


def figures(values: Mapping[str, object]) -> Html:
    """A row of headline figures, by their names."""
    return tag("dl", *(tag("div", tag("dt", name), tag("dd", value)) for name, value in values.items()))


def table(heading: Sequence[str], rows: Iterable[Sequence[object]], words: int = 1, search: str = "") -> Html:
    """The first `words` columns hold words, and the others numbers. `search` is the prompt of a search box."""

    def cells(name: str, row: Sequence[object]) -> Html:
        return tag("tr", *(tag(name, x, class_="word") if at < words else tag(name, x) for at, x in enumerate(row)))

    grid = tag("table", tag("thead", cells("th", heading)), tag("tbody", *(cells("td", row) for row in rows)))
    if not search:
        return tag("div", grid, class_="scroll")
    box = tag("input", type="search", placeholder=search, aria_label=search)
    return tag("div", box, tag("output"), tag("div", grid, class_="scroll tall"), class_="searchable")


def number(value: float | None, digits: int = 10) -> str:
    return "-" if value is None else f"{value:.{digits}g}"
