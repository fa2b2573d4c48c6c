"""The last step of the reformulation: from the variables up, each expression is restated without logic."""

import math
from dataclasses import replace
from itertools import pairwise

from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.logic.demands import Comparison, Demands
from nlsolver.logic.domains import harmless_argument, risky_argument
from nlsolver.logic.expansion import expanded
from nlsolver.logic.literals import Literals
from nlsolver.logic.ranges import REAL_LINE, Range, Ranges, proven_bounds
from nlsolver.logic.reformulation import Reformulation
from nlsolver.model.conditions import slopes_between
from nlsolver.model.functions import UNDEFINED, interpolate
from nlsolver.model.graph import CONDITIONS, Node
from nlsolver.model.problem import Constraint, Problem


def without_logic(problem: Problem, use_bounds: bool = True) -> Problem:
    """The problem itself if it holds no logic, else its Reformulation.

    Marginals need it without `use_bounds`: a big-M row that is off repeats a bound, and would take its multiplier.
    """
    if not problem.graph.holds_logic(problem.roots()):
        return problem
    bounds = proven_bounds(problem) if use_bounds else [REAL_LINE] * len(problem.variables)
    return _Restating(problem, bounds).problem


class _Restating:
    def __init__(self, written: Problem, bounds: list[Range]) -> None:
        self._graph = graph = written.graph.copy()
        self.problem = problem = Reformulation(written.name, graph, maximize=written.maximize, written=written)
        problem.variables = [replace(variable) for variable in written.variables]
        problem.sos_sets = list(written.sos_sets)
        problem.constraints = [Constraint(row.name, graph.constant(0)) for row in written.constraints]
        self._ranges = Ranges(graph, problem.variables, bounds)
        self._literals = Literals(problem, self._ranges)
        self._new: dict[int, int] = {}
        self._with_domain: list[int] = []

        roots = expanded(graph, written.roots())
        order = graph.reachable(roots)
        self._demands = demands = Demands(problem, order, self._ranges, self._literals)
        self._demand_roots(roots)
        demands.pass_down()
        for at in order:
            if at in demands.active:
                self._restate(at, demands.active[at])
        for comparison in demands.comparisons:
            self._add_comparison(comparison)
        for position, row in enumerate(written.constraints):
            if not row.is_logical(written.graph):
                problem.constraints[position] = replace(row, body=self._new[roots[position]])
        if written.objective is not None:
            problem.objective = self._new[roots[-1]]
        self._keep_domains()
        self._find_pairs()
        self._extend_start()

    def _demand_roots(self, roots: list[int]) -> None:
        literals = self._literals
        written = self.problem.written
        for row, root in zip(written.constraints, roots, strict=False):
            literals.owner = row.name
            if row.is_logical(written.graph):
                self._demands.require(root, True, literals.always)
            else:
                self._demands.need(root, literals.always)
        if written.objective is not None:
            literals.owner = "the objective"
            self._demands.need(roots[-1], literals.always)

    def _restate(self, at: int, active: int) -> None:
        literals = self._literals
        node = self._graph[at]
        literals.owner = self._demands.owners[at]
        if node.op in CONDITIONS:
            new = self._demands.switches[at]
        elif node.op == "if":
            switch, then, otherwise = (self._new.get(argument, literals.never) for argument in node.args)
            new = literals.blend(switch, then, otherwise)
        elif node.op == "floor":
            new = self._floor(at, self._new[node.args[0]], active)
        elif node.op == "piecewise":
            new = self._piecewise(node)
        else:
            new = self._operation(at, node, active)
        if new != at and active == literals.always:
            self._ranges.narrow(new, self._ranges[at])
        self._new[at] = new

    def _operation(self, at: int, node: Node, active: int) -> int:
        """Where it is not needed, an operation with a domain gets a harmless argument in place of its own."""
        graph = self._graph
        literals = self._literals
        args = [self._new[argument] for argument in node.args]
        position = risky_argument(node.with_args(args), self._ranges)
        if position is not None and active != literals.always:
            args[position] = literals.blend(active, args[position], graph.constant(harmless_argument(node)))
        if node.op == "pow" and graph.constant_value(args[1]) is not None:
            literals.imply_at_most(literals.always, graph.scale(args[0], -1))  # a constant exponent would allow more
        try:
            new = at if tuple(args) == node.args else graph.rebuild(node, args)
        except UNDEFINED:
            literals.row([(active, 1.0)], upper=0.0)
            return literals.never
        if position is not None:
            self._with_domain.append(new)
        return new

    def _floor(self, at: int, argument: int, active: int) -> int:
        """An integer k with k <= argument < k + 1."""
        graph = self._graph
        literals = self._literals
        if self._ranges.is_whole(argument):
            return argument
        least, most = self._ranges[at]
        k = graph.constant(least) if least == most else literals.variable(at, least, most)
        excess = graph.sum([(k, 1.0), (argument, -1.0)])
        literals.imply_at_most(active, excess)
        literals.guard(active, excess)
        literals.imply_positive(active, graph.sum([(excess, 1.0)], 1.0), of_step=True)
        return k

    def _piecewise(self, node: Node) -> int:
        """The incremental model: a piece is entered only once the one before it is full. Its relaxation is the hull."""
        graph = self._graph
        literals = self._literals
        written = node.args[0]
        argument = self._new[node.args[0]]
        least, most = self._ranges[argument]
        kinks = node.weights[2:-2:2]
        inner = [kink for kink in kinks if least < kink < most]
        slopes = slopes_between(node.weights)[sum(kink <= least for kink in kinks) :]
        anchor = inner[0] if inner else min(max(node.weights[0], least), most)
        if not inner:
            return graph.sum([(argument, slopes[0])], interpolate(anchor, node.weights) - slopes[0] * anchor)

        def part(origin: float, lower: float, upper: float) -> int:
            value = graph.sum([(written, 1.0)], -origin)
            return literals.variable(value, lower, upper, integer=False)

        lengths = [0.0, *(right - left for left, right in pairwise([*inner, most]))]
        parts = [part(anchor, least - anchor, 0.0)]
        for kink, (before, length) in zip(inner, pairwise(lengths), strict=True):
            is_beyond = literals.variable(graph.comparison("at_most", graph.sum([(written, -1.0)], kink)))
            literals.imply_at_most(is_beyond, graph.sum([(parts[-1], -1.0)], before))
            parts.append(part(kink, 0.0, length))
            literals.imply_at_most(literals.opposite(is_beyond), parts[-1])
        literals.row([(argument, 1.0), *((one, -1.0) for one in parts)], anchor, anchor)
        return graph.sum(zip(parts, slopes, strict=False), interpolate(anchor, node.weights))

    def _add_comparison(self, comparison: Comparison) -> None:
        literals = self._literals
        literal = comparison.literal
        literals.owner = comparison.owner
        difference = self._graph.scale(self._new[comparison.difference], comparison.sign)
        if comparison.relation == ">":
            literals.imply_positive(literal, difference)
            return
        if comparison.relation == "==":
            literals.imply_zero(literal, difference)
        else:
            literals.imply_at_most(literal, difference)
        if comparison.is_exact:
            literals.guard(literal, difference)
            if comparison.relation == "==":
                literals.guard(literal, self._graph.scale(difference, -1))

    def _keep_domains(self) -> None:
        """A term that has vanished, as in a row that always holds, must still be defined: keeps it as a free row."""
        self._literals.owner = "a function's domain"
        for at in sorted(set(self._with_domain).difference(self._graph.reachable(self.problem.roots()))):
            self._literals.row([(at, 1.0)], -math.inf, math.inf)

    def _find_pairs(self) -> None:
        """A choice between p <= 0 and q <= 0 is a complementarity if p or q cannot be negative."""
        graph = self._graph
        always = self._literals.always
        comparisons = self._demands.comparisons
        never_positive = {one.difference for one in comparisons if one.literal == always and one.relation == "<="}
        for first, second, binary in self._demands.choices:
            for p, q in ((first, second), (second, first)):
                if self._ranges[p].lower >= -FEASIBILITY_TOL or graph.scale(p, -1) in never_positive:
                    self.problem.pairs.append((self._new[p], self._new[q], binary))
                    break

    def _extend_start(self) -> None:
        variables = self.problem.written.variables
        if any(variable.start is not None for variable in variables):
            point = self.problem.extended([min(max(x.start or 0.0, x.lower), x.upper) for x in variables])
            for variable, value in zip(self.problem.variables[len(variables) :], point[len(variables) :], strict=True):
                variable.start = value
