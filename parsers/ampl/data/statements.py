"""Reads data statements: lists, templates and tables, for sets, parameters and start values."""

import itertools
import re
from collections.abc import Iterator

from nlsolver.errors import InputError, nearest_hint
from nlsolver.parsers.ampl.state.model import Model
from nlsolver.parsers.ampl.state.symbols import SetSymbol, Symbol, Unknown, Unverified
from nlsolver.parsers.ampl.state.values import Label, Members, full_name, key_text, parse_number
from nlsolver.parsers.ampl.syntax.lexer import COMMENT, QUOTED, unquoted
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.indexing.relations import Key
from nlsolver.wording import article, count

_TOKEN = re.compile(rf"""{COMMENT}|({QUOTED}|:=|[:()\[\]*=]|(?:[^\s,:()\[\]*='"#/]|/(?!\*))+)""", re.DOTALL)
_NUMBER = re.compile(r"[+-]?(?:(?:[0-9]+(?:\.[0-9]*)?|\.[0-9]+)(?:[eEdD][+-]?[0-9]+)?|Infinity)")
_SIGNS = {":=", ":", "(", ")", "[", "]", "*", "=", ""}  # "" is the end of the statement
_Template = list[Label | None]  # labels, and None at each free position


def words_in(text: str) -> Iterator[tuple[str, int]]:
    """The tokens of data, each with its offset."""
    return ((match[1], match.start()) for match in _TOKEN.finditer(text) if match[1])


def label_of(token: str) -> Label:
    if token[0] in "'\"":
        return unquoted(token)
    return parse_number(token) if _NUMBER.fullmatch(token) else token


def names_are_declared(node: Node, model: Model) -> bool:
    """Whether the model has the symbols that a data statement is about."""
    tokens = (match[1] for match in _TOKEN.finditer(node.source.text, node.at, node.end) if match[1])
    keyword, name = next(tokens), next(tokens, "")
    if name not in (":", "default"):
        return name in model.symbols or keyword.endswith("defaultsym")
    head = list(itertools.takewhile(lambda token: token not in (":=", "["), tokens))[name == "default" :]
    return all(token in model.symbols or token in (":", "param", "var") for token in head)


