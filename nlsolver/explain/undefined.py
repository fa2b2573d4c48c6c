"""Why infeasible: finds the constraints whose functions are undefined wherever the rest of the model holds."""

import math
from dataclasses import replace

from nlsolver.explain.budget import Budget
from nlsolver.model.problem import Constraint, Problem
from nlsolver.presolve.domains import is_partial
from nlsolver.result import Status

MIN_NODES = 200
MAX_TRIED_ALONE = 10


def undefined_constraints(problem: Problem, proof_nodes: int, budget: Budget) -> list[str]:
    """For an infeasible model: the names of constraints, or "the objective", whose domains alone rule out every point.

    Without them the model has a point, and it has none once they only need to be defined there. Empty if the model is
    infeasible for another reason, or that is not settled within the budget.
    """
    graph = problem.graph
    has_domain: set[int] = set()
    for at in graph.reachable(problem.roots()):
        if is_partial(graph[at]) or not has_domain.isdisjoint(graph[at].args):
            has_domain.add(at)
    rows = problem.constraints[:]
    if problem.objective is not None:
        rows.append(Constraint("the objective", problem.objective))
    suspects = [k for k, row in enumerate(rows) if row.body in has_domain]

    def status(dropped: set[int], freed: set[int]) -> Status:
        """Of the model without some rows, and with others stripped of their sides."""
        kept = [
            replace(row, lower=-math.inf, upper=math.inf) if k in freed else row
            for k, row in enumerate(rows)
            if k not in dropped
        ]
        method = "lago" if graph.black_boxes else "global"
        model = replace(problem, constraints=kept, objective=None)
        result = budget.solve(model, node_limit=MIN_NODES + 2 * proof_nodes, method=method, threads=1)
        return result.status if result.objective is None else Status.OPTIMAL

    everything = set(suspects)
    if not suspects or status(everything, set()) is not Status.OPTIMAL:
        return []
    if status(set(), everything) is not Status.INFEASIBLE:
        # The sides of the other suspects may be what forces the point out of one domain.
        for k in suspects[:MAX_TRIED_ALONE]:
            if status(set(), {k}) is Status.INFEASIBLE and status({k}, set()) is Status.OPTIMAL:
                return [rows[k].name]
        return []
    dropped: set[int] = set()  # a deletion filter
    groups = [suspects]
    while groups and budget.seconds_left:
        group = groups.pop()
        if status(dropped.union(group), everything) is Status.INFEASIBLE:
            dropped.update(group)
        elif len(group) > 1:
            groups += [group[: len(group) // 2], group[len(group) // 2 :]]
    return [rows[k].name for k in suspects if k not in dropped]
