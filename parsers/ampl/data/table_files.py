"""The files behind table declarations: CSV, Excel, and AMPL's own .tab. Each is a heading row and rows of cells."""

import os
from collections.abc import Sequence
from typing import NamedTuple

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.ampl.data.statements import label_of, words_in
from nlsolver.parsers.ampl.state.channels import Channels
from nlsolver.parsers.ampl.state.values import Label, data_text, plain_text
from nlsolver.parsers.ampl.syntax.nodes import ModelError, Node
from nlsolver.parsers.files import sheets
from nlsolver.parsers.files.sheets import Area, Cell, Sheet, Workbook
from nlsolver.parsers.files.workspace import NO_OUTPUT
from nlsolver.parsers.source import Source

Rows = list[list[Label | None]]
_FORMATS = {".csv": "csv", ".xlsx": "excel", ".xlsm": "excel", ".xls": "excel", ".tab": "tab"}
_HANDLERS = {"amplcsv": ".csv", "csv": ".csv", "amplxl": ".xlsx", "odbc": "", "tableproxy": "", "lib-tab": ".tab"}
_SEPARATORS = {"comma": ",", "semicolon": ";", "colon": ":", "tab": "\t", "\\t": "\t", "space": " "}
_IDLE_OPTIONS = ("verbose", "quote", "backup", "overwrite", "write", "time", "maxlen", "nsmix")


class Address(NamedTuple):
    """What the strings of a table declaration say."""

    file: str
    format: str  # "csv", "excel" or "tab"
    part: str  # a sheet or a named range
    separator: str = ","
    has_header: bool = True
    is_two_dimensional: bool = False  # the labels of one key column run across the top


def address_of(table: str, strings: Sequence[str]) -> Address:
    handlers = [text.lower() for text in strings if text.lower() in _HANDLERS]
    rest = [text for text in strings if text.lower() not in _HANDLERS]
    ending = _HANDLERS[handlers[-1]] if handlers else ".tab"
    files = [text for text in rest if os.path.splitext(text)[1].lower() in _FORMATS]
    if ending == ".csv" and not files:
        files = [text for text in rest if "." in text and "=" not in text]
    if not files and (not ending or (rest and not handlers) or any("." in text for text in rest)):
        raise ModelError(f"the table {table} is in no CSV, Excel or .tab file", "Export it as CSV, and use amplcsv.")
    file = files[0] if files else table + ending
    kind = "csv" if ending == ".csv" else _FORMATS[os.path.splitext(file)[1].lower()]
    address = Address(file, kind, table)
    for text in rest:
        name, equals, value = text.partition("=")
        if text == file or name.lower() in _IDLE_OPTIONS:
            continue
        if text.lower() == "2d":
            address = address._replace(is_two_dimensional=True)
        elif name == "sep" and len(separator := _SEPARATORS.get(value.lower(), value)) == 1:
            address = address._replace(separator=separator)
        elif name == "header" and value.lower() in ("true", "false"):
            address = address._replace(has_header=value.lower() == "true")
        elif equals:
            raise ModelError(f"the option {text[:40]} of a table is not supported")
        else:
            address = address._replace(part=text.removesuffix("$"))
    return address


class Grid:
    """A table as read. `rows` and `columns` are positions in the sheet."""

    def __init__(self, sheet: Sheet, top: int | None, rows: list[int], columns: range, is_text: bool) -> None:
        self.sheet = sheet
        self.rows = rows
        self._top = top or 0
        self._is_text = is_text  # so that a cell that looks like a number is one
        self.headings: dict[int, Label] = {}
        if top is not None:
            self.headings = {at: label for at in columns if (label := self.label(top, at)) is not None}

    def label(self, row: int, column: int) -> Label | None:
        cell = self.sheet.readable(row, column)
        if not isinstance(cell, str):
            return cell
        if not self._is_text:
            return cell
        number = label_of(cell) if cell[0] not in "'\"" else cell
        return number if isinstance(number, float) else sheets.plain_text(cell)

    def has_column(self, name: str) -> bool:
        return name in map(plain_text, self.headings.values())

    def column(self, name: str) -> int:
        found = [at for at, heading in self.headings.items() if plain_text(heading) == name]
        if len(found) > 1:
            raise self.sheet.error(f"two columns are headed {name}", self._top, found[1])
        if not found:
            known = [plain_text(heading) for heading in self.headings.values()]
            hint = nearest_hint(name, known) or f"The first row holds: {', '.join(known)[:200]}"
            raise self.sheet.error(f"no column is headed {name}", self._top, 0, hint)
        return found[0]


