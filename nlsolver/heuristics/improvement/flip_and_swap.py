"""Local search on the integers: change one, or move a unit from one to a near one, and let propagation mend the rest.

The best assignment that still has untried moves is searched next, so the search also leaves a local optimum.
"""

import heapq
import math
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.fixing import fix_in_order

Move = tuple[tuple[int, int], ...]  # (column, step)

MAX_SWAPPED = 200  # integers that get swaps, around one assignment
MAX_PARTNERS = 8  # of each
MAX_VISITED = 400  # columns, in the search for one column's partners
MIN_IMPROVEMENT = 1e-6  # relative, for the incumbent to count as a new centre
MOVE_WORK = 1e-4
WORK_PER_VISIT = 5e-7


class _Centre(NamedTuple):
    """An assignment whose neighbours are being tried. The best comes first, and among equals the latest."""

    objective: float
    tie_break: float
    point: FloatArray
    moves: Iterator[Move]


class FlipAndSwap:
    def __init__(self) -> None:
        self._centres: list[_Centre] = []
        self._seen: set[bytes] = set()
        self._changes: dict[Move, float] = {}  # what each move last did to the objective
        self._partners: dict[int, list[int]] = {}
        self._rows_of: dict[int, list[list[int]]] = {}
        self._known_value = math.inf

    def __call__(self, context: Context, box: Box, point: FloatArray) -> bool:
        """Tries one move."""
        if len(context.formulation.integers) and context.incumbent.value < self._known_value:
            self._add_centre(context, context.incumbent.value, context.incumbent.point)
        if not self._centres:
            return False
        centre = self._centres[0]
        if (move := next(centre.moves, None)) is None:
            heapq.heappop(self._centres)
        else:
            self._changes[move] = self._try(context, centre.point, move) - centre.objective
        context.clock.work += MOVE_WORK
        context.clock.check()
        return True

    def _add_centre(self, context: Context, objective: float, point: FloatArray) -> None:
        self._known_value = min(self._known_value, objective - MIN_IMPROVEMENT * abs(objective))
        self._seen.add(context.assignment(point).tobytes())
        tie_break = -len(self._seen) - context.random.random()
        heapq.heappush(self._centres, _Centre(objective, tie_break, point, self._moves(context, point)))

    def _try(self, context: Context, centre: FloatArray, move: Move) -> float:
        """The objective after the move; inf if there is none."""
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
        self._add_centre(context, found.objective, found.point)
        return found.objective

    def _moves(self, context: Context, centre: FloatArray) -> Iterator[Move]:
        lower = context.local.lower
        upper = context.local.upper
        integers = context.formulation.integers.tolist()
        moves: list[Move] = [
            ((x, step),) for x in integers for step in (-1, 1) if lower[x] <= centre[x] + step <= upper[x]
        ]
        for x in context.random.sample(integers, min(len(integers), MAX_SWAPPED)):
            if centre[x] > lower[x]:
                rising = [y for y in self._near(context, x) if centre[y] < upper[y]]
                moves += [((x, -1), (y, 1)) for y in rising[:MAX_PARTNERS]]
        context.random.shuffle(moves)
        # Parts of a model are often nearly independent, so a move tends to do again what it did before.
        yield from sorted(moves, key=lambda move: self._changes.get(move, 0.0))

    def _near(self, context: Context, column: int) -> list[int]:
        """The other integers, by breadth-first search through the constraints."""
        problem = context.formulation.problem
        if not self._rows_of:
            for body in sorted((problem.graph.variables_in([root]) for root in problem.roots()), key=len):
                for x in body:
                    self._rows_of.setdefault(x, []).append(body)
        if column not in self._partners:
            order = [column]
            seen = {column}
            for x in order:
                if len(order) < MAX_VISITED and (x == column or not problem.variables[x].integer):
                    rows = self._rows_of.get(x, ())
                    fresh = dict.fromkeys(y for row in rows for y in row[:MAX_VISITED] if y not in seen)
                    order += fresh
                    seen.update(fresh)
            context.clock.work += WORK_PER_VISIT * len(order)
            self._partners[column] = [x for x in order[1:] if problem.variables[x].integer]
        return self._partners[column]
