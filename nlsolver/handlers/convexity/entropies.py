"""The relative entropy x log(x / s) of Gibbs energies and divergences, which is convex down to x = s = 0.

It is found as x log(x / s), as x log x - x log s, and as the sum of x_i log x_i less s log s where s is their sum.
"""

import math

from nlsolver.expressions.algebra import Algebra
from nlsolver.handlers.handler import Row
from nlsolver.model.graph import Node

Terms = dict[int, float]
Parts = list[tuple[int, float]]


def with_relative_entropies(algebra: Algebra, row: Row) -> Row:
    """Puts a "relative_entropy" node in place of each one that the model pushes down."""
    side = row.side
    terms, constant = algebra.terms(row.body)
    if not side or all(algebra.graph[term].op == "variable" for term in terms):
        return row
    terms = {term: side * weight for term, weight in terms.items()}
    parts = _shares(algebra, terms) + _differences(algebra, terms)
    if not parts:
        return row
    return row.with_body(algebra.sum([(term, side * weight) for term, weight in (*terms.items(), *parts)], constant))


def _shares(algebra: Algebra, terms: Terms) -> Parts:
    """Takes out the terms x log(k x / s), also where the logarithm stands in a bracket."""
    parts: Parts = []
    for term, weight in list(terms.items()):
        for x, other in _two_factors(algebra, term):
            inner, constant = algebra.terms(other)
            found: Parts = []
            for logarithm in [at for at in inner if algebra.graph[at].op == "log"]:
                share = _as_share(algebra, algebra.graph[logarithm].args[0], x)
                if share is not None and weight * inner[logarithm] * share[2] > 0:
                    total, scale, exponent = share
                    factor = weight * inner.pop(logarithm)
                    found += [(_relative_entropy(algebra, x, total), factor * exponent), (x, factor * math.log(scale))]
                    algebra.forget_sign_limit(algebra.graph[logarithm].args[0])
            if found:
                parts += [*found, (algebra.multiply(x, algebra.sum(inner.items(), constant)), terms.pop(term))]
                break
    return parts


def _as_share(algebra: Algebra, at: int, x: int) -> tuple[int, float, int] | None:
    """(s, k, e) if the expression is k (x / s)^e, with k > 0, s >= 0 and e = 1 or -1."""
    fraction = algebra.as_fraction(at)
    if fraction is None or algebra.lowest(fraction[1]) < 0:
        return None
    numerator, denominator = fraction
    if denominator == x:
        return (numerator, 1.0, -1) if algebra.lowest(numerator) >= 0 else None
    scale = algebra.ratio(numerator, x)
    return (denominator, scale, 1) if scale > 0 else None


def _differences(algebra: Algebra, terms: Terms) -> Parts:
    """Takes out x log x - x log s, and the like for s log s, as far as their weights match."""
    graph = algebra.graph
    entropies = {graph[term].args[0]: term for term in terms if graph[term].op == "entropy" and terms[term] < 0}
    parts: Parts = []
    for term in [term for term, weight in terms.items() if entropies and weight]:
        if graph[term].op == "entropy" and terms[term] > 0:
            total = graph[term].args[0]
            amounts, constant = algebra.terms(total)
            if constant or min(amounts.values()) < 0 or not amounts.keys() <= entropies.keys():
                continue
            shared = min(terms[term], *(-terms[entropies[x]] / weight for x, weight in amounts.items()))
            terms[term] -= shared
        elif terms[term] < 0 and (found := _times_plain_logarithm(algebra, term)) and found[0] in entropies:
            x, total = found
            amounts = {x: 1.0}
            shared = -max(terms[term], terms[entropies[x]])
            terms[term] += shared
        else:
            continue
        for x, weight in amounts.items():
            terms[entropies[x]] += shared * weight  # an entropy is -x log x
            parts.append((_relative_entropy(algebra, x, total), shared * weight))
    return parts


def _times_plain_logarithm(algebra: Algebra, term: int) -> tuple[int, int] | None:
    """(x, s) if the term is x log s."""
    for x, other in _two_factors(algebra, term):
        node = algebra.graph[other]
        if node.op == "log" and algebra.graph[node.args[0]].op in ("variable", "sum"):
            return x, node.args[0]
    return None


def _two_factors(algebra: Algebra, term: int) -> list[tuple[int, int]]:
    """The ways to see the term as a nonnegative factor times another."""
    node = algebra.graph[term]
    if node.op != "monomial" or node.weights != (1, 1):
        return []
    first, second = node.args
    return [
        (x, other)
        for x, other in ((first, second), (second, first))
        if other >= len(algebra.variables) and algebra.lowest(x) >= 0
    ]


def _relative_entropy(algebra: Algebra, x: int, total: int) -> int:
    return algebra.graph.constant(0) if x == total else algebra.graph.intern(Node("relative_entropy", (x, total)))
