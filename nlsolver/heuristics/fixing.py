"""Fix and propagate: fixes integers at wished-for values, as far as propagation allows."""

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.heuristics.context import Context

MAX_REPAIRS = 10
COLUMNS_PER_REPAIR = 10  # a larger model is allowed more
TRIAL_WORK = 5e-5


def fix_in_order(context: Context, box: Box, columns: IndexArray, wishes: FloatArray) -> Box | None:
    """A smaller box in which the columns are fixed; None at a dead end.

    The earlier columns have first choice. One that cannot have its wish takes the next value. Columns are fixed many
    at a time, and a group that fails is halved, so that a wish with few conflicts takes few propagations.
    """
    repairs_left = MAX_REPAIRS + len(columns) // COLUMNS_PER_REPAIR
    groups = [columns]
    while groups:
        group = groups.pop()
        group = group[box.lower[group] < box.upper[group]]
        if not len(group):
            continue
        values = np.clip(wishes[group].round(), box.lower[group], box.upper[group])
        fixed = _fixed(context, box, group, values)
        if fixed is None and len(group) > 1:
            half = len(group) // 2
            groups += [group[half:], group[:half]]
        elif fixed is None:
            repairs_left -= 1
            fixed = _fixed(context, box, group, values + _step_aside(box, group[0], values[0], wishes[group[0]]))
            if fixed is None or repairs_left < 0:
                return None
        context.clock.work += TRIAL_WORK
        box = fixed or box
    return box


def _fixed(context: Context, box: Box, columns: IndexArray, values: FloatArray) -> Box | None:
    trial = box.copy()
    return trial if trial.fix_all(columns, values) and context.formulation.propagator.run(trial) else None


def _step_aside(box: Box, column: int, value: float, wish: float) -> int:
    """+1 or -1: towards the wish, unless a bound is in the way."""
    is_up = value == box.lower[column] or (value < box.upper[column] and wish > value)
    return 1 if is_up else -1
