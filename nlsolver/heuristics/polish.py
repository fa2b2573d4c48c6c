"""The last digits: the incumbent, which may have come from an LP, becomes the local optimum next to it."""

from nlsolver.heuristics.context import ALWAYS, NEAR_START, Context


def polish(context: Context) -> None:
    incumbent, formulation = context.incumbent, context.formulation
    has_curves = formulation.terms and len(formulation.integers) < formulation.variables
    if has_curves and incumbent.value < context.exact_value:
        if not context.is_convex:
            context.solve_fixed_slp(incumbent.point, "polish")
        if incumbent.value < context.exact_value:
            context.solve_fixed_nlp(incumbent.point, "polish", ALWAYS, iterations=60, **NEAR_START)
