# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""Builds expressions one operation at a time, in time linear in their length.

`Graph.sum` copies its terms on each call, so a sum stays an open `Form` until something nonlinear needs it.
"""

import math
import operator
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise

import cython
from cython.cimports.libc.math import isfinite
from cython.cimports.nlsolver.model.graph import Graph

from nlsolver.model import conditions
from nlsolver.model.functions import MEANINGS

SQRT_HALF = math.sqrt(0.5)
_RELATIONS = {
    "<": operator.lt,
    "<=": operator.le,
    "==": operator.eq,
    "!=": operator.ne,
    ">=": operator.ge,
    ">": operator.gt,
}


@cython.final
@cython.cclass
class Form:
    """`constant` plus weighted expressions of the graph. An operation may change or reuse a form that it is given."""

    terms: dict[int, float] = cython.declare(dict, visibility="public")
    constant: float = cython.declare(cython.double, visibility="public")

    def __init__(self, terms: dict[int, float], constant: float = 0.0) -> None:
        self.terms = terms
        self.constant = constant


Operand = float | Form


@cython.ccall
def add(left: Operand, right: Operand, sign: float = 1.0) -> Operand:
    """left + right, or left - right when `sign` is -1."""
    if not isinstance(right, Form) and not isinstance(left, Form):
        return left + sign * right
    result: Form = left if isinstance(left, Form) else Form({}, left)
    if not isinstance(right, Form):
        result.constant += sign * right
        return result
    other: Form = right
    if sign == 1 and len(other.terms) > len(result.terms):
        result, other = other, result
    terms = result.terms
    for expression, weight in other.terms.items():
        terms[expression] = terms.get(expression, 0.0) + sign * weight
    result.constant += sign * other.constant
    return result


def total(operands: Iterable[Operand]) -> Operand:
    result: Operand = 0.0
    for operand in operands:
        result = add(result, operand)
    return result


@cython.final
@cython.cclass
class Arithmetic:
    """The operations that need the graph. An undefined constant raises one of `functions.UNDEFINED`."""

    graph = cython.declare(Graph, visibility="readonly")

    def __init__(self, graph: Graph) -> None:
        self.graph = graph

    @cython.ccall
    def operand(self, expression: int) -> Operand:
        value = self.graph.constant_value(expression)
        return Form({expression: 1.0}) if value is None else value

    @cython.ccall
    def expression(self, operand: Operand) -> int:
        form: Form = operand if isinstance(operand, Form) else Form({}, operand)
        is_finite = isfinite(form.constant)
        for weight in form.terms.values():
            is_finite = is_finite and isfinite(weight)
        if not is_finite:
            raise OverflowError("a coefficient is not finite")
        return self.graph.sum_of(form.terms, form.constant)

    def add(self, left: Operand, right: Operand) -> Operand:
        return add(left, right)

    def subtract(self, left: Operand, right: Operand) -> Operand:
        return add(left, right, -1.0)

    def multiply(self, left: Operand, right: Operand) -> Operand:
        if not isinstance(left, Form):
            return self._scale(right, left, 1.0) if isinstance(right, Form) else float(left) * right
        if not isinstance(right, Form):
            return self._scale(left, right, 1.0)
        return self.operand(self.graph.product(self.expression(left), self.expression(right)))

    def divide(self, left: Operand, right: Operand) -> Operand:
        if not isinstance(right, Form):
            return self._scale(left, 1.0, right) if isinstance(left, Form) else left / right
        return self.operand(self.graph.quotient(self.expression(left), self.expression(right)))

    @cython.cfunc
    def _scale(self, form: Form, factor: float, divisor: float) -> Operand:
        """As in `Graph.sum`, a scaled bracket stays one term."""
        if len(form.terms) + (form.constant != 0) > 1 and abs(factor) != abs(divisor):
            bracket = self.operand(self.expression(form))
            if not isinstance(bracket, Form):
                return bracket * factor / divisor
            form = bracket
        terms = form.terms
        for expression, weight in terms.items():
            terms[expression] = weight * factor / divisor
        form.constant = form.constant * factor / divisor
        return form

    def product(self, factors: Iterable[Operand]) -> Operand:
        result: Operand = 1.0
        for factor in factors:
            result = self.multiply(result, factor)
        return result

    def power(self, base: Operand, exponent: Operand) -> Operand:
        if not isinstance(base, Form) and not isinstance(exponent, Form):
            return math.pow(base, exponent)
        if not isinstance(exponent, Form) and isfinite(exponent):
            return self.operand(self.graph.power(self.expression(base), exponent + 0.0))
        return self.operand(self.graph.pow(self.expression(base), self.expression(exponent)))

    def signpower(self, base: Operand, exponent: Operand) -> Operand:
        if isinstance(exponent, Form):
            raise ValueError("the exponent of signpower must be a constant")
        return self.operand(self.graph.signpower(self.expression(base), exponent))

    def function(self, name: str, argument: Operand) -> Operand:
        """One of MEANINGS, or sqrt, or erf."""
        if name == "sqrt":
            return self.power(argument, 0.5)
        if not isinstance(argument, Form):
            return math.erf(argument) if name == "erf" else MEANINGS[name](argument)
        if name == "erf":
            return add(self.multiply(2.0, self.function("errorf", self.divide(argument, SQRT_HALF))), -1.0)
        return self.operand(self.graph.function(name, self.expression(argument)))

    def extremum(self, op: str, arguments: Sequence[Operand]) -> Operand:
        """`op` is "min" or "max"."""
        constants = [argument for argument in arguments if not isinstance(argument, Form)]
        if constants and len(constants) == len(arguments):
            return min(constants) if op == "min" else max(constants)
        neutral = math.inf if op == "min" else -math.inf
        return self.operand(self.graph.extremum(op, [self.expression(a) for a in arguments if a != neutral]))

    def piecewise(self, breaks: Sequence[float], slopes: Sequence[float], x: Operand, zero: float = 0.0) -> Operand:
        """The continuous function of x with these slopes between these breakpoints that is 0 at `zero`.

        It is the piece through `zero` plus one hinge for each breakpoint, opening away from `zero`.
        """
        if len(slopes) != len(breaks) + 1:
            raise ValueError("a piecewise-linear term needs one slope more than it has breakpoints")
        if any(right < left for left, right in pairwise(breaks)):
            raise ValueError("the breakpoints of a piecewise-linear term must not decrease")
        argument = self.expression(x)

        def distance(point: float) -> Operand:
            return add(self.operand(argument), -point)

        result = self.multiply(slopes[sum(point <= zero for point in breaks)], distance(zero))
        for point, (before, after) in zip(breaks, pairwise(slopes), strict=True):
            if after != before and math.isfinite(point):
                beyond = distance(point) if point > zero else add(0.0, distance(point), -1.0)
                result = add(result, self.multiply(after - before, self.extremum("max", [beyond, 0.0])))
        return result

    def build(self, builder: Callable[..., int], *operands: Operand) -> Operand:
        """Applies a function of the graph and of expressions, such as one of `model.conditions`."""
        return self.operand(builder(self.graph, *map(self.expression, operands)))

    def build_from_list(self, builder: Callable[[Graph, list[int]], int], *operands: Operand) -> Operand:
        """As `build`, for a function that takes its expressions in one list."""
        return self.operand(builder(self.graph, [self.expression(operand) for operand in operands]))

    def compare(self, relation: str, left: Operand, right: Operand) -> Operand:
        """1 where the relation holds, else 0. It is one of <, <=, ==, !=, >= and >."""
        numbers = [0.0 if isinstance(side, Form) else side for side in (left, right)]
        if not (isinstance(left, Form) or isinstance(right, Form)) or any(map(math.isinf, numbers)):
            return float(_RELATIONS[relation](*numbers))
        return self.operand(conditions.compare(self.graph, relation, self.expression(left), self.expression(right)))

    def junction(self, op: str, *operands: Operand) -> Operand:
        """`op` is "and" or "or"."""
        return self.operand(self.graph.junction(op, map(self.expression, operands)))

    def choose(self, condition: Operand, then: Operand, otherwise: Operand) -> Operand:
        """If-then-else. `if x = 0 then 0 else -x * log(x)` is entropy, as formats without that function spell it."""
        if not isinstance(condition, Form):
            return then if condition else otherwise
        graph = self.graph
        tested, first, second = map(self.expression, (condition, then, otherwise))
        if graph[tested].op == "equal" and then == 0:
            (x,) = graph[tested].args
            if second == graph.scale(graph.product(x, graph.function("log", x)), -1.0):
                return self.operand(graph.function("entropy", x))
        return self.operand(graph.choice(tested, first, second))


def undefined_message(error: Exception) -> str:
    """Words for one of `functions.UNDEFINED`."""
    if isinstance(error, ZeroDivisionError):
        return "division by zero"
    if isinstance(error, OverflowError):
        return "a number is too large or not finite"
    from_math_module = str(error).startswith(("math ", "expected "))
    return "a function is applied outside its domain" if from_math_module else str(error)
