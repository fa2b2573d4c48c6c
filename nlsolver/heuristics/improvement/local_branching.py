"""Local branching (Fischetti and Lodi, 2003): a MIP over the relaxation, within a few flips of the best point."""

import math

import numpy as np

from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.submip import SubMip, add_distance_row
from nlsolver.result import PluginKind
from nlsolver.state.budget import WorkBudget

FIRST_RADIUS = 4
MAX_NODES = 100
MAX_COMPLETED = 3  # of the MIP's points
SHARE = 0.12  # of all work
DELAY = 0.3  # work; a search that ends sooner has no use for a MIP solve
MIN_CHARGE = 1e-3


class LocalBranching:
    """For lago and local. The ball widens while it holds nothing new, and is small around each better point."""

    def __init__(self, context: Context) -> None:
        """The LP must be the root's. A copy of its rows gains cuts, and a row for each assignment that was tried."""
        self._context = context
        self._rows = Rows()
        self._rows.extend(context.relaxation.rows)
        self._radius = FIRST_RADIUS
        self._centre_value = math.inf
        self._budget = WorkBudget(context.clock, SHARE, -DELAY * SHARE)

    def run(self) -> None:
        """One MIP, if the budget has room. A solve that improves the incumbent is not charged."""
        clock = self._context.clock
        incumbent = self._context.incumbent
        if not (len(self._context.formulation.integers) and incumbent.value < math.inf and self._budget.has_room):
            return
        work_before = clock.work
        cutoff = incumbent.cutoff
        with clock.stage("local branching"), clock.measure(PluginKind.HEURISTIC, "local_branching") as tally:
            self._search()
        if incumbent.value < cutoff:
            tally.found += 1
        else:
            self._budget.spent += clock.work - work_before + MIN_CHARGE

    def _search(self) -> None:
        context = self._context
        centre = context.incumbent.point
        assert centre is not None
        if context.incumbent.value < self._centre_value:
            self._radius = FIRST_RADIUS
            self._centre_value = context.incumbent.value
            self._exclude(centre)
        elif self._radius > 2 * len(context.formulation.integers):
            return
        answer = self._ball(centre).solve(MAX_NODES, context.incumbent.cutoff)
        row_count = self._rows.count
        for point in answer.points[::-1][:MAX_COMPLETED]:
            context.envelopes.separate(point, context.formulation.box, self._rows)
            context.solve_fixed_nlp(point, "local branching")
            self._exclude(point)
        if self._rows.count == row_count:
            self._radius *= 2

    def _ball(self, centre: FloatArray) -> SubMip:
        context = self._context
        integers = context.formulation.integers
        mip = SubMip.of_rows(context, context.formulation.box, self._rows)
        mip.limit_distance(centre, -math.inf, self._radius)
        values = context.assignment(centre)
        reach = max(1, self._radius // FIRST_RADIUS)  # for integers away from their bounds
        mip.lower[integers] = np.clip(values - reach, mip.lower[integers], mip.upper[integers])
        mip.upper[integers] = np.clip(values + reach, mip.lower[integers], mip.upper[integers])
        return mip

    def _exclude(self, point: FloatArray) -> None:
        if self._context.has_only_binaries:
            add_distance_row(self._context, self._rows, point, 1)
