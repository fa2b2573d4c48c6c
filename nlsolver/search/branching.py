"""Where to branch: on an integer, or on an argument of a violated term if there is none or that gains far more.

Both by reliability branching (Achterberg, Koch and Martin, 2005): pseudocosts, with strong branching on a column until
it has been seen often enough.
"""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.heuristics.context import Context
from nlsolver.propagation.roundable import RoundingTest
from nlsolver.search.nodes import BoundChange, WarmStart
from nlsolver.search.potentials import Potentials
from nlsolver.state.budget import WorkBudget
from nlsolver.state.pseudocosts import INTEGER, SPATIAL, Candidate, Pseudocosts

RELIABLE = 4  # observations in each direction
MAX_STRONG_CANDIDATES = 12
LOOKAHEAD = 6  # strong branching ends after this many candidates in a row that are no better
STRONG_SHARE = 0.4  # of all work
STRONG_CREDIT = 0.01
MAX_UP_FIRST_DISTANCE = 0.7  # an integer nearer than this to its ceiling goes up first

# A spatial branching goes before an integer one if it gains this many times as much, and this share of the gap.
SPATIAL_LEAD = 8
MIN_SPATIAL_GAIN = 0.015
MAX_RIVAL_GAIN = 0.1  # share of the gap; where it would have to beat more, it is not tried

INTEGRALITY_TOL = 1e-6
EXACT_INTEGER_TOL = 1e-13
LARGEST_EXACT_INTEGER = 1e15  # beyond it, a double may not hold the next integer
FEW_VALUES = 10  # an integer with fewer is split at its LP value even where that is whole

MIDPOINT_PULL = 0.5  # of a branching point, from the LP's value towards the middle
MIN_SIDE_SHARE = 0.2  # of the width, for each side
ZERO_SNAP_SHARE = 0.1  # of the width: a branching point this near to 0 moves there, since signs decide curvature
WIDE = 1e6  # times the size of its values: such a range is split by orders of magnitude, as halving takes too long
MAX_GROWTH = 100  # of that size, in one split
MIN_RELATIVE_WIDTH = 1e-9
LARGEST_VALUE = 1e18  # a range wholly beyond it is not split
MAX_WIDTH = 1e30


class Branch(NamedTuple):
    split: BoundChange
    bound: float


class _Choice(NamedTuple):
    branches: list[Branch]
    gain: float  # expected, in the bound


StrongBranch = Callable[[Box, BoundChange, WarmStart], float]  # the bound of one side of a box


class Branching:
    def __init__(self, context: Context, strong_branch: StrongBranch) -> None:
        self._context = context
        self._strong_branch = strong_branch
        size = context.formulation.size
        self._integer = Pseudocosts(INTEGER, size, RELIABLE)
        self._spatial = Pseudocosts(SPATIAL, size, RELIABLE)
        self.conflict_scores = np.ones(size)  # they decide between integers whose pseudocosts are alike
        self.potentials: Potentials | None = None
        formulation = context.formulation
        self._rounding_test = RoundingTest(formulation.propagator, formulation.cost, formulation.box)
        self._strong_budget = WorkBudget(context.clock, STRONG_SHARE, STRONG_CREDIT)

    def record(self, split: BoundChange, gain: float, gap: float = math.inf) -> None:
        """Updates the column's pseudocost. An infeasible child counts as a gain of `gap` after spatial branching.

        After integer branching it is ignored, since one infeasible value predicts little about other nodes.
        """
        if split.is_spatial or gain < math.inf:
            gain = min(gain, gap)
        if math.isfinite(gain) and split.distance:
            costs = self._spatial if split.is_spatial else self._integer
            costs.record(split.column, split.is_up, max(gain, 0.0) / split.distance)

    def choose(self, box: Box, start: WarmStart, dual_weights: FloatArray) -> list[Branch] | None:
        """The sides that are not cut off, the more promising first. None if the LP point violates nothing."""
        context = self._context
        point = start.point
        assert point is not None
        gap = self._finite_gap(start.bound)
        fractional = context.fractional(point)
        if len(fractional) > 1:
            stuck = self._rounding_test.stuck(fractional, point, box)
            fractional = stuck if len(stuck) else fractional
        if len(fractional):
            potentials = None if self.potentials is None else self.potentials.at(point)
            ranked = self._integer.rank(fractional, point, self.conflict_scores, gap, MAX_STRONG_CANDIDATES, potentials)
            choice = self._best(ranked, self._integer, box, start, gap)
            to_beat = max(SPATIAL_LEAD * choice.gain, MIN_SPATIAL_GAIN * gap)
            if not context.is_convex and to_beat < MAX_RIVAL_GAIN * gap:
                rival = self._best_spatial(box, start, dual_weights, gap, with_convex=False)
                if rival is not None and rival.gain > to_beat:
                    choice = rival
            return choice.branches
        for with_convex in (False, True):
            if (spatial := self._best_spatial(box, start, dual_weights, gap, with_convex)) is not None:
                return spatial.branches
            if (column := self._inexact_integer(box, point)) is not None:
                return [Branch(split, start.bound) for split in split_at(box, column, point[column])]
        return None

    def _best_spatial(
        self, box: Box, start: WarmStart, dual_weights: FloatArray, gap: float, with_convex: bool
    ) -> _Choice | None:
        context = self._context
        root = context.formulation.box
        columns, scores = context.envelopes.branching_scores(start.point, box, root, dual_weights, gap, with_convex)
        if not len(columns):
            return None
        ranked = self._spatial.rank(columns, scores, scores, gap, MAX_STRONG_CANDIDATES)
        return self._best(ranked, self._spatial, box, start, gap)

    def _finite_gap(self, bound: float) -> float:
        if bound == -math.inf:
            return 1.0
        gap = self._context.incumbent.cutoff - bound
        return gap if math.isfinite(gap) else 1 + abs(bound)

    def _inexact_integer(self, box: Box, point: FloatArray) -> int | None:
        """The integer furthest from whole. Within the tolerance is not enough where a big M multiplies the rest."""
        integers = self._context.formulation.integers
        is_free = box.lower[integers] < box.upper[integers]
        errors = np.where(is_free, np.abs(point[integers] - point[integers].round()), 0.0)
        return int(integers[errors.argmax()]) if errors.max(initial=0.0) > EXACT_INTEGER_TOL else None

    def _best(self, ranked: list[Candidate], costs: Pseudocosts, box: Box, start: WarmStart, gap: float) -> _Choice:
        assert start.point is not None
        cutoff = self._context.incumbent.cutoff
        is_spatial = costs is self._spatial
        may_try = len(ranked) > 1 and start.bound > -math.inf
        best: list[Branch] = []
        best_score = -1.0
        best_gains = (0.0, 0.0)
        stale = 0
        for score, column, distances, gains, floor, is_reliable in ranked:
            tries = may_try and not is_reliable and self._strong_budget.has_room
            if not tries and score <= best_score:
                continue
            splits = split_at(box, column, start.point.item(column), distances, is_spatial)
            if tries:
                down, up = self._try_all(box, splits, start, gap, self._strong_budget)
                is_open = [down.bound < cutoff, up.bound < cutoff]
                if not any(is_open) or not (is_spatial or all(is_open)):
                    best = [down, up]
                    best_gains = (gap, gap)
                    break
                gains = min(down.bound - start.bound, gap), min(up.bound - start.bound, gap)
                score = costs.score(*gains, floor)
                stale += 1
            else:
                down, up = (Branch(split, start.bound) for split in splits)
            if score > best_score:
                up_first = gains[1] < gains[0] if is_spatial else distances[1] < MAX_UP_FIRST_DISTANCE
                best = [up, down] if up_first else [down, up]
                best_score = score
                best_gains = gains
                stale = 0
            if stale >= LOOKAHEAD:
                break
        if not best:  # no score was a number, and that must not prune the node
            column = ranked[0].column
            best = [Branch(split, start.bound) for split in split_at(box, column, start.point.item(column))]
        open_branches = [branch for branch in best if not branch.bound >= cutoff]
        return _Choice(open_branches, self._spatial.score(*best_gains, 0.0))

    def _try_all(
        self, box: Box, splits: list[BoundChange], start: WarmStart, gap: float, budget: WorkBudget
    ) -> list[Branch]:
        """Strong branching on each side. Its gains are recorded as pseudocosts."""
        with budget.spending():
            branches = [Branch(split, max(start.bound, self._strong_branch(box, split, start))) for split in splits]
        for split, bound in branches:
            self.record(split, bound - start.bound, gap)
        return branches


