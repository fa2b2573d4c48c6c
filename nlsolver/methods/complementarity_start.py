"""A first point for a model with complementary pairs, by the regularisation of Scholtes (2001).

Each pair's choice between p = 0 and q <= 0 is relaxed to p q <= t, and local solves follow t towards zero. That
settles all pairs at once, where a search would guess them one by one.
"""

import math
from dataclasses import replace

import numpy as np

from nlsolver.core.types import FloatArray
from nlsolver.logic.reformulation import Reformulation
from nlsolver.model.problem import Constraint, Problem
from nlsolver.nlp.local_solver import LocalSolver
from nlsolver.state.run import Run

PRODUCT_LIMITS = (1.0, 1e-2, 1e-4, 1e-6, 1e-8)  # the values of t
MAX_LIMIT_FOR_CHOICE = 1e-4  # from here on, the smaller of p and q is taken for the one that is zero
MAX_FAILURES = 2


def start_from_complementarity(run: Run, problem: Reformulation) -> bool:
    """Offers the point that the path leads to. True if it is taken."""
    point = np.array([min(max(x.start or 0.0, x.lower), x.upper) for x in problem.variables])
    failures = 0
    for limit in PRODUCT_LIMITS:
        run.clock.check()
        if failures == MAX_FAILURES or (problem.objective is None and run.incumbent.original_point is not None):
            break
        solver = LocalSolver(_regularised(problem, limit), run.clock)
        choices = [binary for _, _, binary in problem.pairs]
        solver.lower[choices] = solver.upper[choices] = 0.0
        found = solver.solve(solver.lower, solver.upper, point)
        if found is None or found.objective == math.inf:
            failures += 1
            continue
        point = found.point
        if limit <= MAX_LIMIT_FOR_CHOICE and _offer_nearest_piece(run, problem, point):
            return True
    return False


def _minimising(problem: Problem, constraints: list[Constraint]) -> Problem:
    graph = problem.graph
    objective = graph.constant(0) if problem.objective is None else problem.objective
    cost = graph.scale(objective, -1 if problem.maximize else 1)
    return Problem(graph=graph, variables=problem.variables, constraints=constraints, objective=cost)


def _regularised(problem: Reformulation, limit: float) -> Problem:
    graph = problem.graph.copy()
    on_choices = {graph.variable(binary) for _, _, binary in problem.pairs}
    for at in graph.reachable(problem.roots()):
        if not on_choices.isdisjoint(graph[at].args):
            on_choices.add(at)
    rows = [row for row in problem.constraints if row.body not in on_choices]
    rows += [Constraint("a complementary pair", graph.product(p, q), upper=limit) for p, q, _ in problem.pairs]
    return _minimising(replace(problem, graph=graph), rows)


def _offer_nearest_piece(run: Run, problem: Reformulation, point: FloatArray) -> bool:
    """Solves with each pair's choice, and every other integer, fixed as the point suggests."""
    is_integer = np.array([variable.integer for variable in problem.variables])
    rounded = np.array(problem.extended(np.where(is_integer, point.round(), point).tolist()))
    solver = LocalSolver(_minimising(replace(problem, graph=problem.graph.copy()), problem.constraints), run.clock)
    lower = np.where(is_integer, rounded, solver.lower)
    upper = np.where(is_integer, rounded, solver.upper)
    found = solver.solve(lower, upper, rounded)
    return found is not None and run.incumbent.offer_original(found.point.tolist(), "complementarity")
