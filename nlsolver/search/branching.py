"""Where to split: integers first, then the arguments of violated terms, both by reliability pseudocosts."""

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from nlsolver.core.box import Box
from nlsolver.heuristics.context import Context
from nlsolver.search.tree import BoundChange
from nlsolver.separators.envelopes import Envelopes
from nlsolver.state.pseudocosts import INTEGER, SPATIAL, Candidate, Pseudocosts

RELIABLE = 4  # observations in each direction
MAX_STRONG_CANDIDATES = 12
LOOKAHEAD = 6
PULL = 0.5  # of a split point, from the LP's value towards the middle
TRIAL_SHARE = 0.4  # of all work

Branches = list[tuple[BoundChange, float]]  # each side and its bound, the more promising first


class Branching:
    def __init__(self, context: Context, envelopes: Envelopes, trial: Callable[[Box, BoundChange, Any], float]) -> None:
        """`trial` gives the bound of one side of a box."""
        self._context, self._envelopes, self._trial = context, envelopes, trial
        size = context.formulation.size
        self._integer, self._spatial = Pseudocosts(INTEGER, size, RELIABLE), Pseudocosts(SPATIAL, size, RELIABLE)
        self._alike = np.ones(size)
        self._trial_work = 0.0

    def record(self, split: BoundChange, gain: float, gap: float = math.inf) -> None:
        """That one value of an integer was infeasible says little of the next node; that a range was, more."""
        gain = min(gain, gap) if split.is_spatial or gain < math.inf else math.inf
        if math.isfinite(gain) and split.distance:
            costs = self._spatial if split.is_spatial else self._integer
            costs.record(split.column, split.is_up, max(gain, 0.0) / split.distance)

    def choose(self, box: Box, point: Any, bound: float, prices: Any) -> Branches | None:
        """`prices` says how much the LP's objective depends on each column's definition."""
        cutoff = self._context.incumbent.cutoff
        gap = cutoff - bound if math.isfinite(cutoff - bound) else 1 + abs(bound) if bound > -math.inf else 1.0
        fractional = self._context.fractional(point)
        if len(fractional):
            ranked = self._integer.rank(fractional, point, self._alike, gap, MAX_STRONG_CANDIDATES)
            return self._best(ranked, self._integer, box, point, bound, gap)
        for with_convex in (False, True):
            columns, blame = self._envelopes.branching_scores(
                point, box, self._context.formulation.box, prices, gap, with_convex
            )
            if len(columns):
                ranked = self._spatial.rank(columns, blame, blame, gap, MAX_STRONG_CANDIDATES)
                return self._best(ranked, self._spatial, box, point, bound, gap)
            if (column := self._inexact_integer(box, point)) is not None:
                return [(split, bound) for split in split_at(box, column, point[column])]
        return None

    def _inexact_integer(self, box: Box, point: Any) -> int | None:
        """Within the tolerance of an integer is not enough where a big M multiplies the difference."""
        integers = self._context.formulation.integers
        errors = np.abs(point[integers] - point[integers].round()) * (box.lower[integers] < box.upper[integers])
        return int(integers[errors.argmax()]) if errors.max(initial=0.0) > 1e-13 else None

    def _best(
        self, ranked: list[Candidate], costs: Pseudocosts, box: Box, point: Any, bound: float, gap: float
    ) -> Branches:
        clock, cutoff = self._context.clock, self._context.incumbent.cutoff
        is_spatial = costs is self._spatial
        best: Branches = []
        best_score, stale = -1.0, 0
        for score, column, distances, gains, floor, is_reliable in ranked:
            tries = not is_reliable and len(ranked) > 1 and bound > -math.inf
            tries = tries and self._trial_work < TRIAL_SHARE * clock.work + 0.01
            if not tries and score <= best_score:
                continue
            splits = split_at(box, column, point.item(column), distances, is_spatial)
            bounds = [bound, bound]
            if tries:
                work = clock.work
                bounds = [max(bound, self._trial(box, split, point)) for split in splits]
                self._trial_work += clock.work - work
                gains = min(bounds[0] - bound, gap), min(bounds[1] - bound, gap)
                for split, child_bound in zip(splits, bounds, strict=True):
                    self.record(split, child_bound - bound, gap)
                if max(bounds) >= cutoff and (not is_spatial or min(bounds) >= cutoff):
                    return [pair for pair in zip(splits, bounds, strict=True) if pair[1] < cutoff]
                score, stale = costs.score(*gains, floor), stale + 1
            if score > best_score:
                up_first = gains[1] < gains[0] if is_spatial else distances[1] < 0.7
                best, best_score, stale = list(zip(splits, bounds, strict=True))[:: -1 if up_first else 1], score, 0
            if stale >= LOOKAHEAD:
                break
        return [pair for pair in best if pair[1] < cutoff]


def split_at(
    box: Box, column: int, value: float, distances: Any = (0.0, 0.0), is_spatial: bool = False
) -> list[BoundChange]:
    """Down, then up. A continuous column is split between the value and the middle, away from its ends."""
    lower, upper = box.lower.item(column), box.upper.item(column)
    if box.integer[column] and (abs(value - round(value)) > 1e-6 or upper - lower < 10) and abs(value) < 1e15:
        below = float(min(max(math.floor(value), lower), upper - 1))
        above = below + 1
    else:
        below = above = _split_point(lower, upper, value)
        if box.integer[column] and abs(below) < 1e15:
            below = float(min(math.floor(below), upper - 1))
            above = below + 1
    return [
        BoundChange(column, -math.inf, below, distances[0], is_spatial),
        BoundChange(column, above, math.inf, distances[1], is_spatial),
    ]


def _split_point(lower: float, upper: float, value: float) -> float:
    nearest = min(max(0.0, lower), upper)
    if upper - lower > 1e6 * (1 + abs(nearest)):  # halving would take too long to reach the usual sizes
        if lower < 0 < upper:
            return 0.0
        reach = 1 + abs(nearest)
        return nearest + math.copysign(min(max(2 * abs(value - nearest), reach), 100 * reach), lower + upper)
    width = upper - lower
    point = min(max((1 - PULL) * value + 0.5 * PULL * (lower + upper), lower + 0.2 * width), upper - 0.2 * width)
    return 0.0 if lower < 0 < upper and abs(point) < 0.1 * width else point


def widest_split(box: Box, columns: Any) -> list[BoundChange] | None:
    """The last resort, when the LP gives no guidance."""
    lower, upper = box.lower[columns], box.upper[columns]
    nearest = np.abs(np.clip(0.0, lower, upper))
    widths = np.where(nearest < 1e18, np.minimum(upper - lower, 1e30) / (1 + nearest), 0.0)
    if widths.max(initial=0.0) < 1e-9:
        return None
    k = int(widths.argmax())
    middle = 0.5 * (lower[k] + upper[k]) if widths[k] < 1e6 else min(max(0.0, lower[k]), upper[k])
    return split_at(box, int(columns[k]), middle)
