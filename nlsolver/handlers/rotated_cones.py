"""Rotated second-order cones, sum of squares <= u v for linear u, v >= 0, whether factored or multiplied out.

Such a row becomes sum of (x_i^2 / v) <= u. Each part is convex and has cuts of its own, and where v is a binary
variable those are the perspective cuts.
"""

import math
from functools import cached_property
from typing import NamedTuple

from nlsolver.core.numerics import CANCELLATION_TOL, FEASIBILITY_TOL, ROUNDING_ALLOWANCE
from nlsolver.expressions.algebra import Algebra, LinearForm
from nlsolver.handlers.handler import Row
from nlsolver.handlers.quadratic import as_squares, quadratic_pair
from nlsolver.model.graph import Node

MAX_PIVOTS = 3  # negative bilinear terms that are tried as the one in u v
MAX_MIXED_TERMS = 10  # in the part of u or v beside that term's factor, since those parts are multiplied out
MAX_SHIFT = 1e4  # of a factor of a hyperbola; a larger one would lose digits to cancellation
MAX_ROWS_TRIED = 20  # for a proof that v >= 0
MAX_SUBSTITUTED_TERMS = 2  # of a v into which that proof may put an equation


class Factorisation(NamedTuple):
    """A row's body as squares - u v."""

    squares: dict[int, float]  # base -> positive weight
    constant: float  # 0, or more than the row's tolerance
    u: int
    v: int


def with_rotated_cones(algebra: Algebra, rows: list[Row]) -> list[Row]:
    signs = _Signs(algebra, rows)
    rewritten = rows.copy()
    for k in algebra.nonlinear_among([row.body for row in rows]):
        rewritten[k] = _as_rotated_cone(algebra, rows[k], signs) or rows[k]
    return rewritten


class _Signs:
    """Proves a linear expression nonnegative, by the variables' bounds and one linear row, or an equation and a row."""

    def __init__(self, algebra: Algebra, rows: list[Row]) -> None:
        self._algebra = algebra
        self._rows = rows

    @cached_property
    def _rows_with(self) -> dict[int, list[Row]]:
        """By variable, the shortest first."""
        algebra = self._algebra
        found: dict[int, list[Row]] = {}
        linear = [row for row in self._rows if not row.is_objective and algebra.is_linear(row.body)]
        for row in sorted(linear, key=lambda row: len(algebra.graph[row.body].args)):
            for x in algebra.terms(row.body)[0]:
                found.setdefault(x, []).append(row)
        return found

    def is_nonnegative(self, at: int, may_substitute: bool = True) -> bool:
        algebra = self._algebra
        if algebra.lowest(at) >= 0:
            return True
        terms = algebra.terms(at)[0]
        may_substitute &= len(terms) <= MAX_SUBSTITUTED_TERMS
        for x, weight in terms.items():
            for row in self._rows_with.get(x, [])[:MAX_ROWS_TRIED]:
                # at = factor * (body - side) + rest, where the first part is nonnegative and the rest has no x.
                factor = weight / algebra.terms(row.body)[0][x]
                side = row.lower if factor > 0 else row.upper
                if math.isfinite(side):
                    rest = algebra.sum([(at, 1), (row.body, -factor)], factor * side)
                    if algebra.lowest(rest) >= 0:
                        return True
                    if may_substitute and row.lower == row.upper and self.is_nonnegative(rest, may_substitute=False):
                        return True
        return False


def _as_rotated_cone(algebra: Algebra, row: Row, signs: _Signs) -> Row | None:
    if row.side != 1 or row.upper != 0:
        return None
    terms, constant = algebra.terms(row.body)
    if not all(algebra.is_variable(term) or quadratic_pair(algebra, term) for term in terms):
        return None
    nonlinear = algebra.nonlinear_terms(row.body)
    is_hyperbola = len(nonlinear) == 1  # such as (c - f)(d + c) >= c^2, whose product has either sign
    pivots = [term for term in nonlinear if (terms[term] < 0 or is_hyperbola) and algebra.graph[term].weights == (1, 1)]
    if len(pivots) > MAX_PIVOTS or len(terms) < 2:
        return None
    for pivot in pivots:
        found = _factorised(algebra, *_in_brackets(algebra, terms, constant, pivot), pivot)
        if found is None:
            continue
        factors = sorted((found.u, found.v), key=lambda factor: _preference(algebra, factor), reverse=True)
        choices = [factors, [algebra.scale(factor, -1) for factor in factors]] if is_hyperbola else [factors]
        for denominator, other in (*choices, *(pair[::-1] for pair in choices)):
            if signs.is_nonnegative(denominator) and _is_nonnegative_at_apex(algebra, other, found, signs):
                parts = [(_square_over(algebra, base, denominator), weight) for base, weight in found.squares.items()]
                if found.constant:  # then the denominator is not 0
                    parts.append((algebra.power(denominator, -1), found.constant))
                    algebra.domains.setdefault(denominator, (0.0, math.inf))  # or its range may hold the pole
                return row.with_body(algebra.sum([*parts, (other, -1)]))
    return None


