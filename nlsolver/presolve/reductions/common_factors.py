"""Divides a row by a variable that all its terms share. The balance F x_in = F x_out becomes linear.

Applies: to rows whose finite sides are zero, where the variable's bounds keep it clear of zero.
Keeps: every point.
Postsolve: nothing.
"""

import math
from functools import reduce

from nlsolver.model.graph import Graph
from nlsolver.presolve.row import Row
from nlsolver.presolve.workspace import Workspace

# The row's tolerance is multiplied by the factor, so that must be of a moderate size.
MIN_FACTOR = 1e-3
MAX_FACTOR = 1e4
MAX_FACTORS = 8  # of one term that are looked at


def cancel_common_factors(workspace: Workspace) -> int:
    nodes = workspace.graph.nodes
    cancelled = 0
    products = {at for at in workspace.nonlinear if nodes[at].op == "product"}
    if not products:
        return 0
    for row in workspace.rows:
        if len(row.terms) < 2 or len(row.terms.keys() - products) > 1:
            continue
        if (row.lower, row.upper) in ((0, 0), (0, math.inf), (-math.inf, 0)) and _cancel(workspace, row):
            cancelled += 1
    if cancelled:
        before = workspace.nonlinear
        workspace.forget_terms()
        workspace.keep_domains(before)
    return cancelled


def _cancel(workspace: Workspace, row: Row) -> bool:
    graph = workspace.graph
    terms = [_factors(graph, at, weight) for at, weight in row.terms.items()]
    common = set.intersection(*(set(factors) for factors, _ in terms)) & workspace.variables.keys()
    x = next((x for x in sorted(common) if _is_clear_of_zero(workspace, x)), None)
    if x is None:
        return False
    if any(graph[at].op in ("sin", "cos") for at in graph.reachable(row.terms)):
        return False  # a balance of power flow, whose products v w cos(a) are bounded by their cone
    sign = 1.0 if workspace.variables[x].lower > 0 else -1.0
    parts = []
    for factors, weight in terms:
        factors.remove(x)
        parts.append((reduce(graph.product, factors, graph.constant(1)), sign * weight))
    flat = [graph.flatten(graph.scale(*part)) for part in parts]
    expressions = [at for weights, _ in flat for at in weights]
    if len(set(expressions)) < len(expressions):
        return False  # weights that cancel would leave rounding dust
    constants = [constant for _, constant in flat]
    row.terms = {at: weight for weights, _ in flat for at, weight in weights.items()}
    row.shift_sides(-math.fsum(constants))
    row.folded = max(row.folded, *map(abs, constants))
    row.merged = None
    return True


def _is_clear_of_zero(workspace: Workspace, x: int) -> bool:
    variable = workspace.variables[x]
    nearest, furthest = sorted((abs(variable.lower), abs(variable.upper)))
    return variable.lower * variable.upper > 0 and nearest >= MIN_FACTOR and furthest <= MAX_FACTOR


def _factors(graph: Graph, term: int, weight: float) -> tuple[list[int], float]:
    """The term's factors, and the weight with the constant factors among them."""
    factors: list[int] = []
    waiting = [term]
    while waiting:
        at = waiting.pop()
        node = graph[at]
        if node.op == "product" and len(factors) + len(waiting) < MAX_FACTORS:
            waiting += node.args
        elif node.op == "sum" and len(node.args) == 1 and not node.value:
            weight *= node.weights[0]
            waiting += node.args
        else:
            factors.append(at)
    return factors, weight
