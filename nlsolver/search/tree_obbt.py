"""OBBT in the tree: at every few levels while it shrinks boxes faster than branching would, and otherwise rarely."""

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.heuristics.context import Context
from nlsolver.search.bounding import Bounding, by_score
from nlsolver.state.budget import WorkBudget

EVERY = 4  # levels
COLUMNS = 10
# Its gain is counted in halvings of a column's width, which is what one branching gives.
MIN_HALVINGS_PER_WORK = 300
MAX_HALVINGS = 4.0  # for one column in one call
PRUNING_HALVINGS = 20.0
TRIAL_WORK = 0.1
TRIAL_SHARE = 0.03  # of all work, whatever it gains
MIN_WIDTH = 1e-9
MAX_WIDTH = 1e20


class TreeObbt:
    def __init__(self, context: Context, bounding: Bounding, branchable: IndexArray) -> None:
        self._context = context
        self._bounding = bounding
        self._branchable = branchable
        self._is_on = context.run.options.obbt and not context.is_convex
        self._budget = WorkBudget(context.clock, TRIAL_SHARE, TRIAL_WORK)

    def is_due(self, depth: int, point: FloatArray) -> bool:
        is_its_level = self._is_on and (depth + 1) % EVERY == 0
        return is_its_level and self._budget.has_room and not len(self._context.fractional(point))

    def run(self, box: Box, point: FloatArray, bound: float) -> bool:
        """On the columns with the highest branching scores. False if the box holds nothing below the cutoff."""
        context = self._context
        gap = self._bounding.capped_gap(bound)
        dual_weights = context.relaxation.dual_weights()
        root = context.formulation.box
        columns, scores = context.envelopes.branching_scores(point, box, root, dual_weights, gap, False)
        widths = self._widths(box)
        work = TRIAL_WORK + TRIAL_SHARE * context.clock.work
        with self._budget.spending():
            is_open = self._bounding.run_obbt(box, by_score(columns, scores)[:COLUMNS], context.incumbent.cutoff, work)
        halvings = np.minimum(np.log2(widths / self._widths(box)), MAX_HALVINGS).sum() if is_open else PRUNING_HALVINGS
        self._budget.credit += halvings / MIN_HALVINGS_PER_WORK
        return is_open

    def _widths(self, box: Box) -> FloatArray:
        return np.clip((box.upper - box.lower)[self._branchable], MIN_WIDTH, MAX_WIDTH)
