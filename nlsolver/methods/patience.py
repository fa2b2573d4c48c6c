"""Ends a search that has stopped paying, for the methods whose users want a good point quickly."""

import math

from nlsolver.clock import Stop
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.polish import polish
from nlsolver.result import Status
from nlsolver.state.run import Run

WORK_PER_VARIABLE = 0.02
WORK_PER_INTEGER = 0.1
MAX_WORK = 60.0
FRUITLESS = 10  # times as long, while no point is known


class Patience:
    """Progress is a better point or, where the bound is a proof, a gap that has shrunk by a quarter."""

    def __init__(self, run: Run, context: Context) -> None:
        self._run, self._context, formulation = run, context, context.formulation
        size = WORK_PER_VARIABLE * formulation.variables + WORK_PER_INTEGER * len(formulation.integers)
        self._least = min(1.0 + size, MAX_WORK)
        self._progress_at = 0.0
        self._cutoff = self._gap = math.inf

    def is_spent(self) -> bool:
        run = self._run
        gap = run.incumbent.value - run.bound if run.bound_is_proven else math.inf
        if run.incumbent.value < self._cutoff or gap < 0.75 * self._gap:
            self._progress_at, self._cutoff, self._gap = run.clock.work, run.incumbent.cutoff, gap
        allowed = run.options.patience * max(self._least, self._progress_at)
        return run.clock.work - self._progress_at > allowed * (FRUITLESS if self._cutoff == math.inf else 1)

    def check(self) -> None:
        """Raises Stop once it is spent."""
        if self.is_spent():
            found = self._cutoff < math.inf
            polish(self._context)
            self._run.observer.note("The search has stopped making progress; raise the option patience to go on")
            raise Stop(Status.LOCALLY_OPTIMAL if found else Status.NO_SOLUTION_FOUND)
