"""What a heuristic works with, and the ways to complete a point once its integers are chosen."""

import math
import sys
from dataclasses import dataclass, field, replace
from functools import cached_property
from random import Random
from typing import TYPE_CHECKING, Unpack

import numpy as np

from nlsolver.backends.ipopt import Settings
from nlsolver.core import points
from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.elite import Elite
from nlsolver.heuristics.incidence import Incidence
from nlsolver.model.problem import Problem
from nlsolver.nlp.barrier_rules import BarrierRules
from nlsolver.nlp.fixed_lp import FixedLp
from nlsolver.nlp.local_solver import LocalPoint, LocalSolver
from nlsolver.nlp.successive_lp import Descent, Ending, SuccessiveLp
from nlsolver.nlp.tangents import Tangents
from nlsolver.presolve.symmetry import ORDER_ROW
from nlsolver.relaxation.linear import Relaxation
from nlsolver.separators.envelopes import Envelopes
from nlsolver.state.budget import WorkBudget
from nlsolver.state.run import Run

if TYPE_CHECKING:
    from nlsolver.formulation.disjunctions import Disjunctions
    from nlsolver.formulation.layout import Layout

MIN_DISJUNCTIVE_BINARIES = 12
ALWAYS = sys.maxsize  # as a number of tries
# Ipopt's settings for a start that is nearly optimal; with its defaults it first walks far away.
NEAR_START = Settings(iterations=60, mu_strategy="monotone", mu_init=1e-5, bound_push=1e-7, bound_frac=1e-7)
EXACT_BOUNDS: Settings = {**NEAR_START, "iterations": 30, "bound_relax_factor": 0.0, "tol": 1e-10}
QUICK_ITERATIONS = 100
REPAIR_ITERATIONS = 25
EXACT_TOL = 1e-8  # the relative precision of a converged local solve

WIDE_RANGE = 1e5  # a variable with a wider one is sampled near zero
MAX_SAMPLE_DIGITS = 4  # and up to this power of ten
SAMPLE_WORK = 1e-4
SAMPLE_WORK_PER_VARIABLE = 1e-6

ENTRIES_PER_ROW = 10  # so many nonzeros cost an LP about as much as a row
IPOPT_HANDICAP = 0.1  # work; SLP is tried first
UNFINISHED_ANSWER = 0.5  # the worth of a feasible point at which SLP has run out of steps
FIRST_SOLVE_WORK = 0.01  # the guess at what a local solve costs
SCREEN_HEAD_START = 0.05  # work
SCREEN_WORK_PER_SIZE = 1e-5  # off that, since one test of a large model can cost far more
MIN_VERTEX_FIRST_SIZE = 50_000  # of the LP
SCREEN_SHARE = 0.02  # of the local solves' work, on top of what screening saves


@dataclass(eq=False, repr=False)
class _Record:
    """How a local method has done on this model."""

    work: float
    answers: float = 1.0

    @property
    def work_per_answer(self) -> float:
        return self.work / self.answers


