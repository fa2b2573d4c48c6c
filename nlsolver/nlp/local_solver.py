"""Local solves of the problem with some variables fixed. What is left is presolved again, as Ipopt needs."""

import math
from typing import Any, NamedTuple

import numpy as np

from nlsolver.backends.ipopt import NonlinearProgram
from nlsolver.clock import Clock
from nlsolver.expressions.tape import Tape
from nlsolver.model.problem import Problem
from nlsolver.presolve.chain import CLEANING, reduce
from nlsolver.presolve.reduced import Reduced
from nlsolver.presolve.workspace import Infeasible, Workspace


class LocalPoint(NamedTuple):
    point: Any
    objective: float  # inf unless the solve converged


def nonlinear_program(problem: Problem, clock: Clock) -> NonlinearProgram:
    """For a problem that minimises. Integrality is ignored."""
    objective = problem.graph.constant(0) if problem.objective is None else problem.objective
    tape = Tape(problem.graph, [objective, *(row.body for row in problem.constraints)], len(problem.variables))
    lower, upper = [row.lower for row in problem.constraints], [row.upper for row in problem.constraints]
    return NonlinearProgram(tape, len(problem.variables), np.array(lower), np.array(upper), clock)


class LocalSolver:
    def __init__(self, problem: Problem, clock: Clock) -> None:
        self._problem, self._clock = problem, clock
        self.lower = np.array([variable.lower for variable in problem.variables])
        self.upper = np.array([variable.upper for variable in problem.variables])
        self._integer = np.array([variable.integer for variable in problem.variables], dtype=bool)
        self._whole: NonlinearProgram | None = None
        self.solves = 0

    def solve_in(self, lower: Any, upper: Any, start: Any, **settings: Any) -> LocalPoint | None:
        """Takes from a propagated box only the integers' bounds and what it fixes: implied bounds hinder Ipopt."""
        lower, upper = lower[: len(self.lower)], upper[: len(self.lower)]
        fixed = upper - lower <= 1e-12 * np.maximum(1.0, np.minimum(np.abs(lower), 1e6))
        value = np.where(fixed, np.clip(0.0, lower, upper), 0.0)
        lower = np.where(fixed, value, np.where(self._integer, lower, self.lower))
        return self.solve(lower, np.where(fixed, value, np.where(self._integer, upper, self.upper)), start, **settings)

    def solve(self, lower: Any, upper: Any, start: Any, **settings: Any) -> LocalPoint | None:
        """None if presolve finds these bounds infeasible. The point is where Ipopt ended, feasible or not."""
        start = np.nan_to_num(start[: len(self.lower)])
        self.solves += 1
        with self._clock.stage("local solves"):
            if not (lower == upper).any():
                self._whole = self._whole or nonlinear_program(self._problem, self._clock)
                return _solve(self._whole, lower, upper, start, settings)
            return self._solve_reduced(lower, upper, start, settings)

    def _solve_reduced(self, lower: Any, upper: Any, start: Any, settings: dict[str, Any]) -> LocalPoint | None:
        work = Workspace(self._problem)
        for variable, least, most in zip(work.variables.values(), lower.tolist(), upper.tolist(), strict=True):
            variable.lower, variable.upper = least, most
        try:
            reduce(work, CLEANING, self._clock)
        except Infeasible:
            return None
        reduced = Reduced(work, self._problem)
        problem = reduced.problem
        self._clock.work += 4e-6 * len(self._problem.graph.nodes)
        if not problem.variables:
            assert problem.objective is not None
            return LocalPoint(np.array(reduced.postsolve([])), problem.graph[problem.objective].value)
        lower = np.array([variable.lower for variable in problem.variables])
        upper = np.array([variable.upper for variable in problem.variables])
        start = np.array(reduced.project(start.tolist()))
        found = _solve(nonlinear_program(problem, self._clock), lower, upper, start, settings)
        return LocalPoint(np.array(reduced.postsolve(found.point.tolist(), round_integers=False)), found.objective)


def _solve(program: NonlinearProgram, lower: Any, upper: Any, start: Any, settings: dict[str, Any]) -> LocalPoint:
    answer = program.solve(lower, upper, start, **settings)
    return LocalPoint(answer.point, answer.objective if answer.converged else math.inf)
