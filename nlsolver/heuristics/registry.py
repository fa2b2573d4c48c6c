"""The list of heuristics."""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics import suitability
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.plugins import Plugin

# Debts for each row and column, of a heuristic that solves the relaxation as a MIP or an NLP:
WHOLE_SOLVE = 1e-4
PARTIAL_SOLVE = 3e-5  # with most integers fixed


class Entry(NamedTuple):
    make: Callable[[Context], Heuristic]
    share: float  # of all work, before the schedule has learnt anything
    debt: float = 0.0  # work that it must save up before its first call, which keeps it out of easy solves
    needs_lp: bool = True  # if not, it may run before the root
    debt_per_size: float = 0.0  # the debt is at least this times the size of the LP
    needs_incumbent: bool = False
    suits: Callable[[Context], bool] = suitability.any_model  # if not, it is never called
    is_first_choice: Callable[[Context], bool] | None = None  # there it has no debt, and the largest share
    keeps_integers: bool = False  # it then matters little in a model with many


def late(path: str) -> Callable[[Context], Heuristic]:
    """The class at this path in the package, imported when it is made. Most runs end before most heuristics are due."""
    module, _, name = path.rpartition(".")
    return lambda context: getattr(import_module(f"nlsolver.heuristics.{module}"), name)(context)


class _Unboundedness(Heuristic):
    def run(self, box: Box, point: FloatArray) -> Turn:
        if self.context.relaxation.ray is None:
            return Turn.IDLE
        from nlsolver.heuristics.unboundedness import detect_unbounded

        detect_unbounded(self.context, box, point)
        return Turn.DONE


def _neighbourhood(name: str, share: float, debt: float) -> Entry:
    """A search in a neighbourhood of the incumbent."""
    make = late(f"improvement.neighbourhood.{name}")
    return Entry(
        make, share, debt, debt_per_size=PARTIAL_SOLVE, needs_incumbent=True, suits=suitability.has_neighbourhoods
    )


