"""Expressions and relations of the modelling API: Python's operators, recorded in a Graph."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from numbers import Real
from typing import TYPE_CHECKING, NoReturn, TypeGuard

from nlsolver.errors import InputError
from nlsolver.model.conditions import within
from nlsolver.model.functions import UNDEFINED
from nlsolver.model.graph import Graph
from nlsolver.model.operations import OPERATIONS, UFUNCS, Operation, Symbolic, finite
from nlsolver.model.printing import expression_text, row_text
from nlsolver.model.problem import Constraint, Variable

if TYPE_CHECKING:
    from numpy import ufunc


class ModelGraph(Graph):
    """A graph that knows its model's variables, so that an expression can be printed and evaluated by their names."""

    def __init__(self, variables: list[Variable]) -> None:
        super().__init__()
        self.variables = variables


class Expression(Symbolic):
    """A constant plus weighted graph nodes. It never changes once made.

    Expressions made by adding to one another share one list of terms, each reading only its first `_count`.
    That makes `sum()` linear in time.
    """

    __slots__ = ("_constant", "_count", "_node", "_terms", "graph")

    def __init__(self, graph: ModelGraph, terms: list[tuple[int, float]], constant: float = 0.0) -> None:
        self.graph, self._terms, self._count, self._constant = graph, terms, len(terms), constant
        self._node: int | None = None

    @staticmethod
    def of(graph: ModelGraph, build: Callable[[], int]) -> "Expression":
        """The node that `build` makes, with an undefined constant reported as bad input."""
        try:
            return Expression(graph, [(build(), 1.0)])
        except InputError:
            raise
        except UNDEFINED as error:
            raise InputError(f"an expression is undefined everywhere: {error}") from None

    @property
    def node(self) -> int:
        if self._node is None:
            self._node = self.graph.sum(self._terms[: self._count], self._constant)
        return self._node

    def __repr__(self) -> str:
        return expression_text(self.graph, self.graph.variables, self.node)

    def _record(self, operation: Operation, arguments: Sequence[object]) -> "Expression":
        graph = self.graph
        return Expression.of(graph, lambda: operation.build(graph, *(value_node(graph, term) for term in arguments)))

    def _plus(self, other: object, sign: float) -> "Expression":
        if not _is_operand(other):
            return NotImplemented
        terms = self._terms if len(self._terms) == self._count else self._terms[: self._count]
        if not isinstance(other, Expression):
            return Expression(self.graph, terms, finite(self._constant + sign * finite(other)))
        terms.append((node_in(self.graph, other), sign))
        return Expression(self.graph, terms, self._constant)

    def _combine(self, build: Callable[[int, int], int], left: object, right: object) -> "Expression":
        if not (_is_operand(left) and _is_operand(right)):
            return NotImplemented
        return Expression.of(self.graph, lambda: build(node_in(self.graph, left), node_in(self.graph, right)))

    def _compare(self, other: object, lower: float, upper: float) -> "Relation":
        """lower <= self - other <= upper"""
        if not _is_operand(other):
            return NotImplemented
        if isinstance(other, Expression):
            return Relation(self - other, lower, upper)
        side = float(other)
        return Relation(self, side if lower == 0 else lower, side if upper == 0 else upper)

    def __add__(self, other: "Term") -> "Expression":
        if isinstance(other, Expression) and other._count > self._count:
            return other._plus(self, 1.0)
        return self._plus(other, 1.0)

    def __radd__(self, other: float) -> "Expression":
        return self._plus(other, 1.0)

    def __sub__(self, other: "Term") -> "Expression":
        return self._plus(other, -1.0)

    def __rsub__(self, other: float) -> "Expression":
        return (-self)._plus(other, 1.0)

    def __neg__(self) -> "Expression":
        return self * -1.0

    def __pos__(self) -> "Expression":
        return self

    def __mul__(self, other: "Term") -> "Expression":
        if isinstance(other, int | float):
            return Expression(self.graph, [(self.node, finite(other))])
        return self._combine(self.graph.product, self, other)

    def __rmul__(self, other: float) -> "Expression":
        return self.__mul__(other)

    def __truediv__(self, other: "Term") -> "Expression":
        return self._combine(self.graph.quotient, self, other)

    def __rtruediv__(self, other: float) -> "Expression":
        return self._combine(self.graph.quotient, other, self)

    def __pow__(self, other: "Term") -> "Expression":
        return self._combine(self.graph.pow, self, other)

    def __rpow__(self, other: float) -> "Expression":
        return self._combine(self.graph.pow, other, self)

    def __abs__(self) -> "Expression":
        return self._record(OPERATIONS["abs"], [self])

    def __mod__(self, other: "Term") -> "Expression":
        return self._combine(partial(OPERATIONS["mod"].build, self.graph), self, other)

    def __floordiv__(self, other: "Term") -> "Expression":
        return self._combine(partial(OPERATIONS["floor_divide"].build, self.graph), self, other)

    def __round__(self, digits: int = 0) -> "Expression":
        return self._record(OPERATIONS["rint"], [self * 10.0**digits]) / 10.0**digits

    def __le__(self, other: "Term") -> "Relation":
        return self._compare(other, -math.inf, 0.0)

    def __ge__(self, other: "Term") -> "Relation":
        return self._compare(other, 0.0, math.inf)

    def __eq__(self, other: object) -> "Relation":  # type: ignore[override]
        return self._compare(other, 0.0, 0.0)

    def __lt__(self, other: "Term") -> "Relation":
        return _strict_opposite(self.__ge__(other))

    def __gt__(self, other: "Term") -> "Relation":
        return _strict_opposite(self.__le__(other))

    def __ne__(self, other: object) -> "Relation":  # type: ignore[override]
        return _strict_opposite(self.__eq__(other))

    __hash__ = object.__hash__

    def __bool__(self) -> NoReturn:
        raise InputError("an expression has no truth value before the model is solved")

    def __float__(self) -> NoReturn:
        raise TypeError("an expression is not a number: use nlsolver's exp, log and sqrt, not those of math")

    def __array_ufunc__(self, function: "ufunc", method: str, *inputs: object, **keywords: object) -> object:
        from nlsolver.model.arrays import apply_ufunc

        return apply_ufunc(function, method, inputs, keywords)

    def __array_function__(
        self,
        function: Callable[..., object],
        types: Iterable[type],
        arguments: Iterable[object],
        keywords: Mapping[str, object],
    ) -> object:
        from nlsolver.model.arrays import apply_function

        return apply_function(function, arguments, keywords)

    def conjugate(self) -> "Expression":
        """Itself, as for any real number. np.var and np.vdot ask for it."""
        return self


