"""Second-order cones and Euclidean norms, which are convex though their squares and products are not."""

import math

from nlsolver.expressions.algebra import Algebra
from nlsolver.handlers.handler import Row, Site
from nlsolver.handlers.quadratic import quadratic_pair
from nlsolver.operators.term import Term


def as_cone(algebra: Algebra, row: Row) -> Row:
    """Takes the root of both sides of sum of squares <= t^2 or sum of squares <= y z, for t, y, z >= 0.

    That leaves a norm below a linear function or a geometric mean, so cuts alone enforce the row.
    """
    if row.side != 1 or row.upper != 0:
        return row
    squares, constant = algebra.terms(row.body)
    negative = [term for term, weight in squares.items() if weight < 0]
    if constant < 0 or len(negative) != 1 or not all(quadratic_pair(algebra, term) for term in squares):
        return row
    weight = squares.pop(negative[0])
    factors = algebra.factors(negative[0])
    if not squares and (constant == 0 or any(map(algebra.is_binary, factors))):
        return row
    if any(algebra.lowest(base) < 0 for base in factors) or any(len(algebra.factors(term)) > 1 for term in squares):
        return row
    root = algebra.monomial({base: exponent / 2 for base, exponent in factors.items()}, math.sqrt(-weight))
    norm = algebra.power(algebra.sum(squares.items(), constant), 0.5)
    return row.with_body(algebra.sum([(norm, 1), (root, -1)]))


def detect_norm(site: Site) -> Term | None:
    """sqrt(c + sum of w_i x_i^2), with c and each w_i nonnegative."""
    algebra = site.algebra
    node = algebra.graph[site.node]
    if node.op != "monomial" or node.weights != (0.5,):
        return None
    terms, constant = algebra.terms(node.args[0])
    if not terms or constant < 0 or min(terms.values()) < 0:
        return None
    squares = [algebra.graph[term] for term in terms]
    if any(square.op != "monomial" or square.weights != (2,) for square in squares):
        return None
    from nlsolver.operators.convex.norm import Norm  # late: few models need it

    args = [site.column_of(square.args[0]) for square in squares]
    return Norm(site.column, args, list(terms.values()), constant) if len(set(args)) == len(args) else None
