"""Data statements: the lists between slashes, and the labels and numbers that tables share with them."""

import re
import string
from collections.abc import Callable

from nlsolver.parsers.gams.preprocessor.lines import Line
from nlsolver.parsers.gams.state.symbols import ATTRIBUTES, Symbol, Symbols, fix_dimension
from nlsolver.parsers.gams.state.values import CONSTANTS, EPS
from nlsolver.parsers.gams.syntax.scanner import QUOTED, Scanner, Word
from nlsolver.parsers.indexing.limits import MAX_NESTING, check_entries
from nlsolver.parsers.indexing.relations import Key

MAX_DIMENSION = 20
_LABEL = re.compile(r"\w[\w+-]*")
_NUMBER = re.compile(r"(?:[-+] *)?(?:(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[A-Za-z]\w*)(?![\w.+-])")
_PLAIN_ENTRY = re.compile(
    rf"(?!set\.)({_LABEL.pattern}(?:\.{_LABEL.pattern})*)(?:\s+(-?[0-9]+(?:\.[0-9]*)?(?:e[-+]?[0-9]+)?))?\s*(?:(,)|$)",
    re.IGNORECASE,
)
_LONE_NUMBER = re.compile(r"(?:(?:[-+] +)?[-+.\w]+|\[[^]]*\])\s*(?:/|$)")
_CALCULATION = re.compile(r"\[[^]]*\]")
_SPACED_NUMBER = re.compile(r"(?<=\s)\.[0-9]")
_JOINED = re.compile(r"(?<=\S)\.")
_SET_PREFIX = re.compile(r"#|set\.(?=[a-z])", re.IGNORECASE)


class DataReader:
    """Reads the data of one symbol."""

    def __init__(
        self,
        scanner: Scanner,
        symbols: Symbols,
        calculate: Callable[[str, Line], float],
        symbol: Symbol,
    ) -> None:
        self.scanner, self.symbols, self.symbol = scanner, symbols, symbol
        self._calculate = calculate
        self._has_attribute = symbol.kind in ("variable", "equation")  # which is written like one more label
        self._seen: set[Key] = set()
        self._last: Key = ()
        if symbol.has_data and not scanner.line.modes & {"multi", "multir"}:
            raise scanner.here().error(f"{symbol.name} has data already", "Use an assignment, or $onMulti to add more.")
        if "multir" in scanner.line.modes:
            symbol.data.clear()
        symbol.has_data = True

    @property
    def width(self) -> int | None:
        """Labels in an entry, if that is known yet."""
        return None if self.symbol.domain is None else len(self.symbol.domain) + self._has_attribute

    def read_list(self) -> None:
        """Reads from after the opening slash to after the closing one."""
        scanner = self.scanner
        while not scanner.take("/"):
            start = Word("", "", scanner.line, scanner.at)
            if scanner.peek() in (";", ""):
                raise scanner.expected("'/' to close the data")
            if self._plain_entry(start):
                continue
            if self.symbol.kind == "set":
                keys, value = self.elements(self.width), 1.0
                if scanner.on_line() == ":":
                    keys = self._matched(keys)
                if text := self._delimited_text(start) or scanner.text():
                    self.symbol.element_texts.update(dict.fromkeys(keys, text))
            else:
                lone = self.width is None and _LONE_NUMBER.match(start.line.text, start.column)
                keys = [()] if self.width == 0 or lone else self.elements(self.width)
                scanner.take("," if "delim" in start.line.modes else "=")
                value = self.value()
            for key in keys:
                self.store(key, value, start)
            scanner.take(",")

    def _plain_entry(self, start: Word) -> bool:
        """Reads an entry such as `a.b 1.5,` in one step, since large data is nearly all like that."""
        found = _PLAIN_ENTRY.match(start.line.text, start.column)
        if not found or "delim" in start.line.modes or (self.symbol.kind == "set") == bool(found[2]):
            return False
        texts, value = found[1].split("."), float(found[2] or 1)
        if len(texts) != self.width or not value:
            return False
        self.store(tuple(map(self.symbols.label, texts)), value, start)
        self.scanner.at = found.end()
        if not found[3]:
            self.scanner.take(",")
        return True

    def _matched(self, keys: list[Key]) -> list[Key]:
        """Reads the rest of `a1*a3 : b1*b3`, which pairs the first with the first, and so on."""
        while keys and self.scanner.on_line() == ":":
            self.scanner.at += 1
            more = self.elements(self.width and self.width - len(keys[0]))
            keys = [key + rest for key, rest in zip(keys, more, strict=False)]
        return keys

    def _delimited_text(self, start: Word) -> str:
        """Under $onDelim, a comma and a quoted text may end a line of a set."""
        if "delim" not in start.line.modes or self.width == 1:
            return ""
        return self.scanner.match(re.compile(rf",\s*(?:{QUOTED.pattern})\s*$"))[1:].strip()[1:-1]

    def elements(self, width: int | None, depth: int = 0) -> list[Key]:
        """Reads a.b, (a,b).c1*c9 and the like from the cursor, up to `width` labels long."""
        scanner = self.scanner
        keys = self._part(width, depth)
        joiners = (".", ",") if "delim" in scanner.line.modes and width and not depth else (".",)
        while keys and len(keys[0]) != width:
            if scanner.on_line() in joiners:
                if width is None and _SPACED_NUMBER.match(scanner.line.text, scanner.at):
                    break
                scanner.at += 1
            elif len(joiners) == 1 or not scanner.on_line():
                break
            if len(keys[0]) > MAX_DIMENSION:
                raise scanner.here().error(f"more than the limit of {MAX_DIMENSION} indices")
            more = self._part(width and width - len(keys[0]), depth)
            check_entries(len(keys) * len(more), "entries")
            keys = [key + rest for key in keys for rest in more]
        if width and keys and _JOINED.match(scanner.line.text, scanner.at):
            raise scanner.here().error(f"too many labels for {self.symbol.name}", "Quote a label that holds a dot.")
        return keys

    def _part(self, width: int | None, depth: int) -> list[Key]:
        scanner = self.scanner
        if scanner.take("("):
            if depth == MAX_NESTING:
                raise scanner.here().error(f"this nests deeper than the limit of {MAX_NESTING} levels")
            keys = self.elements(width, depth + 1)
            while not scanner.take(")"):
                scanner.take(",")
                keys += self.elements(width, depth + 1)
                check_entries(len(keys), "entries")
            return keys
        if scanner.match(_SET_PREFIX):
            return list(self.symbols.find(scanner.name(), "set").data.ordered())
        column, first = scanner.at, self.label_text()
        if scanner.on_line() != "*":
            return [(self.symbols.label(first),)]
        start = Word("", first, scanner.line, column)
        scanner.at += 1
        return [(self.symbols.label(text),) for text in _label_range(first, self.label_text(), start)]

    def label_text(self) -> str:
        self.scanner.peek()
        if text := self.scanner.match(_LABEL) or self.scanner.match(QUOTED)[1:-1]:
            return text
        raise self.scanner.expected("a label", "Quote a label that holds anything but letters, digits, _, + and -.")

    def value(self) -> float:
        scanner = self.scanner
        start = scanner.here()
        if not (text := scanner.match(_NUMBER).lower().replace(" ", "")):
            if text := scanner.match(_CALCULATION):
                return self._calculate(text, start.line)
            raise scanner.expected("a number")
        name = text.lstrip("+-")
        if name[0] < "a":
            return float(text) or (EPS if "eps" in start.line.modes else 0.0)
        if name in CONSTANTS:
            return -CONSTANTS[name] if text[0] == "-" else CONSTANTS[name]
        if (acronym := self.symbols.by_name.get(text)) and acronym.kind == "acronym":
            return acronym.data.entries[()]
        scanner.at = start.column
        raise scanner.expected("a number", "Join the labels of one entry with dots.")

    def store(self, key: Key, value: float, place: Word) -> None:
        symbol, attribute = self.symbol, ""
        if key in self._seen:
            raise place.error(f"{self.symbols.full_name(symbol.name, key)} is given twice")
        self._seen.add(key)
        check_entries(len(self._seen), "entries")
        if self._has_attribute:
            key, attribute = key[:-1], self.symbols.texts[key[-1]].lower() if key else ""
            if attribute not in ATTRIBUTES:
                raise place.error(f"an entry of {symbol.name} must end in an attribute, such as .lo or .l")
        for label, domain in zip(key, fix_dimension(symbol, len(key), place), strict=True):
            if domain and (label,) not in domain.data.entries:
                if domain not in symbol.growing:
                    raise self.symbols.not_a_member(label, domain, place)
                domain.data.put((label,))
                domain.has_data = True
        if symbol.kind == "set":
            symbol.is_ordered &= key > self._last
            self._last, value = key, float(bool(value))
        for relation in symbol.relations(attribute):
            if value or attribute:
                relation.put(key, value)
            else:
                relation.remove(key)
        if symbol.variety == "singleton" and len(symbol.data.entries) > 1:
            raise place.error(f"the singleton set {symbol.name} has more than one member")


