"""Proven ranges of expressions, by interval arithmetic. They decide conditions and give the big-M values."""

import math
from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from nlsolver.core.numerics import FOUR_ROUNDINGS, INFINITE_BOUND
from nlsolver.formulation.formulation import Formulation
from nlsolver.model.functions import JUMP_DOUBT, interpolate
from nlsolver.model.graph import LOGIC, Graph, Node
from nlsolver.model.problem import Problem, Variable
from nlsolver.operators.table import operator_for

EXACT_INTEGERS = 1e15  # whole numbers below this add and multiply without rounding
# A range that passes a jump by no more than this share of its size ends at it, but for the outward rounding of FBBT.
OVERSHOOT = 1e-11


class Range(NamedTuple):
    lower: float
    upper: float


REAL_LINE = Range(-math.inf, math.inf)
TRUE = Range(1.0, 1.0)
FALSE = Range(0.0, 0.0)
UNDECIDED = Range(0.0, 1.0)


def proven_bounds(problem: Problem) -> list[Range]:
    """Of each variable: its own, tightened by FBBT on the rows that hold no logic."""
    graph = problem.graph
    with_logic: set[int] = set()
    for at in graph.reachable(problem.roots()):
        if graph[at].op in LOGIC or not with_logic.isdisjoint(graph[at].args):
            with_logic.add(at)
    own = [_own_bounds(variable) for variable in problem.variables]
    plain = Problem(graph=graph, constraints=[row for row in problem.constraints if row.body not in with_logic])
    if not plain.constraints or any(lower > upper for lower, upper in own):
        return own
    for variable, (lower, upper) in zip(problem.variables, own, strict=True):
        plain.variables.append(replace(variable, lower=lower, upper=upper, semi=False))
    formulation = Formulation(plain)
    if not formulation.is_feasible:
        return own  # presolve will say why
    return list(map(Range, formulation.box.lower[: len(own)].tolist(), formulation.box.upper[: len(own)].tolist()))


def _own_bounds(variable: Variable) -> Range:
    lower = variable.lower if variable.lower > -INFINITE_BOUND else -math.inf
    upper = variable.upper if variable.upper < INFINITE_BOUND else math.inf
    return Range(min(lower, 0.0), max(upper, 0.0)) if variable.semi else Range(lower, upper)


