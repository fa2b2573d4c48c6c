"""A block under one set of prices: its cover, its state at a node, and the next turns of work on it."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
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
# With its integers fixed, presolve removes a block's big-M rows and idle units, which can make it far easier.
# So a region is split around one pattern of the integers that are in most rows, once its own tree is doing badly:
MAX_SPLIT_INTEGERS = 16
MIN_TURNS_BEFORE_SPLIT = 10  # first turns' worth of work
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
        self._support = Support()  # the first that a sub-solve has found, for those that have no point yet
        self._master = master
        box = master.box
        self._is_integer = box.integer[block.variables]
        axes = np.flatnonzero(block.is_link | self._is_integer)
        self._cover = Cover(box.lower[block.variables], box.upper[block.variables], axes, self._is_integer)
        own = np.flatnonzero(self._is_integer & ~block.is_link)
        self._split_order = own[np.argsort(-block.row_counts[own], kind="stable")][:MAX_SPLIT_INTEGERS].tolist()
        self.first_turn = FIRST_TURN_PER_VARIABLE * len(block.variables)

    def has_prices(self, number: int, cost: FloatArray) -> bool:
        return number == self.number and np.allclose(cost, self.cost, rtol=SAME_PRICE, atol=0.0)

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

    def tasks(self, box: Box, state: State, cutoff: float, gap: float) -> Iterator[tuple[Region, Task]]:
        """A turn for each region that bounds the block below the cutoff, the lowest first."""
        lower, upper = self._own(box)
        for region in state.regions:
            if region.bound >= cutoff:
                return
            if region.is_busy:
                continue
            region = self._cover.narrowed(region, lower, upper)
            point = region.point or state.point
            start = self.start if point is None else point.x
            if region.may_split and (region.obstacle is not None or self._is_doing_badly(region, cutoff)):
                if self._split_around(region, start if region.obstacle is None else region.obstacle):
                    yield from self.tasks(box, self.state(box), cutoff, gap)
                    return
                region.may_split = False
            if not region.is_spent:
                yield region, self._task(region, start, cutoff, gap)

    def take(self, region: Region, answer: Answer) -> None:
        self.work += answer.work
        region.bound = max(region.bound, answer.bound)
        region.is_spent = answer.is_spent
        region.history.append((region.work + answer.work, region.bound))
        self._support = self._support or answer.support
        if answer.is_finished or answer.has_restarted:
            region.history = []
        if answer.point is not None and (region.point is None or answer.point.value < region.point.value):
            region.point = answer.point
        region.obstacle = answer.obstacle

    def _task(self, region: Region, start: FloatArray, cutoff: float, gap: float) -> Task:
        return Task(
            key=region.key,
            block=self.number,
            cost=self.cost,
            lower=region.lower,
            upper=region.upper,
            start=start,
            support=self._support,
            bound=region.bound,
            cutoff=cutoff,
            gap=gap,
            work=min(max(self.first_turn, TURN_GROWTH * region.work), MAX_TURN),
        )

    def _own(self, box: Box) -> tuple[FloatArray, FloatArray]:
        return box.lower[self.block.variables], box.upper[self.block.variables]

    def _is_doing_badly(self, region: Region, cutoff: float) -> bool:
        if region.work < MIN_TURNS_BEFORE_SPLIT * self.first_turn:
            return False
        halfway = next(bound for work, bound in region.history if work >= 0.5 * region.work)
        return not region.bound - halfway > MIN_PROGRESS * (cutoff - halfway)

    def _split_around(self, region: Region, point: FloatArray) -> bool:
        """One part for the point's pattern, and one for each integer in which another can first differ from it.

        The master's propagation narrows each part. False if that leaves fewer than two.
        """
        variables = self.block.variables
        rest = self._master.box.copy()
        for position in np.flatnonzero(self._is_integer):
            rest.restrict(variables[position], region.lower[position], region.upper[position])
        pattern = np.nan_to_num(point).round()
        boxes = []
        for position in self._split_order:
            column = variables.item(position)
            value = float(np.clip(pattern[position], rest.lower[column], rest.upper[column]))
            sides = [box for box in _around(rest, column, value) if self._master.propagate(box)]
            boxes += [box for box in sides if box.lower[column] != value]
            at_value = [box for box in sides if box.lower[column] == value]
            if not at_value:
                break
            rest = at_value[0]
        else:
            boxes.append(rest)
        if len(boxes) < 2:
            return False
        self._cover.replace(region, [self._part(region, box) for box in boxes])
        return True

    def _part(self, region: Region, box: Box) -> Region:
        """Of the region, with the ranges that a box of the master gives the block's own integers."""
        lower, upper = self._own(box)
        is_own = self._is_integer & ~self.block.is_link
        part = region.part(np.where(is_own, lower, region.lower), np.where(is_own, upper, region.upper))
        if region.point is not None and self._cover.holds(region.point, part.lower, part.upper):
            part.point = region.point
        return part


def _around(box: Box, column: int, value: float) -> list[Box]:
    """The integer at the value, and its ranges on either side of that."""
    sides = [(value, value), (-math.inf, value - 1), (value + 1, math.inf)]
    copies = [box.copy() for _ in sides]
    return [copy for copy, side in zip(copies, sides, strict=True) if copy.restrict(column, *side)]
