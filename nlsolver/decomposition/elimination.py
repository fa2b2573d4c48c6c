"""Variable elimination (Bertelè and Brioschi, 1972): dynamic programming for polynomials in small integers.

The model is a sum of tables, one for each term of the objective and each constraint. Minimising out one variable at a
time leaves a table over its neighbours. That is exact, and quick where each variable meets few others, as on a chain
or a narrow grid, however weak the LP is.
"""

import itertools
import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from nlsolver.core.numerics import FEASIBILITY_TOL, ROUNDING_ALLOWANCE, TWO_ROUNDINGS
from nlsolver.core.types import FloatArray
from nlsolver.model.graph import Node
from nlsolver.model.problem import Constraint, Problem
from nlsolver.state.run import Run

MAX_VARIABLES = 5000
MAX_VALUES = 256  # of one variable
LARGEST_TABLE = 2**24  # entries
MAX_BYTES = 2**30  # of all tables together, or half of the memory limit
ENTRY_BYTES = 8
WORK_AN_ENTRY = 6e-9
WORK_AN_ADDITION = 1.5e-9
WORK_A_NODE = 2e-6


class _Table(NamedTuple):
    scope: tuple[int, ...]  # one variable an axis, in the order of elimination
    values: FloatArray


def _is_polynomial(node: Node) -> bool:
    return node.op in ("variable", "sum", "product") or (node.op == "power" and node.value > 0 and node.value % 1 == 0)


