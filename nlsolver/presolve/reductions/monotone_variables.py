"""Makes `f >= x + y` an equation where nothing else gains from a larger f, as for a total flow in a queue's delay.

With the slack gone, bounds pass through the row in both directions, which can show a product to be a cone.

Applies: to a continuous variable without a cost, which one linear row holds up, and which is otherwise only a term or a
factor of a product in inequalities that a lower value helps.
Keeps: an optimum. This is a dual reduction: it cuts off the points where the row has slack, which can all be lowered.
Postsolve: nothing.
"""

import math
from collections import defaultdict

from nlsolver.model.graph import Node
from nlsolver.presolve.row import Row
from nlsolver.presolve.workspace import Workspace


def bind_monotone_variables(workspace: Workspace) -> int:
    multiples = _multiples(workspace)
    if not multiples:
        return 0
    uses: dict[int, list[tuple[Row, float]]] = defaultdict(list)  # each with a weight of the sign of its effect
    for row in workspace.rows:
        for at, weight in row.terms.items():
            for x in multiples.get(at, ()):
                uses[x].append((row, weight))
    in_cost = {x for at in workspace.cost for x in multiples.get(at, ())}
    changes = 0
    for x, rows in uses.items():
        holding = [row for row, weight in rows if (row.lower > -math.inf if weight > 0 else row.upper < math.inf)]
        if x not in in_cost and len(holding) == 1 and _can_bind(workspace, holding[0], x):
            row = holding[0]
            row.lower = row.upper = row.lower if row.terms[x] > 0 else row.upper
            changes += 1
    return changes


def _multiples(workspace: Workspace) -> dict[int, list[int]]:
    """For each term that is a nonnegative multiple of some, the variables that are nonlinear only in such terms."""
    nodes = workspace.graph.nodes
    variables = workspace.variables
    if not any(nodes[at].op == "product" for at in workspace.nonlinear):
        return {}
    inner = {argument for at in workspace.nonlinear for argument in nodes[at].args}
    products = {}
    barred: set[int] = set()
    for at in workspace.nonlinear:
        if _unscaled(nodes, at) != at:  # what uses it decides
            continue
        args = [_unscaled(nodes, argument) for argument in nodes[at].args]
        is_plain = nodes[at].op == "product" and at not in inner and args[0] != args[1]
        if is_plain and all(x in variables and variables[x].lower >= 0 for x in args):
            products[at] = args
        else:
            barred.update(args)
    wanted = {x for args in products.values() for x in args if x not in barred and not variables[x].integer}
    multiples = {at: [x for x in args if x in wanted] for at, args in products.items()}
    return multiples | {x: [x] for x in wanted} if wanted else {}


def _unscaled(nodes: list[Node], at: int) -> int:
    """The expression without any positive factor."""
    while (node := nodes[at]).op == "sum" and len(node.args) == 1 and not node.value and node.weights[0] > 0:
        at = node.args[0]
    return at


def _can_bind(workspace: Workspace, row: Row, x: int) -> bool:
    """Whether the row is a linear inequality that stops the variable before its own lower bound does."""
    if not row.is_linear(workspace.variables) or row.upper - row.lower < math.inf:
        return False
    weight = row.terms[x]
    others = Row(row.name, {at: other for at, other in row.terms.items() if at != x}, row.lower, row.upper)
    least, most = others.activity(workspace.variables)
    lowest_stop = (row.lower - most if weight > 0 else row.upper - least) / weight
    return bool(lowest_stop >= workspace.variables[x].lower)
