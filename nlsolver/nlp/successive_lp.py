"""Successive linear programming with an l1 penalty and a trust region (Zhang, Kim and Lasdon, 1985).

It costs a tenth of an interior-point solve, stays near its start, and does not mind dependent equations.
It converges fast only to a vertex, so Ipopt still polishes the best point.
"""

import math
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from nlsolver.backends.highs import LinearProgram, Outcome
from nlsolver.clock import Clock
from nlsolver.core.rows import Rows
from nlsolver.expressions.tape import Tape
from nlsolver.model.problem import Problem

FEASIBLE = 2e-8
FIRST_RADIUS = 0.1  # of a variable's range
MAX_STEPS = 50
LAST_STEPS = 35  # from here on, feasibility comes first
HIGHEST_PENALTY = 1e7  # times a row's first
STALL = 0.03  # a step that promises less than this share of the penalty has stalled
MAX_STALLS = 6


class Descent(NamedTuple):
    point: Any
    objective: float  # inf unless the point is feasible
    is_vertex: bool  # the rows and bounds alone pin the point down, so it is exact
    is_converged: bool
    is_abandoned: bool  # as it would not get below the cutoff


class _Step(NamedTuple):
    point: Any
    values: Any
    left: Any  # of each nonlinear row's violation, in the LP
    predicted: float  # fall in the penalised objective
    actual: float


class _Region:
    """A radius for each variable. One that swings to and fro is reined in, and one that keeps going is let out."""

    def __init__(self, radii: Any, is_nonlinear: Any) -> None:
        self.radii, self._is_nonlinear = radii, is_nonlinear
        self._last_step = np.zeros(len(radii))

    def update(self, step: Any, quality: float, is_taken: bool) -> bool:
        """Returns whether the region limited the step."""
        shares = np.abs(step) / (self.radii + 1e-300)
        if is_taken:
            growth = np.where(step * self._last_step < 0, 0.5, 1.0 + ((shares > 0.999) & (quality > 0.6)))
            growth *= 0.5 if quality < 0.2 else 1.0
            self._last_step = step
        else:
            growth = 0.3 * np.clip(shares[self._is_nonlinear].max(initial=0.0), 0.01, 1.0)
        self.radii = np.where(self._is_nonlinear, growth * self.radii, self.radii)
        return bool((shares > 0.999).any())


