"""Rounds the integers one by one, with propagation in between, then solves for the continuous variables."""

from typing import Any

import numpy as np

from nlsolver.core.box import Box
from nlsolver.heuristics.context import ALWAYS, Context
from nlsolver.heuristics.fixing import fix_in_order


def round_and_solve(context: Context, box: Box, point: Any) -> None:
    rounded = rounded_with_propagation(context, box, point)
    if rounded is not None:
        context.solve_if_promising(rounded, "rounding")


def round_and_solve_with_ipopt(context: Context, box: Box, point: Any) -> None:
    """Slower than successive LP, and better where the optimum is far from a vertex."""
    if not context.is_convex and (rounded := rounded_with_propagation(context, box, point)) is not None:
        context.solve_fixed_nlp(rounded, "local solve", ALWAYS, iterations=150)


def rounded_with_propagation(context: Context, box: Box, point: Any) -> Any:
    formulation, integers = context.formulation, context.formulation.integers
    if not len(context.fractional(point)):
        return point
    # The surest first. Among binaries those near 1 lead, since setting one settles its rivals.
    values, is_binary = point[integers], box.upper[integers] - box.lower[integers] == 1
    doubt = np.where(is_binary, box.upper[integers] - values, abs(values - values.round()))
    fixed = fix_in_order(context, box, integers[np.argsort(doubt, kind="stable")], point)
    count = formulation.variables
    return None if fixed is None else np.clip(point[:count], fixed.lower[:count], fixed.upper[:count])
