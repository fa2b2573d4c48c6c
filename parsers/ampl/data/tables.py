"""Table declarations, `read table` and `write table`: which columns of a file stand for which sets and parameters."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from nlsolver.errors import InputError
from nlsolver.parsers.ampl.compiler.indexing import Indexing
from nlsolver.parsers.ampl.compiler.references import reader, subscript_code
from nlsolver.parsers.ampl.compiler.scope import Dummy, Scope, Variables
from nlsolver.parsers.ampl.data.reading import check_assignable
from nlsolver.parsers.ampl.data.statements import label_of
from nlsolver.parsers.ampl.data.table_files import Address, Grid, Rows, TableFiles, address_of
from nlsolver.parsers.ampl.state.code import MAX_DUMMIES, Frame, Run
from nlsolver.parsers.ampl.state.symbols import Parameter, SetSymbol, Symbol, Unverified
from nlsolver.parsers.ampl.state.values import Label, Members, full_name, key_text, plain_text
from nlsolver.parsers.ampl.statements.declarations import register
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.files.sheets import Sheet
from nlsolver.parsers.indexing.relations import Key

_ROW_NUMBER = "RECNO"  # a column that GNU MathProg adds to every CSV file
_MISSING = (None, ".")


class _Column(NamedTuple):
    """One column of the file, with the dummies of any indexing around it set to `labels`."""

    heading: str
    node: Node
    scope: Scope
    slots: slice
    labels: Key


class _Record(NamedTuple):
    key: Key
    row: int
    column: int | None = None  # in a table of two dimensions, that of its one value


class Table(Symbol):
    """Its parts are compiled when it is used, since they may name what is declared after it."""

    noun = "table"

    def __init__(self, node: Node, scope: Scope) -> None:
        name, indexing, direction, handler, columns = node.args
        super().__init__(scope.model, name.text)
        self.node = node
        self.direction = direction.words[0] if direction else "INOUT"
        self._strings: list[Node] = handler.args if handler else []
        self._keys: Node | None = columns.args[0] if columns.args[0].kind == "keys" else None
        self._columns: list[Node] = columns.args[1:] if self._keys else columns.args
        # Without key columns it is a table of GNU MathProg, whose indexing gives its rows.
        self._row_indexing: Node | None = None if self._keys else indexing
        inner = register(self, name, indexing if self._keys else None, scope)
        self._scope = inner.but(variables=Variables.VALUES, owner=None)
        self.runs_at_once = bool(self._strings) and self._strings[0].text == "CSV" and self.direction != "INOUT"

    def _address(self, frame: Frame) -> Address:
        return address_of(self.name, [plain_text(self._scope.label(string)(frame)) for string in self._strings])

    def _key_columns(self) -> list[Node]:
        return self._keys.args[1:-1] if self._keys else []

    def _key_set(self, arrows: tuple[str, ...]) -> Node | None:
        arrow = self._keys.args[0] if self._keys else None
        return arrow.args[0] if arrow and arrow.words[0] in arrows else None

    def _row_scope(self) -> Scope:
        """With a dummy index for each key column: `i` of `i ~ NAME`, or else NAME itself if that is free."""
        scope = self._scope
        dummies = dict(scope.dummies)
        for slot, column in enumerate(self._key_columns(), scope.next_slot):
            if slot > MAX_DUMMIES:
                raise column.error("this table has too many key columns")
            if len(column.args) > 1 or column.args[0].text not in scope.model.symbols:
                dummies[column.args[0].text] = Dummy(slot, column, scope.dummies)
        key_set = self._key_set(("->", "<->"))
        if key_set and key_set.kind == "indexing":
            dummies |= Indexing(key_set, scope).scope.dummies
        return scope.but(dummies=dummies, next_slot=scope.next_slot + len(self._key_columns()))

    def _expanded(self, nodes: list[Node], scope: Scope, frame: Frame, start: int, way: str) -> Iterator[_Column]:
        """The data columns that go that way, IN or OUT."""
        for node in nodes:
            if node.kind == "keys":
                raise node.error("the key columns come first, and once")
            if node.kind == "columns_over":
                indexing = Indexing(node.args[0], scope)
                for _ in indexing.each(frame):
                    yield from self._expanded(node.args[1].args, indexing.scope, frame, start, way)
                continue
            formula, heading, direction = node.args
            if (direction.words[0] if direction else self.direction) not in (way, "INOUT"):
                continue
            if heading is None:
                title = formula.written()
            elif heading.args[0].kind == "NAME":
                title = heading.args[0].text
            else:
                title = plain_text(scope.label(heading.args[0])(frame))
            slots = slice(start, scope.next_slot)
            yield _Column(title, formula, scope, slots, tuple(frame[slots]))

    # Reading

    def read(self, files: TableFiles, key: Key) -> None:
        frame = self.frame(key)
        address = self._address(frame)
        grid = files.read(address, self.node)
        scope = self._row_scope()
        columns = list(self._expanded(self._columns, scope, frame, scope.next_slot, "IN"))
        names = [column.args[-1].text for column in self._key_columns()]
        if not address.has_header:
            grid.headings = dict(enumerate([*names, *(column.heading for column in columns)]))
            grid.sheet.check_row_lengths(len(grid.headings))
        records = _across(grid, names) if address.is_two_dimensional else _down(grid, names)
        if address.is_two_dimensional and len(columns) != 1:
            raise self.node.error("a 2D table has exactly one data column")
        first_rows: dict[Key, int] = {}
        for record in records:
            if first_rows.setdefault(record.key, record.row) != record.row:
                raise grid.sheet.error(
                    f"the key {key_text(record.key) if names else '()'} is given twice", record.row, 0
                )
        if key_set := self._key_set(("<-", "<->")):
            self._assign_set(key_set, frame, Members(first_rows), len(names))
        for column in columns:
            self._assign_column(column, frame, grid, records)

    def _assign_set(self, node: Node, frame: Frame, members: Members, dimension: int) -> None:
        symbol = self._scope.symbol(node.args[0]) if node.kind == "reference" else None
        if not isinstance(symbol, SetSymbol) or symbol.definition or symbol.arity != dimension:
            raise node.error(f"the keys need a set of dimension {dimension} that is not computed")
        key = subscript_code(node, symbol, self._scope)(frame)
        symbol.assign(key, members)
        symbol.unverified.append(Unverified([key], lambda which, message, hint: node.error(message, hint)))
        self.model.changed(symbol)

    def _assign_column(self, column: _Column, frame: Frame, grid: Grid, records: list[_Record]) -> None:
        node = column.node
        if node.kind != "reference":
            raise node.error("a column that is read needs the name of a parameter", "Mark this column OUT.")
        symbol = column.scope.symbol(node.args[0])
        check_assignable(symbol, node)
        subscripts = subscript_code(node, symbol, column.scope) if node.args[1] else None
        key_slots = slice(self._scope.next_slot, column.slots.start)
        if subscripts is None and symbol.dimension != len(self._key_columns()):
            raise node.error(f"{symbol.name} does not have one subscript for each key column")
        is_symbolic = isinstance(symbol, Parameter) and symbol.symbolic
        frame[column.slots] = column.labels
        home = grid.column(column.heading) if not records or records[0].column is None else 0
        places: dict[Key, tuple[int, int]] = {}
        for record in records:
            place = record.row, home if record.column is None else record.column
            value = grid.label(*place)
            if value in _MISSING:
                continue
            if isinstance(value, str) and not is_symbolic and isinstance(value := label_of(value), str):
                hint = "Write it with a decimal point, and without units or thousands separators."
                raise grid.sheet.error(f"{value!r} is not a number, as {symbol.name} needs", *place, hint)
            frame[key_slots] = record.key
            key = subscripts(frame) if subscripts else record.key
            if places.setdefault(key, place) != place:
                raise grid.sheet.error(f"{full_name(symbol.name, key)} is given twice", *place)
            symbol.assign(key, value)
        symbol.unverified.append(Unverified(list(places), partial(_cell_error, grid.sheet, list(places.values()))))
        self.model.changed(symbol)

    # Writing

    def write(self, files: TableFiles, key: Key) -> None:
        frame = self.frame(key)
        indexing = Indexing(self._row_indexing, self._scope) if self._row_indexing else None
        scope = indexing.scope if indexing else self._row_scope()
        columns = list(self._expanded(self._columns, scope, frame, scope.next_slot, "OUT"))
        cells = [_cell_code(column) for column in columns]
        names = [column.args[-1].text for column in self._key_columns()]
        rows: Rows = [[*names, *(column.heading for column in columns)]]
        for row_key in indexing.keys(frame) if indexing else self._written_keys(frame, columns):
            frame[self._scope.next_slot : scope.next_slot] = row_key
            rows.append([*row_key[: len(names)], *(cell(frame, row_key) for cell in cells)])
        files.write(self._address(frame), len(names), rows, self.node)

    def _written_keys(self, frame: Frame, columns: list[_Column]) -> list[Key]:
        """The members of the key set, or else all keys at which a column has a value."""
        count = len(self._key_columns())
        if key_set := self._key_set(("->", "<->")):
            return self._scope.set(key_set, count).run(frame).keys
        symbols = [symbol for column in columns if (symbol := _whole_symbol(column))]
        if not count:
            return [()]
        if not symbols or any(symbol.dimension != count for symbol in symbols):
            raise self.node.error("the rows of this table cannot be told from its columns", "Write SET -> [KEYS].")
        return list(dict.fromkeys(key for symbol in symbols for key in symbol.shown_keys()))


def _cell_error(sheet: Sheet, places: list[tuple[int, int]], which: int, message: str, hint: str) -> InputError:
    return sheet.error(message, *places[which], hint)


def _key_label(grid: Grid, row: int, column: int) -> Label:
    label = grid.label(row, column)
    if label is None:
        raise grid.sheet.error("a key is empty", row, column)
    return label


def _down(grid: Grid, names: list[str]) -> list[_Record]:
    """One record a row."""
    columns = [None if name == _ROW_NUMBER and not grid.has_column(name) else grid.column(name) for name in names]
    return [
        _Record(tuple([float(number) if at is None else _key_label(grid, row, at) for at in columns]), row)
        for number, row in enumerate(grid.rows, 1)
    ]


def _across(grid: Grid, names: list[str]) -> list[_Record]:
    """One record a cell. The key that heads no column has its labels across the top."""
    columns = {name: grid.column(name) for name in names if grid.has_column(name)}
    if len(columns) != len(names) - 1:
        raise grid.sheet.error(f"all but one of {', '.join(names)} must head a column of a 2D table", 0, 0)
    return [
        _Record(tuple([_key_label(grid, row, columns[name]) if name in columns else top for name in names]), row, at)
        for row in grid.rows
        for at, top in grid.headings.items()
        if at not in columns.values() and grid.label(row, at) not in _MISSING
    ]


def _whole_symbol(column: _Column) -> Symbol | None:
    """The symbol, if the column is an indexed name without subscripts."""
    node = column.node
    if node.kind != "reference" or node.args[1] or node.args[0].text in column.scope.dummies:
        return None
    symbol = column.scope.symbol(node.args[0])
    return symbol if symbol.dimension else None


def _cell_code(column: _Column) -> Callable[[Frame, Key], Label | None]:
    if symbol := _whole_symbol(column):
        read = reader(column.node, symbol, column.scope)
        known = set(symbol.shown_keys())
        return lambda frame, key: read(key) if key in known else None
    label = column.scope.label(column.node)

    def cell(frame: Frame, key: Key) -> Label:
        frame[column.slots] = column.labels
        return label(frame)

    return cell


def compile_transfer(node: Node, scope: Scope, files: TableFiles) -> Run:
    """`read table` or `write table`. Without subscripts, every table of an indexed collection."""
    reference = node.args[0]
    table = scope.symbol(reference.args[0])
    if not isinstance(table, Table):
        raise reference.error(f"the {table.noun} {table.name} is not a table")
    subscripts = subscript_code(reference, table, scope) if reference.args[1] else None
    action = table.read if node.words[0] == "read" else table.write

    def run(frame: Frame) -> None:
        for key in [subscripts(frame)] if subscripts else table.domain_keys():
            action(files, key)

    return run
