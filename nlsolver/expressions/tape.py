"""Expressions flattened into arrays: values, and exact sparse Jacobians and Hessians.

Gradients are carried forwards, one sparse vector a node. The Hessian of a weighted sum of the roots is the sum,
over the nonlinear nodes, of the node's adjoint times its own second derivatives times its arguments' gradients.
"""

from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import NAN, log, pow
from cython.cimports.nlsolver.core.interval import Doubles, Ints
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.model.graph import Graph, Node
from cython.cimports.nlsolver.operators.operator import Operator

from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.model.functions import UNDEFINED
from nlsolver.operators.table import operator_for

VARIABLE = cython.declare(cython.int, 0)
SUM = cython.declare(cython.int, 1)
PRODUCT = cython.declare(cython.int, 2)
QUOTIENT = cython.declare(cython.int, 3)
POW = cython.declare(cython.int, 4)
MAX = cython.declare(cython.int, 5)
MIN = cython.declare(cython.int, 6)
CALL = cython.declare(cython.int, 7)
UNARY = cython.declare(cython.int, 8)
KINDS = {op: kind for kind, op in enumerate(["variable", "sum", "product", "quotient", "pow", "max", "min", "call"])}

MAX_HESSIAN_ENTRIES = 5_000_000


@cython.cfunc
def _function_of(graph: Graph, node: Node) -> object:
    """The black box or the operator that a node calls, if any."""
    if node.op == "call":
        return graph.black_boxes[int(node.value)]
    return None if node.op in KINDS else operator_for(node.op, node.value)


