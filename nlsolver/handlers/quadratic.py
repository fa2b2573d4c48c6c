"""Quadratic forms: convex ones become sums of squares, which cuts alone enforce, and squares are put in shape."""

import math
from collections import Counter
from typing import TypeAlias

import numpy as np

from nlsolver.core.numerics import ROUNDING_EIGENVALUE
from nlsolver.expressions.algebra import Algebra, LinearForm
from nlsolver.handlers.handler import Row

Pairs: TypeAlias = dict[tuple[int, int], float]  # (x, y) -> the weight of x * y

LARGEST_BLOCK = 1500  # variables in one eigendecomposition
ROUNDING_ENTRY = 1e-15  # likewise for an entry of a unit eigenvector
MAX_CONCAVITY = 1e-4  # the most negative eigenvalue, relative to the largest, of a form that is still diagonalised
MAX_SQUARE_SHIFT = 1e4  # completing a square with a larger shift would lose digits to cancellation
MAX_SQUARE_WEIGHT = 100
MAX_SUBSTITUTED_PRODUCTS = 50_000
MIN_PIVOT_SHARE = 1e-3  # of an equation's largest weight, for the variable that it defines


def as_squares(algebra: Algebra, row: Row) -> Row:
    """Diagonalises each block of the quadratic part that is convex on the row's side."""
    if not row.side:
        return row
    body = _with_fewer_squares(algebra, row.body, row.side)
    nodes = algebra.graph.nodes
    nonlinear = algebra.nonlinear_terms(body)
    if all(len(nodes[term].args) == 1 for term in nonlinear):
        return row.with_body(body)
    terms, constant = algebra.terms(body)
    owners = {pair: term for term in nonlinear if (pair := quadratic_pair(algebra, term))}
    parts = []
    for block in _blocks({pair: terms[term] for pair, term in owners.items()}):
        if (squares := _diagonalised(algebra, block, row.side)) is not None:
            parts += squares
            for pair in block:
                del terms[owners[pair]]
    return row.with_body(algebra.sum([*terms.items(), *parts], constant) if parts else body)


def with_defined_factors(algebra: Algebra, rows: list[Row]) -> list[Row]:
    """Puts linear equations into an objective such as x'y, where y = Q x, if that shows it to be convex."""
    objective, *constraints = rows
    nodes = algebra.graph.nodes
    bilinear = [term for term in algebra.nonlinear_terms(objective.body) if nodes[term].weights == (1, 1)]
    owners = {pair: term for term in bilinear if (pair := quadratic_pair(algebra, term))}
    definitions = _definitions(algebra, constraints, {x for pair in owners for x in pair}) if owners else {}
    if not definitions:
        return rows
    terms, constant = algebra.terms(objective.body)
    forms = {x: definitions.get(x, ({x: 1.0}, 0.0)) for pair in owners for x in pair}
    products = [(terms[term], forms[x], forms[y]) for (x, y), term in owners.items()]
    if sum(len(x[0]) * len(y[0]) for _, x, y in products) > MAX_SUBSTITUTED_PRODUCTS:
        return rows
    for term in owners.values():
        del terms[term]
    parts = list(terms.items())
    for weight, (x_weights, x_shift), (y_weights, y_shift) in products:
        parts += [(algebra.multiply(x, y), weight * a * b) for x, a in x_weights.items() for y, b in y_weights.items()]
        parts += [(x, weight * a * y_shift) for x, a in x_weights.items()]
        parts += [(y, weight * b * x_shift) for y, b in y_weights.items()]
        constant += weight * x_shift * y_shift
    rewritten = as_squares(algebra, objective.with_body(algebra.sum(parts, constant)))
    is_diagonal = all(algebra.graph[term].weights != (1, 1) for term in algebra.terms(rewritten.body)[0])
    return [rewritten, *constraints] if is_diagonal else rows


def with_squares_completed(algebra: Algebra, row: Row) -> Row:
    """Writes a x^2 + b x as one square where x is unbounded: FBBT can bound x only through that form."""
    unbounded = [(term, x) for term, x, _ in algebra.squares_in(row.body) if _is_unbounded_variable(algebra, x)]
    if not unbounded:
        return row
    terms, constant = algebra.terms(row.body)
    parts = []
    for term, x in unbounded:
        if x in terms and abs(shift := terms[x] / (2 * terms[term])) < MAX_SQUARE_SHIFT:
            constant -= terms.pop(x) * shift / 2
            parts.append((algebra.power(algebra.sum([(x, 1)], shift), 2), terms.pop(term)))
    return row.with_body(algebra.sum([*terms.items(), *parts], constant)) if parts else row


def with_squares_scaled(algebra: Algebra, row: Row) -> Row:
    """Moves a large weight into its square's bracket. Otherwise it would magnify the LP's tolerance on the square."""
    heavy = [
        (term, base, weight) for term, base, weight in algebra.squares_in(row.body) if abs(weight) > MAX_SQUARE_WEIGHT
    ]
    if not heavy:
        return row
    terms, constant = algebra.terms(row.body)
    for term, base, weight in heavy:
        if algebra.graph[base].op == "sum":
            factor = 2.0 ** round(math.log2(abs(weight)) / 2)  # a power of two scales exactly
            square = algebra.monomial({algebra.scale(base, factor): 2})
            terms[square] = terms.get(square, 0.0) + terms.pop(term) / factor**2
    return row.with_body(algebra.sum(terms.items(), constant))


