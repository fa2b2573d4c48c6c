# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""Dual fixing: moves a variable to a bound when no row and no cost objects to that direction.

Applies: to a variable that is only linear. One in a removed term that can overflow, such as the exp(x) of a variable
that only reports a value, stays: postsolve has to evaluate that term.
Keeps: an image of each point. This is a dual reduction: with the variable moved, a point is feasible and no worse.
Postsolve: the value chosen.
"""

import cython
from cython.cimports.libc.math import INFINITY
from cython.cimports.nlsolver.presolve.row import Row

from nlsolver.presolve.domains import can_overflow
from nlsolver.presolve.workspace import Workspace

MAX_VALUE = 1e9  # a larger constant would swamp the rows that it is folded into


def dual_fix(workspace: Workspace) -> int:
    cannot_fall = {*workspace.nonlinear, *_under_overflow(workspace)}
    cannot_rise = set(cannot_fall)
    row: Row
    for row in [Row("the objective", workspace.cost, -INFINITY, 0.0), *workspace.rows]:
        has_lower: cython.bint = row.lower > -INFINITY
        has_upper: cython.bint = row.upper < INFINITY
        terms: dict[int, float] = row.terms
        weight: float
        for at, weight in terms.items():
            if has_upper if weight > 0 else has_lower:
                cannot_rise.add(at)
            if has_lower if weight > 0 else has_upper:
                cannot_fall.add(at)
    values = {}
    for at, variable in workspace.variables.items():
        if at not in cannot_fall and at not in cannot_rise:
            start = variable.start or 0.0
            if variable.integer:
                start = round(start)
            values[at] = min(max(start, variable.lower), variable.upper)
        elif at not in cannot_fall and variable.lower > -MAX_VALUE:
            values[at] = variable.lower
        elif at not in cannot_rise and variable.upper < MAX_VALUE:
            values[at] = variable.upper
    if values:
        workspace.substitute({at: workspace.graph.constant(value) for at, value in values.items()})
    return len(values)


def _under_overflow(workspace: Workspace) -> set[int]:
    """The nodes on which a term of postsolve that can overflow depends."""
    graph = workspace.graph
    postsolved = graph.reachable(step.expression for step in workspace.eliminated)
    found = set(graph.reachable(at for at in postsolved if can_overflow(graph[at])))
    if found:
        for step in workspace.eliminated:
            if graph.variable(step.number) in found:
                found.update(graph.reachable([step.expression]))
    return found
