"""Builds a search, and gives it its first point."""

import math

from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.construction.rounding import rounded_with_propagation
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.separators.registry import Measured
from nlsolver.state.run import Run

# Successive LP is quicker on a smaller model. On a larger one it often stops short of Ipopt's point.
MIN_IPOPT_VARIABLES = 150


def make_search(run: Run, formulation: Formulation) -> BranchAndCut:
    """The global method's branch and cut."""
    search = BranchAndCut(run, formulation)
    options = run.options
    terms = search.enforcement.terms
    if search.enforcement.is_convex and terms:
        run.observer.note("The model is convex, apart from its integers")
    if options.gradient_cuts or options.alpha_cuts:
        from nlsolver.lago.interval_cuts import interval_cuts  # late: networkx is slow to load

        separator = interval_cuts(formulation, terms, options.gradient_cuts, options.alpha_cuts)
        search.separators.append(Measured("interval_cuts", separator, run.clock))
    if options.explain:
        from nlsolver.search.gap_survey import GapSurvey

        search.separators.append(GapSurvey(search))
    return search


def complete_start(search: BranchAndCut) -> None:
    """A local solve from the model's start values, if it has any."""
    context = search.context
    formulation = search.formulation
    if not formulation.terms or not any(variable.start for variable in formulation.problem.variables):
        return
    start = rounded_with_propagation(context, formulation.box, context.given_point())
    if start is None:
        return
    if formulation.variables < MIN_IPOPT_VARIABLES or context.solve_fixed_nlp(start, "start") is None:
        context.solve_locally(start, "start")
    elif context.incumbent.value == math.inf:
        context.solve_fixed_slp(start, "start")
