"""Compiles display, print and printf into code that gives their text."""

import itertools
import math
from collections.abc import Callable
from typing import Any, NamedTuple

from nlsolver.parsers.ampl.compiler.indexing import Indexing, spread
from nlsolver.parsers.ampl.compiler.printf import formatted
from nlsolver.parsers.ampl.compiler.references import reader
from nlsolver.parsers.ampl.compiler.scope import Scope, as_number
from nlsolver.parsers.ampl.state.code import Code, Frame, Kind, Run
from nlsolver.parsers.ampl.state.values import Members, data_text, full_name, number_text, parse_number, plain_text
from nlsolver.parsers.ampl.syntax.nodes import Node
from nlsolver.parsers.indexing.relations import Key

_MAX_DIGITS = 17


class _Column(NamedTuple):
    title: str
    values: Callable[[Frame], dict[Key, Any]]


def compile_output(node: Node, scope: Scope) -> Run:
    header, arguments, _ = node.args
    command, items = node.words[0], arguments.args if arguments else []
    repeated = header.args[0] if header else None
    if command == "printf" and items and items[0].kind == "iterated" and not header:
        repeated, items = items[0].args[0], [items[0].args[1], *items[1:]]  # the colon may be left out
    indexing = Indexing(repeated, scope) if repeated else None
    inner = indexing.scope if indexing else scope
    if command == "display":
        columns = [column for item in items for column in _columns(item, inner)]
        return _display([_over(indexing, column) for column in columns] if indexing else columns, scope)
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
            return [_Column(node.written(), lambda frame: {key: read(key) for key in symbol.shown_keys()})]
    code = scope.compile(node)
    run = (as_number(code, node) if code.kind is Kind.LOGICAL else code).run
    return [_Column(node.written(), lambda frame: {(): run(frame)})]


def _over(indexing: Indexing, column: _Column) -> _Column:
    def values(frame: Frame) -> dict[Key, Any]:
        return {outer + key: value for outer in indexing.each(frame) for key, value in column.values(frame).items()}

    return _Column(column.title, values)


def _display(columns: list[_Column], scope: Scope) -> Run:
    def run(frame: Frame) -> str:
        options = scope.model.selection.options
        rounded = _rounding(options)
        omits_zeros = options.get("omit_zero_rows", "0") != "0"
        filled = [(column.title, column.values(frame)) for column in columns]
        lines = []
        for shape, group in itertools.groupby(filled, key=lambda column: _shape(column[1])):
            alike = [(title, {key: _text(value, rounded) for key, value in values.items()}) for title, values in group]
            if shape == "sets":
                lines += [f"set {full_name(title, key)} := {sets[key]};" for title, sets in alike for key in sets]
            elif shape == 0:
                lines += [f"{title} = {values[()]}" for title, values in alike]
            else:
                lines += _table(alike, omits_zeros)
        return "".join(line + "\n" for line in lines)

    return run


def _shape(values: dict[Key, Any]) -> int | str:
    for key, value in values.items():
        return "sets" if isinstance(value, Members) else len(key)
    return "empty"


def _rounding(options: dict[str, str]) -> Callable[[float], str]:
    def option(name: str, default: float) -> float:
        try:
            return parse_number(options.get(name, ""))
        except ValueError:
            return default

    least, places, digits = option("display_eps", 0), option("display_round", -1), option("display_precision", 6)

    def rounded(value: float) -> str:
        value = 0.0 if abs(value) < least else value
        if 0 <= places <= _MAX_DIGITS and math.isfinite(value):
            return f"{value:.{int(places)}f}"
        return number_text(float(f"{value:.{int(digits)}g}") if 1 <= digits <= _MAX_DIGITS else value)

    return rounded


def _text(value: Any, rounded: Callable[[float], str]) -> str:
    if isinstance(value, Members):
        listed = [",".join(map(data_text, key)) for key in value.keys]
        return " ".join(f"({text})" if len(key) > 1 else text for key, text in zip(value.keys, listed, strict=True))
    return data_text(value) if isinstance(value, str) else rounded(value)


def _table(columns: list[tuple[str, dict[Key, str]]], omits_zeros: bool) -> list[str]:
    """One line a key, in the form of a data statement."""
    keys = list(dict.fromkeys(key for _, values in columns for key in values))
    if omits_zeros:
        keys = [key for key in keys if any(values.get(key, "").strip("-0.") for _, values in columns)]
    if not keys:
        return [f"{title} := ;" for title, _ in columns]
    rows = [[*map(data_text, key), *(values.get(key, ".") for _, values in columns)] for key in keys]
    labels = len(keys[0])
    head = [":", *[""] * (labels - 1), *(title for title, _ in columns)]
    if len(columns) > 1:
        rows.insert(0, head)
    widths = [max(map(len, cells)) for cells in zip(*rows, strict=True)]
    lines = [
        "  ".join(cell.ljust(widths[at]) if at < labels else cell.rjust(widths[at]) for at, cell in enumerate(row))
        for row in rows
    ]
    return [f"{lines.pop(0) if len(columns) > 1 else columns[0][0]} :=", *lines, ";"]
