"""Which sub-solves of a node get the next turns, and how far each must raise its bound."""

import math
from collections.abc import Sequence
from itertools import islice
from typing import NamedTuple

from nlsolver.core.box import Box
from nlsolver.decomposition.blocks.crew import Job
from nlsolver.decomposition.blocks.priced_block import PricedBlock, State
from nlsolver.search.bounding import MAX_GAP

CUTOFF_MARGIN = 1.001  # on a node's gap, so that a block which makes up all of it does prune the node
MIN_RESTART_GAIN = 0.5  # of the slack. Cutoffs creep up as the gap falls, which must not restart every sub-solve.
BATCH_SHARE = 0.15  # of the blocks get a turn between two master LPs
MIN_BLOCKS_AT_WORK = 4  # share the room in the workers' queues


class Aim(NamedTuple):
    gap: float  # of the node
    slack: float  # how far below its best point a block's bound may end. A lower cutoff makes a sub-solve quicker.
    tolerance: float  # the absolute gap of a sub-solve

    def cutoff(self, state: State) -> float:
        enough = state.bound + CUTOFF_MARGIN * self.gap + self.tolerance if state.bound > -math.inf else math.inf
        return min(state.value - self.slack, enough)


def next_jobs(box: Box, blocks: Sequence[PricedBlock], states: Sequence[State], aim: Aim, room: int) -> list[Job]:
    """For the blocks with the most to gain for the work that they have had. The crew has room for so many."""

    def urgency(pair: tuple[PricedBlock, State]) -> float:
        priced, state = pair
        effort = sum(region.work for region in state.regions[:1]) + priced.first_turn
        return min(aim.cutoff(state) - state.bound, MAX_GAP) / math.sqrt(effort * (priced.work + priced.first_turn))

    wanted = max(math.ceil(BATCH_SHARE * len(blocks)), room)
    jobs: list[Job] = []
    for priced, state in sorted(zip(blocks, states, strict=True), key=urgency, reverse=True):
        jobs += jobs_of(priced, box, state, aim.cutoff(state), aim, math.ceil(room / MIN_BLOCKS_AT_WORK))
        if len(jobs) >= wanted:
            break
    return jobs


def jobs_of(priced: PricedBlock, box: Box, state: State, cutoff: float, aim: Aim, count: int) -> list[Job]:
    """At most so many, each for another region of the block."""
    min_gain = MIN_RESTART_GAIN * (aim.slack - aim.tolerance)
    return [
        Job(region, task, priced.take)
        for region, task in islice(priced.tasks(box, state, cutoff, aim.tolerance, min_gain), count)
    ]
