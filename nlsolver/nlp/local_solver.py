"""Local solves of the problem with some variables fixed. What is left is presolved again, as Ipopt needs."""

import math
from dataclasses import replace
from typing import NamedTuple, Unpack

import numpy as np

from nlsolver.backends import ipopt
from nlsolver.backends.ipopt import NonlinearProgram, Settings
from nlsolver.clock import Clock
from nlsolver.core.types import FloatArray
from nlsolver.expressions.tape import Tape
from nlsolver.model.problem import Problem
from nlsolver.nlp.barrier_rules import BarrierRules
from nlsolver.nlp.components import Component
from nlsolver.nlp.splitting import Splitter
from nlsolver.nlp.successive_lp import Ending, SuccessiveLp
from nlsolver.nlp.tangents import Tangents
from nlsolver.presolve.chain import CLEANING, reduce
from nlsolver.presolve.reduced import Reduced
from nlsolver.presolve.workspace import Infeasible, Workspace

FIXED_WIDTH = 1e-12  # a range this narrow, relative to its values, is one value that outward rounding has widened
MAX_FIXED_SCALE = 1e6
MAX_SLP_DESCENTS = 3  # in place of one Ipopt solve: each starts with a fresh trust region
PRESOLVE_WORK_PER_NODE = 4e-6
SECOND_TRY = Settings(iterations=ipopt.MAX_ITERATIONS)  # for one of many parts, whose failure would waste the others
MAX_FAILED_PARTS = 3

_Program = NonlinearProgram | SuccessiveLp


class LocalPoint(NamedTuple):
    point: FloatArray
    objective: float  # inf unless the solve converged
    has_started: bool = True  # False if the model is undefined at the start


def variable_bounds(problem: Problem) -> tuple[FloatArray, FloatArray]:
    """The lower and the upper bounds."""
    lower = np.array([variable.lower for variable in problem.variables], dtype=float)
    upper = np.array([variable.upper for variable in problem.variables], dtype=float)
    return lower, upper


def nonlinear_program(problem: Problem, clock: Clock) -> NonlinearProgram:
    """For a problem that minimises. Integrality is ignored."""
    objective = problem.graph.constant(0) if problem.objective is None else problem.objective
    tape = Tape(problem.graph, [objective, *(row.body for row in problem.constraints)], len(problem.variables))
    row_lower = np.array([row.lower for row in problem.constraints])
    row_upper = np.array([row.upper for row in problem.constraints])
    return NonlinearProgram(tape, len(problem.variables), row_lower, row_upper, clock)


