"""A block under one set of prices: its cover, its state at a node, and the next turns of work on it."""

import math
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.decomposition.blocks.patterns import all_patterns, around_pattern
from nlsolver.decomposition.blocks.regions.cover import BlockPoint, Cover, Region
from nlsolver.decomposition.blocks.regions.solver import Answer, Task
from nlsolver.decomposition.blocks.regions.support import Support
from nlsolver.decomposition.blocks.structure import Block
from nlsolver.formulation.formulation import Formulation

SAME_PRICE = 0.05  # relative
# Work in one turn of a sub-solve.
FIRST_TURN_PER_VARIABLE = 1e-3
TURN_GROWTH = 0.4  # of its work so far
MAX_TURN = 2.0
# A block's pattern is the values of its major integers, such as which units run. The minor ones are in few rows.
MIN_MAJOR_SHARE = 0.2  # of the most rows that an integer of the block is in
# With its pattern fixed, presolve removes a block's big-M rows and idle units, which can make it far easier.
# So after a few first turns' worth of work, a region with few patterns is split into all of them.
MAX_PATTERNS = 32
MIN_TURNS_BEFORE_LISTING = 5
# One with more is split around one pattern, once its own tree is doing badly.
MAX_SPLIT_INTEGERS = 16
MIN_TURNS_BEFORE_SPLIT = 10
MIN_PROGRESS = 0.2  # of its gap, in the later half of its work


class Pattern(NamedTuple):
    estimate: float  # of the block's optimum with it
    values: FloatArray  # of the major integers


class State(NamedTuple):
    """Of a block within a node's box."""

    regions: list[Region]  # those that cover the box, the lowest bound first
    point: BlockPoint | None  # the best that is known in the box

    @property
    def bound(self) -> float:
        return self.regions[0].bound if self.regions else math.inf

    @property
    def value(self) -> float:
        return math.inf if self.point is None else self.point.value


