"""States semicontinuous variables and special ordered sets with binaries, so that nothing later meets them.

Keeps: every point. Postsolve: nothing, since only variables are added.
"""

import math

from nlsolver.model.problem import Variable
from nlsolver.presolve.row import Row
from nlsolver.presolve.workspace import Workspace


def add_switches(workspace: Workspace) -> None:
    for at, variable in [(at, variable) for at, variable in workspace.variables.items() if variable.semi]:
        lower, upper = variable.lower, variable.upper
        variable.semi = False
        variable.lower = min(lower, 0.0)
        variable.upper = max(upper, 0.0)
        if lower > upper:
            variable.lower = variable.upper = 0.0
        elif lower > 0 or upper < 0:
            _tie(workspace, at, [_switch(workspace, f"{variable.name} is on", bool(variable.start))], lower, upper)
    for sos in workspace.sos_sets:
        members = [workspace.graph.variable(index) for index in sos.members]
        if len(members) <= sos.order:
            continue
        # Switch k allows the members from k to k + order - 1.
        first = next((k for k, at in enumerate(members) if workspace.variables[at].start), 0)
        count = len(members) - sos.order + 1
        switches = [_switch(workspace, f"{sos.name} from {k + 1}", k == min(first, count - 1)) for k in range(count)]
        workspace.rows.append(Row(sos.name, dict.fromkeys(switches, 1.0), 1.0, 1.0))
        for k, at in enumerate(members):
            variable = workspace.variables[at]
            _tie(workspace, at, switches[max(0, k - sos.order + 1) : k + 1], variable.lower, variable.upper)
    workspace.sos_sets = []
    workspace.forget_terms()


def _switch(workspace: Workspace, name: str, start: bool) -> int:
    return workspace.add_variable(Variable(name, 0.0, 1.0, integer=True, start=float(start)))


def _tie(workspace: Workspace, x: int, switches: list[int], lower: float, upper: float) -> None:
    """x is 0 when all switches are off, and within [lower, upper] when one is on."""
    name = workspace.variables[x].name
    if math.isfinite(lower):
        workspace.rows.append(Row(name, {x: 1.0, **dict.fromkeys(switches if lower else (), -lower)}, 0.0, math.inf))
    if math.isfinite(upper):
        workspace.rows.append(Row(name, {x: 1.0, **dict.fromkeys(switches if upper else (), -upper)}, -math.inf, 0.0))
    if upper - lower == math.inf:
        off = workspace.graph.sum_of(dict.fromkeys(switches, -1.0), 1.0)
        workspace.rows.append(Row(name, {workspace.graph.product(x, off): 1.0}, 0.0, 0.0))