class Ranges:
    """Encloses each expression's values at the feasible points where it is defined. The graph may grow meanwhile."""

    def __init__(self, graph: Graph, variables: list[Variable], bounds: list[Range]) -> None:
        """`bounds` is of the first variables. Those that are added later have their own."""
        self._graph = graph
        self._variables = variables
        self._bounds = bounds
        self._ranges: dict[int, Range] = {}
        self._whole: set[int] = set()

    def __getitem__(self, expression: int) -> Range:
        self._describe(expression)
        return self._ranges[expression]

    def _describe(self, expression: int) -> None:
        stack = [expression]
        while expression not in self._ranges:
            node = self._graph[stack[-1]]
            if missing := [argument for argument in node.args if argument not in self._ranges]:
                stack += missing
                continue
            at = stack.pop()
            found = self._range_of(node, [self._ranges[argument] for argument in node.args])
            is_usable = found.lower <= found.upper and found.lower < math.inf and found.upper > -math.inf
            self._ranges.setdefault(at, found if is_usable else REAL_LINE)
            if self._is_whole(node):
                self._whole.add(at)

    def is_whole(self, expression: int) -> bool:
        """Whether all its values are integers."""
        self._describe(expression)
        return expression in self._whole

    def narrow(self, expression: int, known: Range) -> None:
        old = self[expression]
        found = Range(max(old.lower, known.lower), min(old.upper, known.upper))
        if found.lower <= found.upper:
            self._ranges[expression] = found

    def _is_whole(self, node: Node) -> bool:
        if node.op == "variable":
            return self._variables[int(node.value)].integer
        if node.op not in ("sum", "product", "power", "abs", "min", "max") or (node.op == "power" and node.value < 0):
            return False
        return self._whole.issuperset(node.args) and all(number % 1 == 0 for number in (node.value, *node.weights))

    def _range_of(self, node: Node, args: list[Range]) -> Range:
        match node.op:
            case "variable":
                index = int(node.value)
                return self._bounds[index] if index < len(self._bounds) else _own_bounds(self._variables[index])
            case "sum":
                parts = [sorted(weight * end for end in arg) for arg, weight in zip(args, node.weights, strict=True)]
                least = _sum_below([node.value, *(part[0] for part in parts)])
                return Range(least, -_sum_below([-node.value, *(-part[1] for part in parts)]))
            case "product":
                return _product(*args)
            case "quotient":
                return _product(args[0], _image("power", args[1], -1.0))
            case "pow":
                return _image("exp", _product(args[1], _image("log_of_base", args[0])))
            case "min" | "and":
                return Range(min(arg.lower for arg in args), min(arg.upper for arg in args))
            case "max" | "or":
                return Range(max(arg.lower for arg in args), max(arg.upper for arg in args))
            case "not":
                return Range(1 - args[0].upper, 1 - args[0].lower)
            case "at_most" | "equal":
                return self._truth(node, args[0])
            case "if":
                taken = [branch for branch, truth in zip(args[1:], (TRUE, FALSE), strict=True) if args[0] == truth]
                return _hull(end for branch in taken or args[1:] for end in branch)
            case "floor":
                return Range(_floor(args[0].lower, OVERSHOOT), _floor(args[0].upper, JUMP_DOUBT))
            case "piecewise":
                return _piecewise(args[0], node.weights)
            case "call" | "atan2" | "gamma":
                return REAL_LINE
        return _image(node.op, args[0], node.value)

    def _truth(self, comparison: Node, difference: Range) -> Range:
        inner = self._graph[comparison.args[0]]
        size = abs(inner.value) if inner.op == "sum" else 0.0
        overshoot = OVERSHOOT * max(size, min(difference.upper - difference.lower, 1.0))
        is_equation = comparison.op == "equal"
        if difference.lower > JUMP_DOUBT * size or (is_equation and difference.upper < -JUMP_DOUBT * size):
            return FALSE
        if difference.upper <= overshoot and (not is_equation or difference.lower >= -overshoot):
            return TRUE
        return UNDECIDED


def _sum_below(parts: list[float]) -> float:
    """A lower bound on the sum of numbers that are each one rounding off."""
    size = sum(map(abs, parts))
    if not size < math.inf:
        return -math.inf
    is_exact = size < EXACT_INTEGERS and all(part % 1 == 0 for part in parts)
    return math.fsum(parts) - (0.0 if is_exact else FOUR_ROUNDINGS * size)


def _hull(values: Iterable[float]) -> Range:
    ends = list(values)
    return Range(min(ends), max(ends))


def _product(left: Range, right: Range) -> Range:
    corners = _hull(a * b if a and b else 0.0 for a in left for b in right)
    return Range(_sum_below([corners.lower]), -_sum_below([-corners.upper]))


def _image(op: str, argument: Range, exponent: float = 0.0) -> Range:
    found = operator_for(op, exponent).image({"lo": argument.lower, "hi": argument.upper})
    return Range(found["lo"], found["hi"]) if found["lo"] <= found["hi"] else REAL_LINE


def _floor(value: float, doubt: float) -> float:
    if not abs(value) < EXACT_INTEGERS:
        return value
    nearest = round(value)
    return float(nearest if abs(value - nearest) <= doubt * abs(value) else math.floor(value))


def _piecewise(argument: Range, corners: tuple[float, ...]) -> Range:
    if not argument.upper - argument.lower < math.inf:
        return REAL_LINE
    places = [*argument, *(x for x in corners[0::2] if argument.lower < x < argument.upper)]
    found = _hull(interpolate(x, corners) for x in places)
    rounding = 4 * FOUR_ROUNDINGS * max(map(abs, (*found, *corners[1::2])))
    return Range(found.lower - rounding, found.upper + rounding)
