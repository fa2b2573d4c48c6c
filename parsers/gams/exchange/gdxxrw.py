"""The reading half of GAMS's gdxxrw: sets and parameters from ranges of an Excel workbook."""

import math
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.files.sheets import Sheet, Workbook, column_name, column_number, number_in
from nlsolver.parsers.gams.exchange.records import Labels, MemoryDataset, Records, is_stored_eps, special_value

Setting = tuple[str, str]
_SYMBOL_KINDS = ("par", "set", "dset")
_OF_SYMBOLS = ("rng", "dim", "rdim", "cdim", "values", "ignorerows", "ignorecolumns")
_GLOBAL = ("skipempty", "cmerge", "nameconv", "nain", "squeeze", "maxdupeerrors")
_SYNONYMS = {"se": "skipempty", "nc": "nameconv", "sq": "squeeze"}
_NO_EFFECT = (
    "i", "input", "o", "output", "trace", "log", "logappend", "checkdate", "usecom", "rwait", "recalc", "updlinks",
    "epsout", "naout", "minfout", "pinfout", "undfout", "zeroout", "resetout", "allupper", "filter",
)  # fmt: skip
_OFF = ("0", "n", "no")
_SET_VALUES = ("auto", "nodata", "yn", "sparse", "dense", "string", "strings", "all")


@dataclass
class _Request:
    """One symbol, with the global options that stand before it and its own that follow it."""

    kind: str
    name: str
    options: dict[str, str] = field(default_factory=dict)

    def count(self, name: str) -> int | None:
        if name not in self.options:
            return None
        if not re.fullmatch(r"[0-9]{1,7}", self.options[name]):
            raise InputError(f"{name} of gdxxrw must be a whole number, not {self.options[name]!r}")
        return int(self.options[name])

    def dimensions(self) -> tuple[int, int]:
        """How many columns hold the labels of rows, and how many rows those of columns."""
        total, of_rows, of_columns = self.count("dim"), self.count("rdim"), self.count("cdim")
        if total is None and of_rows is None and of_columns is None:
            total = 1 if self.kind == "dset" else 2
        if total is not None and of_columns is None:
            of_columns = min(total, 1) if of_rows is None else total - of_rows
        if total is not None and of_rows is None:
            of_rows = total - (of_columns or 0)
        of_rows, of_columns = of_rows or 0, of_columns or 0
        if min(of_rows, of_columns) < 0 or total not in (None, of_rows + of_columns):
            raise InputError(f"dim, rdim and cdim of {self.name} do not agree")
        return of_rows, of_columns


def convert_workbook(book: Workbook, settings: Sequence[Setting], warn: Callable[[str], None]) -> MemoryDataset:
    dataset = MemoryDataset()
    for request in _requests(book, settings):
        dataset.add(_Block(book, request, dataset, warn).records())
    return dataset


def _requests(book: Workbook, settings: Sequence[Setting]) -> list[_Request]:
    requests: list[_Request] = []
    shared: dict[str, str] = {}
    expanded: list[Setting] = []
    for name, value in settings:
        expanded += _index_settings(book, value) if name == "index" else [(name, value)]
    for written, value in expanded:
        name = _SYNONYMS.get(written, written)
        if name in _SYMBOL_KINDS:
            requests.append(_Request(name, value, dict(shared)))
        elif name in _GLOBAL:
            shared[name] = value
        elif name in _OF_SYMBOLS and requests:
            requests[-1].options[name] = value
        elif name in _OF_SYMBOLS:
            raise InputError(f"{name} of gdxxrw must follow par=, set= or dset=")
        elif name not in _NO_EFFECT:
            hint = nearest_hint(name, [*_SYMBOL_KINDS, *_OF_SYMBOLS, *_GLOBAL])
            raise InputError(f"the option {name} of gdxxrw is not supported", hint=hint)
    return requests


