"""CSV files and Excel workbooks as grids of cells, for the data converters of GAMS and the tables of AMPL.

A cell that cannot be trusted, such as #DIV/0! or a formula that was never calculated, is an error where it is used.
"""

import csv
import io
import os
import re
import unicodedata
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from importlib import import_module
from types import ModuleType
from typing import NamedTuple

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.indexing.limits import MAX_ENTRIES
from nlsolver.parsers.source import MAX_BYTES, read_bytes

MAX_CELLS = 4 * MAX_ENTRIES  # of one sheet, with the empty ones
_NUMBER = re.compile(r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?")
_CELL = r"\$?([A-Za-z]{1,3})\$?([1-9][0-9]{0,6})"
_AREA = re.compile(rf"{_CELL}(?:(?::|\.\.){_CELL})?")
_OLD_EXCEL_MAGIC = b"\xd0\xcf\x11\xe0"
_TOTAL = re.compile(r"(grand |sub)?totals?:?|sum:?", re.IGNORECASE)
_FORMULA_STARTS = ("=", "+", "-", "@")


class Unreadable(NamedTuple):
    what: str  # as in "the cell holds ..."


Cell = float | str | Unreadable | None


class Area(NamedTuple):
    """Rows and columns count from 0, and the ends are excluded. Without ends, only the top left corner was given."""

    top: int = 0
    left: int = 0
    bottom: int | None = None
    right: int | None = None


@dataclass
class Sheet:
    file: str
    name: str  # "" for a CSV file
    rows: list[list[Cell]]
    lines: list[int] = field(default_factory=list)  # on which each row of a CSV file starts
    merged: list[Area] = field(default_factory=list)

    @property
    def width(self) -> int:
        return max(map(len, self.rows), default=0)

    def cell(self, row: int, column: int) -> Cell:
        if row < len(self.rows) and column < len(self.rows[row]):
            return self.rows[row][column]
        return None

    def readable(self, row: int, column: int) -> float | str | None:
        cell = self.cell(row, column)
        if isinstance(cell, Unreadable):
            raise self.error(f"the cell holds {cell.what}", row, column, "Put a plain number or text there, and save.")
        return cell

    def error(self, message: str, row: int, column: int, hint: str = "") -> InputError:
        if self.name:
            return InputError(f"{self.name}!{column_name(column)}{row + 1}: {message}", file=self.file, hint=hint)
        line = self.lines[row] if row < len(self.lines) else 0
        return InputError(f"field {column + 1}: {message}", file=self.file, line=line, hint=hint)

    def doubt(self, rows: Sequence[int]) -> str:
        """A warning about these rows of data, or nothing. A row of totals is data, as it is to GAMS and AMPL."""
        name = os.path.basename(self.file) + (f", sheet {self.name}," if self.name else "")
        if not rows:
            return f"{name} has no rows of data"
        first = next((cell for cell in self.rows[rows[-1]] if cell is not None), None)
        if isinstance(first, str) and _TOTAL.fullmatch(first):
            return f"the last row of {name.rstrip(',')}, {first}, is read as data like the others"
        return ""

    def check_row_lengths(self, width: int) -> None:
        """In a CSV file, a longer or shorter row is the sign of a stray separator, which would shift its values."""
        for row, cells in enumerate(self.rows):
            if len(cells) < width or any(cell is not None for cell in cells[width:]):
                hint = "Check the separator, decimal commas, quotes, and that no title stands above the table."
                message = f"this row has {len(cells)} fields, and the first has {width}"
                raise InputError(message, file=self.file, line=self.lines[row], hint=hint)


def column_name(column: int) -> str:
    before, last = divmod(column, 26)
    return (column_name(before - 1) if before else "") + chr(ord("A") + last)


def column_number(name: str) -> int:
    number = 0
    for letter in name.upper():
        number = 26 * number + ord(letter) - ord("A") + 1
    return number - 1


def parse_area(text: str) -> Area | None:
    """From B2, B2:D9 or B2..D9."""
    found = _AREA.fullmatch(text.strip())
    if not found:
        return None
    if not found[3]:
        return Area(int(found[2]) - 1, column_number(found[1]))
    top, bottom = sorted([int(found[2]), int(found[4])])
    left, right = sorted([column_number(found[1]), column_number(found[3])])
    return Area(top - 1, left, bottom, right + 1)


def number_in(text: str, decimal_mark: str = ".") -> float | None:
    """The number that a text spells. With a decimal comma, a point may separate thousands, so it is no number."""
    if decimal_mark != ".":
        if "." in text:
            return None
        text = text.replace(decimal_mark, ".")
    return float(text) if _NUMBER.fullmatch(text) else None


def read_csv(path: str, text: str, separator: str) -> Sheet:
    """Every cell is text, without the blanks around it. Rows with nothing in them are left out."""
    sheet = Sheet(path, "", [])
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    line = 1
    try:
        for fields in reader:
            if any("\n" in text.strip() and separator in text for text in fields):
                raise csv.Error("a quote is not closed on its line")
            cells: list[Cell] = [_cell(text) for text in fields]
            if any(cells):
                sheet.rows.append(cells)
                sheet.lines.append(line)
            line = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"cannot read this as CSV: {error}", file=path, line=line) from None
    return sheet


