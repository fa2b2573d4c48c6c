"""The feasibility pump for MINLPs (Bonami, Cornuéjols, Lodi and Margot, 2009; D'Ambrosio and others, 2012).

A MIP finds whole integers near the last NLP point, and an NLP finds a point of the nonlinear rows near those. A no-good
cut keeps each assignment from coming back. The first MIP has the true objective, whose weight then fades.
"""

import math
from dataclasses import replace

import numpy as np

from nlsolver.backends.ipopt import Settings
from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import ALWAYS, Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.submip import SubMip, add_distance_row, distance_form
from nlsolver.nlp.local_solver import LocalSolver

FIRST_MAX_NODES = 50  # doubles whenever a MIP ends without a point
MAX_MIP_POINTS = 2
OBJECTIVE_FADING = 0.5
PROJECTION = Settings(tol=1e-4, constr_viol_tol=1e-6, iterations=150, expect_infeasible_problem="no")
NEARLY_WHOLE = 1e-2


class FeasibilityPump(Heuristic):
    """Runs until a point is known. Each call is one MIP and one projection."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._cuts = Rows()
        self._target: FloatArray | None = None  # the last NLP point
        self._objective_weight = 1.0
        self._max_nodes = FIRST_MAX_NODES

    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        if context.incumbent.cutoff < math.inf:
            return Turn.IDLE
        answer = self._mip().solve(
            self._max_nodes, mip_max_improving_sols=MAX_MIP_POINTS, mip_heuristic_run_feasibility_jump=True
        )
        self._objective_weight *= OBJECTIVE_FADING
        if not answer.points:
            self._max_nodes *= 2
            return Turn.IDLE if answer.is_complete else Turn.AGAIN
        whole = answer.points[-1]
        context.complete(whole, "feasibility pump")
        if context.incumbent.cutoff == math.inf:
            if context.has_only_binaries:
                add_distance_row(context, self._cuts, whole, 1)
            context.envelopes.separate(whole, context.formulation.box, self._cuts)
            self._project(whole)
        return Turn.AGAIN

    def _mip(self) -> SubMip:
        context = self.context
        integers = context.formulation.integers
        mip = SubMip.of_relaxation(context, context.formulation.box)
        mip.rows.extend(self._cuts)
        if self._target is not None:
            # For a binary b and a target t, |b - t| = t + (1 - 2 t) b.
            nearness = distance_form(context, self._target)[0]
            nearness *= 1 - 2 * np.abs(self._target[integers] - context.assignment(self._target))
            scale = math.sqrt(len(integers)) / (np.linalg.norm(mip.cost) or 1.0)
            mip.cost = self._objective_weight * scale * mip.cost
            mip.cost[integers] += (1 - self._objective_weight) * nearness
            mip.offset = 0.0
        return mip

    def _project(self, whole: FloatArray) -> None:
        """Minimises the distance from these integers over the continuous relaxation."""
        context = self.context
        formulation = context.formulation
        problem = context.relaxed.problem
        graph = problem.graph.copy()
        weights, constant = distance_form(context, whole)
        terms = []
        for x, weight in zip(formulation.integers.tolist(), weights.tolist(), strict=True):
            if weight:
                terms.append((graph.variable(x), weight))
            else:
                terms.append((graph.power(graph.sum([(graph.variable(x), 1.0)], -round(whole[x])), 2), 1.0))
        projection = replace(problem, graph=graph, objective=graph.sum(terms, constant))
        solver = LocalSolver(projection, context.clock, context.barrier_rules)
        start = whole[: formulation.variables]
        if self._target is not None:
            start = np.where(formulation.box.integer[: len(start)], start, self._target)
        found = solver.solve(solver.lower, solver.upper, start, **PROJECTION)
        context.clock.check()
        if found is None or not np.isfinite(found.point).all():
            return
        self._target = found.point
        context.envelopes.linearise(formulation.extend(found.point), formulation.box, self._cuts)
        distances = np.abs(found.point[formulation.integers] - context.assignment(found.point))
        if found.objective < math.inf and distances.max() < NEARLY_WHOLE:
            context.solve_fixed_nlp(found.point, "feasibility pump", ALWAYS)
