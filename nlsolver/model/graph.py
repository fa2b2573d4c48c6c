# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""The expression DAG. An expression is an integer: the position of its node, after all of its arguments."""

import heapq
import math
import operator
from collections.abc import Iterable, Mapping, Sequence
from typing import SupportsIndex, TypeAlias

import cython

from nlsolver.model.black_box import BlackBox
from nlsolver.model.functions import JUMP_DOUBT, MEANINGS, UNDEFINED, interpolate, signpower

# A condition is 1 where it holds, and 0 where it does not.
CONDITIONS = frozenset({"at_most", "equal", "not", "and", "or"})
# The operations that `nlsolver.logic` restates with integers, so that the search never meets them.
LOGIC = CONDITIONS | {"if", "floor", "atan2", "gamma", "piecewise"}


SWEEP_RATIO = 100  # with more nodes than this for each root, a search from the roots beats a sweep over all nodes

BLEND_FACTOR = cython.declare(cython.double, 0.9990234717)  # near 1, so that no weight of a long sum fades out

Number: TypeAlias = float  # under this name it stays a Python object, so that a variable's number stays an int


@cython.cclass
class Node:
    """One operation on earlier nodes. It never changes, so graphs can share it.

    | op | meaning |
    | "variable" | variable number `value` |
    | "sum" | `value` + sum of `weights` times `args`; a constant has no args |
    | "product", "quotient" | of two args |
    | "power", "signpower" | of one arg, with the exponent `value` |
    | "pow" | args[0] to the power args[1], where the exponent is not constant; a negative base needs a whole one |
    | "min", "max" | of two or more args |
    | "call" | black box number `value` of the args |
    | a key of MEANINGS | of one arg |
    | "at_most", "equal" | the conditions args[0] <= 0 and args[0] = 0 |
    | "not", "and", "or" | of conditions; one arg that decides "and" or "or" excuses the others from being defined |
    | "if" | args[1] where the condition args[0] holds, else args[2]; the other need not be defined |
    | "floor" | of one arg |
    | "atan2" | the angle in (-pi, pi] of the point with the ordinate args[0] and the abscissa args[1] |
    | "piecewise" | of one arg: the line through the corners (x, y) that `weights` lists as x1, y1, x2, y2, ... |
    """

    def __init__(
        self, op: str, args: tuple[int, ...] = (), weights: tuple[float, ...] = (), value: Number = 0.0
    ) -> None:
        self.op = op
        self.args = args
        self.weights = weights
        self.value = value
        self._hash = 0  # until it is asked for, which a variable's never is

    def fields(self) -> tuple[str, tuple[int, ...], tuple[float, ...], Number]:
        return self.op, self.args, self.weights, self.value

    def with_args(self, args: Iterable[int]) -> "Node":
        return Node(self.op, tuple(args), self.weights, self.value)

    def __hash__(self) -> int:
        if not self._hash:
            self._hash = self._digest()
        return self._hash

    def _digest(self) -> cython.Py_hash_t:
        """Hashing a float is slow, so all of them are blended into one first."""
        blend: float = self.value
        for weight in self.weights:
            blend = BLEND_FACTOR * blend + cython.cast(cython.double, weight)
        return hash(self.op) ^ hash(self.args) ^ (hash(blend) if blend == blend else 0)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Node):
            return False
        node: Node = other
        return (
            self.args == node.args and self.weights == node.weights and self.op == node.op and self.value == node.value
        )

    def __reduce__(self) -> tuple[object, ...]:
        return Node, self.fields()

    def __repr__(self) -> str:
        return f"Node{self.fields()!r}"


