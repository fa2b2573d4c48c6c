"""The outcome of presolve: a smaller problem that minimises, and the maps between its points and the original's."""

import math
from collections.abc import Sequence
from dataclasses import replace

from nlsolver.model.graph import Node
from nlsolver.model.problem import Constraint, Problem
from nlsolver.presolve.orbits import put_in_order
from nlsolver.presolve.workspace import Workspace


class Reduced:
    def __init__(self, work: Workspace, original: Problem) -> None:
        self._graph, self._count, self._original_count = work.graph, work.count, len(original.variables)
        self._eliminated, self._orbits = work.eliminated[::-1], work.orbits[:]
        self.nodes = list(work.variables)
        self.kept = [int(work.graph.nodes[at].value) for at in work.variables]  # the number of each in the original
        self.problem = problem = Problem(original.name)
        graph = problem.graph
        graph.black_boxes = work.graph.black_boxes
        new = {at: problem.add_variable(replace(variable)) for at, variable in work.variables.items()}
        nodes = work.graph.nodes
        # Brackets inside brackets are opened here, at once: level by level would take quadratic time.
        outermost = {argument for at in work.nonlinear if nodes[at].op != "sum" for argument in nodes[at].args}
        for at in work.nonlinear:
            node = nodes[at]
            if at in new or (node.op == "sum" and at not in outermost):
                continue
            if node.op == "sum" and any(nodes[argument].op == "sum" for argument in node.args):
                terms, constant = work.graph.flatten(at)
                new[at] = graph.sum_of({new[term]: weight for term, weight in terms.items()}, constant)
            else:
                new[at] = graph.intern(Node(node.op, tuple([new[argument] for argument in node.args]), *node[2:]))
        problem.objective = graph.sum_of({new[at]: weight for at, weight in work.cost.items()}, work.offset)
        problem.constraints = [
            Constraint(
                row.name, graph.sum_of({new[at]: weight for at, weight in row.terms.items()}), row.lower, row.upper
            )
            for row in work.rows
        ]

    def postsolve(self, values: Sequence[float], round_integers: bool = True) -> list[float]:
        """The original's point for a point of the reduced problem."""
        graph, point = self._graph, [math.nan] * self._count
        for index, value in zip(self.kept, values, strict=True):
            point[index] = value
        for index, expression, variable in self._eliminated:
            node = graph.nodes[expression]
            if node.op == "variable":
                value = point[int(node.value)]
            elif node.args:
                value = graph.evaluate(graph.reachable([expression]), point)[expression]
            else:
                value = node.value
            if round_integers and variable.integer and math.isfinite(value):
                value = float(round(value))
            nearest = min(max(value, variable.lower), variable.upper)
            # Rounding must not leave a function's domain. A larger miss stays, as moving it would break the rows.
            point[index] = nearest if abs(nearest - value) <= 1e-13 * (1 + abs(value)) else value
        return point[: self._original_count]

    def in_order(self, values: Sequence[float]) -> Sequence[float]:
        """The image of a point of the reduced problem that the rows on like variables allow."""
        return self.project(self.postsolve(values, round_integers=False)) if self._orbits else values

    def project(self, point: Sequence[float]) -> list[float]:
        """The reduced problem's image of a point of the original. A variable that presolve added keeps its start."""
        values = dict(enumerate(point))
        put_in_order(values, self._orbits)
        return [
            values.get(index, variable.start or 0.0)
            for index, variable in zip(self.kept, self.problem.variables, strict=True)
        ]
