"""The watch, or debug solution: follows a known feasible point, and names the first step that cuts it off."""

import math
from collections.abc import Sequence

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.core.types import BoolArray, FloatArray
from nlsolver.errors import CutOff, InputError
from nlsolver.formulation.formulation import Formulation
from nlsolver.logic.reformulation import Reformulation
from nlsolver.model.check import FeasibilityChecker
from nlsolver.model.functions import doubtful_cusp
from nlsolver.model.problem import Problem
from nlsolver.presolve.reduced import Reduced
from nlsolver.presolve.reduction import Keeps
from nlsolver.result import Result, Status

ALLOWANCE = 1e-5  # a known point is itself only feasible to a tolerance
PRESOLVE_ALLOWANCE = 1e-3  # substitutions magnify that
# By how much a bound may pass the point's objective, relative to 1 + |objective|.
BOUND_ALLOWANCE = 5e-6
LOOSE_BOUND_ALLOWANCE = 1e-4  # for a point that uses the tolerance
MAX_SHOWN_TERMS = 8


class DebugSolution:
    def __init__(self, problem: Problem, point: Sequence[float]) -> None:
        from nlsolver.logic.restating import without_logic  # late: few solves have a watch

        verdict = FeasibilityChecker(problem).examine(point)
        if not verdict.feasible:
            worst = verdict.violations[0]
            raise InputError(
                f"the point to watch is not feasible: see {worst.name}",
                hint="`nlsolve check MODEL POINT` lists what it violates.",
            )
        if isinstance(restated := without_logic(problem), Reformulation):
            point = restated.extended(point)
        self._original = list(point)
        self._sign = -1 if problem.maximize else 1
        self.value = self._sign * verdict.objective
        self._bound_allowance = BOUND_ALLOWANCE if verdict.is_accurate else LOOSE_BOUND_ALLOWANCE
        self._variables: FloatArray | None = None  # of the reduced problem; None while only bounds can be tested
        self._columns = np.zeros(0)
        self._names: list[str] = []

    @property
    def reduced_point(self) -> FloatArray | None:
        """The watched point in the variables of the reduced problem, if it has an image there."""
        return self._variables

    def check_presolve(self, reduced: Reduced, step: str, keeps: Keeps) -> None:
        if not self._covers(reduced):
            return  # the point says nothing of the switches that presolve added
        point = reduced.project(self._original)
        verdict = FeasibilityChecker(reduced.problem).examine(point)
        if (keeps is Keeps.AN_OPTIMUM and not verdict.feasible) or _is_beside_cusp(reduced.problem, point):
            self._original = []  # only the final bound can still be tested
            return
        step = f"presolve ({step})"
        for violation in verdict.violations:
            if violation.amount > PRESOLVE_ALLOWANCE and violation.kind != "domain":
                raise CutOff(f"{step} cuts off the watched point: it misses {violation.name} by {violation.amount:.3g}")
        if verdict.objective > self.value + PRESOLVE_ALLOWANCE * (1 + abs(self.value)):
            raise CutOff(f"{step} worsens the watched point's objective to {self._sign * verdict.objective:.10g}")

    def attach(self, reduced: Reduced, formulation: Formulation) -> None:
        self._variables = np.array(reduced.project(self._original)) if self._covers(reduced) else None
        self._names = [variable.name for variable in reduced.problem.variables]
        self.follow(formulation)

    def follow(self, formulation: Formulation) -> None:
        """Turns to the columns of this formulation of the reduced problem."""
        if self._variables is None:
            return
        self._columns = formulation.extend(self._variables)
        if not formulation.is_feasible:
            raise CutOff("the first propagation finds the model infeasible, which cuts off the watched point")
        if not self._is_in(formulation.box, ALLOWANCE):
            raise CutOff(f"the first propagation cuts off the watched point: {self._outside(formulation.box)}")

    def is_in(self, box: Box) -> bool:
        """Ask before a step, and call `check` after it only if the answer was yes."""
        return self._variables is not None and self._is_in(box, 0.0)

    def check(self, step: str, box: Box, bound: float, cutoff: float, rows: Rows | None = None) -> None:
        """For a box that held the point before the step."""
        if self._variables is None or self.value > cutoff - ALLOWANCE * (1 + abs(self.value)):
            return
        if not self._is_in(box, ALLOWANCE):
            raise CutOff(f"{step} cuts off the watched point: {self._outside(box)}")
        if rows is not None:
            self._check_rows(step, rows)
        self.check_bound(step, bound)

    def check_result(self, result: Result) -> None:
        """Covers whatever the checks of single steps cannot see."""
        if result.status is Status.INFEASIBLE:
            self.check_bound("the solve", math.inf)
        elif result.bound_is_proven and result.bound is not None:
            self.check_bound("the solve", self._sign * result.bound)

    def _covers(self, reduced: Reduced) -> bool:
        return len(self._original) > max(reduced.kept, default=0)

    def check_bound(self, step: str, bound: float) -> None:
        if bound == math.inf:
            raise CutOff(f"{step} discards a region that holds the watched point")
        if bound > self.value + self._bound_allowance * (1 + abs(self.value)):
            raise CutOff(
                f"{step} gives the bound {self._sign * bound:.10g} to a region that holds the watched point, "
                f"whose objective is {self._sign * self.value:.10g}"
            )

    def _check_rows(self, step: str, rows: Rows) -> None:
        lower, upper, starts, columns, weights = rows.arrays()
        owners = np.repeat(np.arange(len(lower)), np.diff(starts))
        parts = weights * self._columns[columns]
        activity, size = (np.bincount(owners, terms, len(lower)) for terms in (parts, np.abs(parts)))
        for row in np.flatnonzero(np.maximum(lower - activity, activity - upper) > ALLOWANCE * (1 + size)):
            terms = [f"{weight:+.6g} {self._name(column)}" for column, weight in rows.row(row)[0].items()]
            text = " ".join(terms[:MAX_SHOWN_TERMS]) + (" ..." if len(terms) > MAX_SHOWN_TERMS else "")
            raise CutOff(
                f"{step} cuts off the watched point with the row {lower[row]:.6g} <= {text} <= {upper[row]:.6g}"
            )

    def _misses(self, box: Box, allowance: float) -> BoolArray:
        return np.maximum(box.lower - self._columns, self._columns - box.upper) > allowance * (1 + abs(self._columns))

    def _is_in(self, box: Box, allowance: float) -> bool:
        return not self._misses(box, allowance).any()

    def _outside(self, box: Box) -> str:
        k = int(self._misses(box, ALLOWANCE).argmax())
        return f"{self._name(k)} is {self._columns[k]:.10g}, outside [{box.lower[k]:.10g}, {box.upper[k]:.10g}]"

    def _name(self, column: int) -> str:
        return self._names[column] if column < len(self._names) else f"<term {column - len(self._names) + 1}>"


def _is_beside_cusp(problem: Problem, point: Sequence[float]) -> bool:
    """There the search allows a range of values, and the plain value at the point says nothing."""
    order = problem.graph.reachable(problem.roots())
    values = problem.graph.evaluate(order, point)
    nodes = [problem.graph[at] for at in order]
    return any(node.args and doubtful_cusp(node.op, node.value, values[node.args[0]]) is not None for node in nodes)
