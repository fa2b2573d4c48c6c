"""Which models a heuristic suits. These tests stand apart, so that a heuristic is loaded only when it is called."""

from nlsolver.heuristics.context import Context

MIN_NEIGHBOURHOOD_INTEGERS = 3
MAX_LAYOUT_SIZE = 5000  # of the LP
MANY_INTEGERS = 200
MAX_FLIPPED_INTEGERS = 10_000
MAX_COLUMNS_PER_VARIABLE = 5
MIN_NONLINEAR_TERMS = 500
MIN_TERMS_PER_INTEGER = 20
FEW_VARIABLES = 15
MAX_QUICK_VARIABLES = 3000
MANY_VARIABLES = 2000
MIN_TERMS_PER_VARIABLE = 0.04
MIN_EQUATIONS = 50
MIN_LARGE_NLP_VARIABLES = 1000
MIN_EQUATION_SHARE = 0.5  # of the variables


def any_model(context: Context) -> bool:
    return True


def has_objective(context: Context) -> bool:
    """Without one, a relaxation has no optimum to point the way, and Ipopt is slow to settle anywhere."""
    return bool(context.formulation.cost.any())


def has_integers(context: Context) -> bool:
    return len(context.formulation.integers) > 0


def has_telling_flips(context: Context) -> bool:
    """A flip costs a solve of the whole model, so among very many integers it gains far too little."""
    return 0 < len(context.formulation.integers) <= MAX_FLIPPED_INTEGERS


def has_many_integers(context: Context) -> bool:
    """In a sparse model. Where products link them all, a MIP over a part is as hard as the whole."""
    formulation = context.formulation
    is_sparse = formulation.size <= MAX_COLUMNS_PER_VARIABLE * formulation.variables
    return is_sparse and len(formulation.integers) >= MANY_INTEGERS


def is_mostly_nonlinear(context: Context) -> bool:
    """A nonconvex model with many terms for each integer. A MIP over its relaxation is slow, and says little."""
    formulation = context.formulation
    least = max(MIN_NONLINEAR_TERMS, MIN_TERMS_PER_INTEGER * len(formulation.integers))
    return is_nonconvex_mixed(context) and len(formulation.terms) >= least


def is_flowsheet(context: Context) -> bool:
    """Mostly nonlinear, and not just by a few variables in long sums."""
    return is_mostly_nonlinear(context) and context.formulation.variables > FEW_VARIABLES


def has_telling_mip(context: Context) -> bool:
    return has_integers(context) and not is_mostly_nonlinear(context)


def has_telling_nlp(context: Context) -> bool:
    """A nonconvex mixed model, unless its NLP relaxation would be slow and say little more than its LP."""
    formulation = context.formulation
    is_large = formulation.variables >= MANY_VARIABLES
    is_nearly_linear = len(formulation.terms) < MIN_TERMS_PER_VARIABLE * formulation.variables
    return is_nonconvex_mixed(context) and has_objective(context) and not (is_large and is_nearly_linear)


def has_quick_relaxation(context: Context) -> bool:
    """A telling NLP that is solved within seconds, in more variables than a search by single steps can cover."""
    return has_telling_nlp(context) and FEW_VARIABLES < context.formulation.variables <= MAX_QUICK_VARIABLES


def is_large_bilinear_nlp(context: Context) -> bool:
    """One whose terms are all products of two different columns. On a small one, a local solve is as quick as an LP."""
    products = sum(x != y for x, y in context.formulation.lifting.products)
    return is_nlp(context) and products == len(context.formulation.terms) >= MIN_NONLINEAR_TERMS


def has_nonconvex_inequalities(context: Context) -> bool:
    """A nonconvex mixed model whose equations are all linear."""
    if not is_nonconvex_mixed(context):
        return False
    problem = context.formulation.problem
    return all(problem.graph.is_linear(row.body) for row in problem.constraints if row.lower == row.upper)


def has_neighbourhoods(context: Context) -> bool:
    """A nonlinear model with enough integers to fix some and leave others free."""
    formulation = context.formulation
    has_enough = len(formulation.integers) >= MIN_NEIGHBOURHOOD_INTEGERS
    return has_enough and len(formulation.terms) > 0 and not is_mostly_nonlinear(context)


def is_layout(context: Context) -> bool:
    """A convex model whose binaries only keep objects apart, and whose LP is quick enough for thousands of moves."""
    return context.lp_size <= MAX_LAYOUT_SIZE and context.layout is not None


def is_binary(context: Context) -> bool:
    """Continuous variables of range 1 count as binaries, since models often leave their integrality implied."""
    formulation = context.formulation
    widths = (formulation.box.upper - formulation.box.lower)[: formulation.variables]
    is_combinatorial = has_integers(context) or not formulation.problem.constraints
    return is_combinatorial and bool(((widths == 0) | (widths == 1)).all())


def is_nlp(context: Context) -> bool:
    return len(context.formulation.terms) > 0 and not has_integers(context)


def is_nonconvex(context: Context) -> bool:
    return not context.is_convex


def is_nonconvex_mixed(context: Context) -> bool:
    return context.is_mixed and not context.is_convex


def is_nonconvex_with_continuous(context: Context) -> bool:
    return not context.is_convex and not context.is_pure_integer


def is_large_curved_nlp(context: Context) -> bool:
    """One on which successive LP from a random point gets nowhere."""
    is_large = context.formulation.variables >= MIN_LARGE_NLP_VARIABLES
    return is_large and is_nlp(context) and not context.is_convex and not is_large_bilinear_nlp(context)


def is_large_simulation(context: Context) -> bool:
    """Such as discretised dynamics."""
    return is_large_curved_nlp(context) and is_mostly_equations(context)


def is_mostly_equations(context: Context) -> bool:
    """A nonconvex NLP in which equations determine most of the variables."""
    formulation = context.formulation
    if context.is_convex or has_integers(context):
        return False
    equations = sum(row.lower == row.upper for row in formulation.problem.constraints)
    return equations >= max(MIN_EQUATIONS, MIN_EQUATION_SHARE * formulation.variables)
