"""Writes a text .nl file, with its names in a .col and a .row file."""

import math
from collections import Counter
from collections.abc import Iterator
from itertools import accumulate

from nlsolver.model.problem import Constraint, Problem
from nlsolver.parsers.nl.lowering import lowered
from nlsolver.parsers.nl.opcodes import IMPORTED_FUNCTIONS
from nlsolver.parsers.nl.spelling import Speller, shared_expressions
from nlsolver.parsers.rows import (
    Row,
    distinct_names,
    number_text,
    one_line,
    refuse_black_boxes,
    split_row,
    without_operations,
)
from nlsolver.parsers.source import PathLike, split_extension, write_whole

# The format's groups of variables, in its order. Each holds its continuous variables, then its integer ones.
_IN_BOTH, _IN_CONSTRAINTS, _IN_OBJECTIVE, _LINEAR = range(4)
_CONTINUOUS, _BINARY, _INTEGER = range(3)


def save_nl(problem: Problem, path: PathLike) -> None:
    refuse_black_boxes(problem)
    writer = _Writer(lowered(without_operations(problem, "piecewise")))
    stem = split_extension(path)[0]
    with write_whole(path) as model, write_whole(stem + ".col") as columns, write_whole(stem + ".row") as rows:
        model.writelines(line + "\n" for line in writer.lines())
        columns.writelines(name + "\n" for name in writer.column_names)
        rows.writelines(name + "\n" for name in writer.row_names)


def _without_constant(constraint: Constraint, row: Row) -> tuple[Constraint, Row]:
    """Moves the constant into the bounds, as solvers expect, unless that would round them."""
    old = (constraint.lower, constraint.upper)
    new = (constraint.lower - row.constant, constraint.upper - row.constant)
    for before, after in zip(old, new, strict=True):
        if math.isfinite(before) and (math.isinf(after) or math.fsum([before, -row.constant, -after])):
            return constraint, row
    return Constraint(constraint.name, constraint.body, *new), row._replace(constant=0.0)


def _is_linear(row: Row) -> bool:
    return not row.nonlinear and not row.constant


def _bounds(lower: float, upper: float) -> str:
    if lower == upper:
        return f"4 {number_text(lower)}"
    if lower == -math.inf:
        return "3" if upper == math.inf else f"1 {number_text(upper)}"
    return f"2 {number_text(lower)}" if upper == math.inf else f"0 {number_text(lower)} {number_text(upper)}"