def split_at(
    box: Box, column: int, value: float, distances: tuple[float, float] = (0.0, 0.0), is_spatial: bool = False
) -> list[BoundChange]:
    """Down, then up. A continuous column is split between the value and the middle, away from its ends."""
    lower = box.lower.item(column)
    upper = box.upper.item(column)
    is_integer = box.integer[column]
    is_exact_integer = is_integer and abs(value) < LARGEST_EXACT_INTEGER
    if is_exact_integer and (abs(value - round(value)) > INTEGRALITY_TOL or upper - lower < FEW_VALUES):
        below = float(min(max(math.floor(value), lower), upper - 1))
        above = below + 1
    else:
        below = above = _branching_point(lower, upper, value)
        if is_integer and abs(below) < LARGEST_EXACT_INTEGER:
            below = float(min(math.floor(below), upper - 1))
            above = below + 1
    return [
        BoundChange(column, -math.inf, below, distances[0], is_spatial),
        BoundChange(column, above, math.inf, distances[1], is_spatial),
    ]


def _branching_point(lower: float, upper: float, value: float) -> float:
    nearest = min(max(0.0, lower), upper)  # to the origin
    size = 1 + abs(nearest)
    width = upper - lower
    if width > WIDE * size:
        if lower < 0 < upper:
            return 0.0
        step = min(max(2 * abs(value - nearest), size), MAX_GROWTH * size)
        return nearest + math.copysign(step, lower + upper)
    point = (1 - MIDPOINT_PULL) * value + 0.5 * MIDPOINT_PULL * (lower + upper)
    point = min(max(point, lower + MIN_SIDE_SHARE * width), upper - MIN_SIDE_SHARE * width)
    return 0.0 if lower < 0 < upper and abs(point) < ZERO_SNAP_SHARE * width else point


def widest_split(box: Box, columns: IndexArray) -> list[BoundChange] | None:
    """Splits the relatively widest of the columns: the last resort, when the LP gives no guidance."""
    lower = box.lower[columns]
    upper = box.upper[columns]
    nearest = np.clip(0.0, lower, upper)
    sizes = np.abs(nearest)
    widths = np.where(sizes < LARGEST_VALUE, np.minimum(upper - lower, MAX_WIDTH) / (1 + sizes), 0.0)
    if widths.max(initial=0.0) < MIN_RELATIVE_WIDTH:
        return None
    k = int(widths.argmax())
    middle = 0.5 * (lower[k] + upper[k]) if widths[k] < WIDE else nearest[k]
    return split_at(box, int(columns[k]), middle)
