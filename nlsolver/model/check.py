"""The examiner: judges a point against the model as read, sharing no arithmetic with the search."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from nlsolver.model.problem import Problem

TOLERANCE = 1e-6
ROUNDING_ALLOWANCE = 1e-9  # of a row's largest term: evaluating the row can lose that much


@dataclass(frozen=True)
class Violation:
    kind: str  # "bound", "integrality", "constraint", "domain" or "sos"
    name: str
    amount: float


@dataclass(frozen=True)
class Verdict:
    objective: float  # in the model's own sense; NaN where it is undefined
    violations: list[Violation]  # worst first

    @property
    def feasible(self) -> bool:
        return not self.violations


class FeasibilityChecker:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._order = problem.graph.reachable(problem.roots())

    def examine(self, point: Sequence[float]) -> Verdict:
        problem = self._problem
        values = problem.graph.evaluate(self._order, point)
        violations = [*self._variables(point), *self._constraints(values), *self._sos_sets(point)]
        objective = 0.0 if problem.objective is None else values[problem.objective]
        if math.isnan(objective):
            violations.append(Violation("domain", "the objective", math.inf))
        return Verdict(objective, sorted(violations, key=lambda violation: -violation.amount))

    def _variables(self, point: Sequence[float]) -> Iterator[Violation]:
        for variable, value in zip(self._problem.variables, point, strict=True):
            if not math.isfinite(value):
                yield Violation("bound", variable.name, math.inf)
                continue
            if variable.integer and value != round(value):
                yield Violation("integrality", variable.name, abs(value - round(value)))
            excess = max(variable.lower - value, value - variable.upper)
            if variable.semi:
                excess = min(excess, abs(value))
            if excess > TOLERANCE + ROUNDING_ALLOWANCE * abs(value):
                yield Violation("bound", variable.name, excess)

    def _constraints(self, values: dict[int, float]) -> Iterator[Violation]:
        for constraint in self._problem.constraints:
            value = values[constraint.body]
            if math.isnan(value):
                yield Violation("domain", constraint.name, math.inf)
                continue
            excess = max(constraint.lower - value, value - constraint.upper)
            if excess > TOLERANCE:
                body = self._problem.graph[constraint.body]
                terms = [weight * values[at] for at, weight in zip(body.args, body.weights, strict=False)]
                if excess > TOLERANCE + ROUNDING_ALLOWANCE * max(map(abs, terms), default=abs(value)):
                    yield Violation("constraint", constraint.name, excess)

    def _sos_sets(self, point: Sequence[float]) -> Iterator[Violation]:
        for sos in self._problem.sos_sets:
            sizes = [abs(point[member]) for member in sos.members]
            nonzero = [at for at, size in enumerate(sizes) if size > TOLERANCE]
            if nonzero and nonzero[-1] - nonzero[0] >= sos.order:
                yield Violation("sos", sos.name, min(sizes[nonzero[0]], sizes[nonzero[-1]]))