class SuccessiveLp:
    """The LP's columns are the variables, then a shortfall and an excess for each nonlinear row."""

    def __init__(self, problem: Problem, clock: Clock) -> None:
        graph, count = problem.graph, len(problem.variables)
        assert problem.objective is not None
        rows = sorted(problem.constraints, key=lambda row: not _is_linear(problem, row.body))
        self._linear = sum(_is_linear(problem, row.body) for row in rows)
        self._lower, self._upper = np.array([row.lower for row in rows]), np.array([row.upper for row in rows])
        self._tape = Tape(graph, [*(row.body for row in rows), problem.objective], count)
        self._clock, self._count, self._curved = clock, count, len(rows) - self._linear
        terms = {at for root in problem.roots() for at in graph.flatten(root)[0] if graph[at].op != "variable"}
        self._is_nonlinear = np.zeros(count, dtype=bool)
        self._is_nonlinear[graph.variables_in(terms)] = True
        self._owners, self._columns = self._tape.jacobian_pattern()
        self._first, self._end = np.searchsorted(self._owners, [self._linear, len(rows)])
        self.in_nonlinear_rows = np.unique(self._columns[self._first : self._end])
        elastic = np.repeat(np.arange(self._curved), 2)
        owners = np.concatenate([self._owners[self._first : self._end] - self._linear, elastic])
        self._order = np.argsort(owners, kind="stable")
        columns = np.concatenate([self._columns[self._first : self._end], count + np.arange(2 * self._curved)])
        self._pattern = np.searchsorted(owners[self._order], np.arange(self._curved)), columns[self._order]
        self._elastic = np.tile([1.0, -1.0], self._curved)
        self._no_room = np.zeros(2 * self._curved)
        self._lp = LinearProgram(count + 2 * self._curved, clock)
        self._loaded = np.zeros(0, dtype=np.intc)
        origin = np.zeros(count)
        at_origin, slopes = self._tape.evaluate(origin)[: self._linear], self._tape.jacobian(origin)[: self._first]
        starts = np.searchsorted(self._owners, np.arange(self._linear))
        sides = self._lower[: self._linear] - at_origin, self._upper[: self._linear] - at_origin
        self._lp.add_rows(*sides, starts, self._columns[: self._first], slopes)

    def solve(self, lower: Any, upper: Any, start: Any, cutoff: float = math.inf) -> Descent:
        """Gives up early on a descent that will not get below the cutoff."""
        x = self._defined_start(lower, upper, start)
        values = self._tape.evaluate(x)
        scales = np.minimum(upper - lower, 10 * (1 + np.abs(x)))
        region = _Region(np.where(self._is_nonlinear, FIRST_RADIUS * scales, 1e6 * scales + 1e6), self._is_nonlinear)
        penalties = first_penalties = self._first_penalties(x, scales)
        is_vertex = is_converged = is_abandoned = False
        stalls = 0
        for count in range(MAX_STEPS if np.isfinite(values).all() else 0):
            step = self._step(
                x, values, penalties, np.maximum(lower, x - region.radii), np.minimum(upper, x + region.radii)
            )
            if step is None:  # the linear rows lie outside the trust region
                if (region.radii >= scales).all():
                    break
                region.radii *= 4
                continue
            before = self._excess(values)
            off_linear_rows, before = before[: self._linear].max(initial=0.0) > 1e-6, before[self._linear :]
            is_taken = step.actual > 0 or (off_linear_rows and math.isfinite(step.actual))
            is_vertex = not region.update(step.point - x, step.actual / (abs(step.predicted) + 1e-300), is_taken)
            if is_taken:
                x, values = step.point, step.values
            excess, is_stuck = self._excess(values).max(initial=0.0), step.left > 1e-9
            if excess < FEASIBLE and (abs(step.predicted) < 1e-7 * abs(values[-1]) + 1e-9 or count > LAST_STEPS):
                is_converged = count <= LAST_STEPS
                break
            if is_abandoned := is_taken and values[-1] - 10 * abs(step.predicted) > cutoff:
                break
            if is_stuck.any():
                is_stalled = step.predicted < STALL * (penalties @ step.left)
                stalls += is_stalled
                if stalls > MAX_STALLS:
                    break
                growth = np.where(is_stuck, 10.0 if is_stalled else np.where(step.left > 0.9 * before, 2.0, 1.0), 1.0)
                penalties = np.minimum(growth * penalties, HIGHEST_PENALTY * first_penalties)
            elif count > LAST_STEPS:  # what is left of the violation shrinks with the square of the step
                region.radii = np.where(self._is_nonlinear, 0.3 * region.radii, region.radii)
        return Descent(x, self.objective_if_feasible(x), is_vertex and is_converged, is_converged, is_abandoned)

    def objective_if_feasible(self, x: Any) -> float:
        values = self._tape.evaluate(x)
        return values[-1] if self._excess(values).max(initial=0.0) < 1e-6 and math.isfinite(values[-1]) else math.inf

    def tangent_model(self, x: Any, lower: Any, upper: Any) -> tuple[Any, Rows]:
        """The cost and the rows of the LP at a point, with penalties too high to be worth paying."""
        slopes, values = self._slopes(x), self._tape.evaluate(x)
        shifts = np.bincount(self._owners, slopes * x[self._columns], len(values)) - values
        starts = np.searchsorted(self._owners, np.arange(len(values) + 1)).tolist()
        columns, weights, rows = self._columns.tolist(), slopes.tolist(), Rows()
        for row, (first, end) in enumerate(pairwise(starts[:-1])):
            terms = dict(zip(columns[first:end], weights[first:end], strict=True))
            if row >= self._linear:
                elastic = self._count + 2 * (row - self._linear)
                terms |= {elastic: 1.0, elastic + 1: -1.0}
            rows.add(terms, self._lower[row] + shifts[row], self._upper[row] + shifts[row])
        gradient = np.bincount(self._columns[self._end :], slopes[self._end :], self._count)
        penalties = 30 * self._first_penalties(x, np.minimum(upper - lower, 10 * (1 + np.abs(x))))
        return np.concatenate([gradient, np.repeat(penalties, 2)]), rows

    def _defined_start(self, lower: Any, upper: Any, start: Any) -> Any:
        x, margin = np.clip(start, lower, upper), np.minimum(1e-3 * (upper - lower), 0.1)
        return x if np.isfinite(self._tape.evaluate(x)).all() else np.clip(x, lower + margin, upper - margin)

    def _step(self, x: Any, values: Any, penalties: Any, lower: Any, upper: Any) -> _Step | None:
        slopes, rows = self._slopes(x), slice(self._linear, len(self._lower))
        gradient = np.bincount(self._columns[self._end :], slopes[self._end :], self._count).astype(float)
        scale = max(np.abs(gradient).max(initial=0.0), 1e-6 * penalties.max(initial=0.0)) or 1.0
        self._lp.set_cost(np.concatenate([gradient, np.repeat(penalties, 2)]) / scale)
        self._lp.set_bounds(np.concatenate([lower, self._no_room]), np.concatenate([upper, self._no_room + math.inf]))
        merit = values[-1] + penalties @ self._excess(values)[rows]
        best, through, through_values = None, x, values
        # A poor step is corrected once, with the same slopes through the point it reached (Fletcher, 1982).
        for _ in range(2):
            solution = self._solve_tangents(slopes, through, through_values)
            if solution is None:
                break
            through = np.clip(solution[: self._count], lower, upper)
            through_values = self._tape.evaluate(through)
            actual = merit - through_values[-1] - penalties @ self._excess(through_values)[rows]
            if best is None:
                left = solution[self._count :: 2] + solution[self._count + 1 :: 2]
                predicted = merit - values[-1] - gradient @ (through - x) - penalties @ left
                best = _Step(through, through_values, left, predicted, actual)
            elif actual > best.actual:
                best = best._replace(point=through, values=through_values, actual=actual)
            if not (self._curved and actual < 0.7 * best.predicted):
                break
        return best

    def _solve_tangents(self, slopes: Any, through: Any, values: Any) -> Any:
        self._clock.work += 2e-4 + 5e-8 * self._tape.size
        rows = slice(self._linear, len(self._lower))
        shifts = np.bincount(self._owners, slopes * through[self._columns], len(values))[rows] - values[rows]
        if not np.abs(shifts).sum() < 1e18:
            return None
        basis = self._lp.basis() if len(self._loaded) else None
        self._lp.delete_rows(self._loaded)
        weights = np.concatenate([slopes[self._first : self._end], self._elastic])[self._order]
        self._lp.add_rows(self._lower[rows] + shifts, self._upper[rows] + shifts, *self._pattern, weights)
        self._loaded = np.arange(self._linear, len(self._lower), dtype=np.intc)
        if basis is not None:
            self._lp.set_basis(basis)
        outcome = self._lp.solve()
        if outcome is Outcome.FAILED:
            self._lp.forget_basis()
        return self._lp.solution()[0] if outcome is Outcome.OPTIMAL else None

    def _excess(self, values: Any) -> Any:
        return np.maximum(np.maximum(self._lower - values[:-1], values[:-1] - self._upper), 0.0)

    def _first_penalties(self, x: Any, scales: Any) -> Any:
        """A row's whole range of values costs about as much as the objective's."""
        reach = np.bincount(self._owners, np.abs(self._slopes(x)) * scales[self._columns], len(self._lower) + 1)
        return 3 * (reach[-1] or 1.0) / np.maximum(reach[self._linear : -1], 1e-3)

    def _slopes(self, x: Any) -> Any:
        slopes = self._tape.jacobian(x)
        return slopes if np.abs(slopes).sum() < 1e9 else np.clip(np.nan_to_num(slopes), -1e9, 1e9)


def _is_linear(problem: Problem, body: int) -> bool:
    return all(problem.graph[at].op == "variable" for at in problem.graph.flatten(body)[0])
