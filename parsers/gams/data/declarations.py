"""Declarations of sets, aliases, parameters, tables, variables, equations and models."""

import re
from collections.abc import Callable

from nlsolver.parsers.gams.data.lists import MAX_DIMENSION, DataReader
from nlsolver.parsers.gams.data.tables import read_table
from nlsolver.parsers.gams.preprocessor.conditions import unquote
from nlsolver.parsers.gams.preprocessor.lines import Line
from nlsolver.parsers.gams.state.functions import DEFAULT_BOUNDS
from nlsolver.parsers.gams.state.symbols import Symbol, Symbols, fix_dimension
from nlsolver.parsers.gams.syntax.scanner import CLOSERS, QUOTED, Scanner, Word
from nlsolver.parsers.gams.syntax.words import RESERVED, STARTING
from nlsolver.wording import article

# What follows the name in an assignment or in an equation's definition, and cannot in a declaration.
_STATEMENT = re.compile(r"\w+(?:\.\w+)?\s*(?:[([{][^])}]*[])}]\s*)?(?:\.\.|:?=|\$)")
_FILE_NAME = re.compile(rf"{QUOTED.pattern}|[^/]*")
_USABLE = {"lt", "le", "eq", "ne", "ge", "gt", "system", "diag", "sand", "sor", "break", "continue", "singleton"}
_FIRST_ACRONYM = 1e300  # acronyms are numbers that no calculation gives


