"""Tables. A number belongs to the column whose heading it meets; under $onDelim, to the one at its position."""

import bisect
from typing import NamedTuple

from nlsolver.parsers.gams.data.lists import DataReader
from nlsolver.parsers.gams.syntax.scanner import QUOTED, Word
from nlsolver.parsers.gams.syntax.words import STARTING
from nlsolver.parsers.indexing.limits import check_entries
from nlsolver.parsers.indexing.relations import Key

_ALIGNMENT_HINT = "Line it up with one heading. A tab moves to the next multiple of 8 columns."


class _Heading(NamedTuple):
    start: int
    end: int
    keys: list[Key]


class _Cell(NamedTuple):
    place: Word
    end: int
    value: float
    heading: int  # the first that does not end before it
    is_under: bool  # that heading


def read_table(reader: DataReader) -> None:
    """Reads from the first heading to the end of the table."""
    scanner = reader.scanner
    headings: list[_Heading] = []
    while not _has_ended(reader):
        if "delim" in scanner.line.modes:
            headings = _delimited_line(reader, headings)
        elif scanner.take("+") or not headings:
            headings = _headings(reader)
        else:
            _row(reader, headings)


def _has_ended(reader: DataReader) -> bool:
    """A keyword ends a table that lacks its semicolon, unless it is one of the table's labels."""
    scanner = reader.scanner
    if scanner.peek() in (";", ""):
        return True
    if (name := scanner.next_name()) not in STARTING:
        return False
    domains = [domain for domain in reader.symbol.domain or () if domain]
    return not any(reader.symbols.texts[key[0]].lower() == name for domain in domains for key in domain.data.entries)


def _headings(reader: DataReader) -> list[_Heading]:
    scanner = reader.scanner
    line, headings = scanner.here().line, []
    while scanner.on_line() not in (";", ""):
        start = scanner.here()
        keys = reader.elements(None)
        if scanner.line is not line or not keys:
            raise start.error("a column heading must be labels on one line", "Continue a wide table below, after a +.")
        headings.append(_Heading(start.column, _end_of_word(line.text, scanner.at), keys))
    return headings


def _end_of_word(text: str, at: int) -> int:
    while text[at - 1].isspace():
        at -= 1
    return at


def _row(reader: DataReader, headings: list[_Heading]) -> None:
    scanner = reader.scanner
    start = scanner.here()
    width = reader.width and reader.width - len(headings[0].keys[0])
    if width is not None and width < 1:
        raise start.error(f"the column headings of {reader.symbol.name} leave no index for its rows")
    rows = reader.elements(width)
    cells: list[_Cell] = []
    while scanner.on_line() not in (";", ""):
        place, value = scanner.here(), reader.value()
        first = bisect.bisect_right(headings, place.column, key=lambda heading: heading.end)
        above = [at for at in range(first, min(first + 2, len(headings))) if headings[at].start < scanner.at]
        if len(above) > 1:
            raise place.error("this number is under two column headings", _ALIGNMENT_HINT)
        if above or value:  # GAMS lets a stray zero pass
            cells.append(_Cell(place, scanner.at, value, first, is_under=bool(above)))
    taken = {cell.heading for cell in cells if cell.is_under}
    for cell in cells:
        at = cell.heading if cell.is_under else _beside(cell, headings, taken, len(cells))
        taken.add(at)
        _store(reader, rows, headings[at], cell.value, cell.place)


def _beside(cell: _Cell, headings: list[_Heading], taken: set[int], cell_count: int) -> int:
    """The heading of a number that stands between two: the one it touches, or in a full row the one left for it."""
    free = [at for at in (cell.heading - 1, cell.heading) if 0 <= at < len(headings) and at not in taken]
    if cell_count == len(headings) and free:
        return free[0]
    touched = [at for at in free if headings[at].end == cell.place.column or headings[at].start == cell.end]
    if len(touched) != 1:
        raise cell.place.error("this number is under no column heading", _ALIGNMENT_HINT)
    return touched[0]


def _store(reader: DataReader, rows: list[Key], heading: _Heading, value: float, place: Word) -> None:
    check_entries(len(rows) * len(heading.keys), "entries")
    for row in rows:
        for column in heading.keys:
            reader.store(row + column, value, place)


def _delimited_line(reader: DataReader, headings: list[_Heading]) -> list[_Heading]:
    """Reads the headings if there are none yet, or else a row."""
    scanner = reader.scanner
    width = max((reader.width or 2) - 1, 1)
    if not headings:
        fields: list[list[Key]] = []
        while scanner.on_line() not in (";", ""):
            if len(fields) >= width:
                fields.append([(reader.symbols.label(reader.label_text()),)])
            else:  # above the row labels stands a placeholder, or nothing
                fields.append([])
                if not scanner.match(QUOTED) and scanner.on_line() != ",":
                    reader.label_text()
            scanner.at += scanner.on_line() == ","
        if len(fields) <= width:
            raise scanner.line.error("this line has no column headings")
        return [_Heading(0, 0, keys) for keys in fields[width:]]
    rows = reader.elements(width)
    for heading in headings:
        scanner.at += scanner.on_line() == ","
        if scanner.on_line() not in (",", ";", ""):
            cell = scanner.here()
            _store(reader, rows, heading, reader.value(), cell)
    while scanner.on_line() == ",":
        scanner.at += 1
    if scanner.on_line() not in (";", ""):
        raise scanner.here().error("this row has more entries than the table has columns")
    return headings