@cython.cclass
class Tape:
    """Automatic differentiation of some roots of a graph. Node k has its arguments in slots starts[k] onwards."""

    kinds: Ints
    starts: Ints
    args: Ints
    roots: Ints
    functions: list
    constants: Doubles
    values: Doubles
    partials: Doubles  # of each node by each argument; a sum's weights never change
    adjoints: Doubles
    dense: Doubles
    gradients: Rows  # row k is the gradient of node k
    places: Ints  # where each contribution goes in the Hessian
    hessian_size: cython.int
    size = cython.declare(cython.int, visibility="readonly")

    def __init__(self, graph: Graph, roots: Sequence[int], variables: int) -> None:
        order = graph.reachable(roots)
        position = {at: k for k, at in enumerate(order)}
        nodes = [graph.nodes[at] for at in order]
        self.kinds = np.empty(len(nodes), dtype=np.intc)
        self.starts = np.zeros(len(nodes) + 1, dtype=np.intc)
        self.constants = np.empty(len(nodes))
        node: Node
        k: cython.int
        for k, node in enumerate(nodes):
            self.kinds[k] = KINDS.get(node.op, UNARY)
            self.starts[k + 1] = self.starts[k] + len(node.args)
            self.constants[k] = node.value
        self.args = np.empty(self.starts[len(nodes)], dtype=np.intc)
        self.partials = np.zeros(self.args.shape[0])
        for k, node in enumerate(nodes):
            for j in range(len(node.args)):
                self.args[self.starts[k] + j] = position[node.args[j]]
                if node.weights:
                    self.partials[self.starts[k] + j] = node.weights[j]
        self.roots = np.array([position[at] for at in roots], dtype=np.intc)
        self.functions = [_function_of(graph, node) for node in nodes]
        self.values = np.zeros(len(nodes))
        self.adjoints = np.zeros(len(nodes))
        self.dense = np.zeros(variables)
        self.size = len(nodes) + self.args.shape[0]

    def evaluate(self, x: Doubles) -> FloatArray:
        """The roots' values; NaN or infinite where undefined."""
        self._forward(x, False)
        return np.asarray(self.values)[np.asarray(self.roots)]

    def jacobian_pattern(self) -> tuple[IndexArray, IndexArray]:
        """The root and the variable of each entry."""
        self._find_gradient_patterns()
        _, _, starts, columns, _ = self.gradients.arrays()
        roots = np.asarray(self.roots)
        sizes = starts[roots + 1] - starts[roots]
        offsets = np.repeat(starts[roots] - (np.cumsum(sizes) - sizes), sizes)
        return np.repeat(np.arange(len(roots)), sizes), columns[np.arange(len(offsets)) + offsets]

    def jacobian(self, x: Doubles) -> FloatArray:
        """Entries for `jacobian_pattern`."""
        self._differentiate(x)
        starts: Ints = self.gradients.starts
        count: cython.int = 0
        for r in range(self.roots.shape[0]):
            count += starts[self.roots[r] + 1] - starts[self.roots[r]]
        entries = np.empty(count)
        out: Doubles = entries
        count = 0
        for r in range(self.roots.shape[0]):
            for k in range(starts[self.roots[r]], starts[self.roots[r] + 1]):
                out[count] = self.gradients.weights[k]
                count += 1
        return entries

    def hessian_pattern(self) -> tuple[IndexArray, IndexArray] | None:
        """The row and column of each entry of the lower triangle; None if it is too dense, or a black box has none."""
        self._find_gradient_patterns()
        pairs: float = 0
        for node in range(self.kinds.shape[0]):
            if self.kinds[node] == CALL and self.functions[node].hessian is None:
                return None
            for i in range(self.starts[node], self.starts[node + 1] if self.kinds[node] > SUM else 0):
                for j in range(self.starts[node], self.starts[node + 1]):
                    if self._is_curved(node, i, j):
                        pairs += self._width(self.args[i]) * self._width(self.args[j])
        if pairs > MAX_HESSIAN_ENTRIES:
            return None
        keys = np.empty(int(pairs))
        count = self._visit_hessian(keys, False)
        unique, places = np.unique(keys[:count].astype(np.int64), return_inverse=True)
        self.places = places.astype(np.intc)
        self.hessian_size = len(unique)
        return np.divmod(unique, max(1, self.dense.shape[0]))

    def hessian(self, x: Doubles, multipliers: Doubles) -> FloatArray:
        """Entries for `hessian_pattern`, of the roots weighted by the multipliers."""
        self._differentiate(x)
        self.adjoints[:] = 0
        for r in range(self.roots.shape[0]):
            self.adjoints[self.roots[r]] += multipliers[r]
        for node in range(self.kinds.shape[0] - 1, -1, -1):
            if self.adjoints[node] != 0:
                for k in range(self.starts[node], self.starts[node + 1]):
                    self.adjoints[self.args[k]] += self.adjoints[node] * self.partials[k]
        entries = np.zeros(self.hessian_size)
        self._visit_hessian(entries, True)
        return entries

    @cython.cfunc
    @cython.exceptval(-1)
    def _forward(self, x: Doubles, with_partials: cython.bint) -> cython.int:
        for node in range(self.kinds.shape[0]):
            kind = self.kinds[node]
            first = self.starts[node]
            end = self.starts[node + 1]
            value: float = self.constants[node]
            if kind == VARIABLE:
                value = x[cython.cast(cython.int, value)]
            elif kind == SUM:
                for k in range(first, end):
                    value += self.partials[k] * self.values[self.args[k]]
            elif kind == UNARY:
                operator = cython.cast(Operator, self.functions[node])
                value = operator.value(self.values[self.args[first]])
                if with_partials:
                    self.partials[first] = operator.derivative(self.values[self.args[first]])
            elif kind == CALL:
                value = self._call(node, with_partials)
            elif kind >= MAX:
                value = self._extremum(first, end, 1 if kind == MAX else -1)
            else:
                value = self._binary(kind, first)
            self.values[node] = value
        return 0

    @cython.cfunc
    def _binary(self, kind: cython.int, first: cython.int) -> float:
        a = self.values[self.args[first]]
        b = self.values[self.args[first + 1]]
        if kind == PRODUCT:
            self.partials[first] = b
            self.partials[first + 1] = a
            return a * b
        if kind == QUOTIENT:
            self.partials[first] = 1 / b
            self.partials[first + 1] = -a / (b * b)
            return a / b
        self.partials[first] = b * pow(a, b - 1)
        self.partials[first + 1] = pow(a, b) * log(a) if a > 0 else 0.0
        return pow(a, b)

    @cython.cfunc
    def _extremum(self, first: cython.int, end: cython.int, sign: float) -> float:
        best: cython.int = first
        for k in range(first, end):
            self.partials[k] = 0
            value: float = self.values[self.args[k]]
            if value != value or sign * value > sign * self.values[self.args[best]]:
                best = k
        self.partials[best] = 1
        return self.values[self.args[best]]

    def _arguments(self, node: cython.int) -> list[float]:
        return [self.values[self.args[k]] for k in range(self.starts[node], self.starts[node + 1])]

    def _call(self, node: cython.int, with_partials: bool) -> float:
        try:
            if with_partials:
                gradient = self.functions[node].gradient(self._arguments(node))
                for k in range(self.starts[node], self.starts[node + 1]):
                    self.partials[k] = gradient[k - self.starts[node]]
            return self.functions[node].value(self._arguments(node))
        except UNDEFINED:
            return NAN

    @cython.cfunc
    @cython.exceptval(-1)
    def _find_gradient_patterns(self) -> cython.int:
        if self.gradients is not None:
            return 0
        gradients = Rows(self.kinds.shape[0], 2 * self.size)
        seen_by: Ints = np.full(self.dense.shape[0], -1, dtype=np.intc)
        for node in range(self.kinds.shape[0]):
            most: cython.longlong = 1
            for k in range(self.starts[node], self.starts[node + 1]):
                most += gradients.starts[self.args[k] + 1] - gradients.starts[self.args[k]]
            start = end = gradients.reserve(min(most, self.dense.shape[0]))
            if self.kinds[node] == VARIABLE:
                gradients.columns[end] = cython.cast(cython.int, self.constants[node])
                gradients.weights[end] = 1
                end += 1
            for k in range(self.starts[node], self.starts[node + 1]):
                for j in range(gradients.starts[self.args[k]], gradients.starts[self.args[k] + 1]):
                    if seen_by[gradients.columns[j]] != node:
                        seen_by[gradients.columns[j]] = node
                        gradients.columns[end] = gradients.columns[j]
                        end += 1
            gradients.close(end - start, 0, 0, 0)
        self.gradients = gradients
        return 0

    @cython.cfunc
    @cython.exceptval(-1)
    def _differentiate(self, x: Doubles) -> cython.int:
        self._find_gradient_patterns()
        self._forward(x, True)
        gradients: Rows = self.gradients
        for node in range(self.kinds.shape[0]):
            if self.kinds[node] == VARIABLE:
                continue
            for k in range(self.starts[node], self.starts[node + 1]):
                if self.partials[k] != 0:
                    for j in range(gradients.starts[self.args[k]], gradients.starts[self.args[k] + 1]):
                        if gradients.weights[j] != 0:
                            self.dense[gradients.columns[j]] += self.partials[k] * gradients.weights[j]
            for j in range(gradients.starts[node], gradients.starts[node + 1]):
                gradients.weights[j] = self.dense[gradients.columns[j]]
                self.dense[gradients.columns[j]] = 0
        return 0

    @cython.cfunc
    def _width(self, node: cython.int) -> float:
        return self.gradients.starts[node + 1] - self.gradients.starts[node]

    @cython.cfunc
    def _is_curved(self, node: cython.int, i: cython.int, j: cython.int) -> cython.bint:
        """Whether the second derivative by the arguments in slots i and j can be nonzero."""
        if self.kinds[node] == PRODUCT:
            return i != j
        if self.kinds[node] == QUOTIENT:
            return max(i, j) > self.starts[node]
        return self.kinds[node] != MAX and self.kinds[node] != MIN

    @cython.cfunc
    @cython.exceptval(-1, check=True)
    def _second(self, node: cython.int, i: cython.int, j: cython.int) -> float:
        kind = self.kinds[node]
        first = self.starts[node]
        a: float = self.values[self.args[first]]
        if kind == PRODUCT:
            return 1
        if kind == UNARY:
            return cython.cast(Operator, self.functions[node]).second_derivative(a)
        if kind == CALL:
            return self.functions[node].hessian(self._arguments(node))[i - first][j - first]
        b: float = self.values[self.args[first + 1]]
        if kind == QUOTIENT:
            return 2 * a / (b * b * b) if i == j else -1 / (b * b)
        if i != j:
            return pow(a, b - 1) * (1 + b * log(a))
        return b * (b - 1) * pow(a, b - 2) if i == first else pow(a, b) * log(a) * log(a)

    @cython.cfunc
    @cython.exceptval(-1)
    def _visit_hessian(self, out: Doubles, with_values: cython.bint) -> cython.int:
        """Goes through all contributions in one fixed order, adding up their values or else listing their positions."""
        gradients: Rows = self.gradients
        count: cython.int = 0
        for node in range(self.kinds.shape[0]):
            for i in range(self.starts[node], self.starts[node + 1] if self.kinds[node] > SUM else 0):
                for j in range(self.starts[node], self.starts[node + 1]):
                    if not self._is_curved(node, i, j):
                        continue
                    factor: float = 0
                    if with_values and self.adjoints[node] != 0:
                        factor = self.adjoints[node] * self._second(node, i, j)
                    for p in range(gradients.starts[self.args[i]], gradients.starts[self.args[i] + 1]):
                        for q in range(gradients.starts[self.args[j]], gradients.starts[self.args[j] + 1]):
                            if gradients.columns[p] < gradients.columns[q]:
                                continue
                            if with_values:
                                out[self.places[count]] += factor * gradients.weights[p] * gradients.weights[q]
                            else:
                                out[count] = gradients.columns[p] * self.dense.shape[0] + gradients.columns[q]
                            count += 1
        return count
