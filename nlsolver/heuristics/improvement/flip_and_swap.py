"""Local search on the integers: change one, or move a unit from one to a near one, and let propagation mend the rest.

The best assignment that still has untried moves is searched next, so the search also leaves a local optimum.
"""

import heapq
import math
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.fixing import fix_in_order
from nlsolver.heuristics.heuristic import Heuristic, Turn

Move = tuple[tuple[int, int], ...]  # (column, step)

MAX_SWAPPED = 200  # integers that get swaps, around one assignment
MAX_PARTNERS = 8  # of each
MAX_VISITED = 400  # columns, in the search for one column's partners
MIN_IMPROVEMENT = 1e-6  # relative, for the incumbent to count as a new centre
MOVE_WORK = 1e-4


class _Centre(NamedTuple):
    """An assignment whose neighbours are being tried. The best comes first, and among equals the latest."""

    objective: float
    tie_break: float
    point: FloatArray
    moves: Iterator[Move]


class FlipAndSwap(Heuristic):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._centres: list[_Centre] = []
        self._seen: set[bytes] = set()
        self._changes: dict[Move, float] = {}  # what each move last did to the objective
        self._partners: dict[int, list[int]] = {}
        self._known_value = math.inf

    def run(self, box: Box, point: FloatArray) -> Turn:
        """Tries one move."""
        context = self.context
        if context.incumbent.value < self._known_value and (best := context.incumbent.point) is not None:
            self._add_centre(context.incumbent.value, best)
        if not self._centres:
            return Turn.IDLE
        centre = self._centres[0]
        if (move := next(centre.moves, None)) is None:
            heapq.heappop(self._centres)
        else:
            self._changes[move] = self._try(centre.point, move) - centre.objective
        context.clock.work += MOVE_WORK
        context.clock.check()
        return Turn.AGAIN

    def _add_centre(self, objective: float, point: FloatArray) -> None:
        context = self.context
        self._known_value = min(self._known_value, objective - MIN_IMPROVEMENT * abs(objective))
        self._seen.add(context.assignment(point).tobytes())
        tie_break = -len(self._seen) - context.random.random()
        heapq.heappush(self._centres, _Centre(objective, tie_break, point, self._moves(point)))

    def _try(self, centre: FloatArray, move: Move) -> float:
        """The objective after the move; inf if there is none."""
        context = self.context
        integers = context.formulation.integers
        start = centre.copy()
        box = context.own_box.copy()
        for column, step in move:
            start[column] += step
            if not box.restrict(column, start[column], start[column]):
                return math.inf
        if not context.formulation.propagator.run(box):
            return math.inf
        # What is off stays off first: that changes least, since switches that follow from others go off with them.
        ranks = context.random_shares(len(integers)) + np.where(start[integers] == 0, 0, 1)
        fixed = fix_in_order(context, box, integers[np.argsort(ranks)], start)
        if fixed is None or (key := context.assignment(fixed.lower).tobytes()) in self._seen:
            return math.inf
        self._seen.add(key)
        start[integers] = fixed.lower[integers]
        found = context.solve_if_promising(start, "flip and swap")
        if found is None or found.objective == math.inf:
            return math.inf
        self._add_centre(found.objective, found.point)
        return found.objective

    def _moves(self, centre: FloatArray) -> Iterator[Move]:
        context = self.context
        lower = context.local.lower
        upper = context.local.upper
        integers = context.formulation.integers.tolist()
        moves: list[Move] = [
            ((x, step),) for x in integers for step in (-1, 1) if lower[x] <= centre[x] + step <= upper[x]
        ]
        for x in context.random.sample(integers, min(len(integers), MAX_SWAPPED)):
            if centre[x] > lower[x]:
                rising = [y for y in self._near(x) if centre[y] < upper[y]]
                moves += [((x, -1), (y, 1)) for y in rising[:MAX_PARTNERS]]
        context.random.shuffle(moves)
        # Parts of a model are often nearly independent, so a move tends to do again what it did before.
        yield from sorted(moves, key=lambda move: self._changes.get(move, 0.0))

    def _near(self, column: int) -> list[int]:
        """The other integers that rows link to this one, directly or through continuous variables."""
        if column not in self._partners:
            integers = self.context.integer_set
            reached = islice(self.context.incidence.breadth_first([column], barriers=integers), 1, MAX_VISITED)
            self._partners[column] = [x for x in reached if x in integers]
        return self._partners[column]