def _label_range(first: str, last: str, place: Word) -> list[str]:
    """The labels from `first` to `last`, which differ in one number or in one letter."""
    starts, ends = re.split(r"([0-9]+)", first), re.split(r"([0-9]+)", last)
    differing = [at for at, (a, b) in enumerate(zip(starts, ends, strict=False)) if a.lower() != b.lower()]
    if first.lower() == last.lower():
        return [first]
    if letters := _letter_range(first, last):
        return letters
    if len(starts) != len(ends) or len(differing) != 1 or differing[0] % 2 == 0 or len(first + last) > 200:
        raise place.error(
            f"{first}*{last} is not a range", "The two labels must differ in one number or letter, as in t1*t24."
        )
    (at,) = differing
    start, end = int(starts[at]), int(ends[at])
    check_entries(abs(end - start) + 1, "labels")
    before, after, digits = "".join(starts[:at]), "".join(starts[at + 1 :]), min(len(starts[at]), len(ends[at]))
    step = 1 if end >= start else -1
    return [f"{before}{number:0{digits}}{after}" for number in range(start, end + step, step)]


def _letter_range(first: str, last: str) -> list[str]:
    """Empty unless the labels differ in just one letter, which rises."""
    differing = [at for at, (a, b) in enumerate(zip(first.lower(), last.lower(), strict=False)) if a != b]
    if len(first) != len(last) or len(differing) != 1:
        return []
    (at,) = differing
    alphabet = string.ascii_uppercase if first[at].isupper() else string.ascii_lowercase
    start, end = (string.ascii_lowercase.find(label[at].lower()) for label in (first, last))
    if min(start, end) < 0:
        return []
    return [first[:at] + letter + first[at + 1 :] for letter in alphabet[start : end + 1]]
