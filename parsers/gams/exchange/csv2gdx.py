"""The work of GAMS's csv2gdx: one set or parameter from the columns of a CSV file."""

import re
from collections.abc import Callable, Sequence

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.files.sheets import Sheet, number_in, read_csv
from nlsolver.parsers.gams.exchange.records import Labels, MemoryDataset, Records, special_value

_SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t"}
_DECIMAL_MARKS = {"period": ".", "comma": ","}
_SWITCHES = {"y": True, "yes": True, "1": True, "n": False, "no": False, "0": False}
_SYNONYMS = {"value": "values", "o": "output", "i": "input"}
_OPTIONS = (
    "id", "index", "values", "text", "useheader", "fieldsep", "decimalsep", "autorow", "autocol", "colcount",
    "storezero", "valuedim", "input", "output", "trace", "checkdate", "acceptbaduels",
)  # fmt: skip
_ZERO_WORDS = ("none", "null")


def convert_csv(
    path: str, text: str, settings: Sequence[tuple[str, str]], warn: Callable[[str], None]
) -> MemoryDataset:
    """Beside the symbol, the result holds the labels of each of its indices, as the sets Dim1, Dim2 and so on."""
    options = {_SYNONYMS.get(name, name): value for name, value in settings}
    for name in options:
        if name not in _OPTIONS:
            raise InputError(f"csv2gdx has no option {name}", hint=nearest_hint(name, list(_OPTIONS)))
    if "id" not in options:
        raise InputError("csv2gdx needs the name of a symbol", hint="Add id=NAME.")
    sheet = read_csv(path, text, _choice(options, "fieldsep", _SEPARATORS))
    if not sheet.rows:
        raise InputError("the file holds no data", file=path)
    if doubt := sheet.doubt(range(int(_is_on(options, "useheader")), len(sheet.rows))):
        warn(doubt)
    return _Conversion(sheet, options).run()


def _choice(options: dict[str, str], name: str, choices: dict[str, str]) -> str:
    """The first choice is the default."""
    word = options.get(name, next(iter(choices))).lower()
    if word not in choices:
        raise InputError(f"{name} of csv2gdx must be one of {', '.join(choices)}")
    return choices[word]


def _is_on(options: dict[str, str], name: str) -> bool:
    word = options.get(name, "n").lower()
    if word not in _SWITCHES:
        raise InputError(f"{name} of csv2gdx must be y or n")
    return _SWITCHES[word]


class _Conversion:
    def __init__(self, sheet: Sheet, options: dict[str, str]) -> None:
        self._sheet = sheet
        self._options = options
        self._dataset = MemoryDataset()
        self._has_header = _is_on(options, "useheader")
        self._decimal_mark = _choice(options, "decimalsep", _DECIMAL_MARKS)
        first = sheet.rows[0]
        # Separators at the end of a header make no columns.
        self._width = max(at for at, cell in enumerate(first, 1) if cell or not self._has_header)
        sheet.check_row_lengths(self._width)
        self._index = self._columns("index")
        self._values = self._columns("values")
        self._texts = self._columns("text")
        if self._values and self._texts:
            raise InputError("csv2gdx takes values= or text=, not both")

    def _columns(self, name: str) -> list[int]:
        """From lists such as (1,3..5,7..lastCol), as positions from 0."""
        last = self._options.get("colcount", str(self._width))
        columns: list[int] = []
        for part in re.findall(r"[^,;()\s]+", self._options.get(name, "").lower().replace("lastcol", last)):
            found = re.fullmatch(r"([1-9][0-9]{0,6})(?:(?:\.\.|:)([0-9]{1,7}))?", part)
            if not found:
                raise InputError(f"cannot read {name}={self._options[name]} of csv2gdx", hint="Write 1,3..lastCol.")
            start, stop = int(found[1]), int(found[2] or found[1])
            if not start <= stop <= self._width:
                message = f"{name}={self._options[name]} does not fit the file's {self._width} columns"
                hint = "If commas do not separate them, give fieldSep=semiColon or fieldSep=tab."
                raise InputError(message, file=self._sheet.file, line=self._sheet.lines[0], hint=hint)
            columns += range(start - 1, stop)
        return columns

    def _label(self, row: int, column: int) -> str:
        text = self._sheet.readable(row, column)
        if text is None:
            raise self._sheet.error("a label is empty", row, column)
        return self._dataset.label(re.sub(r"^'(.+)'$", r"\1", str(text)))

    def _headings(self) -> list[Labels]:
        """What each column of values adds to the labels of a row."""
        if len(self._values) <= 1 and not (self._values and _is_on(self._options, "valuedim")):
            return [()] * len(self._values)
        if self._has_header and "autocol" not in self._options:
            return [(self._label(0, column),) for column in self._values]
        stem = self._options.get("autocol", "Val")
        return [(self._dataset.label(f"{stem}{number}"),) for number in range(1, len(self._values) + 1)]

    def run(self) -> MemoryDataset:
        sheet, dataset = self._sheet, self._dataset
        headings = self._headings()
        stem = self._options.get("autorow")
        row_dimension = len(self._index) + int(stem is not None)
        dimension = row_dimension + len(headings[0] if headings else ())
        records = Records(self._options["id"], "parameter" if self._values else "set", ("*",) * dimension)
        used: list[dict[str, None]] = [{} for _ in range(dimension)]
        first_rows: dict[Labels, int] = {}
        for number, row in enumerate(range(int(self._has_header), len(sheet.rows)), 1):
            labels: Labels = () if stem is None else (dataset.label(f"{stem}{number}"),)
            labels += tuple([self._label(row, column) for column in self._index])
            if first_rows.setdefault(labels, row) != row and self._values:
                message = f"the labels {'.'.join(labels)} are on line {sheet.lines[first_rows[labels]]} already"
                raise sheet.error(message, row, self._index[0] if self._index else 0)
            for heading in headings or [()]:
                for seen, label in zip(used, labels + heading, strict=True):
                    seen[label] = None
            if not self._values:
                records.values[labels] = (1.0,)
                if self._texts and (text := sheet.cell(row, self._texts[0])):
                    records.element_texts[labels] = str(text)
            for column, heading in zip(self._values, headings, strict=True):
                self._store(records, labels + heading, row, column)
        dataset.add(records)
        for number, seen in enumerate(used, 1):
            dataset.add(Records(f"Dim{number}", "set", ("*",), values={(label,): (1.0,) for label in seen}))
        return dataset

    def _store(self, records: Records, labels: Labels, row: int, column: int) -> None:
        cell = self._sheet.cell(row, column)
        if cell is None or str(cell).lower() in _ZERO_WORDS:
            return
        if labels in records.values:
            raise self._sheet.error(f"the heading {labels[-1]} is given twice", 0, column)
        number = number_in(str(cell), self._decimal_mark)
        value = special_value(str(cell)) if number is None else number + 0.0
        if value is None:
            hint = "Write it without units or thousands separators. Is useHeader=y or decimalSep=comma missing?"
            raise self._sheet.error(f"{cell!r} is not a number", row, column, hint)
        if number != 0 or _is_on(self._options, "storezero"):
            records.values[labels] = (value,)
