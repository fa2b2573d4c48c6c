"""Sums of data that are worked out on arrays, such as a distance `sum {k in K} abs(p[i,k] - p[j,k])`.

It pays where each reference leaves out a dummy of the surrounding indexing. Its values along the sum are then fetched
once, and serve many sums. The terms are added in the same order as one by one, so the result is the same.
"""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING

from nlsolver.parsers.ampl.compiler.indexing import Indexing
from nlsolver.parsers.ampl.compiler.scope import Scope
from nlsolver.parsers.ampl.state.code import Frame, Run
from nlsolver.parsers.ampl.state.symbols import Parameter
from nlsolver.parsers.ampl.syntax.nodes import FAULTS, Node
from nlsolver.parsers.indexing.limits import MAX_ENTRIES
from nlsolver.parsers.indexing.relations import Key, picker

if TYPE_CHECKING:
    from nlsolver.core.types import FloatArray

WARM_UP = 200  # sums that are added one by one first, so that a small model need not load numpy
MIN_TERMS = 16
_TERMS_A_STEP = 100  # terms of an array that take as long as one combination of indices
_OPERATIONS = {"+": "add", "-": "subtract", "*": "multiply", "/": "divide"}
_Vector = Callable[[Frame], "FloatArray | float"]


def accelerated(total: Run, node: Node, indexing: Indexing, scope: Scope) -> Run:
    """`total` adds term by term. It is the result if the sum is of another kind, and the fallback if arrays fail."""
    if node.args[0].names() & scope.dummies.keys() or indexing.is_guided:
        return total
    outer = node.args[1].names() & scope.dummies.keys()
    builder = _Builder(indexing, scope, outer)
    vector = builder.vector(node.args[1]) if len(outer) > 1 else None
    if vector is None:
        return total
    calls = 0

    def run(frame: Frame) -> float:
        nonlocal calls
        calls += 1
        if calls <= WARM_UP or not builder.is_worthwhile(frame):
            return total(frame)
        import numpy as np

        try:
            with np.errstate(all="raise", under="ignore"):
                terms = vector(frame)
                result = math.nan if isinstance(terms, float) else float(terms.cumsum()[-1])
        except FAULTS:
            result = math.nan
        if not math.isfinite(result):
            return total(frame)  # which says what is wrong, and where
        scope.model.budget.spend(1 + builder.length // _TERMS_A_STEP)
        return result

    return run


class _Builder:
    def __init__(self, indexing: Indexing, scope: Scope, outer: set[str]) -> None:
        self._indexing = indexing
        self._scope = scope
        self._outer = outer
        self._arrays: dict[tuple[Node, Key], FloatArray] = {}
        self._version = -1
        self.length = 0

    def is_worthwhile(self, frame: Frame) -> bool:
        """Also drops the arrays when the data has changed."""
        if self._version != self._scope.model.version:
            self._version = self._scope.model.version
            self._arrays.clear()
            self.length = len(self._indexing.keys(frame))
        return self.length >= MIN_TERMS and len(self._arrays) * self.length < MAX_ENTRIES

    def vector(self, node: Node) -> _Vector | None:
        """None for anything but arithmetic, abs and squares of numbers and parameters."""
        node = node.bare()
        if node.kind == "NUMBER":
            return self._scope.constant(node)
        if node.kind == "reference":
            return self._reference(node)
        if node.kind == "call" and node.args[0].text == "abs" and node.args[1]:
            inner = self.vector(node.args[1].args[0])
            return None if inner is None else lambda frame: inner(frame).__abs__()
        if node.kind == "power" and node.args[1].bare().text == "2" and node.args[1].bare().kind == "NUMBER":
            base = self.vector(node.args[0])
            return base and (lambda frame: base(frame) ** 2)
        if node.kind not in ("additive", "term") or not _OPERATIONS.keys() >= set(node.words):
            return None
        parts = [part for operand in node.args if (part := self.vector(operand))]
        if len(parts) < len(node.args):
            return None

        def chain(frame: Frame) -> "FloatArray | float":
            import numpy as np

            value = parts[0](frame)
            for word, part in zip(node.words, parts[1:], strict=True):
                value = getattr(np, _OPERATIONS[word])(value, part(frame))
            return value

        return chain

    def _reference(self, node: Node) -> _Vector | None:
        inner = self._indexing.scope
        symbol = inner.model.symbols.get(node.args[0].text)
        named = node.names() & self._outer
        is_plain = isinstance(symbol, Parameter) and not symbol.symbolic and node.args[0].text not in inner.dummies
        if not is_plain or named == self._outer or any(part.kind == "call" for part in node.walk()):
            return None
        values = self._indexing.listing(inner.constant(node))
        labels = picker([inner.dummies[name].slot for name in sorted(named)])

        def array(frame: Frame) -> "FloatArray":
            key = node, labels(frame)
            if key not in self._arrays:
                import numpy as np

                self._arrays[key] = np.array(values(frame))
            return self._arrays[key]

        return array
