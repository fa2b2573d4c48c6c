"""Scaling: gives variables, brackets and rows of extreme size new units, since the search's tolerances are absolute.

Applies: to whatever `model.scales` finds smaller than MIN_SIZE or larger than MAX_SIZE. Integers keep their units.
Keeps: every point. Units are powers of two, so only a root or a logarithm of one is rounded.
Postsolve: multiplies each variable by its unit.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

from nlsolver.clock import Clock
from nlsolver.core.numerics import SMALL_SCALE
from nlsolver.model.functions import FUNCTIONS, LOGARITHMS
from nlsolver.model.graph import Graph
from nlsolver.model.problem import Problem
from nlsolver.model.scales import row_scale, typical_sizes
from nlsolver.presolve.workspace import Workspace

MIN_SIZE = SMALL_SCALE  # what is smaller becomes 1
MAX_SIZE = 2.0**20  # what is larger becomes LARGE_SIZE
# Not 1: a large size may be that of a loose bound, and the check of a point stays absolute for a large row.
LARGE_SIZE = 2.0**10
MAX_FACTOR_DIGITS = 100
TAME_FACTOR = 2.0**10  # a smaller factor may stay inside a function, where the modeller put it


class _Scaled(NamedTuple):
    """An old expression, as a factor times a new one."""

    factor: float
    expression: int


def rescale(workspace: Workspace, problem: Problem, clock: Clock) -> int:
    """For a workspace fresh from the problem. Returns how many variables and rows have new units."""
    sizes = typical_sizes(problem, clock.check)
    if sizes is None:
        return 0
    row_units = [
        _unit(row_scale(problem, row.terms, row.lower, row.upper, sizes)) for row in clock.paced(workspace.rows)
    ]
    for at, variable in workspace.variables.items():
        if not variable.integer and (unit := _unit(sizes.get(at, 1.0))) != 1:
            workspace.units[int(workspace.graph[at].value)] = unit
            variable.lower /= unit
            variable.upper /= unit
            if variable.start is not None:
                variable.start /= unit
    changes = len(workspace.units) + len(row_units) - row_units.count(1)
    if not changes:
        return 0
    rewriter = _Rewriter(workspace.graph, sizes, workspace.units)
    rewriter.rewrite_all(problem, clock)
    workspace.cost, constant = rewriter.terms(workspace.cost)
    workspace.offset += constant
    for row, unit in clock.paced(zip(workspace.rows, row_units, strict=True)):
        row.terms, constant = rewriter.terms(row.terms, 1 / unit)
        row.lower = row.lower / unit - constant
        row.upper = row.upper / unit - constant
        row.folded = max(row.folded / unit, abs(constant))
    workspace.forget_terms()
    workspace.keep_domains(scaled.expression for scaled in rewriter.new.values())
    return changes


def _unit(size: float) -> float:
    if MIN_SIZE <= size <= MAX_SIZE or not 0 < size < math.inf:
        return 1.0
    return 2.0 ** round(math.log2(size if size < MIN_SIZE else size / LARGE_SIZE))


class _Rewriter:
    """Moves constant factors out of products, powers and logarithms, up into the rows' weights."""

    def __init__(self, graph: Graph, sizes: Mapping[int, float], units: Mapping[int, float]) -> None:
        self._graph = graph
        self._sizes = sizes
        self._units = units
        self.new: dict[int, _Scaled] = {}

    def rewrite_all(self, problem: Problem, clock: Clock) -> None:
        for at in clock.paced(problem.graph.reachable(problem.roots())):
            if at in self._sizes:
                self.new[at] = self._rewrite(at)

    def terms(self, terms: Mapping[int, float], times: float = 1.0) -> tuple[dict[int, float], float]:
        """The new terms of a sum, and the constant that has come out of them."""
        parts = [(self.new[at].expression, times * weight * self.new[at].factor) for at, weight in terms.items()]
        return self._graph.flatten(self._graph.sum(parts))

    def _rewrite(self, at: int) -> _Scaled:
        graph = self._graph
        node = graph[at]
        if node.op == "variable":
            return _Scaled(self._units.get(int(node.value), 1.0), at)
        if node.op == "sum":
            return self._bracket(at)
        args = [self.new[argument] for argument in node.args]
        factor = args[0].factor
        bare = [argument.expression for argument in args]
        if node.op in LOGARITHMS and factor > 0 and not 1 / TAME_FACTOR <= factor <= TAME_FACTOR:
            return _Scaled(1.0, graph.sum([(graph.rebuild(node, bare), 1)], FUNCTIONS[node.op](factor)))
        if node.op in ("min", "max"):
            unit = _unit(self._sizes[at])
            return _Scaled(unit, graph.rebuild(node, [graph.scale(arg.expression, arg.factor / unit) for arg in args]))
        exponents = {"product": (1, 1), "quotient": (1, -1), "abs": (1,), "power": (node.value,)}
        exponents["signpower"] = (node.value,)
        if node.op in exponents:
            pairs = list(zip(args, exponents[node.op], strict=True))
            if all(abs(exponent * math.log10(arg.factor)) < MAX_FACTOR_DIGITS for arg, exponent in pairs):
                factor = math.prod(arg.factor**exponent for arg, exponent in pairs)
                return _Scaled(factor, graph.rebuild(node, bare))
        return _Scaled(1.0, graph.rebuild(node, [graph.scale(arg.expression, arg.factor) for arg in args]))

    def _bracket(self, at: int) -> _Scaled:
        """The factor is always positive."""
        terms, constant = self._graph.flatten(at)
        terms, released = self.terms(terms)
        constant += released
        if len(terms) == 1 and not constant:
            ((term, weight),) = terms.items()
            return _Scaled(abs(weight), self._graph.scale(term, math.copysign(1, weight)))
        unit = _unit(self._sizes[at]) if terms else 1.0
        scaled = {term: weight / unit for term, weight in terms.items()}
        return _Scaled(unit, self._graph.sum_of(scaled, constant / unit))