@cython.cclass
class Graph:
    """Builds expressions, storing equal ones once. Nodes are only ever appended.

    The builders fold constants and otherwise keep an expression as it was written. A constant that is undefined,
    such as log(0) or a division by zero, raises one of `functions.UNDEFINED`.
    """

    def __init__(self) -> None:
        self.nodes: list[Node] = []
        self.black_boxes: list[BlackBox] = []
        self._known: dict[Node, int] = {}
        self._leading = 0  # so many variables are the first nodes, in order, as all of them are in most graphs
        self._variables: dict[Number, int] = {}  # the others, by number

    def __getitem__(self, expression: int) -> Node:
        return self.nodes[expression]

    def __reduce__(self) -> tuple[object, ...]:
        return _restored, (type(self), self.nodes), (getattr(self, "__dict__", None), {"black_boxes": self.black_boxes})

    def copy(self) -> "Graph":
        other = Graph()
        other.nodes = self.nodes.copy()
        other.black_boxes = self.black_boxes.copy()
        other._known = self._known.copy()
        other._leading = self._leading
        other._variables = self._variables.copy()
        return other

    def take_variables(self, count: int, source: "Graph") -> None:
        """Makes variable k node k of an empty graph. The source's nodes are shared where they are the same."""
        assert not self.nodes
        self.nodes += source.nodes[: min(count, source._leading)]
        self._leading = len(self.nodes)
        for index in range(self._leading, count):
            self.variable(index)

    def intern(self, node: Node) -> int:
        """Stores a node exactly as given."""
        if node.op == "variable":
            return self.variable(int(node.value))
        end = len(self.nodes)
        found = self._known.setdefault(node, end)
        if found == end:
            self.nodes.append(node)
        return found

    def variable(self, index: SupportsIndex) -> int:
        number = index if type(index) is int else operator.index(index)
        if 0 <= number < self._leading:
            return number
        if number in self._variables:
            return self._variables[number]
        if number == self._leading == len(self.nodes):
            self._leading += 1
        else:
            self._variables[number] = len(self.nodes)
        self.nodes.append(Node("variable", (), (), number))
        return len(self.nodes) - 1

    def constant(self, value: float) -> int:
        return self.intern(Node("sum", (), (), value + 0.0))

    def constant_value(self, expression: cython.Py_ssize_t) -> Number | None:
        node: Node = self.nodes[expression]
        return node.value if node.op == "sum" and not node.args else None

    def sum(self, terms: Iterable[tuple[int, float]], constant: float = 0.0) -> int:
        """`constant` plus (expression, weight) pairs. Pass a long sum in one call: each call copies its terms.

        A scaled bracket such as 3*(x - y) stays one term, since the feasibility tolerance is relative to the terms.
        """
        merged: dict[int, float] = {}
        nodes = self.nodes
        for expression, weight in terms:
            node: Node = nodes[expression]
            if node.op == "sum" and (weight in (1, -1) or len(node.args) + (node.value != 0) <= 1):
                constant += weight * node.value
                for k, argument in enumerate(node.args):
                    merged[argument] = merged.get(argument, 0.0) + weight * node.weights[k]
            else:
                merged[expression] = merged.get(expression, 0.0) + weight
        return self.sum_of(merged, constant)

    def sum_of(self, terms: dict[int, Number], constant: float = 0.0) -> int:
        """As `sum`, for terms that need no merging."""
        args = [expression for expression, weight in terms.items() if weight]
        args.sort()
        if len(args) == 1 and terms[args[0]] == 1 and not constant:
            return args[0]
        weights = tuple([terms[argument] for argument in args])
        return self.intern(Node("sum", tuple(args), weights, constant if constant else 0.0))

    def scale(self, expression: int, factor: float) -> int:
        return self.sum([(expression, factor)])

    def product(self, left: int, right: int) -> int:
        for factor, other in ((left, right), (right, left)):
            if (value := self.constant_value(factor)) is not None:
                return self.scale(other, value)
        return self.intern(Node("product", (min(left, right), max(left, right))))

    def quotient(self, numerator: int, denominator: int) -> int:
        if (divisor := self.constant_value(denominator)) is None:
            return self.intern(Node("quotient", (numerator, denominator)))
        if (dividend := self.constant_value(numerator)) is not None:
            return self.constant(dividend / divisor)
        return self.scale(numerator, 1 / divisor)

    def power(self, base: int, exponent: float) -> int:
        """A whole exponent allows a negative base; any other needs base >= 0. sqrt is the exponent 0.5."""
        if (value := self.constant_value(base)) is not None:
            return self.constant(math.pow(value, exponent))
        if exponent in (0, 1):
            return base if exponent else self.constant(1)
        return self.intern(Node("power", (base,), (), exponent))

    def pow(self, base: int, exponent: int) -> int:
        """A power whose exponent is an expression."""
        if (value := self.constant_value(exponent)) is not None:
            return self.power(base, value)
        return self.intern(Node("pow", (base, exponent)))

    def signpower(self, base: int, exponent: float) -> int:
        if exponent <= 0:
            raise ValueError("the exponent of signpower must be positive")
        if (value := self.constant_value(base)) is not None:
            return self.constant(signpower(value, exponent))
        return base if exponent == 1 else self.intern(Node("signpower", (base,), (), float(exponent)))

    def function(self, name: str, argument: int) -> int:
        """One of MEANINGS."""
        meaning = MEANINGS[name]
        if (value := self.constant_value(argument)) is not None:
            return self.constant(meaning(value))
        return self.intern(Node(name, (argument,)))

    def extremum(self, op: str, arguments: Iterable[int]) -> int:
        """`op` is "min" or "max"."""
        values = {argument: self.constant_value(argument) for argument in arguments}
        args = [argument for argument, value in values.items() if value is None]
        if constants := [value for value in values.values() if value is not None]:
            args.append(self.constant(min(constants) if op == "min" else max(constants)))
        if not args:
            raise ValueError(f"{op} needs an argument")
        return args[0] if len(args) == 1 else self.intern(Node(op, tuple(sorted(args))))

    def call(self, box: BlackBox, arguments: Iterable[int]) -> int:
        if box not in self.black_boxes:
            self.black_boxes.append(box)
        return self.intern(Node("call", tuple(arguments), (), self.black_boxes.index(box)))

    def comparison(self, op: str, difference: int) -> int:
        """`op` is "at_most" or "equal"."""
        if (value := self.constant_value(difference)) is not None:
            return self.constant(value <= 0 if op == "at_most" else value == 0)
        if op == "equal" and self.nodes[difference].op in CONDITIONS:
            return self.negation(difference)
        return self.intern(Node(op, (difference,)))

    def condition(self, expression: int) -> int:
        """The condition that an expression is not zero."""
        if self.nodes[expression].op in CONDITIONS:
            return expression
        return self.negation(self.comparison("equal", expression))

    def negation(self, condition: int) -> int:
        if (value := self.constant_value(condition)) is not None:
            return self.constant(not value)
        node = self.nodes[condition]
        if node.op not in CONDITIONS:
            return self.comparison("equal", condition)
        return node.args[0] if node.op == "not" else self.intern(Node("not", (condition,)))

    def junction(self, op: str, conditions: Iterable[int]) -> int:
        """`op` is "and" or "or"."""
        decisive = op == "or"
        args: dict[int, None] = {}
        for condition in map(self.condition, conditions):
            node = self.nodes[condition]
            if node.op in CONDITIONS:
                args.update(dict.fromkeys(node.args if node.op == op else [condition]))
            elif bool(node.value) == decisive:
                return condition
        if not args:
            return self.constant(not decisive)
        return next(iter(args)) if len(args) == 1 else self.intern(Node(op, tuple(args)))

    def choice(self, condition: int, then: int, otherwise: int) -> int:
        """If-then-else."""
        condition = self.condition(condition)
        if (value := self.constant_value(condition)) is not None:
            return then if value else otherwise
        if (self.constant_value(then), self.constant_value(otherwise)) == (1, 0):
            return condition
        return self.intern(Node("if", (condition, then, otherwise)))

    def floor(self, argument: int) -> int:
        if (value := self.constant_value(argument)) is not None:
            return self.constant(math.floor(value))
        return self.intern(Node("floor", (argument,)))

    def atan2(self, y: int, x: int) -> int:
        ordinate = self.constant_value(y)
        abscissa = self.constant_value(x)
        if ordinate is not None and abscissa is not None:
            return self.constant(math.atan2(ordinate, abscissa))
        return self.intern(Node("atan2", (y, x)))

    def piecewise(self, argument: int, corners: Sequence[float]) -> int:
        """`corners` is x1, y1, x2, y2, ... with x rising strictly. The first and last pieces go on for ever."""
        if (value := self.constant_value(argument)) is not None:
            return self.constant(interpolate(value, corners))
        return self.intern(Node("piecewise", (argument,), tuple(corners)))

    def holds_logic(self, roots: Iterable[int]) -> bool:
        nodes = self.nodes
        return any(node.op in LOGIC for node in nodes) and any(nodes[at].op in LOGIC for at in self.reachable(roots))

    def rebuild(self, node: Node, args: Sequence[int]) -> int:
        """The node's operation on other arguments."""
        match node.op:
            case "sum":
                return self.sum(zip(args, node.weights, strict=True), node.value)
            case "product" | "quotient" | "pow":
                return {"product": self.product, "quotient": self.quotient, "pow": self.pow}[node.op](*args)
            case "power":
                return self.power(args[0], node.value)
            case "signpower":
                return self.signpower(args[0], node.value)
            case "min" | "max":
                return self.extremum(node.op, args)
            case "call":
                return self.intern(node.with_args(args))
            case "at_most" | "equal":
                return self.comparison(node.op, args[0])
            case "not":
                return self.negation(args[0])
            case "and" | "or":
                return self.junction(node.op, args)
            case "if":
                return self.choice(*args)
            case "floor":
                return self.floor(args[0])
            case "atan2":
                return self.atan2(*args)
            case "piecewise":
                return self.piecewise(args[0], node.weights)
        return self.function(node.op, args[0])

    def reachable(self, roots: Iterable[int]) -> list[int]:
        """The roots and all below them, arguments first."""
        stack = list(roots)
        if len(stack) * SWEEP_RATIO < len(self.nodes):
            return self._reachable_by_search(stack)
        is_needed = bytearray(len(self.nodes))
        at: cython.Py_ssize_t
        for at in stack:
            is_needed[at] = True
        for at in range(len(self.nodes) - 1, -1, -1):
            if is_needed[at]:
                node: Node = self.nodes[at]
                argument: cython.Py_ssize_t
                for argument in node.args:
                    is_needed[argument] = True
        return [at for at in range(len(self.nodes)) if is_needed[at]]

    def _reachable_by_search(self, stack: list[int]) -> list[int]:
        seen = set(stack)
        while stack:
            node: Node = self.nodes[stack.pop()]
            for argument in node.args:
                if argument not in seen:
                    seen.add(argument)
                    stack.append(argument)
        return sorted(seen)

    def variables_in(self, roots: Iterable[int]) -> list[int]:
        nodes = self.nodes
        return sorted(int(nodes[at].value) for at in self.reachable(roots) if nodes[at].op == "variable")

    def is_linear(self, expression: int) -> bool:
        return all(self.nodes[at].op == "variable" for at in self.flatten(expression)[0])

    def nonlinear_flags(self) -> bytearray:
        """For each node, whether it holds anything but sums and variables."""
        flags = bytearray(len(self.nodes))
        at: cython.Py_ssize_t
        argument: cython.Py_ssize_t
        for at in range(len(self.nodes)):
            node: Node = self.nodes[at]
            flags[at] = node.op not in ("sum", "variable")
            for argument in node.args:
                flags[at] |= flags[argument]
        return flags

    def flatten(self, expression: int) -> tuple[dict[int, float], float]:
        """The weights of an expression's variables and nonlinear terms, with brackets opened, and its constant."""
        node: Node = self.nodes[expression]
        if node.op != "sum":
            return {expression: 1.0}, 0.0
        terms: dict[int, Number] = {}
        for k, argument in enumerate(node.args):
            weight = node.weights[k]
            if cython.cast(Node, self.nodes[argument]).op == "sum" or not weight:
                break
            terms[argument] = weight if isinstance(weight, float) else float(weight)
        if len(terms) == len(node.args):  # no brackets, as in most rows
            return terms, node.value + 0.0
        return self._open_brackets(expression)

    def _open_brackets(self, expression: int) -> tuple[dict[int, float], float]:
        terms: dict[int, Number] = {expression: 1.0}
        constant = 0.0
        brackets = [-expression]  # outermost first, so that a shared bracket is opened once
        while brackets:
            at = -heapq.heappop(brackets)
            node: Node = self.nodes[at]
            factor: float = terms.pop(at)
            constant += factor * node.value
            for k, argument in enumerate(node.args):
                weight = node.weights[k] if factor == 1 else factor * node.weights[k]
                if argument in terms:
                    terms[argument] += weight
                    continue
                terms[argument] = weight if isinstance(weight, float) else float(weight)
                if cython.cast(Node, self.nodes[argument]).op == "sum":
                    heapq.heappush(brackets, -argument)
        if 0 in terms.values():
            terms = {at: weight for at, weight in terms.items() if weight}
        return terms, constant

    def evaluate(self, order: Iterable[int], point: Sequence[float] | Mapping[int, float]) -> dict[int, float]:
        """Values of the expressions in `order`, as `reachable` gives it. NaN marks what is undefined at the point."""
        values: dict[int, float] = {}
        for at in order:
            node: Node = self.nodes[at]
            if node.op == "variable":
                values[at] = float(point[int(node.value)])
                continue
            args = [values[argument] for argument in node.args]
            try:
                if node.op in LOGIC:
                    value = self._decide(node, args, values)
                else:
                    value = self._apply(node, args) if all(map(math.isfinite, args)) else math.nan
            except UNDEFINED:
                value = math.nan
            values[at] = value if math.isfinite(value) else math.nan
        return values

    def largest_term(self, expression: int, values: Mapping[int, float]) -> float:
        """The size to which the rounding in an expression's value is proportional."""
        node = self.nodes[expression]
        if node.op != "sum":
            return abs(values[expression])
        terms = [weight * values[at] for at, weight in zip(node.args, node.weights, strict=True)]
        return max(map(abs, [node.value, *terms]))

    def _decide(self, node: Node, args: list[float], values: Mapping[int, float]) -> float:
        """One of LOGIC. An argument that only rounding keeps off a jump, as in floor(0.3 / 0.1), is on it."""
        if node.op in ("and", "or"):
            decisive = float(node.op == "or")
            if decisive in args:
                return decisive
        elif node.op == "if" and not math.isnan(args[0]):
            return args[1] if args[0] else args[2]
        if not all(map(math.isfinite, args)):
            return math.nan
        doubt = JUMP_DOUBT * self.largest_term(node.args[0], values)
        match node.op:
            case "and" | "or":
                return args[0]
            case "not":
                return 1 - args[0]
            case "at_most":
                return float(args[0] <= doubt)
            case "equal":
                return float(abs(args[0]) <= doubt)
            case "floor":
                nearest = round(args[0])
                return float(nearest if abs(args[0] - nearest) <= doubt else math.floor(args[0]))
            case "atan2":
                return math.atan2(args[0] + 0.0, args[1] + 0.0)  # + 0.0, since atan2 tells -0.0 from 0.0
            case "piecewise":
                return interpolate(args[0], node.weights)
        return self._apply(node, args)

    def _apply(self, node: Node, args: list[float]) -> float:
        match node.op:
            case "sum":
                return math.fsum([node.value] + [node.weights[k] * x for k, x in enumerate(args)])
            case "product":
                return args[0] * args[1]
            case "quotient":
                return args[0] / args[1]
            case "power":
                return math.pow(args[0], node.value)
            case "pow":
                return math.pow(args[0], args[1])
            case "signpower":
                return signpower(args[0], node.value)
            case "min":
                return min(args)
            case "max":
                return max(args)
            case "call":
                return float(self.black_boxes[int(node.value)].value(args))
        return MEANINGS[node.op](args[0])


def _restored(kind: type[Graph], nodes: list[Node]) -> Graph:
    graph = kind.__new__(kind)
    Graph.__init__(graph)
    for node in nodes:
        graph.intern(node)
    return graph
