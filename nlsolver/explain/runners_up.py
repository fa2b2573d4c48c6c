"""The next best solutions: each is the optimum of the model with the better ones ruled out."""

import math
from dataclasses import replace

from nlsolver.explain.budget import Budget
from nlsolver.explain.slow import nonlinear_variables
from nlsolver.model.problem import Constraint, Problem
from nlsolver.result import Observer, Result, Solution, Status


def find_runners_up(result: Result, problem: Problem, budget: Budget, observer: Observer) -> None:
    """Extends `result.solutions`, which holds the best one."""
    rest = replace(problem, constraints=list(problem.constraints))
    is_proven = result.status is Status.OPTIMAL
    result.ranked_solutions = int(is_proven)
    while len(result.solutions) < budget.options.solutions and budget.seconds_left:
        last = [result.solutions[-1].variables[variable.name] for variable in problem.variables]
        if (distance := _distance_from(problem, last, budget.options.solution_distance)) is None:
            return
        rest.constraints.append(Constraint(f"differs from solution {len(result.solutions)}", distance, lower=1.0))
        found = budget.solve(rest)
        if found.objective is None or found.status is Status.UNBOUNDED:
            observer.note("There is no other solution." if found.status is Status.INFEASIBLE else "Found no other.")
            return
        observer.note(f"Solution {len(result.solutions) + 1}: objective {found.objective:.10g}")
        result.solutions.append(Solution(found.objective, found.variables))
        is_proven &= found.status is Status.OPTIMAL
        if is_proven:
            result.ranked_solutions += 1


def _distance_from(problem: Problem, point: list[float], share: float) -> int | None:
    """An expression that is at least 1 exactly where a point counts as different. None if nothing can differ."""
    graph = problem.graph

    def difference(at: int, unit: float) -> int:
        variable = problem.variables[at]
        value = point[at]
        offset = graph.sum([(graph.variable(at), 1 / unit)], -value / unit)
        if variable.semi or variable.lower < value < variable.upper:
            return graph.function("abs", offset)
        return offset if value <= variable.lower else graph.scale(offset, -1)

    movable = [at for at, variable in enumerate(problem.variables) if variable.lower < variable.upper or variable.semi]
    if integers := [at for at in movable if problem.variables[at].integer]:
        return graph.sum((difference(at, 1.0), 1.0) for at in integers)
    differences = []
    for at in sorted(set(nonlinear_variables(problem)).intersection(movable)) or movable:
        width = problem.variables[at].upper - problem.variables[at].lower
        differences.append(difference(at, share * (width if 0 < width < math.inf else max(1.0, abs(point[at])))))
    return graph.extremum("max", differences) if differences else None
