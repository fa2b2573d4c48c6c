"""Mixed-integer successive LP with a trust region (after Exler and Schittkowski, 2007), from the NLP relaxation.

A MIP on the model's tangents picks integers that keep the nonlinear variables near the centre. So it can round binaries
that only select a size from a catalogue, whose fractional values say nothing.
"""

import math
from collections import deque

import numpy as np

from nlsolver.backends.ipopt import Settings
from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import ALWAYS, QUICK_ITERATIONS, Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.submip import SubMip
from nlsolver.nlp.barrier_rules import CAUTIOUS
from nlsolver.nlp.local_solver import LocalPoint
from nlsolver.nlp.starts import interior_point
from nlsolver.nlp.tangents import variable_scales

RELAXATION: Settings = {**CAUTIOUS, "tol": 1e-5, "constr_viol_tol": 1e-5, "iterations": 200}
RADII = (0.03, 0.1, 0.3, 1.0)  # of each nonlinear variable's scale
# The next radius is the one with the most merit for each try. A feasible point has a merit of 1.
PRIOR_MERIT = 1.0
IMPROVEMENT_MERIT = 2.0
MAX_NODES = 50
MAX_EXCLUDED = 60
MAX_FAILURES = 10  # steps in a row, before the walk starts again
MIN_IMPROVEMENT = 1e-5  # relative


class TrustRegion(Heuristic):
    """Each call is one step. A walk starts from a relaxation, or from an incumbent that is better than all walks."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._centre: LocalPoint | None = None  # a relaxation's optimum has the value inf
        self._walks = 0
        self._failures = 0
        self._best_value = math.inf  # of all centres
        self._excluded: deque[FloatArray] = deque(maxlen=MAX_EXCLUDED)
        self._tries = np.ones(len(RADII))
        self._merits = np.full(len(RADII), PRIOR_MERIT)

    def run(self, box: Box, point: FloatArray) -> Turn:
        if self._centre is None or self._failures >= MAX_FAILURES:
            self._centre = self._new_centre()
            self._failures = 0
        if self._centre is None:
            return Turn.DONE
        choice = int((self._merits / self._tries**2).argmax())
        self._tries[choice] += 1
        self._failures += 1
        found = self._step(self._centre.point, RADII[choice])
        if found is not None and found.objective < math.inf:
            self._merits[choice] += 1
            if found.objective + MIN_IMPROVEMENT * abs(found.objective) < self._centre.objective:
                self._merits[choice] += IMPROVEMENT_MERIT
                self._best_value = min(self._best_value, found.objective)
                self._centre = found
                self._failures = 0
        return Turn.AGAIN

    def _new_centre(self) -> LocalPoint | None:
        context = self.context
        incumbent = context.incumbent
        self._walks += 1
        if self._walks > 1 and incumbent.cutoff < self._best_value and (best := incumbent.point) is not None:
            self._best_value = incumbent.cutoff
            return LocalPoint(best, incumbent.value)
        solver = context.relaxed
        start = interior_point(solver.lower, solver.upper, context.random, 1.0 if self._walks == 1 else None)
        found = solver.solve(solver.lower, solver.upper, start, **RELAXATION)
        context.clock.check()
        if found is None or found.objective >= incumbent.cutoff:
            return None
        context.relaxed_point = found.point
        return LocalPoint(found.point, math.inf)

    def _step(self, centre: FloatArray, radius: float) -> LocalPoint | None:
        context = self.context
        mip = SubMip.of_tangents(context, centre)
        held = np.flatnonzero(context.tangents.is_nonlinear & ~mip.is_integer[: len(centre)])
        reach = radius * variable_scales(centre[held], mip.lower[held], mip.upper[held])
        mip.lower[held] = np.maximum(mip.lower[held], centre[held] - reach)
        mip.upper[held] = np.minimum(mip.upper[held], centre[held] + reach)
        for tried in self._excluded:
            mip.limit_distance(tried, 1)
        points = mip.solve(MAX_NODES).points
        if not points:
            return None
        start = points[-1][: len(centre)]
        start[context.formulation.integers] = context.assignment(start)
        if context.has_only_binaries:
            self._excluded.append(start)
        return context.solve_fixed_nlp(start, "trust region", ALWAYS, iterations=QUICK_ITERATIONS)
