"""LP diving: rounds one fractional integer, solves the LP again, and repeats until none is left."""

import math
from enum import Enum, auto

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.construction.rounding import rounded_with_propagation
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.heuristic import Heuristic, Turn

MAX_BACKTRACKS = 5
INTEGERS_PER_BACKTRACK = 10  # a larger model is allowed more
MAX_STEPS_PER_INTEGER = 3
MAX_CUT_AGE = 3
MAX_LP_ITERATIONS = 2000  # an LP that needs more after one rounding is in trouble, and counts as a dead end
# A dive that takes more than this, plus a share of all work so far, rounds what is left at once.
MAX_WORK = 0.3
MAX_WORK_SHARE = 0.15


class _Rule(Enum):
    """Where a fractional integer is sent."""

    UP = auto()
    NEAREST = auto()
    GUIDED = auto()  # towards the incumbent (Danna, Rothberg and Le Pape, 2005)


class Diving(Heuristic):
    """One dive from a node, by a rule taken at random."""

    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        if not len(context.fractional(point)):
            return Turn.IDLE
        before = context.relaxation.snapshot()
        try:
            leaf = _descend(context, box, point)
        finally:
            context.relaxation.restore(before)
        if leaf is not None:
            context.complete(leaf, "diving")
        return Turn.DONE


def _descend(context: Context, box: Box, point: FloatArray) -> FloatArray | None:
    """The first integral LP point; None at a dead end."""
    integer_count = len(context.formulation.integers)
    guide = context.incumbent.point
    rule = context.random.choice([_Rule.UP, _Rule.NEAREST] if guide is None else list(_Rule))
    backtracks_left = MAX_BACKTRACKS + integer_count // INTEGERS_PER_BACKTRACK
    last_work = MAX_WORK + (1 + MAX_WORK_SHARE) * context.clock.work
    for _ in range(MAX_STEPS_PER_INTEGER * integer_count):
        fractional = context.fractional(point)
        if not len(fractional):
            return point
        if context.clock.work > last_work:
            return rounded_with_propagation(context, box, point)
        values = point[fractional]
        if guide is not None and rule is _Rule.GUIDED:
            targets = guide[fractional]
        else:
            targets = np.ceil(values) if rule is _Rule.UP else values.round()
        nearest = int(np.abs(values - targets).argmin())
        down = -math.inf, math.floor(values[nearest])
        up = math.floor(values[nearest]) + 1, math.inf
        for side in (up, down) if targets[nearest] > values[nearest] else (down, up):
            child = box.copy()
            if child.restrict(fractional[nearest], *side) and (found := _solve(context, child, point)) is not None:
                box = child
                point = found
                break
            backtracks_left -= 1
        else:
            return None
        if backtracks_left < 0:
            return None
    return None


def _solve(context: Context, box: Box, parent_point: FloatArray) -> FloatArray | None:
    """The LP's point in a child's box. None, with the LP's rows as before, if the child is pruned."""
    relaxation = context.relaxation
    cutoff = context.incumbent.cutoff
    if not context.formulation.propagate(box):
        return None
    row_count = relaxation.rows.count
    relaxation.separate([context.envelopes], parent_point, box)
    lp = relaxation.solve(box, cutoff, MAX_LP_ITERATIONS)
    if lp.point is None or lp.bound >= cutoff:
        relaxation.truncate(row_count)
        return None
    relaxation.drop_old_cuts(MAX_CUT_AGE)
    return lp.point
