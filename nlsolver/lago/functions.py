"""A block as a function of its own few arguments: a formula, a quadratic, or a user's callbacks."""

import math
from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import NAN, fabs
from cython.cimports.nlsolver.core.interval import (
    Doubles,
    Interval,
    add,
    between,
    hull,
    is_bounded,
    is_empty,
    magnitude,
    multiply,
    point,
    scale,
    square,
    whole,
)
from cython.cimports.nlsolver.operators.operator import Operator

from nlsolver.core.numerics import ROUNDING_EIGENVALUE
from nlsolver.core.types import FloatArray
from nlsolver.model.functions import UNDEFINED
from nlsolver.model.graph import BlackBox, Graph
from nlsolver.operators.table import operator_for

VARIABLE = cython.declare(cython.int, 0)
SUM = cython.declare(cython.int, 1)
PRODUCT = cython.declare(cython.int, 2)
MAX = cython.declare(cython.int, 3)
UNARY = cython.declare(cython.int, 4)
KINDS = {op: kind for kind, op in enumerate(["variable", "sum", "product", "max"])}

EIGENVALUE_MARGIN = cython.declare(cython.double, 1e-14)  # of the matrix's size, for the rounding of its least one
MAX_BLUR = cython.declare(cython.double, 1e-6)  # the relative width of a value; near 0 / 0 it is wider
HUGE = cython.declare(cython.double, 1e100)
DIFFERENCE_STEP = 1e-6  # relative
MIN_DIFFERENCE_SIZE = 1e-2


@cython.cclass
class Function:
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
class Quadratic(Function):
    """constant + linear . d + d' matrix d, where d = x - centre and the matrix is symmetric."""

    def __init__(
        self, matrix: FloatArray, linear: FloatArray, constant: float, centre: FloatArray | None = None
    ) -> None:
        super().__init__(len(linear))
        self.a = self.matrix = np.ascontiguousarray(matrix, dtype=float)
        self.b = self.linear = np.ascontiguousarray(linear, dtype=float)
        self.origin = self.centre = np.zeros(self.size) if centre is None else np.array(centre, dtype=float)
        self.constant = constant
        self.hessian = 2 * self.matrix
        self.widths = np.full(self.size, NAN)
        self.shifts = np.zeros(self.size)

    def evaluate(self, x: Doubles, order: cython.int) -> float:
        """Also sets `magnitude`, the size of what was summed."""
        value: float = self.constant
        self.magnitude = fabs(value)
        for i in range(self.size):
            half: float = 0
            size: float = fabs(self.b[i])
            for j in range(self.size):
                half += self.a[i, j] * (x[j] - self.origin[j])
                size += fabs(self.a[i, j] * (x[j] - self.origin[j]))
            self.gradient[i] = self.b[i] + 2 * half
            value += (self.b[i] + half) * (x[i] - self.origin[i])
            self.magnitude += size * fabs(x[i] - self.origin[i])
        return value

    def is_convex(self) -> bool:
        diagonal = np.diag(self.matrix)
        used = diagonal > 0
        if self.matrix[~used].any():
            return False
        scales = np.sqrt(diagonal[used])
        values = np.linalg.eigvalsh(self.matrix[np.ix_(used, used)] / np.outer(scales, scales))
        return bool(values.min(initial=0.0) >= -ROUNDING_EIGENVALUE * values.max(initial=0.0))

    def alphas_on(self, lower: Doubles, upper: Doubles) -> FloatArray:
        return np.array(self.alphas(lower, upper))

    def alphas(self, lower: Doubles, upper: Doubles) -> Doubles:
        """Adding alpha_i (x_i - lower_i)(x_i - upper_i) for each i makes it convex on a bounded box: (1.26)."""
        changed: cython.bint = False
        for i in range(self.size):
            changed |= self.widths[i] != upper[i] - lower[i]
        if not changed:
            return self.shifts
        least: float
        if self.size <= 2:
            last: cython.int = self.size - 1
            p: float = self.a[0, 0] * (upper[0] - lower[0]) ** 2
            q: float = self.a[last, last] * (upper[last] - lower[last]) ** 2
            r: float = last * self.a[0, last] * (upper[0] - lower[0]) * (upper[last] - lower[last])
            least = (
                0.5 * (p + q) - (0.25 * (p - q) ** 2 + r * r) ** 0.5 - EIGENVALUE_MARGIN * (fabs(p) + fabs(q) + fabs(r))
            )
        else:
            widths = np.subtract(upper, lower)
            scaled = self.matrix * np.outer(widths, widths)
            least = np.linalg.eigvalsh(scaled)[0] - EIGENVALUE_MARGIN * np.abs(scaled).sum()
        for i in range(self.size):
            self.widths[i] = upper[i] - lower[i]
            self.shifts[i] = max(0.0, -least) / self.widths[i] ** 2 if self.widths[i] > 0 else 0.0
        return self.shifts


@cython.cclass
class Callbacks(Function):
    """A black box. Without a Hessian of its own, it gets one from differences of its gradient."""

    box: BlackBox

    def __init__(self, box: BlackBox, size: int) -> None:
        super().__init__(size)
        self.box = box

    @cython.ccall
    @cython.exceptval(-1, check=True)
    def evaluate(self, x: Doubles, order: cython.int) -> float:
        at = np.asarray(x).tolist()
        try:
            if order:
                self.gradient = np.array(self.box.gradient(at), np.float64).reshape(self.size)
            if order > 1:
                found = np.array((self.box.hessian or self._differences)(at), np.float64).reshape(self.size, self.size)
                self.hessian = np.ascontiguousarray(0.5 * (found + found.T))
            return float(self.box.value(at))
        except UNDEFINED:
            return NAN

    def _differences(self, at: Sequence[float]) -> list[FloatArray]:
        steps = np.diag(DIFFERENCE_STEP * (MIN_DIFFERENCE_SIZE + np.abs(at)))
        return [np.subtract(self.box.gradient((at + step).tolist()), self.gradient) / step.max() for step in steps]
