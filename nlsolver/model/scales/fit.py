# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""Estimates the typical size of each node of a model from its weights, sides and bounds.

The terms of a sum should be of one size, and so should a variable and its bound. In logarithms these wishes are linear
equations, which Curtis and Reid (1972) solve by least squares. Here the fit is robust (Huber's loss), since a big M or
a constant that is rounding dust must not move its neighbours.
"""

import math
from collections.abc import Callable, Mapping

import cython
from cython.cimports.nlsolver.model.graph import Graph, Node

from nlsolver.core.numerics import CANCELLATION_TOL, INFINITE_BOUND
from nlsolver.model.functions import LOGARITHMS
from nlsolver.model.problem import Problem, Variable
from nlsolver.model.scales.least_squares import RobustLeastSquares

# How much each wish counts, beside that of a term in an equation.
EXACT = 10.0  # the two sides of a nonlinear equation with nothing else in it, such as a solubility product
FIRM = 1.0
MILD = 0.3  # a cost, an inequality's side, a function's argument
FAINT = 1e-3  # a large bound or a big M, which may stand for infinity
MAX_FIRM_BOUND = 1e4
NARROW_RATIO = 1e3  # bounds of one sign within this ratio give the size outright

MAX_UNKNOWNS_IN_FORM = 8  # a longer product gets an unknown of its own
MAX_LOG_SIZE = 300.0
UNKNOWNS_PER_CHECK = 5000

HOMOGENEOUS = ("abs", "entropy")  # about as large as their argument
UNPREDICTABLE = ("exp", "sinh", "cosh", "pow", "call")


@cython.final
@cython.cclass
class _LogSize:
    """log2 of a size: a constant plus multiples of unknowns. It never changes."""

    unknowns: dict[int, float]
    constant: float

    def __init__(self, unknowns: dict[int, float], constant: float = 0.0) -> None:
        self.unknowns = unknowns
        self.constant = constant

    @cython.cfunc
    def plus(self, other: "_LogSize", times: float) -> "_LogSize":
        unknowns = self.unknowns.copy()
        for unknown, multiple in other.unknowns.items():
            unknowns[unknown] = unknowns.get(unknown, 0.0) + times * multiple
        return _LogSize(unknowns, self.constant + times * other.constant)

    @cython.cfunc
    def scaled(self, factor: float) -> "_LogSize":
        return _LogSize(self.unknowns, self.constant + math.log2(abs(factor)))


_ONE = cython.declare(_LogSize, _LogSize({}))


@cython.final
@cython.cclass
class Fit:
    """Collects the wishes, each a form that should be zero, and solves them."""

    _problem: Problem
    _graph: Graph
    _nodes: list[Node]
    _wishes: RobustLeastSquares
    _unknowns: int
    _check: Callable[[], None]
    _forms: dict[int, _LogSize]

    def __init__(
        self, problem: Problem, order: list[int], known: Mapping[int, float], check: Callable[[], None]
    ) -> None:
        """`known` has the sizes of some nodes. `check` is called every so often, and may raise to end a long fit."""
        self._check = check
        self._problem = problem
        self._graph = problem.graph
        self._nodes = problem.graph.nodes
        self._wishes = RobustLeastSquares()
        self._unknowns = 0
        self._forms = {}
        nodes = self._nodes
        arguments = {argument for at in order if nodes[at].op != "sum" for argument in nodes[at].args}
        for at in order:
            if nodes[at].op != "sum" or at in arguments:
                self._forms[at] = self._form(at)
            if at in known:
                self._forms[at] = _ONE.scaled(known[at])
        for row in problem.constraints:
            terms, constant = self._graph.flatten(row.body)
            self._add_row(terms, row.lower - constant, row.upper - constant)
        if problem.objective is not None:
            self._add_group(self._parts(self._graph.flatten(problem.objective)[0]), MILD)

    def sizes(self) -> dict[int, float]:
        solution = self._wishes.solve(self._unknowns, self._check)
        sizes: dict[int, float] = {}
        form: _LogSize
        for at, form in self._forms.items():
            bits = form.constant
            for unknown, multiple in form.unknowns.items():
                bits += multiple * solution[unknown]
            sizes[at] = 2.0 ** min(max(bits, -MAX_LOG_SIZE), MAX_LOG_SIZE)
            node = self._nodes[at]
            if node.op == "variable":
                variable = self._problem.variables[int(node.value)]
                nearest = abs(min(max(0.0, variable.lower), variable.upper))
                sizes[at] = min(max(sizes[at], nearest), max(abs(variable.lower), abs(variable.upper))) or 1.0
        return sizes

    @cython.cfunc
    def _new_unknown(self) -> _LogSize:
        self._unknowns += 1
        if not self._unknowns % UNKNOWNS_PER_CHECK:
            self._check()
        return _LogSize({self._unknowns - 1: 1.0})

    @cython.cfunc
    def _wish(self, size: _LogSize, target: _LogSize, weight: float) -> cython.void:
        miss = size.plus(target, -1)
        self._wishes.add(miss.unknowns, miss.constant, weight)

    @cython.cfunc
    def _parts(self, terms: Mapping[int, float]) -> list[_LogSize]:
        return [cython.cast(_LogSize, self._forms[at]).scaled(weight) for at, weight in terms.items()]

    @cython.cfunc
    def _add_group(self, parts: list[_LogSize], weight: float) -> _LogSize:
        """Wishes the parts to be of one size, and returns that."""
        if len(parts) == 1:
            return parts[0]
        common = self._new_unknown()
        for part in parts:
            self._wish(part, common, weight)
        return common

    def _add_row(self, terms: dict[int, float], lower: float, upper: float) -> None:
        nodes = [self._graph[at] for at in terms]
        is_integer = [node.op == "variable" and self._variable(node).integer for node in nodes]
        if lower != upper:
            weights = [FAINT if may_be_big_m else FIRM for may_be_big_m in is_integer]
            side_weight = FAINT if any(is_integer) or len(terms) == 1 else MILD
        else:
            is_pair = len(terms) == (1 if lower else 2)
            side_weight = EXACT if is_pair and any(node.op != "variable" for node in nodes) else FIRM
            weights = [side_weight] * len(terms)
        reaches = [self._reach(node, weight) for node, weight in zip(nodes, terms.values(), strict=True)]
        bounded = [reach for reach in reaches if reach < math.inf]
        # Beside two bounded variables, what is this much smaller is rounding dust in the data.
        dust = CANCELLATION_TOL * sorted(bounded)[-2] if len(bounded) > 1 else 0.0
        common = self._new_unknown()
        for part, weight, reach in zip(self._parts(terms), weights, reaches, strict=True):
            self._wish(part, common, FAINT if reach < dust else weight)
        for side in {lower, upper}:
            if 0 < abs(side) < math.inf:
                self._wish(_ONE.scaled(side), common, FAINT if abs(side) < dust else side_weight)

    @cython.cfunc
    def _reach(self, node: Node, weight: float) -> float:
        """The largest size of a term that is a variable with firm bounds; else inf."""
        if node.op != "variable":
            return math.inf
        variable = self._variable(node)
        farthest = max(abs(variable.lower), abs(variable.upper))
        return abs(weight) * farthest if farthest <= MAX_FIRM_BOUND else math.inf

    @cython.cfunc
    def _variable(self, node: Node) -> Variable:
        return self._problem.variables[int(node.value)]

    @cython.cfunc
    def _form(self, at: int) -> _LogSize:
        node = self._nodes[at]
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
            first: _LogSize = args[0]
            form = first.plus(args[1], 1 if node.op == "product" else -1)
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

    @cython.cfunc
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
