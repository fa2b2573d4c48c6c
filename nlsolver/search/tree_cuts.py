"""Integer cuts in the tree, for as large a share of the work as they earn."""

import math
from collections.abc import Sequence

from nlsolver.clock import Clock
from nlsolver.relaxation.linear import Separator
from nlsolver.state.budget import WorkBudget

# The share of all work lies between these. It is the largest while a round of cuts gains as much as a branching does.
MIN_SHARE = 0.005
MAX_SHARE = 0.15
MIN_GAIN = 0.01  # of a gap
KEPT_GAIN_RATIO = 1.0  # to the mean gain of a branching
MEMORY = 0.9  # of the running means, at each observation


class TreeCuts:
    """Gains are counted as shares of the node's gap. Cuts made at a node stay in its subtree until they age out."""

    def __init__(self, separators: Sequence[Separator], clock: Clock) -> None:
        self.separators = separators
        self.budget = WorkBudget(clock, 0.0)
        self._clock = clock
        self._counted_work = clock.work
        self._branching_gain = self._cut_gain = MIN_GAIN

    def is_due(self) -> bool:
        """Credit accrues at the present share, so that a change of the share does not act on the past."""
        ratio = self._cut_gain / max(self._branching_gain, MIN_GAIN)
        share = max(MIN_SHARE, MAX_SHARE * min(ratio, 1.0) ** 2)
        self.budget.credit += share * (self._clock.work - self._counted_work)
        self._counted_work = self._clock.work
        return self.budget.has_room

    def judge(self, parent_bound: float, before: float, after: float, gap: float) -> bool:
        """Takes the parent's bound, and the node's before and after its cuts. True if the cuts are worth keeping.

        They slow each LP below the node, and being local, they keep those LPs from leaving dual proofs.
        """
        if not (gap > 0 and math.isfinite(parent_bound + before + gap)):
            return False
        gain = min((after - before) / gap, 1.0)
        self._branching_gain += (1 - MEMORY) * (min((before - parent_bound) / gap, 1.0) - self._branching_gain)
        self._cut_gain += (1 - MEMORY) * (gain - self._cut_gain)
        return gain > max(KEPT_GAIN_RATIO * self._branching_gain, MIN_GAIN)
