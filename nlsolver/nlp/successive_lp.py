"""Successive linear programming (SLP) with an l1 penalty and a trust region (Zhang, Kim and Lasdon, 1985).

It costs a tenth of an interior-point solve, stays near its start, and does not mind dependent equations.
It converges fast only to a vertex, so Ipopt still polishes the best point.
"""

import math
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from nlsolver.clock import Clock
from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.core.types import BoolArray, FloatArray
from nlsolver.nlp.tangents import TangentLp, Tangents, variable_scales

MAX_VIOLATION = 2e-8  # at which a descent may end
OPTIMALITY_TOL = 1e-7  # the predicted fall at which it does, relative to the objective
MIN_PREDICTED_FALL = 1e-9
MAX_STEPS = 50
MAX_OPTIMISING_STEPS = 35  # from here on, feasibility comes first
# It also does after this much work plus a share of all work so far, and at twice that the descent ends.
MAX_OPTIMISING_WORK = 0.7
MAX_OPTIMISING_SHARE = 0.1
FUTURE_STEPS = 10  # the objective is expected to fall by at most this many times the last prediction
START_MARGIN = 1e-3  # of its range, by which an undefined start is moved off each bound
MAX_START_MARGIN = 0.1

FIRST_RADIUS = 0.1  # of a variable's scale
LINEAR_RADIUS = 1e6  # the same, for a variable on which the tangents are exact
AT_EDGE = 0.999  # of the radius
# The actual fall in the penalised objective, as a share of the predicted one:
POOR_RATIO = 0.2  # below this the region is halved
GOOD_RATIO = 0.6  # above this it doubles where it was binding
CORRECTION_RATIO = 0.7  # below this the step gets a second-order correction
SHRINK_FACTOR = 0.3  # after a rejected step
MIN_STEP_SHARE = 0.01  # of the radius; a shorter rejected step shrinks the region no further
WIDEN_FACTOR = 4  # where the region excludes the linear rows

MIN_SLACK = 1e-9  # from which a row counts as violated in the LP
STALL_SHARE = 0.03  # a step that promises less than this share of the penalty has stalled
MAX_STALLS = 6
STALL_PENALTY_FACTOR = 10.0
SLOW_SHARE = 0.9  # a row that keeps more of its violation has its penalty doubled
MAX_PENALTY_FACTOR = 1e7  # times a row's first penalty
TINY = 1e-300  # keeps a divisor from zero


class Ending(Enum):
    VERTEX = auto()  # converged where the rows and bounds alone pin the point down, so it is exact
    CONVERGED = auto()
    CUT_OFF = auto()  # it would not have got below the cutoff
    UNFINISHED = auto()


class Descent(NamedTuple):
    point: FloatArray
    objective: float  # inf unless the point is feasible
    ending: Ending


class _Step(NamedTuple):
    point: FloatArray
    values: FloatArray
    slacks: FloatArray  # what is left of each nonlinear row's violation in the LP
    predicted: float  # fall in the penalised objective
    actual: float


class _TrustRegion:
    """A radius for each variable. It shrinks for one that oscillates, and grows for one that keeps its direction."""

    def __init__(self, scales: FloatArray, is_nonlinear: BoolArray) -> None:
        self.radii = np.where(is_nonlinear, FIRST_RADIUS * scales, LINEAR_RADIUS * scales + LINEAR_RADIUS)
        self._is_nonlinear = is_nonlinear
        self._last_move = np.zeros(len(scales))

    def binds(self, move: FloatArray) -> BoolArray:
        return self._shares(move) > AT_EDGE

    def accept(self, move: FloatArray, ratio: float) -> None:
        factors = np.ones(len(move))
        if ratio > GOOD_RATIO:
            factors[self.binds(move)] = 2.0
        factors[move * self._last_move < 0] = 0.5
        if ratio < POOR_RATIO:
            factors *= 0.5
        self._last_move = move
        self.scale(factors)

    def reject(self, move: FloatArray) -> None:
        longest = self._shares(move)[self._is_nonlinear].max(initial=0.0)
        self.scale(SHRINK_FACTOR * np.clip(longest, MIN_STEP_SHARE, 1.0))

    def scale(self, factors: FloatArray | float) -> None:
        self.radii = np.where(self._is_nonlinear, factors * self.radii, self.radii)

    def _shares(self, move: FloatArray) -> FloatArray:
        return np.abs(move) / (self.radii + TINY)


class _Penalties:
    """The price of violating each nonlinear row. It rises for as long as the LP chooses to pay it."""

    def __init__(self, first: FloatArray) -> None:
        self.prices = first
        self.stalls = 0
        self._highest = MAX_PENALTY_FACTOR * first

    def raise_where_paid(self, step: _Step, old_violations: FloatArray) -> None:
        if step.predicted < STALL_SHARE * (self.prices @ step.slacks):
            self.stalls += 1
            factors = np.full(len(self.prices), STALL_PENALTY_FACTOR)
        else:
            factors = np.where(step.slacks > SLOW_SHARE * old_violations, 2.0, 1.0)
        self.prices = np.minimum(np.where(step.slacks > MIN_SLACK, factors, 1.0) * self.prices, self._highest)


