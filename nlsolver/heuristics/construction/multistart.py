"""Multistart: a local solve from a random point, with the integers of the incumbent or at random."""

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import ALWAYS, Context
from nlsolver.heuristics.rounding import rounded_with_propagation

ITERATIONS = 200


def restart_at_random(context: Context, box: Box, point: FloatArray) -> None:
    """One start, by the cheaper local method."""
    if context.is_convex:
        return
    formulation = context.formulation
    start = context.random_point(formulation.box)
    if (best := context.incumbent.point) is not None:
        start[formulation.integers] = best[formulation.integers]
    rounded = rounded_with_propagation(context, formulation.box, start)
    if rounded is not None:
        context.solve_if_promising(rounded, "multistart")


def restart_with_ipopt(context: Context, box: Box, point: FloatArray) -> None:
    """For a model without integers. Successive LP gives up on a slow descent, which may yet lead to the best point."""
    if not context.is_convex:
        start = context.random_point(context.formulation.box)
        context.solve_fixed_nlp(start, "multistart", ALWAYS, iterations=ITERATIONS)
