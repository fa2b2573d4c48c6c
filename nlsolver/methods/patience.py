"""Ends a search that has stopped paying, for the methods whose users want a good point quickly."""

import math

from nlsolver.clock import Stop
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.polish import polish
from nlsolver.result import Status

# The search goes on without progress for as long as it had run before, and at least for this much work.
BASE_WORK = 1.0
WORK_PER_VARIABLE = 0.02
WORK_PER_INTEGER = 0.1
MAX_WORK = 60.0
FRUITLESS = 10  # times as long, while no point is known
MAX_GAP_LEFT = 0.75  # of the gap, for progress


class Patience:
    """Progress is a better point or, where the bound is a proof, a gap that has shrunk."""

    def __init__(self, context: Context) -> None:
        self._run = context.run
        self._context = context
        formulation = context.formulation
        size_work = WORK_PER_VARIABLE * formulation.variables + WORK_PER_INTEGER * len(formulation.integers)
        self._min_work = min(BASE_WORK + size_work, MAX_WORK)
        # At the last progress:
        self._work = 0.0
        self._cutoff = math.inf
        self._gap = math.inf

    def is_spent(self) -> bool:
        run = self._run
        gap = run.incumbent.value - run.bound if run.bound_is_proven else math.inf
        if run.incumbent.value < self._cutoff or gap < MAX_GAP_LEFT * self._gap:
            self._work = run.clock.work
            self._cutoff = run.incumbent.cutoff
            self._gap = gap
        allowed = run.options.patience * max(self._min_work, self._work)
        if self._cutoff == math.inf:
            allowed *= FRUITLESS
        return run.clock.work - self._work > allowed

    def check(self) -> None:
        """Raises Stop once it is spent."""
        if self.is_spent():
            found = self._cutoff < math.inf
            polish(self._context)
            self._run.observer.note("The search has stopped making progress; raise the option patience to go on")
            raise Stop(Status.LOCALLY_OPTIMAL if found else Status.NO_SOLUTION_FOUND)
