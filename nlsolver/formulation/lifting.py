# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""The factorable reformulation: an auxiliary variable for each nonlinear node of the normal form.

What is left of the model is linear rows, and terms that each define one auxiliary variable.
"""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping

import cython
from cython.cimports.nlsolver.model.graph import Node

from nlsolver.clock import Clock
from nlsolver.core.box import Box
from nlsolver.expressions.algebra import Algebra, Factors, LinearForm
from nlsolver.handlers.handler import NO_SWITCHES, Site, Switch
from nlsolver.handlers.registry import Handlers
from nlsolver.model.functions import CUSP_DOUBT
from nlsolver.operators.affine import Affine
from nlsolver.operators.product import Product, Quotient
from nlsolver.operators.table import TERMS, operator_for
from nlsolver.operators.term import Term, Unary

MAX_FACTORS_SEARCHED = 8  # for a part of a product that the model has elsewhere
MAX_CHAINED_FACTORS = 10  # the envelopes of a longer chain of bilinear terms are too weak for their number


class Lifting:
    """Columns start with the variables. Each later one has a definition in earlier ones: a term or a linear form."""

    def __init__(self, algebra: Algebra, handlers: Handlers) -> None:
        self.algebra = algebra
        self.integer = [variable.integer for variable in algebra.variables]  # of each column
        self.definitions: dict[int, Term | LinearForm] = {}
        self.composite_terms: dict[int, Term] = {}  # by column: what the handlers have detected
        self.columns = {index: index for index in range(len(algebra.variables))}  # of nodes
        self.products: dict[tuple[int, int], int] = {}  # bilinear terms: (x, y) with x <= y -> the column of x * y
        self.black_boxes: dict[int, Node] = {}  # columns that have no definition
        self._handlers = handlers
        self._known: dict[Hashable, int] = {}  # so that equal definitions share a column
        self._monomials: set[tuple[tuple[int, float], ...]] = set()  # of several factors, that occur in the model

    def lift(self, roots: list[int], clock: Clock) -> None:
        """Gives each nonlinear node under the roots a column. Call it before `linear` for any of them."""
        nodes: list[Node] = self.algebra.graph.nodes
        order = self.algebra.graph.reachable([roots[k] for k in self.algebra.nonlinear_among(roots)])
        products = [at for at in order if nodes[at].op == "monomial" and len(nodes[at].args) > 1]
        self._monomials = {tuple(self.algebra.factors(at).items()) for at in products}
        for at in clock.paced(order):  # arguments first, so that `column` never recurses deeply
            if nodes[at].op != "sum" and at not in self.columns:
                self.column(at)

    def linear(self, at: int) -> LinearForm:
        """A node as a linear form in the columns."""
        if self.algebra.is_linear(at):  # a variable's node is its column
            return self.algebra.terms(at)
        terms, constant = self.algebra.terms(at)
        weights: dict[int, float] = {}
        columns: dict[int, int] = self.columns
        for term, weight in terms.items():
            column = columns[term] if term in columns else self.column(term)
            weights[column] = weights.get(column, 0.0) + weight
        return weights, constant

    def column(self, at: int) -> int:
        """The column that equals a node, which is defined if it is new."""
        if at in self.columns:
            return self.columns[at]
        node: Node = self.algebra.graph.nodes[at]
        if node.op == "sum":
            column = self.columns[at] = self.sum(*self.linear(at))
            return column
        column = self.columns[at] = self._nonlinear(node)
        if len(node.args) == 1 and self.algebra.is_variable(node.args[0]):
            return column  # its definition already is one function of the variables
        if (composite := self._handlers.detect(self.site(at))) is not None:
            self.composite_terms[column] = composite
        return column

    def site(self, at: int, box: Box | None = None, switches: Mapping[int, Switch] = NO_SWITCHES) -> Site:
        """What a structure handler sees of a node that has a column."""
        column = self.columns[at]
        return Site(self.algebra, at, column, self.definitions.get(column), self.column, box, switches)

    def sum(self, weights: Mapping[int, float], constant: float = 0.0) -> int:
        """The column that equals a linear form."""
        if not constant and list(weights.values()) == [1]:
            return next(iter(weights))
        is_integer = constant % 1 == 0 and all(self.integer[at] and weight % 1 == 0 for at, weight in weights.items())
        return self._define((*sorted(weights.items()), constant), lambda _: (dict(weights), constant), is_integer)

    def product(self, x: int, y: int) -> int:
        """The column that equals the product of two columns."""
        if x == y:
            return self.unary("power", 2, x)
        pair = _ordered(x, y)
        column = self._define(("product", pair), lambda new: Product(new, *pair), self.integer[x] and self.integer[y])
        self.products[pair] = column
        return column

    def unary(self, op: str, value: float, x: int) -> int:
        """The column that equals a function of one column."""
        keeps_integers = op == "abs" or (op == "power" and value > 0 and value % 1 == 0)
        is_integer = self.integer[x] and keeps_integers
        column = self._define((op, value, x), lambda new: Unary(new, x, operator_for(op, value)), is_integer)
        if op == "power" and value == 2:
            self.products[x, x] = column
        return column

    def in_brackets(self, roots: list[int]) -> Iterator[tuple[int, LinearForm]]:
        """The roots that are a bracket or its negative, up to a constant: each one's position, and itself so written.

        The row x - y >= 10 then bounds the argument of log(x - y), which the bounds of x and y cannot.
        """
        brackets: dict[frozenset[int], list[tuple[int, LinearForm]]] = {}
        for column, definition in self.definitions.items():
            if isinstance(definition, tuple) and len(definition[0]) > 1:
                brackets.setdefault(frozenset(definition[0]), []).append((column, definition))
        for at, (weights, constant) in enumerate(map(self.linear, roots if brackets else [])):
            for column, (own_weights, own_constant) in brackets.get(frozenset(weights), ()):
                for sign in (1.0, -1.0):
                    if all(weight == sign * own_weights[x] for x, weight in weights.items()):
                        yield at, ({column: sign}, constant - sign * own_constant)

    def expansions(self) -> list[LinearForm]:
        """Forms that equal zero: x * (a y + b z) multiplied out, where at least half the parts also occur elsewhere."""
        candidates = [
            (column, x, definition)
            for pair, column in self.products.items()
            for x, bracket in (pair, pair[::-1])
            if isinstance(definition := self.definitions.get(bracket), tuple) and x != bracket
        ]
        uses = Counter(list(self.products))
        uses.update(_ordered(x, y) for _, x, (weights, _) in candidates for y in weights)
        forms = []
        for column, x, (weights, constant) in candidates:
            shared = [y for y in weights if uses[_ordered(x, y)] > 1]
            if 2 * len(shared) >= len(weights):
                parts = [(self.products.get(_ordered(x, y)) or self.product(x, y), w) for y, w in weights.items()]
                form: dict[int, float] = {}
                for part, weight in (*parts, (x, constant), (column, -1.0)):
                    form[part] = form.get(part, 0.0) + weight
                forms.append(({part: weight for part, weight in form.items() if weight}, 0.0))
        return forms

    def _define(self, key: Hashable, make: Callable[[int], Term | LinearForm], is_integer: bool = False) -> int:
        column = self._known.setdefault(key, len(self.integer))
        if column == len(self.integer):
            self.integer.append(is_integer)
            self.definitions[column] = make(column)
        return column

    def _nonlinear(self, node: Node) -> int:
        if node.op == "monomial" and len(node.args) == 1:
            return self._function("power", node.weights[0], node.args[0])
        if node.op == "monomial" and node.weights == (1, 1):
            return self.product(*map(self.column, node.args))
        if node.op == "monomial":
            return self._monomial(dict(zip(node.args, node.weights, strict=True)))
        if node.op in TERMS:
            args = [self.column(argument) for argument in node.args]
            return self._define(node, lambda new: TERMS[node.op](new, *args))
        if node.op == "call":
            call = node.with_args(map(self.column, node.args))
            column = len(self.integer)
            self.black_boxes[column] = call
            self.integer.append(False)
            return column
        return self._function(node.op, node.value, node.args[0])

    def _function(self, op: str, value: float, argument: int) -> int:
        """The column of a function of a node. An argument a x + b needs no column of its own."""
        if op == "power" and value == 1:
            return self.column(argument)
        if self.algebra.is_variable(argument):
            return self.unary(op, value, argument)
        weights, shift = self.linear(argument)
        if len(weights) != 1 or (not shift and 1 in weights.values()):
            return self.unary(op, value, self.column(argument))
        ((x, factor),) = weights.items()
        operator = Affine(operator_for(op, value), factor, shift)
        return self._define((op, value, x, factor, shift), lambda new: Unary(new, x, operator))

    def _monomial(self, factors: Factors) -> int:
        """The column of a product of powers, by the first decomposition that applies."""
        for decompose in (self._as_common_power, self._as_exponential, self._on_known_product):
            if (column := decompose(factors)) is not None:
                return column
        denominators = [base for base, exponent in factors.items() if exponent == -1]
        if not 0 < len(denominators) < len(factors):
            return self._chain(self._function("power", exponent, base) for base, exponent in factors.items())
        numerator = self._chain(self._function("power", times, base) for base, times in factors.items() if times != -1)
        return self._quotient(numerator, self._chain(map(self.column, denominators)))

    def _as_common_power(self, factors: Factors) -> int | None:
        """x^p y^p as (x y)^p."""
        sizes = {abs(exponent) for exponent in factors.values()}
        if len(factors) < 2 or len(sizes) > 1 or sizes == {1}:
            return None
        size = sizes.pop()
        if size % 1 and any(self.algebra.lowest(base) < 0 for base in factors):
            return None
        return self.unary("power", size, self._monomial({base: times / size for base, times in factors.items()}))

    def _as_exponential(self, factors: Factors) -> int | None:
        """A product of positive bases as exp(sum of p log x), if it is very long or has fractional powers."""
        has_fractional_powers = len(factors) > 2 and any(exponent % 1 for exponent in factors.values())
        if not has_fractional_powers and len(factors) <= MAX_CHAINED_FACTORS:
            return None
        if not all(self.algebra.lowest(base) > CUSP_DOUBT for base in factors):
            return None
        logarithms = {self._function("log", 0.0, base): exponent for base, exponent in factors.items()}
        return self.unary("exp", 0.0, self.sum(logarithms))

    def _on_known_product(self, factors: Factors) -> int | None:
        """One factor times the others, if their product has a column anyway."""
        if not 2 < len(factors) <= MAX_FACTORS_SEARCHED:
            return None
        for base, exponent in reversed(factors.items()):
            rest = {other: times for other, times in factors.items() if other != base}
            if tuple(rest.items()) in self._monomials:
                if exponent == -1:
                    return self._quotient(self._monomial(rest), self.column(base))
                return self.product(self._monomial(rest), self._function("power", exponent, base))
        return None

    def _quotient(self, x: int, y: int) -> int:
        column = self._define(("quotient", x, y), lambda new: Quotient(new, x, y))
        self.products.setdefault((y, column), x)  # x = y * (x / y) is a bilinear term too
        return column

    def _chain(self, columns: Iterable[int]) -> int:
        """The product of columns, as nested bilinear terms."""
        # Integers go last: McCormick's envelope is exact for a binary, and the continuous part is more often shared.
        product, *others = sorted(columns, key=lambda column: (self.integer[column], column))
        for other in others:
            product = self.product(product, other)
        return product


@cython.cfunc
def _ordered(x: int, y: int) -> tuple[int, int]:
    return (x, y) if x <= y else (y, x)
