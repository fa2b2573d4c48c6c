"""The bound of one region: by relaxations of its problem that gain rows as needed, and last by the problem itself."""

import math
from contextlib import suppress
from dataclasses import replace
from functools import cached_property

import numpy as np

from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.core.types import BoolArray, FloatArray
from nlsolver.decomposition.blocks.regions.support import Support, coarse_support, fine_support, relaxed_to
from nlsolver.errors import InputError
from nlsolver.heuristics.registry import HEURISTICS
from nlsolver.model.problem import Problem
from nlsolver.nlp.local_solver import LocalSolver
from nlsolver.state.debug_solution import DebugSolution
from nlsolver.state.run import Run
from nlsolver.state.subsolve import SubSolve

MIN_RELAXED_REACH = 0.3  # of the gap: a relaxation is used up once it has a point lower than that
LOCAL_ITERATIONS = 100
# One pattern's local optimum is seldom beaten. Local solves from LP points still show a relaxation that is too weak.
IDLE_HEURISTICS = [plugin.name for plugin in HEURISTICS if plugin.name != "rounding"]


class Proof:
    """Row generation. A relaxation's best point is the start of a local solve, whose support the next one gains."""

    def __init__(self, run: Run, exact: SubSolve, support: Support, bound: float, is_one_pattern: bool) -> None:
        """`exact` is presolved. The support and the bound are what is known of the region beforehand.

        In a region of one pattern only minor integers are free, and its relaxations take them as continuous.
        """
        self._is_one_pattern = is_one_pattern
        self._run = run
        self._exact = exact
        self._incumbent = exact.run.incumbent
        self._relaxed: SubSolve | None = None
        self._inherited = support
        self._support = Support()
        self._tried_value = math.nan  # of the incumbent whose support was last tried for the first relaxation
        self._completed = math.inf  # the value of the relaxation's point from which the last local solve started
        self._local_optimum: FloatArray | None = None  # where that ended
        self.first_support = Support()  # that of the first relaxation
        self.bound = max(bound, exact.bound)
        self.estimate = math.inf  # the least local optimum with its minor integers relaxed
        self.restarts = 0
        self.obstacle: FloatArray | None = None  # a relaxation's point with whose integers no true point was found

    @property
    def is_finished(self) -> bool:
        return self._exact.is_finished or self.bound >= self._incumbent.cutoff

    @property
    def is_spent(self) -> bool:
        return self.is_finished and self.bound < self._incumbent.limit

    def advance(self, cutoff: float, work: float) -> None:
        incumbent = self._incumbent
        incumbent.limit = min(incumbent.limit, cutoff)
        self.obstacle = None
        if self.is_finished:
            return
        if not self.first_support and incumbent.value != self._tried_value:
            self._relax_first()
        solve = self._relaxed or self._exact
        if solve is self._relaxed:
            solve.run.incumbent.limit = incumbent.cutoff
        solve.advance(work)
        self.bound = max(self.bound, solve.bound)
        if solve is self._relaxed:
            self._complete(solve)
            reach = self.bound + MIN_RELAXED_REACH * (incumbent.cutoff - self.bound)
            if not self.is_finished and (solve.is_finished or solve.value < reach):
                self._add_rows(solve)

    @cached_property
    def _problem(self) -> Problem:
        """The one whose rows the relaxations take."""
        problem = self._incumbent.reduced_problem
        if not self._is_one_pattern:
            return problem
        return replace(problem, variables=[replace(variable, integer=False) for variable in problem.variables])

    @cached_property
    def _local(self) -> LocalSolver:
        return LocalSolver(self._problem, self._run.clock)

    @cached_property
    def _is_integer(self) -> BoolArray:
        return np.array([variable.integer for variable in self._incumbent.reduced_problem.variables], dtype=bool)

    def _relax_first(self) -> None:
        """A single pattern is best served by its own fine support, and many by the coarse one that they share."""
        point = self._incumbent.point
        if self._is_one_pattern:
            if point is None or self._is_integer.any():
                point = self._optimum_near(_start_values(self._problem) if point is None else point)
            self._support = Support() if point is None else fine_support(self._problem, point, self._run.clock)
        else:
            self._support = self._inherited
            if point is not None:
                self._support |= coarse_support(self._problem, point, self._run.clock)
        self._tried_value = self._incumbent.value
        if self._support and self._restart(point):
            self.first_support = self._support

    def _complete(self, relaxed: SubSolve) -> None:
        """A local solve with all rows, from a new point of the relaxation."""
        start = _as_start(relaxed)
        if start is not None and relaxed.value < self._completed:
            self._completed = relaxed.value
            self._local_optimum = self._optimum_near(start)

    def _optimum_near(self, start: FloatArray) -> FloatArray | None:
        """A local optimum with all rows. The incumbent is offered that, or one with its minor integers rounded."""
        if not (self._is_one_pattern and self._is_integer.any()):
            return self._solve_fixed(start)
        optimum = self._solve_locally(self._local.lower, self._local.upper, start)
        if optimum is None:
            return None
        value = self._incumbent.screen(optimum)[0]
        self.estimate = min(self.estimate, value)
        for rounded in (np.round, np.ceil):
            if value < self._incumbent.cutoff:
                self._solve_fixed(np.where(self._is_integer, rounded(optimum - FEASIBILITY_TOL), optimum))
        return optimum

    def _solve_fixed(self, start: FloatArray) -> FloatArray | None:
        lower = np.where(self._is_integer, start, self._local.lower)
        upper = np.where(self._is_integer, start, self._local.upper)
        optimum = self._solve_locally(lower, upper, start)
        if optimum is not None:
            self._incumbent.offer(optimum, "local solve")
        return optimum

    def _solve_locally(self, lower: FloatArray, upper: FloatArray, start: FloatArray) -> FloatArray | None:
        found = self._local.solve(lower, upper, start, iterations=LOCAL_ITERATIONS, bound_relax_factor=0.0)
        return found.point if found is not None and found.objective < math.inf else None

    def _add_rows(self, relaxed: SubSolve) -> None:
        """Those that the local optimum near the relaxation's point rests on.

        If that adds none, the exact solve takes over, and the point is an obstacle around which to split the region.
        """
        self._relaxed = None
        start = _as_start(relaxed)
        if self._local_optimum is not None:
            for find_support in (fine_support,) if self._is_one_pattern else (coarse_support, fine_support):
                support = find_support(self._problem, self._local_optimum, self._run.clock)
                if not support <= self._support:
                    self._support |= support
                    self._restart(start)  # if that point survives the new rows, it shows at once
                    return
        if self._is_integer.any() and start is not None:
            self.obstacle = self._incumbent.postsolve(start)

    def _restart(self, point: FloatArray | None) -> bool:
        """False if the support leaves out too little."""
        problem = relaxed_to(self._problem, self._support)
        if problem is None:
            return False
        if point is not None:
            starts = zip(problem.variables, point.tolist(), strict=True)
            problem.variables = [replace(variable, start=start) for variable, start in starts]
        exact = self._exact.run
        watch = watch_on(problem, exact.watch.reduced_point if exact.watch else None)
        options = exact.options
        if self._is_one_pattern:
            options = replace(options, disable=",".join([*options.disabled, *IDLE_HEURISTICS]))
        self._relaxed = SubSolve(self._run, problem, options, cutoff=self._incumbent.cutoff, watch=watch)
        self._completed = math.inf
        self._local_optimum = None
        self.restarts += 1
        return True


def _start_values(problem: Problem) -> FloatArray:
    return np.array([variable.start or 0.0 for variable in problem.variables])


def _as_start(relaxed: SubSolve) -> FloatArray | None:
    """Its best point, in which a variable that has lost all its rows keeps its start value."""
    point = relaxed.point
    if point is None:
        return None
    problem = relaxed.run.problem
    start = _start_values(problem)
    used = problem.graph.variables_in(problem.roots())
    start[used] = point[used]
    return start


def watch_on(problem: Problem, point: FloatArray | None) -> DebugSolution | None:
    """None if the watched point is not in the problem's box."""
    if point is not None:
        with suppress(InputError):
            return DebugSolution(problem, point.tolist())
    return None
