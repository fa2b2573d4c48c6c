"""Which sub-solves of a node get the next turns, and how far each must raise its bound."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from nlsolver.core.box import Box
from nlsolver.decomposition.blocks.crew import Crew, Job
from nlsolver.decomposition.blocks.priced_block import PricedBlock, State
from nlsolver.decomposition.blocks.regions.cover import Region
from nlsolver.search.bounding import MAX_GAP
from nlsolver.state.run import Run

GAP_SHARE = 0.4  # of the allowed gap that the blocks' sub-solves share equally
GUESSED_SIZE = 1.0  # of the objective, until a point gives it
# The slack that all blocks share, as shares of what only branching can gain and of what their sub-solves still may.
DISPUTED_SLACK = 0.25
UNFINISHED_SLACK = 0.3
# With many links it is small and steady, since the same regions serve all nodes and a new cutoff restarts them.
MANY_LINKS_SLACK = 0.018
UNKNOWN_GAIN = 0.05  # of the gap: there, a node seldom takes much from a block that it was not split for
RENEWAL_FACTOR = 2  # by which the gap must fall before that slack does
CUTOFF_MARGIN = 1.001  # on a node's gap, so that a block which makes up all of it does prune the node
MIN_RESTART_GAIN = 0.5  # of the slack. Cutoffs creep up as the gap falls, which must not restart every sub-solve.
BATCH_SHARE = 0.15  # of the blocks get a turn between two master LPs


class Aim(NamedTuple):
    gap: float  # of the node
    slack: float  # how far below its best point a block's bound may end. A lower cutoff makes a sub-solve quicker.
    tolerance: float  # the absolute gap of a sub-solve
    unknown_gain: float  # expected of a block that has a bound, but no point in the node

    def cutoff(self, state: State) -> float:
        enough = state.bound + CUTOFF_MARGIN * self.gap + self.tolerance if state.bound > -math.inf else math.inf
        return min(state.value - self.slack, enough)

    def gain(self, state: State, region: Region) -> float:
        """The most that further turns are expected to add to the bound of one of the block's regions."""
        is_unknown = state.point is None and state.bound > -math.inf
        return min(self.cutoff(state) - region.bound, self.unknown_gain if is_unknown else MAX_GAP)


class Aims:
    def __init__(self, run: Run, blocks: int, has_many_links: bool) -> None:
        self._run = run
        self._blocks = blocks
        self._has_many_links = has_many_links
        self._steady_gap = math.inf

    def at(self, gap: float, unfinished: float) -> Aim:
        """For a node with this gap, of which its sub-solves may still gain `unfinished`."""
        incumbent = self._run.incumbent
        allowed = incumbent.allowed_gap if incumbent.value < math.inf else self._run.options.gap * GUESSED_SIZE
        tolerance = GAP_SHARE * allowed / self._blocks
        slack = self._shared_slack(gap, unfinished) if gap < math.inf else 0.0
        unknown_gain = min(UNKNOWN_GAIN * gap, MAX_GAP) if self._has_many_links else MAX_GAP
        return Aim(gap, max(tolerance, slack / self._blocks), tolerance, unknown_gain)

    def _shared_slack(self, gap: float, unfinished: float) -> float:
        if not self._has_many_links:
            return min(DISPUTED_SLACK * (gap - unfinished), UNFINISHED_SLACK * unfinished)
        if unfinished < gap < self._steady_gap / RENEWAL_FACTOR:
            self._steady_gap = gap - unfinished
        return MANY_LINKS_SLACK * min(self._steady_gap, RENEWAL_FACTOR * gap)


def next_jobs(box: Box, blocks: Sequence[PricedBlock], states: Sequence[State], aim: Aim, crew: Crew) -> list[Job]:
    """For the blocks with the most to gain for their work so far, in regions that the crew can take."""

    def urgency(pair: tuple[PricedBlock, State]) -> float:
        priced, state = pair
        region = next(filter(crew.can_take, state.regions), None)
        if region is None:
            return -math.inf
        return aim.gain(state, region) / math.sqrt(
            (region.work + priced.first_turn) * (priced.work + priced.first_turn)
        )

    jobs: list[Job] = []
    for priced, state in sorted(zip(blocks, states, strict=True), key=urgency, reverse=True):
        if len(jobs) >= BATCH_SHARE * len(blocks):
            break
        if job := next_job(priced, box, state, aim.cutoff(state), aim, crew):
            jobs.append(job)
    return jobs


def next_job(priced: PricedBlock, box: Box, state: State, cutoff: float, aim: Aim, crew: Crew) -> Job | None:
    """For the block's lowest region that the crew can take."""
    min_gain = MIN_RESTART_GAIN * (aim.slack - aim.tolerance)
    tasks = priced.tasks(box, state, cutoff, aim.tolerance, min_gain, crew.can_take)
    return next((Job(region, task, priced.take) for region, task in tasks), None)


def is_held_up(states: Sequence[State], aim: Aim, crew: Crew) -> bool:
    """Whether a region that may need a turn is with a worker, or must wait for one."""
    return any(
        region.is_busy or (region.bound < aim.cutoff(state) and not crew.can_take(region))
        for state in states
        for region in state.regions
    )
