"""The least violated point: within the bounds and with whole integers, the least sum of violations of the rows."""

import math
from dataclasses import replace

from nlsolver.explain.budget import Budget
from nlsolver.model.check import FeasibilityChecker
from nlsolver.model.problem import Problem, Variable
from nlsolver.result import Result

GAP = 0.01
MAX_REPORTED = 1e300  # for an undefined row: JSON has no infinity


def find_closest_point(result: Result, problem: Problem, budget: Budget) -> None:
    elastic = replace(problem, variables=list(problem.variables), constraints=[], maximize=False)
    slacks: list[int] = []
    for row in problem.constraints:
        terms = [(row.body, 1.0)]
        for side, sign in ((row.lower, 1.0), (row.upper, -1.0)):
            if math.isfinite(side):
                slacks.append(elastic.add_variable(Variable(f"\0slack{len(slacks)}", lower=0.0)))
                terms.append((slacks[-1], sign))
        elastic.constraints.append(replace(row, body=problem.graph.sum(terms)))
    elastic.objective = problem.graph.sum((slack, 1.0) for slack in slacks)
    found = budget.solve(elastic, gap=GAP, node_limit=math.inf)
    if found.objective is not None:
        result.closest_point = {variable.name: found.variables[variable.name] for variable in problem.variables}
        violations = FeasibilityChecker(problem).examine(list(result.closest_point.values())).violations
        result.closest_violations = {violation.name: min(violation.amount, MAX_REPORTED) for violation in violations}
