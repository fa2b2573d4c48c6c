# cython: boundscheck=True, legacy_implicit_noexcept=False
"""FBBT on the workspace's linear rows, which needs no formulation."""

import cython
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.presolve.row import Row

from nlsolver.clock import Clock
from nlsolver.core.box import Box
from nlsolver.presolve.workspace import Workspace
from nlsolver.propagation.fbbt import Propagator


def linear_bounds(workspace: Workspace, clock: Clock) -> Box | None:
    """The bounds that follow, in the order of the workspace's variables. None if there is no row, or no point."""
    variables = workspace.variables
    columns = [0] * len(workspace.graph.nodes)
    for column, at in enumerate(variables):
        columns[at] = column
    rows = Rows(len(workspace.rows))
    row: Row
    for row in clock.paced(workspace.rows):
        if row.is_linear(variables):
            _append(rows, row, columns)
    if not rows.count:
        return None
    box = workspace.box()
    return box if Propagator(rows, [], len(variables), clock).run(box, True) else None


@cython.cfunc
def _append(rows: Rows, row: Row, columns: list[int]) -> cython.void:
    entry: cython.int = rows.reserve(len(row.terms))
    for at, weight in row.terms.items():
        rows.columns[entry] = columns[at]
        rows.weights[entry] = weight
        entry += 1
    rows.close(len(row.terms), row.lower, row.upper, 0)
