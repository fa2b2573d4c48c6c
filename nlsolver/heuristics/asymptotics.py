"""The leading term of an expression along a path to infinity, which shows divergence too slow for floats to reach."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from nlsolver.model.functions import FUNCTIONS, UNDEFINED
from nlsolver.model.graph import Graph, Node

Order = tuple[float, float, float]  # p, q, r of t^p (log t)^q (log log t)^r; tuples compare as the functions do

CONSTANT: Order = (0.0, 0.0, 0.0)
ORDER_DIGITS = 9
CANCELLED = 1e-6  # of the largest part; coefficients come from points that are only that accurate
LOG_FACTORS = {"log": 1.0, "log2": 1 / math.log(2), "log10": 1 / math.log(10)}
BOUNDED = ("sin", "cos", "asin", "acos", "atan", "tanh", "errorf")


class Growth(NamedTuple):
    """The expression is coefficient * order * (1 + o(1)). With a coefficient of NaN, it is only O(order)."""

    coefficient: float
    order: Order

    @property
    def limit(self) -> float:
        """NaN where it is not known."""
        if self.order < CONSTANT:
            return 0.0
        return self.coefficient * (math.inf if self.order > CONSTANT else 1.0)


ZERO = Growth(0.0, (-math.inf, 0.0, 0.0))
SOME_CONSTANT = Growth(math.nan, CONSTANT)
UNKNOWN = Growth(math.nan, (math.inf, 0.0, 0.0))


def power_of_t(coefficient: float, exponent: float = 0.0) -> Growth:
    return Growth(coefficient, (round(exponent, ORDER_DIGITS), 0.0, 0.0)) if coefficient else ZERO


def leading_terms(graph: Graph, roots: Iterable[int], variables: Sequence[Growth]) -> dict[int, Growth]:
    """For each node under the roots."""
    found: dict[int, Growth] = {}
    for at in graph.reachable(roots):
        node = graph[at]
        if node.op == "variable":
            found[at] = variables[int(node.value)]
            continue
        try:
            found[at] = _apply(node, [found[argument] for argument in node.args])
        except UNDEFINED:
            found[at] = UNKNOWN
    return found


def _apply(node: Node, args: list[Growth]) -> Growth:
    if any(argument.order[0] == math.inf for argument in args):
        return UNKNOWN
    match node.op:
        case "sum":
            parts = [_product(power_of_t(weight), part) for weight, part in zip(node.weights, args, strict=True)]
            return _sum([*parts, power_of_t(node.value)])
        case "product":
            return _product(*args)
        case "quotient":
            return _product(args[0], _power(args[1], -1))
        case "power":
            return _power(args[0], node.value)
        case "abs":
            return Growth(abs(args[0].coefficient), args[0].order)
        case "min" | "max":
            return _extremum(args, 1 if node.op == "max" else -1)
        case "log" | "log2" | "log10":
            return _product(power_of_t(LOG_FACTORS[node.op]), _log(args[0]))
        case "asinh" | "acosh" if args[0].limit == math.inf:
            return _log(args[0])
    return _function(node.op, args[0].limit)


def _sum(parts: list[Growth]) -> Growth:
    order = max(part.order for part in parts)
    leading = [part.coefficient for part in parts if part.order == order]
    total = sum(leading)
    return Growth(total if abs(total) >= CANCELLED * max(map(abs, leading)) else math.nan, order)


def _product(left: Growth, right: Growth) -> Growth:
    if left.coefficient == 0 or right.coefficient == 0:
        return ZERO
    if math.inf in (left.order[0], right.order[0]):
        return UNKNOWN
    p, q, r = (round(a + b, ORDER_DIGITS) for a, b in zip(left.order, right.order, strict=True))
    return Growth(left.coefficient * right.coefficient, (p, q, r))


def _power(base: Growth, exponent: float) -> Growth:
    if exponent < 0 and not abs(base.coefficient) > 0:
        return UNKNOWN
    p, q, r = (round(exponent * part, ORDER_DIGITS) for part in base.order)
    return Growth(math.pow(base.coefficient, exponent), (p, q, r))


def _log(argument: Growth) -> Growth:
    p, q, r = argument.order
    if not argument.coefficient > 0 or (r and not p and not q):
        return UNKNOWN
    if p:
        return Growth(p, (0.0, 1.0, 0.0))
    if q:
        return Growth(q, (0.0, 0.0, 1.0))
    return _function("log", argument.coefficient)


def _extremum(args: list[Growth], sign: int) -> Growth:
    """The maximum for a sign of 1, and the minimum for -1."""
    if any(math.isnan(part.coefficient) for part in args):
        return Growth(math.nan, max(part.order for part in args))
    if winning := [part for part in args if sign * part.coefficient > 0]:
        return max(winning, key=lambda part: (part.order, abs(part.coefficient)))
    return min(args, key=lambda part: (part.order, abs(part.coefficient)))


def _function(op: str, argument: float) -> Growth:
    """Of an argument with this limit."""
    if op in FUNCTIONS and math.isfinite(argument):
        value = FUNCTIONS[op](argument)
        return power_of_t(value) if abs(value) > CANCELLED else SOME_CONSTANT
    return SOME_CONSTANT if op in BOUNDED or (op == "exp" and argument == -math.inf) else UNKNOWN
