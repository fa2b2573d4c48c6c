"""Reads a load profile from CSV: a column of power, and optionally of steam, of durations and of times."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from nlsolver.errors import InputError
from nlsolver.models.cogeneration.config import HOURS_IN_A_YEAR
from nlsolver.models.cogeneration.loads import csv_cells
from nlsolver.models.cogeneration.loads.load_map import Array
from nlsolver.models.cogeneration.quantities import UNITS
from nlsolver.parsers.source import PathLike, Source

_HEADINGS = {  # the first that matches wins
    "steam": r"steam|dampf|vapeur|vapor|t/h|kg/[sh]",
    "power": r"power|load|electric|demand|leistung|\blast\b|puissance|(?<![a-z])[kmg]w",
    "hours": r"^(operating.)?hours\b|^duration|^dauer",
}
_UNITS = {"power": "MW", "steam": "t/h", "hours": "h"}
_SUMMARY = re.compile(r"(grand |sub)?(total|sum|summe|gesamt|average|mean|max|min)\b", re.IGNORECASE)


class _Row(NamedTuple):
    line: int
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Profile:
    power: Array  # MW
    steam: Array  # t/h
    hours: Array  # of a year, that each row stands for
    headings: dict[str, str]  # the columns that were read


def read_profile(path: PathLike, names: dict[str, str] | None = None, decimal: str = "") -> Profile:
    """`names` picks the column of "power", "steam" or "hours" by its heading."""
    source = Source.read(path)
    delimiter, heading, rows = _table(source, names or {})
    columns = _columns(heading, names or {})
    for role, found in columns.items():
        if len(found) > 1:
            choices = " or ".join(repr(heading.cells[column]) for column in found)
            raise source.error_on_line(
                f"{role} could be {choices}", heading.line, hint=f"Choose with --{role} HEADING."
            )
    for role in (names or {}).keys() - columns.keys():
        raise source.error_on_line(f"no column is headed {(names or {})[role]!r}", heading.line)
    at = {role: found[0] for role, found in columns.items()}
    for row in rows:
        if any(row.cells[len(heading.cells) :]):
            hint = "Quote a number that holds the separator, or save the file with semicolons."
            raise source.error_on_line("this row has more cells than there are headings", row.line, hint=hint)
    decimal = decimal or _decimal_mark(source, rows, list(at.values()), delimiter)
    values = {role: _values(source, heading, rows, role, column, decimal) for role, column in at.items()}
    power, steam = values["power"], values.get("steam", np.zeros(len(rows)))
    hours = values["hours"] if "hours" in values else _equal_hours(source, rows)
    if hours.sum() > HOURS_IN_A_YEAR:
        hours = hours * 8760 / hours.sum()
    if not (power * hours).any():
        raise InputError("the plant never runs in this profile", file=source.name)
    if (idle := (power == 0) & (steam > 0)).any():
        hint = "The plant makes steam only while it makes power: set the steam to 0 there."
        raise source.error_on_line("this row asks for steam without power", rows[int(idle.argmax())].line, hint=hint)
    return Profile(power, steam, hours, {role: heading.cells[column] for role, column in at.items()})


def _table(source: Source, names: dict[str, str]) -> tuple[str, _Row, list[_Row]]:
    """The delimiter that gives the most columns, with the headings and the data."""
    tables = []
    for delimiter in ";\t|,":
        reader = csv.reader(io.StringIO(source.text), delimiter=delimiter, skipinitialspace=True)
        try:
            rows = [_Row(reader.line_num, [cell.strip() for cell in cells]) for cells in reader]
        except csv.Error as error:
            raise source.error_on_line(f"this is not CSV: {error}", reader.line_num) from None
        if found := _headed([row for row in rows if any(row.cells)], names):
            tables.append((delimiter, *found))
    if not tables:
        raise InputError(
            "found no column of power with a number below its heading",
            file=source.name,
            hint='Head the column "Power (MW)", or name its heading with --power HEADING.',
        )
    return max(tables, key=lambda table: len(table[1].cells))


def _headed(rows: list[_Row], names: dict[str, str]) -> tuple[_Row, list[_Row]] | None:
    """The headings are the last row to name power before that column's first number: a title may name it too."""
    start, column = -1, 0
    for index, row in enumerate(rows[:100]):
        if start >= 0 and csv_cells.is_number(row.cell(column)):
            break
        if index == start + 1 > 0 and _is_unit_row(row):
            continue
        if power := _columns(row, names).get("power"):
            start, column = index, power[0]
    else:
        return None
    heading, data = rows[start], rows[start + 1 :]
    if _is_unit_row(data[0]):
        joined = [f"{cell} {data[0].cell(at).strip('-')}".strip() for at, cell in enumerate(heading.cells)]
        heading, data = _Row(heading.line, joined), data[1:]
    data = [row for row in data if _is_data(row, rows[start])]
    return (heading, data) if data else None


