"""The pairs `equation.variable` of an mcp or mpec model.

As in GAMS, the variable's bounds alone say what a pair means. With F the equation's left side less its right, F is 0,
or positive with the variable at its lower bound, or negative with it at its upper bound.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from nlsolver.model.conditions import complementarity
from nlsolver.model.problem import Problem
from nlsolver.parsers.gams.syntax.scanner import Word


class Pair(NamedTuple):
    row: int  # its number
    right_side: float
    sign: float  # -1 for an equation that the model statement flips
    relation: str  # "e", "g", "l" or "n"
    place: Word


def check_pairing(relation: str, equation: str, is_paired: bool, model_type: str, model: Word) -> None:
    if is_paired and model_type not in ("mcp", "mpec", "rmpec"):
        raise model.error(f"{model.value} pairs {equation} with a variable, so it must be solved using mcp or mpec")
    if model_type == "mcp" and not is_paired and relation != "e":
        hint = f"In the model statement, write {equation}.variable."
        raise model.error(f"in an mcp, the ={relation}= equation {equation} needs a variable to complement", hint)


def check_square(problem: Problem, rows: int, pairs: list[tuple[Pair, int]], model: Word) -> None:
    """An mcp with more unknowns than equations would have many solutions, of which any might be reported."""
    paired = {column for _, column in pairs}
    if len(paired) < len(pairs):
        raise model.error(f"{model.value} pairs a variable with two equations")
    unpaired = [at for at in problem.graph.variables_in(problem.roots()) if at not in paired]
    unknowns = [
        problem.variables[at].name for at in unpaired if problem.variables[at].lower < problem.variables[at].upper
    ]
    if len(unknowns) > rows - len(pairs):
        raise model.error(
            f"the mcp {model.value} is not square: it has more unpaired variables ({len(unknowns)}) "
            f"than unpaired equations ({rows - len(pairs)})",
            f"Pair or fix the variables that lack an equation. Unpaired are {', '.join(unknowns[:5])}"
            + (" and others." if len(unknowns) > 5 else "."),
        )


def pair_values(
    problem: Problem, pairs: list[tuple[Pair, int]], point: list[float]
) -> Iterator[tuple[Pair, int, float]]:
    """Each pair, its variable's number and F. GAMS gives F as the variable's marginal."""
    bodies = [problem.constraints[pair.row].body for pair, _ in pairs]
    values = problem.graph.evaluate(problem.graph.reachable(bodies), point)
    for (pair, column), body in zip(pairs, bodies, strict=True):
        yield pair, column, pair.sign * (values[body] - pair.right_side)


def add_pair(problem: Problem, pair: Pair, column: int) -> None:
    """The equation's row stays, so that it has a level. Unless the variable is free, a logical row does its work."""
    graph = problem.graph
    row = problem.constraints[pair.row]
    variable = problem.variables[column]
    has_lower = variable.lower > -math.inf
    has_upper = variable.upper < math.inf
    if not (has_lower or has_upper):
        row.lower = row.upper = pair.right_side
        return
    contradicting = "l" if has_lower == (pair.sign > 0) else "g"
    if has_lower != has_upper and pair.relation == contradicting:
        raise pair.place.error(
            f"{row.name} is an ={pair.relation}= equation, which cannot complement {variable.name} "
            f"with only {'a lower' if has_lower else 'an upper'} bound",
            "Swap the equation's sides, or flip it in the model statement: -equation.variable.",
        )
    row.lower = -math.inf
    row.upper = math.inf
    function = graph.sum([(row.body, pair.sign)], -pair.sign * pair.right_side)
    condition = complementarity(graph, function, graph.variable(column), variable.lower, variable.upper)
    problem.require(f"{row.name}.{variable.name}", condition)