class Declarations:
    def __init__(self, scanner: Scanner, symbols: Symbols, calculate: Callable[[str, Line], float]) -> None:
        self._scanner, self._symbols, self._calculate = scanner, symbols, calculate

    def read(self) -> None:
        """Reads the declaration whose keyword is at the cursor."""
        scanner = self._scanner
        kind, variety = scanner.name().value.lower(), ""
        if kind == "alias":
            self._aliases()
            return
        if kind in DEFAULT_BOUNDS or kind == "singleton":
            variety, kind = kind, "set" if kind == "singleton" else "variable"
            if scanner.next_name().removesuffix("s") != kind:
                raise scanner.expected(kind.title())
            scanner.name()
        kind = kind.removesuffix("s")
        if kind == "table" or (scanner.next_name() == "table" and scanner.line.text[: scanner.at].strip()):
            if kind != "table":
                scanner.name()
            symbol = self._declare("parameter" if kind == "table" else kind, variety)
            symbol.text = unquote(scanner.match(re.compile(rf"{QUOTED.pattern}|[^;]*")).strip()) or symbol.text
            read_table(DataReader(scanner, self._symbols, self._calculate, symbol))
            return
        self._item(kind, variety)
        while True:
            if not scanner.take(",") and self._starts_statement():
                return
            if scanner.peek() in (";", "") or self._is_keyword():
                return
            self._item(kind, variety)

    def _is_keyword(self) -> bool:
        name = self._scanner.next_name()
        return name in STARTING and name not in self._symbols.by_name

    def _starts_statement(self) -> bool:
        scanner = self._scanner
        return scanner.next_name() in self._symbols.by_name and bool(_STATEMENT.match(scanner.line.text, scanner.at))

    def _item(self, kind: str, variety: str) -> None:
        scanner = self._scanner
        symbol = self._declare("parameter" if kind == "scalar" else kind, variety)
        if kind in ("scalar", "acronym"):
            fix_dimension(symbol, 0, symbol.declared_at)
        if kind == "acronym" and not symbol.has_data:
            symbol.data.put((), _FIRST_ACRONYM * len(self._symbols.by_name))
            self._symbols.acronyms[symbol.data.entries[()]] = symbol.name
            symbol.has_data = True
        if scanner.on_line() in ("=", "."):
            raise scanner.expected("a comma, text or data", "Give data between slashes, or end the declaration first.")
        line = scanner.line
        symbol.text = scanner.text() or symbol.text
        if scanner.peek() in ("'", '"') and scanner.line is not line:
            symbol.text = scanner.text()
        if kind == "file":
            symbol.path = symbol.path or f"{symbol.name}.put"
        if not scanner.take("/"):
            return
        if kind == "model":
            self._model(symbol)
        elif kind == "file":
            scanner.peek()
            symbol.path = unquote(scanner.match(_FILE_NAME).strip())
            scanner.expect("/", "Quote a file name that holds a slash.")
        else:
            DataReader(scanner, self._symbols, self._calculate, symbol).read_list()

    def _new_name(self, word: Word) -> str:
        if word.value.lower() in RESERVED - _USABLE:
            raise word.error(f"{word.value} is a reserved word", "Choose another name.")
        return word.value.lower()

    def _declare(self, kind: str, variety: str) -> Symbol:
        word = self._scanner.name()
        symbol = self._symbols.by_name.setdefault(self._new_name(word), Symbol(word.value, kind, word))
        if symbol.kind != kind:
            raise word.error(f"{word.value} is {article(symbol.kind)} already", "Choose another name.")
        symbol.variety = variety or symbol.variety
        if self._scanner.on_line() in CLOSERS:
            domain = self._domain(symbol)
            if symbol.domain not in (None, domain):
                raise word.error(f"{word.value} was declared with another domain")
            symbol.domain = domain
        return symbol

    def _domain(self, symbol: Symbol) -> tuple[Symbol | None, ...]:
        scanner = self._scanner
        closer = CLOSERS[scanner.on_line()]
        scanner.at += 1
        domain: list[Symbol | None] = []
        while not domain or scanner.take(","):
            if scanner.take("*"):
                domain.append(None)
                continue
            word = scanner.name()
            found = self._symbols.find(word, "set")
            if found is not symbol and len(found.domain or "*") != 1:
                raise word.error(f"{word.value} has several indices, so it cannot be a domain")
            if scanner.take("<"):
                symbol.growing.append(found)
            domain.append(None if found is self._symbols.universe or found.is_within(symbol) else found)
        if len(domain) > MAX_DIMENSION:
            raise scanner.here().error(f"more than the limit of {MAX_DIMENSION} indices")
        scanner.expect(closer)
        return tuple(domain)

    def _aliases(self) -> None:
        scanner, symbols = self._scanner, self._symbols
        while True:
            if not (closer := CLOSERS.get(scanner.peek())):
                raise scanner.expected("'('", "Write Alias (i, j);")
            start = scanner.here()
            scanner.at += 1
            words: list[Word] = []
            known: set[Symbol] = set()
            while not (words or known) or scanner.take(","):
                if scanner.take("*"):
                    known.add(symbols.universe)
                elif (word := scanner.name()).value.lower() in symbols.by_name:
                    known.add(symbols.find(word, "set"))
                else:
                    words.append(word)
            scanner.expect(closer)
            if len(known) != 1:
                raise start.error("an alias needs exactly one set that is declared already")
            symbols.by_name.update(dict.fromkeys(map(self._new_name, words), known.pop()))
            if not scanner.take(",") and scanner.peek() not in CLOSERS:
                return

    def _model(self, model: Symbol) -> None:
        scanner, symbols = self._scanner, self._symbols
        equations = dict.fromkeys(model.equations if "multi" in scanner.line.modes else ())
        starts_item = True
        while not scanner.take("/"):
            removes = not scanner.take("+") and scanner.take("-")
            word = scanner.name()
            if word.value.lower() == "all":
                listed = symbols.of_kind("equation")
            else:
                symbol = symbols.find(word, "equation", "model")
                listed = symbol.equations if symbol.kind == "model" else [symbol]
                model.pairs.update({} if removes else symbol.pairs)
            if scanner.on_line() == ".":
                scanner.expect(".")
                flips = removes and starts_item  # -equation.variable swaps the equation's sides
                variable = symbols.find(scanner.name(), "variable")
                model.pairs[symbols.find(word, "equation")] = variable, -1.0 if flips else 1.0
                removes = removes and not flips
            for equation in listed:
                if removes:
                    equations.pop(equation, None)
                else:
                    equations[equation] = None
            starts_item = scanner.take(",")
        model.equations, model.has_data = list(equations), True
