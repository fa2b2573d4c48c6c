"""Composition rules: a monotone function passes its side on to its argument, where convex forms are then sought too.

So exp(x'Qx), max(x'Px, x'Qx) and sqrt(x'Qx) show as convex. `Enforcement` applies the same rules to the terms.
"""

import math

import numpy as np

from nlsolver.core.numerics import TWO_ROUNDINGS
from nlsolver.expressions.algebra import Algebra
from nlsolver.handlers.convexity.entropies import with_relative_entropies
from nlsolver.handlers.convexity.log_sum_exp import with_logarithms_expanded
from nlsolver.handlers.handler import Row
from nlsolver.handlers.quadratic import as_squares, quadratic_pair
from nlsolver.operators.table import OPERATORS, operator_for

MAX_DEPTH = 6  # of functions within functions
MAX_NORM_SIZE = 500  # bases of a quadratic under a root
INNER_REWRITES = (with_logarithms_expanded, with_relative_entropies, as_squares)


def with_convex_arguments(algebra: Algebra, rows: list[Row]) -> list[Row]:
    rewriter = _Rewriter(algebra)
    return [
        row.with_body(rewriter.sum(row.body, row.side, MAX_DEPTH))
        if row.side and not algebra.is_linear(row.body)
        else row
        for row in rows
    ]


class _Rewriter:
    def __init__(self, algebra: Algebra) -> None:
        self._algebra = algebra
        self._known: dict[tuple[int, int], int] = {}  # by term and side

    def sum(self, at: int, side: int, depth: int) -> int:
        """The expression, with the arguments of its terms rewritten."""
        nested = self._algebra.nested_terms(at) if depth else []
        if not nested:
            return at
        terms, constant = self._algebra.terms(at)
        new = {term: self._term(term, side if terms[term] > 0 else -side, depth) for term in nested}
        if list(new.values()) == list(new):
            return at
        return self._algebra.sum([(new.get(term, term), weight) for term, weight in terms.items()], constant)

    def _term(self, at: int, side: int, depth: int) -> int:
        algebra = self._algebra
        node = algebra.graph[at]
        if (at, side) not in self._known:
            if (
                node.op == "monomial"
                and node.weights == (0.5,)
                and side > 0
                and (norm := _as_norm(algebra, node.args[0]))
            ):
                self._known[at, side] = norm
            elif direction := _monotonicity(algebra, at):
                args = tuple(self._argument(argument, side * direction, depth - 1) for argument in node.args)
                self._known[at, side] = algebra.graph.intern(node.with_args(args))
            else:
                self._known[at, side] = at
        return self._known[at, side]

    def _argument(self, at: int, side: int, depth: int) -> int:
        algebra = self._algebra
        if algebra.is_linear(at):
            return at
        row = Row(at, upper=0.0) if side > 0 else Row(at, lower=0.0)
        for rewrite in INNER_REWRITES:
            row = rewrite(algebra, row)
        new = self.sum(row.body, side, depth)
        if algebra.lowest(new) >= 0:
            algebra.forget_sign_limit(at)
        return new


def _monotonicity(algebra: Algebra, at: int) -> int:
    """+1 or -1 if the term rises or falls with each argument, wherever it is defined."""
    node = algebra.graph[at]
    if node.op == "max":
        return 1
    if len(node.args) != 1 or not (node.op == "monomial" or node.op in OPERATORS):
        return 0
    operator = operator_for("power", node.weights[0]) if node.weights else operator_for(node.op, node.value)
    slopes = operator.derivative_range({"lo": 0.0 if algebra.lowest(node.args[0]) >= 0 else -math.inf, "hi": math.inf})
    if slopes["lo"] >= 0:
        return 1
    return -1 if slopes["hi"] <= 0 else 0


def _as_norm(algebra: Algebra, at: int) -> int | None:
    """The root of a quadratic that is nowhere negative, as the root of a sum of squares. None if it is one already."""
    terms, constant = algebra.terms(at)
    one = algebra.graph.constant(1)
    pairs = {quadratic_pair(algebra, term) or (term, one): weight for term, weight in terms.items()}
    bases = sorted({base for pair in pairs for base in pair} | {one})
    if all(x == y for x, y in pairs) or len(bases) > MAX_NORM_SIZE or not all(map(algebra.is_linear, bases)):
        return None
    position = {base: k for k, base in enumerate(bases)}
    matrix = np.zeros((len(bases), len(bases)))
    for (x, y), weight in (*pairs.items(), ((one, one), constant)):
        matrix[position[x], position[y]] += weight / 2
    matrix += matrix.T
    scales = np.sqrt(np.where(np.diag(matrix) > 0, np.diag(matrix), 1.0))
    values, vectors = np.linalg.eigh(matrix / np.outer(scales, scales))
    # The root magnifies what is dropped here, so that is no more than the rounding of the entries and the eigenvalues.
    rounding = TWO_ROUNDINGS * (len(bases) + 2 * values[-1])
    if values[0] < -rounding or (np.diag(matrix) <= 0)[matrix.any(axis=0)].any():
        return None
    squares = [
        (algebra.power(algebra.sum(zip(bases, (vector * scales * matrix.any(axis=0)).tolist(), strict=True)), 2), value)
        for value, vector in zip(values.tolist(), vectors.T, strict=True)
        if value > rounding
    ]
    algebra.forget_sign_limit(at)
    return algebra.power(algebra.sum(squares), 0.5)
