"""Builds a search, and gives it its first point."""

import math

from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.rounding import rounded_with_propagation
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.gap_survey import GapSurvey
from nlsolver.state.run import Run

LARGE = 150  # variables


def make_search(run: Run, formulation: Formulation) -> BranchAndCut:
    search = BranchAndCut(run, formulation)
    if search.enforcement.is_convex and search.enforcement.terms:
        run.observer.note("The model is convex, apart from its integers")
    if run.options.gradient_cuts or run.options.alpha_cuts:
        from nlsolver.lago.interval_cuts import interval_cuts  # late: networkx is slow to load

        options = run.options
        search.separators.append(
            interval_cuts(formulation, search.enforcement.terms, options.gradient_cuts, options.alpha_cuts)
        )
    if run.options.explain:
        search.separators.append(GapSurvey(search))
    return search


def complete_start(search: BranchAndCut) -> None:
    """A local solve from the model's start values, if it has any."""
    context, formulation = search.context, search.formulation
    if formulation.terms and any(variable.start for variable in formulation.problem.variables):
        start = rounded_with_propagation(context, formulation.box, context.given_point())
        if start is None:
            return
        # Successive LP is quicker on a small model. On a large one it often stops short of Ipopt's point.
        if formulation.variables < LARGE or context.solve_fixed_nlp(start, "start") is None:
            context.solve_locally(start, "start")
        elif context.incumbent.value == math.inf:
            context.solve_fixed_slp(start, "start")
