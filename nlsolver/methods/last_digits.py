"""The final polish of the answer, on the model as read.

The searches polish their points on the presolved model, where a row that orders like variables, or a bound that
propagation has found, can be just active at the optimum. An interior-point method then stops well short of it.
"""

import numpy as np

from nlsolver.nlp.newton import Newton
from nlsolver.state.run import Run

MAX_NODES = 20_000  # of the model's graph


def polish_last_digits(run: Run) -> bool:
    """Offers the stationary point next to the incumbent. True if that is taken, and needs no further polish."""
    problem = run.problem
    point = run.incumbent.original_point
    nodes = problem.graph.nodes
    if point is None or run.incumbent.value == run.polished_value:
        return False
    if problem.objective is None or all(variable.integer for variable in problem.variables):
        return False
    if len(nodes) > MAX_NODES or any(nodes[at].op == "call" for at in problem.graph.reachable(problem.roots())):
        return False
    with run.clock.stage("local solves"):
        newton = Newton(problem)
        refined = newton.refine(np.array(point, dtype=float))
    is_taken = refined is not None and run.incumbent.offer_original((refined + 0.0).tolist(), "polish")
    run.polished_value = run.incumbent.value
    return is_taken and newton.is_kkt_point(np.array(run.incumbent.original_point))
