"""The second step of the reformulation: from the rows down, where each expression is needed and each condition holds.

A condition that is only required gets a half reification: a literal implies it, and says nothing where it is 0
(Feydy, Somogyi and Stuckey, 2011). A condition whose value is used gets a switch that implies it, and whose opposite
implies its negation. So a strict inequality arises only where the model can tell the difference.
"""

import math
from collections import defaultdict
from typing import NamedTuple

from nlsolver.logic.domains import risky_argument
from nlsolver.logic.expansion import EITHER_WAY
from nlsolver.logic.literals import Literals
from nlsolver.logic.ranges import FALSE, TRUE, UNDECIDED, Ranges
from nlsolver.model.graph import CONDITIONS, Node
from nlsolver.model.problem import Problem

SEVERAL = -1


class Comparison(NamedTuple):
    """Where the literal is 1, `sign` times the difference stands in the relation to 0."""

    literal: int
    difference: int
    sign: float
    relation: str  # "<=", "==" or ">"
    is_exact: bool  # a value depends on it, so it has no tolerance
    owner: str


class Demands:
    def __init__(self, problem: Problem, order: list[int], ranges: Ranges, literals: Literals) -> None:
        """`order` lists the expressions, arguments first. Call `need` and `require` for the roots, then `pass_down`."""
        self._graph = problem.graph
        self._variables = problem.variables
        self._order = order
        self._ranges = ranges
        self._literals = literals
        self.active: dict[int, int] = {}  # for each expression whose value is needed, the literal that says where
        self.switches: dict[int, int] = {}  # the value of each such condition
        self.comparisons: list[Comparison] = []
        self.choices: list[tuple[int, int, int]] = []  # required: this difference or that is <= 0, as a binary says
        self.owners: dict[int, str] = {}
        self._needed: defaultdict[int, list[int]] = defaultdict(list)
        self._required: defaultdict[tuple[int, bool], list[int]] = defaultdict(list)
        self._exact: set[int] = set()
        self._partial: set[int] = set()  # may be undefined
        self._sole_variable: dict[int, int | None] = {}
        self._given: dict[int, int | None] = {}
        for at in order:
            self._describe(at, self._graph[at])

    def need(self, at: int, literal: int) -> None:
        """The expression's value is used where the literal is 1."""
        if literal != self._literals.never:
            self._needed[at].append(literal)
            self.owners.setdefault(at, self._literals.owner)

    def require(self, condition: int, truth: bool, literal: int) -> None:
        """The condition has this truth value where the literal is 1."""
        if literal != self._literals.never:
            self._required[condition, truth].append(literal)
            self.owners.setdefault(condition, self._literals.owner)

    def pass_down(self) -> None:
        literals = self._literals
        for at in reversed(self._order):
            if at not in self.owners:
                continue
            literals.owner = self.owners[at]
            node = self._graph[at]
            if at in self._needed:
                self.active[at] = literals.either(self._needed[at]) if at in self._partial else literals.always
                self._pass_need(at, node, self.active[at])
            for truth in (True, False):
                if (at, truth) in self._required:
                    self._pass_requirement(at, node, truth, literals.either(self._required[at, truth]))

    def _describe(self, at: int, node: Node) -> None:
        if not self._partial.isdisjoint(node.args) or risky_argument(node, self._ranges) is not None:
            self._partial.add(at)
        variables = {self._sole_variable[argument] for argument in node.args} - {None}
        if node.op == "variable":
            variables = {int(node.value)}
        self._sole_variable[at] = SEVERAL if len(variables) > 1 else next(iter(variables), None)

    def _pass_need(self, at: int, node: Node, active: int) -> None:
        literals = self._literals
        if node.op in CONDITIONS:
            switch = self._switch(at)
            if self._given_literal(at) is None:
                self._exact.add(at)
                self.require(at, True, literals.both(active, switch))
                self.require(at, False, literals.both(active, literals.opposite(switch)))
        elif node.op == "if":
            condition, then, otherwise = node.args
            switch = self._switch(condition)
            self.need(condition, active)
            for branch, taken in ((then, switch), (otherwise, literals.opposite(switch))):
                self.need(branch, literals.both(active, taken) if branch in self._partial else taken)
        else:
            for argument in node.args:
                self.need(argument, active)

    def _switch(self, condition: int) -> int:
        if condition not in self.switches:
            node = self._graph[condition]
            if (given := self._given_literal(condition)) is not None:
                self.switches[condition] = given
            elif self._ranges[condition] != UNDECIDED:
                self.switches[condition] = self._graph.constant(self._ranges[condition].lower)
            elif node.op == "not":
                self.switches[condition] = self._literals.opposite(self._switch(node.args[0]))
            else:
                self.switches[condition] = self._literals.variable(condition)
        return self.switches[condition]

    def _given_literal(self, condition: int, truth: bool = True) -> int | None:
        """A condition on one binary alone is a literal already."""
        if condition not in self._given:
            self._given[condition] = self._as_literal(condition)
        literal = self._given[condition]
        return literal if truth or literal is None else self._literals.opposite(literal)

    def _as_literal(self, condition: int) -> int | None:
        graph = self._graph
        index = self._sole_variable[condition]
        if index is None or index == SEVERAL or not self._variables[index].integer:
            return None
        least, most = self._ranges[graph.variable(index)]
        if least < 0 or most > 1:
            return None
        order = graph.reachable([condition])
        off, on = (graph.evaluate(order, {index: value})[condition] for value in (0.0, 1.0))
        return None if math.isnan(off + on) else graph.sum([(graph.variable(index), on - off)], off)

    def _pass_requirement(self, at: int, node: Node, truth: bool, literal: int) -> None:
        if (given := self._given_literal(at, truth)) is not None:
            self._literals.row([(given, 1.0), (literal, -1.0)], lower=0.0)
            return
        if node.op in ("at_most", "equal"):
            self._compare(at, node, truth, literal)
            return
        if at in self._exact:
            self._exact.update(node.args)
        if node.op == "not":
            self.require(node.args[0], not truth, literal)
        elif (node.op == "and") == truth:
            for argument in node.args:
                self.require(argument, truth, literal)
        else:
            self._require_one_of(node.args, truth, literal)

    def _require_one_of(self, conditions: tuple[int, ...], truth: bool, literal: int) -> None:
        certain, impossible = (TRUE, FALSE) if truth else (FALSE, TRUE)
        options = [at for at in conditions if self._ranges[at] == certain and at not in self._partial][:1]
        options = options or [at for at in conditions if self._ranges[at] != impossible]
        given = [self._given_literal(at, truth) for at in options]
        chosen = self._literals.select(literal, [(at, truth) for at in options], given)
        for at, own, selected in zip(options, given, chosen, strict=True):
            if own is None:
                self.require(at, truth, selected)
        is_pair = [self._graph[at].op for at in options] == ["at_most"] * 2 and given == [None, None]
        if is_pair and truth and literal == self._literals.always:
            first, second = (self._graph[at].args[0] for at in options)
            self.choices.append((first, second, int(self._graph[chosen[0]].value)))

    def _compare(self, at: int, node: Node, truth: bool, literal: int) -> None:
        (difference,) = node.args
        self.need(difference, literal)
        if truth:
            sides = [(literal, 1.0, "==" if node.op == "equal" else "<=")]
        elif node.op == "at_most":
            sides = [(literal, -1.0, "<=") if node.value == EITHER_WAY else (literal, 1.0, ">")]
        else:
            sides = self._either_side(difference, literal)
        for where, sign, relation in sides:
            self.comparisons.append(Comparison(where, difference, sign, relation, at in self._exact, self.owners[at]))

    def _either_side(self, difference: int, literal: int) -> list[tuple[int, float, str]]:
        """difference != 0 is difference > 0 or -difference > 0."""
        graph = self._graph
        at_most = {sign: graph.comparison("at_most", graph.scale(difference, sign)) for sign in (1.0, -1.0)}
        signs = [sign for sign, condition in at_most.items() if self._ranges[condition] != TRUE]
        chosen = self._literals.select(literal, [(at_most[sign], False) for sign in signs], [None] * len(signs))
        return [(where, sign, ">") for where, sign in zip(chosen, signs, strict=True)]
