"""Gives the semidefinite relaxation one turn at the root, for as long as its bound is getting somewhere."""

import math
from typing import TYPE_CHECKING

from nlsolver.result import PluginKind
from nlsolver.search.branch_and_cut import BranchAndCut

if TYPE_CHECKING:  # SciPy is slow to load
    from nlsolver.semidefinite.dual import Dual

NAME = "semidefinite"  # in the statistics, and for `disable`

FIRST_WORK = 1.0  # a model that closes sooner does not repay the start
SETUP_WORK = 0.3
MIN_VARIABLES = 25
MAX_VARIABLES = 600  # each step decomposes a dense matrix of this order
MIN_PRODUCTS_PER_VARIABLE = 3.0
# It goes on while its last rounds have gained a share of what is left:
RECENT_ROUNDS = 6
MIN_GAIN = 0.1  # of its gap
MIN_CATCH_UP = 0.7  # of its lag behind the LP
# Its last digits come slowly, so more rounds count once its gap is below this share of its lead over the LP.
NEARLY_DONE = 0.02
LAST_RECENT_ROUNDS = 20


class Semidefinite:
    def __init__(self, search: BranchAndCut) -> None:
        self._search = search
        self._run = run = search.run
        formulation = search.formulation
        count = formulation.variables
        is_dense = len(formulation.lifting.products) >= MIN_PRODUCTS_PER_VARIABLE * count
        is_easy = search.enforcement.is_convex and not len(formulation.integers)
        suits = MIN_VARIABLES <= count <= MAX_VARIABLES and is_dense and not is_easy
        self._is_due = suits and run.parent is None and NAME not in run.options.disabled

    def take_turn(self) -> None:
        """Once it is due. It waits for a cutoff, by which it judges its progress."""
        run = self._run
        if not self._is_due or run.clock.work < FIRST_WORK or run.is_closed or run.incumbent.cutoff == math.inf:
            return
        self._is_due = False
        with run.clock.stage("semidefinite bound"), run.clock.measure(PluginKind.HANDLER, NAME) as tally:
            if (dual := self._start()) is None:
                return
            lp_bound = run.bound
            bounds = [-math.inf]  # the best after each round
            while not run.is_closed and self._is_gaining(bounds, lp_bound):
                bounds.append(max(bounds[-1], dual.advance()))
                tally.found += bounds[-1] > run.bound
                run.raise_bound(bounds[-1])
                self._search.heuristics.run_if_in_demand(None)

    def _start(self) -> "Dual | None":
        formulation = self._search.formulation
        if len(formulation.lifting.products) < len(formulation.terms):  # some term is not quadratic
            return None
        from nlsolver.semidefinite.dual import Dual
        from nlsolver.semidefinite.moments import shor_relaxation

        self._run.clock.work += SETUP_WORK
        moments = shor_relaxation(formulation, formulation.box)
        return None if moments is None else Dual(moments, self._run.clock)

    def _is_gaining(self, bounds: list[float], lp_bound: float) -> bool:
        gap = self._run.incumbent.cutoff - bounds[-1]
        is_nearly_done = gap < NEARLY_DONE * (bounds[-1] - lp_bound)
        rounds = LAST_RECENT_ROUNDS if is_nearly_done else RECENT_ROUNDS
        if len(bounds) <= rounds + 1:
            return True
        return bounds[-1] - bounds[-1 - rounds] > max(MIN_GAIN * gap, MIN_CATCH_UP * (lp_bound - bounds[-1]))
