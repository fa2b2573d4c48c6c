"""Better points by exchange: one block takes a pattern that suits it better, and the others keep theirs if they can.

The blocks' best patterns seldom fit one design all at once, so each is tried alone.
"""

from collections import Counter
from collections.abc import Sequence
from operator import itemgetter

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.decomposition.blocks.points.assembly import SOURCE
from nlsolver.decomposition.blocks.priced_block import PricedBlock
from nlsolver.decomposition.blocks.regions.cover import BlockPoint
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.fixing import fix_in_order
from nlsolver.state.budget import WorkBudget

SHARE = 0.12  # of all work
SUCCESS_CREDIT = 0.1  # likewise, earned by each success
MIN_GAIN = 0.005  # of the gap, that an exchange must promise
FAILURE_DISCOUNT = 4  # divides that promise
ITERATIONS = 150
MAX_CHOICES = 3  # of the minor integers that decide others, for which both roundings are tried
MIN_RAISED = 0.01  # a relaxed minor integer that is further above a whole value is rounded up


class Exchange:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._budget = WorkBudget(context.clock, SHARE, -SHARE * context.clock.work)
        self._tried: set[bytes] = set()  # the major integers of the whole model
        self._failures: Counter[tuple[PricedBlock, bytes]] = Counter()  # of a block's pattern

    def try_next(self, blocks: Sequence[PricedBlock]) -> None:
        """The exchange that promises most, unless the budget is spent. A pattern promises less with each failure."""
        context = self._context
        best = context.incumbent.point
        if best is None or not self._budget.has_room:
            return
        min_gain = MIN_GAIN * (context.incumbent.value - context.run.bound)
        offers = []
        for priced in blocks:
            cost = priced.cost_at(best)
            for point in priced.known_points():
                key = priced, priced.pattern_of(point.x)
                offers.append(((cost - point.value) / FAILURE_DISCOUNT ** self._failures[key], key, point))
        major = np.concatenate([priced.major_columns for priced in blocks])
        if not len(major):  # the blocks' only integers are links
            major = context.formulation.integers
        with self._budget.spending():
            for gain, key, point in sorted(offers, key=itemgetter(0), reverse=True):
                if gain < min_gain:
                    return
                start = self._exchanged(best, key[0], point)
                if (
                    start is None
                    or (start[major] == best[major]).all()
                    or start[major].tobytes() in self._tried
                    or gain - _cost_to_others(blocks, key[0], start - best) < min_gain
                ):
                    self._failures[key] += 1
                    continue
                self._tried.add(start[major].tobytes())
                cutoff = context.incumbent.cutoff
                self._solve(start, major)
                if context.incumbent.value < cutoff:
                    self._budget.credit += SUCCESS_CREDIT * context.clock.work
                else:
                    self._failures[key] += 1
                return

    def _exchanged(self, best: FloatArray, priced: PricedBlock, point: BlockPoint) -> FloatArray | None:
        """The block's integers get the point's values, and the others keep theirs where propagation allows."""
        context = self._context
        integers = context.formulation.integers
        is_integer = context.formulation.box.integer[priced.block.variables]
        own = priced.block.variables[is_integer]
        wishes = best.copy()
        wishes[own] = point.x[is_integer]
        start = self._granted(context.own_box, np.concatenate([own, np.setdiff1d(integers, own)]), wishes)
        return None if start is None else start + 0.0  # without -0.0, whose bytes differ from those of 0.0

    def _granted(self, box: Box, order: IndexArray, wishes: FloatArray) -> FloatArray | None:
        """The wishes, with the values that fix and propagate gives the integers in this order. None at a dead end."""
        fixed = fix_in_order(self._context, box, order, wishes)
        if fixed is None:
            return None
        point = wishes.copy()
        point[order] = fixed.lower[order]
        return point

    def _solve(self, start: FloatArray, major: IndexArray) -> None:
        """First with the minor integers relaxed, since the new patterns may need other values of them.

        One that decides others, as a burner's purchase does its use, is costly to round up. So it is also tried down.
        """
        box = self._within(self._context.own_box, major, start[major])
        for _ in range(MAX_CHOICES):
            relaxed = None if box is None else self._solve_relaxed(box, start)
            if box is None or relaxed is None:
                return
            self._round_up(box, relaxed)
            box = self._without_least_choice(box, relaxed)
            start = relaxed

    def _solve_relaxed(self, box: Box, start: FloatArray) -> FloatArray | None:
        """A local optimum that is better than the incumbent. Without free integers, the start will do."""
        context = self._context
        if (box.lower == box.upper)[context.formulation.integers].all():
            return start
        found = context.local.solve_in(box.lower, box.upper, start, iterations=ITERATIONS)
        return found.point if found is not None and found.objective < context.incumbent.cutoff else None

    def _round_up(self, box: Box, relaxed: FloatArray) -> None:
        context = self._context
        integers = context.formulation.integers
        wishes = relaxed.copy()
        wishes[integers] = np.ceil(relaxed[integers] - MIN_RAISED)
        if (point := self._granted(box, integers, wishes)) is not None:
            context.solve_fixed_nlp(point, SOURCE, iterations=ITERATIONS)

    def _without_least_choice(self, box: Box, relaxed: FloatArray) -> Box | None:
        """Rounds down the least raised integer whose rounding down fixes others too. None if there is none."""
        integers = self._context.formulation.integers
        is_free = (box.lower < box.upper)[integers]
        floors = np.floor(relaxed[integers] + MIN_RAISED)
        raised = relaxed[integers] - floors
        candidates = np.flatnonzero(is_free & (raised > MIN_RAISED))
        for k in candidates[np.argsort(raised[candidates], kind="stable")].tolist():
            smaller = self._within(box, integers[k : k + 1], floors[k : k + 1])
            if smaller is not None and (smaller.lower < smaller.upper)[integers].sum() < is_free.sum() - 1:
                return smaller
        return None

    def _within(self, box: Box, columns: IndexArray, values: FloatArray) -> Box | None:
        """A propagated copy of the box with the columns fixed. None if that is empty."""
        box = box.copy()
        return box if box.fix_all(columns, values) and self._context.formulation.propagator.run(box) else None


def _cost_to_others(blocks: Sequence[PricedBlock], changed: PricedBlock, step: FloatArray) -> float:
    """What the other blocks pay for the integers that an exchange forces on them, such as a unit's purchase."""
    return sum(float(priced.cost @ step[priced.block.variables]) for priced in blocks if priced is not changed)
