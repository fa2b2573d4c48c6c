"""The last digits: the incumbent, which may have come from an LP, becomes the local optimum next to it."""

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import ALWAYS, NEAR_START, Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.nlp.successive_lp import Ending


class Polish(Heuristic):
    def run(self, box: Box, point: FloatArray) -> Turn:
        polish(self.context)
        return Turn.IDLE


def polish(context: Context) -> None:
    """Local solves from the incumbent, unless it is known to be a local optimum."""
    incumbent = context.incumbent
    if not context.formulation.terms or context.is_pure_integer:
        return
    if incumbent.value < context.exact_value and not context.is_convex and (best := incumbent.point) is not None:
        value = incumbent.value
        if context.solve_fixed_slp(best, "polish").ending is Ending.CONVERGED and incumbent.value == value:
            return
    if incumbent.value < context.exact_value and (best := incumbent.point) is not None:
        context.solve_fixed_nlp(best, "polish", ALWAYS, **NEAR_START)
