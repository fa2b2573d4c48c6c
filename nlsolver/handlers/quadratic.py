"""Quadratic forms: convex ones become sums of squares, and cones become norms, so that cuts alone enforce them."""

import math

import numpy as np

from nlsolver.expressions.algebra import Algebra

Pairs = dict[tuple[int, int], float]

LARGEST_BLOCK = 1500
ROUNDING_EIGENVALUE = 1e-13  # relative to the largest; an eigenvalue this small is the decomposition's own error


def as_squares(algebra: Algebra, at: int, side: int) -> int:
    """The same sum, with each block of its quadratic part that is convex (side +1) or concave (-1) diagonalised."""
    terms, constant = algebra.terms(_with_fewer_squares(algebra, at, side))
    owners = {pair: term for term in terms if (pair := _pair(algebra, term))}
    parts = []
    for block in _blocks({pair: terms[term] for pair, term in owners.items()}):
        if (squares := _diagonalised(algebra, block, side)) is not None:
            parts += squares
            for pair in block:
                del terms[owners[pair]]
    return algebra.sum([*terms.items(), *parts], constant)


def as_cone(algebra: Algebra, at: int) -> int:
    """For the row `at <= 0`: squares <= t^2 or squares <= y z, for t, y, z >= 0, with the root taken of both sides."""
    terms, constant = algebra.terms(at)
    negative = [term for term, weight in terms.items() if weight < 0]
    pairs = {term: _pair(algebra, term) for term in terms}
    if constant < 0 or len(negative) != 1 or not all(pairs.values()) or len(terms) + (constant > 0) < 2:
        return at
    weight, factors = terms.pop(negative[0]), algebra.factors(negative[0])
    if any(algebra.lowest(base) < 0 for base in factors) or any(len(algebra.factors(term)) > 1 for term in terms):
        return at
    if any(map(algebra.is_binary, factors)) and not terms:
        return at
    root = algebra.monomial({base: exponent / 2 for base, exponent in factors.items()}, math.sqrt(-weight))
    return algebra.sum([(algebra.power(algebra.sum(terms.items(), constant), 0.5), 1), (root, -1)])


def with_squares_completed(algebra: Algebra, at: int) -> int:
    """a x^2 + b x as one square where x is unbounded: propagation can bound x only through that form."""
    terms, constant = algebra.terms(at)
    parts = []
    for term in list(terms):
        x, y = _pair(algebra, term) or (0, 1)
        if x == y and x in terms and x < len(algebra.variables):
            variable = algebra.variables[x]
            shift = terms[x] / (2 * terms[term])
            if variable.upper - variable.lower == math.inf and abs(shift) < 1e4:
                constant -= terms.pop(x) * shift / 2
                parts.append((algebra.power(algebra.sum([(x, 1)], shift), 2), terms.pop(term)))
    return algebra.sum([*terms.items(), *parts], constant) if parts else at


def with_squares_scaled(algebra: Algebra, at: int) -> int:
    """Moves a large weight into its square's bracket. Otherwise it would magnify the LP's tolerance on the square."""
    terms, constant = algebra.terms(at)
    for term, weight in list(terms.items()):
        node = algebra.graph[term]
        if (
            abs(weight) > 100
            and node.weights == (2,)
            and node.op == "monomial"
            and algebra.graph[node.args[0]].op == "sum"
        ):
            factor = 2.0 ** round(math.log2(abs(weight)) / 2)
            square = algebra.monomial({algebra.scale(node.args[0], factor): 2})
            terms[square] = terms.get(square, 0.0) + terms.pop(term) / factor**2
    return algebra.sum(terms.items(), constant)


def _with_fewer_squares(algebra: Algebra, at: int, side: int) -> int:
    """A least-squares sum with far more squares than variables, as one square for each variable."""
    terms, constant = algebra.terms(at)
    count = len(algebra.variables)
    brackets = {
        term: algebra.terms(pair[0])
        for term, weight in terms.items()
        if (pair := _pair(algebra, term)) and pair[0] == pair[1] and side * weight > 0 and pair[0] >= count
    }
    brackets = {term: form for term, form in brackets.items() if max(form[0]) < count}
    bases = sorted({x for weights, _ in brackets.values() for x in weights})
    if len(brackets) < 2 * len(bases) + 2 or sum(len(form[0]) for form in brackets.values()) < len(bases) ** 2:
        return at
    position, matrix = {x: k for k, x in enumerate(bases)}, np.zeros((len(brackets), len(bases) + 1))
    for row, (term, (weights, shift)) in zip(matrix, brackets.items(), strict=True):
        row[[position[x] for x in weights] + [-1]] = math.sqrt(side * terms.pop(term)) * np.array(
            [*weights.values(), shift]
        )
    # |A x + b| = |R (x, 1)|. Unlike multiplying out, QR loses no digits to cancellation.
    rows = [
        algebra.sum(zip(bases, row[:-1], strict=True), row[-1])
        for row in np.asarray(np.linalg.qr(matrix, mode="r")).tolist()
    ]
    return algebra.sum([*terms.items(), *((algebra.power(row, 2), side) for row in rows)], constant)


def _pair(algebra: Algebra, term: int) -> tuple[int, int] | None:
    node = algebra.graph.nodes[term]
    return (node.args[0], node.args[-1]) if node.op == "monomial" and node.weights in ((2,), (1, 1)) else None


def _blocks(pairs: Pairs) -> list[Pairs]:
    """The connected parts that have a product in them."""
    members: dict[int, list[int]] = {}
    for x, y in pairs:
        larger, smaller = sorted((members.setdefault(x, [x]), members.setdefault(y, [y])), key=len, reverse=True)
        if larger is not smaller:
            larger += smaller
            members.update(dict.fromkeys(smaller, larger))
    blocks: dict[int, Pairs] = {}
    for pair, weight in pairs.items():
        if 1 < len(members[pair[0]]) <= LARGEST_BLOCK:
            blocks.setdefault(members[pair[0]][0], {})[pair] = weight
    return list(blocks.values())


def _diagonalised(algebra: Algebra, block: Pairs, side: int) -> list[tuple[int, float]] | None:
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
    if values[0] < -1e-4 * values[-1]:
        return None
    squares = []
    for value, vector in zip(values.tolist(), vectors.T, strict=True):
        if abs(value) > ROUNDING_EIGENVALUE * values[-1]:
            weights = np.where(abs(vector) > 1e-15, vector * scales, 0.0)
            squares.append((algebra.power(algebra.sum(zip(bases, weights.tolist(), strict=True)), 2), side * value))
    return squares
