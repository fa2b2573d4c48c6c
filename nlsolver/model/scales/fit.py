"""Estimates the typical size of each node of a model from its weights, sides and bounds.

The terms of a sum should be of one size, and so should a variable and its bound. In logarithms these wishes are linear
equations, which Curtis and Reid (1972) solve by least squares. Here the fit is robust (Huber's loss), since a big M or
a constant that is rounding dust must not move its neighbours.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

from nlsolver.core.numerics import INFINITE_BOUND
from nlsolver.model.graph import Graph, Node
from nlsolver.model.problem import Problem, Variable

# How much each wish counts, beside that of a term in an equation.
FIRM = 1.0
MILD = 0.3  # a cost, an inequality's side, a function's argument
FAINT = 1e-3  # a large bound or a big M, which may stand for infinity
MAX_FIRM_BOUND = 1e4
NARROW_RATIO = 1e3  # bounds of one sign within this ratio give the size outright

MAX_UNKNOWNS_IN_FORM = 8  # a longer product gets an unknown of its own
MAX_LOG_SIZE = 300.0
HUBER_BITS = 3.0  # a wish that is missed by more powers of two counts in proportion, not squared
REWEIGHTINGS = 5
MAX_CG_STEPS = 150
CG_TOLERANCE = 1e-7  # of the squared residual, in bits

LOGARITHMS = ("log", "log2", "log10")
HOMOGENEOUS = ("abs", "entropy")  # about as large as their argument
UNPREDICTABLE = ("exp", "sinh", "cosh", "pow", "call")


class _LogSize(NamedTuple):
    """log2 of a size: a constant plus multiples of unknowns."""

    unknowns: dict[int, float]
    constant: float = 0.0

    def plus(self, other: "_LogSize", times: float = 1.0) -> "_LogSize":
        unknowns = dict(self.unknowns)
        for unknown, multiple in other.unknowns.items():
            unknowns[unknown] = unknowns.get(unknown, 0.0) + times * multiple
        return _LogSize(unknowns, self.constant + times * other.constant)

    def scaled(self, factor: float) -> "_LogSize":
        return _LogSize(self.unknowns, self.constant + math.log2(abs(factor)))


_ONE = _LogSize({})


class Fit:
    """Collects the wishes, each a form that should be zero, and solves them."""

    def __init__(self, problem: Problem, order: list[int]) -> None:
        self._problem = problem
        self._graph: Graph = problem.graph
        self._wishes: list[tuple[_LogSize, float]] = []
        self._unknowns = 0
        self._forms: dict[int, _LogSize] = {}
        nodes = self._graph.nodes
        arguments = {argument for at in order if nodes[at].op != "sum" for argument in nodes[at].args}
        for at in order:
            if nodes[at].op != "sum" or at in arguments:
                self._forms[at] = self._form(at)
        for row in problem.constraints:
            terms, constant = self._graph.flatten(row.body)
            self._add_row(terms, row.lower - constant, row.upper - constant)
        if problem.objective is not None:
            self._add_group(self._parts(self._graph.flatten(problem.objective)[0]), MILD)

    def sizes(self) -> dict[int, float]:
        solution = _solve_robustly(self._wishes, self._unknowns)
        sizes: dict[int, float] = {}
        for at, form in self._forms.items():
            bits = form.constant + sum(multiple * solution[unknown] for unknown, multiple in form.unknowns.items())
            sizes[at] = 2.0 ** min(max(bits, -MAX_LOG_SIZE), MAX_LOG_SIZE)
            node = self._graph[at]
            if node.op == "variable":
                variable = self._problem.variables[int(node.value)]
                nearest = abs(min(max(0.0, variable.lower), variable.upper))
                sizes[at] = min(max(sizes[at], nearest), max(abs(variable.lower), abs(variable.upper))) or 1.0
        return sizes

    def _new_unknown(self) -> _LogSize:
        self._unknowns += 1
        return _LogSize({self._unknowns - 1: 1.0})

    def _wish(self, size: _LogSize, target: _LogSize, weight: float) -> None:
        self._wishes.append((size.plus(target, -1), weight))

    def _parts(self, terms: Mapping[int, float]) -> list[_LogSize]:
        return [self._forms[at].scaled(weight) for at, weight in terms.items()]

    def _add_group(self, parts: list[_LogSize], weight: float) -> _LogSize:
        """Wishes the parts to be of one size, and returns that."""
        if len(parts) == 1:
            return parts[0]
        common = self._new_unknown()
        for part in parts:
            self._wish(part, common, weight)
        return common

    def _add_row(self, terms: dict[int, float], lower: float, upper: float) -> None:
        is_equation = lower == upper
        common = self._new_unknown()
        for at, part in zip(terms, self._parts(terms), strict=True):
            node = self._graph[at]
            may_be_big_m = not is_equation and node.op == "variable" and self._variable(node).integer
            self._wish(part, common, FAINT if may_be_big_m else FIRM)
        has_integer = any(self._graph[at].op == "variable" and self._variable(self._graph[at]).integer for at in terms)
        for side in {lower, upper}:
            if 0 < abs(side) < math.inf:
                weight = FAINT if has_integer or len(terms) == 1 else MILD
                self._wish(_ONE.scaled(side), common, FIRM if is_equation else weight)

    def _variable(self, node: Node) -> Variable:
        return self._problem.variables[int(node.value)]

    def _form(self, at: int) -> _LogSize:
        node = self._graph[at]
        if node.op == "variable":
            return self._variable_form(self._variable(node))
        if node.op == "sum":
            terms, constant = self._graph.flatten(at)
            parts = self._parts(terms)
            if constant or not parts:
                parts.append(_ONE.scaled(constant or 1.0))
            return self._add_group(parts, FIRM)
        args = [self._forms[argument] for argument in node.args]
        if node.op in ("product", "quotient"):
            form = args[0].plus(args[1], 1 if node.op == "product" else -1)
            return form if len(form.unknowns) <= MAX_UNKNOWNS_IN_FORM else self._add_group([form, form], FIRM)
        if node.op in ("power", "signpower"):
            return _ONE.plus(args[0], node.value)
        if node.op in ("min", "max", "if"):
            choices = node.args[1:] if node.op == "if" else node.args
            return self._add_group([self._forms[k] for k in choices if self._graph.constant_value(k) != 0], MILD)
        if node.op in HOMOGENEOUS:
            return args[0]
        self._wish(args[-1], _ONE, FAINT if node.op in (*LOGARITHMS, "call", "at_most", "equal") else MILD)
        if node.op not in (*UNPREDICTABLE, "piecewise"):
            return _ONE
        value = self._new_unknown()
        self._wish(value, _ONE, FAINT)
        return value

    def _variable_form(self, variable: Variable) -> _LogSize:
        nearest = abs(min(max(0.0, variable.lower), variable.upper))
        farthest = max(abs(variable.lower), abs(variable.upper))
        if 0 < farthest <= NARROW_RATIO * nearest < math.inf:
            return _ONE.scaled(math.sqrt(nearest) * math.sqrt(farthest))
        is_bounded = 0 < farthest < INFINITE_BOUND
        if variable.integer:
            return _ONE.scaled(math.sqrt(farthest)) if is_bounded and farthest <= MAX_FIRM_BOUND else _ONE
        form = self._new_unknown()
        if is_bounded:
            self._wish(form, _ONE.scaled(farthest), FIRM if farthest <= MAX_FIRM_BOUND else FAINT)
        return form


def _solve_robustly(wishes: list[tuple[_LogSize, float]], count: int) -> list[float]:
    """Iteratively reweighted least squares, by conjugate gradients. An unknown that nothing decides stays near 0."""
    import numpy as np  # late: reading and checking a tame model needs none

    from nlsolver.core.types import FloatArray

    rows = np.repeat(np.arange(len(wishes)), [len(form.unknowns) for form, _ in wishes])
    columns = np.array([unknown for form, _ in wishes for unknown in form.unknowns], dtype=int)
    entries = np.array([multiple for form, _ in wishes for multiple in form.unknowns.values()])
    constants = np.array([form.constant for form, _ in wishes])
    importance = np.array([weight for _, weight in wishes])
    if not len(columns):
        return [0.0] * count

    def times(x: FloatArray) -> FloatArray:
        return np.asarray(np.bincount(rows, entries * x[columns], len(wishes)), dtype=float)

    def transposed_times(y: FloatArray) -> FloatArray:
        return np.asarray(np.bincount(columns, entries * y[rows], count), dtype=float)

    x = np.zeros(count)
    weights = importance
    for _ in range(REWEIGHTINGS):
        diagonal = np.bincount(columns, entries**2 * weights[rows], count)
        diagonal[diagonal == 0] = 1
        residual = -transposed_times(weights * (times(x) + constants))
        direction = residual / diagonal
        error = residual @ direction
        for _ in range(MAX_CG_STEPS):
            if error < CG_TOLERANCE:
                break
            image = transposed_times(weights * times(direction))
            step = error / (direction @ image)
            x += step * direction
            residual -= step * image
            previous_error = error
            error = residual @ (residual / diagonal)
            direction = residual / diagonal + error / previous_error * direction
        weights = importance / np.maximum(1.0, np.abs(times(x) + constants) / HUBER_BITS)
    return list(np.nan_to_num(x).tolist())