def _is_unit_row(row: _Row) -> bool:
    """Such as ",MW,t/h": no digits, and a unit of power or only dashes."""
    if any(re.search(r"\d", cell) for cell in row.cells):
        return False
    has_unit = any(re.fullmatch(r"[(\[]?[kmg]wh?[)\]]?", cell, re.IGNORECASE) for cell in row.cells)
    return has_unit or not "".join(row.cells).strip("-")


def _is_data(row: _Row, heading: _Row) -> bool:
    first = next(cell for cell in row.cells if cell)
    return not (first.startswith("# ") or _SUMMARY.match(first) or row.cells == heading.cells)


def _columns(heading: _Row, names: dict[str, str]) -> dict[str, list[int]]:
    columns: dict[str, list[int]] = {}
    for column, cell in enumerate(heading.cells):
        roles = [role for role, name in names.items() if name.strip().casefold() == cell.casefold()]
        roles = roles or [role for role, words in _HEADINGS.items() if re.search(words, cell, re.IGNORECASE)][:1]
        if roles and (roles[0] not in names or names[roles[0]].strip().casefold() == cell.casefold()):
            columns.setdefault(roles[0], []).append(column)
    return columns


def _decimal_mark(source: Source, rows: list[_Row], columns: list[int], delimiter: str) -> str:
    cells = [(row, row.cell(column)) for row in rows for column in columns if csv_cells.is_number(row.cell(column))]
    for _, cell in cells:
        if mark := csv_cells.decimal_mark(cell):
            return mark
    for row, cell in cells:
        if "," in cell or ("." in cell and delimiter != ","):
            hint = "Say which mark is decimal with --decimal point or --decimal comma."
            raise source.error_on_line(f"{cell} could be a fraction or in the thousands", row.line, hint=hint)
    return "."


def _values(source: Source, heading: _Row, rows: list[_Row], role: str, column: int, decimal: str) -> Array:
    title, values = heading.cells[column], []
    for row in rows:
        value = csv_cells.number(row.cell(column), decimal)
        if value is None or not 0 <= value < 1e12:
            message = f"{title} must be a number of at least 0, such as 1234{decimal}5, not {row.cell(column)!r}"
            raise source.error_on_line(message, row.line, hint="Correct the cell, or delete the row.")
        values.append(value)
    return np.array(values) * _unit_size(source, heading, role, title)


def _unit_size(source: Source, heading: _Row, role: str, title: str) -> float:
    sizes = {_UNITS[role]: 1.0, **UNITS[_UNITS[role]]}
    text = re.sub(r"(kg|t)_(?:per_)?([hs])\b", r"\1/\2", title, flags=re.IGNORECASE)
    for unit, size in sizes.items():
        if re.search(rf"(?<![a-z/]){unit}(?:el?)?(?![a-z/])", text, re.IGNORECASE):
            return size
    if re.search(r"[(\[/%]|(?<![a-z])([kmg]?w(h|th)?|[km]va|min|minutes)(?![a-z])", text, re.IGNORECASE):
        hint = f"Give {role} in one of {', '.join(sizes)}, and say which in the heading."
        raise source.error_on_line(f"the unit of {title!r} is unknown", heading.line, hint=hint)
    return 1.0


def _equal_hours(source: Source, rows: list[_Row]) -> Array:
    """Equal shares of a year. A few gaps or clock changes are fine, but a log of changes would be misread."""
    for column in range(len(rows[0].cells)):
        steps = [step for step in csv_cells.time_steps([row.cell(column) for row in rows]) or [] if step]
        if steps and Counter(steps).most_common(1)[0][1] < 0.9 * len(steps) - 1:
            hint = 'Give each row its duration in a column headed "hours", or resample the profile.'
            raise InputError("the rows are not evenly spaced in time", file=source.name, hint=hint)
    return np.full(len(rows), (8760 if len(rows) % HOURS_IN_A_YEAR else HOURS_IN_A_YEAR) / len(rows))