def _in_brackets(algebra: Algebra, terms: dict[int, float], constant: float, pivot: int) -> LinearForm:
    """The body with a multiple of each of the pivot's brackets as one term, as c f is in (c - f) d >= c f."""
    for bracket in algebra.graph[pivot].args:
        weights, shift = algebra.terms(bracket)
        ratios = {terms.get(x, 0.0) / weight for x, weight in weights.items()}
        if not algebra.is_variable(bracket) and algebra.is_linear(bracket) and len(ratios) == 1 and 0 not in ratios:
            ratio = ratios.pop()
            terms = {term: weight for term, weight in terms.items() if term not in weights} | {bracket: ratio}
            constant -= ratio * shift
    return terms, constant


def _factorised(algebra: Algebra, terms: dict[int, float], constant: float, pivot: int) -> Factorisation | None:
    """Completes the product: -w y z + y a + z b + rest = -(w y - b)(z - a / w) + a b / w + rest."""
    y, z = algebra.graph[pivot].args
    w = -terms[pivot]
    partners: dict[int, list[tuple[int, float]]] = {y: [], z: []}
    rest = []
    for term, weight in terms.items():
        pair = quadratic_pair(algebra, term) or (term, algebra.graph.constant(1))
        inside = [base for base in pair if base in partners]
        if not inside:
            rest.append((term, weight))
        elif len(inside) == 1:
            partners[inside[0]].append((pair[1] if pair[0] == inside[0] else pair[0], weight))
        elif term != pivot:
            return None
    a = algebra.sum(partners[y])
    b = algebra.sum(partners[z])
    u = algebra.sum([(y, w), (b, -1)])
    v = algebra.sum([(z, 1), (a, -1 / w)])
    a_parts, b_parts = (_parts(algebra, factor) for factor in (a, b))
    if max(len(a_parts), len(b_parts)) > MAX_MIXED_TERMS:
        return None
    rest += [(algebra.multiply(p, q), p_weight * q_weight / w) for p, p_weight in a_parts for q, q_weight in b_parts]
    remainder = as_squares(algebra, Row(algebra.sum(rest, constant), upper=0.0)).body
    squares, offset = algebra.terms(remainder)
    if 0 < offset <= CANCELLATION_TOL * abs(constant):
        offset = 0.0
    # A positive constant rules out u v = 0, and with it a whole ray of points. One within the tolerance must not.
    is_doubtful = offset != 0 and offset <= FEASIBILITY_TOL + ROUNDING_ALLOWANCE * abs(constant)
    is_hyperbola = offset > 0 and max(abs(algebra.terms(part)[1] / w) for part in (a, b)) < MAX_SHIFT
    if not (squares or is_hyperbola) or is_doubtful or min(squares.values(), default=0) < 0:
        return None
    if any(algebra.graph[term].op != "monomial" or algebra.graph[term].weights != (2,) for term in squares):
        return None
    return Factorisation({algebra.graph[term].args[0]: weight for term, weight in squares.items()}, offset, u, v)


def _parts(algebra: Algebra, at: int) -> list[tuple[int, float]]:
    terms, constant = algebra.terms(at)
    return [*terms.items(), (algebra.graph.constant(1), constant)]


def _preference(algebra: Algebra, at: int) -> tuple[bool, bool]:
    """As the denominator: a factor that a binary switches has a perspective, and a sum of flows often is one."""
    terms = algebra.terms(at)[0]
    return any(map(algebra.is_binary, terms)), len(terms) > 2


def _is_nonnegative_at_apex(algebra: Algebra, factor: int, found: Factorisation, signs: _Signs) -> bool:
    """Where the denominator is positive, the row makes the other factor nonnegative. Elsewhere all squares are 0."""
    terms, constant = algebra.terms(factor)
    at_apex = algebra.sum([(term, weight) for term, weight in terms.items() if term not in found.squares], constant)
    return found.constant > 0 or algebra.lowest(at_apex) >= 0 or signs.is_nonnegative(factor)


def _square_over(algebra: Algebra, base: int, denominator: int) -> int:
    """A node for base^2 / denominator, whose denominator has the largest weight 1, so that cones can share it."""
    size = max(map(abs, algebra.terms(denominator)[0].values()), default=1.0)
    scale = 2.0 ** round(math.log2(size))
    node = algebra.graph.intern(Node("square_over", (base, algebra.scale(denominator, 1 / scale))))
    return algebra.scale(node, 1 / scale)
