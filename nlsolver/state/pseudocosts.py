"""Pseudocosts: what branching on each column has gained so far, and the ranking of candidates by that."""

from typing import NamedTuple

import cython
import numpy as np
from cython.cimports.libc.math import fabs, floor
from cython.cimports.nlsolver.core.interval import Doubles, Ints

INTEGER = 0
SPATIAL = 1

# The floor of a gain, as a share of the gap for the most urgent column. Below it, urgency decides.
# A spatial branching often gains only together with others, and must not lose for ever to tiny but certain gains.
INTEGER_FLOOR = cython.declare(cython.double, 1e-2)
SPATIAL_FLOOR = cython.declare(cython.double, 0.02)
MIN_URGENCY = cython.declare(cython.double, 1e-3)
WORSE_SIDE_WEIGHT = cython.declare(cython.double, 0.8)  # in a spatial score
TINY = cython.declare(cython.double, 1e-300)


class Candidate(NamedTuple):
    score: float
    column: int
    distances: tuple[float, float]  # the violation that going down and up removes
    gains: tuple[float, float]  # expected
    floor: float  # stands in for a gain too small to tell candidates apart
    is_reliable: bool


@cython.cclass
class Pseudocosts:
    """Gains for each unit of distance, down and up, for one kind of branching."""

    kind: cython.int
    reliable: cython.int
    gains: Doubles
    counts: Ints
    total: float
    observations: float
    scores: Doubles
    floors: Doubles

    def __init__(self, kind: int, columns: int, reliable: int) -> None:
        self.kind = kind
        self.reliable = reliable
        self.gains = np.zeros(2 * columns)
        self.counts = np.zeros(2 * columns, dtype=np.intc)
        self.scores = np.zeros(columns)
        self.floors = np.zeros(columns)

    def record(self, column: cython.int, is_up: cython.bint, gain: float) -> None:
        self.gains[2 * column + is_up] += gain
        self.counts[2 * column + is_up] += 1
        self.total += gain
        self.observations += 1

    @cython.ccall
    def score(self, down: float, up: float, least: float) -> float:
        if self.kind:
            return WORSE_SIDE_WEIGHT * min(down, up) + (1 - WORSE_SIDE_WEIGHT) * max(down, up) + least
        return (down + least) * (up + least)

    def rank(
        self, columns: Ints, values: Doubles, urgency: Doubles, gap: float, most: cython.int, potentials: Doubles = None
    ) -> list[Candidate]:
        """Those of the `most` best that are unreliable, and the best reliable one, in order.

        `values` holds each column's LP value, or for spatial branching its violation. `potentials` raise the floors.
        """
        scale: float = gap * (SPATIAL_FLOOR if self.kind else INTEGER_FLOOR)
        top: float = TINY
        for k in range(columns.shape[0]):
            top = max(top, urgency[columns[k]])
        for k in range(columns.shape[0]):
            column: cython.int = columns[k]
            least: float = scale * (MIN_URGENCY + urgency[column] / top)
            self.floors[k] = least = least if potentials is None else least + potentials[column]
            self.scores[k] = self.score(self._gain(column, 0, values, gap), self._gain(column, 1, values, gap), least)
        ranked = []
        has_reliable: cython.bint = False
        for _ in range(min(most, columns.shape[0])):
            best: cython.int = 0
            for k in range(columns.shape[0]):
                if self.scores[k] > self.scores[best]:
                    best = k
            column = columns[best]
            is_reliable: cython.bint = min(self.counts[2 * column], self.counts[2 * column + 1]) >= self.reliable
            if not (is_reliable and has_reliable):
                distances = self._distance(column, 0, values), self._distance(column, 1, values)
                gains = self._gain(column, 0, values, gap), self._gain(column, 1, values, gap)
                ranked.append(Candidate(self.scores[best], column, distances, gains, self.floors[best], is_reliable))
            has_reliable |= is_reliable
            self.scores[best] = -1
        return ranked

    @cython.cfunc
    def _distance(self, column: cython.int, is_up: cython.int, values: Doubles) -> float:
        return values[column] if self.kind else fabs(values[column] - floor(values[column]) - is_up)

    @cython.cfunc
    def _gain(self, column: cython.int, is_up: cython.int, values: Doubles, gap: float) -> float:
        count: cython.int = self.counts[2 * column + is_up]
        unit: float = self.gains[2 * column + is_up] / count if count else self.total / max(self.observations, 1.0)
        return min(unit * self._distance(column, is_up, values), gap)
