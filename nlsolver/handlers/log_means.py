"""The logarithmic mean (a - b) / (log a - log b) of heat exchangers, written as a quotient or multiplied out."""

from typing import NamedTuple

from nlsolver.expressions.algebra import Algebra
from nlsolver.handlers.handler import Row
from nlsolver.model.graph import Node

MAX_SEPARATING_TERMS = 4  # in a row that may keep a and b apart
MIN_SQUARE = 1e-9  # a square or absolute value that is at least this has a nonzero argument
MIN_DIFFERENCE = 1e-9  # bounds that leave less may meet but for their rounding, as 0.1 + 0.2 and 0.3 do
MIN_SEPARATION = 1e-5  # by how much a = b must violate a row: well above the feasibility tolerance


class LogDifference(NamedTuple):
    """scale * (log a - log b)"""

    a: int
    b: int
    scale: float


def with_log_means(algebra: Algebra, rows: list[Row]) -> list[Row]:
    """Puts a "log_mean" node, which is concave and has no pole at a = b, in place of each such mean."""
    if not algebra.has_any(["log"]):
        return rows
    nonzeros = _Nonzeros(algebra, rows)
    return [
        row if algebra.is_linear(row.body) else _multiplied_out(algebra, row, nonzeros) or _quotients(algebra, row)
        for row in rows
    ]


class _Nonzeros:
    """Tells which differences the model's rows keep away from zero."""

    def __init__(self, algebra: Algebra, rows: list[Row]) -> None:
        self._algebra = algebra
        # Both by the terms of the expression.
        self._short_rows: dict[tuple[int, ...], list[Row]] = {}
        self._nonzero: dict[tuple[int, ...], list[int]] = {}  # what has a positive square or absolute value
        for row in rows:
            terms, constant = algebra.terms(row.body)
            if 1 < len(terms) <= MAX_SEPARATING_TERMS:
                self._short_rows.setdefault(tuple(terms), []).append(row)
            elif len(terms) == 1:
                ((term, weight),) = terms.items()
                node = algebra.graph[term]
                least = ((row.lower if weight > 0 else row.upper) - constant) / weight
                if (node.op == "abs" or node.weights == (2,)) and least > MIN_SQUARE:
                    self._nonzero.setdefault(tuple(algebra.terms(node.args[0])[0]), []).append(node.args[0])

    def __contains__(self, difference: int) -> bool:
        algebra = self._algebra
        if max(algebra.lowest(difference), algebra.lowest(algebra.scale(difference, -1))) > MIN_DIFFERENCE:
            return True
        terms, constant = algebra.terms(difference)
        for row in self._short_rows.get(tuple(terms), ()):
            if ratio := algebra.ratio(row.body, difference, with_constants=False):
                at_zero = algebra.terms(row.body)[1] - ratio * constant
                if not row.lower - MIN_SEPARATION <= at_zero <= row.upper + MIN_SEPARATION:
                    return True
        return any(algebra.ratio(other, difference) for other in self._nonzero.get(tuple(terms), ()))


def _quotients(algebra: Algebra, row: Row) -> Row:
    terms, constant = algebra.terms(row.body)
    return row.with_body(algebra.sum([(_quotient(algebra, term), weight) for term, weight in terms.items()], constant))


def _quotient(algebra: Algebra, term: int) -> int:
    """Merges each pair of factors (a - b) and (log a - log b) that have opposite exponents."""
    factors = algebra.factors(term)
    scale = 1.0
    for base, exponent in list(factors.items()):
        if exponent in (1, -1) and base in factors and (logs := _log_difference(algebra, base)):
            for other in factors:
                if factors[other] == -exponent and (ratio := algebra.ratio(other, _difference(algebra, logs))):
                    del factors[base], factors[other]
                    mean = _mean(algebra, logs)
                    factors[mean] = factors.get(mean, 0.0) - exponent
                    scale *= (logs.scale / ratio) ** exponent
                    break
    return term if factors == algebra.factors(term) else algebra.monomial(factors, scale)


def _multiplied_out(algebra: Algebra, row: Row, nonzeros: _Nonzeros) -> Row | None:
    """The equation m (log a - log b) = a - b. It says nothing of m where a = b, so another row must rule that out."""
    terms, constant = algebra.terms(row.body)
    products = [term for term in terms if algebra.graph[term].op == "monomial"]
    if row.lower != row.upper or len(products) != 1:
        return None
    weight = terms.pop(products[0])
    factors = algebra.factors(products[0])
    for base, exponent in factors.items():
        if exponent == 1 and (logs := _log_difference(algebra, base)):
            difference = _difference(algebra, logs)
            ratio = algebra.ratio(algebra.sum(terms.items(), constant - row.lower), difference)
            if ratio and difference in nonzeros:
                rest = algebra.monomial({other: times for other, times in factors.items() if other != base})
                return Row(algebra.sum([(rest, weight * logs.scale), (_mean(algebra, logs), ratio)]), 0.0, 0.0)
    return None


def _mean(algebra: Algebra, logs: LogDifference) -> int:
    return algebra.graph.intern(Node("log_mean", (min(logs.a, logs.b), max(logs.a, logs.b))))


def _difference(algebra: Algebra, logs: LogDifference) -> int:
    return algebra.sum([(logs.a, 1), (logs.b, -1)])


def _log_difference(algebra: Algebra, at: int) -> LogDifference | None:
    """Matches log a - log b or log(a / b), with a and b positive wherever the expression is defined."""
    terms, constant = algebra.terms(at)
    if constant or any(algebra.graph[term].op != "log" for term in terms):
        return None
    arguments = [algebra.graph[term].args[0] for term in terms]
    weights = list(terms.values())
    if len(terms) == 2 and weights[0] == -weights[1]:
        return LogDifference(arguments[0], arguments[1], weights[0])
    if len(terms) != 1:
        return None
    inner, shift = algebra.terms(arguments[0])
    if len(inner) != 1 or shift:
        return None
    ((quotient, scale),) = inner.items()
    factors = algebra.factors(quotient)
    if sorted(factors.values()) != [-1, 1]:
        return None
    denominator, numerator = sorted(factors, key=factors.__getitem__)
    if algebra.lowest(denominator) < 0:
        return None
    return LogDifference(algebra.scale(numerator, scale), denominator, weights[0])
