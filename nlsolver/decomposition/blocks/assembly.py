"""Points of the whole model from points of its blocks."""

from collections.abc import Iterable, Sequence
from operator import itemgetter

import numpy as np

from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.decomposition.blocks.priced_block import PricedBlock
from nlsolver.decomposition.blocks.regions.cover import BlockPoint
from nlsolver.decomposition.blocks.structure import Structure
from nlsolver.heuristics.context import ALWAYS, Context
from nlsolver.heuristics.fixing import fix_in_order
from nlsolver.state.budget import WorkBudget

SOURCE = "blocks"
LOCAL_SHARE = 0.05  # of all work, for local solves of the whole model
EXCHANGE_SHARE = 0.08  # and for those of exchanges, each success of which earns this share on top:
SUCCESS_CREDIT = 0.05
MIN_EXCHANGE_GAIN = 0.005  # of the gap
EXCHANGE_ITERATIONS = 100


class Assembly:
    def __init__(self, context: Context, structure: Structure) -> None:
        self._context = context
        self._structure = structure
        self._budget = WorkBudget(context.clock, LOCAL_SHARE)
        self._exchange_budget = WorkBudget(context.clock, EXCHANGE_SHARE, -EXCHANGE_SHARE * context.clock.work)
        self._last = b""
        self._exchanged: set[bytes] = set()  # the integers that have been wished for

    def offer(self, lp_point: FloatArray, points: Sequence[BlockPoint]) -> None:
        """Joins one point of each block. Where they differ in the links, a local solve reconciles them."""
        context = self._context
        x, is_agreed = self._joined(lp_point, points)
        if x.tobytes() == self._last:
            return
        self._last = x.tobytes()
        if is_agreed:
            context.incumbent.offer(x, SOURCE)
        elif self._budget.has_room:
            with self._budget.spending():
                context.solve_fixed_nlp(x, SOURCE, 1 if len(context.formulation.integers) else ALWAYS)

    def exchange(self, offers: Iterable[tuple[PricedBlock, BlockPoint]]) -> None:
        """Gives one block the integers of its own best point, keeps the incumbent's elsewhere, and solves locally.

        The blocks' best points seldom fit one design all at once. The one that promises most is tried first.
        """
        context = self._context
        best = context.incumbent.point
        if best is None or not self._exchange_budget.has_room:
            return
        min_gain = MIN_EXCHANGE_GAIN * (context.incumbent.value - context.run.bound)
        gains = [(priced.cost_at(best) - point.value, priced.block, point) for priced, point in offers]
        for gain, block, point in sorted(gains, key=itemgetter(0), reverse=True):
            if gain < min_gain:
                return
            is_integer = context.formulation.box.integer[block.variables]
            own = block.variables[is_integer]
            wishes = best.copy()
            wishes[own] = point.x[is_integer]
            key = context.assignment(wishes).tobytes()
            if key not in self._exchanged and (wishes[own] != best[own]).any():
                self._exchanged.add(key)
                with self._exchange_budget.spending():
                    self._solve_with(own, wishes)
                return

    def _solve_with(self, first: IndexArray, wishes: FloatArray) -> None:
        """These integers get their wishes, and the others keep theirs where propagation allows."""
        context = self._context
        integers = context.formulation.integers
        fixed = fix_in_order(context, context.own_box, np.concatenate([first, np.setdiff1d(integers, first)]), wishes)
        if fixed is None:
            return
        wishes[integers] = fixed.lower[integers]
        cutoff = context.incumbent.cutoff
        context.solve_fixed_nlp(wishes, SOURCE, iterations=EXCHANGE_ITERATIONS)
        if context.incumbent.value < cutoff:
            self._exchange_budget.credit += SUCCESS_CREDIT * context.clock.work

    def _joined(self, lp_point: FloatArray, points: Sequence[BlockPoint]) -> tuple[FloatArray, bool]:
        """Each link is as near to the LP's value as all blocks allow, or else at their mean."""
        formulation = self._context.formulation
        count = formulation.variables
        lower = np.full(count, -np.inf)
        upper = np.full(count, np.inf)
        totals = np.zeros(count)
        holders = np.zeros(count)
        for block, point in zip(self._structure.blocks, points, strict=True):
            variables = block.variables
            lower[variables] = np.maximum(lower[variables], point.lower)
            upper[variables] = np.minimum(upper[variables], point.upper)
            totals[variables] += point.x
            holders[variables] += 1
        x = np.where(lower <= upper, np.clip(lp_point[:count], lower, upper), totals / np.maximum(holders, 1))
        x[formulation.integers] = x[formulation.integers].round()
        return x, bool((lower <= upper).all() and holders.all())
