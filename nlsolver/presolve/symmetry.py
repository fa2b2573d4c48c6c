"""Orders variables that can be permuted without changing the model, so that a search meets fewer mirror images.

The rows are those of Liberti and Ostrowski (2014): a leader is the largest in its orbit, then the same holds under the
permutations that fix that leader, and so on. Missing a permutation only makes the order weaker.
"""

import math

import numpy as np

from nlsolver.clock import Clock
from nlsolver.model.problem import Problem
from nlsolver.presolve.coloured_graph import ColouredGraph
from nlsolver.presolve.orbits import Orbit, put_in_order
from nlsolver.presolve.reduced import Reduced
from nlsolver.presolve.workspace import Row, Workspace

MAX_NODES = 20_000  # of the model's graph; beyond, the work allowed would find nothing


def order_symmetric_variables(work: Workspace, reduced: Reduced, clock: Clock) -> bool:
    """True if it has added rows."""
    if not work.nonlinear or len(reduced.problem.graph.nodes) > MAX_NODES:
        return False  # HiGHS makes better use of a linear model's symmetry
    kept, nodes = reduced.kept, reduced.nodes
    for leader, moves in _orbits(reduced.problem, clock):
        work.rows += [
            Row("an order of like variables", {nodes[leader]: 1.0, nodes[x]: -1.0}, 0.0, math.inf) for x in moves
        ]
        renumbered = {kept[x]: {kept[to]: kept[source] for to, source in move.items()} for x, move in moves.items()}
        work.orbits.append(Orbit(kept[leader], renumbered))
    starts = {index: work.variables[at].start for index, at in zip(kept, nodes, strict=True)}
    put_in_order(starts, work.orbits)
    for index, at in zip(kept, nodes, strict=True):
        work.variables[at].start = starts[index]
    return bool(work.orbits)


def _orbits(problem: Problem, clock: Clock) -> list[Orbit]:
    graph, count = ColouredGraph(problem, clock), len(problem.variables)
    path, leaders = [graph.refined(graph.kinds)], list[int]()
    while (leader := graph.next_leader(path[-1])) is not None:
        if graph.is_spent or (leader >= count and not leaders):
            return []
        leaders.append(leader)
        path.append(graph.refined(path[-1], leader))
    orbits = []
    for level, leader in enumerate(leaders):
        moves, fixed = {}, leaders[:level]
        for x in np.flatnonzero(path[level][:count] == path[level][leader]).tolist():
            move = None if x == leader or graph.is_spent else graph.move(path[level:], leaders[level:], x)
            if move is not None and move[leader] == x and move[fixed].tolist() == fixed:
                moves[x] = {to: source for to, source in enumerate(move[:count].tolist()) if to != source}
        orbits += [Orbit(leader, moves)] if moves else []
    return orbits
