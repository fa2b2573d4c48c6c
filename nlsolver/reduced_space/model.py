"""A problem as functions of its degrees of freedom alone."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import BoolArray, FloatArray
from nlsolver.expressions.algebra import Algebra
from nlsolver.model.problem import Problem
from nlsolver.reduced_space.centring import centred
from nlsolver.reduced_space.limits import MAX_INPUTS, is_small_enough
from nlsolver.reduced_space.program import Program, is_supported
from nlsolver.reduced_space.tearing import solve_equations

# Presolve rounds, so a limit is widened by this much, relative to 1 plus its size. The LP's tolerance is as large.
LIMIT_TOL = 2e-9


class ReducedModel(NamedTuple):
    program: Program
    objective: int  # a node that the program computes
    variables: int  # the problem's, which are the program's first nodes
    # Of each input:
    lower: FloatArray
    upper: FloatArray
    is_integer: BoolArray
    is_nonlinear: BoolArray

    def full_point(self, inputs: FloatArray) -> FloatArray | None:
        """The problem's variables at a point of the inputs, feasible or not; None if they are undefined."""
        if not self.program.evaluate(inputs, inputs, False):
            return None
        lower, upper = self.program.ranges(range(self.variables))
        return 0.5 * (lower + upper) if np.isfinite(upper - lower).all() else None


def reduced_model(problem: Problem, box: Box) -> ReducedModel | None:
    """For the points within the box. None if there are too many degrees of freedom, or an operation has no model."""
    if not is_small_enough(problem):
        return None
    count = len(problem.variables)
    bounds = list(zip(box.lower[:count].tolist(), box.upper[:count].tolist(), strict=True))
    algebra = Algebra([replace(x, lower=lo, upper=hi) for x, (lo, hi) in zip(problem.variables, bounds, strict=True)])
    graph = algebra.graph
    *bodies, objective = algebra.translate(problem.graph, problem.roots())
    if not all(is_supported(graph[at]) for at in graph.reachable([objective, *bodies, *algebra.domains])):
        return None

    rows = list(zip(bodies, problem.constraints, strict=True))
    equations = {algebra.sum([(body, 1)], -row.lower): (body, row) for body, row in rows if row.lower == row.upper}
    definitions, left_over = solve_equations(algebra, list(equations))
    variables = [x for x in range(count) if x not in definitions]
    if not 0 < len(variables) <= MAX_INPUTS:
        return None
    kept = [(body, row) for body, row in rows if row.lower != row.upper] + [equations[at] for at in left_over]
    limits = [(body, row.lower, row.upper) for body, row in kept]
    limits += [(at, *domain) for at, domain in algebra.domains.items()]
    nodes = graph.reachable([objective, *(at for at, _, _ in limits), *definitions.values()])
    inputs = _centred_inputs(algebra, nodes, variables, definitions)
    limits += [(x, *bounds[x]) for x in range(count) if x in definitions]

    program = Program(graph, inputs, [*(at for at, _, _ in limits), objective], definitions)
    for at, lower, upper in limits:
        program.limit(at, lower - LIMIT_TOL * (1 + abs(lower)), upper + LIMIT_TOL * (1 + abs(upper)))
    ranges = Program(graph, range(count), inputs)
    if not ranges.evaluate(box.lower[:count].copy(), box.upper[:count].copy()):
        return None
    is_integer = np.array([algebra.is_variable(at) and algebra.variables[at].integer for at in inputs])
    return ReducedModel(program, objective, count, *ranges.ranges(inputs), is_integer, _nonlinear_inputs(program))


def _centred_inputs(algebra: Algebra, nodes: list[int], variables: list[int], definitions: dict[int, int]) -> list[int]:
    """The variables, or the centred products that stand in for them. Adds the definitions that those need."""
    inputs = []
    in_exponents = algebra.graph.variables_in(at for at in nodes if algebra.graph[at].op == "exp")
    # A dependent variable in an exponent might depend on the factor, which would close a circle.
    may_centre = definitions.keys().isdisjoint(in_exponents)
    for x in variables:
        variable = algebra.variables[x]
        is_factor = may_centre and not variable.integer and variable.lower < variable.upper and x not in in_exponents
        centring = centred(algebra, nodes, x) if is_factor else None
        if centring is None or not definitions.keys().isdisjoint([centring.input, *centring.definitions]):
            inputs.append(x)
        else:
            inputs.append(centring.input)
            definitions.update(centring.definitions)
    return inputs


def _nonlinear_inputs(program: Program) -> BoolArray:
    is_nonlinear = np.zeros(program.count, dtype=bool)
    for step, node in reversed(list(enumerate(program.nodes))):
        if node.op != "sum" or is_nonlinear[step]:
            is_nonlinear[list(node.args)] = True
    return is_nonlinear[: program.inputs]
