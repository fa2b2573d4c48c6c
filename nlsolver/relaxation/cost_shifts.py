"""A safe bound for an LP whose reduced costs point to missing bounds, though only within the LP's tolerance.

The LP is solved with costs that are moved a little towards those missing bounds. For the true costs, its duals then
leave reduced costs that point to the bounds that exist (Jansson, 2004).
"""

import math

import numpy as np

from nlsolver.backends.highs import LP_TOLERANCE, LinearProgram, Outcome
from nlsolver.core.box import Box
from nlsolver.core.numerics import INFINITE_BOUND
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.relaxation.certificate import Certificate

SHIFT_FACTOR = 3  # on the LP's tolerance, and on what a reduced cost has missed
MAX_ROUNDS = 6
MAX_ITERATIONS = 2000  # of one LP
MAX_FAILURES = 3  # beyond the number of successes


class CostShifts:
    def __init__(self, lp: LinearProgram, rows: Rows, certificate: Certificate) -> None:
        self._lp = lp
        self._rows = rows
        self._certificate = certificate
        self._failures_left = MAX_FAILURES

    def prove(self, cost: FloatArray, box: Box) -> float:
        """Follows an optimal solve whose certificate gives no bound. The LP gets its own cost back."""
        # The way in which each column is open; 0 if it has both bounds or none.
        openings = (box.upper >= INFINITE_BOUND).astype(float) - (box.lower <= -INFINITE_BOUND)
        misses = self._misses(openings)
        if self._failures_left <= 0 or not misses.any():
            return -math.inf
        try:
            # All at once is quickest, but makes the LP unbounded if some direction is free of cost.
            if not self._shift(cost, box, openings, misses + LP_TOLERANCE * np.abs(openings)):
                self._shift(cost, box, openings, misses)
        finally:
            self._lp.set_cost(cost)
        bound = float(self._certificate.bound)
        self._failures_left += 1 if bound > -math.inf else -1
        return bound

    def _shift(self, cost: FloatArray, box: Box, openings: FloatArray, misses: FloatArray) -> bool:
        """Shifts the costs further for as long as some reduced cost misses. False if an LP has no optimum."""
        for _ in range(MAX_ROUNDS):
            self._lp.set_cost(cost - SHIFT_FACTOR * openings * misses)
            if self._lp.solve(iterations=MAX_ITERATIONS, primal=True) is not Outcome.OPTIMAL:
                return False
            bound = self._certificate.prove(self._rows, cost, self._lp.solution()[1], box)
            new_misses = self._misses(openings)
            if bound > -math.inf or not new_misses.any():
                break
            misses = misses + new_misses
        return True

    def _misses(self, openings: FloatArray) -> FloatArray:
        """For each column whose last reduced cost points to its open side, its size plus the LP's tolerance."""
        sizes = -openings * self._certificate.reduced_costs()
        return np.where(sizes > 0, sizes + LP_TOLERANCE, 0.0)
