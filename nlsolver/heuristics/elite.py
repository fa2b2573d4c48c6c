"""The best few feasible points with distinct integers, for heuristics that combine points."""

import math

from nlsolver.core.types import FloatArray

MAX_POINTS = 8


class Elite:
    def __init__(self) -> None:
        self._by_assignment: dict[bytes, tuple[float, FloatArray]] = {}

    @property
    def points(self) -> list[FloatArray]:
        """The best first."""
        return [point for _, point in sorted(self._by_assignment.values(), key=lambda entry: entry[0])]

    def add(self, assignment: FloatArray, objective: float, point: FloatArray) -> None:
        entries = self._by_assignment
        key = assignment.tobytes()
        if objective < entries.get(key, (math.inf,))[0]:
            entries[key] = objective, point
        if len(entries) > MAX_POINTS:
            del entries[max(entries, key=lambda other: entries[other][0])]
