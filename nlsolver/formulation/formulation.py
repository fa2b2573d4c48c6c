"""The model as the search sees it: minimise a linear cost over a box, linear rows and terms."""

import math
from dataclasses import replace
from enum import IntEnum
from typing import Any

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.expressions.algebra import SEVERAL, Algebra
from nlsolver.formulation.lifting import Lifting, Linear
from nlsolver.handlers.curves import composite_for, grouped_by_variable
from nlsolver.handlers.entropies import with_relative_entropies
from nlsolver.handlers.log_means import with_log_means
from nlsolver.handlers.quadratic import as_cone, as_squares, with_squares_completed, with_squares_scaled
from nlsolver.handlers.unwrapping import unwrapped
from nlsolver.model.problem import Constraint, Problem
from nlsolver.operators.term import Term, Unary
from nlsolver.propagation.fbbt import Propagator

OBJECTIVE_ROW = 0
# Propagation forgives a row 1e-6. The cutoff needs no such allowance, so its row is scaled up.
OBJECTIVE_ROW_SCALE = 1024.0


class RowKind(IntEnum):
    """A row's tag. A tag of 0 or more is the column that the row defines."""

    OBJECTIVE = -1
    CONSTRAINT = -2
    IMPLIED = -3  # follows from the rest, and only tightens the relaxation