class LocalSolver:
    """Ipopt on one problem, within changing bounds, or successive LP where Ipopt is not installed.

    `lower` and `upper` are the problem's own.
    """

    def __init__(self, problem: Problem, clock: Clock, rules: BarrierRules | None = None) -> None:
        self.problem = problem
        self._rules = rules or BarrierRules()
        self._clock = clock
        self.lower, self.upper = variable_bounds(problem)
        self._is_integer = np.array([variable.integer for variable in problem.variables], dtype=bool)
        self._whole: _Program | None = None
        self._splitter = Splitter(clock)

    def solve_in(
        self, lower: FloatArray, upper: FloatArray, start: FloatArray, **settings: Unpack[Settings]
    ) -> LocalPoint | None:
        """Takes from a propagated box only the integers' bounds and what it fixes: implied bounds hinder Ipopt."""
        lower = lower[: len(self.lower)]
        upper = upper[: len(self.lower)]
        is_fixed = upper - lower <= FIXED_WIDTH * np.clip(np.abs(lower), 1.0, MAX_FIXED_SCALE)
        values = np.clip(0.0, lower, upper)
        lower = np.where(is_fixed, values, np.where(self._is_integer, lower, self.lower))
        upper = np.where(is_fixed, values, np.where(self._is_integer, upper, self.upper))
        return self.solve(lower, upper, start, **settings)

    def solve(
        self, lower: FloatArray, upper: FloatArray, start: FloatArray, **settings: Unpack[Settings]
    ) -> LocalPoint | None:
        """None if presolve finds these bounds infeasible. The point is where Ipopt ended, feasible or not."""
        start = np.nan_to_num(start[: len(self.lower)])
        with self._clock.stage("local solves"):
            if (lower == upper).any():
                return self._solve_reduced(lower, upper, start, settings)
            self._whole = self._whole or _program(self.problem, self._clock)
            return self._solve(self._whole, lower, upper, start, settings)

    def _solve_reduced(
        self, lower: FloatArray, upper: FloatArray, start: FloatArray, settings: Settings
    ) -> LocalPoint | None:
        workspace = Workspace(self.problem)
        for variable, least, most in zip(workspace.variables.values(), lower.tolist(), upper.tolist(), strict=True):
            variable.lower = least
            variable.upper = most
        try:
            reduce(workspace, CLEANING, self._clock)
        except Infeasible:
            return None
        reduced = Reduced(workspace, self.problem)
        problem = reduced.problem
        self._clock.work += PRESOLVE_WORK_PER_NODE * len(self.problem.graph.nodes)
        if not problem.variables:
            assert problem.objective is not None
            return LocalPoint(np.array(reduced.postsolve([])), problem.graph[problem.objective].value)
        start = np.array(reduced.project(start.tolist()))
        if parts := self._splitter.parts(problem):
            found = self._solve_parts(problem, parts, start, settings)
        else:
            found = self._solve_problem(problem, start, settings)
        return found._replace(point=np.array(reduced.postsolve(found.point.tolist(), round_integers=False)))

    def _solve_parts(
        self, problem: Problem, parts: list[Component], start: FloatArray, settings: Settings
    ) -> LocalPoint:
        """A part that has not converged may still be feasible, so only several of those end the solve."""
        assert problem.objective is not None
        point = start.copy()
        objective = problem.graph.flatten(problem.objective)[1]
        failures = 0
        for variables, part in parts:
            found = self._solve_problem(part, start[variables], settings)
            if not found.has_started:
                return LocalPoint(point, math.inf, has_started=False)
            if found.objective == math.inf:
                found = self._solve_problem(part, found.point, settings | SECOND_TRY)
            point[variables] = found.point
            objective += found.objective
            failures += found.objective == math.inf
            if failures == MAX_FAILED_PARTS:
                break
        return LocalPoint(point, objective)

    def _solve_problem(self, problem: Problem, start: FloatArray, settings: Settings) -> LocalPoint:
        if not any(problem.graph.variables_in([row.body]) for row in problem.constraints):
            problem.constraints = []  # presolve leaves a constant beside a pole, and Ipopt refuses an empty Jacobian
        return self._solve(_program(problem, self._clock), *variable_bounds(problem), start, settings)

    def _solve(
        self, program: _Program, lower: FloatArray, upper: FloatArray, start: FloatArray, settings: Settings
    ) -> LocalPoint:
        if isinstance(program, SuccessiveLp):
            return _descend(program, lower, upper, start)
        answer = self._rules.solve(program, lower, upper, start, settings)
        objective = answer.objective if answer.converged else math.inf
        return LocalPoint(answer.point, objective, answer.status != ipopt.UNDEFINED_START)


def _program(problem: Problem, clock: Clock) -> _Program:
    if ipopt.is_installed():
        return nonlinear_program(problem, clock)
    if problem.objective is None:
        problem = replace(problem, objective=problem.graph.constant(0))
    return SuccessiveLp(Tangents(problem), clock)


def _descend(program: SuccessiveLp, lower: FloatArray, upper: FloatArray, start: FloatArray) -> LocalPoint:
    """Goes on from a feasible point at which the steps ran out."""
    for _ in range(MAX_SLP_DESCENTS):
        start, objective, ending = program.solve(lower, upper, start)
        if ending is not Ending.UNFINISHED or objective == math.inf:
            break
    return LocalPoint(start, objective)
