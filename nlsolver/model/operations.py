"""The functions of the modelling API on single values: what each adds to a graph, and what it gives for numbers."""

import math
import operator
from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import SupportsFloat, cast

from nlsolver.errors import InputError
from nlsolver.model import conditions, functions
from nlsolver.model.graph import Graph


class Symbolic(ABC):
    """A value that depends on variables. An operation on it is recorded, not computed."""

    __slots__ = ()

    @abstractmethod
    def _record(self, operation: "Operation", arguments: Sequence[object]) -> "Symbolic":
        """The operation on these arguments, of which this value is one."""


@dataclass(frozen=True)
class Operation:
    name: str
    build: Callable[..., int]  # (graph, *nodes) -> node
    compute: Callable[..., float]  # (*numbers) -> number

    def __call__(self, *arguments: object) -> Symbolic | float:
        for argument in arguments:
            if isinstance(argument, Symbolic):
                return argument._record(self, arguments)
        numbers = [finite(argument) for argument in arguments]
        try:
            return self.compute(*numbers)
        except functions.UNDEFINED:
            raise InputError(f"{self.name}({', '.join(map(str, numbers))}) is undefined") from None


def finite(number: object) -> float:
    value = float(cast(SupportsFloat, number))
    if not math.isfinite(value):
        raise InputError(f"an expression holds the number {value}", hint="Check the data it was computed from.")
    return value


def _graph_function(name: str) -> Operation:
    return Operation(name, lambda graph, x: graph.function(name, x), functions.MEANINGS[name])


def _log1p(graph: Graph, x: int) -> int:
    return graph.function("log", graph.sum([(x, 1.0)], 1.0))


def _expm1(graph: Graph, x: int) -> int:
    return graph.sum([(graph.function("exp", x), 1.0)], -1.0)


def _hypot(graph: Graph, *sides: int) -> int:
    return graph.power(graph.sum((graph.power(side, 2), 1.0) for side in sides), 0.5)


def _erf(graph: Graph, x: int) -> int:
    """erf(x) = 2 errorf(sqrt(2) x) - 1"""
    return graph.sum([(graph.function("errorf", graph.scale(x, math.sqrt(2))), 2.0)], -1.0)


def _expit(graph: Graph, x: int) -> int:
    """1 / (1 + exp(-x)) = (1 + tanh(x / 2)) / 2, which cannot overflow."""
    return graph.sum([(graph.function("tanh", graph.scale(x, 0.5)), 0.5)], 0.5)


def _floor_divide(graph: Graph, x: int, y: int) -> int:
    return graph.floor(graph.quotient(x, y))


OPERATIONS = {
    operation.name: operation
    for operation in (
        *map(_graph_function, functions.MEANINGS),
        Operation("sqrt", lambda graph, x: graph.power(x, 0.5), math.sqrt),
        Operation("cbrt", lambda graph, x: graph.signpower(x, 1 / 3), math.cbrt),
        Operation("log1p", _log1p, math.log1p),
        Operation("expm1", _expm1, math.expm1),
        Operation("hypot", _hypot, math.hypot),
        Operation("erf", _erf, math.erf),
        Operation("expit", _expit, lambda x: (1 + math.tanh(x / 2)) / 2),
        Operation("minimum", lambda graph, *nodes: graph.extremum("min", nodes), lambda *numbers: min(numbers)),
        Operation("maximum", lambda graph, *nodes: graph.extremum("max", nodes), lambda *numbers: max(numbers)),
        Operation("floor", Graph.floor, math.floor),
        Operation("ceil", conditions.ceil, math.ceil),
        Operation("trunc", conditions.trunc, math.trunc),
        Operation("rint", conditions.nearest_even, round),
        Operation("sign", conditions.sign, lambda x: math.copysign(1.0, x) if x else 0.0),
        Operation("mod", partial(conditions.remainder, floored=True), operator.mod),
        Operation("fmod", conditions.remainder, math.fmod),
        Operation("floor_divide", _floor_divide, operator.floordiv),
        Operation("atan2", Graph.atan2, math.atan2),
        Operation("if_then_else", Graph.choice, lambda condition, then, otherwise: then if condition else otherwise),
    )
}


def clip(x: object, lower: object, upper: object) -> object:
    """An end that is None or infinite sets no limit."""
    for name, end, no_limit in (("maximum", lower, -math.inf), ("minimum", upper, math.inf)):
        if isinstance(end, Symbolic) or end not in (None, no_limit):
            x = OPERATIONS[name](x, end)
    return x


# By the name of the ufunc, in numpy or in scipy.special.
UFUNCS: dict[str, Callable[..., object]] = {
    **OPERATIONS,
    **{f"arc{name}": OPERATIONS[f"a{name}"] for name in ("sin", "cos", "tan", "tan2", "sinh", "cosh", "tanh")},
    "clip": clip,
    "entr": OPERATIONS["entropy"],
    "fabs": OPERATIONS["abs"],
    "fmax": OPERATIONS["maximum"],
    "fmin": OPERATIONS["minimum"],
    "gammaln": OPERATIONS["loggamma"],
    "remainder": OPERATIONS["mod"],
    "ndtr": OPERATIONS["errorf"],
}
