"""Fixes integers at wished-for values, as far as propagation allows."""

from typing import Any

import numpy as np

from nlsolver.core.box import Box
from nlsolver.heuristics.context import Context

MAX_REPAIRS = 10


def fix_in_order(context: Context, box: Box, columns: Any, wishes: Any) -> Box | None:
    """The earlier columns have first choice. One that cannot have its wish takes the next value."""
    formulation, repairs = context.formulation, MAX_REPAIRS + len(columns) // 10
    pending = [columns]
    while pending:
        chunk = pending.pop()
        chunk = chunk[box.lower[chunk] < box.upper[chunk]]
        if not len(chunk):
            continue
        values, trial, work = (
            np.clip(wishes[chunk].round(), box.lower[chunk], box.upper[chunk]),
            box.copy(),
            formulation.propagator.work,
        )
        is_feasible = trial.fix_all(chunk, values) and formulation.propagator.run(trial)
        if not is_feasible and len(chunk) > 1:
            pending += [chunk[len(chunk) // 2 :], chunk[: len(chunk) // 2]]
        elif not is_feasible:
            column, value, trial, repairs = chunk[0], values[0], box.copy(), repairs - 1
            is_up = value == box.lower[column] or (value < box.upper[column] and wishes[column] > value)
            is_feasible = trial.fix_all(chunk, values + (1 if is_up else -1)) and formulation.propagator.run(trial)
            if not is_feasible or repairs < 0:
                return None
        context.clock.work += 5e-5 + 2e-8 * (formulation.propagator.work - work)
        box = trial if is_feasible else box
    return box
