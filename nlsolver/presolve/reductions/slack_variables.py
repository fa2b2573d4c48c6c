"""Removes an inequality that a variable of its own can always satisfy, as t does in t^2 >= x^2 + y^2.

Generated models define such a distance or load for every pair of items, though only some pairs have a cost.

Applies: to a continuous variable without a cost and without an upper bound, which stands in one row only, as itself or
as its square, and whose growth helps that row.
Keeps: an image of each point. This is a dual reduction: the variable can take the least value that the row allows.
Postsolve: that value.
"""

import math
from collections import Counter

from nlsolver.presolve.domains import can_overflow
from nlsolver.presolve.row import Row
from nlsolver.presolve.workspace import Workspace

MIN_WEIGHT = 1e-6  # a smaller one would give the variable a huge value


def remove_slack_variables(workspace: Workspace) -> int:
    candidates = _candidates(workspace)
    if not candidates:
        return 0
    uses = Counter(at for row in workspace.rows for at in row.terms if at in candidates)
    values = {}
    for row in workspace.rows:
        for at, weight in row.terms.items():
            if uses.get(at) == 1 and _is_helped(row, weight) and _is_always_finite(workspace, row):
                values[candidates[at]] = _least_value(workspace, row, at, candidates[at])
                row.terms.clear()  # `substitute` keeps whatever of its domain would be lost
                row.lower, row.upper = -math.inf, math.inf
                break
    if values:
        workspace.substitute(values)
    return len(values)


def _candidates(workspace: Workspace) -> dict[int, int]:
    """The terms that are a variable's only form in the model, each with that variable."""
    nodes = workspace.graph.nodes
    unbounded = {
        at
        for at, variable in workspace.variables.items()
        if variable.upper == math.inf
        and variable.lower > -math.inf
        and not variable.integer
        and at not in workspace.cost
    }
    if not unbounded:
        return {}
    users = Counter(argument for at in workspace.nonlinear for argument in nodes[at].args)
    candidates = {x: x for x in unbounded if not users[x]}
    squares = {
        at: x
        for at in workspace.nonlinear
        if nodes[at].op == "power" and nodes[at].value == 2 and not users[at]
        if (x := nodes[at].args[0]) in unbounded and users[x] == 1
    }
    if squares:
        terms = {at for row in workspace.rows for at in row.terms}
        candidates |= {at: x for at, x in squares.items() if x not in terms and workspace.variables[x].lower >= 0}
    return {at: x for at, x in candidates.items() if at not in workspace.cost}


def _is_helped(row: Row, weight: float) -> bool:
    """Whether the row has one side, which the term moves away from as it grows."""
    if weight > 0:
        return weight >= MIN_WEIGHT and row.upper == math.inf and row.lower > -math.inf
    return weight <= -MIN_WEIGHT and row.lower == -math.inf and row.upper < math.inf


def _is_always_finite(workspace: Workspace, row: Row) -> bool:
    """Postsolve has to evaluate the row, wherever the rest of the model puts its variables."""
    graph = workspace.graph
    return not any(can_overflow(graph[at]) for at in graph.reachable(row.terms))


def _least_value(workspace: Workspace, row: Row, term: int, x: int) -> int:
    graph = workspace.graph
    weight = row.terms[term]
    side = row.lower if weight > 0 else row.upper
    needed = graph.sum_of({at: -other / weight for at, other in row.terms.items() if at != term}, side / weight)
    lower = workspace.variables[x].lower
    if term == x:
        return graph.extremum("max", [needed, graph.constant(lower)])
    return graph.power(graph.extremum("max", [needed, graph.constant(lower**2)]), 0.5)
