"""Expressions of the normal form as a straight-line program, and its natural interval extension."""

import math
from collections.abc import Mapping, Sequence

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY
from cython.cimports.nlsolver.core.interval import (
    Doubles,
    Interval,
    add,
    is_empty,
    meet,
    multiply,
    point,
    scale,
)
from cython.cimports.nlsolver.operators.operator import Operator
from cython.cimports.nlsolver.reduced_space.program import INPUT, MAXIMUM, PRODUCT, SUM, UNARY

from nlsolver.core import numerics
from nlsolver.core.types import FloatArray
from nlsolver.model.graph import Graph, Node
from nlsolver.operators.table import OPERATORS, operator_for

PRESOLVE_ROUNDING = cython.declare(cython.double, 1e-12)  # by which an argument may have left its function's domain
FEASIBILITY_TOL = cython.declare(cython.double, numerics.FEASIBILITY_TOL)
KINDS = {"input": INPUT, "sum": SUM, "product": PRODUCT, "max": MAXIMUM}


def is_supported(node: Node) -> bool:
    return node.op in ("variable", "sum", "monomial", "max") or node.op in OPERATORS


@cython.cclass
class Program:
    """The first steps are the inputs. Each later one is an operation on earlier ones.

    A step may have limits, which make it a constraint. Every enclosure holds for the points that meet all limits.
    """

    def __init__(
        self, graph: Graph, inputs: Sequence[int], roots: Sequence[int], definitions: Mapping[int, int] | None = None
    ) -> None:
        """`inputs` and `roots` are nodes. A node that is a key of `definitions` is computed as that other node."""
        self.inputs = len(inputs)
        self.nodes = [Node("input") for _ in inputs]  # of the steps, with steps for arguments
        self.steps = {at: step for step, at in enumerate(inputs)}  # of the graph's nodes
        self._append_all(graph, roots, definitions or {})
        nodes = self.nodes
        self.count = len(nodes)
        self.kinds = np.array([KINDS.get(node.op, UNARY) for node in nodes], dtype=np.intc)
        self.starts = np.cumsum([0] + [len(node.args) for node in nodes], dtype=np.intc)
        self.args = np.array([step for node in nodes for step in node.args], dtype=np.intc)
        self.entries = self.args.shape[0]
        self.weights = np.array([w for node in nodes for w in node.weights or [1.0] * len(node.args)], dtype=float)
        self.constants = np.array([node.value for node in nodes], dtype=float)
        self.operators = [None if node.op in KINDS else operator_for(node.op, node.value) for node in nodes]
        self.floors = np.full(self.count, -math.inf)
        self.ceilings = np.full(self.count, math.inf)
        self.lo = np.zeros(self.count)
        self.hi = np.zeros(self.count)

    def limit(self, at: int, lower: float, upper: float) -> None:
        """Makes a node a constraint."""
        step: cython.int = self.steps[at]
        self.floors[step] = max(self.floors[step], lower)
        self.ceilings[step] = min(self.ceilings[step], upper)

    def evaluate(self, lower: Doubles, upper: Doubles, with_limits: cython.bint = True) -> cython.bint:
        """Encloses each step on a box of the inputs. False if no point there is defined and meets the limits."""
        for step in range(self.count):
            found: Interval = Interval(lower[step], upper[step]) if step < self.inputs else self.enclose(step)
            if not with_limits and not is_empty(found):
                self.lo[step] = found.lo
                self.hi[step] = found.hi
            elif not self.store(step, found):
                return False
        return True

    def ranges(self, nodes: Sequence[int]) -> tuple[FloatArray, FloatArray]:
        """The last enclosures of some nodes."""
        steps = [self.steps[at] for at in nodes]
        return np.asarray(self.lo)[steps], np.asarray(self.hi)[steps]

    def range_of(self, step: cython.int) -> Interval:
        return Interval(self.lo[step], self.hi[step])

    def limits_of(self, step: cython.int) -> Interval:
        return Interval(self.floors[step], self.ceilings[step])

    def enclose(self, step: cython.int) -> Interval:
        """From the enclosures of the step's arguments."""
        first: cython.int = self.starts[step]
        kind: cython.int = self.kinds[step]
        found: Interval = point(self.constants[step])
        if kind == SUM:
            for k in range(first, self.starts[step + 1]):
                found = add(found, scale(self.range_of(self.args[k]), self.weights[k]))
            return found
        x: Interval = self.range_of(self.args[first])
        if kind == UNARY:
            operator = cython.cast(Operator, self.operators[step])
            found = operator.image(x)
            if is_empty(found) and x.hi != 0:
                found = operator.image(Interval(x.lo - PRESOLVE_ROUNDING, x.hi + PRESOLVE_ROUNDING))
            return found
        y: Interval = self.range_of(self.args[first + 1])
        return multiply(x, y) if kind == PRODUCT else Interval(max(x.lo, y.lo), max(x.hi, y.hi))

    def store(self, step: cython.int, found: Interval) -> cython.bint:
        """Keeps an enclosure, within the step's limits. False if nothing is left of it."""
        # Overflow leaves an end at the wrong infinity, or no number at all. Neither may prune a box.
        if not found.lo < INFINITY and not is_empty(found):
            found.lo = -INFINITY
        if not found.hi > -INFINITY and not is_empty(found):
            found.hi = INFINITY
        limits: Interval = self.limits_of(step)
        if is_empty(meet(found, limits)):  # as in FBBT, a miss within the tolerance proves nothing
            limits = Interval(limits.lo - FEASIBILITY_TOL, limits.hi + FEASIBILITY_TOL)
        found = meet(found, limits)
        self.lo[step] = found.lo
        self.hi[step] = found.hi
        return not is_empty(found)

    def _append_all(self, graph: Graph, roots: Sequence[int], definitions: Mapping[int, int]) -> None:
        known: dict[Node, int] = {}
        pending = list(reversed(roots))
        while pending:
            at = pending.pop()
            if at in self.steps:
                continue
            needed = [definitions[at]] if at in definitions else graph[at].args
            missing = [argument for argument in needed if argument not in self.steps]
            if missing:
                pending += [at, *reversed(missing)]
            elif at in definitions:
                self.steps[at] = self.steps[definitions[at]]
            else:
                self.steps[at] = self._append(graph[at], [self.steps[argument] for argument in needed], known)

    def _append(self, node: Node, args: list[int], known: dict[Node, int]) -> int:
        if node.op != "monomial":
            return self._step_for(node.with_args(args), known)
        product, *others = [
            step if exponent == 1 else self._step_for(Node("power", (step,), (), exponent), known)
            for step, exponent in zip(args, node.weights, strict=True)
        ]
        for other in others:
            product = self._step_for(Node("product", (product, other)), known)
        return product

    def _step_for(self, node: Node, known: dict[Node, int]) -> int:
        if node not in known:
            known[node] = len(self.nodes)
            self.nodes.append(node)
        return known[node]