def _as_method(function: Callable[..., object]) -> Callable[..., object]:
    return lambda *arguments: function(*arguments)


# On a plain array of objects, such as np.array([x, y]), np.exp calls the method `exp` of each item.
for _name, _function in UFUNCS.items():
    setattr(Expression, _name, _as_method(_function))

Term = Expression | float


@dataclass(frozen=True, eq=False, slots=True)
class Relation(Symbolic):
    """lower <= body <= upper: what a comparison gives, and what `Model.constrain` takes.

    Relations combine with &, | and ~ into others, whose body is a condition that is held at 1.
    """

    body: Expression
    lower: float
    upper: float
    is_strict: bool = False  # written with <, > or !=, which make a condition but no constraint

    @staticmethod
    def of(graph: ModelGraph, condition: int) -> "Relation":
        """The relation that says that a condition of the graph holds."""
        return Relation(Expression(graph, [(condition, 1.0)]), 1.0, math.inf)

    @property
    def truth(self) -> Expression:
        """1 where the relation holds, and 0 elsewhere."""
        graph = self.body.graph
        return Expression(graph, [(within(graph, self.body.node, self.lower, self.upper), 1.0)])

    def _record(self, operation: Operation, arguments: Sequence[object]) -> Expression:
        return self.body._record(operation, arguments)

    def _join(self, op: str, other: object) -> "Relation":
        if not isinstance(other, Relation | bool):
            return NotImplemented
        graph = self.body.graph
        return Relation.of(graph, graph.junction(op, [self.truth.node, value_node(graph, other)]))

    def __and__(self, other: "Relation | bool") -> "Relation":
        return self._join("and", other)

    def __or__(self, other: "Relation | bool") -> "Relation":
        return self._join("or", other)

    __rand__ = __and__
    __ror__ = __or__

    def __invert__(self) -> "Relation":
        return Relation.of(self.body.graph, self.body.graph.negation(self.truth.node))

    def __repr__(self) -> str:
        graph = self.body.graph
        return row_text(graph, graph.variables, Constraint("", self.body.node, self.lower, self.upper))

    def __bool__(self) -> NoReturn:
        if self.is_strict:
            raise InputError(
                "a comparison of variables has no truth value before the model is solved",
                hint="In place of Python's min, max and if, use minimum, maximum and if_then_else.",
            )
        raise InputError(
            "a constraint has no truth value, so it cannot be chained or tested",
            hint="In place of a <= x <= b, write between(a, x, b). To compare several expressions at once, "
            "join them with np.hstack, not np.array.",
        )


def _strict_opposite(relation: Relation) -> Relation:
    return relation if relation is NotImplemented else replace(~relation, is_strict=True)


def value_node(graph: Graph, term: object) -> int:
    """As `node_in`, but a relation counts as 1 where it holds and 0 elsewhere."""
    return node_in(graph, term.truth if isinstance(term, Relation) else term)


def node_in(graph: Graph, term: object) -> int:
    """A number, or an expression of this graph's model, as a node."""
    if not _is_operand(term):
        raise InputError(f"expected an expression or a number, not {type(term).__name__}")
    if not isinstance(term, Expression):
        return graph.constant(finite(term))
    if term.graph is not graph:
        raise InputError("an expression uses a variable of another model")
    return term.node


def _is_operand(value: object) -> TypeGuard[Term]:
    return isinstance(value, Expression | float | int | Real)
