"""GAMS's functions of variables, as expressions of the graph."""

import math
from collections.abc import Callable

from nlsolver.errors import InputError
from nlsolver.model.graph import Graph

MAX_BETA_DEGREE = 40
MANY = 10**9
_PLAIN = ("exp", "log", "log10", "log2", "abs", "sin", "cos", "tan", "sinh", "cosh", "tanh", "errorf", "entropy")
GRAPH_NAMES = {name: name for name in _PLAIN} | {"arcsin": "asin", "arccos": "acos", "arctan": "atan"}


def _constant(graph: Graph, expression: int) -> float:
    value = graph.constant_value(expression)
    if value is None:
        raise ValueError("its last argument must be a constant")
    return value


def _integer_power(graph: Graph, base: int, exponent: int) -> int:
    return graph.power(base, _constant(graph, exponent))


def _sigmoid(graph: Graph, x: int) -> int:
    return graph.quotient(graph.constant(1), graph.sum([(graph.function("exp", graph.scale(x, -1)), 1)], 1))


def _cross_entropy(graph: Graph, x: int, y: int, shift: int | None = None) -> int:
    z = 1e-20 if shift is None else _constant(graph, shift)
    return graph.product(x, graph.function("log", graph.quotient(graph.sum([(x, 1)], z), graph.sum([(y, 1)], z))))


def _polynomial(graph: Graph, x: int, *coefficients: int) -> int:
    return graph.sum([(graph.product(factor, graph.power(x, n)), 1) for n, factor in enumerate(coefficients)])


def _regularized_beta(graph: Graph, x: int, first_shape: int, second_shape: int) -> int:
    """With whole shapes a and b, the sum over j >= a of C(n, j) x^j (1 - x)^(n - j), where n = a + b - 1."""
    a, b = _constant(graph, first_shape), _constant(graph, second_shape)
    if a % 1 or b % 1 or min(a, b) < 1 or a + b > MAX_BETA_DEGREE:
        raise InputError(f"betaReg of a variable needs whole shapes, with a sum of at most {MAX_BETA_DEGREE}")
    x = graph.extremum("min", [graph.extremum("max", [x, graph.constant(0)]), graph.constant(1)])
    rest = graph.sum([(x, -1)], 1)
    n = int(a + b) - 1
    terms = [
        (graph.product(graph.power(x, j), graph.power(rest, n - j)), math.comb(n, j)) for j in range(int(a), n + 1)
    ]
    return graph.sum(terms)


def _of_one(name: str) -> Callable[..., int]:
    return lambda graph, x: graph.function(name, x)


# name -> the least and the most arguments, and the builder, which takes the graph and then the arguments
NONLINEAR: dict[str, tuple[int, int, Callable[..., int]]] = {
    **{name: (1, 1, _of_one(op)) for name, op in GRAPH_NAMES.items()},
    **dict.fromkeys(("rpower", "vcpower", "cvpower"), (2, 2, Graph.pow)),
    "sqr": (1, 1, lambda graph, x: graph.power(x, 2)),
    "sqrt": (1, 1, lambda graph, x: graph.power(x, 0.5)),
    "power": (2, 2, _integer_power),
    "signpower": (2, 2, lambda graph, x, p: graph.signpower(x, _constant(graph, p))),
    "min": (1, MANY, lambda graph, *args: graph.extremum("min", args)),
    "max": (1, MANY, lambda graph, *args: graph.extremum("max", args)),
    "div": (2, 2, Graph.quotient),
    "sigmoid": (1, 1, _sigmoid),
    "logit": (1, 1, lambda graph, x: graph.function("log", graph.quotient(x, graph.sum([(x, -1)], 1)))),
    "centropy": (2, 3, _cross_entropy),
    "edist": (1, MANY, lambda graph, *args: graph.power(graph.sum([(graph.power(x, 2), 1) for x in args]), 0.5)),
    "betareg": (3, 3, _regularized_beta),
    "poly": (2, MANY, _polynomial),
}

# kind -> lower bound, upper bound
DEFAULT_BOUNDS = {
    "free": (-math.inf, math.inf),
    "positive": (0.0, math.inf),
    "nonnegative": (0.0, math.inf),
    "negative": (-math.inf, 0.0),
    "binary": (0.0, 1.0),
    "integer": (0.0, math.inf),
    "sos1": (0.0, math.inf),
    "sos2": (0.0, math.inf),
    "semicont": (1.0, math.inf),
    "semiint": (1.0, math.inf),
}
INTEGER_KINDS = ("binary", "integer", "semiint")
