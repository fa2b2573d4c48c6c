"""A block under one set of prices: its cover, its state at a node, and the next turns of work on it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.decomposition.blocks.cover import BlockPoint, Cover, Region
from nlsolver.decomposition.blocks.region_solver import Answer, Task
from nlsolver.decomposition.blocks.structure import Block
from nlsolver.formulation.formulation import Formulation

SAME_PRICE = 0.05  # relative
# Work in one turn of a sub-solve.
FIRST_TURN_PER_VARIABLE = 1e-3
TURN_GROWTH = 0.4  # of its work so far
MAX_TURN = 2.0
# With its integers fixed, presolve removes a block's big-M rows and idle units, which can make it far easier.
# So a region is split into the patterns of its integers once its own tree is doing badly:
MAX_PATTERNS = 160
MIN_TURNS_BEFORE_PATTERNS = 14  # first turns' worth of work
MIN_PROGRESS = 0.2  # of its gap, in the later half of its work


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
    def __init__(self, number: int, block: Block, cost: FloatArray, master: Formulation) -> None:
        self.number = number
        self.block = block
        self.cost = cost
        self.work = 0.0
        self.start = np.zeros(len(cost))  # for a sub-solve that has no better point to start from
        self._master = master
        box = master.box
        self._is_integer = box.integer[block.variables]
        axes = np.flatnonzero(block.is_link | self._is_integer)
        self._cover = Cover(box.lower[block.variables], box.upper[block.variables], axes, self._is_integer)
        self.first_turn = FIRST_TURN_PER_VARIABLE * len(block.variables)

    def has_prices(self, number: int, cost: FloatArray) -> bool:
        return number == self.number and np.allclose(cost, self.cost, rtol=SAME_PRICE, atol=0.0)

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

    def tasks(self, box: Box, state: State, cutoff: float, gap: float) -> Iterator[tuple[Region, Task]]:
        """A turn for each region that bounds the block below the cutoff, the lowest first."""
        lower, upper = self._own(box)
        for region in state.regions:
            if region.bound >= cutoff:
                return
            if region.is_busy:
                continue
            region = self._cover.narrowed(region, lower, upper)
            if self._is_doing_badly(region, cutoff) and self._split_into_patterns(region):
                yield from self.tasks(box, self.state(box), cutoff, gap)
                return
            if not region.is_spent:
                point = region.point or state.point
                start = self.start if point is None else point.x
                work = min(max(self.first_turn, TURN_GROWTH * region.work), MAX_TURN)
                yield (
                    region,
                    Task(region.key, self.number, self.cost, region.lower, region.upper, start, cutoff, gap, work),
                )

    def take(self, region: Region, answer: Answer) -> None:
        self.work += answer.work
        region.bound = max(region.bound, answer.bound)
        region.is_spent = answer.is_spent
        region.history.append((region.work + answer.work, region.bound))
        if answer.is_finished:
            region.history = []
        if answer.point is not None and (region.point is None or answer.point.value < region.point.value):
            region.point = answer.point

    def _own(self, box: Box) -> tuple[FloatArray, FloatArray]:
        return box.lower[self.block.variables], box.upper[self.block.variables]

    def _is_doing_badly(self, region: Region, cutoff: float) -> bool:
        if not region.has_patterns or region.work < MIN_TURNS_BEFORE_PATTERNS * self.first_turn:
            return False
        halfway = next(bound for work, bound in region.history if work >= 0.5 * region.work)
        return not region.bound - halfway > MIN_PROGRESS * (cutoff - halfway)

    def _split_into_patterns(self, region: Region) -> bool:
        """Fixes the block's own integers in every way that the master's propagation allows. False if too many do."""
        region.has_patterns = False
        variables = self.block.variables
        own = variables[self._is_integer & ~self.block.is_link & (region.lower < region.upper)]
        box = self._master.box.copy()
        for position in np.flatnonzero(self._is_integer):
            box.restrict(variables[position], region.lower[position], region.upper[position])
        waiting = [box] if len(own) else []
        parts: list[Region] = []
        for _ in range(len(own) * MAX_PATTERNS):
            if not waiting:
                break
            box = waiting.pop()
            if not self._master.propagate(box):
                continue
            free = own[box.lower[own] < box.upper[own]]
            if len(free):
                waiting += _around_zero(box, int(free[0]))
            else:
                lower, upper = self._own(box)
                is_own = self._is_integer & ~self.block.is_link
                parts.append(region.part(np.where(is_own, lower, region.lower), np.where(is_own, upper, region.upper)))
        if waiting or not 1 < len(parts) <= MAX_PATTERNS:
            return False
        for part in parts:
            if region.point is not None and self._cover.holds(region.point, part.lower, part.upper):
                part.point = region.point
        self._cover.replace(region, parts)
        return True


def _around_zero(box: Box, column: int) -> list[Box]:
    """The integer at its value nearest to zero, and its ranges on either side of that."""
    value = min(max(0.0, box.lower[column]), box.upper[column])
    sides = [(value, value), (-math.inf, value - 1), (value + 1, math.inf)]
    copies = [box.copy() for _ in sides]
    return [copy for copy, side in zip(copies, sides, strict=True) if copy.restrict(column, *side)]
