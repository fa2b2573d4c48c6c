"""The feasibility check: judges a point against the model as read, sharing no arithmetic with the search."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from nlsolver.core.numerics import ACCURATE_SHARE, FEASIBILITY_TOL, OWN_SCALE_TOL, ROUNDING_ALLOWANCE, SMALL_SCALE
from nlsolver.model.conditions import Violations
from nlsolver.model.problem import Constraint, Problem
from nlsolver.model.scales import row_scale, typical_sizes


class Violation(NamedTuple):
    kind: str  # "bound", "integrality", "constraint", "domain" or "sos"
    name: str
    amount: float


class Verdict(NamedTuple):
    objective: float  # in the model's own sense; NaN where it is undefined
    violations: list[Violation]  # worst first
    tolerated: list[Violation]  # misses within the tolerance that are more than a solver's usual inaccuracy

    @property
    def feasible(self) -> bool:
        return not self.violations

    @property
    def is_accurate(self) -> bool:
        return not self.violations and not self.tolerated


IGNORED_SHARE = 0.01  # of a row's largest term at the point

Miss = tuple[Violation, float]  # and its tolerance


class FeasibilityChecker:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._order = problem.graph.reachable(problem.roots())
        self._row_scales: dict[int, float] = {}

    def examine(self, point: Sequence[float]) -> Verdict:
        problem = self._problem
        values = problem.graph.evaluate(self._order, point)
        misses = [*self._variables(point), *self._constraints(values), *self._sos_sets(point)]
        objective = 0.0 if problem.objective is None else values[problem.objective]
        if math.isnan(objective):
            misses.append((Violation("domain", "the objective", math.inf), 0.0))
        misses.sort(key=lambda miss: -miss[0].amount)
        violations = [miss for miss, tolerance in misses if miss.amount > tolerance]
        tolerated = [miss for miss, tolerance in misses if ACCURATE_SHARE * tolerance < miss.amount <= tolerance]
        return Verdict(objective, violations, tolerated)

    def _row_tolerance(self, number: int, values: dict[int, float]) -> float:
        """By how much a row may be missed, given the values of all nodes at the point."""
        row = self._problem.constraints[number]
        return _tolerance(self._largest_term(row, values), self._row_scale(number))

    def _variables(self, point: Sequence[float]) -> Iterator[Miss]:
        for index, (variable, value) in enumerate(zip(self._problem.variables, point, strict=True)):
            if not math.isfinite(value):
                yield Violation("bound", variable.name, math.inf), 0.0
                continue
            if variable.integer and value != round(value):
                yield Violation("integrality", variable.name, abs(value - round(value))), 0.0
            excess = max(variable.lower - value, value - variable.upper)
            if variable.semi:
                excess = min(excess, abs(value))
            if excess > 0:
                yield Violation("bound", variable.name, excess), _tolerance(abs(value), self._variable_scale(index))

    def _constraints(self, values: dict[int, float]) -> Iterator[Miss]:
        conditions = Violations(self._problem.graph, values, ROUNDING_ALLOWANCE)
        for number, row in enumerate(self._problem.constraints):
            if row.is_logical(self._problem.graph):
                if excess := conditions.of(row.body):
                    yield Violation("constraint" if excess < math.inf else "domain", row.name, excess), FEASIBILITY_TOL
                continue
            value = values[row.body]
            if math.isnan(value):
                yield Violation("domain", row.name, math.inf), 0.0
                continue
            excess = max(row.lower - value, value - row.upper)
            # The least tolerance that any scale could give spares most points the estimate of the scales.
            if excess > 0 and excess > ACCURATE_SHARE * _tolerance(self._largest_term(row, values), 0.0):
                tolerance = self._row_tolerance(number, values)
                if self._is_ignored(row, excess, values):
                    tolerance *= ACCURATE_SHARE
                yield Violation("constraint", row.name, excess), tolerance

    def _is_ignored(self, row: Constraint, excess: float, values: dict[int, float]) -> bool:
        """Whether a nonlinear equation of a model with extreme numbers is missed by a good part of its own terms.

        It may be far smaller at the solution than its typical size, so only a miss as small as rounding dust passes.
        """
        graph = self._problem.graph
        if row.lower < row.upper or self._sizes is None or excess < IGNORED_SHARE * self._largest_term(row, values):
            return False
        return any(graph[at].op != "variable" for at in graph.flatten(row.body)[0])

    def _sos_sets(self, point: Sequence[float]) -> Iterator[Miss]:
        for sos in self._problem.sos_sets:
            sizes = [abs(point[member]) for member in sos.members]
            nonzero = [
                at
                for at, size in enumerate(sizes)
                if size and size > _tolerance(0.0, self._variable_scale(sos.members[at]))
            ]
            if nonzero and nonzero[-1] - nonzero[0] >= sos.order:
                yield Violation("sos", sos.name, min(sizes[nonzero[0]], sizes[nonzero[-1]])), 0.0

    def _largest_term(self, row: Constraint, values: dict[int, float]) -> float:
        body = self._problem.graph[row.body]
        if body.op != "sum":
            return abs(values[row.body])
        terms = (abs(weight * values[at]) for at, weight in zip(body.args, body.weights, strict=True))
        return max(terms, default=abs(body.value))

    @cached_property
    def _sizes(self) -> dict[int, float] | None:
        return typical_sizes(self._problem)

    def _variable_scale(self, index: int) -> float:
        if self._sizes is None or self._problem.variables[index].integer:
            return 1.0
        return self._sizes.get(self._problem.graph.variable(index), 1.0)

    def _row_scale(self, number: int) -> float:
        if self._sizes is None:
            return 1.0
        if number not in self._row_scales:
            row = self._problem.constraints[number]
            terms, constant = self._problem.graph.flatten(row.body)
            sides = row.lower - constant, row.upper - constant
            self._row_scales[number] = row_scale(self._problem, terms, *sides, self._sizes)
        return self._row_scales[number]


def _tolerance(largest_term: float, scale: float) -> float:
    """For a row or a bound with that largest term at the point, and that typical size."""
    absolute = FEASIBILITY_TOL
    if scale < SMALL_SCALE:
        absolute = min(absolute, OWN_SCALE_TOL * max(largest_term, scale))
    return absolute + ROUNDING_ALLOWANCE * largest_term
