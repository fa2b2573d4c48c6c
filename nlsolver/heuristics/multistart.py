"""A local solve from a random point, with the integers of the incumbent or at random."""

from typing import Any

from nlsolver.core.box import Box
from nlsolver.heuristics.context import ALWAYS, Context
from nlsolver.heuristics.rounding import rounded_with_propagation


def restart_at_random(context: Context, box: Box, point: Any) -> None:
    if context.is_convex:
        return
    formulation, best = context.formulation, context.incumbent.point
    start = context.random_point(formulation.box)
    if best is not None:
        start[formulation.integers] = best[formulation.integers]
    start = rounded_with_propagation(context, formulation.box, start)
    if start is not None:
        context.solve_if_promising(start, "multistart")


def restart_with_ipopt(context: Context, box: Box, point: Any) -> None:
    """For a model without integers. Successive LP gives up on a slow descent, which may yet lead to the best point."""
    if not context.is_convex:
        context.solve_fixed_nlp(context.random_point(context.formulation.box), "multistart", ALWAYS, iterations=200)
