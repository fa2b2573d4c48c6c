"""The model as the search sees it: minimise a linear cost over a box, linear rows and terms."""

import math
from collections.abc import Mapping
from dataclasses import replace
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from nlsolver.clock import Clock
from nlsolver.core.box import Box
from nlsolver.core.numerics import FOUR_ROUNDINGS, TWO_ROUNDINGS
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.expressions.algebra import Algebra, LinearForm
from nlsolver.formulation.lifting import Lifting
from nlsolver.handlers.handler import NO_SWITCHES, Row, Switch
from nlsolver.handlers.registry import Handlers
from nlsolver.model.problem import Constraint, Problem
from nlsolver.operators.term import Term
from nlsolver.options import Options
from nlsolver.propagation.fbbt import Propagator

OBJECTIVE_ROW = 0
# Propagation forgives a row 1e-6. The cutoff needs no such allowance, so its row is scaled up.
OBJECTIVE_ROW_SCALE = 1024.0


class RowKind(IntEnum):
    """A row's tag. A tag of 0 or more is the column that the row defines."""

    OBJECTIVE = -1
    CONSTRAINT = -2
    IMPLIED = -3  # follows from the rest, and only tightens the relaxation


class ImpliedRow(NamedTuple):
    """lower <= weights . columns <= upper, at every feasible point."""

    weights: dict[int, float]
    lower: float
    upper: float


