"""Multistart over the inputs alone, for a model that is mostly equations: a forward solve gives the states."""

from collections.abc import Callable
from functools import cached_property

import numpy as np

from nlsolver.backends.ipopt import Settings
from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import ALWAYS
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.nlp.starts import interior_point

IMPORT_WORK = 0.3
# The start is nearly feasible, and a large barrier would push it away.
SETTINGS = Settings(iterations=300, mu_strategy="monotone", mu_init=1e-3, expect_infeasible_problem="no")


class Simulation(Heuristic):
    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        count = context.formulation.variables
        start = interior_point(context.own_box.lower[:count], context.own_box.upper[:count], context.random)
        simulated = self._solve_forward(start)
        context.offer_in_any_order(simulated, "forward solve")
        if np.isfinite(simulated).all():
            context.solve_fixed_nlp(simulated, "forward solve", ALWAYS, **SETTINGS)
        return Turn.AGAIN

    @cached_property
    def _solve_forward(self) -> Callable[[FloatArray], FloatArray]:
        from nlsolver.nlp.forward import ForwardSolver  # late: scipy.sparse is slow to load

        context = self.context
        context.clock.work += IMPORT_WORK
        return ForwardSolver(context.tangents, context.local.lower, context.local.upper, context.clock).solve
