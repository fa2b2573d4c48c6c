"""Finds the logarithmic mean (a - b) / (log a - log b), written as a quotient or multiplied out."""

import math
from collections.abc import Sequence

from nlsolver.expressions.algebra import Algebra
from nlsolver.model.graph import Node

Row = tuple[int, float, float]  # body, lower, upper


def with_log_means(algebra: Algebra, rows: Sequence[Row]) -> list[Row]:
    if not any(node.op == "log" for node in algebra.graph.nodes):
        return list(rows)
    kept_apart = _differences_kept_from_zero(algebra, rows)
    return [_multiplied_out(algebra, row, kept_apart) or (_quotients(algebra, row[0]), *row[1:]) for row in rows]


def _quotients(algebra: Algebra, at: int) -> int:
    """The terms of a sum that hold (a - b) and the difference of their logs with opposite exponents."""
    terms, constant = algebra.terms(at)
    parts = []
    for term, weight in terms.items():
        factors, scale = algebra.factors(term), 1.0
        for base, exponent in list(factors.items()):
            if exponent in (1, -1) and base in factors and (logs := _log_difference(algebra, base)):
                a, b, log_scale = logs
                for other in factors:
                    if factors[other] == -exponent and (ratio := _ratio(algebra, other, _minus(algebra, a, b))):
                        del factors[base], factors[other]
                        mean = _mean(algebra, a, b)
                        factors[mean] = factors.get(mean, 0.0) - exponent
                        scale *= (log_scale / ratio) ** exponent
                        break
        parts.append((term if factors == algebra.factors(term) else algebra.monomial(factors, scale), weight))
    return algebra.sum(parts, constant)


def _multiplied_out(algebra: Algebra, row: Row, kept_apart: list[tuple[int, float, float]]) -> Row | None:
    """m (log a - log b) = a - b says nothing of m where a = b, so another row must rule that out."""
    terms, constant = algebra.terms(row[0])
    products = [term for term in terms if algebra.graph[term].op == "monomial"]
    if row[1] != row[2] or len(products) != 1:
        return None
    weight, factors = terms.pop(products[0]), algebra.factors(products[0])
    for base, exponent in factors.items():
        if exponent == 1 and (logs := _log_difference(algebra, base)):
            a, b, log_scale = logs
            difference = _minus(algebra, a, b)
            ratio = _ratio(algebra, algebra.sum(terms.items(), constant - row[1]), difference)
            if ratio and _is_nonzero(algebra, difference, kept_apart):
                rest = algebra.monomial({other: times for other, times in factors.items() if other != base})
                return algebra.sum([(rest, weight * log_scale), (_mean(algebra, a, b), ratio)]), 0.0, 0.0
    return None


def _mean(algebra: Algebra, a: int, b: int) -> int:
    return algebra.graph.intern(Node("log_mean", (min(a, b), max(a, b))))


def _minus(algebra: Algebra, a: int, b: int) -> int:
    return algebra.sum([(a, 1), (b, -1)])


def _log_difference(algebra: Algebra, at: int) -> tuple[int, int, float] | None:
    """(a, b, scale) if the expression is scale * (log a - log b), with a and b positive wherever it is defined."""
    nodes, (terms, constant) = algebra.graph.nodes, algebra.terms(at)
    if constant or any(nodes[term].op != "log" for term in terms):
        return None
    arguments, weights = [nodes[term].args[0] for term in terms], list(terms.values())
    if len(terms) == 2 and weights[0] == -weights[1]:
        return arguments[0], arguments[1], weights[0]
    inner, shift = algebra.terms(arguments[0]) if len(terms) == 1 else ({}, 0.0)
    if len(inner) == 1 and not shift:
        ((quotient, scale),) = inner.items()
        by_exponent = {exponent: base for base, exponent in algebra.factors(quotient).items()}
        if sorted(algebra.factors(quotient).values()) == [-1, 1] and algebra.lowest(by_exponent[-1]) >= 0:
            return algebra.scale(by_exponent[1], scale), by_exponent[-1], weights[0]
    return None


def _ratio(algebra: Algebra, at: int, other: int, with_constants: bool = True) -> float:
    """The number that turns `other` into the expression, or 0."""
    (terms, constant), (other_terms, other_constant) = algebra.terms(at), algebra.terms(other)
    if not terms or terms.keys() != other_terms.keys():
        return 0.0
    ratio = next(weight / other_terms[term] for term, weight in terms.items())
    pairs = [(weight, other_terms[term]) for term, weight in terms.items()] + [
        (constant, other_constant)
    ] * with_constants
    return ratio if all(math.isclose(mine, ratio * theirs, rel_tol=1e-15) for mine, theirs in pairs) else 0.0


def _differences_kept_from_zero(algebra: Algebra, rows: Sequence[Row]) -> list[Row]:
    """The short rows, and for each row that keeps a square or absolute value above zero, its argument with no sides."""
    found = []
    for body, lower, upper in rows:
        terms, constant = algebra.terms(body)
        if 1 < len(terms) <= 4:
            found.append((body, lower, upper))
        for term, weight in terms.items() if len(terms) == 1 else ():
            node = algebra.graph[term]
            if (node.op == "abs" or node.weights == (2,)) and (
                (lower if weight > 0 else upper) - constant
            ) / weight > 1e-9:
                found.append((node.args[0], math.nan, math.nan))
    return found


def _is_nonzero(algebra: Algebra, difference: int, kept_apart: list[Row]) -> bool:
    if algebra.lowest(difference) > 0 or algebra.lowest(algebra.scale(difference, -1)) > 0:
        return True
    for body, lower, upper in kept_apart:
        if ratio := _ratio(algebra, body, difference, with_constants=math.isnan(lower)):
            at_zero = algebra.terms(body)[1] - ratio * algebra.terms(difference)[1]
            if not lower - 1e-5 <= at_zero <= upper + 1e-5:
                return True
    return False
