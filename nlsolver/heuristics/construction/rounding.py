"""Rounds the integers one by one, with propagation in between, then solves for the continuous variables."""

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import ALWAYS, Context
from nlsolver.heuristics.fixing import fix_in_order
from nlsolver.heuristics.heuristic import Heuristic, Turn

ITERATIONS = 150


class Rounding(Heuristic):
    """Rounds a node's LP point, and completes it by the cheaper local method."""

    def run(self, box: Box, point: FloatArray) -> Turn:
        rounded = rounded_with_propagation(self.context, box, point)
        if rounded is not None:
            self.context.solve_if_promising(rounded, "rounding")
        return Turn.DONE


class IpoptRounding(Heuristic):
    """The same with Ipopt, which is slower than successive LP, and better where the optimum is far from a vertex."""

    def run(self, box: Box, point: FloatArray) -> Turn:
        rounded = rounded_with_propagation(self.context, box, point)
        if rounded is not None:
            self.context.solve_fixed_nlp(rounded, "local solve", ALWAYS, iterations=ITERATIONS)
        return Turn.DONE


def rounded_with_propagation(context: Context, box: Box, point: FloatArray) -> FloatArray | None:
    """A point near this one whose integers are whole and survive propagation; None if none is found."""
    if not len(context.fractional(point)):
        return point
    integers = context.formulation.integers
    values = point[integers]
    is_binary = box.upper[integers] - box.lower[integers] == 1
    # The surest first. Among binaries those near 1 lead, since setting one settles its rivals.
    doubt = np.where(is_binary, box.upper[integers] - values, abs(values - values.round()))
    fixed = fix_in_order(context, box, integers[np.argsort(doubt, kind="stable")], point)
    return None if fixed is None else context.within(fixed, point)
