"""By how much an LP point misses each option of each disjunction: the rows' violation with that option's binaries.

A hull reformulation has a copy of each variable for each option: x = x1 + x2, with x1 <= U b1 and x2 <= U b2. The
option's own copies then take the variables' values, and the others are 0.
"""

import math

import numpy as np

from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.formulation.disjunctions import Disjunctions
from nlsolver.formulation.formulation import Formulation

WORK_PER_ENTRY = 1e-8
WORK_PER_AUXILIARY = 1e-6


class OptionViolations:
    def __init__(self, formulation: Formulation, disjunctions: Disjunctions, rows: Rows) -> None:
        self._formulation = formulation
        self._disjunctions = disjunctions
        switches = _switches(disjunctions, rows)
        originals = _originals(switches, rows)
        self._copies = np.array(list(originals), dtype=int)
        self._originals = np.array(list(originals.values()), dtype=int)
        self._is_on = disjunctions.values[[switches[copy] for copy in originals]].T

        own_rows = [set(member.rows) for member in disjunctions.members]
        for row in range(rows.count if originals else 0):
            columns = rows.row(row)[0].keys()
            if columns and columns <= originals.keys():
                own_rows[disjunctions.owners[switches[min(columns)]]].add(row)
        self._starts = np.cumsum([0, *map(len, own_rows[:-1])])
        self._rows = Rows()
        self._rows.extend(rows, [row for own in own_rows for row in sorted(own)])
        self._matrix = matrix = self._rows.arrays()
        continuous_weights = np.where(np.isin(matrix.columns, disjunctions.binaries), 0.0, np.abs(matrix.weights))
        self._scales = np.maximum.reduceat(continuous_weights, matrix.starts[:-1])
        self._has_auxiliaries = bool(matrix.columns.max() >= formulation.variables)

    @property
    def work(self) -> float:
        """Of one call of `at`."""
        auxiliaries = self._formulation.size - self._formulation.variables if self._has_auxiliaries else 0
        return len(self._is_on) * (WORK_PER_ENTRY * len(self._matrix.columns) + WORK_PER_AUXILIARY * auxiliaries)

    def at(self, point: FloatArray) -> FloatArray:
        """For each disjunction and option, in units of a row's weightiest column. A row without a value is skipped."""
        matrix = self._matrix
        trials = np.tile(point, (len(self._is_on), 1))
        trials[:, self._disjunctions.binaries] = self._disjunctions.values.T
        trials[:, self._copies] = self._is_on * point[self._originals]
        if self._has_auxiliaries:
            trials = np.array([self._formulation.extend(trial) for trial in trials])
        activities = np.add.reduceat(trials[:, matrix.columns] * matrix.weights, matrix.starts[:-1], axis=1)
        misses = np.maximum(activities - matrix.upper, matrix.lower - activities) / self._scales
        return np.maximum.reduceat(np.where(np.isfinite(misses), misses, 0.0), self._starts, axis=1).T.clip(min=0.0)


def _switches(disjunctions: Disjunctions, rows: Rows) -> dict[int, int]:
    """The columns that a binary holds at 0 by a row x <= U b, each with the binary's place among all."""
    places = {x: place for place, x in enumerate(disjunctions.binaries.tolist())}
    switches = {}
    for member in disjunctions.members:
        for weights, lower, upper in map(rows.row, member.rows):
            if len(weights) == 2 and (lower, upper) in ((-math.inf, 0), (0, math.inf)):
                column, binary = sorted(weights, key=places.__contains__)
                switches[column] = places[binary]
    return switches


def _originals(switches: dict[int, int], rows: Rows) -> dict[int, int]:
    """The switched columns that sum to another column, each with that one."""
    originals: dict[int, int] = {}
    for weights, lower, upper in map(rows.row, range(rows.count if switches else 0)):
        others = weights.keys() - switches.keys()
        if lower == upper == 0 and len(others) == 1:
            total = others.pop()
            copies = [x for x in weights if x != total]
            if all(weights[copy] == -weights[total] for copy in copies):
                originals |= dict.fromkeys(copies, total)
    return originals
