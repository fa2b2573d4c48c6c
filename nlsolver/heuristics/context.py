"""What a heuristic works with, and the ways to complete a point once its integers are chosen."""

import math
from dataclasses import dataclass, field
from functools import cached_property
from random import Random
from typing import Any

import numpy as np

from nlsolver.clock import Clock
from nlsolver.core import points
from nlsolver.core.box import Box
from nlsolver.formulation.formulation import Formulation
from nlsolver.nlp.local_solver import LocalPoint, LocalSolver
from nlsolver.nlp.successive_lp import Descent, SuccessiveLp
from nlsolver.relaxation.linear import Relaxation
from nlsolver.separators.envelopes import Envelopes
from nlsolver.state.incumbent import Incumbent

ALWAYS = 10**9  # as a number of tries
# Ipopt's settings for a start that is nearly optimal; with its defaults it first walks far away.
NEAR_START = {"mu_strategy": "monotone", "mu_init": 1e-5, "bound_push": 1e-7, "bound_frac": 1e-7}


@dataclass
class _Record:
    """How a local method has done on this model."""

    work: float
    answers: float = 1.0


@dataclass
class Context:
    formulation: Formulation
    relaxation: Relaxation
    envelopes: Envelopes
    incumbent: Incumbent
    clock: Clock
    random: Random
    is_convex: bool
    tried: dict[bytes, int] = field(default_factory=dict)  # Ipopt's solves of each assignment of the integers
    exact_value: float = math.inf  # the best objective that is known to be a local optimum to full precision

    def __post_init__(self) -> None:
        self.own_box = self.formulation.box.copy()  # free of all that follows from a cutoff
        self._by_lp, self._by_ipopt = _Record(0.0), _Record(0.1)
        self._screen_credit, self._solve_work = 0.05, 0.01

    @cached_property
    def successive_lp(self) -> SuccessiveLp:
        return SuccessiveLp(self.formulation.problem, self.clock)

    @cached_property
    def local(self) -> LocalSolver:
        return LocalSolver(self.formulation.problem, self.clock)

    @cached_property
    def relaxed(self) -> LocalSolver:
        """For solves that leave integers fractional, where hidden products keep the solution realistic."""
        return LocalSolver(self.formulation.with_implied_rows(), self.clock)

    @cached_property
    def nonlinear_integers(self) -> Any:
        """The integers that take part in nonlinear rows."""
        return np.intersect1d(self.formulation.integers, self.successive_lp.in_nonlinear_rows)

    def fractional(self, point: Any) -> Any:
        return points.fractional(point, self.formulation.integers)

    def given_point(self) -> Any:
        """The model's start values, within the bounds."""
        start = np.array([variable.start or 0.0 for variable in self.formulation.problem.variables])
        return np.clip(start, self.own_box.lower[: len(start)], self.own_box.upper[: len(start)])

    def random_point(self, box: Box) -> Any:
        """Uniform in the variables' bounds; where those are wide, of a random order of magnitude."""
        count = self.formulation.variables
        centre, reach = np.clip(0.0, box.lower[:count], box.upper[:count]), 10 ** self.random.uniform(0, 4)
        wide = box.upper[:count] - box.lower[:count] > 1e5
        lower = np.where(wide, np.maximum(box.lower[:count], centre - reach), box.lower[:count])
        upper = np.where(wide, np.minimum(box.upper[:count], centre + reach), box.upper[:count])
        point = lower + np.array([self.random.random() for _ in range(count)]) * (upper - lower)
        return np.clip(np.nan_to_num(self.incumbent.in_order(point)), box.lower[:count], box.upper[:count])

    def solve_fixed_nlp(self, point: Any, source: str, most_tries: int = 1, **settings: Any) -> LocalPoint | None:
        """Fixes the integers at the point's, has Ipopt solve for the rest from there, and offers the result."""
        formulation = self.formulation
        values = point[formulation.integers].round() + 0.0
        key = values.tobytes()
        if self.tried.get(key, 0) >= most_tries:
            return None
        self.tried[key] = self.tried.get(key, 0) + 1
        if len(values) == formulation.variables:
            self.incumbent.offer(values, source)
            return LocalPoint(values, self.successive_lp.objective_if_feasible(values))
        if len(values):
            box = self.own_box.copy()
            if not box.fix_all(formulation.integers, values) or not formulation.propagator.run(box):
                return None
            found = self.local.solve_in(box.lower, box.upper, point, **settings)
        else:
            found = self.local.solve(self.local.lower, self.local.upper, point, **settings)
        if found is not None:
            self.incumbent.offer(found.point, source)
            if found.objective < self.incumbent.cutoff and "bound_relax_factor" not in settings:
                # Rejected: Ipopt relaxes the bounds a little, and going back inside them can break a steep row.
                exact = {**NEAR_START, "iterations": 30, "bound_relax_factor": 0.0, "tol": 1e-10}
                return self.solve_fixed_nlp(found.point, source, ALWAYS, **exact) or found
            self._note_exact(found.objective)
        self.clock.check()
        return found

    def solve_fixed_slp(self, point: Any, source: str, cutoff: float = math.inf) -> Descent:
        """As `complete`, by successive LP. Ipopt finishes an improvement that has not converged."""
        integers, lower, upper = self.formulation.integers, self.local.lower.copy(), self.local.upper.copy()
        lower[integers] = upper[integers] = point[integers].round()
        with self.clock.stage("local solves"):
            found = self.successive_lp.solve(lower, upper, point[: len(lower)], cutoff)
        old_cutoff = self.incumbent.cutoff
        if found.objective < math.inf:
            self.incumbent.offer(found.point, source)
            if found.is_vertex:
                self._note_exact(found.objective)
            elif self.incumbent.value < old_cutoff and not found.is_converged:
                self.solve_fixed_nlp(found.point, source, ALWAYS, iterations=60, **NEAR_START)
        return found

    def solve_locally(self, point: Any, source: str, cutoff: float = math.inf) -> LocalPoint | None:
        """`descend` or `complete`, whichever has needed less work for each answer on this model."""
        if self.is_convex or len(self.formulation.integers) == self.formulation.variables:
            return self.solve_fixed_nlp(point, source)
        work, record = self.clock.work, min(self._by_lp, self._by_ipopt, key=lambda one: one.work / one.answers)
        found: LocalPoint | None
        if record is self._by_lp:
            descent = self.solve_fixed_slp(point, source, cutoff)
            found = LocalPoint(descent.point, descent.objective)
            record.answers += descent.is_converged or descent.is_abandoned
        else:
            found = self.solve_fixed_nlp(point, source, ALWAYS, iterations=100)
            record.answers += found is not None and found.objective < math.inf
        self._solve_work = self.clock.work - work
        record.work += self._solve_work
        return found

    def solve_if_promising(self, point: Any, source: str) -> LocalPoint | None:
        """`solve_locally`, unless the LP with these integers rules them out. That test goes on while it saves work."""
        formulation, clock = self.formulation, self.clock
        values = point[formulation.integers].round() + 0.0
        if self.tried.get(values.tobytes(), 0) >= (1 if self.is_convex else ALWAYS):
            return None
        is_lp_point = len(point) == formulation.size and not len(self.fractional(point))
        self._screen_credit += 0.02 * self._solve_work
        if 0 < len(values) < formulation.variables and (
            self.is_convex or (self._screen_credit > 0 and not is_lp_point)
        ):
            work = clock.work
            settled = self._screen(point, values, source)
            self._screen_credit += (settled is None) * self._solve_work - (clock.work - work)
            if settled is None:
                self.tried[values.tobytes()] = ALWAYS
                return None
            point = settled if self.is_convex else point
        return self.solve_locally(point, source, self.incumbent.cutoff)

    def _note_exact(self, objective: float) -> None:
        if objective < math.inf:
            self.exact_value = min(self.exact_value, objective - 1e-8 * (1 + abs(objective)))

    def _screen(self, point: Any, values: Any, source: str) -> Any:
        """The last point of the LP with these integers; None if they cannot improve on the incumbent."""
        relaxation, incumbent, box = self.relaxation, self.incumbent, self.formulation.box.copy()
        if not box.fix_all(self.formulation.integers, values) or not self.formulation.propagate(box):
            return None
        before = relaxation.snapshot()
        relaxation.truncate(relaxation.kept_rows)  # the node's cuts need not hold for these integers
        self.envelopes.add_initial_cuts(box, relaxation.rows, 2)
        relaxation.load_from(relaxation.kept_rows)
        for _ in range(25 if self.is_convex else 3):
            relaxed = relaxation.solve(box, incumbent.cutoff)
            if relaxed.point is not None and self.envelopes.largest_violation(relaxed.point) < 1e-5:
                incumbent.offer(relaxed.point, source)
            point = None if relaxed.bound >= incumbent.cutoff else point if relaxed.point is None else relaxed.point
            if point is None or relaxed.point is None or not relaxation.separate([self.envelopes], point, box):
                break
        relaxation.restore(before)
        return point