class Formulation:
    """The factorable reformulation of a problem that minimises.

    Its columns are the problem's variables and then the auxiliary variables. Every feasible point of the problem
    extends to one point of the columns.
    """

    def __init__(self, problem: Problem, options: Options | None = None, clock: Clock | None = None) -> None:
        """The options choose the structure handlers, and the clock gets their statistics and the work of FBBT."""
        options = options or Options()
        self.clock = clock or Clock(options)
        self._handlers = Handlers(options, self.clock)
        self.problem = problem
        self.variables = len(problem.variables)
        self.algebra = Algebra(problem.variables, problem.graph)
        self.lifting = Lifting(self.algebra, self._handlers)
        self.rows = Rows()
        self.row_names: list[str] = []
        self.curves: dict[int, Term] = {}  # by column: terms that the relaxation takes in place of the definition
        self._convex_views: dict[int, Term] = {}  # likewise, on the sides where they are convex
        self.implied_cuts = Rows()  # valid everywhere, and too many to keep in the LP
        self.box = Box(
            [variable.lower for variable in problem.variables],
            [variable.upper for variable in problem.variables],
            self.lifting.integer[:],
        )
        self.integers = np.flatnonzero(self.box.integer).astype(np.intc)
        self._cost_weights, self.offset = self._add_model_rows()
        self._take_in_columns()

    def add_implied_rows(self, name: str, rows: list[ImpliedRow]) -> None:
        """They may use columns that the lifting has gained."""
        for weights, lower, upper in rows:
            self._add_row(name, (weights, 0.0), lower, upper, RowKind.IMPLIED)
        if rows:
            self._take_in_columns()

    def add_curves(self, switches: Mapping[int, Switch] = NO_SWITCHES) -> None:
        """Runs the handlers that need bounds. Call it once the box is as tight as presolve can make it."""
        for node, column in self.clock.paced(self.lifting.columns.items()):
            if column < self.variables or column in self.curves:
                continue
            site = self.lifting.site(node, self.box, switches)
            for handler, term in self._handlers.detect_with_bounds(site):
                (self.curves if handler.is_envelope else self._convex_views)[column] = term
        if self.curves:
            self._take_in_columns()

    def view_of(self, column: int, side: int, box: Box) -> Term | LinearForm:
        """What the relaxation takes for one side of an auxiliary variable: a handler's term, or the definition."""
        if column in self._convex_views and self._convex_views[column].is_convex(side, box):
            return self._convex_views[column]
        if column in self.curves:
            return self.curves[column]
        composite = self.lifting.composite_terms.get(column)
        if composite is not None and composite.is_convex(side, box):
            return composite
        return self.lifting.definitions[column]

    def with_implied_rows(self) -> Problem:
        """The problem, with those implied rows that hold only variables and their products with integers."""
        graph = self.problem.graph.copy()
        nodes = {x: graph.variable(x) for x in range(self.variables)}
        for (x, y), column in self.lifting.products.items():
            if y < self.variables <= column and (self.box.integer[x] or self.box.integer[y]):
                nodes[column] = graph.product(nodes[x], nodes[y])
        implied = []
        for row, tag in enumerate(self.rows.tag_list()):
            weights, lower, upper = self.rows.row(row)
            if tag == RowKind.IMPLIED and weights.keys() <= nodes.keys():
                body = graph.sum_of({nodes[column]: weight for column, weight in weights.items()})
                implied.append(Constraint(self.row_names[row], body, lower, upper))
        return replace(self.problem, graph=graph, constraints=self.problem.constraints + implied)

    def natural_box(self, box: Box) -> Box:
        """The ranges that the auxiliary variables' definitions alone give, over the variables' bounds in the box."""
        is_variable = np.arange(self.size) < self.variables
        lower = np.where(is_variable, box.lower, -math.inf)
        upper = np.where(is_variable, box.upper, math.inf)
        natural = Box(lower, upper, box.integer)
        definitions = Rows()
        definitions.extend(self.rows, [row for row, tag in enumerate(self.rows.tag_list()) if tag >= 0])
        Propagator(definitions, self.terms, self.size, self.clock).run(natural, True)
        return natural

    def set_cutoff(self, cutoff: float) -> None:
        """From now on, propagation keeps only points whose objective is at most this."""
        limit = cutoff - self.offset + FOUR_ROUNDINGS * (abs(cutoff) + abs(self.offset))
        self.rows.set_sides(OBJECTIVE_ROW, -math.inf, OBJECTIVE_ROW_SCALE * limit)

    def propagate(self, box: Box) -> bool:
        """Runs FBBT from the box's changed columns and the cutoff. False if the box holds no better point."""
        return bool(self.propagator.run(box, False, OBJECTIVE_ROW))

    def least_cost(self, box: Box) -> float:
        """The dual bound that the box alone gives."""
        used = np.flatnonzero(self.cost)
        parts = self.cost[used] * np.where(self.cost[used] > 0, box.lower[used], box.upper[used])
        error = TWO_ROUNDINGS * len(parts) * (abs(parts).sum() + abs(self.offset))
        least = float(self.offset + parts.sum() - error)
        return least if least < math.inf else -math.inf

    def extend(self, point: FloatArray) -> FloatArray:
        """The value of every column at a point of the variables; NaN where it is undefined."""
        values = np.full(self.size, math.nan)
        values[: self.variables] = point[: self.variables]
        for column, definition in self.lifting.definitions.items():
            if isinstance(definition, Term):
                values[column] = definition.value(values)
            else:
                weights, constant = definition
                values[column] = constant + sum(weight * values.item(at) for at, weight in weights.items())
        return values

    def bracketed(self, body: int) -> int:
        """A nonlinear body as it is lifted. A subclass may gather terms in brackets, which get auxiliary variables."""
        return body

    def _add_model_rows(self) -> LinearForm:
        """Rewrites and lifts the objective and the constraints. Returns the cost."""
        problem = self.problem
        objective = problem.graph.constant(0) if problem.objective is None else problem.objective
        roots = [objective, *(constraint.body for constraint in problem.constraints)]
        objective, *bodies = self.algebra.translate(problem.graph, roots, self.clock)
        rows = [Row(objective, is_objective=True)]
        rows += [Row(body, row.lower, row.upper) for body, row in zip(bodies, problem.constraints, strict=True)]
        rows = self._handlers.rewrite(self.algebra, rows)
        for k in self.algebra.nonlinear_among([row.body for row in rows]):
            rows[k] = rows[k].with_body(self.bracketed(rows[k].body))
        rows += [Row(argument, *domain) for argument, domain in self.algebra.domains.items()]
        names = [constraint.name for constraint in problem.constraints]
        names += ["a function's domain"] * len(self.algebra.domains)

        objective, *bodies = (row.body for row in rows)
        self.lifting.lift([objective, *bodies], self.clock)
        cost = self.lifting.linear(objective)
        scaled = {column: OBJECTIVE_ROW_SCALE * weight for column, weight in cost[0].items()}
        self._add_row("the objective", (scaled, 0.0), -math.inf, math.inf, RowKind.OBJECTIVE)
        tag = RowKind.CONSTRAINT
        for name, (body, lower, upper, _) in self.clock.paced(zip(names, rows[1:], strict=True)):
            if self.algebra.append_row(self.rows, body, lower, upper, tag):
                self.row_names.append(name)
            else:
                self._add_row(name, self.lifting.linear(body), lower, upper, tag)
        for at, form in self.lifting.in_brackets(bodies):
            self._add_row(names[at], form, rows[at + 1].lower, rows[at + 1].upper, RowKind.IMPLIED)
        for form in self.lifting.expansions():
            self._add_row("a product multiplied out", form, 0.0, 0.0, RowKind.IMPLIED)
        return cost

    def _add_row(self, name: str, form: LinearForm, lower: float, upper: float, tag: int) -> None:
        weights, constant = form
        self.row_names.append(name)
        if 0 in weights.values():
            weights = {at: weight for at, weight in weights.items() if weight}
        self.rows.add(weights, lower - constant, upper - constant, tag)

    def _take_in_columns(self) -> None:
        """Catches up with the lifting: gives its new columns rows and bounds, and propagates the whole box."""
        known = len(self.box.lower)
        self.size = len(self.lifting.integer)
        for column, definition in self.clock.paced(self.lifting.definitions.items()):
            if column >= known and not isinstance(definition, Term):
                weights, constant = definition
                self._add_row("a bracket", ({**weights, column: -1.0}, constant), 0.0, 0.0, column)
        self.cost = np.zeros(self.size)
        self.cost[list(self._cost_weights)] = list(self._cost_weights.values())
        unbounded = np.full(self.size - known, math.inf)
        lower = np.append(self.box.lower, -unbounded)
        upper = np.append(self.box.upper, unbounded)
        self.box = Box(lower, upper, self.lifting.integer)
        self.terms = [term for term in self.lifting.definitions.values() if isinstance(term, Term)]
        self.terms += self.curves.values()
        self.propagator = Propagator(self.rows, self.terms, self.size, self.clock)
        self.is_feasible = self.propagator.run(self.box, True)
