"""Integer cuts in the tree, for as large a share of the work as they earn."""

import math
from collections.abc import Sequence

from nlsolver.clock import Clock
from nlsolver.relaxation.linear import Separator
from nlsolver.state.budget import WorkBudget

# The share of all work lies between these. It is the largest while a round of cuts gains as much as a branching does.
MIN_SHARE = 0.005
MAX_SHARE = 0.3
MEMORY = 0.95  # of the running means, at each observation


class TreeCuts:
    """Gains are counted as shares of the node's gap. Cuts made at a node stay in its subtree until they age out."""

    def __init__(self, separators: Sequence[Separator], clock: Clock) -> None:
        self.separators = separators
        self.budget = WorkBudget(clock, 0.0)
        self._clock = clock
        self._counted_work = clock.work
        self._branching_gain = 0.0
        self._cut_gain = 0.0

    def is_due(self) -> bool:
        """Credit accrues at the present share, so that a change of the share does not act on the past."""
        ratio = self._cut_gain / self._branching_gain if self._branching_gain else 1.0
        share = max(MIN_SHARE, MAX_SHARE * min(ratio, 1.0) ** 2)
        self.budget.credit += share * (self._clock.work - self._counted_work)
        self._counted_work = self._clock.work
        return self.budget.has_room

    def record(self, parent_bound: float, before: float, after: float, gap: float) -> None:
        """Takes the parent's bound, and the node's before and after its cuts."""
        if gap > 0 and math.isfinite(parent_bound + before + gap):
            self._branching_gain = MEMORY * self._branching_gain + min((before - parent_bound) / gap, 1.0)
            self._cut_gain = MEMORY * self._cut_gain + min((after - before) / gap, 1.0)