class SuccessiveLp:
    def __init__(self, tangents: Tangents, clock: Clock) -> None:
        self._tangents = tangents
        self._clock = clock
        self._lp = TangentLp(tangents, clock)

    def solve(self, lower: FloatArray, upper: FloatArray, start: FloatArray, cutoff: float = math.inf) -> Descent:
        """A local solve within these bounds. Gives up early on a descent that will not get below the cutoff."""
        x, ending = self._descend(lower, upper, self._defined_start(lower, upper, start), cutoff)
        return Descent(x, self._tangents.objective_if_feasible(x), ending)

    def _descend(self, lower: FloatArray, upper: FloatArray, x: FloatArray, cutoff: float) -> tuple[FloatArray, Ending]:
        tangents = self._tangents
        values = tangents.tape.evaluate(x)
        if not np.isfinite(values).all():
            return x, Ending.UNFINISHED
        scales = variable_scales(x, lower, upper)
        region = _TrustRegion(scales, tangents.is_nonlinear)
        penalties = _Penalties(tangents.penalties(x, scales))
        first_work = self._clock.work
        allowed_work = MAX_OPTIMISING_WORK + MAX_OPTIMISING_SHARE * first_work
        for count in range(MAX_STEPS):
            work = self._clock.work - first_work
            if work > 2 * allowed_work:
                break
            step_lower = np.maximum(lower, x - region.radii)
            step_upper = np.minimum(upper, x + region.radii)
            step = self._step(x, values, penalties.prices, step_lower, step_upper)
            if step is None:  # the linear rows lie outside the trust region
                if (region.radii >= scales).all():
                    break
                region.radii *= WIDEN_FACTOR
                continue

            old_violations = tangents.violations(values)
            misses_linear_rows = old_violations[: tangents.linear_count].max(initial=0.0) > FEASIBILITY_TOL
            is_accepted = step.actual > 0 or (misses_linear_rows and math.isfinite(step.actual))
            move = step.point - x
            is_vertex = not region.binds(move).any()
            if is_accepted:
                region.accept(move, step.actual / (abs(step.predicted) + TINY))
                x = step.point
                values = step.values
            else:
                region.reject(move)

            is_late = count > MAX_OPTIMISING_STEPS or work > allowed_work
            if tangents.violations(values).max(initial=0.0) < MAX_VIOLATION:
                if is_late:
                    break
                if abs(step.predicted) < OPTIMALITY_TOL * abs(values[-1]) + MIN_PREDICTED_FALL:
                    return x, Ending.VERTEX if is_vertex else Ending.CONVERGED
            if is_accepted and values[-1] - FUTURE_STEPS * abs(step.predicted) > cutoff:
                return x, Ending.CUT_OFF
            if (step.slacks > MIN_SLACK).any():
                penalties.raise_where_paid(step, old_violations[tangents.nonlinear_rows])
                if penalties.stalls > MAX_STALLS:
                    break
            elif is_late:  # what is left of the violation shrinks with the square of the step
                region.scale(SHRINK_FACTOR)
        return x, Ending.UNFINISHED

    def _defined_start(self, lower: FloatArray, upper: FloatArray, start: FloatArray) -> FloatArray:
        x = np.clip(start, lower, upper)
        if np.isfinite(self._tangents.tape.evaluate(x)).all():
            return x
        margin = np.minimum(START_MARGIN * (upper - lower), MAX_START_MARGIN)
        return np.clip(x, lower + margin, upper - margin)

    def _step(
        self, x: FloatArray, values: FloatArray, prices: FloatArray, lower: FloatArray, upper: FloatArray
    ) -> _Step | None:
        """The LP's step from x. None if it has no solution."""
        tangents = self._tangents
        count = tangents.variables
        jacobian = tangents.jacobian(x)
        gradient = tangents.gradient(jacobian)
        self._lp.set_cost(gradient, prices)
        self._lp.set_bounds(lower, upper)
        merit = values[-1] + prices @ tangents.violations(values)[tangents.nonlinear_rows]

        def step_through(through: FloatArray, through_values: FloatArray) -> _Step | None:
            solution = self._lp.solve(jacobian, through, through_values)
            if solution is None:
                return None
            point = np.clip(solution[:count], lower, upper)
            new_values = tangents.tape.evaluate(point)
            slacks = solution[count::2] + solution[count + 1 :: 2]
            predicted = merit - values[-1] - gradient @ (point - x) - prices @ slacks
            actual = merit - new_values[-1] - prices @ tangents.violations(new_values)[tangents.nonlinear_rows]
            return _Step(point, new_values, slacks, predicted, actual)

        step = step_through(x, values)
        if step is not None and tangents.nonlinear_count and step.actual < CORRECTION_RATIO * step.predicted:
            # The second-order correction: the same slopes through the point that was reached (Fletcher, 1982).
            corrected = step_through(step.point, step.values)
            if corrected is not None and corrected.actual > step.actual:
                return step._replace(point=corrected.point, values=corrected.values, actual=corrected.actual)
        return step