def quadratic_pair(algebra: Algebra, term: int) -> tuple[int, int] | None:
    """The two factors of a bilinear term, or the base of a square twice."""
    node = algebra.graph.nodes[term]
    return (node.args[0], node.args[-1]) if node.op == "monomial" and node.weights in ((2,), (1, 1)) else None


def _definitions(algebra: Algebra, rows: list[Row], wanted: set[int]) -> dict[int, LinearForm]:
    """For continuous variables that stand in one linear equation only, and are the only such one in it."""
    equations = [(algebra.terms(row.body), row.lower) for row in rows if row.lower == row.upper]
    uses = Counter(x for (weights, _), _ in equations for x in weights)
    definitions = {}
    for (weights, constant), side in equations:
        own = [x for x in weights if uses[x] == 1 and x in wanted]
        if len(own) != 1 or not all(map(algebra.is_variable, weights)) or algebra.variables[own[0]].integer:
            continue
        largest = max(map(abs, weights.values()))
        pivot = weights.pop(own[0])
        if abs(pivot) >= MIN_PIVOT_SHARE * largest:
            definitions[own[0]] = {x: -weight / pivot for x, weight in weights.items()}, (side - constant) / pivot
    return definitions


def _is_unbounded_variable(algebra: Algebra, at: int) -> bool:
    return algebra.is_variable(at) and algebra.variables[at].upper - algebra.variables[at].lower == math.inf


def _with_fewer_squares(algebra: Algebra, at: int, side: int) -> int:
    """A least-squares sum with far more squares than variables, as one square for each variable."""
    residuals = {
        term: algebra.terms(base)
        for term, base, weight in algebra.squares_in(at)
        if side * weight > 0 and not algebra.is_variable(base) and algebra.is_linear(base)
    }
    variables = sorted({x for weights, _ in residuals.values() for x in weights})
    entries = sum(len(weights) for weights, _ in residuals.values())
    if len(residuals) < 2 * len(variables) + 2 or entries < len(variables) ** 2:
        return at
    terms, constant = algebra.terms(at)
    position = {x: k for k, x in enumerate(variables)}
    matrix = np.zeros((len(residuals), len(variables) + 1))
    for line, (term, (weights, shift)) in zip(matrix, residuals.items(), strict=True):
        places = [*(position[x] for x in weights), -1]
        line[places] = math.sqrt(side * terms.pop(term)) * np.array([*weights.values(), shift])
    # |A x + b| = |R (x, 1)|. Unlike multiplying out, QR loses no digits to cancellation.
    triangle = np.asarray(np.linalg.qr(matrix, mode="r")).tolist()
    brackets = [algebra.sum(zip(variables, line[:-1], strict=True), line[-1]) for line in triangle]
    return algebra.sum([*terms.items(), *((algebra.power(bracket, 2), side) for bracket in brackets)], constant)


def _blocks(pairs: Pairs) -> list[Pairs]:
    """The connected components that have a bilinear term in them."""
    if all(x == y for x, y in pairs):
        return []
    members: dict[int, list[int]] = {}
    for x, y in pairs:
        larger, smaller = sorted((members.setdefault(x, [x]), members.setdefault(y, [y])), key=len, reverse=True)
        if larger is not smaller:
            larger += smaller
            members.update(dict.fromkeys(smaller, larger))
    blocks: dict[int, Pairs] = {}
    for pair, weight in pairs.items():
        component = members[pair[0]]
        if 1 < len(component) <= LARGEST_BLOCK:
            blocks.setdefault(component[0], {})[pair] = weight
    return list(blocks.values())


def _diagonalised(algebra: Algebra, block: Pairs, side: int) -> list[tuple[int, float]] | None:
    """The block as weighted squares of its eigenvectors; None unless side * block is convex, or very nearly."""
    bases = sorted({base for pair in block for base in pair})
    if any(side * block.get((base, base), 0) <= 0 for base in bases):
        return None
    position = {base: k for k, base in enumerate(bases)}
    matrix = np.zeros((len(bases), len(bases)))
    for (x, y), weight in block.items():
        matrix[position[x], position[y]] = side * weight / 2
    matrix += matrix.T
    scales = np.sqrt(np.diag(matrix))
    values, vectors = np.linalg.eigh(matrix / np.outer(scales, scales))
    # A slightly negative eigenvalue stays, as a concave square: the form is exact either way.
    if values[0] < -MAX_CONCAVITY * values[-1]:
        return None
    squares = []
    for value, vector in zip(values.tolist(), vectors.T, strict=True):
        if abs(value) > ROUNDING_EIGENVALUE * values[-1]:
            weights = np.where(abs(vector) > ROUNDING_ENTRY, vector * scales, 0.0)
            bracket = algebra.sum(zip(bases, weights.tolist(), strict=True))
            squares.append((algebra.power(bracket, 2), side * value))
    return squares