class Elimination:
    def __init__(self, run: Run, problem: Problem) -> None:
        """Only plans. The work stays inf where the model does not lend itself."""
        self._run = run
        self._problem = problem
        self._clock = run.clock
        self._work = math.inf
        variables = problem.variables
        graph = problem.graph
        if len(variables) > MAX_VARIABLES or not all(x.integer and x.upper - x.lower < MAX_VALUES for x in variables):
            return
        # At the edge of a function's domain, the rounding of presolve would decide whether a point counts.
        if not run.options.elimination or not all(_is_polynomial(graph[at]) for at in graph.reachable(problem.roots())):
            return
        self._sizes = [round(x.upper - x.lower) + 1 for x in variables]
        self._cost, self._offset = ({}, 0.0) if problem.objective is None else graph.flatten(problem.objective)
        self._rows = [(*graph.flatten(row.body), row) for row in problem.constraints]
        scopes = [graph.variables_in([at]) for at in (*self._cost, *(row.body for row in problem.constraints))]
        if any(self._entries(scope) > LARGEST_TABLE for scope in scopes):
            return
        entries = self._choose_order(scopes)
        row_entries = [self._entries(scope) for scope in scopes[len(self._cost) :]]
        if ENTRY_BYTES * (entries + sum(row_entries)) > min(MAX_BYTES, 0.5 * 2**20 * run.options.memory_limit):
            return
        # Each table is added into its bucket's, and each term of a row into two tables of the row's size.
        additions = sum(self._bucket_entries[min(scope, key=self._position.__getitem__)] for scope in scopes if scope)
        additions += 2 * sum(len(row[0]) * count for row, count in zip(self._rows, row_entries, strict=True))
        terms = [*self._cost, *(at for terms, _, _ in self._rows for at in terms)]
        nodes = sum(self._entries(graph.variables_in([at])) * len(graph.reachable([at])) for at in terms)
        self._work = WORK_AN_ENTRY * entries + WORK_AN_ADDITION * additions + WORK_A_NODE * nodes

    def solve_within(self, work: float) -> None:
        """Does nothing if it would take more."""
        if self._work <= work:
            self._clock.work += self._work
            self._work = math.inf
            with self._clock.stage("elimination"):
                self._solve()

    def _solve(self) -> None:
        try:
            tables = [self._term(at, weight) for at, weight in self._cost.items()]
            constraints = [self._constraint(*row) for row in self._rows]
        except OverflowError:
            return  # such a point can be neither reported nor ruled out
        size = abs(self._offset) + sum(np.abs(values).max(initial=0.0) for _, values in tables)
        rounding = TWO_ROUNDINGS * (len(tables) + len(self._sizes)) * size
        least, point = self._minimise(tables + constraints)
        if least < math.inf:
            self._run.incumbent.offer(point, "elimination")
        self._run.raise_bound(float(least + self._offset - rounding))

    def _entries(self, scope: Iterable[int]) -> int:
        return math.prod(self._sizes[x] for x in scope)

    def _choose_order(self, scopes: list[list[int]]) -> float:
        """Each time the variable that joins the fewest new pairs. Returns the entries of all tables."""
        neighbours = {x: {x} for x in range(len(self._sizes))}
        for scope in scopes:
            for x in scope:
                neighbours[x].update(scope)

        def rank(x: int) -> tuple[float, int]:
            near = neighbours[x]
            self._clock.work += WORK_A_NODE * len(near)
            entries = self._entries(near)
            return sum(len(near - neighbours[y]) for y in near) if entries <= LARGEST_TABLE else math.inf, entries

        ranks = {x: rank(x) for x in neighbours}
        self._position: dict[int, int] = {}
        self._bucket_entries: dict[int, int] = {}
        while ranks:
            self._clock.check()
            x = min(ranks, key=ranks.__getitem__)
            new_pairs, entries = ranks.pop(x)
            if new_pairs == math.inf:
                return math.inf
            self._position[x] = len(self._position)
            self._bucket_entries[x] = entries
            near = neighbours.pop(x) - {x}
            for y in near:
                neighbours[y] = (neighbours[y] | near) - {x}
            ranks.update({y: rank(y) for y in near})
        return sum(self._bucket_entries.values())

    def _term(self, at: int, weight: float) -> _Table:
        """Raises OverflowError if the term overflows somewhere."""
        graph = self._problem.graph
        variables = self._problem.variables
        scope = tuple(sorted(graph.variables_in([at]), key=self._position.__getitem__))
        order = graph.reachable([at])
        point = [0.0] * (max(scope, default=0) + 1)
        values = []
        for steps in itertools.product(*(range(self._sizes[x]) for x in scope)):
            self._clock.check()
            for x, step in zip(scope, steps, strict=True):
                point[x] = variables[x].lower + step
            values.append(weight * graph.evaluate(order, point)[at])
        table = np.array(values).reshape([self._sizes[x] for x in scope])
        if not np.isfinite(table).all():
            raise OverflowError
        return _Table(scope, table)

    def _constraint(self, terms: dict[int, float], constant: float, row: Constraint) -> _Table:
        """0 where the row holds within the tolerance of a point, and inf elsewhere."""
        parts = [self._term(at, weight) for at, weight in terms.items()]
        scope, body = self._sum(parts)
        size = self._sum([_Table(part.scope, np.abs(part.values)) for part in parts]).values + abs(constant)
        excess = np.maximum(row.lower - constant - body, body + constant - row.upper)
        holds = (body < math.inf) & (excess <= FEASIBILITY_TOL + ROUNDING_ALLOWANCE * size)
        return _Table(scope, np.where(holds, 0.0, math.inf))

    def _sum(self, tables: list[_Table]) -> _Table:
        scope = tuple(sorted({x for table in tables for x in table.scope}, key=self._position.__getitem__))
        total = np.zeros([1] * len(scope))
        for own, values in sorted(tables, key=lambda table: table.values.size):
            self._clock.check()
            total = total + values.reshape([self._sizes[x] if x in own else 1 for x in scope])
        return _Table(scope, total)

    def _minimise(self, tables: list[_Table]) -> tuple[float, FloatArray]:
        buckets: dict[int | None, list[_Table]] = {x: [_Table((x,), np.zeros(self._sizes[x]))] for x in self._position}
        buckets[None] = []
        for table in tables:
            buckets[next(iter(table.scope), None)].append(table)
        choices = []  # each variable's best value, by those of the variables that go after it
        for x in self._position:
            self._clock.check()
            scope, values = self._sum(buckets.pop(x))
            least = np.array(values[0])
            best = np.zeros(values.shape[1:], dtype=np.uint8)
            for step in range(1, len(values)):
                np.copyto(best, step, where=values[step] < least, casting="unsafe")
                np.minimum(least, values[step], out=least)
            choices.append((x, scope[1:], best))
            buckets[next(iter(scope[1:]), None)].append(_Table(scope[1:], least))
        steps = np.zeros(len(self._sizes), dtype=int)
        for x, scope, best in reversed(choices):
            steps[x] = best[tuple(steps[list(scope)])]
        return float(self._sum(buckets[None]).values), steps + np.array([x.lower for x in self._problem.variables])
