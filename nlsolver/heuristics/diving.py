"""Rounds one fractional integer, solves the LP again, and repeats until none is left."""

import math
from typing import Any

import numpy as np

from nlsolver.core.box import Box
from nlsolver.heuristics.context import Context

MAX_BACKTRACKS = 5


def dive(context: Context, box: Box, point: Any) -> None:
    if not len(context.fractional(point)):
        return
    before = context.relaxation.snapshot()
    try:
        point = _descend(context, box, point)
    finally:
        context.relaxation.restore(before)
    if point is not None and not context.incumbent.offer(point, "diving"):
        context.solve_if_promising(point, "diving")


def _descend(context: Context, box: Box, point: Any) -> Any:
    relaxation, cutoff, guide = context.relaxation, context.incumbent.cutoff, context.incumbent.point
    rule = context.random.choice(["up", "nearest", "guided"] if guide is not None else ["up", "nearest"])
    backtracks = 0
    for _ in range(3 * len(context.formulation.integers)):
        fractional = context.fractional(point)
        if not len(fractional):
            return point
        values = point[fractional]
        targets = np.ceil(values) if rule == "up" else values.round() if rule == "nearest" else guide[fractional]
        k = int(np.abs(values - targets).argmin())
        column, floor = fractional[k], math.floor(values[k])
        sides = [(floor + 1, math.inf), (-math.inf, floor)]
        for lower, upper in sides if targets[k] > values[k] else sides[::-1]:
            child, rows = box.copy(), relaxation.rows.count
            if child.restrict(column, lower, upper) and context.formulation.propagate(child):
                relaxation.separate([context.envelopes], point, child)
                relaxed = relaxation.solve(child, cutoff)
                if relaxed.point is not None and relaxed.bound < cutoff:
                    box, point = child, relaxed.point
                    relaxation.drop_old_cuts(3)
                    break
                relaxation.truncate(rows)
            backtracks += 1
        else:
            return None
        if backtracks > MAX_BACKTRACKS + len(context.formulation.integers) // 10:
            return None
    return None
