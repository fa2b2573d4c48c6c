"""A quick look at a point of the reduced problem, which spares the slow check the points that are plainly off."""

import math
from functools import cached_property

import numpy as np

from nlsolver.core.numerics import CANCELLATION_TOL, ROUNDING_ALLOWANCE
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.expressions.tape import Tape
from nlsolver.model.problem import Problem

MAX_MISS = 2e-4  # well above the check's tolerance: a point this near can be repaired
# The check forgives so much at huge values that a diverging solve could pass it. So where a variable without a bound
# is beyond FAR, a row is allowed only its true rounding, and beyond DIVERGED the point is refused.
FAR = 1e6
DIVERGED = 1e15


class Screen:
    """It admits every point that the check would pass, unless the point has run far out."""

    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._tape = Tape(problem.graph, problem.roots(), len(problem.variables))
        self._row_lower = np.array([row.lower for row in problem.constraints])
        self._row_upper = np.array([row.upper for row in problem.constraints])
        self._is_open = np.array([x.upper - x.lower == math.inf for x in problem.variables], dtype=bool)

    def measure(self, x: FloatArray) -> tuple[float, FloatArray]:
        """The objective, and by how much each row is missed. NaN marks what is undefined."""
        values = self._tape.evaluate(x)
        rows = values[:-1]
        misses = np.maximum(np.maximum(self._row_lower - rows, rows - self._row_upper), -DIVERGED)
        return values[-1], misses

    def is_defined(self, x: FloatArray) -> bool:
        return not math.isnan(self._tape.evaluate(x).sum())

    def admits(self, x: FloatArray, misses: FloatArray) -> bool:
        """Rows that are undefined at the point are left to the check."""
        farthest = np.abs(x[self._is_open]).max(initial=0.0)
        if not farthest <= DIVERGED:
            return False
        missed = np.flatnonzero(misses > MAX_MISS)
        if not len(missed):
            return True
        tape, weights, starts = self._terms
        terms = np.abs(weights * tape.evaluate(x))
        worst = missed[misses[missed].argmax()]
        if misses[worst] > MAX_MISS + ROUNDING_ALLOWANCE * terms[starts[worst] : starts[worst + 1]].max():
            return False  # as most points are, so the other rows need no look
        largest = np.maximum.reduceat(terms, starts[:-1])[missed]
        allowance = (CANCELLATION_TOL if farthest > FAR else ROUNDING_ALLOWANCE) * largest
        return bool((misses[missed] <= MAX_MISS + allowance).all() and np.isfinite(largest).all())

    @cached_property
    def _terms(self) -> tuple[Tape, FloatArray, IndexArray]:
        """A tape of all rows' terms, their weights, and where each row's terms start."""
        graph = self._problem.graph
        forms = [graph.flatten(row.body)[0] or {row.body: 1.0} for row in self._problem.constraints]
        tape = Tape(graph, [at for terms in forms for at in terms], len(self._problem.variables))
        weights = np.array([weight for terms in forms for weight in terms.values()])
        return tape, weights, np.cumsum([0, *map(len, forms)])
