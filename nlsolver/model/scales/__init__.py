"""The typical size of each variable and row, so that a model is judged and solved alike in any units."""

import math
from collections.abc import Callable, Iterable, Mapping

from nlsolver.core.numerics import CANCELLATION_TOL
from nlsolver.model.problem import Problem
from nlsolver.model.scales.tame import is_tame

MAX_SMALL_EXPONENTIAL = 1e-3


def typical_sizes(problem: Problem, check: Callable[[], None] = lambda: None) -> dict[int, float] | None:
    """The typical size of each node under the rows and the objective. None for a model whose numbers are all tame."""
    order = problem.graph.reachable(problem.roots())
    small = _small_exponentials(problem, order)
    if not small and is_tame(problem, order):
        return None
    from nlsolver.model.scales.fit import Fit  # late: most models are tame

    return Fit(problem, order, small, check).sizes()


def row_scale(
    problem: Problem, terms: Mapping[int, float], lower: float, upper: float, sizes: Mapping[int, float]
) -> float:
    """The size of a row at work: that of the largest term which another term or the side can balance."""
    graph = problem.graph
    parts = [
        (abs(weight) * sizes[at], math.copysign(1, weight) * _sign(problem, at), graph[at].op == "variable")
        for at, weight in terms.items()
    ]
    if not parts:
        return 1.0
    side = min(lower, upper, key=abs) or max(lower, upper, key=abs)
    if 0 < abs(side) < math.inf:
        parts.append((abs(side), -math.copysign(1, side), False))
    parts.sort(reverse=True)
    largest, sign, is_linear = parts[0]
    dust = CANCELLATION_TOL * largest if is_linear else 0.0
    opposed = (size for size, other_sign, _ in parts[1:] if size > dust and sign * other_sign <= 0)
    return next(opposed, largest)


def _sign(problem: Problem, expression: int, depth: int = 3) -> int:
    """1 or -1 where the first few levels of the expression show it, else 0."""
    node = problem.graph[expression]
    if node.op == "variable":
        variable = problem.variables[int(node.value)]
        if variable.lower >= 0:
            return 1
        return -1 if variable.upper <= 0 else 0
    if node.op in ("exp", "abs") or (node.op == "power" and node.value % 2 != 1):
        return 1
    is_scaling = node.op == "sum" and len(node.args) == 1 and not node.value
    if depth and (is_scaling or node.op in ("product", "quotient", "power")):
        sign = math.prod(_sign(problem, argument, depth - 1) for argument in node.args)
        return -sign if is_scaling and node.weights[0] < 0 else sign
    return 0


def _small_exponentials(problem: Problem, order: Iterable[int]) -> dict[int, float]:
    """The sizes of terms such as exp(-12000 / T), which are tiny though their numbers are tame.

    A size is the largest value at the middle and at two corners of the box.
    """
    graph = problem.graph
    exponentials = [at for at in order if graph.nodes[at].op in ("exp", "pow")]
    if not exponentials:
        return {}
    below = graph.reachable(exponentials)
    lower = [variable.lower for variable in problem.variables]
    upper = [variable.upper for variable in problem.variables]
    middle = [0.5 * (least + most) for least, most in zip(lower, upper, strict=True)]
    samples = [graph.evaluate(below, point) for point in (lower, middle, upper)]
    small = {}
    for at in exponentials:
        if all(0 < abs(values[at]) < MAX_SMALL_EXPONENTIAL for values in samples):
            small[at] = max(abs(values[at]) for values in samples)
    return small