class _Writer:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        graph = problem.graph
        self._logical = [row for row in problem.constraints if row.is_logical(graph)]
        algebraic = [row for row in problem.constraints if not row.is_logical(graph)]
        pairs = [_without_constant(given, split_row(graph, given.body)) for given in algebraic]
        pairs.sort(key=lambda pair: _is_linear(pair[1]))
        self._constraints = [pair[0] for pair in pairs]
        self._rows = [pair[1] for pair in pairs]
        self._objectives = [] if problem.objective is None else [split_row(graph, problem.objective)]

        constraint_roots = [term for row in self._rows for term, _ in row.nonlinear]
        constraint_roots += [row.body for row in self._logical]
        objective_roots = [term for row in self._objectives for term, _ in row.nonlinear]
        self._in_constraints = set(graph.reachable(constraint_roots))
        self._in_objective = set(graph.reachable(objective_roots))
        used = self._in_constraints | self._in_objective
        ops = {graph[at].op for at in used}
        self._imported = {name: op for name, op in IMPORTED_FUNCTIONS.items() if op in ops}
        groups = {int(graph[at].value): self._group(at) for at in used if graph[at].op == "variable"}
        self._classes = [self._class(at, groups.get(at, _LINEAR)) for at in range(len(problem.variables))]
        self._order = sorted(range(len(problem.variables)), key=self._classes.__getitem__)
        self._columns = sorted(range(len(self._order)), key=self._order.__getitem__)

        shared = sorted(shared_expressions(problem, constraint_roots + objective_roots), key=self._group)
        self._defined = {at: number for number, at in enumerate(shared, len(self._order))}
        self._speller = Speller(problem, self._columns, self._defined, list(self._imported.values()))
        self._jacobian = [self._entries(row) for row in self._rows]
        self._gradients = [self._entries(row) for row in self._objectives]

        names = distinct_names(one_line(variable.name).strip() or "v" for variable in problem.variables)
        self.column_names = [names[at] for at in self._order]
        names = [one_line(constraint.name).strip() or "C" for constraint in self._constraints + self._logical]
        self.row_names = distinct_names(names + ["objective"] * len(self._objectives))

    def _group(self, expression: int) -> int:
        if expression in self._in_constraints:
            return _IN_BOTH if expression in self._in_objective else _IN_CONSTRAINTS
        return _IN_OBJECTIVE

    def _class(self, at: int, group: int) -> tuple[int, int]:
        variable = self._problem.variables[at]
        if not variable.integer:
            return group, _CONTINUOUS
        return group, _BINARY if group == _LINEAR and (variable.lower, variable.upper) == (0, 1) else _INTEGER

    def _entries(self, row: Row) -> list[tuple[int, float]]:
        """Every variable of the row is listed, with a zero if it appears only nonlinearly."""
        weights = dict.fromkeys(self._problem.graph.variables_in(term for term, _ in row.nonlinear), 0.0) | row.linear
        return sorted([(self._columns[at], weight) for at, weight in weights.items()])

    def lines(self) -> Iterator[str]:
        problem = self._problem
        yield from self._header()
        yield from (f"F{number} 0 1 {name}" for number, name in enumerate(self._imported))
        yield from self._sos_suffixes()
        for expression, number in self._defined.items():
            yield f"V{number} 0 0\n{self._speller.definition(expression)}"
        for at, row in enumerate(self._rows):
            yield f"C{at}\n{self._speller.sum(row.nonlinear, row.constant)}"
        for at, logical in enumerate(self._logical):
            yield f"L{at}\n{self._speller.condition(logical.body)}"
        for row in self._objectives:
            yield f"O0 {int(problem.maximize)}\n{self._speller.sum(row.nonlinear, row.constant)}"
        variables = [problem.variables[at] for at in self._order]
        if starts := [(at, variable.start) for at, variable in enumerate(variables) if variable.start is not None]:
            yield f"x{len(starts)}"
            yield from (f"{at} {number_text(start)}" for at, start in starts)
        if self._constraints:
            yield "r"
            yield from (_bounds(constraint.lower, constraint.upper) for constraint in self._constraints)
        yield "b"
        yield from (_bounds(variable.lower, variable.upper) for variable in variables)
        if variables:
            counts = Counter(column for entries in self._jacobian for column, _ in entries)
            yield f"k{len(variables) - 1}"
            yield from map(str, accumulate(counts[column] for column in range(len(variables) - 1)))
        for key, rows in (("J", self._jacobian), ("G", self._gradients)):
            for at, entries in enumerate(rows):
                if entries:
                    yield f"{key}{at} {len(entries)}"
                    yield from (f"{column} {number_text(weight)}" for column, weight in entries)

    def _header(self) -> Iterator[str]:
        classes = Counter(self._classes)
        groups = Counter(group for group, _ in self._classes)
        in_constraints = groups[_IN_BOTH] + groups[_IN_CONSTRAINTS]
        # This count is the end of the last variable that is nonlinear in the objective.
        in_objective = in_constraints + groups[_IN_OBJECTIVE] if groups[_IN_OBJECTIVE] else groups[_IN_BOTH]
        kinds = Counter(_bounds(constraint.lower, constraint.upper)[0] for constraint in self._constraints)
        defined = Counter(map(self._group, self._defined))
        nonlinear = (_IN_BOTH, _IN_CONSTRAINTS, _IN_OBJECTIVE)
        logical = [len(self._logical)] if self._logical else []
        counts = {
            "variables, constraints, objectives, ranges, equations": (
                (len(self._order), len(self._rows), len(self._objectives), kinds["0"], kinds["4"], *logical)
            ),
            "nonlinear constraints, objectives": (
                sum(not _is_linear(row) for row in self._rows),
                sum(bool(row.nonlinear) for row in self._objectives),
            ),
            "network constraints": (0, 0),
            "nonlinear variables in constraints, objectives, both": (in_constraints, in_objective, groups[_IN_BOTH]),
            "network variables, functions, arithmetic, flags": (0, len(self._imported), 0, 1),
            "binary, integer, nonlinear integer variables": (
                classes[_LINEAR, _BINARY],
                *(classes[group, _INTEGER] for group in (_LINEAR, *nonlinear)),
            ),
            "entries of the Jacobian, gradients": (sum(map(len, self._jacobian)), sum(map(len, self._gradients))),
            "longest names of constraints, variables": (
                max((len(name.encode()) for name in self.row_names), default=0),
                max((len(name.encode()) for name in self.column_names), default=0),
            ),
            "defined variables": (*(defined[group] for group in nonlinear), 0, 0),
        }
        yield f"g3 1 1 0\t# problem {one_line(self._problem.name)[:40]}"
        for comment, numbers in counts.items():
            yield f" {' '.join(map(str, numbers))}\t# {comment}"

    def _sos_suffixes(self) -> Iterator[str]:
        members = sorted(
            (self._columns[member], number if sos.order == 1 else -number, position)
            for number, sos in enumerate(self._problem.sos_sets, 1)
            for position, member in enumerate(sos.members, 1)
        )
        if members:
            yield f"S0 {len(members)} sosno"
            yield from (f"{column} {number}" for column, number, _ in members)
            yield f"S4 {len(members)} ref"
            yield from (f"{column} {position}" for column, _, position in members)
