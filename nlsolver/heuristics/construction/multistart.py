"""Multistart: a local solve from a random point, with the integers of the incumbent or at random."""

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import ALWAYS
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.rounding import rounded_with_propagation

ITERATIONS = 200


class Multistart(Heuristic):
    """One start, by the cheaper local method."""

    def suits_model(self) -> bool:
        return not self.context.is_convex

    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        formulation = context.formulation
        start = context.random_point(formulation.box)
        if (best := context.incumbent.point) is not None:
            start[formulation.integers] = best[formulation.integers]
        rounded = rounded_with_propagation(context, formulation.box, start)
        if rounded is not None:
            context.solve_if_promising(rounded, "multistart")
        return Turn.AGAIN


class IpoptMultistart(Heuristic):
    """For a model without integers. Successive LP gives up on a slow descent, which may yet lead to the best point."""

    def suits_model(self) -> bool:
        return not self.context.is_convex and not len(self.context.formulation.integers)

    def run(self, box: Box, point: FloatArray) -> Turn:
        start = self.context.random_point(self.context.formulation.box)
        self.context.solve_fixed_nlp(start, "multistart", ALWAYS, iterations=ITERATIONS)
        return Turn.AGAIN