class DataStatement:
    def __init__(self, node: Node, model: Model) -> None:
        self._node, self._model = node, model
        self._tokens = [token for token in _TOKEN.findall(node.source.text, node.at, node.end) if token]
        self._tokens += [""] * 3
        self._at = 1
        self._in_table = False
        self._labels: dict[str, Label] = {}
        self._places: dict[Symbol, dict[Key, int]] = {}  # of the token of each value given here

    def read(self) -> None:
        keyword = self._tokens[0]
        if keyword in ("defaultsym", "nodefaultsym"):
            self._model.default_symbol = self._take() if keyword == "defaultsym" else None
        elif keyword == "set":
            self._set()
        elif self._peek() in (":", "default"):
            self._several_parameters()
        else:
            self._one_parameter()
        if self._peek():
            raise self._error(f"unexpected {self._peek()}")
        for symbol, places in self._places.items():
            symbol.unverified.append(Unverified(list(places), _Locator(self._node, list(places.values()))))
            symbol.may_update = False
            symbol.forget()
            self._model.changed(symbol)

    # Tokens

    def _peek(self, ahead: int = 0) -> str:
        return self._tokens[self._at + ahead]

    def _take(self) -> str:
        token = self._tokens[self._at]
        self._at += token != ""
        return token

    def _skip(self, *tokens: str) -> bool:
        found = self._peek() in tokens
        self._at += found
        return found

    def _error(self, message: str, hint: str = "", back: int = 0) -> InputError:
        return _Locator(self._node, [self._at - back])(0, message, hint)

    def _label(self) -> Label:
        token = self._tokens[self._at]
        label = self._labels.get(token)
        if label is None:
            if token in _SIGNS:
                hint = "A row or an entry before this is incomplete, or a semicolon is missing."
                raise self._error(f"expected a label or a number, not {token or 'the end of the statement'}", hint)
            label = self._labels[token] = label_of(token)
        self._at += 1
        return label

    def _symbol(self, is_set: bool) -> Symbol:
        name = self._take()
        symbol = self._model.symbols.get(name)
        if symbol is None:
            hint = nearest_hint(name, list(self._model.symbols))
            raise self._error(f"{name} is not declared" if name else "a name is missing", hint, back=bool(name))
        if isinstance(symbol, SetSymbol) != is_set:
            raise self._error(f"{name} is {article(symbol.noun)}, which cannot stand here", back=1)
        if symbol.definition or (isinstance(symbol, Unknown) and symbol.formula):
            hint = "Declare it with default in place of := to let data replace it."
            raise self._error(f"{name} is computed in the model, so it takes no data", hint, back=1)
        return symbol

    def _set_symbol(self) -> SetSymbol:
        symbol = self._symbol(is_set=True)
        assert isinstance(symbol, SetSymbol)
        return symbol

    # Templates and tables

    def _template(self, closer: str, dimension: int) -> _Template:
        start = self._at - 1
        template: _Template = []
        while not self._skip(closer):
            template.append(None if self._skip("*") else self._label())
        if len(template) != dimension:
            raise self._error(f"expected {count(dimension, 'label')} here, not {len(template)}", back=self._at - start)
        return template

    def _skip_transpose(self) -> bool:
        found = self._tokens[self._at : self._at + 3] == ["(", "tr", ")"]
        self._at += 3 * found
        return found

    def _filled(self, template: _Template) -> Key:
        return tuple([self._label() if label is None else label for label in template])

    def _cells(self, template: _Template, transposed: bool) -> Iterator[Key]:
        """After a table's colon, the key of each cell. The head may have several lines."""
        head: list[list[Label]] = [[]]
        while not self._skip(":="):
            if self._skip(":"):
                head.append([])
            else:
                head[-1].append(self._label())
        row_width = template.count(None) - len(head)
        if not head[0] or row_width < 0 or any(len(line) != len(head[0]) for line in head):
            raise self._error("the head of this table does not fit the number of subscripts", back=1)
        columns = list(zip(*head, strict=True))
        is_whole = template.count(None) == len(template)
        while self._peek() not in _SIGNS:
            row = self._filled([None] * row_width)
            for column in columns:
                key = column + row if transposed else row + column
                labels = iter(key)
                yield key if is_whole else tuple([next(labels) if label is None else label for label in template])

    def _keys(self, dimension: int, brackets: str) -> Iterator[Key]:
        """The key of each entry up to the end of the statement. The caller takes its values."""
        template: _Template = [None] * dimension
        transposed = False
        self._skip(":=", "=")
        while self._peek():
            starts_table = self._skip_transpose()
            transposed |= starts_table
            if self._skip(":") or (starts_table and self._peek() not in _SIGNS):
                self._in_table = True
                yield from self._cells(template, transposed)
                self._in_table = False
            elif starts_table:
                self._skip(":=")
            elif self._skip(brackets[0]):
                given = self._template(brackets[1], dimension)
                self._skip(":=")
                if None in given:
                    template, transposed = given, False
                else:
                    yield tuple(given)
            else:
                yield self._filled(template)

    # Statements

    def _set(self) -> None:
        symbol = self._set_symbol()
        if symbol.dimension and not self._skip("["):
            raise self._error(f"{symbol.name} is an indexed set, so subscripts must follow its name")
        key = tuple(self._template("]", symbol.dimension)) if symbol.dimension else ()
        if None in key:
            raise self._error("the subscripts of a set cannot hold *", back=1)
        members: dict[Key, None] = {}
        for member in self._keys(symbol.arity, "()"):
            if self._in_table and self._peek() not in ("+", "-"):
                raise self._error("a cell of a set's table must be + or -")
            if not self._in_table or self._take() == "+":
                self._add_member(members, member)
        self._store(symbol, key, Members(members), 1)

    def _add_member(self, members: dict[Key, None], member: Key) -> None:
        if member in members:
            raise self._error(f"the member {key_text(member)} is given twice", back=1)
        members[member] = None

    def _one_parameter(self) -> None:
        symbol = self._symbol(is_set=False)
        self._places[symbol] = {}
        if self._peek() == ":=" and self._peek(1) == "default":
            self._take()
        if self._skip("default"):
            symbol.data_default = self._label()
        for key in self._keys(symbol.dimension, "[]"):
            self._value(symbol, key)

    def _several_parameters(self) -> None:
        """param [default v] : [SET :] p q := rows of a key and one value for each parameter."""
        default = self._label() if self._skip("default") else None
        if not self._skip(":"):
            raise self._error("expected a colon")
        domain = self._set_symbol() if self._peek(1) == ":" else None
        self._skip(":")
        symbols: list[Symbol] = []
        while self._peek() not in _SIGNS:
            self._skip("param", "var")
            symbols.append(self._symbol(is_set=False))
        dimensions = {symbol.dimension for symbol in symbols} | ({domain.arity} if domain else set())
        if len(dimensions) != 1 or not symbols or (domain and domain.dimension):
            raise self._error("the names at the head of this table must all take the same number of subscripts", back=1)
        for symbol in symbols:
            self._places[symbol] = {}
            symbol.data_default = symbol.data_default if default is None else default
        members: dict[Key, None] = {}
        for key in self._keys(dimensions.pop(), "[]"):
            if domain:
                self._add_member(members, key)
            for symbol in symbols:
                self._value(symbol, key)
        if domain:
            self._store(domain, (), Members(members), self._tokens.index(domain.name, 1))

    def _value(self, symbol: Symbol, key: Key) -> None:
        if self._peek() == self._model.default_symbol:
            self._at += 1
        else:
            self._store(symbol, key, self._label(), self._at - 1)

    def _store(self, symbol: Symbol, key: Key, value: Label | Members, place: int) -> None:
        places = self._places.setdefault(symbol, {})
        if key in symbol.given.entries and (key in places or not (symbol.may_update or isinstance(symbol, Unknown))):
            hint = f"To replace values, put `update data {symbol.name};` or `reset data {symbol.name};` first."
            raise self._error(f"{full_name(symbol.name, key)} has a value already", hint, self._at - place)
        symbol.assign(key, value)
        places[key] = place


class _Locator:
    """Makes errors at tokens of a statement, which it finds only then."""

    def __init__(self, node: Node, places: list[int]) -> None:
        self._node, self._places = node, places

    def __call__(self, which: int, message: str, hint: str) -> InputError:
        node = self._node
        tokens = (match for match in _TOKEN.finditer(node.source.text, node.at, node.end) if match[1])
        match = next(itertools.islice(tokens, self._places[which], None), None)
        return node.source.error(message, match.start() if match else node.end, hint)