def csv_text(rows: Sequence[Sequence[float | str | None]], separator: str = ",") -> str:
    """An apostrophe goes before a text that a spreadsheet would take for a formula. `plain_text` takes it off."""
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=separator, lineterminator="\n")
    for row in rows:
        writer.writerow(map(_csv_field, row))
    return stream.getvalue()


def _csv_field(cell: float | str | None) -> str:
    if isinstance(cell, str):
        return f"'{cell}" if cell.startswith(_FORMULA_STARTS) else cell
    return "" if cell is None else repr(cell + 0.0).removesuffix(".0")


def plain_text(text: str) -> str:
    return text[1:] if text.startswith("'") and text[1:].startswith(_FORMULA_STARTS) else text


def excel_library(name: str) -> ModuleType:
    try:
        return import_module(name)
    except ImportError:
        raise InputError("Excel files need an optional package", hint="Run: pip install 'nlsolver[excel]'") from None


def workbook_bytes(sheets: dict[str, list[list[float | str | None]]]) -> bytes:
    """An .xlsx file in which every text is stored as text, never as a formula."""
    book = excel_library("openpyxl").Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(re.sub(r"[][\\/*?:]", "_", name)[:31])
        for row_number, row in enumerate(rows, 1):
            for column, value in enumerate(row, 1):
                if isinstance(value, str):
                    sheet.cell(row_number, column, re.sub(r"[\x00-\x1f]", " ", value)).data_type = "s"
                elif value is not None:
                    sheet.cell(row_number, column, value if abs(value) < float("inf") else repr(value))
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()


