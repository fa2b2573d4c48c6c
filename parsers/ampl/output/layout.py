"""The layouts in which AMPL's display shows values: lists, tables of two dimensions, and slices of larger ones."""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

from nlsolver.parsers.ampl.state.values import Label, data_text
from nlsolver.parsers.indexing.relations import Key

Cells = dict[Key, str]
_GUTTER = "   "
_LEAST_FILLED = 0.5  # the share of a table's cells that must have a value; a sparser one is shown as a list


class Style(NamedTuple):
    """From the options display_1col, display_width, display_transpose, omit_zero_rows and omit_zero_cols."""

    longest_list: float = 20
    width: float = 79
    transpose: float = 0
    omits_zero_rows: bool = False
    omits_zero_columns: bool = False


class Order:
    """For each subscript, the places of the members of its set if that is ordered. Other labels are sorted."""

    def __init__(self, places: Sequence[dict[Key, int] | None]) -> None:
        self._places = places

    def rank(self, position: int, label: Label) -> tuple[float, bool, Label]:
        places = self._places[position] if position < len(self._places) else None
        return places.get((label,), math.inf) if places else 0, isinstance(label, str), label

    def keys(self, keys: Sequence[Key]) -> list[Key]:
        return sorted(keys, key=lambda key: [self.rank(*pair) for pair in enumerate(key)])

    def labels(self, keys: Sequence[Key], position: int) -> list[Label]:
        return sorted({key[position] for key in keys}, key=lambda label: self.rank(position, label))


def _is_zero(cell: str) -> bool:
    return not cell.strip("-0.")


def _on_points(cells: list[str]) -> list[str]:
    """Padded to one width, with the decimal points in line."""
    parts = [cell.partition(".") for cell in cells]
    before = max(len(whole) for whole, _, _ in parts)
    after = max(len(point + rest) for _, point, rest in parts)
    return [whole.rjust(before) + (point + rest).ljust(after) for whole, point, rest in parts]


def _stubs(keys: Sequence[Key]) -> list[str]:
    """Numbers stand on the right of their column, and strings on the left."""
    columns = []
    for labels in zip(*keys, strict=True):
        texts = list(map(data_text, labels))
        pad = str.ljust if any(isinstance(label, str) for label in labels) else str.rjust
        width = max(map(len, texts))
        columns.append([pad(text, width) for text in texts])
    return [" ".join(row) for row in zip(*columns, strict=True)]


def _headed(stubs: list[str], columns: list[tuple[str, list[str]]], width: float) -> list[str]:
    """A table under a line of headings. Columns that pass the width go on below."""
    pages: list[list[str]] = []
    for title, cells in columns:
        aligned = _on_points(cells)
        size = max(len(title), len(aligned[0]))
        if not pages or len(pages[-1][0]) + len(_GUTTER) + size + len(" :=") > width:
            pages.append([":".ljust(len(stubs[0])), *stubs])
        texts = [title.center(size), *(cell.center(size) for cell in aligned)]
        pages[-1] = [line + _GUTTER + text for line, text in zip(pages[-1], texts, strict=True)]
    lines: list[str] = []
    for head, *body in pages:
        lines += [f"{head} :=", *body, ""]
    return lines[:-1]


def side_by_side(columns: list[tuple[str, Cells]], order: Order, style: Style) -> list[str]:
    """The lines for items that have the same number of subscripts."""
    keys = order.keys(list({key: None for _, cells in columns for key in cells}))
    if len(columns) == 1 and len(keys) > style.longest_list and len(keys[0]) > 1:
        tables = _slices(*columns[0], keys, order, style)
        if tables:
            return [*tables, ";"]
    if style.omits_zero_rows:
        keys = [key for key in keys if not all(_is_zero(cells.get(key, "")) for _, cells in columns)]
    if not keys:
        return [f"{title}; #empty" for title, _ in columns]
    stubs = _stubs(keys)
    if len(columns) > 1:
        filled = [(title, [cells.get(key, ".") for key in keys]) for title, cells in columns]
        return [*_headed(stubs, filled, math.inf), ";"]
    title, cells = columns[0]
    entries = [f"{stub}  {cell}" for stub, cell in zip(stubs, _on_points([cells[key] for key in keys]), strict=True)]
    if len(keys[0]) > 1:
        return [f"{title} :=", *entries, ";"]
    if len(keys) > style.longest_list:
        across = max(1, int((min(style.width, 1e6) + len(_GUTTER)) // (len(entries[0]) + len(_GUTTER))))
        height = math.ceil(len(entries) / across)
        entries = [_GUTTER.join(entries[row::height]) for row in range(height)]
    return [f"{title} [*] :=", *entries, ";"]


def _slices(title: str, cells: Cells, keys: list[Key], order: Order, style: Style) -> list[str]:
    """Tables over the two subscripts that have the most labels. Empty if the values are too sparse for that."""
    positions = range(len(keys[0]))
    counts = [len({key[at] for key in keys}) for at in positions]
    free = sorted(sorted(positions, key=lambda at: (counts[at], at))[-2:])
    fixed = [at for at in positions if at not in free]
    if len(keys) < _LEAST_FILLED * counts[free[0]] * counts[free[1]] * len(
        {tuple(k[at] for at in fixed) for k in keys}
    ):
        return []
    lines: list[str] = []
    by_slice = sorted(keys, key=lambda key: [order.rank(at, key[at]) for at in fixed])
    for _, grouped in itertools.groupby(by_slice, key=lambda key: [key[at] for at in fixed]):
        members = list(grouped)
        down, across = free
        is_transposed = len(order.labels(members, down)) - len(order.labels(members, across)) < style.transpose
        if is_transposed:
            down, across = across, down
        table = {(key[down], key[across]): cells[key] for key in members}
        rows, columns = order.labels(members, down), order.labels(members, across)
        if style.omits_zero_rows:
            rows = [row for row in rows if not all(_is_zero(table.get((row, column), "")) for column in columns)]
        if style.omits_zero_columns:
            columns = [column for column in columns if not all(_is_zero(table.get((row, column), "")) for row in rows)]
        if not rows or not columns:
            continue
        template = ",".join("*" if at in free else data_text(members[0][at]) for at in positions)
        lines += [""] if lines else []
        lines.append(f"{'' if lines else title} [{template}]{' (tr)' if is_transposed else ''}")
        filled = [(data_text(column), [table.get((row, column), ".") for row in rows]) for column in columns]
        lines += _headed(_stubs([(row,) for row in rows]), filled, style.width)
    return lines


def set_lines(name: str, members: list[Key], style: Style) -> list[str]:
    texts = [data_text(key[0]) if len(key) == 1 else f"({','.join(map(data_text, key))})" for key in members]
    line = f"set {name} := {' '.join(texts)};"
    if not texts:
        return [f"{line} # empty"]
    if len(line) <= style.width:
        return [line]
    size = max(map(len, texts))
    across = max(1, int((style.width + len(_GUTTER)) // (size + len(_GUTTER))))
    height = math.ceil(len(texts) / across)
    lines = [_GUTTER.join(text.ljust(size) for text in texts[row::height]).rstrip() for row in range(height)]
    return [f"set {name} :=", *lines[:-1], lines[-1] + ";"]
