"""The functions of the modelling API. Each takes expressions, numbers or arrays, and gives the same kind back."""

# The last overload of each is for calls in which some argument is an array.
# mypy: disable-error-code="overload-overlap"

from collections.abc import Callable
from typing import TYPE_CHECKING, Protocol, cast, overload

from nlsolver.errors import InputError
from nlsolver.model import functions, operations
from nlsolver.model.black_box import BlackBox
from nlsolver.model.expression import Expression, Relation, Term
from nlsolver.model.operations import OPERATIONS, Operation, finite

if TYPE_CHECKING:
    from numpy import ndarray


class Function(Protocol):
    """Of numbers it gives a number, of an expression an expression, and of an array an array."""

    @overload
    def __call__(self, *arguments: float) -> float: ...
    @overload
    def __call__(self, first: Expression, /, *others: Term) -> Expression: ...
    @overload
    def __call__(self, *arguments: Term) -> Term: ...
    @overload
    def __call__(self, *arguments: "Term | ndarray") -> "ndarray": ...


def broadcast(scalar: Callable[..., object], *arguments: object) -> object:
    """The scalar function, broadcast if any argument is an array."""
    if not any(getattr(argument, "ndim", 0) for argument in arguments):
        return scalar(*arguments)
    from nlsolver.model.arrays import elementwise

    return elementwise(scalar, *arguments)


def _function(name: str) -> Function:
    """A function of one argument."""

    def function(x: object) -> object:
        return broadcast(OPERATIONS[name], x)

    function.__name__ = function.__qualname__ = name
    return cast(Function, function)


def _typed(function: Callable[..., object]) -> Function:
    return cast(Function, function)


exp = _function("exp")
log = _function("log")
log10 = _function("log10")
log2 = _function("log2")
log1p = _function("log1p")
sqrt = _function("sqrt")
sin = _function("sin")
cos = _function("cos")
tan = _function("tan")
asin = _function("asin")
acos = _function("acos")
atan = _function("atan")
sinh = _function("sinh")
cosh = _function("cosh")
tanh = _function("tanh")
asinh = _function("asinh")
acosh = _function("acosh")
atanh = _function("atanh")
errorf = _function("errorf")
entropy = _function("entropy")
gamma = _function("gamma")
loggamma = _function("loggamma")
floor = _function("floor")
ceil = _function("ceil")
trunc = _function("trunc")
sign = _function("sign")


@_typed
def atan2(y: object, x: object) -> object:
    """The angle of the point (x, y), in (-pi, pi]."""
    return broadcast(OPERATIONS["atan2"], y, x)


@_typed
def minimum(*terms: object) -> object:
    return broadcast(OPERATIONS["minimum"], *terms)


@_typed
def maximum(*terms: object) -> object:
    return broadcast(OPERATIONS["maximum"], *terms)


@_typed
def hypot(*sides: object) -> object:
    """The Euclidean norm."""
    return broadcast(OPERATIONS["hypot"], *sides)


@_typed
def clip(x: object, lower: object, upper: object) -> object:
    """minimum(maximum(x, lower), upper)"""
    return broadcast(operations.clip, x, lower, upper)


@overload
def signpower(x: float, exponent: float) -> float: ...
@overload
def signpower(x: Expression, exponent: float) -> Expression: ...
@overload
def signpower(x: "ndarray", exponent: float) -> "ndarray": ...
def signpower(x: object, exponent: float) -> object:
    """sign(x) * |x| ** exponent"""
    if finite(exponent) <= 0:
        raise InputError(f"the exponent of signpower must be positive, not {exponent}")
    operation = Operation(
        "signpower",
        lambda graph, node: graph.signpower(node, exponent),
        lambda number: functions.signpower(number, exponent),
    )
    return broadcast(operation, x)


@overload
def call(box: BlackBox, *arguments: Term) -> Term: ...
@overload
def call(box: BlackBox, *arguments: "Term | ndarray") -> "ndarray": ...
def call(box: BlackBox, *arguments: object) -> object:
    """A black box applied to its arguments."""
    operation = Operation(box.name, lambda graph, *nodes: graph.call(box, nodes), lambda *xs: box.value(list(xs)))
    return broadcast(operation, *arguments)


@overload
def between(lower: float, body: Expression, upper: float) -> Relation: ...
@overload
def between(lower: float, body: float, upper: float) -> bool: ...
@overload
def between(lower: "float | ndarray", body: "Term | ndarray", upper: "float | ndarray") -> "ndarray": ...
def between(lower: object, body: object, upper: object) -> object:
    """The ranged constraint lower <= body <= upper."""
    return broadcast(_between, lower, body, upper)


def _between(lower: Term, body: Term, upper: Term) -> Relation | bool:
    if isinstance(lower, Expression) or isinstance(upper, Expression):
        raise InputError("the two ends of between must be numbers", hint="Write two constraints instead.")
    if not isinstance(body, Expression):
        return lower <= body <= upper
    return Relation(body, float(lower), float(upper))
