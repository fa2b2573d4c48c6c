"""An expression in a few variables, with interval enclosures of its value, gradient and Hessian."""

import math
from collections.abc import Sequence
from functools import reduce

import cython
import numpy as np
from cython.cimports.libc.math import NAN, fabs, isfinite
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import (
    Doubles,
    Interval,
    add,
    between,
    clamp,
    hull,
    is_bounded,
    is_empty,
    magnitude,
    multiply,
    point,
    scale,
    slack,
    square,
    whole,
)
from cython.cimports.nlsolver.operators.operator import Operator
from cython.cimports.nlsolver.operators.term import Term

from nlsolver.core.types import FloatArray
from nlsolver.expressions.algebra import Algebra
from nlsolver.model.graph import Graph
from nlsolver.operators.table import operator_for

VARIABLE = cython.declare(cython.int, 0)
SUM = cython.declare(cython.int, 1)
PRODUCT = cython.declare(cython.int, 2)
MAX = cython.declare(cython.int, 3)
UNARY = cython.declare(cython.int, 4)
KINDS = {op: kind for kind, op in enumerate(["variable", "sum", "product", "max"])}

MAX_BLUR = cython.declare(cython.double, 1e-6)  # the relative width of a value; near 0 / 0 it is wider
HUGE = cython.declare(cython.double, 1e100)


