"""How large a problem may be for the reduced space. Most are larger, and then its kernels are not loaded."""

from nlsolver.model.problem import Problem

MAX_INPUTS = 10
MAX_VARIABLES = 400
MAX_NODES = 100_000


def is_small_enough(problem: Problem) -> bool:
    count = len(problem.variables)
    equation_count = len([row for row in problem.constraints if row.lower == row.upper])
    return count <= MAX_VARIABLES and count - equation_count <= MAX_INPUTS and len(problem.graph.nodes) <= MAX_NODES
