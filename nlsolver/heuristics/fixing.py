"""Fix and propagate: fixes variables at wished-for values, as far as propagation allows, with backtracking."""

from collections import deque
from typing import NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.heuristics.context import Context

MAX_REPAIRS = 10
COLUMNS_PER_REPAIR = 10  # a larger model is allowed more
MAX_KEPT_BOUNDS = 2_000_000  # in the boxes to which the search can go back
TRIAL_WORK = 5e-5
WORK_PER_COLUMN = 3e-9


class _Level(NamedTuple):
    box: Box  # before the group was fixed
    group: IndexArray


def fix_in_order(
    context: Context, box: Box, columns: IndexArray, wishes: FloatArray, max_backtracks: int = 0
) -> Box | None:
    """A smaller box in which the columns are fixed; None at a dead end.

    The earlier columns have first choice. An integer that cannot have its wish takes the next value, and a continuous
    variable stays free. Columns are fixed many at a time, and a group that fails is halved, so that a wish with few
    conflicts takes few propagations. A backtrack undoes fixings until the stuck integer has a value, and lets it go
    before them.
    """
    repairs_left = (MAX_REPAIRS + len(columns) // COLUMNS_PER_REPAIR) * (1 + max_backtracks)
    backtracks_left = max_backtracks
    levels: deque[_Level] = deque(maxlen=MAX_KEPT_BOUNDS // len(box.lower) if max_backtracks else 0)
    groups = [columns]
    while groups:
        group = groups.pop()
        group = group[box.lower[group] < box.upper[group]]
        if not len(group):
            continue
        fixed = _fixed(context, box, group, _nearest(box, group, wishes))
        if fixed is None and len(group) > 1:
            half = len(group) // 2
            groups += [group[half:], group[:half]]
            continue
        if fixed is None:
            repairs_left -= 1
            if repairs_left < 0:
                return None
            fixed = _fixed_aside(context, box, group, wishes) if box.integer[group[0]] else box
        if fixed is None and backtracks_left:
            backtracks_left -= 1
            while fixed is None and levels:
                box, undone = levels.pop()
                groups.append(undone)
                fixed = _fixed(context, box, group, _nearest(box, group, wishes))
                fixed = fixed or _fixed_aside(context, box, group, wishes)
        if fixed is None:
            return None
        levels.append(_Level(box, group))
        box = fixed
    return box


def _nearest(box: Box, columns: IndexArray, wishes: FloatArray) -> FloatArray:
    values = np.where(box.integer[columns], wishes[columns].round(), wishes[columns])
    return np.clip(values, box.lower[columns], box.upper[columns])


def _fixed(context: Context, box: Box, columns: IndexArray, values: FloatArray) -> Box | None:
    trial = box.copy()
    is_feasible = trial.fix_all(columns, values) and context.formulation.propagator.run(trial)
    context.clock.work += TRIAL_WORK + WORK_PER_COLUMN * len(box.lower)
    context.clock.check()
    return trial if is_feasible else None


def _fixed_aside(context: Context, box: Box, single: IndexArray, wishes: FloatArray) -> Box | None:
    """Fixes one integer at its second choice: the next value towards its wish, unless a bound is in the way."""
    column = single[0]
    value = _nearest(box, single, wishes)
    is_up = value[0] == box.lower[column] or (value[0] < box.upper[column] and wishes[column] > value[0])
    return _fixed(context, box, single, value + 1 if is_up else value - 1)
