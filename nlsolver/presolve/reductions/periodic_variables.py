"""Restricts a variable to one period, such as a voltage angle without bounds.

Applies: to a continuous variable that occurs only as a linear part of the arguments of sin, cos and tan, with weights
that are whole multiples of one frequency.
Keeps: an optimum. Shifting the variable by a period changes no row and not the cost.
Postsolve: nothing.
"""

import math

from nlsolver.core.numerics import FOUR_ROUNDINGS
from nlsolver.presolve.workspace import Workspace

PERIODS = {"sin": 2 * math.pi, "cos": 2 * math.pi, "tan": math.pi}
MAX_DENOMINATOR = 24  # of the ratio of two frequencies
OVERLAP = 1.000001  # the range that is kept, in periods: it covers the rounding of the period and of its ends
MIN_PERIODS = 1.01  # a narrower range is left as it is
MAX_PHASE = 1e6  # in periods from 0; further out, that rounding would exceed the overlap


def restrict_to_one_period(workspace: Workspace) -> int:
    graph = workspace.graph
    if not any(graph[at].op in PERIODS for at in workspace.nonlinear):
        return 0
    periods: dict[int, list[float]] = {}
    reached = {*workspace.cost, *(at for row in workspace.rows for at in row.terms)}  # other than as a wave's angle
    for at in reversed(workspace.nonlinear):
        node = graph[at]
        if at in reached and node.op in PERIODS:
            for term, weight in graph.flatten(node.args[0])[0].items():
                if term in workspace.variables:
                    periods.setdefault(term, []).append(PERIODS[node.op] / abs(weight))
                else:
                    reached.add(term)
        elif at in reached:
            reached.update(node.args)
    changes = 0
    for at, own_periods in periods.items():
        variable = workspace.variables[at]
        period = _common_period(own_periods)
        if at in reached or variable.integer or not variable.upper - variable.lower > MIN_PERIODS * period:
            continue
        width = OVERLAP * period
        lower = min(max((variable.start or 0.0) - width / 2, variable.lower), variable.upper - width)
        if abs(lower) < MAX_PHASE * period:
            workspace.tighten(at, lower, lower + width)
            changes += 1
    return changes


def _common_period(periods: list[float]) -> float:
    """Their least common multiple; infinite if their ratios are not simple fractions."""
    from fractions import Fraction  # late: it loads the decimal module

    longest = max(periods)
    multiple = 1
    for period in set(periods):
        ratio = Fraction(longest / period).limit_denominator(MAX_DENOMINATOR)
        if not math.isclose(ratio, longest / period, rel_tol=FOUR_ROUNDINGS):
            return math.inf
        multiple = math.lcm(multiple, ratio.denominator)
    return multiple * longest