class Workbook:
    """An .xlsx, .xlsm or .xls file."""

    def __init__(self, path: str) -> None:
        self.path = path
        self.sheets: list[Sheet] = []
        self._names: dict[str, str] = {}  # the named ranges, in lower case, each as Sheet!A1:B2
        content = read_bytes(path)
        if content.startswith(_OLD_EXCEL_MAGIC):
            self._read_xls(content)
        else:
            self._read_xlsx(content)
        if not self.sheets:
            raise InputError("the workbook has no sheet", file=path)

    def has_range(self, name: str) -> bool:
        return name.lower() in self._names

    def sheet(self, name: str) -> Sheet:
        """The first one, if there is no name."""
        name = name.strip().strip("'\"")
        for sheet in self.sheets:
            if not name or sheet.name.strip().lower() == name.lower():
                return sheet
        known = [sheet.name for sheet in self.sheets]
        hint = nearest_hint(name, known) or f"Its sheets are {', '.join(known)}."
        raise InputError(f"there is no sheet or named range {name}", file=self.path, hint=hint)

    def locate(self, reference: str) -> tuple[Sheet, Area]:
        """Takes Sheet!A1:C9, Sheet!A1, Sheet!, A1:C9 on the first sheet, or the name of a range."""
        sheet_name, _, cells = self._names.get(reference.lower(), reference).rpartition("!")
        if not parse_area(cells) and self.has_range(cells):
            sheet_name, _, cells = self._names[cells.lower()].rpartition("!")
        area = parse_area(cells) if cells else Area()
        if area is None:
            hint = "Write Sheet!A1:C9, Sheet!A1, or the name of a range."
            raise InputError(f"there is no range {reference}", file=self.path, hint=hint)
        return self.sheet(sheet_name), area

    @contextmanager
    def _reported(self, *faults: type[Exception]) -> Iterator[None]:
        """The libraries report a damaged file through whatever exception its content happens to cause."""
        import struct
        import zipfile
        import zlib

        usual = (OSError, ValueError, LookupError, TypeError, AttributeError, SyntaxError, EOFError, RuntimeError)
        faults += (*usual, zipfile.BadZipFile, zlib.error, struct.error)
        try:
            with warnings.catch_warnings(action="ignore"):
                yield
        except InputError:
            raise
        except faults as error:
            hint = "Save it again as .xlsx, without a password."
            raise InputError(f"cannot read this as an Excel workbook: {error}", file=self.path, hint=hint) from None

    def _check_size(self, name: str, rows: int, columns: int) -> None:
        if rows * columns > MAX_CELLS:
            raise InputError(f"the sheet {name} is larger than the limit of {MAX_CELLS:,} cells", file=self.path)

    def _read_xlsx(self, content: bytes) -> None:
        import zipfile

        openpyxl = excel_library("openpyxl")
        with self._reported():
            if sum(member.file_size for member in zipfile.ZipFile(io.BytesIO(content)).infolist()) > MAX_BYTES:
                raise InputError(f"the content is larger than the limit of {MAX_BYTES >> 20} MB", file=self.path)
            written = openpyxl.load_workbook(io.BytesIO(content), keep_links=False)
            calculated = None  # the same workbook with each formula's last value, which needs a second reading
            for source in written.worksheets:
                self._check_size(source.title, source.max_row, source.max_column)
                sheet = Sheet(self.path, source.title, [])
                for cells in source.iter_rows(min_row=1, min_col=1):
                    row: list[Cell] = []
                    for cell in cells:
                        if cell.data_type == "f":
                            calculated = calculated or openpyxl.load_workbook(io.BytesIO(content), data_only=True)
                            cell = calculated[source.title][cell.coordinate]
                            if cell.value is None and cell.data_type == "n":
                                row.append(Unreadable("a formula that was never calculated"))
                                continue
                        row.append(Unreadable(str(cell.value)) if cell.data_type == "e" else _cell(cell.value))
                    sheet.rows.append(row)
                sheet.merged = [area for cells in source.merged_cells.ranges if (area := parse_area(cells.coord))]
                self.sheets.append(sheet)
                self._names |= {name.lower(): f"{source.title}!{cells}" for name, cells in source.tables.items()}
            for owner in (*written.worksheets, written):
                self._names |= {name.lower(): defined.value for name, defined in owner.defined_names.items()}

    def _read_xls(self, content: bytes) -> None:
        xlrd = excel_library("xlrd")
        with self._reported(xlrd.XLRDError, xlrd.compdoc.CompDocError, AssertionError):
            book = xlrd.open_workbook(file_contents=content, logfile=io.StringIO(), formatting_info=True)
            for source in book.sheets():
                self._check_size(source.name, source.nrows, source.ncols)
                sheet = Sheet(self.path, source.name, [])
                for cells in source.get_rows():
                    row: list[Cell] = []
                    for cell in cells:
                        if cell.ctype == xlrd.XL_CELL_ERROR:
                            row.append(Unreadable(xlrd.error_text_from_code.get(cell.value, "an error")))
                        elif cell.ctype == xlrd.XL_CELL_DATE:
                            row.append(Unreadable("a date or a time"))
                        else:
                            row.append(_cell(cell.value))
                    sheet.rows.append(row)
                sheet.merged = [Area(top, left, bottom, right) for top, bottom, left, right in source.merged_cells]
                self.sheets.append(sheet)
            self._names = {name.name.lower(): name.result.text for name in book.name_obj_list if name.result}


def _cell(value: object) -> Cell:
    if isinstance(value, str):
        return unicodedata.normalize("NFC", value).strip() or None  # macOS may split a letter from its accent
    if isinstance(value, int | float):
        return float(value)
    return None if value is None else Unreadable("a date or a time")
