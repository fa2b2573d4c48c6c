"""Convexity by interval Hessians, for sums and products of a few bounded variables that no rule shows to be convex.

The variables' box is bisected until the Hessian's enclosure on each piece holds only positive definite matrices. The
expression then gets tangent planes as a whole.
"""

import numpy as np

from nlsolver.core.types import FloatArray
from nlsolver.expressions.algebra import SEVERAL, Algebra
from nlsolver.expressions.formula import Formula, SmoothTerm, formula_of
from nlsolver.handlers.handler import Row, Site
from nlsolver.model.graph import Node
from nlsolver.operators.table import OPERATORS
from nlsolver.operators.term import Term

MAX_VARIABLES = 5
MAX_NODES = 300  # of a group of terms, counted as trees
MAX_WIDTH = 1e6
MAX_PIECES = 300
EIGENVALUE_MARGIN = 1e-12  # for the rounding of a scaled matrix's eigenvalues
SAMPLE_SHARES = (0.5, 0.0, 1.0)  # of the box's diagonal
# Most models have no such structure, so the search ends after this many failures, and so many more for each success.
FIRST_FAILURES = 20
FAILURES_PER_SUCCESS = 4


def with_convex_groups(algebra: Algebra, rows: list[Row]) -> list[Row]:
    """Puts each group of terms that is proven convex in a bracket, and notes that in `Algebra.convex_nodes`."""
    rows = rows.copy()
    failures_left = FIRST_FAILURES
    for k, row in enumerate(rows):
        if failures_left <= 0:
            break
        if not row.side or algebra.is_linear(row.body):
            continue
        failures_left -= 1
        groups = _groups(algebra, algebra.nonlinear_terms(row.body))
        if not groups:
            continue
        terms, constant = algebra.terms(row.body)
        for group in groups:
            if failures_left > 0 and _is_candidate(algebra, group):
                weights = tuple(row.side * terms[term] for term in group)
                bracket = algebra.graph.intern(Node("sum", tuple(group), weights))
                failures_left -= 1
                if _needs_and_has_proof(algebra, bracket):
                    failures_left += FAILURES_PER_SUCCESS
                    algebra.convex_nodes.add(bracket)
                    terms.update(dict.fromkeys(group, 0.0))
                    terms[bracket] = row.side
        if not algebra.convex_nodes.isdisjoint(terms):
            rows[k] = row.with_body(algebra.sum_of_brackets(terms, constant))
    return rows


def detect_convex_group(site: Site) -> Term | None:
    if site.node not in site.algebra.convex_nodes:
        return None
    variables = site.algebra.graph.variables_in([site.node])
    return SmoothTerm(
        site.column, variables, formula_of(site.algebra, site.node, variables), *_box(site.algebra, variables)
    )


def _groups(algebra: Algebra, terms: list[int]) -> list[list[int]]:
    """Nonlinear terms, by the connected components of their variables. Large components are left out."""
    terms = [term for term in terms if algebra.size(term) <= MAX_NODES]
    if all(algebra.sole_variable(term) != SEVERAL for term in terms):
        return []
    variables = {term: algebra.graph.variables_in([term]) for term in terms}
    components: dict[int, frozenset[int] | None] = {}  # by variable; None once it is too large
    for own in variables.values():
        parts = [components.get(x, frozenset([x])) for x in own]
        merged = frozenset(own).union(*(part for part in parts if part))
        components.update(dict.fromkeys(merged, None if None in parts or len(merged) > MAX_VARIABLES else merged))
    groups: dict[frozenset[int], list[int]] = {}
    for term, own in variables.items():
        if own and (component := components[own[0]]) and len(component) > 1:
            groups.setdefault(component, []).append(term)
    return list(groups.values())


def _is_candidate(algebra: Algebra, group: list[int]) -> bool:
    """Smooth, not quadratic, and in continuous variables with bounds."""
    if sum(map(algebra.size, group)) > MAX_NODES:
        return False
    nodes = [algebra.graph[at] for at in algebra.graph.reachable(group)]
    if not all(node.op in ("variable", "sum", "monomial") or node.op in OPERATORS for node in nodes):
        return False
    variables = [algebra.variables[int(node.value)] for node in nodes if node.op == "variable"]
    if not all(not x.integer and 0 < x.upper - x.lower < MAX_WIDTH for x in variables):
        return False
    return any(node.op not in ("variable", "sum") and node.weights not in ((2,), (1, 1)) for node in nodes)


def _box(algebra: Algebra, variables: list[int]) -> tuple[FloatArray, FloatArray]:
    lower = np.array([algebra.variables[x].lower for x in variables], dtype=float)
    upper = np.array([algebra.variables[x].upper for x in variables], dtype=float)
    return lower, upper


def _needs_and_has_proof(algebra: Algebra, bracket: int) -> bool:
    variables = algebra.graph.variables_in([bracket])
    formula = formula_of(algebra, bracket, variables)
    lower, upper = _box(algebra, variables)
    samples = np.array([lower + share * (upper - lower) for share in SAMPLE_SHARES])
    if not all(_is_definite(*formula.hessian_range(x, x)) for x in samples):
        return False
    parts = [algebra.scale(term, weight) for term, weight in algebra.terms(bracket)[0].items()]
    if not any(_hides_convexity(algebra, part, variables, samples) for part in parts):
        return False  # terms that are each convex do better apart
    return is_proven_convex(formula, lower, upper)


def _hides_convexity(algebra: Algebra, part: int, variables: list[int], samples: FloatArray) -> bool:
    """Whether a weighted term is a product with a function in it, or is itself not convex at a sample."""
    node = algebra.graph[next(iter(algebra.terms(part)[0]))]
    if node.op == "monomial" and len(node.args) > 1 and any(algebra.graph[at].op in OPERATORS for at in node.args):
        return True
    values = np.linalg.eigvalsh(formula_of(algebra, part, variables).hessians(samples))
    return bool(values.min(initial=0.0) < -EIGENVALUE_MARGIN * values.max(initial=0.0))


def is_proven_convex(formula: Formula, lower: FloatArray, upper: FloatArray) -> bool:
    pending = [(lower, upper)]
    for _ in range(MAX_PIECES):
        low, high = pending.pop()
        if not _is_definite(*formula.hessian_range(low, high)):
            middle = 0.5 * (low + high)
            if not _is_definite(*formula.hessian_range(middle, middle)):
                return False
            is_split = np.arange(len(low)) == ((high - low) / (upper - lower)).argmax()
            pending += [(low, np.where(is_split, middle, high)), (np.where(is_split, middle, low), high)]
        if not pending:
            return True
    return False


def _is_definite(least: FloatArray, most: FloatArray) -> bool:
    """Rohn's test: the midpoint's least eigenvalue exceeds the radius's largest. The diagonal is taken at its least."""
    diagonal = np.diag(least)
    if not (np.isfinite(least).all() and np.isfinite(most - least).all() and (diagonal > 0).all()):
        return False
    scales = np.outer(np.sqrt(diagonal), np.sqrt(diagonal))
    middle = 0.5 * (least + most) / scales
    radius = 0.5 * (most - least) / scales
    np.fill_diagonal(middle, 1.0)
    np.fill_diagonal(radius, 0.0)
    return bool(np.linalg.eigvalsh(middle)[0] > np.linalg.eigvalsh(radius)[-1] + EIGENVALUE_MARGIN)
