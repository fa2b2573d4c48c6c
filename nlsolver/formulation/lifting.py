"""Gives each nonlinear node of the normal form a column, so that the model is linear rows plus terms."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Mapping

from nlsolver.expressions.algebra import Algebra
from nlsolver.model.functions import CUSP_DOUBT
from nlsolver.model.graph import Node
from nlsolver.operators.affine import Affine
from nlsolver.operators.convex import Monomial, Norm, Perspective
from nlsolver.operators.log_mean import LogMean
from nlsolver.operators.maximum import Maximum
from nlsolver.operators.operator import Operator
from nlsolver.operators.product import Product, Quotient
from nlsolver.operators.table import operator_for
from nlsolver.operators.term import Term, Unary

Linear = tuple[dict[int, float], float]  # weights of columns, and a constant

MAX_FACTORS_SEARCHED = 8
BIVARIATE: dict[str, Callable[[int, int, int], Term]] = {"max": Maximum, "log_mean": LogMean}


class Lifting:
    """Columns start with the variables. Each later one has a definition in earlier ones: a term or a linear form."""

    def __init__(self, algebra: Algebra) -> None:
        self.algebra = algebra
        self.integer = [variable.integer for variable in algebra.variables]
        self.definitions: dict[int, Term | Linear] = {}
        self.composite_terms: dict[int, Term] = {}  # a second view of a column, as one function of columns further down
        self.columns = {index: index for index in range(len(algebra.variables))}  # of nodes
        self.products: dict[tuple[int, int], int] = {}  # (x, y) with x <= y -> the column that equals x * y
        self.black_boxes: dict[int, Node] = {}  # columns that have no definition
        self._known: dict[object, int] = {}
        self._monomials: set[tuple[tuple[int, float], ...]] = set()  # that occur in the model

    def lift(self, roots: list[int]) -> list[Linear]:
        nodes, order = self.algebra.graph.nodes, self.algebra.graph.reachable(roots)
        self._monomials = {tuple(self.algebra.factors(at).items()) for at in order if nodes[at].op == "monomial"}
        for at in order:
            if at not in self.columns and nodes[at].op != "sum":
                self.columns[at] = self._nonlinear(nodes[at])
        return [self.linear(root) for root in roots]

    def linear(self, at: int) -> Linear:
        terms, constant = self.algebra.terms(at)
        weights: dict[int, float] = {}
        for term, weight in terms.items():
            column = self.column(term)
            weights[column] = weights.get(column, 0.0) + weight
        return weights, constant

    def column(self, at: int) -> int:
        if at not in self.columns:
            node = self.algebra.graph.nodes[at]
            self.columns[at] = self.sum(*self.linear(at)) if node.op == "sum" else self._nonlinear(node)
        return self.columns[at]

    def sum(self, weights: Mapping[int, float], constant: float = 0.0) -> int:
        if not constant and list(weights.values()) == [1]:
            return next(iter(weights))
        integer = all(self.integer[at] and weight % 1 == 0 for at, weight in weights.items()) and constant % 1 == 0
        return self._define((*sorted(weights.items()), constant), lambda _: (dict(weights), constant), integer)

    def product(self, x: int, y: int) -> int:
        key = min(x, y), max(x, y)
        if x == y:
            return self.unary("power", 2, x)
        column = self._define(("product", key), lambda new: Product(new, *key), self.integer[x] and self.integer[y])
        self.products[key] = column
        return column

    def unary(self, op: str, value: float, x: int) -> int:
        whole = self.integer[x] and (op == "abs" or (op == "power" and value > 0 and value % 1 == 0))
        column = self._define((op, value, x), lambda new: Unary(new, x, operator_for(op, value)), whole)
        if (op, value) == ("power", 2):
            self.products[x, x] = column
        return column

    def expansions(self) -> list[Linear]:
        """Forms that equal zero: x * (a y + b z) multiplied out, where the parts also occur elsewhere."""
        candidates = [
            (column, x, definition)
            for pair, column in self.products.items()
            for x, bracket in (pair, pair[::-1])
            if isinstance(definition := self.definitions.get(bracket), tuple) and x != bracket
        ]
        uses = Counter(list(self.products))
        uses.update((min(x, y), max(x, y)) for _, x, (weights, _) in candidates for y in weights)
        forms = []
        for column, x, (weights, constant) in candidates:
            if 2 * sum(uses[min(x, y), max(x, y)] > 1 for y in weights) >= len(weights):
                form: dict[int, float] = {}
                parts = [
                    (self.products.get((min(x, y), max(x, y))) or self.product(x, y), w) for y, w in weights.items()
                ]
                for part, weight in (*parts, (x, constant), (column, -1.0)):
                    form[part] = form.get(part, 0.0) + weight
                forms.append(({part: weight for part, weight in form.items() if weight}, 0.0))
        return forms

    def _define(self, key: object, make: Callable[[int], Term | Linear], integer: bool = False) -> int:
        if key not in self._known:
            column = self._known[key] = len(self.integer)
            self.integer.append(integer)
            self.definitions[column] = make(column)
        return self._known[key]

    def _nonlinear(self, node: Node) -> int:
        if node.op == "monomial":
            factors = dict(zip(node.args, node.weights, strict=True))
            column = self._monomial(factors)
            if (
                whole := self._norm(column, factors)
                or self._perspective(column, factors)
                or self._signomial(column, factors)
            ):
                self.composite_terms[column] = whole
            return column
        if node.op in BIVARIATE:
            x, y = map(self.column, node.args)
            return self._define(node, lambda new: BIVARIATE[node.op](new, x, y))
        if node.op == "call":
            self.black_boxes[len(self.integer)] = node._replace(args=tuple(map(self.column, node.args)))
            self.integer.append(False)
            return len(self.integer) - 1
        return self._function(node.op, node.value, node.args[0])

    def _function(self, op: str, value: float, argument: int) -> int:
        if (op, value) == ("power", 1):
            return self.column(argument)
        weights, shift = self.linear(argument)
        if len(weights) != 1 or (not shift and 1 in weights.values()):
            return self.unary(op, value, self.column(argument))
        ((x, factor),) = weights.items()
        operator = Affine(operator_for(op, value), factor, shift)
        return self._define((op, value, x, factor, shift), lambda new: Unary(new, x, operator))

    def _monomial(self, factors: dict[int, float]) -> int:
        sizes = {abs(exponent) for exponent in factors.values()}
        positive = all(self.algebra.lowest(base) > CUSP_DOUBT for base in factors)
        if len(factors) > 1 and len(sizes) == 1 and sizes != {1}:
            size = sizes.pop()
            if size % 1 == 0 or all(self.algebra.lowest(base) >= 0 for base in factors):
                inner = self._monomial({base: exponent / size for base, exponent in factors.items()})
                return self.unary("power", size, inner)
        if len(factors) > 2 and positive and any(exponent % 1 for exponent in factors.values()):
            logs = {self._function("log", 0.0, base): exponent for base, exponent in factors.items()}
            return self.unary("exp", 0.0, self.sum(logs))
        for base, exponent in reversed(factors.items()) if 2 < len(factors) <= MAX_FACTORS_SEARCHED else ():
            rest = {other: times for other, times in factors.items() if other != base}
            if tuple(rest.items()) in self._monomials:  # build on a product that has a column anyway
                if exponent == -1:
                    return self._quotient(self._monomial(rest), self.column(base))
                return self.product(self._monomial(rest), self._function("power", exponent, base))
        below = [base for base, exponent in factors.items() if exponent == -1]
        if not 0 < len(below) < len(factors):
            return self._chain(self._function("power", exponent, base) for base, exponent in factors.items())
        x = self._chain(self._function("power", times, base) for base, times in factors.items() if times != -1)
        return self._quotient(x, self._chain(map(self.column, below)))

    def _quotient(self, x: int, y: int) -> int:
        column = self._define(("quotient", x, y), lambda new: Quotient(new, x, y))
        self.products.setdefault((y, column), x)
        return column

    def _chain(self, columns: Iterable[int]) -> int:
        # Integers go last: a product with a binary is exact, and the continuous part is more often shared.
        product, *others = sorted(columns, key=lambda column: (self.integer[column], column))
        for other in others:
            product = self.product(product, other)
        return product

    def _norm(self, column: int, factors: dict[int, float]) -> Term | None:
        if list(factors.values()) != [0.5]:
            return None
        terms, constant = self.algebra.terms(next(iter(factors)))
        squares = [self.algebra.factors(term) for term in terms]
        if constant < 0 or min(terms.values(), default=-1) < 0 or any(list(one.values()) != [2] for one in squares):
            return None
        args = [self.column(next(iter(square))) for square in squares]
        return Norm(column, args, list(terms.values()), constant) if len(set(args)) == len(args) else None

    def _perspective(self, column: int, factors: dict[int, float]) -> Term | None:
        if len(factors) != 2:
            return None
        for scale, other in (tuple(factors), tuple(factors)[::-1]):
            node = self.algebra.graph.nodes[other]
            operator: Operator
            if math.isclose(factors[scale] + factors[other], 1, abs_tol=1e-15) and factors[other] > 1:
                numerator, operator = other, operator_for("power", factors[other])
            elif set(factors.values()) == {1} and len(node.args) == 1 and node.op not in ("sum", "monomial", "call"):
                if not self.algebra.divides_by(node.args[0], scale):
                    continue
                numerator, operator = self.algebra.multiply(scale, node.args[0]), operator_for(node.op, node.value)
            else:
                continue
            u, t = self.column(numerator), self.column(scale)
            return Perspective(column, u, t, operator) if u != t else None
        return None

    def _signomial(self, column: int, factors: dict[int, float]) -> Term | None:
        rising = sum(exponent > 0 for exponent in factors.values())
        if (
            len(factors) < 2
            or (rising > 1 and sum(factors.values()) > 1)
            or list(factors.values()).count(1) == 1 == rising
        ):
            return None
        if len(factors) > 2 and not rising and isinstance(self.definitions[column], Unary):
            return None  # exp of a sum of logs is convex term by term, which needs far fewer cuts
        args = list(map(self.column, factors))
        return Monomial(column, args, list(factors.values())) if len(set(args)) == len(args) else None