@dataclass(eq=False, repr=False)
class Context:
    """What the heuristics of one search share."""

    formulation: Formulation
    relaxation: Relaxation
    envelopes: Envelopes
    run: Run
    is_convex: bool
    source: Formulation | None = None  # the one that holds the hidden products, if that is another
    tried: dict[bytes, int] = field(default_factory=dict)  # Ipopt's solves of each assignment of the integers
    exact_value: float = math.inf  # the best objective that is known to be a local optimum to full precision

    def __post_init__(self) -> None:
        self.incumbent = self.run.incumbent
        self.clock = self.run.clock
        self.random = Random(self.run.options.seed)
        self.own_box = self.formulation.box.copy()  # free of all that follows from a cutoff
        self.elite = Elite()
        self.barrier_rules = BarrierRules()
        self.relaxed_point: FloatArray | None = None  # a local optimum without integrality, once one is known
        self.has_lp = False  # whether the root's LP has been solved, so that further ones are quick
        self._slp_record = _Record(0.0)
        self._ipopt_record = _Record(IPOPT_HANDICAP)
        head_start = SCREEN_HEAD_START - SCREEN_WORK_PER_SIZE * self.lp_size
        self._screen_budget = WorkBudget(self.clock, 0.0, head_start)
        self._solve_work = FIRST_SOLVE_WORK

    @cached_property
    def lp_size(self) -> float:
        """A measure of what the relaxation's LP costs, before any cut."""
        rows = self.formulation.rows
        return self.formulation.size + rows.count + len(rows.arrays().columns) / ENTRIES_PER_ROW

    @cached_property
    def unordered_problem(self) -> Problem:
        """Without the rows that break symmetries. They only block a local search, whose result can be put in order."""
        problem = self.formulation.problem
        return replace(problem, constraints=[row for row in problem.constraints if row.name != ORDER_ROW])

    @cached_property
    def tangents(self) -> Tangents:
        return Tangents(self.unordered_problem)

    @cached_property
    def _fixed_lp(self) -> FixedLp:
        return FixedLp(self.formulation, self.relaxation, self.envelopes, self.incumbent, self.is_convex)

    @cached_property
    def successive_lp(self) -> SuccessiveLp:
        return SuccessiveLp(self.tangents, self.clock)

    @cached_property
    def local(self) -> LocalSolver:
        return LocalSolver(self.unordered_problem, self.clock, self.barrier_rules)

    @cached_property
    def relaxed(self) -> LocalSolver:
        """For solves that leave integers fractional, where hidden products keep the solution realistic."""
        return LocalSolver((self.source or self.formulation).with_implied_rows(), self.clock, self.barrier_rules)

    @cached_property
    def linear_centre(self) -> FloatArray | None:
        from nlsolver.nlp.centre import linear_centre  # late: most solves end before it is wanted

        return linear_centre(self.unordered_problem, self.clock, self.random)

    @cached_property
    def disjunctions(self) -> "Disjunctions | None":
        """Sought only in a convex model, whose search turns on its binaries alone."""
        integers = self.formulation.integers
        if not (len(integers) >= MIN_DISJUNCTIVE_BINARIES and self.is_convex and self.has_only_binaries):
            return None
        from nlsolver.formulation.disjunctions import find_disjunctions

        return find_disjunctions(self.model_rows(), self.own_box, integers)

    @property
    def is_disjunctive(self) -> bool:
        """Whether the binaries have no cost, and most choose among more than two options."""
        if self.disjunctions is None or self.formulation.cost[self.formulation.integers].any():
            return False
        counts = self.disjunctions.exists.sum(axis=1)[self.disjunctions.owners]
        return bool(np.median(counts) > 2)

    @cached_property
    def layout(self) -> "Layout | None":
        if self.disjunctions is None:
            return None
        from nlsolver.formulation.layout import find_layout

        return find_layout(self.disjunctions, self.model_rows(), self.own_box)

    @cached_property
    def nonlinear_integers(self) -> IndexArray:
        """The integers that take part in nonlinear rows."""
        columns = self.tangents.in_nonlinear_rows
        return columns[self.formulation.box.integer[columns]]

    @cached_property
    def switches(self) -> IndexArray:
        """The nonlinear integers where they are a minority, which suggests that they switch units on and off."""
        is_minority = 2 * len(self.nonlinear_integers) <= len(self.formulation.integers)
        return self.nonlinear_integers if is_minority else self.nonlinear_integers[:0]

    @cached_property
    def incidence(self) -> Incidence:
        return Incidence(self.tangents, self.clock)

    @cached_property
    def integer_set(self) -> frozenset[int]:
        return frozenset(self.formulation.integers.tolist())

    @cached_property
    def has_only_binaries(self) -> bool:
        """Whether no integer has more than two values, so that a linear row can exclude one assignment."""
        widths = self.own_box.upper - self.own_box.lower
        return bool(widths[self.formulation.integers].max(initial=0.0) <= 1)

    @property
    def is_pure_integer(self) -> bool:
        return len(self.formulation.integers) == self.formulation.variables

    @property
    def is_mixed(self) -> bool:
        """Whether there are both integer and continuous variables."""
        return 0 < len(self.formulation.integers) < self.formulation.variables

    def model_rows(self) -> Rows:
        """A copy of the LP's rows without any cut."""
        rows = Rows()
        rows.extend(self.relaxation.rows, range(self.relaxation.model_rows))
        return rows

    def fractional(self, point: FloatArray) -> IndexArray:
        """The integers that are fractional at the point."""
        return points.fractional(point, self.formulation.integers)

    def assignment(self, point: FloatArray) -> FloatArray:
        """The point's integers, rounded. Zeros lose their sign, so that the bytes can serve as a key."""
        return point[self.formulation.integers].round() + 0.0

    def given_point(self) -> FloatArray:
        """The model's start values, within the bounds."""
        start = np.array([variable.start or 0.0 for variable in self.formulation.problem.variables])
        return self.within(self.own_box, start)

    def within(self, box: Box, point: FloatArray) -> FloatArray:
        """The point's variables, moved into the box."""
        count = self.formulation.variables
        return np.clip(point[:count], box.lower[:count], box.upper[:count])

    def random_point(self, box: Box) -> FloatArray:
        """Uniform in the variables' bounds; where those are wide, of a random order of magnitude."""
        count = self.formulation.variables
        lower = box.lower[:count]
        upper = box.upper[:count]
        centre = np.clip(0.0, lower, upper)
        reach = 10 ** self.random.uniform(0, MAX_SAMPLE_DIGITS)
        is_wide = upper - lower > WIDE_RANGE
        lower = np.where(is_wide, np.maximum(lower, centre - reach), lower)
        upper = np.where(is_wide, np.minimum(upper, centre + reach), upper)
        self.clock.work += SAMPLE_WORK + SAMPLE_WORK_PER_VARIABLE * count
        point = lower + self.random_shares(count) * (upper - lower)
        return self.within(box, np.nan_to_num(self.incumbent.in_order(point)))

    def random_shares(self, count: int) -> FloatArray:
        """Uniform between 0 and 1."""
        return np.array([self.random.random() for _ in range(count)])

    def offer_in_any_order(self, point: FloatArray, source: str) -> bool:
        """Offers a point of `unordered_problem`. True if it is the new incumbent."""
        if len(self.unordered_problem.constraints) < len(self.formulation.problem.constraints):
            point = self.incumbent.in_order(point)
        return self.incumbent.offer(point, source)

    def complete(self, point: FloatArray, source: str) -> None:
        """Offers a point with whole integers, and if that is refused, solves for its continuous variables."""
        if self.incumbent.offer(point, source):
            return
        if self.incumbent.value == math.inf and self._is_vertex_quicker:
            self._fixed_lp.offer_vertex(self.assignment(point), source)
        self.solve_if_promising(point, source)

    @cached_property
    def _is_vertex_quicker(self) -> bool:
        """Whether an LP gives a feasible point long before a local solve would."""
        if not self.is_mixed or self.lp_size < MIN_VERTEX_FIRST_SIZE:
            return False
        problem = self.formulation.problem
        is_nonlinear = problem.graph.nonlinear_flags()
        return not any(is_nonlinear[row.body] for row in problem.constraints)

    def solve_fixed_nlp(
        self, point: FloatArray, source: str, most_tries: int = 1, **settings: Unpack[Settings]
    ) -> LocalPoint | None:
        """Fixes the integers at the point's, has Ipopt solve for the rest from there, and offers the result."""
        formulation = self.formulation
        values = self.assignment(point)
        key = values.tobytes()
        if self.tried.get(key, 0) >= most_tries:
            return None
        self.tried[key] = self.tried.get(key, 0) + 1
        if self.is_pure_integer:
            self.incumbent.offer(values, source)
            return LocalPoint(values, self.tangents.objective_if_feasible(values))
        if self.incumbent.cutoff == math.inf:
            settings["repair_iterations"] = REPAIR_ITERATIONS
        if len(values):
            box = self.own_box.copy()
            if not box.fix_all(formulation.integers, values) or not formulation.propagator.run(box):
                return None
            found = self.local.solve_in(box.lower, box.upper, point, **settings)
        else:
            found = self.local.solve(self.local.lower, self.local.upper, point, **settings)
        if found is not None:
            self._take(found.point, found.objective, source)
            if found.objective < self.incumbent.cutoff and "bound_relax_factor" not in settings:
                # Rejected: Ipopt relaxes the bounds a little, and going back inside them can break a steep row.
                return self.solve_fixed_nlp(found.point, source, ALWAYS, **EXACT_BOUNDS) or found
            self._note_exact(found.objective)
        self.clock.check()
        return found

    def solve_fixed_slp(self, point: FloatArray, source: str, cutoff: float = math.inf) -> Descent:
        """As `solve_fixed_nlp`, by successive LP. Ipopt finishes an improvement that has not converged."""
        integers = self.formulation.integers
        lower = self.local.lower.copy()
        upper = self.local.upper.copy()
        lower[integers] = upper[integers] = point[integers].round()
        with self.clock.stage("local solves"):
            found = self.successive_lp.solve(lower, upper, point[: len(lower)], cutoff)
        old_cutoff = self.incumbent.cutoff
        if found.objective < math.inf:
            self._take(found.point, found.objective, source)
            if found.ending is Ending.VERTEX:
                self._note_exact(found.objective)
            elif self.incumbent.value < old_cutoff and found.ending is not Ending.CONVERGED:
                self.solve_fixed_nlp(found.point, source, ALWAYS, **NEAR_START)
        return found

    def solve_locally(
        self, point: FloatArray, source: str, cutoff: float = math.inf, **settings: Unpack[Settings]
    ) -> LocalPoint | None:
        """Completes the point by SLP or by Ipopt, whichever has needed less work for each answer on this model."""
        if self.is_convex or self.is_pure_integer:
            return self.solve_fixed_nlp(point, source)
        work_before = self.clock.work
        found: LocalPoint | None
        if self._slp_record.work_per_answer <= self._ipopt_record.work_per_answer:
            record = self._slp_record
            descent = self.solve_fixed_slp(point, source, cutoff)
            found = LocalPoint(descent.point, descent.objective)
            answers = UNFINISHED_ANSWER * (descent.objective < math.inf) if descent.ending is Ending.UNFINISHED else 1.0
        else:
            record = self._ipopt_record
            found = self.solve_fixed_nlp(point, source, ALWAYS, **(Settings(iterations=QUICK_ITERATIONS) | settings))
            answers = float(found is not None and found.objective < math.inf)
        self._solve_work = self.clock.work - work_before
        record.work += self._solve_work
        record.answers += answers
        return found

    def solve_if_promising(self, point: FloatArray, source: str) -> LocalPoint | None:
        """`solve_locally`, unless the LP with these integers rules them out. That test goes on while it saves work."""
        values = self.assignment(point)
        if self.tried.get(values.tobytes(), 0) >= (1 if self.is_convex else ALWAYS):
            return None
        is_lp_point = len(point) == self.formulation.size and not len(self.fractional(point))
        self._screen_budget.credit += SCREEN_SHARE * self._solve_work
        is_worth_screening = self.is_convex or (self._screen_budget.has_room and not is_lp_point)
        if self.is_mixed and self.has_lp and is_worth_screening:
            with self._screen_budget.spending():
                lp_point = self._fixed_lp.solve(point, values, source)
            if lp_point is None:
                self._screen_budget.credit += self._solve_work
                self.tried[values.tobytes()] = ALWAYS
                return None
            if self.is_convex:
                point = lp_point
        return self.solve_locally(point, source, self.incumbent.cutoff)

    def _take(self, point: FloatArray, objective: float, source: str) -> None:
        """The end of a local solve."""
        if self.is_mixed:
            self.elite.add(self.assignment(point), objective, point)
        if not self.incumbent.value < objective < math.inf:
            self.offer_in_any_order(point, source)

    def _note_exact(self, objective: float) -> None:
        if objective < math.inf:
            self.exact_value = min(self.exact_value, objective - EXACT_TOL * (1 + abs(objective)))
