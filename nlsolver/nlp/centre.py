"""The analytic centre of a model's linear rows and bounds.

It spreads ordered variables evenly, where a start within the bounds would lump them together.
"""

from dataclasses import replace
from random import Random

from nlsolver.backends.ipopt import Settings
from nlsolver.clock import Clock
from nlsolver.core.types import FloatArray
from nlsolver.model.problem import Problem
from nlsolver.nlp.barrier_rules import MONOTONE
from nlsolver.nlp.local_solver import LocalSolver
from nlsolver.nlp.starts import interior_point

MIN_ROW_SHARE = 0.2  # linear rows for each variable
CENTRING: Settings = {**MONOTONE, "mu_init": 1.0, "mu_target": 1.0, "tol": 1e-3, "iterations": 30}


def linear_centre(problem: Problem, clock: Clock, random: Random) -> FloatArray | None:
    """None if there are too few such rows to matter."""
    rows = [row for row in problem.constraints if problem.graph.is_linear(row.body)]
    if len(rows) < MIN_ROW_SHARE * len(problem.variables):
        return None
    solver = LocalSolver(replace(problem, constraints=rows, objective=None), clock)
    start = interior_point(solver.lower, solver.upper, random, 1.0)
    found = solver.solve(solver.lower, solver.upper, start, **CENTRING)
    return None if found is None else found.point
