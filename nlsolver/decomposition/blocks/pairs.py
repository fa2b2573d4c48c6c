"""For models with too many continuous links to branch on: isolates a block's best patterns, and pairs them up.

A pattern that is far better than the block's others usually needs link values that another block cannot afford.
Branching gives it a node of its own, and all other nodes gain its lead. In that node the two blocks are solved as one.
"""

from collections.abc import Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.decomposition.blocks.master import Master
from nlsolver.decomposition.blocks.patterns import around_pattern
from nlsolver.decomposition.blocks.priced_block import PricedBlock, State
from nlsolver.decomposition.blocks.structure import Structure, merged_block
from nlsolver.decomposition.blocks.turns import CUTOFF_MARGIN
from nlsolver.model.problem import Problem

MAX_ISOLATED = 3  # patterns of one block that together lead its others
# A pair's cutoff rises in steps, since a low one makes its sub-solves quicker. Each step closes this share of the gap:
STEP_SHARE = 0.33
MAX_STEPS = 5  # the next one closes all of it
MIN_STEP_LEFT = 0.1  # of a step: a bound that is nearer to its end goes on to the next


class Isolation(NamedTuple):
    """The parts of a node's box."""

    leaders: list[Box]  # each with one leading pattern
    others: list[Box]


class Pairs:
    def __init__(
        self, problem: Problem, structure: Structure, master: Master, blocks: Sequence[PricedBlock], point: FloatArray
    ) -> None:
        """`point` is the one at which the blocks were priced."""
        self._problem = problem
        self._structure = structure
        self._master = master
        self._blocks = blocks
        self._point = point
        self._costs_at_point = [priced.cost_at(point) for priced in blocks]
        self._pairs: dict[tuple[int, int], PricedBlock] = {}  # by the pinned block's number and its partner's

    def bounds(self, box: Box) -> list[tuple[list[int], float]]:
        """The master's cost columns of each pair so far, with a bound on their sum within the box."""
        columns = self._master.columns
        return [([columns[k] for k in members], priced.state(box).bound) for members, priced in self._pairs.items()]

    def open_pair(
        self, box: Box, states: Sequence[State], gap: float, slack: float
    ) -> tuple[PricedBlock, float] | None:
        """A pair that may still raise the node's bound, and its next cutoff.

        `gap` is what the node would lack even if each block were bounded at its best point.
        """
        for k, priced in enumerate(self._blocks):
            if not priced.is_pinned(box):
                continue
            partner = self._partner_of(k, states)
            pair = self._pair((k, partner))
            state = pair.state(box)
            apart = states[k].value + states[partner].value
            gained = max(state.bound - states[k].bound - states[partner].bound, 0.0)  # the steps must not shift by it
            cutoff = min(_next_step(state.bound, apart, gap + gained), state.value - slack)
            if cutoff > max(apart, state.bound + slack) and not state.regions[0].is_spent:
                return pair, cutoff
        return None

    def isolating_split(self, box: Box, states: Sequence[State], min_lead: float) -> Isolation:
        """Around the leading patterns of one block. It has no parts if none lead by so much.

        A lead counts for less the more patterns share it, as each needs a pair's solve.
        """
        best_score = 0.0
        chosen = None
        for priced, state in zip(self._blocks, states, strict=True):
            patterns = priced.ranked_patterns(state)
            for count, follower in enumerate(patterns[1 : MAX_ISOLATED + 1], 1):
                lead = follower.estimate - patterns[0].estimate
                if lead > min_lead and lead / count**2 > best_score:
                    best_score = lead / count**2
                    chosen = priced.major_columns, patterns[:count]
        if chosen is None:
            return Isolation([], [])
        columns, leaders = chosen
        parts = [box]
        for leader in leaders:
            parts = [part for whole in parts for part in self._split(whole, columns, leader.values)]
        is_leader = [any(_holds(part, columns, leader.values) for leader in leaders) for part in parts]
        return Isolation(list(compress(parts, is_leader)), list(compress(parts, np.logical_not(is_leader))))

    def _split(self, box: Box, columns: IndexArray, values: FloatArray) -> list[Box]:
        return around_pattern(self._master.formulation, box, columns, values) if _holds(box, columns, values) else [box]

    def _partner_of(self, k: int, states: Sequence[State]) -> int:
        """The block that is furthest from its best at the priced point, as it is likeliest to be in the way."""
        others = [other for other in range(len(self._blocks)) if other != k]
        return max(others, key=lambda other: self._costs_at_point[other] - states[other].value)

    def _pair(self, members: tuple[int, int]) -> PricedBlock:
        """Its regions are not split by patterns: one tree does better, as it learns about the links only once."""
        if members not in self._pairs:
            block = merged_block(self._problem, self._structure, *members)
            cost = np.zeros(len(block.variables))
            for priced in (self._blocks[member] for member in members):
                cost[np.searchsorted(block.variables, priced.block.variables)] += priced.cost
            joint = PricedBlock(block, cost, self._master.formulation, may_split=False)
            joint.start = self._point[block.variables]
            self._pairs[members] = joint
        return self._pairs[members]


def _holds(box: Box, columns: IndexArray, values: FloatArray) -> bool:
    return bool(((box.lower[columns] <= values) & (values <= box.upper[columns])).all())


def _next_step(bound: float, apart: float, gap: float) -> float:
    """The end of the first step that the bound has not reached. The steps start at `apart`, and share the gap."""
    left = gap
    for _ in range(MAX_STEPS):
        step = STEP_SHARE * left
        left -= step
        if bound < apart + gap - left - MIN_STEP_LEFT * step:
            return apart + gap - left
    return apart + CUTOFF_MARGIN * gap
