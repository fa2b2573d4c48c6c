"""Local search on the integers: change one, or move a unit from one to a near one, and let propagation mend the rest.

The best assignment that still has untried moves is searched next, so the search also leaves a local optimum.
"""

import heapq
import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from nlsolver.core.box import Box
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.fixing import fix_in_order

Move = tuple[tuple[int, int], ...]  # (column, step)

MAX_PARTNERS = 8
MAX_VISITED = 400  # columns, in the search for one column's partners


class FlipAndSwap:
    def __init__(self) -> None:
        self._open: list[tuple[float, float, Any, Iterator[Move]]] = []
        self._seen: set[bytes] = set()
        self._changes: dict[Move, float] = {}  # what each move last did to the objective
        self._partners: dict[int, list[int]] = {}
        self._rows_of: dict[int, list[list[int]]] = {}
        self._known_value = math.inf

    def __call__(self, context: Context, box: Box, point: Any) -> bool:
        """Tries one move."""
        if len(context.formulation.integers) and context.incumbent.value < self._known_value:
            self._remember(context, context.incumbent.value, context.incumbent.point)
        if not self._open:
            return False
        value, _, centre, moves = self._open[0]
        if (move := next(moves, None)) is None:
            heapq.heappop(self._open)
        else:
            self._changes[move] = self._try(context, centre, move) - value
        context.clock.work += 1e-4
        context.clock.check()
        return True

    def _remember(self, context: Context, value: float, point: Any) -> None:
        self._known_value = min(self._known_value, value - 1e-6 * abs(value))
        self._seen.add((point[context.formulation.integers].round() + 0.0).tobytes())
        heapq.heappush(
            self._open, (value, -len(self._seen) - context.random.random(), point, self._moves(context, point))
        )

    def _try(self, context: Context, centre: Any, move: Move) -> float:
        """The objective after the move; inf if there is none."""
        formulation, start = context.formulation, centre.copy()
        integers, box = formulation.integers, context.own_box.copy()
        for column, step in move:
            start[column] += step
            if not box.restrict(column, start[column], start[column]):
                return math.inf
        if not formulation.propagator.run(box):
            return math.inf
        # What is off stays off first: that changes least, since switches that follow from others go off with them.
        chances = np.array([context.random.random() for _ in integers])
        fixed = fix_in_order(context, box, integers[np.argsort(chances + (start[integers] != 0))], start)
        if fixed is None or (key := (fixed.lower[integers] + 0.0).tobytes()) in self._seen:
            return math.inf
        self._seen.add(key)
        start[integers] = fixed.lower[integers]
        found = context.solve_if_promising(start, "flip and swap")
        if found is None or found.objective == math.inf:
            return math.inf
        self._remember(context, found.objective, found.point)
        return found.objective

    def _moves(self, context: Context, centre: Any) -> Iterator[Move]:
        lower, upper = context.local.lower, context.local.upper
        integers = context.formulation.integers.tolist()
        moves: list[Move] = [
            ((x, step),) for x in integers for step in (-1, 1) if lower[x] <= centre[x] + step <= upper[x]
        ]
        for x in context.random.sample(integers, min(len(integers), 200)):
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
            order, seen = [column], {column}
            for x in order:
                if len(order) < MAX_VISITED and (x == column or not problem.variables[x].integer):
                    fresh = dict.fromkeys(
                        y for row in self._rows_of.get(x, ()) for y in row[:MAX_VISITED] if y not in seen
                    )
                    order += fresh
                    seen.update(fresh)
            context.clock.work += 5e-7 * len(order)
            self._partners[column] = [x for x in order[1:] if problem.variables[x].integer]
        return self._partners[column]
