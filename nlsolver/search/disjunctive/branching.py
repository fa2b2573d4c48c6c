"""Branching on a whole disjunction that the LP point violates, with one child for each of its options.

Setting one binary of four to 0 lets the LP turn to another, and gains nothing. Each child here cuts the point off. Its
gain is estimated from how far the point is from its option, by a pseudocost for that option.
"""

import math

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import BoolArray, FloatArray, IndexArray
from nlsolver.heuristics.context import Context
from nlsolver.search.branching import Branch, Branching, StrongBranch
from nlsolver.search.disjunctive.violations import OptionViolations
from nlsolver.search.nodes import BoundChange, WarmStart
from nlsolver.state.budget import WorkBudget

MIN_VIOLATION = 1e-5
RELIABLE = 2  # observations for each option of a disjunction, on average
MAX_STRONG_CANDIDATES = 6
STRONG_SHARE = 0.3  # of all work
STRONG_CREDIT = 0.01
VIOLATION_GAIN = 0.1  # share of the gap that a usual violation counts for, beside its pseudocost
CHOICE_WORK = 1e-4
TINY = 1e-12


class DisjunctiveBranching(Branching):
    def __init__(self, context: Context, strong_branch: StrongBranch) -> None:
        super().__init__(context, strong_branch)
        assert context.disjunctions is not None
        self._disjunctions = disjunctions = context.disjunctions
        self._violations = OptionViolations(context.formulation, disjunctions, context.model_rows())
        self._budget = WorkBudget(context.clock, STRONG_SHARE, STRONG_CREDIT)
        # Sums over the observations, for each disjunction and option:
        self._gains = np.zeros(disjunctions.exists.shape)
        self._distances = np.zeros(disjunctions.exists.shape)
        self._observations = np.zeros(len(disjunctions.members))
        self._units = np.zeros(len(disjunctions.members))  # the mean violation when each was first a candidate

    def record(self, split: BoundChange, gain: float, gap: float = math.inf) -> None:
        if split.option is None:
            super().record(split, gain, gap)
        elif math.isfinite(gain := min(gain, gap)) and split.distance:
            self._gains[split.option] += max(gain, 0.0)
            self._distances[split.option] += split.distance
            self._observations[split.option[0]] += 1

    def choose(self, box: Box, start: WarmStart, dual_weights: FloatArray) -> list[Branch] | None:
        """Falls back on single columns when each disjunction has an option that the point satisfies."""
        assert start.point is not None
        self._context.clock.work += CHOICE_WORK + self._violations.work
        is_allowed = self._disjunctions.allowed(box)
        violations = self._violations.at(start.point)
        allowed_violations = np.where(is_allowed, violations, math.inf)
        is_violated = (allowed_violations.min(axis=1) > MIN_VIOLATION) & (is_allowed.sum(axis=1) > 1)
        is_fractional = self._disjunctions.are_fractional(start.point)
        candidates = np.flatnonzero(is_violated & is_fractional)
        if not len(candidates):
            if is_fractional.any():
                self._offer(start.point, allowed_violations.argmin(axis=1))
            return super().choose(box, start, dual_weights)
        is_new = is_violated & (self._units == 0)
        self._units[is_new] = violations[is_new].mean(axis=1, where=is_allowed[is_new])
        distances = violations / (self._units[:, None] + TINY)
        branches = self._best_disjunction(candidates, distances, is_allowed, box, start)
        return [branch for branch in branches if not branch.bound >= self._context.incumbent.cutoff]

    def _offer(self, point: FloatArray, choice: IndexArray) -> None:
        """With the options that it satisfies, the LP point is about the best of its node."""
        rounded = point.copy()
        rounded[self._disjunctions.binaries] = self._disjunctions.values_of(choice)
        self._context.complete(rounded, "rounding")

    def _best_disjunction(
        self, candidates: IndexArray, distances: FloatArray, is_allowed: BoolArray, box: Box, start: WarmStart
    ) -> list[Branch]:
        gap = self._finite_gap(start.bound)
        mean_cost = self._gains.sum() / (self._distances.sum() + TINY)
        gains = distances * np.where(self._distances > 0, self._gains / (self._distances + TINY), mean_cost)
        scores = _scores(gains[candidates] / gap, distances[candidates], is_allowed[candidates])
        may_try = len(candidates) > 1 and start.bound > -math.inf
        best: list[Branch] = []
        best_score = -math.inf
        for rank in np.argsort(-scores)[:MAX_STRONG_CANDIDATES]:
            number = int(candidates[rank])
            score = scores[rank]
            is_reliable = self._observations[number] >= RELIABLE * len(self._disjunctions.members[number].options)
            tries = may_try and not is_reliable and self._budget.has_room
            if best and not tries and not score > best_score:
                continue
            options = np.flatnonzero(is_allowed[number]).tolist()
            splits = [self._split(number, option, distances.item(number, option), box) for option in options]
            if tries:
                branches = self._try_all(box, splits, start, gap, self._budget)
                gains[number, options] = [min(branch.bound - start.bound, gap) for branch in branches]
                score = _scores(gains[number] / gap, distances[number], is_allowed[number])
            else:
                branches = [Branch(split, start.bound) for split in splits]
            if not best or score > best_score:
                order = np.lexsort((distances[number, options], gains[number, options]))
                best = [branches[k] for k in order]
                best_score = score
        return best

    def _split(self, number: int, option: int, distance: float, box: Box) -> BoundChange:
        member = self._disjunctions.members[number]
        pairs = zip(member.binaries, member.options[option], strict=True)
        first, *others = [
            BoundChange(x, value, math.inf) if value > box.lower[x] else BoundChange(x, -math.inf, value)
            for x, value in sorted(pairs, key=lambda pair: -pair[1])
            if box.lower[x] < box.upper[x]
        ]
        return first._replace(distance=distance, option=(number, option), others=tuple(others))


def _scores(gains: FloatArray, distances: FloatArray, is_allowed: BoolArray) -> FloatArray:
    """The logarithm of the children's geometric mean gain over their number. Gains are shares of the gap."""
    counts = is_allowed.sum(axis=-1)
    logarithms = np.log(np.minimum(gains + VIOLATION_GAIN * distances, 1.0) + TINY)
    return logarithms.sum(axis=-1, where=is_allowed) / counts - np.log(counts)
