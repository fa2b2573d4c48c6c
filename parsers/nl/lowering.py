"""Rewrites what .nl cannot say: semicontinuous variables, and variables in several SOS sets."""

import copy
import math
from dataclasses import replace

from nlsolver.model.problem import Constraint, Problem, Variable


def lowered(problem: Problem) -> Problem:
    """An equivalent problem. The given one is not changed, and its variables keep their numbers."""
    members = [member for sos in problem.sos_sets for member in sos.members]
    if len(set(members)) == len(members) and not any(variable.semi for variable in problem.variables):
        return problem
    graph = type(problem.graph)()
    for node in problem.graph.nodes:
        graph.intern(node)
    result = replace(
        problem,
        graph=graph,
        variables=list(problem.variables),
        constraints=list(problem.constraints),
        sos_sets=copy.deepcopy(problem.sos_sets),
    )
    for at, variable in enumerate(problem.variables):
        if variable.semi:
            _switch_by_binary(result, at)
    _separate_sos_sets(result)
    return result


def _switch_by_binary(problem: Problem, at: int) -> None:
    graph = problem.graph
    variable = problem.variables[at]
    name = variable.name
    lower = variable.lower
    upper = variable.upper
    problem.variables[at] = replace(variable, lower=min(lower, 0.0), upper=max(upper, 0.0), semi=False)
    if lower <= 0 <= upper:
        return
    start = None if variable.start is None else float(variable.start != 0)
    x = graph.variable(at)
    on = problem.add_variable(Variable(f"{name}_on", 0.0, 1.0, True, start))

    def beyond(bound: float) -> int:
        # An infinite bound gives no big-M, so x itself takes its place.
        switched = (on, -bound) if math.isfinite(bound) else (graph.product(x, on), -1.0)
        return graph.sum([(x, 1.0), switched])

    problem.constraints.append(Constraint(f"{name}_lower", beyond(lower), lower=0.0))
    problem.constraints.append(Constraint(f"{name}_upper", beyond(upper), upper=0.0))


def _separate_sos_sets(problem: Problem) -> None:
    graph = problem.graph
    taken: set[int] = set()
    for sos in problem.sos_sets:
        for position, member in enumerate(sos.members):
            if member in taken:
                name = f"{problem.variables[member].name}_in_{sos.name}"
                twin = problem.add_variable(replace(problem.variables[member], name=name))
                tie = graph.sum([(twin, 1.0), (graph.variable(member), -1.0)])
                problem.constraints.append(Constraint(f"{name}_tie", tie, 0.0, 0.0))
                sos.members[position] = len(problem.variables) - 1
            taken.add(member)
