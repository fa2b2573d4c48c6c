"""Compiles display, print and printf into code that gives their text."""

import itertools
import math
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from nlsolver.errors import InputError
from nlsolver.parsers.ampl.compiler.indexing import Indexing, spread
from nlsolver.parsers.ampl.compiler.printf import formatted
from nlsolver.parsers.ampl.compiler.references import reader
from nlsolver.parsers.ampl.compiler.scope import Scope, as_number
from nlsolver.parsers.ampl.output.layout import Order, Style, set_lines, side_by_side
from nlsolver.parsers.ampl.state.code import Code, Frame, Kind, Run
from nlsolver.parsers.ampl.state.values import (
    Label,
    Members,
    data_text,
    full_name,
    number_text,
    parse_number,
    plain_text,
)
from nlsolver.parsers.ampl.syntax.nodes import FAULTS, Node
from nlsolver.parsers.indexing.relations import Key

_MAX_DIGITS = 17
_Values = dict[Key, Label | Members]


class _Column(NamedTuple):
    title: str
    node: Node
    values: Callable[[Frame], _Values]
    places: Callable[[], list[dict[Key, int] | None]] = list  # see Order


def compile_output(node: Node, scope: Scope, on_fault: Callable[[InputError], None]) -> Run:
    """An item of a display that cannot be shown goes to `on_fault`, and is left out if that returns."""
    header, arguments, _ = node.args
    command, items = node.words[0], arguments.args if arguments else []
    repeated = header.args[0] if header else None
    if command == "printf" and items and items[0].kind == "iterated" and not header:
        repeated, items = items[0].args[0], [items[0].args[1], *items[1:]]  # the colon may be left out
    indexing = Indexing(repeated, scope) if repeated else None
    inner = indexing.scope if indexing else scope
    if command == "display":
        columns = []
        for item in items:
            try:
                columns += _columns(item, inner)
            except InputError as fault:
                on_fault(fault)
        return _display([_over(indexing, column) for column in columns] if indexing else columns, scope, on_fault)
    parts = [spread(item, inner, lambda element, its_scope: Code(its_scope.label(element))).run for item in items]

    def text(frame: Frame) -> str:
        values = [value for part in parts for value in part(frame)]
        return formatted(values) if command == "printf" else " ".join(map(plain_text, values)) + "\n"

    return (lambda frame: "".join(indexing.listing(text)(frame))) if indexing else text


def _columns(node: Node, scope: Scope) -> list[_Column]:
    if node.kind == "iterated":
        indexing = Indexing(node.args[0], scope)
        return [_over(indexing, column) for column in _columns(node.args[1], indexing.scope)]
    if len(node.elements()) > 1:
        return [column for element in node.elements() for column in _columns(element, scope)]
    if node.kind == "reference" and node.args[1] is None and node.args[0].text not in scope.dummies:
        symbol = scope.model.symbols.get(node.args[0].text)
        if symbol is not None and symbol.dimension:
            read = reader(node, symbol, scope)
            places = symbol.indexing.member_places if symbol.indexing else list
            return [
                _Column(node.written(), node, lambda frame: {key: read(key) for key in symbol.shown_keys()}, places)
            ]
    code = scope.compile(node)
    run = (as_number(code, node) if code.kind is Kind.LOGICAL else code).run
    return [_Column(node.written(), node, lambda frame: {(): run(frame)})]


def _over(indexing: Indexing, column: _Column) -> _Column:
    def values(frame: Frame) -> _Values:
        return {outer + key: value for outer in indexing.each(frame) for key, value in column.values(frame).items()}

    return column._replace(values=values, places=lambda: indexing.member_places() + column.places())


def _display(columns: list[_Column], scope: Scope, on_fault: Callable[[InputError], None]) -> Run:
    def run(frame: Frame) -> str:
        options = scope.model.selection.options
        rounded, style = _rounding(options), _style(options)
        filled: list[tuple[_Column, _Values]] = []
        for column in columns:
            try:
                filled.append((column, column.values(frame)))
            except FAULTS as fault:
                on_fault(column.node.explain(fault))
        lines: list[str] = []
        for shape, grouped in itertools.groupby(filled, key=lambda pair: _shape(pair[1])):
            alike = list(grouped)
            texts = [(column.title, _texts(values, rounded)) for column, values in alike]
            if shape == "sets":
                for column, values in alike:
                    for key, members in values.items():
                        assert isinstance(members, Members)
                        lines += set_lines(full_name(column.title, key), members.keys, style)
            elif shape == 0:
                lines += [f"{title} = {cells[()]}" for title, cells in texts]
            else:
                lines += side_by_side(texts, Order(alike[0][0].places()), style)
            lines.append("")
        return "".join(line.rstrip() + "\n" for line in lines)

    return run


def _shape(values: _Values) -> int | str:
    for key, value in values.items():
        return "sets" if isinstance(value, Members) else len(key)
    return "empty"


def _number_option(options: dict[str, str], name: str, default: float) -> float:
    try:
        value = parse_number(options.get(name, ""))
    except ValueError:
        return default
    return default if math.isnan(value) else value


def _style(options: dict[str, str]) -> Style:
    option, usual = partial(_number_option, options), Style()
    return Style(
        option("display_1col", usual.longest_list),
        max(option("display_width", usual.width), 1),
        option("display_transpose", usual.transpose),
        bool(option("omit_zero_rows", 0)),
        bool(option("omit_zero_cols", 0)),
    )


def _rounding(options: dict[str, str]) -> Callable[[float], str]:
    option = partial(_number_option, options)
    least, places, digits = option("display_eps", 0), option("display_round", -1), option("display_precision", 6)

    def rounded(value: float) -> str:
        value = 0.0 if abs(value) < least else value
        if 0 <= places <= _MAX_DIGITS and math.isfinite(value):
            return f"{value:.{int(places)}f}"
        return number_text(float(f"{value:.{int(digits)}g}") if 1 <= digits <= _MAX_DIGITS else value)

    return rounded


def _texts(values: _Values, rounded: Callable[[float], str]) -> dict[Key, str]:
    labels = {key: value for key, value in values.items() if not isinstance(value, Members)}
    return {key: data_text(value) if isinstance(value, str) else rounded(value) for key, value in labels.items()}
