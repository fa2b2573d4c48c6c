"""Which variables share a row: the graph in which heuristics look for parts of a model that belong together."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

import numpy as np

from nlsolver.clock import Clock
from nlsolver.nlp.tangents import Tangents

WORK_PER_ENTRY = 2e-7
LONG_ROW_FACTOR = 10  # a row this many times longer than the mean links everything, and says nothing of nearness
MIN_LONG_ROW = 50


class Incidence:
    """The constraints by variable, and the variables by constraint. The objective is left out."""

    def __init__(self, tangents: Tangents, clock: Clock) -> None:
        self._clock = clock
        starts = np.searchsorted(tangents.entry_rows, np.arange(len(tangents.row_lower) + 1)).tolist()
        columns = tangents.entry_columns.tolist()
        self.rows: list[list[int]] = sorted((columns[first:end] for first, end in pairwise(starts)), key=len)
        self.rows_of: list[list[int]] = [[] for _ in range(tangents.variables)]  # the shortest first
        for row, members in enumerate(self.rows):
            for x in members:
                self.rows_of[x].append(row)
        self._long_row = max(MIN_LONG_ROW, LONG_ROW_FACTOR * starts[-1] / max(len(self.rows), 1))
        clock.work += WORK_PER_ENTRY * len(columns)

    def neighbours(self, x: int) -> list[int]:
        """The variable itself, then those that share a row with it, from the shortest rows on."""
        found = dict.fromkeys([x])
        for row in self.rows_of[x]:
            found.update(dict.fromkeys(self.rows[row]))
            self._clock.work += WORK_PER_ENTRY * len(self.rows[row])
        return list(found)

    def breadth_first(self, seeds: Iterable[int], barriers: frozenset[int] = frozenset()) -> Iterator[int]:
        """The seeds, then the variables that rows link to them, nearest first.

        Paths end at barriers other than the seeds. Long rows are followed only when no short one is left.
        """
        queue = list(seeds)
        seed_count = len(queue)
        seen = set(queue)
        seen_rows: set[int] = set()
        long_rows: list[int] = []

        def follow(row: int) -> None:
            fresh = [y for y in self.rows[row] if y not in seen]
            seen.update(fresh)
            queue.extend(fresh)
            self._clock.work += WORK_PER_ENTRY * (1 + len(self.rows[row]))

        for position, x in enumerate(queue):
            yield x
            if position < seed_count or x not in barriers:
                for row in self.rows_of[x]:
                    if row not in seen_rows:
                        seen_rows.add(row)
                        if len(self.rows[row]) > self._long_row:
                            long_rows.append(row)
                        else:
                            follow(row)
            while position + 1 == len(queue) and long_rows:
                follow(long_rows.pop())
