# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""The commonest parts of an expression, as objects that call each other in C. All others are Python closures."""

import math
from collections.abc import Callable, Iterator, Sequence

import cython

from nlsolver.model.graph import Graph
from nlsolver.parsers.ampl.state.code import Frame, Run
from nlsolver.parsers.ampl.state.symbols import Parameter, Row, Unknown
from nlsolver.parsers.ampl.state.values import Label, quoted_text
from nlsolver.parsers.ampl.syntax.nodes import FAULTS, Node
from nlsolver.parsers.arithmetic import Arithmetic, Operand, add
from nlsolver.parsers.indexing.relations import Key

NUMBERS_ONLY = Arithmetic(Graph())
NO_LOWER = -math.inf  # one object for all rows

Operation = Callable[[Arithmetic, Operand, Operand], Operand]


@cython.cclass
class Formula:
    """A `Run`."""

    def __call__(self, frame: Frame) -> object:
        return self.at(frame)

    @cython.cfunc
    def at(self, frame: list) -> object:
        raise NotImplementedError


@cython.cclass
class _Closure(Formula):
    _run: Run

    def __init__(self, run: Run) -> None:
        self._run = run

    @cython.cfunc
    def at(self, frame: list) -> object:
        return self._run(frame)


def _formula(run: Run) -> Formula:
    return run if isinstance(run, Formula) else _Closure(run)


@cython.cclass
class Constant(Formula):
    _value: Label

    def __init__(self, value: Label) -> None:
        self._value = value

    @cython.cfunc
    def at(self, frame: list) -> object:
        return self._value


@cython.cclass
class DummyValue(Formula):
    _slot: cython.Py_ssize_t

    def __init__(self, slot: int) -> None:
        self._slot = slot

    @cython.cfunc
    def at(self, frame: list) -> object:
        return frame[self._slot]


@cython.cclass
class CheckedNumber(Formula):
    """A label where a number is needed."""

    _node: Node
    _label: Formula

    def __init__(self, node: Node, label: Run) -> None:
        self._node = node
        self._label = _formula(label)

    @cython.cfunc
    def at(self, frame: list) -> object:
        value = self._label.at(frame)
        if isinstance(value, str):
            raise self._node.error(f"expected a number, not the string {quoted_text(value)}")
        return value


@cython.cclass
class Subscripts(Formula):
    _labels: list[Formula]

    def __init__(self, labels: Sequence[Run]) -> None:
        self._labels = [_formula(label) for label in labels]

    @cython.cfunc
    def at(self, frame: list) -> object:
        label: Formula
        key = []
        for label in self._labels:
            key.append(label.at(frame))
        return tuple(key)


@cython.cclass
class ParameterValue(Formula):
    _node: Node
    _cache: dict
    _read: Callable[[Key], Label]
    _key: Formula

    def __init__(self, node: Node, symbol: Parameter, read: Callable[[Key], Label], key: Run) -> None:
        self._node = node
        self._cache = symbol.cache
        self._read = read
        self._key = _formula(key)

    @cython.cfunc
    def at(self, frame: list) -> object:
        key = self._key.at(frame)
        value = self._cache.get(key)
        return self._node.guarded(self._read, key) if value is None else value


@cython.cclass
class VariableValue(Formula):
    _node: Node
    _symbol: Unknown
    _key: Formula

    def __init__(self, node: Node, symbol: Unknown, key: Run) -> None:
        self._node = node
        self._symbol = symbol
        self._key = _formula(key)

    @cython.cfunc
    def at(self, frame: list) -> object:
        try:
            return frame[0].variable(self._symbol, self._key.at(frame))
        except FAULTS as fault:
            raise self._node.explain(fault) from None


@cython.cclass
class Chain(Formula):
    """Operands that are combined from left to right, with one operation between each two."""

    _node: Node
    _first: Formula
    _steps: list[tuple[Operation, Formula]]
    _varies: cython.bint

    def __init__(self, node: Node, operands: Sequence[Run], operations: Sequence[Operation], varies: bool) -> None:
        self._node = node
        self._first = _formula(operands[0])
        self._steps = list(zip(operations, map(_formula, operands[1:]), strict=True))
        self._varies = varies

    @cython.cfunc
    def at(self, frame: list) -> object:
        value = self._first.at(frame)
        arithmetic = frame[0].arithmetic if self._varies else NUMBERS_ONLY
        operand: Formula
        for operation, operand in self._steps:
            other = operand.at(frame)
            try:
                value = operation(arithmetic, value, other)
            except FAULTS as fault:
                raise self._node.explain(fault) from None
        return value


@cython.cclass
class Total(Formula):
    """A sum over an indexing, whose `each` sets the dummies."""

    _each: Callable[[Frame], Iterator[Key]]
    _operand: Formula

    def __init__(self, each: Callable[[Frame], Iterator[Key]], operand: Run) -> None:
        self._each = each
        self._operand = _formula(operand)

    @cython.cfunc
    def at(self, frame: list) -> object:
        value: Operand = 0.0
        for _ in self._each(frame):
            value = add(value, self._operand.at(frame))
        return value


@cython.cclass
class WithEntries(Formula):
    """A row's body, plus what variables that are declared by columns put into it."""

    _row: Row
    _body: Formula

    def __init__(self, row: Row, body: Run) -> None:
        self._row = row
        self._body = _formula(body)

    @cython.cfunc
    def at(self, frame: list) -> object:
        value = self._body.at(frame)
        row = self._row
        return add(value, frame[0].entries(row, tuple(frame[1 : 1 + row.dimension]))) if row.has_entries else value


@cython.cclass
class Sides(Formula):
    """The body, the lower and the upper side of `left word right`. A right that varies moves into the body."""

    _left: Formula
    _right: Formula
    _has_lower: cython.bint
    _has_upper: cython.bint
    _right_varies: cython.bint

    def __init__(self, left: Run, word: str, right: Run, right_varies: bool) -> None:
        self._left = _formula(left)
        self._right = _formula(right)
        self._has_lower = word != "<="
        self._has_upper = word != ">="
        self._right_varies = right_varies

    @cython.cfunc
    def at(self, frame: list) -> object:
        body = self._left.at(frame)
        side = self._right.at(frame)
        if self._right_varies:
            body = add(body, side, -1.0)
            side = 0.0
        return body, side if self._has_lower else NO_LOWER, side if self._has_upper else math.inf
