"""The best point so far. Nothing becomes the incumbent without passing the check against the model as read."""

import math
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from nlsolver.clock import Clock
from nlsolver.core.numerics import CANCELLATION_TOL
from nlsolver.core.types import FloatArray
from nlsolver.logic import is_reformulation
from nlsolver.model.check import FeasibilityChecker, Verdict, Violation
from nlsolver.model.functions import CUSP_DOUBT, cusps
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.presolve.reduced import Reduced
from nlsolver.state.budget import WorkBudget
from nlsolver.state.screen import Screen

if TYPE_CHECKING:  # most points pass the check as they are
    from nlsolver.state.domain_edges import DomainEdges
    from nlsolver.state.repair import Repair

GAP_USED = 0.999  # of the allowed gap, by the cutoff; the rest absorbs rounding
MIN_IMPROVEMENT = 1e-12  # relative
# On a grid of objective values:
MAX_GRID_STEPS = 1e9  # further from zero, rounding blurs the grid
CUTOFF_ABOVE_GRID = 0.01  # steps
BOUND_ABOVE_GRID = 1e-3  # steps; a bound this little above a value is not rounded up to the next

LAST_DIGITS = 1e-12
WORTH_ROUNDING = 1e-7  # a relative gain that rounding off the last digits must bring
INWARD_STEPS = 10.0 ** -np.arange(9, 18)  # shares of the way to the incumbent
MAX_REPAIR_STEPS = 6
MIN_REPAIR_GAIN = 0.01  # of the allowed gap
REPAIR_SHARE = 0.05  # of all work, for points that fail the check
REPAIR_CREDIT = 0.02
CHECK_WORK_PER_NODE = 2e-6