@cython.cclass
class Function:
    """A function of its own few arguments."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.gradient = np.zeros(size)
        self.hessian = np.zeros((size, size))

    def evaluate(self, x: Doubles, order: cython.int) -> float:
        """The value, NaN where there is none. Sets `gradient` from order 1 on, and `hessian` at order 2."""
        return NAN

    def values(self, points: FloatArray) -> FloatArray:
        return np.array([self.evaluate(x, 0) for x in points])

    def gradient_at(self, x: Doubles) -> FloatArray:
        self.evaluate(x, 1)
        return np.array(self.gradient)

    def hessians(self, points: FloatArray) -> FloatArray:
        """At those of the points where they exist."""
        found = np.array([np.array(self.hessian) for x in points if math.isfinite(self.evaluate(x, 2))])
        found = found.reshape(-1, self.size, self.size)
        return found[np.isfinite(found).all(axis=(1, 2))]


@cython.cclass
class Formula(Function):
    """Interval arithmetic, forwards. A node's jet is its value, its gradient, then its Hessian's lower triangle."""

    def __init__(self, graph: Graph, root: int, size: int) -> None:
        super().__init__(size)
        order = graph.reachable([root])
        position = {at: k for k, at in enumerate(order)}
        nodes = [graph.nodes[at] for at in order]
        self.length = len(nodes)
        self.kinds = np.array([KINDS.get(node.op, UNARY) for node in nodes], dtype=np.intc)
        self.starts = np.cumsum([0] + [len(node.args) for node in nodes], dtype=np.intc)
        self.args = np.array([position[at] for node in nodes for at in node.args], dtype=np.intc)
        self.weights = np.array([w for node in nodes for w in node.weights or [0.0] * len(node.args)], dtype=float)
        self.constants = np.array([node.value for node in nodes], dtype=float)
        self.operators = [None if node.op in KINDS else operator_for(node.op, node.value) for node in nodes]
        self.jets = np.zeros((len(nodes), (size + 1) * (size + 2)))

    def evaluate(self, x: Doubles, order: cython.int) -> float:
        jet = self.enclose(x, x, order)
        k: cython.int = 1 + self.size
        for i in range(self.size if order else 0):
            self.gradient[i] = 0.5 * (jet[1 + i].lo + jet[1 + i].hi)
            for j in range(i + 1 if order > 1 else 0):
                self.hessian[i, j] = self.hessian[j, i] = 0.5 * (jet[k].lo + jet[k].hi)
                k += 1
        is_sharp: cython.bint = jet[0].hi - jet[0].lo <= MAX_BLUR * (1 + magnitude(jet[0])) < HUGE
        return 0.5 * (jet[0].lo + jet[0].hi) if is_sharp else NAN

    def enclose(self, lower: Doubles, upper: Doubles, order: cython.int) -> cython.pointer[Interval]:
        """The jet over a box, good until the next call. It is unbounded unless the box lies in the domain."""
        entries: cython.int = 1
        if order == 1:
            entries += self.size
        elif order == 2:
            entries = self.jets.shape[1] // 2
        at_point: cython.bint = cython.address(lower[0]) == cython.address(upper[0])
        for node in range(self.length):
            out = self.jet(node)
            first: cython.int = self.starts[node]
            if self.kinds[node] == VARIABLE:
                index = cython.cast(cython.int, self.constants[node])
                out[0] = Interval(lower[index], upper[index])
                out[1 + index] = point(1)
            elif self.kinds[node] == SUM:
                for entry in range(entries):
                    out[entry] = point(0 if entry else self.constants[node])
                    for k in range(first, self.starts[node + 1]):
                        out[entry] = add(out[entry], scale(self.jet(self.args[k])[entry], self.weights[k]))
            elif self.kinds[node] == PRODUCT:
                self._product(out, self.jet(self.args[first]), self.jet(self.args[first + 1]), order)
            elif self.kinds[node] == MAX:
                f, g = self.jet(self.args[first]), self.jet(self.args[self.starts[node + 1] - 1])
                for entry in range(1, entries):
                    if f[0].lo > g[0].hi:
                        out[entry] = f[entry]
                    elif g[0].lo > f[0].hi:
                        out[entry] = g[entry]
                    else:  # the kink may lie in the box
                        out[entry] = hull(f[entry], g[entry]) if entry <= self.size else whole()
                out[0] = Interval(max(f[0].lo, g[0].lo), max(f[0].hi, g[0].hi))
            else:
                self._chain(node, out, self.jet(self.args[first]), order, at_point)
        return self.jet(self.length - 1)

    def hessian_range(self, lower: Doubles, upper: Doubles) -> tuple[FloatArray, FloatArray]:
        """The interval Hessian on a box, as the least and the largest value of each entry."""
        jet = self.enclose(lower, upper, 2)
        ends = np.zeros((2, self.size, self.size))
        k: cython.int = 1 + self.size
        for i in range(self.size):
            for j in range(i + 1):
                ends[:, i, j] = ends[:, j, i] = jet[k].lo, jet[k].hi
                k += 1
        return ends[0], ends[1]

    def jet(self, node: cython.int) -> cython.pointer[Interval]:
        return cython.cast(cython.pointer[Interval], cython.address(self.jets[node, 0]))

    def _product(
        self, out: cython.pointer[Interval], f: cython.pointer[Interval], g: cython.pointer[Interval], order: cython.int
    ) -> cython.void:
        out[0] = multiply(f[0], g[0])
        k: cython.int = 1 + self.size
        for i in range(1, 1 + self.size if order else 0):
            out[i] = add(multiply(f[i], g[0]), multiply(f[0], g[i]))
            for j in range(1, i + 1 if order > 1 else 0):
                cross: Interval = add(multiply(f[i], g[j]), multiply(f[j], g[i]))
                out[k] = add(cross, add(multiply(f[k], g[0]), multiply(f[0], g[k])))
                k += 1

    def _chain(
        self,
        node: cython.int,
        out: cython.pointer[Interval],
        g: cython.pointer[Interval],
        order: cython.int,
        at_point: cython.bint,
    ) -> cython.void:
        outer = cython.cast(Operator, self.operators[node])
        x: Interval = g[0]
        out[0] = outer.image(x)
        first: Interval = whole()
        second: Interval = whole()
        if is_empty(out[0]) or not is_bounded(x):
            out[0] = whole()
        elif order and outer.domain.lo <= x.lo and x.hi <= outer.domain.hi and is_bounded(out[0]):
            first = outer.derivative_range(x)
            if order > 1:  # some families enclose only the sign of their second derivative
                second = (
                    between(outer.second_derivative(x.lo), outer.second_derivative(x.hi))
                    if at_point
                    else outer.second_derivative_range(x)
                )
        k: cython.int = 1 + self.size
        for i in range(1, 1 + self.size if order else 0):
            out[i] = multiply(first, g[i])
            for j in range(1, i + 1 if order > 1 else 0):
                out[k] = add(multiply(second, square(g[i]) if i == j else multiply(g[i], g[j])), multiply(first, g[k]))
                k += 1


@cython.cclass
class SmoothTerm(Term):
    """A formula that is proven convex on a box, which holds every box of the search."""

    formula: Formula
    lower: Doubles
    upper: Doubles
    point: Doubles

    def __init__(self, result: int, args: Sequence[int], formula: Formula, lower: Doubles, upper: Doubles) -> None:
        super().__init__(result, args)
        self.formula = formula
        self.lower = lower
        self.upper = upper
        self.point = np.zeros(len(args))

    @cython.cfunc
    def _jet(self, at: Doubles, order: cython.int) -> cython.pointer[Interval]:
        for k in range(self.arity):
            self.point[k] = clamp(at[self.columns[k]], Interval(self.lower[k], self.upper[k]))
        return self.formula.enclose(self.point, self.point, order)

    @cython.ccall
    def value(self, at: Doubles) -> float:
        jet = self._jet(at, 0)
        return 0.5 * (jet[0].lo + jet[0].hi)

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        return side > 0

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        """The tangent plane, lowered by what the doubt in the gradient can cost across the box."""
        jet = self._jet(at, 1)
        self.limit = -jet[0].lo
        size: float = fabs(self.limit)
        for k in range(self.arity):
            slope: Interval = jet[1 + k]
            self.weights[k] = slope.lo
            self.limit += slope.lo * self.point[k] + (slope.hi - slope.lo) * (self.upper[k] - self.lower[k])
            size += fabs(slope.lo * self.point[k])
        self.weights[self.arity] = -1
        self.limit += slack(self.arity * size)
        return side > 0 and isfinite(self.limit)


def formula_of(algebra: Algebra, at: int, variables: Sequence[int]) -> Formula:
    """A node of the normal form, as a function of these variables."""
    graph = Graph()
    new = {x: graph.variable(k) for k, x in enumerate(variables)}
    copy_nodes(algebra, [at], graph, new)
    return Formula(graph, new[at], len(variables))


def copy_nodes(algebra: Algebra, roots: Sequence[int], graph: Graph, new: dict[int, int]) -> None:
    """Writes nodes of the normal form in plain operations. `new` holds the variables' copies, and gets the others."""
    for at in algebra.graph.reachable(roots):
        node = algebra.graph[at]
        parts = [new[argument] for argument in node.args]
        if node.op == "monomial":
            new[at] = reduce(graph.product, map(graph.power, parts, node.weights))
        elif node.op == "log_mean":
            difference = graph.sum(zip(parts, (1, -1), strict=True))
            log_difference = graph.sum(zip([graph.function("log", part) for part in parts], (1, -1), strict=True))
            new[at] = graph.product(difference, graph.power(log_difference, -1))
        elif node.op != "variable":
            new[at] = graph.intern(node.with_args(parts))
