"""What is known of one block's optimum over the values of its links and integers: a cover of them by regions.

Each region has a proven bound. The least of those that meet a node's box bounds the block there, so all nodes of the
master's tree share each sub-solve. A region is split only where a node needs it.
"""

import math
from dataclasses import dataclass, field, replace
from itertools import count
from typing import NamedTuple

import numpy as np

from nlsolver.core.types import BoolArray, FloatArray, IndexArray

POINT_TOL = 1e-7  # relative: by how much a point may lie outside a box and count as in it

_keys = count()


class BlockPoint(NamedTuple):
    """A feasible point of a block. It stays so, at the same value, if any one link moves within `lower` to `upper`."""

    value: float
    x: FloatArray
    lower: FloatArray
    upper: FloatArray


@dataclass(eq=False)
class Region:
    """A box of the block's variables."""

    lower: FloatArray
    upper: FloatArray
    bound: float = -math.inf
    point: BlockPoint | None = None
    estimate: float = math.inf  # of its optimum, by local solves
    key: int = field(default_factory=_keys.__next__)  # names its sub-solve, whose box may be wider
    history: list[tuple[float, float]] = field(default_factory=list)  # the work on that, and the bound by then
    total_work: float = 0.0  # with that of earlier sub-solves
    is_busy: bool = False  # a worker has it now
    is_spent: bool = False  # no further work can raise its bound
    may_split: bool = True  # its integers may have several patterns
    obstacle: FloatArray | None = None  # a point whose integers are to get a region of their own

    @property
    def work(self) -> float:
        return self.history[-1][0] if self.history else 0.0

    def part(self, lower: FloatArray, upper: FloatArray) -> "Region":
        """A region within this one, which inherits only its bound."""
        return Region(lower, upper, self.bound, may_split=self.may_split)


class Cover:
    def __init__(self, lower: FloatArray, upper: FloatArray, axes: IndexArray, is_integer: BoolArray) -> None:
        """`axes` are the positions of the links and integers among the block's variables; only those are split."""
        self._axes = axes
        self._is_integer = is_integer
        self.regions = [Region(lower, upper)]
        self._stack()

    def meeting(self, lower: FloatArray, upper: FloatArray) -> list[Region]:
        """The regions that cover a box, the lowest bound first. One that only touches its surface is not needed."""
        lower = lower[self._axes]
        upper = upper[self._axes]
        overlap_lower = np.maximum(self._lowers, lower)
        overlap_upper = np.minimum(self._uppers, upper)
        may_touch = self._is_integer[self._axes] | (lower == upper)
        meets = np.where(may_touch, overlap_lower <= overlap_upper, overlap_lower < overlap_upper).all(axis=1)
        return sorted((self.regions[k] for k in np.flatnonzero(meets)), key=lambda region: region.bound)

    def holds(self, point: BlockPoint, lower: FloatArray, upper: FloatArray) -> bool:
        return not self._misses(point, lower, upper).any()

    def narrowed(self, region: Region, lower: FloatArray, upper: FloatArray) -> Region:
        """The region whose sub-solve serves this box: the given one, or a part that is cut off for the purpose.

        A sub-solve whose best point lies outside the box can never bound the box above that point's value.
        """
        if region.point is None:
            misses = np.ones(len(self._axes), dtype=bool)
        elif not (misses := self._misses(region.point, lower, upper)).any():
            return region
        # All continuous faces at once: a part cut off along one would soon have its own point outside along another.
        for axis in self._axes[misses | ~self._is_integer[self._axes]].tolist():
            step = 1 if self._is_integer[axis] else 0
            if lower[axis] > region.lower[axis]:
                region = self._split(region, axis, lower[axis] - step, lower[axis])[1]
            if upper[axis] < region.upper[axis]:
                region = self._split(region, axis, upper[axis], upper[axis] + step)[0]
        return region

    def replace(self, region: Region, parts: list[Region]) -> None:
        """The parts must hold every point of the region that the whole model allows."""
        self.regions.remove(region)
        self.regions += parts
        self._stack()

    def _split(self, region: Region, axis: int, below: float, above: float) -> tuple[Region, Region]:
        down = region.part(region.lower, region.upper.copy())
        up = region.part(region.lower.copy(), region.upper)
        down.upper[axis] = below
        up.lower[axis] = above
        if region.point is not None:  # the sub-solve stays with its point
            if region.point.x[axis] <= below:
                down = replace(region, upper=down.upper)
            else:
                up = replace(region, lower=up.lower)
        self.replace(region, [down, up])
        return down, up

    def _misses(self, point: BlockPoint, lower: FloatArray, upper: FloatArray) -> BoolArray:
        axes = self._axes
        distances = np.maximum(lower[axes] - point.upper[axes], point.lower[axes] - upper[axes])
        return distances > POINT_TOL * (1 + np.abs(point.x[axes]))

    def _stack(self) -> None:
        shape = len(self.regions), len(self._axes)
        self._lowers = np.array([region.lower[self._axes] for region in self.regions]).reshape(shape)
        self._uppers = np.array([region.upper[self._axes] for region in self.regions]).reshape(shape)