class Incumbent:
    """Values are in the sense of minimisation."""

    def __init__(self, original: Problem, options: Options, clock: Clock, announce: Callable[[str], None]) -> None:
        self._original = original
        self._settler = None
        # One row's tolerance could swallow the margin of a strict inequality, and the objective jumps beyond that.
        self._needs_accuracy = is_reformulation(original) and original.has_margins
        if is_reformulation(original):
            from nlsolver.logic.settling import Settler

            self._settler = Settler(original)
        self._options = options
        self._clock = clock
        self._announce = announce
        self._repair_budget = WorkBudget(clock, REPAIR_SHARE, REPAIR_CREDIT)
        self.sign = -1.0 if original.maximize else 1.0
        self.value = math.inf
        self._limit = math.inf
        self.cutoff = math.inf  # points above this are not worth finding
        self.original_point: list[float] | None = None
        self.tolerated: list[Violation] = []  # where the point uses the tolerance
        self.improvements = 0
        self._step = self._offset = 0.0

    def attach(self, reduced: Reduced) -> None:
        """From now on, `offer` and `point` speak of this reduced problem."""
        variables = reduced.problem.variables
        self._reduced = reduced
        self._lower = np.array([variable.lower for variable in variables])
        self._upper = np.array([variable.upper for variable in variables])
        self._integer = np.array([variable.integer for variable in variables], dtype=bool)
        vars(self).pop("_screen", None)
        vars(self).pop("_repair", None)

    @cached_property
    def _checker(self) -> FeasibilityChecker:
        return FeasibilityChecker(self._original)

    @cached_property
    def _has_cusps(self) -> bool:
        return any(cusps(node.op, node.value) for node in self._original.graph.nodes if len(node.args) == 1)

    @cached_property
    def _screen(self) -> Screen:
        return Screen(self._reduced.problem)

    @property
    def reduced_problem(self) -> Problem:
        return self._reduced.problem

    def in_order(self, x: FloatArray) -> FloatArray:
        return np.array(self._reduced.in_order(x.tolist()))

    def postsolve(self, x: FloatArray) -> FloatArray:
        return np.array(self._reduced.postsolve(x.tolist()))

    def set_grid(self, step: float, offset: float) -> None:
        """Every feasible objective is offset + k * step."""
        self._step = step
        self._offset = offset
        self.cutoff = self._cutoff()

    @property
    def point(self) -> FloatArray | None:
        if self.original_point is None:
            return None
        return np.clip(self._reduced.project(self.original_point), self._lower, self._upper)

    @property
    def largest_miss(self) -> float:
        """Of a row of the reduced problem at the point, beyond rounding. It is 0 without a point."""
        if (x := self.point) is None:
            return 0.0
        rounding = CANCELLATION_TOL * np.abs(x).max(initial=0.0)
        return float(np.nan_to_num(self.screen(x)[1] - rounding).max(initial=0.0))

    @property
    def allowed_gap(self) -> float:
        return max(self._options.abs_gap, max(self._options.gap, CANCELLATION_TOL) * abs(self.value))

    @property
    def limit(self) -> float:
        """A sub-solve wants no point above this, whatever it has found."""
        return self._limit

    @limit.setter
    def limit(self, limit: float) -> None:
        self._limit = limit
        self.cutoff = self._cutoff()

    def _cutoff(self) -> float:
        if self.value == math.inf:
            return self.limit
        cutoff = min(self.value - GAP_USED * self.allowed_gap, self.limit)
        if abs(cutoff) >= MAX_GRID_STEPS * self._step:
            return cutoff
        # The value itself may be off the grid: a start need not obey what presolve has fixed.
        return min(cutoff, self._offset + self._step * ((cutoff - self._offset) // self._step + CUTOFF_ABOVE_GRID))

    def rounded_bound(self, bound: float) -> float:
        if not self._step or not abs(bound) < MAX_GRID_STEPS * self._step:
            return bound
        return max(bound, self._offset + self._step * math.ceil((bound - self._offset) / self._step - BOUND_ABOVE_GRID))

    def offer(self, point: FloatArray, source: str) -> bool:
        """Takes the variables of the reduced problem, or all columns. True if the point is the new incumbent."""
        x = np.minimum(np.maximum(point[: len(self._lower)], self._lower), self._upper)
        x[self._integer] = np.round(x[self._integer])
        objective, misses = self.screen(x)
        if math.isnan(objective + misses.sum()):
            x = self._into_domain(x)
            objective, misses = self.screen(x)
        if objective >= self.value or not self._screen.admits(x, misses):
            return False
        if math.isnan(objective + misses.sum()):  # the model as read rounds otherwise, and may have a value here
            if not self._edges or not self._repair_budget.has_room:
                return False
            with self._repair_budget.spending():
                return self.offer_unscreened(x, source)
        is_better = self.offer_unscreened(x, source)
        # On the edge of a root's domain, the last digits can be worth more than the gap.
        if is_better and self.screen(_rounded(x))[0] < objective - WORTH_ROUNDING * (1 + abs(objective)):
            self.offer(_rounded(x), source)
        return is_better

    def offer_unscreened(self, x: FloatArray, source: str) -> bool:
        """As `offer`, without the screen."""
        point, verdict = self._best_reading(x)
        if not verdict.is_accurate and (repaired := self._repaired(x, verdict)) is not None:
            point, verdict = repaired
        return self._may_replace(verdict) and self._take(point, verdict, source)

    def offer_original(self, point: Sequence[float], source: str) -> bool:
        """As `offer`, for a point of the model as read."""
        verdict = self._checker.examine(point)
        return self._may_replace(verdict) and self._take(point, verdict, source)

    def adopt(self, point: Sequence[float], source: str) -> bool:
        """Takes the incumbent of another process, accurate or not, since that process has pruned by it."""
        return self._take(point, self._checker.examine(point), source)

    def checked_value(self, x: FloatArray) -> float:
        """The objective at a point of the reduced problem, or inf if it fails the check. Nothing is recorded."""
        return self._value_of(self._checker.examine(self._reduced.postsolve(x.tolist())))

    def screen(self, x: FloatArray) -> tuple[float, FloatArray]:
        """The objective, and by how much each row is missed: quick, and no proof."""
        return self._screen.measure(x)

    @cached_property
    def _edges(self) -> "DomainEdges":
        from nlsolver.state.domain_edges import DomainEdges

        return DomainEdges(self._original)

    @cached_property
    def _repair(self) -> "Repair":
        from nlsolver.state.repair import Repair

        return Repair(self._reduced.with_overflow_guards(), self._clock)

    def _value_of(self, verdict: Verdict) -> float:
        return self.sign * verdict.objective if verdict.feasible else math.inf

    def _may_replace(self, verdict: Verdict) -> bool:
        """A point that uses the tolerance never replaces an accurate one."""
        return verdict.is_accurate or self.original_point is None or bool(self.tolerated)

    def _take(self, point: Sequence[float], verdict: Verdict, source: str) -> bool:
        if self._settler and self._value_of(verdict) < self.value:
            if (settled := self._settler.settled(point)) is None:
                return False
            point, verdict = settled
            if self._needs_accuracy and not verdict.is_accurate:
                return False
        value = self._value_of(verdict)
        if not value < self.value - MIN_IMPROVEMENT * abs(value):
            return False
        self.value, self.original_point = value, list(point)  # at once: an interrupt can come between two lines
        self.cutoff = self._cutoff()
        self.tolerated = verdict.tolerated
        self.improvements += 1
        self._announce(source)
        return True

    def _into_domain(self, x: FloatArray) -> FloatArray:
        """Bounds are rounded outward, so a point on the edge of a root's domain tends to lie just outside it."""
        inside = self.point
        rounded = _rounded(x)
        if inside is None or self._screen.is_defined(rounded):
            return rounded
        step = np.where(self._integer, 0.0, inside - x)
        found = x
        for share in INWARD_STEPS:
            if not self._screen.is_defined(x + share * step):
                break
            found = x + share * step
        return found

    def _best_reading(self, x: FloatArray) -> tuple[list[float], Verdict]:
        """The original's point for x, with the last digits that serve it best."""
        point = self._reduced.postsolve((x + 0.0).tolist())
        readings = [(point, self._checker.examine(point))]
        for variant in self._variants(*readings[0]):
            if all(variant != known for known, _ in readings):
                readings.append((variant, self._checker.examine(variant)))
                self._clock.work += CHECK_WORK_PER_NODE * len(self._original.graph.nodes)
        return min(readings, key=lambda reading: (not reading[1].is_accurate, self._value_of(reading[1])))

    def _variants(self, point: list[float], verdict: Verdict) -> Iterator[list[float]]:
        is_postsolved = len(self._lower) < len(point)
        if verdict.is_accurate:
            if self._has_cusps and is_postsolved:
                yield _rounded(np.array(point), CUSP_DOUBT).tolist()
            return
        # Presolve turns a bound into a row. What the row's tolerance allows may be too much for the bound.
        inside = [
            value if variable.semi else min(max(value, variable.lower), variable.upper)
            for variable, value in zip(self._original.variables, point, strict=True)
        ]
        yield inside
        short = _rounded(np.array(inside), CUSP_DOUBT).tolist()
        if is_postsolved and (self._has_cusps or not verdict.feasible):
            yield short
        if self._edges and any(violation.kind == "domain" for violation in verdict.violations):
            yield from filter(None, map(self._edges.mended, (inside, short)))

    def _repaired(self, x: FloatArray, verdict: Verdict) -> tuple[list[float], Verdict] | None:
        """An accurate point near x, or at least a feasible one where x is not. None if none is found."""
        if self._integer.all() or not (verdict.feasible or self._repair_budget.has_room):
            return None
        if self.original_point is not None and self.sign * verdict.objective > self.value - self._least_gain:
            return None
        found = None
        with self._repair_budget.spending(), self._clock.stage("repair"):
            for _ in range(MAX_REPAIR_STEPS):
                if (moved := self._repair.step(x)) is None:
                    break
                x = moved
                self._clock.work += CHECK_WORK_PER_NODE * len(self._original.graph.nodes)
                point, new_verdict = self._best_reading(x)
                if new_verdict.is_accurate:
                    return point, new_verdict
                if new_verdict.feasible and not verdict.feasible:
                    found = point, new_verdict
        return found

    @property
    def _least_gain(self) -> float:
        return MIN_REPAIR_GAIN * self.allowed_gap


def _rounded(x: FloatArray, doubt: float = LAST_DIGITS) -> FloatArray:
    """Each value that is a short decimal but for its last digits becomes that decimal."""
    digits = round(-math.log10(doubt))
    magnitudes = np.ceil(np.log10(np.abs(x) + np.finfo(float).tiny))
    units = 10.0 ** np.clip(digits - 1 - magnitudes, 0, digits)
    short = np.round(x * units) / units
    return np.where(np.abs(short - x) < doubt * (1 + np.abs(x)), short, x)
