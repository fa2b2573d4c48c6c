"""The list of heuristics."""

from collections.abc import Callable
from typing import NamedTuple

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.construction.diving import Diving
from nlsolver.heuristics.construction.fix_and_propagate import FixAndPropagate
from nlsolver.heuristics.construction.multistart import IpoptMultistart, Multistart
from nlsolver.heuristics.construction.nlp_tree import NlpTree
from nlsolver.heuristics.construction.pump import FeasibilityPump
from nlsolver.heuristics.construction.relax_and_fix import RelaxAndFix
from nlsolver.heuristics.construction.simulation import Simulation
from nlsolver.heuristics.construction.undercover import Undercover
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.improvement.basin_hopping import BasinHopping
from nlsolver.heuristics.improvement.flip_and_swap import FlipAndSwap
from nlsolver.heuristics.improvement.neighbourhood import Crossover, Rens, Rins, Scattered, Window
from nlsolver.heuristics.improvement.tabu import Tabu
from nlsolver.heuristics.improvement.tangent_mip import TangentMip
from nlsolver.heuristics.polish import Polish
from nlsolver.heuristics.rounding import IpoptRounding, Rounding
from nlsolver.heuristics.unboundedness import detect_unbounded
from nlsolver.plugins import Plugin


class Entry(NamedTuple):
    make: Callable[[Context], Heuristic]
    share: float  # of all work, before the schedule has learnt anything
    debt: float = 0.0  # work that it must save up before its first call, which keeps it out of easy solves
    needs_lp: bool = True  # if not, it may run before the root
    solves_relaxation: bool = False  # as a MIP or an NLP, so that its debt grows with the model


class _Unboundedness(Heuristic):
    def run(self, box: Box, point: FloatArray) -> Turn:
        if self.context.relaxation.ray is None:
            return Turn.IDLE
        detect_unbounded(self.context, box, point)
        return Turn.DONE


HEURISTICS = [
    Plugin("tabu", Entry(Tabu, 0.1, debt=0.005, needs_lp=False)),
    Plugin("rounding", Entry(Rounding, 0.04)),
    Plugin("diving", Entry(Diving, 0.035)),
    Plugin("flip_and_swap", Entry(FlipAndSwap, 0.04, debt=0.002, needs_lp=False)),
    Plugin("tangent_mip", Entry(TangentMip, 0.025, debt=0.05)),
    Plugin("fix_and_propagate", Entry(FixAndPropagate, 0.02, debt=0.01, needs_lp=False)),
    Plugin("feasibility_pump", Entry(FeasibilityPump, 0.1, debt=0.1, solves_relaxation=True)),
    Plugin("undercover", Entry(Undercover, 0.03, debt=0.07, solves_relaxation=True)),
    Plugin("relax_and_fix", Entry(RelaxAndFix, 0.02, debt=0.1, needs_lp=False)),
    Plugin("rens", Entry(Rens, 0.015, debt=0.05, solves_relaxation=True)),
    Plugin("neighbourhood", Entry(Scattered, 0.05, debt=0.06, solves_relaxation=True)),
    Plugin("window", Entry(Window, 0.03, debt=0.08, solves_relaxation=True)),
    Plugin("rins", Entry(Rins, 0.03, debt=0.06, solves_relaxation=True)),
    Plugin("crossover", Entry(Crossover, 0.015, debt=0.08, solves_relaxation=True)),
    Plugin("basin_hopping", Entry(BasinHopping, 0.05, debt=0.04, needs_lp=False)),
    Plugin("ipopt_rounding", Entry(IpoptRounding, 0.02, debt=0.01)),
    Plugin("multistart", Entry(Multistart, 0.02, debt=0.002, needs_lp=False)),
    Plugin("nlp_tree", Entry(NlpTree, 0.06, debt=0.3, solves_relaxation=True)),
    Plugin("unboundedness", Entry(_Unboundedness, 0.08)),
    Plugin("polish", Entry(Polish, 0.03, debt=0.03)),
    Plugin("ipopt_multistart", Entry(IpoptMultistart, 0.08, debt=0.06, needs_lp=False)),
    Plugin("forward_solve", Entry(Simulation, 0.06, debt=0.2, needs_lp=False)),
]