class Formulation:
    """Every feasible point of the problem, which minimises, extends to one point of the columns."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.variables = len(problem.variables)
        self.algebra = Algebra(problem.variables)
        self.lifting = Lifting(self.algebra)
        self.rows = Rows()
        self.row_names: list[str] = []
        self.curves: dict[int, Term] = {}  # columns that are a function of one variable, seen whole
        self.implied_cuts = Rows()  # valid everywhere, and too many to keep in the LP
        self.box = Box(
            [variable.lower for variable in problem.variables],
            [variable.upper for variable in problem.variables],
            self.lifting.integer[:],
        )
        self.integers = np.flatnonzero(self.box.integer).astype(np.intc)
        self._cost_weights, self.offset = self._add_rows()
        self._take_in_columns()

    def add_implied_rows(self, name: str, forms: list[Linear]) -> None:
        """Forms that equal zero at every feasible point. They may use columns that the lifting has gained."""
        for form in forms:
            self._add_row(name, form, 0.0, 0.0, RowKind.IMPLIED)
        if forms:
            self._take_in_columns()

    def _take_in_columns(self) -> None:
        known, self.size = len(self.box.lower), len(self.lifting.integer)
        for column, definition in self.lifting.definitions.items():
            if column >= known and isinstance(definition, tuple):
                self._add_row("a bracket", ({**definition[0], column: -1.0}, definition[1]), 0.0, 0.0, column)
        self.cost = np.zeros(self.size)
        self.cost[list(self._cost_weights)] = list(self._cost_weights.values())
        unbounded = np.full(self.size - known, math.inf)
        self.box = Box(
            np.append(self.box.lower, -unbounded), np.append(self.box.upper, unbounded), self.lifting.integer
        )
        self.terms = [term for term in self.lifting.definitions.values() if isinstance(term, Term)]
        self.terms += self.curves.values()
        self.propagator = Propagator(self.rows, self.terms, self.size)
        self.is_feasible = self.propagator.run(self.box, True)

    def add_curves(self) -> None:
        """Needs the propagated box, since a curve's shape is worked out over its variable's range."""
        for at, column in self.lifting.columns.items():
            x = self.algebra.sole_variable(at)
            if x not in (SEVERAL, at) and column not in self.curves:
                operator = composite_for(self.algebra, at, self.box.lower[x], self.box.upper[x])
                if operator is not None:
                    self.curves[column] = Unary(column, x, operator)
        if self.curves:
            self._take_in_columns()

    def with_implied_rows(self) -> Problem:
        """The problem, with those implied rows that hold only variables and their products with integers."""
        graph, rows = self.problem.graph.copy(), []
        nodes = {x: graph.variable(x) for x in range(self.variables)}
        for (x, y), column in self.lifting.products.items():
            if y < self.variables <= column and (self.box.integer[x] or self.box.integer[y]):
                nodes[column] = graph.product(nodes[x], nodes[y])
        for row, tag in enumerate(self.rows.tag_list()):
            weights, lower, upper = self.rows.row(row)
            if tag == RowKind.IMPLIED and weights.keys() <= nodes.keys():
                body = graph.sum_of({nodes[column]: weight for column, weight in weights.items()})
                rows.append(Constraint(self.row_names[row], body, lower, upper))
        return replace(self.problem, graph=graph, constraints=self.problem.constraints + rows)

    def natural_box(self, box: Box) -> Box:
        """The ranges that the columns' definitions alone give, over the variables' bounds in the box."""
        is_variable, definitions = np.arange(self.size) < self.variables, Rows()
        natural = Box(
            np.where(is_variable, box.lower, -math.inf), np.where(is_variable, box.upper, math.inf), box.integer
        )
        definitions.extend(self.rows, [row for row, tag in enumerate(self.rows.tag_list()) if tag >= 0])
        Propagator(definitions, self.terms, self.size).run(natural, True)
        return natural

    def set_cutoff(self, cutoff: float) -> None:
        """From now on, propagation keeps only points whose objective is at most this."""
        limit = cutoff - self.offset + 4e-16 * (abs(cutoff) + abs(self.offset))
        self.rows.set_sides(OBJECTIVE_ROW, -math.inf, OBJECTIVE_ROW_SCALE * limit)

    def propagate(self, box: Box) -> bool:
        return bool(self.propagator.run(box, False, OBJECTIVE_ROW))

    def least_cost(self, box: Box) -> float:
        used = np.flatnonzero(self.cost)
        parts = self.cost[used] * np.where(self.cost[used] > 0, box.lower[used], box.upper[used])
        least = float(self.offset + parts.sum() - 2.3e-16 * len(parts) * (abs(parts).sum() + abs(self.offset)))
        return least if least < math.inf else -math.inf

    def extend(self, point: Any) -> Any:
        """The value of every column at a point of the variables; NaN where it is undefined."""
        values = np.full(self.size, math.nan)
        values[: self.variables] = point[: self.variables]
        for column, definition in self.lifting.definitions.items():
            if isinstance(definition, tuple):
                values[column] = definition[1] + sum(weight * values.item(at) for at, weight in definition[0].items())
            else:
                values[column] = definition.value(values)
        return values

    def _add_rows(self) -> Linear:
        problem, algebra = self.problem, self.algebra
        objective = problem.graph.constant(0) if problem.objective is None else problem.objective
        roots = algebra.translate(problem.graph, [objective, *(row.body for row in problem.constraints)])
        ranges = [(-math.inf, math.inf), *((row.lower, row.upper) for row in problem.constraints)]
        cost_row, *written = with_log_means(
            algebra, [(root, *sides) for root, sides in zip(roots, ranges, strict=True)]
        )
        rows = [("the objective", self.reshaped(cost_row[0], 1), -math.inf, math.inf)]
        for row, as_written in zip(problem.constraints, written, strict=True):
            body, lower, upper = unwrapped(algebra, *as_written)
            side = (lower == -math.inf) - (upper == math.inf)
            if side and max(algebra.terms(body)[0], default=0) >= self.variables:
                excess = algebra.sum([(self._convexified(body, side), side)], -upper if side > 0 else lower)
                rows.append((row.name, self.reshaped(as_cone(algebra, excess), 0), -math.inf, 0.0))
            else:
                rows.append((row.name, self.reshaped(body, 0), lower, upper))
        rows += [("a function's domain", at, *sides) for at, sides in algebra.domains.items()]
        cost, *forms = self.lifting.lift([body for _, body, _, _ in rows])
        scaled = {column: OBJECTIVE_ROW_SCALE * weight for column, weight in cost[0].items()}
        self._add_row(rows[0][0], (scaled, 0.0), -math.inf, math.inf, RowKind.OBJECTIVE)
        for (name, _, lower, upper), form in zip(rows[1:], forms, strict=True):
            self._add_row(name, form, lower, upper, RowKind.CONSTRAINT)
        for form in self.lifting.expansions():
            self._add_row("a product multiplied out", form, 0.0, 0.0, RowKind.IMPLIED)
        return cost

    def _convexified(self, at: int, side: int) -> int:
        return as_squares(self.algebra, with_relative_entropies(self.algebra, at, side), side)

    def reshaped(self, at: int, side: int) -> int:
        if max(self.algebra.terms(at)[0], default=0) < self.variables:
            return at
        at = self._convexified(at, side) if side else at
        return grouped_by_variable(
            self.algebra, with_squares_scaled(self.algebra, with_squares_completed(self.algebra, at))
        )

    def _add_row(self, name: str, form: Linear, lower: float, upper: float, tag: int) -> None:
        weights, constant = form
        self.row_names.append(name)
        self.rows.add({at: weight for at, weight in weights.items() if weight}, lower - constant, upper - constant, tag)