class TableFiles:
    def __init__(self, channels: Channels) -> None:
        self._channels = channels
        self._books: dict[str, Workbook] = {}
        self._written_books: dict[str, dict[str, Rows]] = {}

    def read(self, address: Address, node: Node) -> Grid:
        grid = self._read_excel(address, node) if address.format == "excel" else self._read_text(address, node)
        if doubt := grid.sheet.doubt(grid.rows):
            self._channels.workspace.warn(doubt, node)
        return grid

    def _read_text(self, address: Address, node: Node) -> Grid:
        source = self._channels.source(address.file, node)
        if address.format == "tab":
            sheet = _tab_sheet(source)
        else:
            sheet = sheets.read_csv(source.name, source.text, address.separator)
        if not sheet.rows:
            raise InputError("the file holds no data", file=source.name)
        width = max(at for at, cell in enumerate(sheet.rows[0], 1) if cell is not None or not address.has_header)
        sheet.check_row_lengths(width)
        rows = list(range(int(address.has_header), len(sheet.rows)))
        return Grid(sheet, 0 if address.has_header else None, rows, range(width), is_text=address.format == "csv")

    def _read_excel(self, address: Address, node: Node) -> Grid:
        """A named range, or else a sheet from its first row that holds anything to its next that holds nothing."""
        written = self._written_books.get(self._channels.workspace.normal_name(address.file), {})
        if address.part in written:
            sheet, area = Sheet(address.file, address.part, [list(row) for row in written[address.part]]), Area()
        else:
            path = self._channels.path(address.file, node)
            if path not in self._books:
                self._books[path] = Workbook(path)
            book = self._books[path]
            sheet, area = (
                book.locate(address.part) if book.has_range(address.part) else (book.sheet(address.part), Area())
            )
        columns = range(area.left, min(area.right or sheet.width, sheet.width))
        candidates = range(area.top, min(area.bottom or len(sheet.rows), len(sheet.rows)))
        rows = [row for row in candidates if any(sheet.cell(row, column) is not None for column in columns)]
        if not rows:
            raise sheet.error("the table is empty", area.top, area.left)
        adjoining = [row for count, row in enumerate(rows) if row == rows[0] + count]
        if area.bottom is None and adjoining != rows:
            message = f"the sheet {sheet.name} is read up to its first empty row, {adjoining[-1] + 2}"
            self._channels.workspace.warn(message, node)
            rows = adjoining
        return Grid(sheet, rows[0], rows[1:], columns, is_text=False)

    def write(self, address: Address, key_count: int, rows: Rows, node: Node) -> None:
        """`rows` start with the headings."""
        workspace = self._channels.workspace
        if address.format == "excel":
            book = self._written_books.setdefault(workspace.normal_name(address.file), {})
            book[address.part] = rows
            if workspace.folder is None:
                workspace.warn(NO_OUTPUT, node)
            else:
                workspace.save(os.path.splitext(address.file)[0] + ".xlsx", sheets.workbook_bytes(book), node)
            return
        if address.format == "csv":
            text = sheets.csv_text(rows if address.has_header else rows[1:], address.separator)
        else:
            lines = ["\t".join("." if cell is None else data_text(cell) for cell in row) for row in rows]
            text = "\n".join([f"ampl.tab {key_count} {len(rows[0]) - key_count}", *lines, ""])
        self._channels.close(address.file)
        self._channels.write(address.file, text, False, node)
        self._channels.close(address.file)


def _tab_sheet(source: Source) -> Sheet:
    sheet = Sheet(source.name, "", [])
    first, *lines = source.text.split("\n")
    if not first.startswith("ampl.tab"):
        raise source.error("a .tab file starts with ampl.tab and its numbers of key and data columns", 0)
    for number, line in enumerate(lines, 2):
        cells: list[Cell] = [label_of(word) for word, _ in words_in(line)]
        if cells:
            sheet.rows.append(cells)
            sheet.lines.append(number)
    return sheet
