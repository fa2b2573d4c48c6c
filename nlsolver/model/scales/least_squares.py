"""Sparse least squares with Huber's loss, by iterative reweighting and preconditioned conjugate gradients."""

from array import array
from collections.abc import Callable

import cython
from cython.cimports.libc.math import fabs, isfinite
from cython.cimports.nlsolver.core.interval import Doubles, Ints

HUBER_BITS = cython.declare(cython.double, 3.0)  # a residual beyond this counts in proportion, not squared
REWEIGHTINGS = 5
# The steps of one reweighting. A large system gets fewer, so that they visit at most so many entries together.
MAX_CG_STEPS = 150
MIN_CG_STEPS = 30
MAX_CG_ENTRIES = 10_000_000
CG_TOLERANCE = 1e-7  # of the squared residual, in bits


def _zeros(count: int) -> "array[float]":
    return array("d", [0.0]) * (count + 1)  # a memory view cannot be empty


@cython.final
@cython.cclass
class RobustLeastSquares:
    """Weighted equations a . x + constant = 0. It needs no numpy, so that checking a point does not load it."""

    _equations: tuple  # the arrays behind the views below, while they grow
    _starts: Ints
    _columns: Ints
    _entries: Doubles
    _constants: Doubles
    _weights: Doubles

    def __init__(self) -> None:
        self._equations = array("i", [0]), array("i"), array("d"), array("d"), array("d")

    def add(self, multiples: dict[int, float], constant: float, importance: float) -> None:
        if multiples:
            starts, columns, entries, constants, importances = self._equations
            for column, entry in multiples.items():
                columns.append(column)
                entries.append(entry)
            starts.append(len(columns))
            constants.append(constant)
            importances.append(importance)

    def solve(self, count: int, check: Callable[[], None]) -> list[float]:
        """The values of so many unknowns. One that nothing decides stays near 0."""
        starts, columns, entries, constants, importances = self._equations
        if not columns:
            return [0.0] * count
        self._starts = starts
        self._columns = columns
        self._entries = entries
        self._constants = constants
        self._weights = importances[:]
        importance: Doubles = importances
        solution = _zeros(count)
        x: Doubles = solution
        for _ in range(REWEIGHTINGS):
            check()
            self._minimise(x)
            for row in range(importance.shape[0]):
                miss: float = fabs(self._activity(row, cython.address(x[0])) + self._constants[row])
                self._weights[row] = importance[row] / max(1.0, miss / HUBER_BITS)
        return [value if isfinite(value) else 0.0 for value in solution[:count]]

    def _minimise(self, x: Doubles) -> None:
        """Conjugate gradients on the normal equations, with their diagonal as the preconditioner."""
        count: cython.int = x.shape[0]
        diagonal: Doubles = _zeros(count)
        residual: Doubles = _zeros(count)
        direction: Doubles = _zeros(count)
        image: Doubles = _zeros(count)
        for row in range(self._weights.shape[0]):
            self._spread(
                row, -(self._activity(row, cython.address(x[0])) + self._constants[row]), cython.address(residual[0])
            )
            for k in range(self._starts[row], self._starts[row + 1]):
                diagonal[self._columns[k]] += self._weights[row] * self._entries[k] * self._entries[k]
        error: float = 0
        for j in range(count):
            if diagonal[j] == 0:
                diagonal[j] = 1
            direction[j] = residual[j] / diagonal[j]
            error += residual[j] * direction[j]
        for _ in range(min(max(MAX_CG_ENTRIES // self._columns.shape[0], MIN_CG_STEPS), MAX_CG_STEPS)):
            if error < CG_TOLERANCE:
                break
            image[:] = 0
            curvature: float = 0
            for row in range(self._weights.shape[0]):
                slope: float = self._activity(row, cython.address(direction[0]))
                curvature += self._weights[row] * slope * slope
                self._spread(row, slope, cython.address(image[0]))
            step: float = error / curvature
            previous_error = error
            error = 0
            for j in range(count):
                x[j] += step * direction[j]
                residual[j] -= step * image[j]
                error += residual[j] * residual[j] / diagonal[j]
            for j in range(count):
                direction[j] = residual[j] / diagonal[j] + error / previous_error * direction[j]

    @cython.cfunc
    @cython.inline
    def _activity(self, row: cython.int, x: cython.p_double) -> float:
        total: float = 0
        for k in range(self._starts[row], self._starts[row + 1]):
            total += self._entries[k] * x[self._columns[k]]
        return total

    @cython.cfunc
    @cython.inline
    def _spread(self, row: cython.int, value: float, out: cython.p_double) -> cython.void:
        """Adds the weighted row, times the value."""
        value *= self._weights[row]
        for k in range(self._starts[row], self._starts[row + 1]):
            out[self._columns[k]] += value * self._entries[k]
