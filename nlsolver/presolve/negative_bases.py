"""Rewrites each power with a variable exponent whose base can be negative, so that no later step meets one.

A negative base needs a whole exponent. With a binary s for "the base is negative", an integer k and a binary p:

    b^e = |b|^e (1 - 2 s p),    (1 - 2 s) b >= 0,    |e - 2 k - p| <= 1 - s.

Applies: to every such power, unless FBBT on the rest of the model shows that its base is at least 0.
Keeps: every point.
Postsolve: nothing, since only variables are added.
"""

import math
from dataclasses import replace

from nlsolver.formulation.formulation import Formulation
from nlsolver.model.functions import CUSP_DOUBT
from nlsolver.model.problem import Problem, Variable
from nlsolver.presolve.reduced import Reduced
from nlsolver.presolve.row import Row
from nlsolver.presolve.workspace import Infeasible, Workspace

Range = tuple[float, float]


def split_negative_bases(workspace: Workspace) -> None:
    graph = workspace.graph
    powers = [at for at in workspace.nonlinear if graph[at].op == "pow" and not _is_plainly_positive(workspace, at)]
    if not powers:
        return
    ranges = _argument_ranges(workspace, powers)
    stand_ins = {}
    definitions = []
    for at in powers:
        base, exponent = graph[at].args
        if ranges[base][0] < -CUSP_DOUBT:
            sign = _add_sign(workspace, base, exponent, ranges)
            stand_ins[at] = workspace.add_variable(Variable("a power of a negative base"))
            definitions.append(graph.product(graph.pow(graph.function("abs", base), exponent), sign))
    # Through a variable of its own, so that a power within another's base or exponent is replaced there too.
    for stand_in, definition in zip(stand_ins.values(), definitions, strict=True):
        _add_row(workspace, graph.sum([(stand_in, 1), (definition, -1)]), 0.0, 0.0)
    if stand_ins:
        workspace.forget_terms()
        workspace.replace(stand_ins)


def _is_plainly_positive(workspace: Workspace, power: int) -> bool:
    """Whether the bounds of its variables keep a linear base at 0 or above."""
    terms, constant = workspace.graph.flatten(workspace.graph[power].args[0])
    base = Row("", terms, -math.inf, math.inf)
    return base.is_linear(workspace.variables) and base.activity(workspace.variables)[0] + constant >= 0


def _argument_ranges(workspace: Workspace, powers: list[int]) -> dict[int, Range]:
    """Bounds on the powers' bases and exponents, from FBBT on the relaxation in which the powers are free."""
    graph = workspace.graph
    arguments = sorted({argument for at in powers for argument in graph[at].args})
    relaxed = workspace.copy()
    probes = [relaxed.add_variable(Variable("an argument")) for _ in arguments]
    for probe, argument in zip(probes, arguments, strict=True):
        _add_row(relaxed, relaxed.graph.sum([(probe, 1), (argument, -1)]), 0.0, 0.0)
    relaxed.forget_terms()
    relaxed.replace({at: relaxed.add_variable(Variable("a power")) for at in powers})
    reduced = Reduced(relaxed, Problem())
    formulation = Formulation(replace(reduced.problem, objective=None))
    if not formulation.is_feasible:
        raise Infeasible("propagation leaves no point, whatever values the powers take")
    box = formulation.box
    columns = map(reduced.nodes.index, probes)
    return {at: (box.lower.item(k), box.upper.item(k)) for at, k in zip(arguments, columns, strict=True)}


def _add_sign(workspace: Workspace, base: int, exponent: int, ranges: dict[int, Range]) -> int:
    """Adds s, k, p and their rows, and returns 1 - 2 s p."""
    graph = workspace.graph
    lowest, highest = ranges[exponent]
    is_always_negative = ranges[base][1] < -CUSP_DOUBT
    negative = workspace.add_variable(Variable("a base is negative", float(is_always_negative), 1.0, integer=True))
    half = workspace.add_variable(Variable("half an exponent", integer=True))
    workspace.tighten(half, lowest / 2 - 1, highest / 2)
    odd = workspace.add_variable(Variable("an exponent is odd", 0.0, 1.0, integer=True))
    _add_row(workspace, graph.product(graph.sum([(negative, -2)], 1), base), 0.0, math.inf)
    fraction = graph.sum([(exponent, 1), (half, -2), (odd, -1)])
    if _is_whole(workspace, exponent):
        _add_row(workspace, fraction, 0.0, 0.0)
    else:
        _add_row(workspace, fraction, 0.0, math.inf)  # 2 k + p can always be the floor of e
        _add_row(workspace, graph.sum([(fraction, 1), (negative, 1)]), -math.inf, 1.0)
    return graph.sum([(graph.product(negative, odd), -2)], 1)


def _is_whole(workspace: Workspace, expression: int) -> bool:
    terms, constant = workspace.graph.flatten(expression)
    integers = all(at in workspace.variables and workspace.variables[at].integer for at in terms)
    return integers and all(number % 1 == 0 for number in (constant, *terms.values()))


def _add_row(workspace: Workspace, body: int, lower: float, upper: float) -> None:
    terms, constant = workspace.graph.flatten(body)
    workspace.rows.append(Row("a power with a variable exponent", terms, lower - constant, upper - constant))