def _index_settings(book: Workbook, reference: str) -> list[Setting]:
    """The options in an index sheet. Its columns hold a kind, a name, a range, and the options that its head names."""
    sheet, area = book.locate(reference if "!" in reference or book.has_range(reference) else f"{reference}!")
    columns = range(area.left, min(area.right or sheet.width, sheet.width))
    head = [_label_text(sheet.readable(area.top, column)).lower() for column in columns]
    settings: list[Setting] = []
    for row in range(area.top, min(area.bottom or len(sheet.rows), len(sheet.rows))):
        kind, name, cells, *rest = [*(_label_text(sheet.readable(row, column)) for column in columns), "", "", ""]
        if kind and name and not kind.startswith("*"):
            settings += [(kind.lower(), name), *([("rng", cells)] if cells else [])]
        elif row == area.top or kind.startswith("*"):
            continue
        for option, text in [("", kind * (not name)), *zip(head[3:], rest, strict=False)]:
            if "=" in text:
                settings += [(key.lower(), value) for key, value in re.findall(r"(\w+)\s*=\s*(\S+)", text)]
            elif text and option:
                settings.append((option, text))
    return settings


def _label_text(cell: float | str | None) -> str:
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return cell or ""


class _Block:
    """The cells of one symbol: labels in its first rows and columns, and data where those meet."""

    def __init__(self, book: Workbook, request: _Request, dataset: MemoryDataset, warn: Callable[[str], None]) -> None:
        self._request = request
        self._dataset = dataset
        self._warn = warn
        reference = request.options.get("rng", "")
        if request.options.get("nameconv", "n").lower() not in _OFF and "!" not in reference:
            reference = f"{reference or request.name}!"
        self._sheet, self._area = book.locate(reference)
        if request.count("cmerge"):
            self._sheet = _unmerged(self._sheet)
        self._row_dimension, self._column_dimension = request.dimensions()

    def _positions(self, start: int, stop: int | None, used: int, option: str) -> list[int]:
        """The rows or columns of the range that are not to be ignored."""
        ignored: set[int] = set()
        for part in re.findall(r"[^,()\s]+", self._request.options.get(option, "")):
            if not re.fullmatch(r"([0-9]{1,7}|[A-Za-z]{1,3})((:|\.\.)([0-9]{1,7}|[A-Za-z]{1,3}))?", part):
                raise InputError(f"cannot read {option}={part} of gdxxrw")
            ends = [int(end) - 1 if end.isdigit() else column_number(end) for end in re.split(r":|\.\.", part)]
            ignored.update(range(ends[0], ends[-1] + 1))
        beyond = max(used, start) + self._row_dimension + self._column_dimension + 1
        return [at for at in range(start, min(stop or beyond, beyond)) if at not in ignored]

    def _labelled(
        self, positions: list[int], label_positions: list[int], across: bool
    ) -> list[tuple[int | None, Labels]]:
        """The rows that have labels, with those labels; or with `across`, the columns.

        Where only a corner is given, the block ends at a gap of more than skipEmpty rows or columns. An empty label
        beside others repeats the one before it, as under a merged cell.
        """
        if not label_positions:
            return [(positions[0] if positions else None, ())]
        allowed = self._request.count("skipempty")
        longest_gap = 1 if allowed is None else allowed
        has_end = self._area.bottom is not None
        found: list[tuple[int | None, Labels]] = []
        gap = 0
        for at in positions:
            places = [(other, at) if across else (at, other) for other in label_positions]
            if all(self._sheet.cell(*place) is None for place in places):
                gap += 1
                if gap > longest_gap and (allowed is not None or not has_end):
                    break
                continue
            gap = 0
            labels = []
            for level, place in enumerate(places):
                if text := _label_text(self._sheet.readable(*place)):
                    labels.append(self._dataset.label(text))
                elif found:
                    labels.append(found[-1][1][level])
                else:
                    raise self._sheet.error("a label is empty", *place, "Check rng, rdim and cdim.")
            found.append((at, tuple(labels)))
        return found

    def records(self) -> Records:
        sheet, area, request = self._sheet, self._area, self._request
        rows = self._positions(area.top, area.bottom, len(sheet.rows), "ignorerows")
        columns = self._positions(area.left, area.right, sheet.width, "ignorecolumns")
        dimension = self._row_dimension + self._column_dimension
        if len(rows) < self._column_dimension or len(columns) < self._row_dimension:
            raise sheet.error(f"the range of {request.name} is too small for its rdim and cdim", area.top, area.left)
        row_labels = self._labelled(rows[self._column_dimension :], columns[: self._row_dimension], across=False)
        column_labels = self._labelled(columns[self._row_dimension :], rows[: self._column_dimension], across=True)
        records = Records(request.name, "parameter" if request.kind == "par" else "set", ("*",) * dimension)
        store = self._store_value if request.kind == "par" else self._store_member
        first_places: dict[Labels, tuple[int | None, int | None]] = {}
        for row, of_row in row_labels:
            for column, of_column in column_labels:
                labels = of_row + of_column
                if store(records, labels, row, column) and first_places.setdefault(labels, (row, column)) != (
                    row,
                    column,
                ):
                    self._duplicate(labels, row or area.top, column or area.left)
        if not first_places:
            corner = f"{sheet.name}!{column_name(area.left)}{area.top + 1}"
            self._warn(f"gdxxrw finds no data for {request.name} at {corner}: check rng, rdim and cdim")
        elif self._row_dimension and (doubt := sheet.doubt([row for row, _ in row_labels if row is not None])):
            self._warn(doubt)
        return records

    def _duplicate(self, labels: Labels, row: int, column: int) -> None:
        request = self._request
        if request.kind == "dset" or (request.kind == "set" and request.count("maxdupeerrors")):
            return
        hint = "Remove one of the two." if request.kind == "par" else "Use dset= to take each label once."
        raise self._sheet.error(f"{request.name}({','.join(labels)}) is given twice", row, column, hint)

    def _store_value(self, records: Records, labels: Labels, row: int | None, column: int | None) -> bool:
        """Whether the cell held anything."""
        if row is None or column is None or self._sheet.cell(row, column) is None:
            return False
        try:
            value = self._number(row, column)
        except InputError as fault:
            records.faults[labels] = fault
            value = math.nan
        if value or is_stored_eps(value) or self._request.options.get("squeeze", "y").lower() in _OFF:
            records.values[labels] = (value,)
        return True

    def _number(self, row: int, column: int) -> float:
        cell = self._sheet.readable(row, column)
        if isinstance(cell, float):
            return cell + 0.0
        text = cell or ""
        if text.lower() == self._request.options.get("nain", "na").lower():
            return math.nan
        number = number_in(text)
        value = special_value(text) if number is None else number + 0.0
        if value is None:
            hint = "Store it as a number, or check rng, rdim and cdim."
            raise self._sheet.error(f"{text!r} is not a number", row, column, hint)
        return value

    def _store_member(self, records: Records, labels: Labels, row: int | None, column: int | None) -> bool:
        """Whether the labels are a member. A list holds all of its labels; in a table, the cell says yes or no."""
        rule = self._request.options.get("values", "auto").lower()
        if rule not in _SET_VALUES:
            raise InputError(f"values of gdxxrw must be one of {', '.join(_SET_VALUES)}")
        is_table = bool(self._row_dimension and self._column_dimension)
        if self._request.kind == "dset":
            rule = "nodata"
        elif rule == "auto" and is_table:
            rule = "yn"
        text = ""
        if row is not None and column is not None and rule != "nodata":
            cell = self._sheet.readable(row, column) if rule == "yn" else self._sheet.cell(row, column)
            text = _label_text(cell) if isinstance(cell, float | str) else ""
        if (rule in ("yn", "sparse") and not text) or (rule == "yn" and text.lower() in _OFF):
            return False
        if rule == "auto" and text.lower() in ("n", "no"):
            self._warn(f"gdxxrw takes every label of {records.name}, also beside a No: values=yn would not")
        records.values[labels] = (1.0,)
        if text and rule != "yn":
            records.element_texts[labels] = text
        return True


def _unmerged(sheet: Sheet) -> Sheet:
    """A copy in which every cell of a merged range holds its value."""
    copy = Sheet(sheet.file, sheet.name, [list(row) for row in sheet.rows])
    for area in sheet.merged:
        for row in copy.rows[area.top : area.bottom]:
            row[area.left : area.right] = [sheet.cell(area.top, area.left)] * len(row[area.left : area.right])
    return copy
