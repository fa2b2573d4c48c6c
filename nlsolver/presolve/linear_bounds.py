"""FBBT on the workspace's linear rows, which needs no formulation."""

from nlsolver.clock import Clock
from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.presolve.workspace import Workspace
from nlsolver.propagation.fbbt import Propagator


def linear_bounds(workspace: Workspace, clock: Clock) -> Box | None:
    """The bounds that follow, in the order of the workspace's variables. None if there is no row, or no point."""
    columns = {at: column for column, at in enumerate(workspace.variables)}
    rows = Rows(len(workspace.rows))
    for row in clock.paced(workspace.rows):
        if workspace.is_linear(row):
            rows.add({columns[at]: weight for at, weight in row.terms.items()}, row.lower, row.upper)
    if not rows.count:
        return None
    box = workspace.box()
    return box if Propagator(rows, [], len(columns), clock).run(box, True) else None
