"""Finds the degrees of freedom: an order in which equations can each be solved for one variable, in closed form.

An equation a y + b = 0, with a and b free of y and a nonzero on the whole box, gives y = -b / a. The order is built
from its end, with a variable that only one equation still holds. Where there is none, an equation stays a constraint.
"""

from collections import Counter
from random import Random

import numpy as np

from nlsolver.expressions.algebra import Algebra
from nlsolver.model.graph import Node
from nlsolver.reduced_space.program import Program

MAX_DEPTH = 6  # of the brackets within which a variable is looked for
MAX_CANDIDATES = 12  # variables of one equation
SAMPLES = 12
SAMPLE_REACH = 10  # from its finite end or from 0, for a variable without bounds
MIN_PIVOT_SHARE = 1e-9  # of a's largest size; a smaller one would magnify the tolerance of the equation too much


def solve_equations(algebra: Algebra, equations: list[int]) -> tuple[dict[int, int], list[int]]:
    """For expressions that equal zero: the definitions of variables that they give, and those that are left over."""
    graph = algebra.graph
    members = {equation: graph.variables_in([equation]) for equation in equations}
    uses = Counter(x for variables in members.values() for x in variables)
    sampler = _Sampler(algebra)
    solutions: dict[tuple[int, int], tuple[float, int] | None] = {}
    definitions: dict[int, int] = {}
    left_over = []
    while members:
        choices = []
        for equation, variables in members.items():
            for y in [y for y in variables if uses[y] == 1][-MAX_CANDIDATES:]:
                if (equation, y) not in solutions:
                    solutions[equation, y] = sampler.solution(equation, y)
                if (solution := solutions[equation, y]) is not None:
                    choices.append((*solution, y, equation))
        if choices:
            _, definition, y, equation = max(choices)
            definitions[y] = definition
        else:  # tear the equation whose loss leaves most variables in a single one
            equation = max(members, key=lambda equation: [uses[x] for x in members[equation]].count(2))
            left_over.append(equation)
        uses.subtract(members.pop(equation))
    return definitions, left_over


class _Sampler:
    """Judges the ways to solve an equation. The best is a variable whose own bounds seldom get in the way."""

    def __init__(self, algebra: Algebra) -> None:
        self._algebra = algebra
        self._lower = np.array([variable.lower for variable in algebra.variables], dtype=float)
        self._upper = np.array([variable.upper for variable in algebra.variables], dtype=float)
        centre = np.clip(0.0, self._lower, self._upper)
        lower = np.where(np.isfinite(self._lower), self._lower, centre - SAMPLE_REACH)
        upper = np.where(np.isfinite(self._upper), self._upper, centre + SAMPLE_REACH)
        random = Random(0)
        self._samples = [lower + (upper - lower) * [random.random() for _ in lower] for _ in range(SAMPLES)]

    def solution(self, equation: int, y: int) -> tuple[float, int] | None:
        """A merit, and the expression for y; None if the equation does not determine y everywhere."""
        algebra = self._algebra
        parts = None if algebra.variables[y].integer else _affine_parts(algebra, equation, y, MAX_DEPTH)
        if parts is None or algebra.graph.constant_value(parts[0]) == 0:
            return None
        pivot, rest = parts
        if (constant := algebra.graph.constant_value(pivot)) is not None:
            definition = algebra.scale(rest, -1 / constant)
        else:  # as it stands: multiplied out, the pivot would be repeated in each term
            definition = algebra.graph.intern(Node("monomial", (algebra.scale(rest, -1), pivot), (1.0, -1.0)))
        variables = algebra.graph.variables_in([definition, pivot])
        program = Program(algebra.graph, variables, [pivot])
        if not program.evaluate(self._lower[variables], self._upper[variables]):
            return None
        (least,), (most,) = program.ranges([pivot])
        pivot_share = min(abs(least), abs(most)) / max(abs(least), abs(most)) if least * most > 0 else 0.0
        if not pivot_share > MIN_PIVOT_SHARE:
            return None
        program = Program(algebra.graph, variables, [definition])
        program.limit(definition, self._lower[y], self._upper[y])
        inside = [sample for sample in self._samples if program.evaluate(sample[variables], sample[variables])]
        return len(inside) + pivot_share, definition


def _affine_parts(algebra: Algebra, at: int, y: int, depth: int) -> tuple[int, int] | None:
    """(a, b) if the expression is a y + b."""
    graph = algebra.graph
    slopes = []
    rest = []
    terms, constant = algebra.terms(at)
    for term, weight in terms.items():
        factors = algebra.factors(term)
        holders = [base for base in factors if y in graph.variables_in([base])]
        if not holders:
            rest.append((term, weight))
            continue
        if len(holders) > 1 or factors.pop(holders[0]) != 1:
            return None
        others = algebra.monomial(factors)
        if holders[0] == y:
            slopes.append((others, weight))
            continue
        is_bracket = graph[holders[0]].op == "sum"
        inner = _affine_parts(algebra, holders[0], y, depth - 1) if is_bracket and depth else None
        if inner is None:
            return None
        slopes.append((algebra.multiply(others, inner[0]), weight))
        rest.append((algebra.multiply(others, inner[1]), weight))
    return algebra.sum(slopes), algebra.sum(rest, constant)
