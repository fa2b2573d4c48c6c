"""The best point so far. Nothing becomes the incumbent without passing the check against the model as read."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from nlsolver.expressions.tape import Tape
from nlsolver.model.check import FeasibilityChecker
from nlsolver.model.functions import CUSP_DOUBT, cusps
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.presolve.reduced import Reduced


class Incumbent:
    """Values are in the sense of minimisation."""

    def __init__(self, original: Problem, options: Options, announce: Callable[[str], None]) -> None:
        self._checker, self._options, self._announce = FeasibilityChecker(original), options, announce
        self._variables = original.variables
        self._has_cusps = any(cusps(node.op, node.value) for node in original.graph.nodes if len(node.args) == 1)
        self.sign = -1.0 if original.maximize else 1.0
        self.value = math.inf
        self.limit = math.inf  # a sub-solve wants no point above this, whatever it has found
        self.original_point: list[float] | None = None
        self.improvements = 0
        self._step = self._offset = 0.0

    def attach(self, reduced: Reduced) -> None:
        """From now on, `offer` and `point` speak of this reduced problem."""
        problem = reduced.problem
        self._reduced = reduced
        self._tape = Tape(problem.graph, problem.roots(), len(problem.variables))
        self._lower = np.array([variable.lower for variable in problem.variables])
        self._upper = np.array([variable.upper for variable in problem.variables])
        self._integer = np.array([variable.integer for variable in problem.variables], dtype=bool)
        self._row_lower = np.array([row.lower for row in problem.constraints])
        self._row_upper = np.array([row.upper for row in problem.constraints])

    def in_order(self, x: Any) -> Any:
        return np.array(self._reduced.in_order(x.tolist()))

    def set_grid(self, step: float, offset: float) -> None:
        """Every feasible objective is offset + k * step."""
        self._step, self._offset = step, offset

    @property
    def point(self) -> Any:
        if self.original_point is None:
            return None
        return np.clip(self._reduced.project(self.original_point), self._lower, self._upper)

    @property
    def allowed_gap(self) -> float:
        return max(self._options.abs_gap, self._options.gap * abs(self.value), 1e-13 * abs(self.value))

    @property
    def cutoff(self) -> float:
        """Points above this are not worth finding."""
        if self.value == math.inf:
            return self.limit
        cutoff = min(self.value - 0.999 * self.allowed_gap, self.limit)
        if abs(cutoff) >= 1e9 * self._step:
            return cutoff
        # The value itself may be off the grid: a start need not obey what presolve has fixed.
        return min(cutoff, self._offset + self._step * ((cutoff - self._offset) // self._step + 0.01))

    def rounded_bound(self, bound: float) -> float:
        if not self._step or not abs(bound) < 1e9 * self._step:
            return bound
        return max(bound, self._offset + self._step * math.ceil((bound - self._offset) / self._step - 1e-3))

    def offer(self, point: Any, source: str) -> bool:
        """Takes the variables of the reduced problem, or all columns. True if the point is the new incumbent."""
        x = np.minimum(np.maximum(point[: len(self._lower)], self._lower), self._upper)
        x[self._integer] = np.round(x[self._integer])
        values = self._tape.evaluate(x)
        if math.isnan(values.sum()):
            x = self._into_domain(x)
            values = self._tape.evaluate(x)
        size = np.abs(x).max(initial=0.0)
        if not values[-1] < self.value or (
            size > 1e15 and (np.abs(x) > 1e15)[self._upper - self._lower == math.inf].any()
        ):
            return False
        # The examiner is slow, and forgives so much at huge values that a diverging solve could pass.
        excess = np.maximum(self._row_lower - values[:-1], values[:-1] - self._row_upper)
        if not (excess <= 2e-4 + 1e-12 * (np.abs(values[:-1]) + min(size * size, 1e11))).all():
            return False
        is_better = self.offer_unscreened(x, source)
        # On the edge of a root's domain, the last digits can be worth more than the gap.
        if is_better and self.screen(_rounded(x))[0] < values[-1] - 1e-7 * (1 + abs(values[-1])):
            self.offer(_rounded(x), source)
        return is_better

    def _into_domain(self, x: Any) -> Any:
        """Bounds are rounded outward, so a point on the edge of a root's domain tends to lie just outside it."""
        inside, rounded = self.point, _rounded(x)
        if inside is None or not math.isnan(self._tape.evaluate(rounded).sum()):
            return rounded
        step, found = np.where(self._integer, 0.0, inside - x), x
        for power in range(9, 18):
            if math.isnan(self._tape.evaluate(x + 10.0**-power * step).sum()):
                break
            found = x + 10.0**-power * step
        return found

    def offer_unscreened(self, x: Any, source: str) -> bool:
        point, improvements = self._reduced.postsolve((x + 0.0).tolist()), self.improvements
        if not self.offer_original(point, source):
            # Presolve turns a bound into a row. What the row's tolerance allows may be too much for the bound.
            inside = [
                value if variable.semi else min(max(value, variable.lower), variable.upper)
                for variable, value in zip(self._variables, point, strict=True)
            ]
            if inside != point and self.offer_original(inside, source):
                return True
            if len(x) < len(point) and (short := _rounded(np.array(inside), CUSP_DOUBT).tolist()) != inside:
                self.offer_original(short, source)
        elif self._has_cusps and len(x) < len(point):
            self.offer_original(_rounded(np.array(point), CUSP_DOUBT).tolist(), source)
        return self.improvements > improvements

    def checked_value(self, x: Any) -> float:
        """The objective at a point of the reduced problem, or inf if it fails the check. Nothing is recorded."""
        verdict = self._checker.examine(self._reduced.postsolve(x.tolist()))
        return self.sign * verdict.objective if verdict.feasible else math.inf

    def screen(self, x: Any) -> tuple[float, Any]:
        """The objective, and by how much each row is missed: quick, and no proof."""
        values = self._tape.evaluate(x)
        return values[-1], np.maximum(self._row_lower - values[:-1], values[:-1] - self._row_upper)

    def offer_original(self, point: Sequence[float], source: str) -> bool:
        verdict = self._checker.examine(point)
        value = self.sign * verdict.objective
        if not verdict.feasible or not value < self.value - 1e-12 * abs(value):
            return False
        self.value, self.original_point = value, list(point)
        self.improvements += 1
        self._announce(source)
        return True


def _rounded(x: Any, doubt: float = 1e-12) -> Any:
    """Each value that is a short decimal but for its last digits becomes that decimal."""
    digits = round(-math.log10(doubt))
    units = 10.0 ** np.clip(digits - 1 - np.ceil(np.log10(np.abs(x) + 1e-300)), 0, digits)
    short = np.round(x * units) / units
    return np.where(np.abs(short - x) < doubt * (1 + np.abs(x)), short, x)
