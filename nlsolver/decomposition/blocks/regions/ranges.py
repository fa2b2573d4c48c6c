"""OBBT on one block's own rows, before it is solved together with another. Its small LP makes the sweeps cheap."""

import math

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation
from nlsolver.model.problem import Problem
from nlsolver.nlp.local_solver import variable_bounds
from nlsolver.relaxation.linear import Relaxation
from nlsolver.separators.envelopes import Envelopes
from nlsolver.state.run import Run
from nlsolver.tightening.obbt import run_obbt

TANGENTS = 5
MAX_SWEEPS = 12
MAX_SWEEP_WORK = 0.5
MIN_SHRINKAGE = 0.005  # the mean share of their width that a sweep must take from the columns, for another to follow
MAX_WIDTH = 1e20
MAX_BOUND = 1e9  # a looser bound is not passed on


def feasible_ranges(run: Run, problem: Problem) -> tuple[FloatArray, FloatArray]:
    """Lower and upper bounds that every feasible point meets, whatever its objective."""
    lower, upper = variable_bounds(problem)
    formulation = Formulation(problem, run.options, run.clock)
    if not (formulation.is_feasible and _sweep(formulation)):
        return lower, upper  # the solve that follows proves it again, with its own tolerances
    count = formulation.variables
    box = formulation.box
    lower = np.where(box.lower[:count] > -MAX_BOUND, box.lower[:count], lower)
    upper = np.where(box.upper[:count] < MAX_BOUND, box.upper[:count], upper)
    return lower, upper


def _sweep(formulation: Formulation) -> bool:
    """Tightens the arguments of nonconvex terms, with new envelopes for each sweep. False if no point is left."""
    formulation.add_curves()
    if not formulation.is_feasible:
        return False
    box = formulation.box
    enforcement = Enforcement(formulation, box)
    envelopes = Envelopes(enforcement.terms, formulation.size)
    relaxation = Relaxation(formulation, enforcement.rows, formulation.clock)
    arguments = sorted({column for side in enforcement.terms if not side.convex for column in side.term.args})
    for _ in range(MAX_SWEEPS):
        columns = [column for column in arguments if box.lower[column] < box.upper[column]]
        before = _widths(box, columns)
        relaxation.truncate(relaxation.kept_rows)
        with relaxation.adding_rows() as rows:
            envelopes.add_initial_cuts(box, rows, TANGENTS)
        if not run_obbt(formulation, relaxation, box, columns, math.inf, formulation.clock, MAX_SWEEP_WORK):
            return False
        if not (1 - _widths(box, columns) / before).sum() > MIN_SHRINKAGE * len(columns):
            break
    return True


def _widths(box: Box, columns: list[int]) -> FloatArray:
    return np.minimum(box.upper[columns] - box.lower[columns], MAX_WIDTH)
