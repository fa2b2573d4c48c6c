"""Finds the relative entropy x log(x / s) of Gibbs energies, and writes it as the perspective that shows it convex."""

from nlsolver.expressions.algebra import Algebra
from nlsolver.handlers.handler import Row


def with_relative_entropies(algebra: Algebra, row: Row) -> Row:
    """Each x log(x / s) that the model pushes down becomes -x log(s / x)."""
    side = row.side
    if not side:
        return row
    terms, constant = algebra.terms(row.body)
    entropies = {algebra.graph[term].args[0]: term for term in terms if algebra.graph[term].op == "entropy"}
    parts = []
    for term, weight in list(terms.items()):
        if (found := _times_logarithm(algebra, term)) is None:
            continue
        x, argument = found
        is_plain = algebra.graph[argument].op in ("variable", "sum")
        if side * weight > 0 and _is_share(algebra, argument, x):
            terms[term] = 0.0
            parts.append((_perspective(algebra, x, algebra.power(argument, -1)), -weight))
        elif side * weight < 0 and is_plain and x in entropies and side * terms[entropies[x]] < 0:
            shared = min(weight, terms[entropies[x]], key=abs)  # x log s - x log x, as far as their weights match
            terms[term] -= shared
            terms[entropies[x]] -= shared
            parts.append((_perspective(algebra, x, algebra.multiply(argument, algebra.power(x, -1))), shared))
    return row.with_body(algebra.sum([*terms.items(), *parts], constant)) if parts else row


def _times_logarithm(algebra: Algebra, term: int) -> tuple[int, int] | None:
    """(x, a) if the term is x log a, and x is positive: the perspective has a pole where x log x has none."""
    factors = algebra.factors(term)
    if list(factors.values()) == [1, 1]:
        for x, logarithm in (tuple(factors), tuple(factors)[::-1]):
            if algebra.graph[logarithm].op == "log" and algebra.lowest(x) > 0:
                return x, algebra.graph[logarithm].args[0]
    return None


def _is_share(algebra: Algebra, at: int, x: int) -> bool:
    """Whether the expression is a multiple of x / s."""
    terms, constant = algebra.terms(at)
    factors = algebra.factors(next(iter(terms))) if len(terms) == 1 and not constant else {}
    return factors.get(x) == 1 and sorted(factors.values()) == [-1, 1]


def _perspective(algebra: Algebra, x: int, ratio: int) -> int:
    return algebra.multiply(x, algebra.function("log", ratio))
