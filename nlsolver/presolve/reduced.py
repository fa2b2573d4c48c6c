# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""The outcome of presolve: a smaller problem that minimises, and the maps between its points and the original's."""

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import cython
from cython.cimports.nlsolver.model.graph import Graph, Node
from cython.cimports.nlsolver.presolve.row import Row

from nlsolver.core.numerics import CANCELLATION_TOL
from nlsolver.model.functions import UNDEFINED
from nlsolver.model.graph import Number
from nlsolver.model.problem import Constraint, Problem
from nlsolver.presolve.orbits import put_in_order
from nlsolver.presolve.workspace import Workspace

UNCOPIED = -1
MAX_EXPONENT = 300.0  # exp overflows at 709, and a product of two such values should not


class Reduced:
    """It shares the workspace's variables, so further reductions outdate it."""

    def __init__(self, workspace: Workspace, original: Problem) -> None:
        self._graph = workspace.graph
        self._count = workspace.count
        self._original_count = len(original.variables)
        self._eliminated = workspace.eliminated[::-1]
        self._orbits = workspace.orbits[:]
        self._units = workspace.units
        self.nodes = list(workspace.variables)  # each variable's node in the workspace
        self.kept = [int(workspace.graph.nodes[at].value) for at in self.nodes]  # and its number in the original
        self.problem = _as_problem(workspace, original.name)

    def postsolve(self, values: Sequence[float], round_integers: bool = True) -> list[float]:
        """The original's point for a point of the reduced problem. NaN marks a value that is undefined there."""
        point = [math.nan] * self._count
        for index, value in zip(self.kept, values, strict=True):
            point[index] = value
        for index, expression, variable in self._eliminated:
            value = _value(self._graph, expression, point)
            if round_integers and variable.integer and math.isfinite(value):
                value = float(round(value))
            nearest = min(max(value, variable.lower), variable.upper)
            # Rounding must not leave a function's domain. A larger miss stays, as moving it would break the rows.
            point[index] = nearest if abs(nearest - value) <= CANCELLATION_TOL * (1 + abs(value)) else value
        for index, unit in self._units.items():
            point[index] *= unit
        return point[: self._original_count]

    def in_order(self, values: Sequence[float]) -> Sequence[float]:
        """The image of a point of the reduced problem that the rows on like variables allow."""
        return self.project(self.postsolve(values, round_integers=False)) if self._orbits else values

    def project(self, point: Sequence[float]) -> list[float]:
        """The reduced problem's image of a point of the original. A variable that presolve added keeps its start."""
        values = dict(enumerate(point))
        for index, unit in self._units.items():
            values[index] /= unit
        put_in_order(values, self._orbits)
        return [
            values.get(index, variable.start or 0.0)
            for index, variable in zip(self.kept, self.problem.variables, strict=True)
        ]

    def with_overflow_guards(self) -> Problem:
        """The problem, with rows that keep the exponentials which only postsolve evaluates within a float's range.

        They cut off feasible points, so they serve to find points and never to bound.
        """
        source = self._graph
        guarded = replace(self.problem, graph=self.problem.graph.copy(), constraints=self.problem.constraints[:])
        graph = guarded.graph
        postsolved = source.reachable(step.expression for step in self._eliminated)
        exponentials = [at for at in postsolved if source[at].op in ("exp", "sinh", "cosh")]
        if not exponentials:
            return self.problem
        new = {at: graph.variable(k) for k, at in enumerate(self.nodes)}
        for step in self._eliminated:
            for at in source.reachable([step.expression]):
                if (
                    at not in new
                    and source[at].op != "variable"
                    and all(argument in new for argument in source[at].args)
                ):
                    with suppress(*UNDEFINED):
                        new[at] = graph.rebuild(source[at], [new[argument] for argument in source[at].args])
            if step.expression in new:
                new[source.variable(step.number)] = new[step.expression]
        for node in (source[at] for at in exponentials):
            if node.args[0] in new:
                lower = -math.inf if node.op == "exp" else -MAX_EXPONENT
                guarded.constraints.append(Constraint("no overflow", new[node.args[0]], lower, MAX_EXPONENT))
        return guarded


@cython.cfunc
def _value(graph: Graph, expression: int, point: list[float]) -> float:
    node: Node = graph.nodes[expression]
    if node.op == "variable":
        return point[int(node.value)]
    if not node.args:
        return node.value
    return graph.evaluate(graph.reachable([expression]), point)[expression]


@cython.cfunc
def _copy_sum(graph: Graph, new: list[int], terms: dict[int, Number], constant: float) -> int:
    args = []
    previous: cython.Py_ssize_t = -1
    for at, weight in terms.items():
        if not (weight and new[at] > previous):
            break
        previous = new[at]
        args.append(new[at])
    if len(args) == len(terms) > 1 and not constant:  # in order, as most rows are
        return graph.intern(Node("sum", tuple(args), tuple(terms.values())))
    return graph.sum_of({new[at]: weight for at, weight in terms.items()}, constant)


def _as_problem(workspace: Workspace, name: str) -> Problem:
    """What is left, in a graph of its own."""
    problem = Problem(name)
    graph: Graph = problem.graph
    graph.black_boxes = workspace.graph.black_boxes
    problem.variables = list(workspace.variables.values())
    graph.take_variables(len(problem.variables), workspace.graph)
    nodes: list[Node] = workspace.graph.nodes
    new = [UNCOPIED] * len(nodes)
    for index, at in enumerate(workspace.variables):
        new[at] = at if at == index else index  # sharing the number saves its memory
    # Brackets inside brackets are opened here, at once: level by level would take quadratic time.
    outermost = {argument for at in workspace.nonlinear if nodes[at].op != "sum" for argument in nodes[at].args}
    for at in workspace.nonlinear:
        node = nodes[at]
        if new[at] != UNCOPIED or (node.op == "sum" and at not in outermost):
            continue
        if node.op == "sum" and "sum" in [nodes[argument].op for argument in node.args]:
            terms, constant = workspace.graph.flatten(at)
            new[at] = _copy_sum(graph, new, terms, constant)
        else:
            new[at] = graph.intern(node.with_args([new[argument] for argument in node.args]))
    problem.objective = _copy_sum(graph, new, workspace.cost, workspace.offset)
    row: Row
    for row in workspace.rows:
        problem.constraints.append(Constraint(row.name, _copy_sum(graph, new, row.terms, 0.0), row.lower, row.upper))
    return problem
