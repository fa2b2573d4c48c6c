"""The list of heuristics."""

from collections.abc import Callable
from typing import NamedTuple

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.construction.diving import Diving
from nlsolver.heuristics.construction.multistart import IpoptMultistart, Multistart
from nlsolver.heuristics.construction.nlp_tree import NlpTree
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.improvement.flip_and_swap import FlipAndSwap
from nlsolver.heuristics.improvement.neighbourhood import NeighbourhoodSearch
from nlsolver.heuristics.improvement.tangent_mip import TangentMip
from nlsolver.heuristics.polish import Polish
from nlsolver.heuristics.rounding import IpoptRounding, Rounding
from nlsolver.heuristics.unboundedness import detect_unbounded
from nlsolver.plugins import Plugin


class Entry(NamedTuple):
    make: Callable[[Context], Heuristic]
    share: float  # of all work, before the schedule has learnt anything
    debt: float = 0.0  # work that it must save up before its first call, which keeps it out of easy solves


class _Unboundedness(Heuristic):
    def run(self, box: Box, point: FloatArray) -> Turn:
        if self.context.relaxation.ray is None:
            return Turn.IDLE
        detect_unbounded(self.context, box, point)
        return Turn.DONE


# In the order in which they are called at a node.
HEURISTICS = [
    Plugin("rounding", Entry(Rounding, 0.04)),
    Plugin("diving", Entry(Diving, 0.035)),
    Plugin("flip_and_swap", Entry(FlipAndSwap, 0.04, debt=0.002)),
    Plugin("tangent_mip", Entry(TangentMip, 0.025, debt=0.05)),
    Plugin("neighbourhood", Entry(NeighbourhoodSearch, 0.08, debt=0.1)),
    Plugin("ipopt_rounding", Entry(IpoptRounding, 0.02, debt=0.01)),
    Plugin("multistart", Entry(Multistart, 0.02, debt=0.002)),
    Plugin("nlp_tree", Entry(NlpTree, 0.06, debt=0.3)),
    Plugin("unboundedness", Entry(_Unboundedness, 0.08)),
    Plugin("polish", Entry(Polish, 0.01, debt=0.01)),
    Plugin("ipopt_multistart", Entry(IpoptMultistart, 0.06, debt=0.1)),
]
