"""The layout in which GAMS's listing shows a symbol: a line, a list, or tables."""

import itertools
import math
from collections.abc import Iterable
from typing import NamedTuple

from nlsolver.parsers.gams.state.values import EPS

PAGE_WIDTH = 120
DEFAULT_DECIMALS = 3
_CELL_WIDTH = 12
_NAME_WIDTH = 31  # of the kind and the name of a scalar
_LIST_GAP = ",    "
_MARGIN = " " * 22


class Layout(NamedTuple):
    """From `option p:decimals:rows:columns`. With no index in the rows, `columns` entries stand on each line."""

    decimals: int = DEFAULT_DECIMALS
    rows: int | None = None
    columns: int = 1


class Shown(NamedTuple):
    kind: str
    name: str  # with its attribute
    text: str
    dimension: int
    entries: dict[tuple[int, ...], float | str]  # in order; a text is an acronym
    labels: list[str]  # the text of each label
    layout: Layout


def special_text(value: float) -> str | None:
    if value is EPS:
        return "EPS"
    if math.isnan(value):
        return "NA"
    if math.isinf(value):
        return "+INF" if value > 0 else "-INF"
    return None


def scientific(value: float, decimals: int) -> str:
    mantissa, _, exponent = f"{value:.{decimals}E}".partition("E")
    return f"{mantissa}E{int(exponent):+d}"


def _number(value: float | str, decimals: int) -> str:
    if isinstance(value, str):
        return value
    if special := special_text(value):
        return special
    text = f"{value + 0.0:.{decimals}f}"
    if len(text) < _CELL_WIDTH and (not value or abs(value) >= 10.0**-decimals):
        return text
    return scientific(value, _CELL_WIDTH - 1 - len(scientific(value, 0)) - 1)


def display_text(line: int, items: Iterable[str | Shown]) -> str:
    """Texts and scalars that follow each other share one heading."""
    heading = f"---- {line:6} "
    blocks: list[str] = []
    was_short = False
    for item in items:
        is_short = isinstance(item, str) or not item.dimension
        text = item if isinstance(item, str) else _symbol(item)
        if is_short and was_short:
            blocks[-1] += "\n" + " " * len(heading) + text
        else:
            blocks.append(heading + text)
        was_short = is_short
    return "".join(f"\n{block}\n" for block in blocks)


def _symbol(shown: Shown) -> str:
    title = f"{shown.kind.upper()} {shown.name}"
    decimals = shown.layout.decimals
    cells = {key: "YES" if shown.kind == "set" else _number(value, decimals) for key, value in shown.entries.items()}
    if not shown.dimension:
        return f"{title:{_NAME_WIDTH - 1}} = {cells[()]:>{_CELL_WIDTH}}  {shown.text}".rstrip()
    rows, columns = shown.layout.rows, shown.layout.columns
    if not cells:
        lines = [_MARGIN + ("( EMPTY )" if shown.kind == "set" else f"( ALL {_number(0.0, decimals):>11} )")]
    elif rows == 0 or (rows is None and shown.dimension == 1):
        lines = _list(shown, cells, columns if rows == 0 else 0)
    else:
        columns = min(columns, shown.dimension)
        lines = _planes(shown, cells, min(2 if rows is None else rows, shown.dimension - columns), columns)
    return "\n".join([f"{title}  {shown.text}".rstrip(), "", *(line.rstrip() for line in lines)])


def _joined(shown: Shown, keys: list[tuple[int, ...]]) -> list[str]:
    """The labels of each key, with dots between them, each padded to the longest in its position."""
    texts = [[shown.labels[label] for label in key] for key in keys]
    widths = [max(map(len, column)) for column in zip(*texts, strict=True)]
    return [".".join(map(str.ljust, row, widths)) for row in texts]


def _list(shown: Shown, cells: dict[tuple[int, ...], str], per_line: int) -> list[str]:
    entries = _joined(shown, list(cells))
    if shown.kind != "set":
        width = max(map(len, cells.values()))
        entries = [f"{labels} {cell:>{width}}" for labels, cell in zip(entries, cells.values(), strict=True)]
    per_line = per_line or max(1, (PAGE_WIDTH + len(_LIST_GAP)) // (len(entries[0]) + len(_LIST_GAP)))
    return [_LIST_GAP.join(entries[start : start + per_line]) for start in range(0, len(entries), per_line)]


def _planes(shown: Shown, cells: dict[tuple[int, ...], str], rows: int, columns: int) -> list[str]:
    """One table for each combination of the indices that are in neither the rows nor the columns."""
    fixed = shown.dimension - rows - columns
    lines: list[str] = []
    for plane, keys in itertools.groupby(cells, key=lambda key: key[:fixed]):
        if plane:
            lines += ["  ".join(f"INDEX {at} = {shown.labels[label]}" for at, label in enumerate(plane, 1)), ""]
        table: dict[tuple[int, ...], dict[tuple[int, ...], str]] = {}
        for key in keys:
            table.setdefault(key[fixed : fixed + rows], {})[key[fixed + rows :]] = cells[key]
        lines += _table(shown, table)
    return lines[:-1]


def _table(shown: Shown, table: dict[tuple[int, ...], dict[tuple[int, ...], str]]) -> list[str]:
    """Columns that pass the page's width go on below, after a +."""
    stubs = _joined(shown, list(table))
    margin = max(len(stubs[0]), 1)
    columns = sorted({column for row in table.values() for column in row})
    width = max([_CELL_WIDTH, *(len(shown.labels[label]) + 2 for column in columns for label in column)])
    per_page = max(1, (PAGE_WIDTH - margin) // width)
    lines = []
    for start in range(0, len(columns), per_page):
        page = columns[start : start + per_page]
        for level, labels in enumerate(zip(*page, strict=True)):
            corner = "+" if start and not level else ""
            lines.append(corner.rjust(margin) + "".join(shown.labels[label].rjust(width) for label in labels))
        lines.append("")
        for stub, row in zip(stubs, table.values(), strict=True):
            if any(column in row for column in page):
                lines.append(stub.ljust(margin) + "".join(row.get(column, "").rjust(width) for column in page))
        lines.append("")
    return lines
