"""Local branching (Fischetti and Lodi, 2003): a MIP over the relaxation, within a few flips of the best point."""

import math
from typing import Any

import numpy as np

from nlsolver.backends.mip import solve_mip
from nlsolver.core.rows import Rows
from nlsolver.heuristics.context import Context

FIRST_RADIUS = 4
MAX_NODES = 100
SHARE = 0.12  # of all work
HEAD_START = 0.3  # work; a search that ends sooner has no use for a MIP solve


class LocalBranching:
    """The ball widens while it holds nothing new, and is small again around each better point."""

    def __init__(self, context: Context) -> None:
        """The LP must be the root's. A copy of its rows gains cuts, and a row for each assignment that was tried."""
        self._context, self._rows = context, Rows()
        self._rows.extend(context.relaxation.rows)
        box, self._integers = context.formulation.box, context.formulation.integers
        self._is_binary = bool((box.upper - box.lower)[self._integers].max(initial=0.0) <= 1)
        self._radius, self._centre_value, self._spent = FIRST_RADIUS, math.inf, HEAD_START * SHARE

    def run(self) -> None:
        context, clock = self._context, self._context.clock
        if len(self._integers) and context.incumbent.value < math.inf and self._spent < SHARE * clock.work:
            work, cutoff = clock.work, context.incumbent.cutoff
            with clock.stage("local branching"):
                self._search()
            if context.incumbent.value >= cutoff:
                self._spent += clock.work - work + 1e-3

    def _search(self) -> None:
        context, rows, formulation = self._context, self._rows, self._context.formulation
        centre, box = context.incumbent.point, formulation.box
        if context.incumbent.value < self._centre_value:
            self._radius, self._centre_value = FIRST_RADIUS, context.incumbent.value
            self._exclude(centre)
        elif self._radius > 2 * len(self._integers):
            return
        lower, upper, values = box.lower.copy(), box.upper.copy(), centre[self._integers].round()
        reach = max(1, self._radius // FIRST_RADIUS)  # for integers away from their bounds
        lower[self._integers] = np.clip(values - reach, lower[self._integers], upper[self._integers])
        upper[self._integers] = np.clip(values + reach, lower[self._integers], upper[self._integers])
        weights, constant = self._distance(centre)
        rows.add(weights, -math.inf, self._radius - constant)
        integer = box.integer & (np.arange(formulation.size) < formulation.variables)
        answer = solve_mip(
            formulation.cost,
            formulation.offset,
            (lower, upper, integer),
            rows.arrays(),
            context.clock,
            objective_bound=context.incumbent.cutoff,
            mip_max_nodes=MAX_NODES,
            mip_rel_gap=1e-3,
            mip_allow_restart=False,
        )
        rows.truncate(rows.count - 1)
        context.clock.check()
        cuts = rows.count
        for point in answer.points[::-1][:3]:
            context.envelopes.separate(point, box, rows)
            context.solve_fixed_nlp(point, "local branching")
            self._exclude(point)
        if rows.count == cuts:
            self._radius *= 2

    def _distance(self, point: Any) -> tuple[dict[int, float], float]:
        """As a linear form, over the integers that the point has at a bound."""
        box, integers = self._context.formulation.box, self._integers
        values = point[integers].round()
        signs = (values <= box.lower[integers]).astype(float) - (values >= box.upper[integers])
        return dict(zip(integers[signs != 0].tolist(), signs[signs != 0].tolist(), strict=True)), -signs @ values

    def _exclude(self, point: Any) -> None:
        if self._is_binary:
            weights, constant = self._distance(point)
            self._rows.add(weights, 1 - constant, math.inf)