class PricedBlock:
    def __init__(self, block: Block, cost: FloatArray, master: Formulation, may_split: bool = True) -> None:
        self.block = block
        self.cost = cost
        self.work = 0.0
        self.start = np.zeros(len(cost))  # for a sub-solve that has no better point to start from
        self._support = Support()  # the first that a sub-solve has found, for those that have no point yet
        self._master = master
        box = master.box
        self._is_integer = box.integer[block.variables]
        axes = np.flatnonzero(block.is_link | self._is_integer)
        self._cover = Cover(box.lower[block.variables], box.upper[block.variables], axes, self._is_integer)
        self._cover.regions[0].may_split = may_split
        own = np.flatnonzero(self._is_integer & ~block.is_link)
        order = own[np.argsort(-block.row_counts[own], kind="stable")]
        is_major = block.row_counts[order] > MIN_MAJOR_SHARE * block.row_counts[order].max(initial=0)
        self._major = order[is_major]
        self._minor = order[~is_major]
        self.first_turn = FIRST_TURN_PER_VARIABLE * len(block.variables)

    def has_prices(self, block: Block, cost: FloatArray) -> bool:
        return block is self.block and np.allclose(cost, self.cost, rtol=SAME_PRICE, atol=0.0)

    def cost_at(self, point: FloatArray) -> float:
        """At a point of the whole model."""
        terms = self.block.cost
        graph = self._master.problem.graph
        values = graph.evaluate(graph.reachable(terms), point.tolist()) if terms else {}
        return float(self.cost @ point[self.block.variables]) + sum(weight * values[at] for at, weight in terms.items())

    def covers(self, box: Box) -> bool:
        """Whether its regions were cut from a box that holds this one, in its links and integers."""
        lower, upper = self._own(box)
        own_lower, own_upper = self._own(self._master.box)
        is_inside = (own_lower <= lower) & (upper <= own_upper)
        return bool(is_inside[self.block.is_link | self._is_integer].all())

    def state(self, box: Box) -> State:
        lower, upper = self._own(box)
        regions = self._cover.meeting(lower, upper)
        points = sorted((region.point for region in regions if region.point), key=lambda point: point.value)
        return State(regions, next((point for point in points if self._cover.holds(point, lower, upper)), None))

    @property
    def major_columns(self) -> IndexArray:
        return self.block.variables[self._major]

    def pattern_of(self, x: FloatArray) -> bytes:
        return (x[self._major].round() + 0.0).tobytes()

    def known_points(self) -> list[BlockPoint]:
        return [region.point for region in self._cover.regions if region.point]

    def is_pinned(self, box: Box) -> bool:
        """Whether the master's branching has left it one pattern."""
        major = self.major_columns
        root = self._master.box
        return bool((box.lower == box.upper)[major].all() and (root.lower < root.upper)[major].any())

    def ranked_patterns(self, state: State) -> list[Pattern]:
        """The best first. Empty unless each has regions of its own."""
        best: dict[bytes, Pattern] = {}
        for region in sorted(state.regions, key=lambda region: region.estimate):
            if not self._is_one_pattern(region):
                return []
            if region.estimate < math.inf:
                best.setdefault(self.pattern_of(region.lower), Pattern(region.estimate, region.lower[self._major]))
        return list(best.values())

    def tasks(
        self,
        box: Box,
        state: State,
        cutoff: float,
        gap: float,
        min_gain: float = 0.0,
        is_free: Callable[[Region], bool] = lambda region: True,
    ) -> Iterator[tuple[Region, Task]]:
        """A turn for each free region that bounds the block below the cutoff, the lowest first.

        No sub-solve starts for less than `min_gain`.
        """
        lower, upper = self._own(box)
        for region in state.regions:
            if region.bound >= cutoff:
                return
            if not is_free(region) or (not region.history and cutoff - region.bound < min_gain):
                continue
            region = self._cover.narrowed(region, lower, upper)
            point = region.point or state.point
            start = self.start if point is None else point.x
            if region.may_split and (parts := self._parts(region, start, cutoff)) is not None:
                if len(parts) > 1:
                    self._cover.replace(region, [self._part(region, part) for part in parts])
                    yield from self.tasks(box, self.state(box), cutoff, gap, min_gain, is_free)
                    return
                region.may_split = False
            if not region.is_spent:
                yield region, self._task(region, start, cutoff, gap)

    def take(self, region: Region, answer: Answer) -> None:
        self.work += answer.work
        region.total_work += answer.work
        region.bound = max(region.bound, answer.bound)
        region.is_spent = answer.is_spent
        region.history.append((region.work + answer.work, region.bound))
        self._support = self._support or answer.support
        if answer.is_finished or answer.has_restarted:
            region.history = []
        if answer.point is not None and (region.point is None or answer.point.value < region.point.value):
            region.point = answer.point
        region.estimate = min(region.estimate, answer.estimate, region.point.value if region.point else math.inf)
        region.obstacle = answer.obstacle

    def _task(self, region: Region, start: FloatArray, cutoff: float, gap: float) -> Task:
        return Task(
            key=region.key,
            block=self.block,
            cost=self.cost,
            lower=region.lower,
            upper=region.upper,
            start=start,
            is_one_pattern=self._is_one_pattern(region) and self._has_fixed_integer_links(region),
            support=Support() if self.block.pinned else self._support,  # that of one pattern lacks the links' rows
            bound=region.bound,
            cutoff=cutoff,
            gap=gap,
            work=MAX_TURN if self.block.pinned else min(max(self.first_turn, TURN_GROWTH * region.work), MAX_TURN),
        )

    def _is_one_pattern(self, region: Region) -> bool:
        return bool((region.lower == region.upper)[self._major].all())

    def _has_fixed_integer_links(self, region: Region) -> bool:
        return bool((region.lower == region.upper)[self._is_integer & self.block.is_link].all())

    def _own(self, box: Box) -> tuple[FloatArray, FloatArray]:
        return box.lower[self.block.variables], box.upper[self.block.variables]

    def _is_doing_badly(self, region: Region, cutoff: float) -> bool:
        if region.work < MIN_TURNS_BEFORE_SPLIT * self.first_turn:
            return False
        halfway = next(bound for work, bound in region.history if work >= 0.5 * region.work)
        return not region.bound - halfway > MIN_PROGRESS * (cutoff - halfway)

    def _parts(self, region: Region, start: FloatArray, cutoff: float) -> list[Box] | None:
        """Boxes of the master for the parts into which the region should now be split, if it should."""
        is_one_pattern = self._is_one_pattern(region)
        is_due = region.obstacle is not None or (not is_one_pattern and self._is_doing_badly(region, cutoff))
        if not is_one_pattern and (is_due or region.total_work >= MIN_TURNS_BEFORE_LISTING * self.first_turn):
            boxes = all_patterns(self._master, self._box_of(region), self.major_columns, MAX_PATTERNS)
            if boxes is not None:
                return boxes
        if not is_due:
            return None
        order = (self._minor if is_one_pattern else self._major)[:MAX_SPLIT_INTEGERS]
        pattern = np.nan_to_num(start if region.obstacle is None else region.obstacle).round()
        return around_pattern(self._master, self._box_of(region), self.block.variables[order], pattern[order])

    def _box_of(self, region: Region) -> Box:
        """The master's, with the region's ranges for the integers."""
        box = self._master.box.copy()
        for position in np.flatnonzero(self._is_integer):
            box.restrict(self.block.variables[position], region.lower[position], region.upper[position])
        return box

    def _part(self, region: Region, box: Box) -> Region:
        """Of the region, with the ranges that a box of the master gives the block's own integers."""
        lower, upper = self._own(box)
        is_own = self._is_integer & ~self.block.is_link
        part = region.part(np.where(is_own, lower, region.lower), np.where(is_own, upper, region.upper))
        if region.point is not None and self._cover.holds(region.point, part.lower, part.upper):
            part.point = region.point
        return part