HEURISTICS = [
    Plugin("tabu", Entry(late("improvement.tabu.Tabu"), 0.1, debt=0.005, needs_lp=False, suits=suitability.is_binary)),
    Plugin(
        "alternation",
        Entry(
            late("construction.alternation.Alternation"),
            0.1,
            needs_lp=False,
            suits=suitability.is_large_bilinear_nlp,
            is_first_choice=suitability.any_model,
        ),
    ),
    Plugin("rounding", Entry(late("construction.rounding.Rounding"), 0.04)),
    Plugin("diving", Entry(late("construction.diving.Diving"), 0.035, suits=suitability.has_integers)),
    Plugin(
        "flip_and_swap",
        Entry(
            late("improvement.flip_and_swap.FlipAndSwap"),
            0.1,
            debt=0.002,
            needs_lp=False,
            suits=suitability.has_telling_flips,
            needs_incumbent=True,
        ),
    ),
    Plugin(
        "tangent_mip",
        Entry(
            late("improvement.tangent_mip.TangentMip"),
            0.025,
            debt=0.05,
            debt_per_size=WHOLE_SOLVE,
            suits=suitability.is_nonconvex_mixed,
            needs_incumbent=True,
        ),
    ),
    Plugin(
        "fix_and_propagate",
        Entry(
            late("construction.fix_and_propagate.FixAndPropagate"),
            0.02,
            debt=0.01,
            needs_lp=False,
            suits=suitability.has_integers,
        ),
    ),
    Plugin(
        "trust_region",
        Entry(
            late("construction.trust_region.TrustRegion"),
            0.1,
            debt=0.15,
            debt_per_size=WHOLE_SOLVE,
            needs_lp=False,
            suits=suitability.has_quick_relaxation,
            is_first_choice=suitability.is_mostly_nonlinear,
        ),
    ),
    Plugin(
        "feasibility_pump",
        Entry(
            late("construction.pump.FeasibilityPump"),
            0.1,
            debt=0.1,
            debt_per_size=WHOLE_SOLVE,
            suits=suitability.has_telling_mip,
        ),
    ),
    Plugin(
        "tangent_cuts",
        Entry(
            late("construction.tangent_cuts.TangentCuts"),
            0.8,
            debt=0.3,
            debt_per_size=WHOLE_SOLVE,
            suits=suitability.has_nonconvex_inequalities,
        ),
    ),
    Plugin(
        "undercover",
        Entry(
            late("construction.undercover.Undercover"),
            0.03,
            debt=0.07,
            debt_per_size=WHOLE_SOLVE,
            suits=suitability.is_nonconvex_mixed,
        ),
    ),
    Plugin(
        "relax_and_fix",
        Entry(
            late("construction.relax_and_fix.RelaxAndFix"),
            0.02,
            debt=0.1,
            needs_lp=False,
            suits=suitability.has_many_integers,
        ),
    ),
    Plugin(
        "rearrangement",
        Entry(late("improvement.rearrangement.Rearrangement"), 1.0, debt=0.3, suits=suitability.is_layout),
    ),
    Plugin(
        "rens",
        Entry(
            late("improvement.neighbourhood.Rens"),
            0.015,
            debt=0.05,
            debt_per_size=WHOLE_SOLVE,
            suits=suitability.has_neighbourhoods,
        ),
    ),
    Plugin("neighbourhood", _neighbourhood("Scattered", 0.07, debt=0.06)),
    Plugin("window", _neighbourhood("Window", 0.04, debt=0.08)),
    Plugin("rins", _neighbourhood("Rins", 0.03, debt=0.06)),
    Plugin("crossover", _neighbourhood("Crossover", 0.015, debt=0.08)),
    Plugin(
        "basin_hopping",
        Entry(
            late("improvement.basin_hopping.BasinHopping"),
            0.05,
            debt=0.04,
            needs_lp=False,
            suits=suitability.is_nonconvex_with_continuous,
            keeps_integers=True,
            needs_incumbent=True,
        ),
    ),
    Plugin(
        "ipopt_rounding",
        Entry(
            late("construction.rounding.IpoptRounding"),
            0.02,
            debt=0.01,
            debt_per_size=PARTIAL_SOLVE,
            suits=suitability.is_nonconvex,
        ),
    ),
    Plugin(
        "multistart",
        Entry(
            late("construction.multistart.Multistart"),
            0.02,
            debt=0.002,
            needs_lp=False,
            suits=suitability.is_nonconvex,
            keeps_integers=True,
        ),
    ),
    Plugin(
        "nlp_tree",
        Entry(
            late("construction.nlp_tree.NlpTree"),
            0.06,
            debt=0.3,
            debt_per_size=WHOLE_SOLVE,
            suits=suitability.has_telling_nlp,
            is_first_choice=suitability.is_flowsheet,
        ),
    ),
    Plugin("unboundedness", Entry(_Unboundedness, 0.08)),
    Plugin("polish", Entry(late("polish.Polish"), 0.03, debt=0.03, needs_incumbent=True)),
    Plugin(
        "ipopt_multistart",
        Entry(
            late("construction.multistart.IpoptMultistart"),
            0.08,
            debt=0.06,
            debt_per_size=WHOLE_SOLVE,
            needs_lp=False,
            suits=suitability.is_nlp,
            is_first_choice=suitability.is_large_curved_nlp,
        ),
    ),
    Plugin(
        "forward_solve",
        Entry(
            late("construction.simulation.Simulation"),
            0.06,
            debt=0.2,
            debt_per_size=WHOLE_SOLVE,
            needs_lp=False,
            suits=suitability.is_mostly_equations,
            is_first_choice=suitability.is_large_simulation,
        ),
    ),
]
# While the first scout lives, these run only there. They hardly use the LP's point, and are about half of the work.
FOR_SCOUT = (
    "tabu",
    "alternation",
    "flip_and_swap",
    "trust_region",
    "tangent_cuts",
    "relax_and_fix",
    "rearrangement",
    "neighbourhood",
    "basin_hopping",
    "ipopt_multistart",
)
