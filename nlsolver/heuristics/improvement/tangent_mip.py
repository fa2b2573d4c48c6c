"""Chooses the integers by a MIP on the model's tangents at the incumbent (as Viswanathan and Grossmann, 1990).

Unlike the relaxation, the tangents are accurate near that point, so the MIP can judge many changes at once.
They say little of an integer that switches nonlinear rows, so those keep their values.
"""

from collections import deque

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.submip import SubMip

RADII = (2, 4, 8)  # how many binaries may differ from the incumbent's
MAX_NODES = 50
MAX_EXCLUDED = 60


class TangentMip(Heuristic):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._excluded: deque[FloatArray] = deque(maxlen=MAX_EXCLUDED)

    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        start = context.incumbent.point
        if start is None:
            return Turn.IDLE
        points = self._mip_around(start).solve(MAX_NODES).points
        if not points:
            return Turn.DONE
        start[context.formulation.integers] = context.assignment(points[-1])
        if context.has_only_binaries:
            self._excluded.append(start)
        context.solve_locally(start, "tangent MIP")
        return Turn.AGAIN

    def _mip_around(self, centre: FloatArray) -> SubMip:
        context = self.context
        mip = SubMip.of_tangents(context, centre)
        mip.limit_distance(centre, 1, context.random.choice(RADII))
        for tried in self._excluded:
            mip.limit_distance(tried, 1)
        switches = context.switches
        mip.lower[switches] = mip.upper[switches] = centre[switches].round()
        return mip
