"""Logarithms of sums of exponentials, as in logistic regression, choice models and geometric programs."""

import math

from nlsolver.expressions.algebra import Algebra
from nlsolver.handlers.handler import Row, Site
from nlsolver.operators.term import Term

MAX_DEPTH = 4  # of quotients within quotients
LOG_FACTORS = {"log": 1.0, "log2": 1 / math.log(2), "log10": 1 / math.log(10)}


def with_logarithms_expanded(algebra: Algebra, row: Row) -> Row:
    """Writes the logarithm of a probability, such as 1 - 1 / (1 + exp(z)), as a difference of log-sum-exps."""
    terms, constant = algebra.terms(row.body)
    parts = []
    for term in [term for term in terms if algebra.graph[term].op in LOG_FACTORS]:
        node = algebra.graph[term]
        logarithm = _logarithm(algebra, node.args[0], MAX_DEPTH)
        if logarithm is not None and logarithm != term:
            parts.append((logarithm, LOG_FACTORS[node.op] * terms.pop(term)))
            algebra.forget_sign_limit(node.args[0])
    return row.with_body(algebra.sum([*terms.items(), *parts], constant)) if parts else row


def detect_log_sum_exp(site: Site) -> Term | None:
    algebra = site.algebra
    node = algebra.graph[site.node]
    if node.op != "log" or not _is_sum_of_exponentials(algebra, node.args[0]):
        return None
    from nlsolver.operators.convex.log_sum_exp import LogSumExp  # late: few models need it

    terms, constant = algebra.terms(node.args[0])
    args = [site.column_of(algebra.graph[term].args[0]) for term in terms]
    return LogSumExp(site.column, args, list(terms.values()), constant) if len(set(args)) == len(args) else None


def _is_sum_of_exponentials(algebra: Algebra, at: int) -> bool:
    terms, constant = algebra.terms(at)
    return bool(terms) and constant >= 0 and all(algebra.graph[t].op == "exp" and w > 0 for t, w in terms.items())


def _logarithm(algebra: Algebra, at: int, depth: int) -> int | None:
    """None unless the expression is a product of powers of sums of exponentials, which makes it positive."""
    node = algebra.graph[at]
    terms, constant = algebra.terms(at)
    if not terms:
        return algebra.graph.constant(math.log(constant)) if constant > 0 else None
    if node.op == "exp":
        return node.args[0]
    if not depth:
        return None
    if node.op == "monomial":
        return _weighted_logarithms(algebra, algebra.factors(at), 0.0, depth)
    if node.op != "sum":
        return None
    if len(terms) == 1 and not constant and node.weights[0] > 0:
        return _weighted_logarithms(algebra, {node.args[0]: 1.0}, math.log(node.weights[0]), depth + 1)
    if _is_sum_of_exponentials(algebra, at):
        return algebra.function("log", at)
    fraction = algebra.as_fraction(at)
    if fraction is None or fraction[0] == fraction[1]:
        return None
    numerator, denominator = fraction
    return _weighted_logarithms(algebra, {numerator: 1.0, denominator: -1.0}, 0.0, depth)


def _weighted_logarithms(algebra: Algebra, factors: dict[int, float], constant: float, depth: int) -> int | None:
    parts = []
    for base, exponent in factors.items():
        if (logarithm := _logarithm(algebra, base, depth - 1)) is None:
            return None
        parts.append((logarithm, exponent))
    return algebra.sum(parts, constant)
