"""A model without logic that stands for one with it, and the way from a point of the one to a point of the other."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from nlsolver.model.conditions import Violations
from nlsolver.model.problem import Problem


class Guard(NamedTuple):
    """Where the literal is 1, excess <= 0 must hold with no tolerance, or a condition would come out the other way."""

    literal: int
    excess: int


class Definition(NamedTuple):
    """The value that an added variable has at a point of the model as written."""

    variable: int  # its number
    expression: int


class Selection(NamedTuple):
    """Where the literal is 1, so is the variable of the option that is nearest to holding. All others are 0."""

    literal: int
    options: list[tuple[int, bool]]  # a condition, and the truth value that it should have
    variables: list[int | None]  # by number; None for an option that needs no variable


@dataclass(eq=False, repr=False)
class Reformulation(Problem):
    """Its variables and rows start with those of `written`. A logical constraint's own row is empty."""

    written: Problem = field(default_factory=Problem, repr=False)
    guards: list[Guard] = field(default_factory=list, repr=False)
    additions: list[Definition | Selection] = field(default_factory=list, repr=False)
    # Complementary pairs: p >= 0 and p q <= 0. Each has the number of the binary that chooses p = 0 or q <= 0.
    pairs: list[tuple[int, int, int]] = field(default_factory=list, repr=False)
    has_margins: bool = False  # whether some strict inequality is enforced by a margin

    def extended(self, point: Sequence[float]) -> list[float]:
        """A point of the model as written, with the values that go with it for the added variables."""
        graph = self.graph
        count = len(self.written.variables)
        whole = [*point[:count], *[0.0] * (len(self.variables) - count)]
        roots = [item.expression for item in self.additions if isinstance(item, Definition)]
        roots += [at for item in self.additions if isinstance(item, Selection) for at, _ in item.options]
        order = graph.reachable(roots)
        values = graph.evaluate(order, whole)
        violations = Violations(graph, values)
        on_added: set[int] = set()  # these must wait for the added variables before them
        for at in order:
            if (graph[at].op == "variable" and graph[at].value >= count) or not on_added.isdisjoint(graph[at].args):
                on_added.add(at)

        def value_of(at: int) -> float:
            if at in values and at not in on_added:
                return values[at]
            return graph.evaluate(graph.reachable([at]), whole)[at]

        for item in self.additions:
            if isinstance(item, Definition):
                variable = self.variables[item.variable]
                value = value_of(item.expression)
                whole[item.variable] = min(max(0.0 if math.isnan(value) else value, variable.lower), variable.upper)
            elif item.options and value_of(item.literal):
                misses = [violations.of(*option) for option in item.options]
                if (chosen := item.variables[misses.index(min(misses))]) is not None:
                    whole[chosen] = 1.0
        return whole
