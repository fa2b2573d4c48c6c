# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""The test by which a model is taken as it is, without a fit of its sizes."""

import cython
from cython.cimports.libc.math import fabs
from cython.cimports.nlsolver.model.graph import Node

from nlsolver.core import numerics
from nlsolver.model.problem import Problem

MIN_TAME = cython.declare(cython.double, 5e-3)
MAX_TAME = cython.declare(cython.double, 2e5)
INFINITE_BOUND = cython.declare(cython.double, numerics.INFINITE_BOUND)


def is_tame(problem: Problem, order: list[int]) -> bool:
    """Whether no bound, side, weight or constant is extreme. `order` has the nodes that count."""
    for variable in problem.variables:
        if _is_extreme(max(fabs(variable.lower), fabs(variable.upper))):
            return False
    for row in problem.constraints:
        if _is_extreme(row.lower) or _is_extreme(row.upper):
            return False
    nodes: list[Node] = problem.graph.nodes
    for at in order:  # noqa: SIM110 (a generator would not compile to C)
        if _is_extreme_sum(nodes[at]):
            return False
    return True


@cython.cfunc
def _is_extreme_sum(node: Node) -> cython.bint:
    if node.op != "sum":
        return False
    for weight in node.weights:
        if _is_extreme(weight):
            return True
    return _is_extreme(node.value)


@cython.cfunc
def _is_extreme(number: float) -> cython.bint:
    return 0 < fabs(number) < MIN_TAME or MAX_TAME < fabs(number) < INFINITE_BOUND
