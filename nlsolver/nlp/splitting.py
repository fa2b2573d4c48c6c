"""When a local solve takes a problem's independent parts one by one, such as scenarios once the design is fixed.

On nonconvex parts, one solve of all seldom converges: each part's trouble shortens the steps of all others.
"""

from nlsolver.clock import Clock
from nlsolver.model.problem import Problem
from nlsolver.nlp.components import Component, components

MIN_VARIABLES = 400
MIN_PARTS = 8
MIN_PART_VARIABLES = 10  # on average. A smaller part's solve is mostly overhead.
MAX_MISSES = 3  # problems in a row without such parts, after which none are sought
WORK_PER_NODE = 3e-6


class Splitter:
    """For the problems that are left of one model when different variables are fixed."""

    def __init__(self, clock: Clock) -> None:
        self._clock = clock
        self._misses = 0

    def parts(self, problem: Problem) -> list[Component]:
        """Empty if the problem is best solved whole."""
        count = len(problem.variables)
        if count < MIN_VARIABLES or self._misses >= MAX_MISSES or problem.graph.black_boxes:
            return []
        if not _has_nonlinear_equation(problem):
            return []
        self._clock.work += WORK_PER_NODE * len(problem.graph.nodes)
        parts = components(problem)
        if MIN_PARTS <= len(parts) <= count / MIN_PART_VARIABLES and all(part.variables for part in parts):
            self._misses = 0
            return parts
        self._misses += 1
        return []


def _has_nonlinear_equation(problem: Problem) -> bool:
    return any(row.lower == row.upper and not problem.graph.is_linear(row.body) for row in problem.constraints)
