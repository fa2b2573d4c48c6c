"""Orders variables that can be permuted without changing the model, so that a search meets fewer mirror images.

The rows are those of Liberti and Ostrowski (2014): a leader is the largest in its orbit, then the same holds under the
permutations that fix that leader, and so on. Missing a permutation only makes the order weaker.

Keeps: an image of each point, which `Reduced.project` finds. Postsolve: nothing.
"""

import math

import numpy as np

from nlsolver.clock import Clock
from nlsolver.model.problem import Problem
from nlsolver.presolve.coloured_graph import ColouredGraph
from nlsolver.presolve.orbits import Orbit, put_in_order
from nlsolver.presolve.reduced import Reduced
from nlsolver.presolve.row import Row
from nlsolver.presolve.workspace import Workspace

MAX_EDGES = 30_000  # of the model's graph; beyond, the work allowed would find nothing

ORDER_ROW = "an order of like variables"  # the name of each added row


def order_symmetric_variables(workspace: Workspace, original: Problem, clock: Clock) -> bool:
    """True if it has added rows."""
    if not workspace.nonlinear:
        return False  # HiGHS makes better use of a linear model's symmetry
    if _edge_count(workspace) > MAX_EDGES:
        return False
    reduced = Reduced(workspace, original)
    kept = reduced.kept
    nodes = reduced.nodes
    for leader, moves in _orbits(reduced.problem, clock):
        workspace.rows += [Row(ORDER_ROW, {nodes[leader]: 1.0, nodes[x]: -1.0}, 0.0, math.inf) for x in moves]
        renumbered = {kept[x]: {kept[to]: kept[source] for to, source in move.items()} for x, move in moves.items()}
        workspace.orbits.append(Orbit(kept[leader], renumbered))
    starts = {index: workspace.variables[at].start for index, at in zip(kept, nodes, strict=True)}
    put_in_order(starts, workspace.orbits)
    for index, at in zip(kept, nodes, strict=True):
        workspace.variables[at].start = starts[index]
    return bool(workspace.orbits)


def _edge_count(workspace: Workspace) -> int:
    nodes = workspace.graph.nodes
    in_rows = len(workspace.cost) + sum([len(row.terms) for row in workspace.rows])
    return in_rows + sum([len(nodes[at].args) for at in workspace.nonlinear])


def _orbits(problem: Problem, clock: Clock) -> list[Orbit]:
    graph = ColouredGraph(problem, clock)
    count = len(problem.variables)
    path = [graph.refined(graph.kinds)]  # the colouring before each leader is singled out, and after the last
    leaders: list[int] = []
    while (leader := graph.next_leader(path[-1])) is not None:
        if graph.is_spent or (leader >= count and not leaders):
            return []
        leaders.append(leader)
        path.append(graph.refined(path[-1], leader))
    orbits = []
    for level, leader in enumerate(leaders):
        moves = {}
        fixed = leaders[:level]
        for x in np.flatnonzero(path[level][:count] == path[level][leader]).tolist():
            move = None if x == leader or graph.is_spent else graph.move(path[level:], leaders[level:], x)
            if move is not None and move[leader] == x and move[fixed].tolist() == fixed:
                moves[x] = {to: source for to, source in enumerate(move[:count].tolist()) if to != source}
        if moves:
            orbits.append(Orbit(leader, moves))
    return orbits
