# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""The normal form in which structure shows: flat sums, monomials, functions of one argument and max of two.

A "monomial" node is the product of its args, each to the power of its weight. Rewriting may widen an expression's
domain (x / x becomes 1), which can only weaken a bound; `domains` keeps the limits that propagation can use.
"""

import math
from collections.abc import Collection, Iterable, Sequence
from typing import TypeAlias

import cython
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.model.graph import Graph, Node

from nlsolver.clock import Clock
from nlsolver.model.functions import DOMAINS, doubtful_cusp
from nlsolver.model.problem import Variable
from nlsolver.operators.table import TERMS, operator_for

Factors: TypeAlias = dict[int, float]  # base -> exponent
LinearForm: TypeAlias = tuple[dict[int, float], float]  # weights of nodes or of columns, and a constant

SEVERAL = -1  # what `sole_variable` returns for an expression in more variables than one, or in none
NONNEGATIVE_FUNCTIONS = ("exp", "abs", "cosh", "errorf")

MAX_EXPANDED_TERMS = 2000
MAX_EXPANSION_DEPTH = 20
# Beyond these, a long chain of products would take quadratic time.
MAX_EXPANDED_DEGREE = 30
MAX_MERGED_FACTORS = 60

MAX_CANCELLATION = 1e4  # a rewrite may compute a value as the difference of numbers this much larger
CANCELLED = 1e-13  # a sum of two weights this much smaller than one of them is rounding error
RATIO_TOL = 1e-15  # two sums are multiples of each other if their weights agree this closely
MAX_SCALE_DIGITS = 100  # of a constant factor that is moved out of a power
MAX_BRACKET_SCALE_DIGITS = 6  # likewise for a high power of a bracket, such as (1e-5 x + 2) ** 5, which an LP must hold
MIN_WEIGHT_SHARE = 1e-6  # a bracket is scaled by its largest weight, or by this share of its constant
MIN_LONG_PRODUCT = 5  # factors
# A bracket in a long product is scaled if its constant is above the first, and its exponent at most the second.
MAX_PLAIN_CONSTANT = 2
MAX_SCALED_EXPONENT = 2
MAX_LINEARISED_VALUE = 1e6  # of a function of a binary variable that is replaced by its chord


@cython.cfunc
def _net(first: float, second: float) -> float:
    """The sum of two weights. What rounding leaves of a cancellation would act as a constraint, so it is dropped."""
    total = first + second
    return total if abs(total) > CANCELLED * abs(second) else 0.0


@cython.cfunc
def _weights_of(node: Node) -> dict[int, float]:
    return {argument: node.weights[k] for k, argument in enumerate(node.args)}


@cython.final
@cython.cclass
class Algebra:
    """Builds expressions in normal form. Variable k is node k."""

    graph = cython.declare(Graph, visibility="readonly")
    variables = cython.declare(object, visibility="readonly")
    domains = cython.declare(dict, visibility="readonly")  # node -> the range where its functions are defined
    convex_nodes = cython.declare(set, visibility="readonly")  # proven convex within the variables' bounds
    _count: cython.Py_ssize_t  # of variables
    _nodes: list[Node]  # the graph's
    # For each node that has been described:
    _lowest: list[float]
    _sole_variable: list[int]
    _binary_polynomial: list[bool]
    _size: list[float]

    def __init__(self, variables: Sequence[Variable], source: Graph | None = None) -> None:
        """`source` is the graph that will be translated, whose variables' nodes it can share."""
        self.graph = Graph()
        self.graph.take_variables(len(variables), Graph() if source is None else source)
        self.variables = variables
        self.domains = {}
        self.convex_nodes = set()
        self._count = len(variables)
        self._nodes = self.graph.nodes
        self._lowest = [variable.lower for variable in variables]
        self._sole_variable = [node.value for node in self._nodes]
        self._binary_polynomial = [self.is_binary(index) for index in range(len(variables))]
        self._size = [1.0] * len(variables)

    def translate(self, source: Graph, roots: Sequence[int], clock: Clock | None = None) -> list[int]:
        """The normal form of expressions of another graph."""
        order = source.reachable(roots)
        new: list[int] = [-1] * (order[-1] + 1 if order else 0)
        at: cython.Py_ssize_t
        for at in clock.paced(order) if clock else order:
            node: Node = source.nodes[at]
            if node.op == "variable":
                new[at] = int(node.value)
                continue
            if node.op == "sum" and self._is_normal_sum(node, new):
                new[at] = self.graph.intern(node)
                continue
            new[at] = self._translate(node, [new[argument] for argument in node.args])
            if node.op in ("quotient", "log") or (node.op == "power" and node.value < 0):
                self._keep_pole(new[node.args[-1]])
        return [new[root] for root in roots]

    @cython.cfunc
    def _translate(self, node: Node, args: list[int]) -> int:
        match node.op:
            case "sum":
                return self.sum(zip(args, node.weights, strict=True), node.value)
            case "product":
                return self.multiply(args[0], args[1])
            case "quotient":
                return self._divide(args[0], args[1])
            case "power":
                return self.power(args[0], node.value)
            case "pow":
                return self._pow(args[0], args[1])
            case "min" | "max":
                sign = 1 if node.op == "max" else -1
                largest = self.scale(args[0], sign)
                for other in args[1:]:
                    largest = self.graph.extremum("max", (largest, self.scale(other, sign)))
                return self.scale(largest, sign)
            case "call":
                return self.graph.intern(node.with_args(args))
        return self.function(node.op, args[0], node.value)

    @cython.cfunc
    def _is_normal_sum(self, node: Node, new: list[int]) -> cython.bint:
        """Whether a sum of the source is linear and would come out the same, as nearly all linear rows do."""
        previous: cython.Py_ssize_t = -1
        argument: cython.Py_ssize_t
        for k, argument in enumerate(node.args):
            if new[argument] != node.args[k] or not previous < argument < self._count or not node.weights[k]:
                return False
            previous = argument
        return len(node.args) > 1

    @cython.cfunc
    def _keep_pole(self, at: int) -> cython.void:
        """Integers can land exactly on a pole. A free row for 1 / x rules that out, even if the pole cancels."""
        is_bracket = len(self.terms(at)[0]) > 1  # as it stands, since scaling it would hide that it is whole
        for base in [at] if is_bracket else self._split(at)[1]:
            is_integer = all(self.is_variable(term) and self.variables[term].integer for term in self.terms(base)[0])
            if is_integer and self.lowest(base) <= 0:
                self._limit(self.graph.intern(Node("monomial", (base,), (-1.0,))), -math.inf, math.inf)

    @cython.ccall
    def sum(self, terms: Iterable[tuple[int, float]], constant: float = 0.0) -> int:
        """The constant plus (node, weight) pairs, with brackets opened."""
        merged: dict[int, float] = {}
        for at, weight in terms:
            node = self._nodes[cython.cast(cython.Py_ssize_t, at)]
            if node.op == "sum":
                constant += weight * node.value
                for k, argument in enumerate(node.args):
                    merged[argument] = _net(merged.get(argument, 0.0), weight * node.weights[k])
            else:
                merged[at] = _net(merged.get(at, 0.0), weight)
        return self.graph.sum_of(merged, constant)

    def sum_of_brackets(self, terms: dict[int, float], constant: float) -> int:
        """A sum whose terms stay as they are, so that each bracket among them gets an auxiliary variable."""
        args = tuple(sorted([at for at, weight in terms.items() if weight]))
        return self.graph.intern(Node("sum", args, tuple([terms[at] for at in args]), constant + 0.0))

    @cython.ccall
    def scale(self, at: int, factor: float) -> int:
        if factor == 1 and self._nodes[at].op != "sum":
            return at
        return self.sum([(at, factor)])

    @cython.ccall
    def terms(self, at: int) -> LinearForm:
        """Any node as a sum. The caller may change the dictionary."""
        node = self._nodes[at]
        return (_weights_of(node), node.value) if node.op == "sum" else ({at: 1.0}, 0.0)

    def append_row(self, rows: Rows, at: cython.Py_ssize_t, lower: float, upper: float, tag: cython.int) -> bool:
        """Appends lower <= node <= upper if the node is a sum of variables, as most rows are. False for any other."""
        node = self._nodes[at]
        if node.op != "sum" or not self.is_linear(at) or 0 in node.weights:
            return False
        start: cython.int = rows.reserve(len(node.args))
        for k in range(len(node.args)):
            rows.columns[start + k] = node.args[k]
            rows.weights[start + k] = node.weights[k]
        constant: float = node.value
        rows.close(len(node.args), lower - constant, upper - constant, tag)
        return True

    @cython.ccall
    def factors(self, at: int) -> Factors:
        """Any node as a product of powers. The caller may change the dictionary."""
        node = self._nodes[at]
        return _weights_of(node) if node.op == "monomial" else {at: 1.0}

    @cython.ccall
    def function(self, op: str, argument: int, value: float = 0.0) -> int:
        """A function of one argument, whose domain is noted in `domains`."""
        if op in DOMAINS and not (DOMAINS[op][1] == math.inf and self.lowest(argument) >= DOMAINS[op][0]):
            self._limit(argument, *DOMAINS[op])
        if op in ("abs", "signpower") and self.lowest(argument) >= 0:
            return self.power(argument, value) if op == "signpower" else argument
        if op == "exp" and (power := self._exp_of_log(argument)) is not None:
            return power
        if op in ("sin", "cos") and (terms := self.terms(argument)[0]) and terms[min(terms)] < 0:
            # One sign for each angle, so that a - b and b - a share their columns.
            return self.scale(self.function(op, self.scale(argument, -1.0)), -1.0 if op == "sin" else 1.0)
        linear = self._on_binary(op, value, argument)
        return self.graph.intern(Node(op, (argument,), (), value)) if linear is None else linear

    @cython.ccall
    def multiply(self, left: int, right: int, depth: int = 0) -> int:
        """A product. A bracket is multiplied out only where that merges or cancels something."""
        left_scale, left_factors = self._split(left)
        right_scale, right_factors = self._split(right)
        if left_factors != right_factors and depth < MAX_EXPANSION_DEPTH:
            for factor, bases, bracket in ((left, left_factors, right), (right, right_factors, left)):
                if self._expands(factor, bases, bracket):
                    terms, constant = self.terms(bracket)
                    products = [(self.multiply(factor, at, depth + 1), weight) for at, weight in terms.items()]
                    return self.sum([*products, (factor, constant)])
        for base, exponent in right_factors.items():
            left_factors[base] = left_factors.get(base, 0.0) + exponent
        if len(left_factors) >= MIN_LONG_PRODUCT:
            return self._long_product(left_factors, left_scale * right_scale)
        return self.monomial(left_factors, left_scale * right_scale)

    @cython.cfunc
    def _long_product(self, factors: Factors, scale: float) -> int:
        """Scales each bracket by its constant, where that is larger than its weights.

        Twelve monthly returns 1 + 0.01 x would otherwise be 1e-24 times a product of 1e24, which no LP can hold.
        """
        scaled: Factors = {}
        for base, exponent in factors.items():
            node = self._nodes[base]
            if node.op == "sum" and abs(node.value) > MAX_PLAIN_CONSTANT and abs(exponent) <= MAX_SCALED_EXPONENT:
                size = 2.0 ** round(math.log2(abs(node.value)))
                base = self.scale(base, 1 / size)
                scale *= size**exponent
            scaled[base] = scaled.get(base, 0.0) + exponent
        return self.monomial(scaled, scale)

    @cython.ccall
    def power(self, base: int, exponent: float) -> int:
        """A constant power, spread over the base's factors where their signs allow it."""
        if exponent == 2 and self.is_variable(base) and not self.is_binary(base):  # the commonest, without the detour
            return self.graph.intern(Node("monomial", (base,), (2.0,)))
        scale, factors = self._split(base)
        if exponent != round(exponent):
            if self.lowest(base) < 0:
                self._limit(base, 0.0, math.inf)
            if scale <= 0 or self._any_negative(factors):
                return self.monomial({base: float(exponent)})
        is_bracket = self._nodes[next(iter(factors), base)].op == "sum"
        max_digits = MAX_BRACKET_SCALE_DIGITS if is_bracket and abs(exponent) > 2 else MAX_SCALE_DIGITS
        if not scale or abs(math.log10(abs(scale)) * exponent) > max_digits:
            return self.monomial({base: float(exponent)})
        return self.monomial({inner: times * exponent for inner, times in factors.items()}, scale**exponent)

    @cython.ccall
    def monomial(self, factors: Factors, scale: float = 1.0) -> int:
        """A product of powers. Exponentials are merged, and x log x becomes an entropy."""
        nodes: list[Node] = self._nodes
        factors = {
            base: 1.0 if exponent > 0 and self.is_binary(base) else exponent
            for base, exponent in factors.items()
            if exponent
        }
        exponentials = [base for base in factors if nodes[base].op == "exp"]
        if len(exponentials) > 1 or (exponentials and factors[exponentials[0]] != 1):
            merged = self.function("exp", self.sum([(nodes[at].args[0], factors.pop(at)) for at in exponentials]))
            if nodes[merged].op != "exp":
                return self.multiply(self.monomial(factors, scale), merged)
            factors[merged] = 1.0
        for base in [base for base in factors if nodes[base].op == "log"]:
            if len(factors) == 2 and factors[base] == 1 == factors.get(nodes[base].args[0]):
                return self.scale(self.function("entropy", nodes[base].args[0]), -scale)
        if not factors:
            return self.graph.constant(scale)
        bases = tuple(sorted(factors))
        if len(bases) == 1:
            exponent = factors[bases[0]]
            # A denominator stays as it is: perspectives are recognised by it.
            linear = self._on_binary("power", exponent, bases[0]) if exponent > 0 else None
            if exponent == 1:
                linear = bases[0]
            if linear is not None:
                return self.scale(linear, scale)
        return self.scale(self.graph.intern(Node("monomial", bases, tuple([factors[base] for base in bases]))), scale)

    @cython.ccall
    def is_variable(self, at: cython.Py_ssize_t) -> bool:
        return at < self._count

    @cython.ccall
    def is_linear(self, at: cython.Py_ssize_t) -> bool:
        """Whether the node is a variable, a constant or a sum of those."""
        node = self._nodes[at]
        if node.op != "sum":
            return self.is_variable(at)
        argument: cython.Py_ssize_t
        for argument in node.args:  # noqa: SIM110 (a generator would not compile to C)
            if argument >= self._count:
                return False
        return True

    @cython.ccall
    def is_binary(self, at: cython.Py_ssize_t) -> bool:
        if at >= self._count:
            return False
        variable = self.variables[at]
        return variable.integer and variable.lower >= 0 and variable.upper <= 1

    @cython.ccall
    def lowest(self, at: cython.Py_ssize_t) -> float:
        """A cheap lower bound, enough to tell signs."""
        self._describe_up_to(at)
        return self._lowest[at]

    def sole_variable(self, at: cython.Py_ssize_t) -> int:
        """The one variable that an expression depends on, or SEVERAL."""
        self._describe_up_to(at)
        return self._sole_variable[at]

    def size(self, at: cython.Py_ssize_t) -> float:
        """The number of nodes, counted as a tree."""
        self._describe_up_to(at)
        return self._size[at]

    @cython.ccall
    def is_binary_polynomial(self, at: int) -> bool:
        self._describe_up_to(at)
        return self._binary_polynomial[at]

    def nonlinear_among(self, expressions: list[int]) -> list[int]:
        """The positions of those that are not linear."""
        return [k for k, at in enumerate(expressions) if not self.is_linear(at)]

    def nonlinear_terms(self, at: int) -> list[int]:
        """The terms of any node that are no variables, in their order."""
        node = self._nodes[at]
        return [term for term in (node.args if node.op == "sum" else (at,)) if term >= self._count]

    def nested_terms(self, at: int) -> list[int]:
        """The terms of any node that have a nonlinear argument."""
        return [term for term in self.nonlinear_terms(at) if self._has_nonlinear_argument(self._nodes[term])]

    @cython.cfunc
    def _has_nonlinear_argument(self, node: Node) -> cython.bint:
        for argument in node.args:  # noqa: SIM110 (a generator would not compile to C)
            if not self.is_linear(argument):
                return True
        return False

    def squares_in(self, at: int) -> list[tuple[int, int, float]]:
        """The terms of any node that are squares: each with its base and its weight."""
        node = self._nodes[at]
        terms = node.args if node.op == "sum" else (at,)
        squares = []
        for k, term in enumerate(terms):
            inner = self._nodes[cython.cast(cython.Py_ssize_t, term)]
            if inner.op == "monomial" and len(inner.args) == 1 and inner.weights[0] == 2:
                squares.append((term, inner.args[0], node.weights[k] if node.op == "sum" else 1.0))
        return squares

    def has_any(self, operations: Collection[str]) -> bool:
        """Whether any node so far is one of these operations."""
        return not {node.op for node in self._nodes[self._count :]}.isdisjoint(operations)

    def divides_by(self, at: int, base: int) -> bool:
        """Whether a term of the expression has `base` in its denominator."""
        return any(self.factors(term).get(base, 0) < 0 for term in self.terms(at)[0])

    @cython.cfunc
    def _any_negative(self, bases: Factors) -> cython.bint:
        return min([self.lowest(base) for base in bases], default=0) < 0

    def as_fraction(self, at: int) -> tuple[int, int] | None:
        """A numerator and a denominator, if the expression's terms divide by one base and by nothing else."""
        terms, constant = self.terms(at)
        below = {pair for term in terms for pair in self.factors(term).items() if pair[1] < 0}
        if [exponent for _, exponent in below] != [-1]:
            return None
        denominator, _ = below.pop()
        parts = [(denominator, constant)]
        for term, weight in terms.items():
            factors = self.factors(term)
            factors[denominator] = factors.get(denominator, 0.0) + 1
            parts.append((self.monomial(factors), weight))
        return self.sum(parts), denominator

    def ratio(self, at: int, other: int, with_constants: bool = True) -> float:
        """The number that turns `other` into the expression, or 0."""
        terms, constant = self.terms(at)
        other_terms, other_constant = self.terms(other)
        if not terms or terms.keys() != other_terms.keys():
            return 0.0
        pairs = [(weight, other_terms[term]) for term, weight in terms.items()]
        ratio = pairs[0][0] / pairs[0][1]
        if with_constants:
            pairs.append((constant, other_constant))
        return ratio if all(math.isclose(mine, ratio * theirs, rel_tol=RATIO_TOL) for mine, theirs in pairs) else 0.0

    def forget_sign_limit(self, at: int) -> None:
        """Drops the domain at >= 0, for a caller who has proven it. As a row it could make a convex model nonconvex."""
        if self.domains.get(at) == (0, math.inf):
            del self.domains[at]

    @cython.cfunc
    def _describe_up_to(self, last: cython.Py_ssize_t) -> cython.void:
        for at in range(len(self._lowest), last + 1):
            node = self._nodes[at]
            is_polynomial = node.op == "sum" or (node.op == "monomial" and set(node.weights) == {1})
            size = 1.0
            for argument in node.args:
                is_polynomial = is_polynomial and self._binary_polynomial[argument]
                size += self._size[argument]
            self._binary_polynomial.append(is_polynomial)
            self._size.append(size)
            self._sole_variable.append(self._sole_variable_of(node))
            self._lowest.append(self._lowest_of(node))

    @cython.cfunc
    def _sole_variable_of(self, node: Node) -> int:
        if not node.args or node.op == "call" or node.op in TERMS:  # a curve is made of operators only
            return SEVERAL
        found = self._sole_variable[node.args[0]]
        for argument in node.args:
            if self._sole_variable[argument] != found:
                return SEVERAL
        return found

    @cython.cfunc
    def _highest(self, at: cython.Py_ssize_t) -> float:
        return self.variables[at].upper if at < self._count else math.inf

    @cython.cfunc
    def _lowest_of(self, node: Node) -> float:
        weights = node.weights
        if node.op == "sum":
            total = 0.0
            for k, at in enumerate(node.args):
                total += weights[k] * (self._lowest[at] if weights[k] > 0 else self._highest(at))
            return node.value + total
        if node.op == "monomial":
            for k, at in enumerate(node.args):
                if not self._lowest[at] >= 0 and weights[k] % 2 == 1:
                    return -math.inf
            return 0.0
        if node.op == "max":
            return max([self._lowest[at] for at in node.args])
        return 0.0 if node.op in NONNEGATIVE_FUNCTIONS else -math.inf

    def _limit(self, at: int, lower: float, upper: float) -> None:
        old = self.domains.get(at, (-math.inf, math.inf))
        self.domains[at] = max(lower, old[0]), min(upper, old[1])

    @cython.cfunc
    def _split(self, at: int) -> tuple[float, Factors]:
        """A scale and factors. A bracket is scaled, exactly, by a power of two, so that x - y and 2y - 2x are one."""
        node = self._nodes[at]
        if node.op != "sum":
            return 1.0, self.factors(at) if len(node.args) <= MAX_MERGED_FACTORS else {at: 1.0}
        if not node.args:
            return node.value, {}
        if len(node.args) == 1 and not node.value:
            return node.weights[0], self._split(node.args[0])[1]
        scale = 2.0 ** round(math.log2(max(*map(abs, node.weights), MIN_WEIGHT_SHARE * abs(node.value))))
        if self.lowest(at) < 0 and (node.weights[0] < 0 or self.lowest(self.scale(at, -1)) >= 0):
            scale = -scale
        return scale, {self.scale(at, 1 / scale): 1.0}

    @cython.cfunc
    def _expands(self, factor: int, bases: Factors, bracket: int) -> bool:
        """Whether multiplying the bracket out merges or cancels something."""
        node = self._nodes[bracket]
        if node.op != "sum" or len(node.args) + bool(node.value) < 2 or not bases:
            return False
        if len(node.args) * len(self.terms(factor)[0]) > MAX_EXPANDED_TERMS:
            return False
        if self.is_binary_polynomial(factor) and self.is_binary_polynomial(bracket):
            return True
        if any(times > MAX_EXPANDED_DEGREE for times in self.factors(node.args[-1]).values()):
            return False
        for term in node.args:
            inner = self._nodes[term]
            if any(base in bases for base in self.factors(term)):
                return True
            if inner.op == "log" and len(bases) == 1 and bases.items() <= self._split(inner.args[0])[1].items():
                return True
            if inner.op != "monomial" and any(self.divides_by(at, base) for at in inner.args for base in bases):
                return True
        return False

    def _divide(self, numerator: int, denominator: int) -> int:
        top, top_constant = self.terms(numerator)
        bottom, bottom_constant = self.terms(denominator)
        inverse = self.power(denominator, -1)
        if len(top) == 1 and top.keys() == bottom.keys() and bottom_constant:
            ratio = sum(top.values()) / sum(bottom.values())  # (a x + b) / (c x + d) is a hyperbola
            if abs(bottom_constant) < MAX_CANCELLATION * abs(sum(bottom.values())):
                return self.sum([(inverse, top_constant - ratio * bottom_constant)], ratio)
        return self.multiply(numerator, inverse)

    def _pow(self, base: int, exponent: int) -> int:
        value = self.graph.constant_value(base)
        if value is not None and value > 0:
            return self.function("exp", self.scale(exponent, math.log(value)))
        self._limit(base, 0.0, math.inf)  # presolve has split off any negative part
        return self.function("exp", self.multiply(exponent, self.function("log_of_base", base)))

    def _exp_of_log(self, argument: int) -> int | None:
        """exp(c log x) is how some programs write x ** c."""
        terms, constant = self.terms(argument)
        if len(terms) != 1 or constant:
            return None
        ((term, exponent),) = terms.items()
        node = self._nodes[term]
        return self.power(node.args[0], exponent) if node.op == "log" and self.lowest(node.args[0]) > 0 else None

    @cython.cfunc
    def _on_binary(self, op: str, value: float, argument: int) -> int | None:
        """A function of one binary variable is linear in it, and a function of a constant is constant."""
        terms, constant = self.terms(argument)
        if len(terms) > 1 or not all(map(self.is_binary, terms)):
            return None
        arguments = constant, constant + sum(terms.values())
        if terms and any(doubtful_cusp(op, value, argument) is not None for argument in arguments):
            return None
        off, on = map(operator_for(op, value).value, arguments)
        if not abs(off) + abs(on) < MAX_LINEARISED_VALUE or 0 < MAX_CANCELLATION**2 * abs(on) < abs(off):
            return None
        return self.sum([(at, on - off) for at in terms], off)
