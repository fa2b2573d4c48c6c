"""The dual bound of one box: the least value of a Lagrangian's Taylor model, or of the objective's interval."""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs
from cython.cimports.nlsolver.core.interval import Doubles, Interval, clamp, is_bounded, scale, slack, up
from cython.cimports.nlsolver.reduced_space.box_qp import BoxQp
from cython.cimports.nlsolver.reduced_space.leading_terms import LeadingTerms
from cython.cimports.nlsolver.reduced_space.multipliers import Multipliers
from cython.cimports.nlsolver.reduced_space.program import Program
from cython.cimports.nlsolver.reduced_space.taylor import TaylorModels

from nlsolver.core import numerics

FEASIBILITY_TOL = cython.declare(cython.double, numerics.FEASIBILITY_TOL)
# A point within the tolerance may beat the bound by this much, relative to 1 plus the objective, and no more.
MAX_TOLERANCE_GAIN = cython.declare(cython.double, 1e-4)
DOUBT_WEIGHT = cython.declare(cython.double, 0.5)  # of the gap: the blame for constraints that may not hold


@cython.cclass
class Lagrangian:
    """After `bound`, `point` is where the bound is attained, and `scores` says what splitting each input may gain."""

    def __init__(self, program: Program, objective: int) -> None:
        self.program = program
        self.objective = program.steps[objective]
        is_limited = np.isfinite(program.floors) | np.isfinite(program.ceilings)
        is_limited[: program.inputs] = False
        self.constraints = np.flatnonzero(is_limited).astype(np.intc)
        most_sides = 2 * self.constraints.shape[0]
        self.side_steps = np.zeros(most_sides, dtype=np.intc)  # sign * step <= limit
        self.side_signs = np.zeros(most_sides)
        self.side_limits = np.zeros(most_sides)
        self.models = TaylorModels(program)
        self.leading_terms = LeadingTerms(program)
        self.multipliers = Multipliers(program.inputs, most_sides)
        self.qp = BoxQp(program.inputs)
        self.point = np.zeros(program.inputs)
        self.scores = np.zeros(program.inputs)
        self.blame = np.zeros(program.inputs + 1)  # by dimension

    def bound(self, lower: Doubles, upper: Doubles, cutoff: float) -> float:
        """Also narrows the box to where the objective can be below the cutoff."""
        natural: float = self._natural_bound(lower, upper)
        if natural >= cutoff:
            return natural
        for k in range(self.program.inputs):
            x: Interval = Interval(lower[k], upper[k])
            self.point[k] = 0.5 * (x.lo + x.hi) if is_bounded(x) else clamp(0, x)
            self.scores[k] = 0
        models: TaylorModels = self.models
        if models.radii[self.objective] == INFINITY:
            return natural
        self._collect_sides()
        taylor: float = self._taylor_bound(MAX_TOLERANCE_GAIN * (1 + fabs(cutoff)))
        if taylor >= cutoff or taylor == -INFINITY:
            return max(taylor, natural)
        for i in range(models.dimension):
            self.point[models.active[i]] = models.centres[i] + models.half_widths[i] * self.qp.point[i]
        self._score(cutoff - max(taylor, natural))
        self._narrow(lower, upper, up(cutoff - taylor))
        return max(taylor, natural)

    def _natural_bound(self, lower: Doubles, upper: Doubles) -> float:
        program: Program = self.program
        if not self.models.evaluate(lower, upper):
            return INFINITY
        if not is_bounded(program.range_of(self.objective)):
            for k in range(program.inputs):
                if not self.leading_terms.narrow(k):
                    return INFINITY
        return program.lo[self.objective]

    def _collect_sides(self) -> cython.void:
        """Those that the box can violate. Each is linearised at the centre, and relaxed by its remainder."""
        models: TaylorModels = self.models
        self.multipliers.clear(models.dimension)
        self.sides = 0
        for k in range(self.constraints.shape[0]):
            step: cython.int = self.constraints[k]
            if models.radii[step] == INFINITY:
                continue
            values: Interval = models.range_of(step)
            for sign in range(-1, 2, 2):
                limit: float = scale(self.program.limits_of(step), sign).hi
                if scale(values, sign).hi > limit:
                    self.side_steps[self.sides] = step
                    self.side_signs[self.sides] = sign
                    self.side_limits[self.sides] = limit
                    self.sides += 1
                    model: cython.p_double = models.row(step)
                    self.multipliers.add_row(model + 1, sign, limit - sign * model[0] + models.radii[step])

    def _taylor_bound(self, max_gain: float) -> float:
        """With the linearisation's multipliers. They can mislead on a wide box, so the objective alone is tried too.

        Huge multipliers pay for the feasibility tolerance. Otherwise rows that contradict each other in their last
        digits, as redundant balances with rounded data do, would prune every box.
        """
        models: TaylorModels = self.models
        total: cython.int = models.spare
        first: cython.int = 2 * models.dimension
        self.multipliers.solve(models.row(self.objective) + 1)
        models.set_constant(total, 0)
        models.add_multiple(total, self.objective, 1)
        weights: float = 0
        for side in range(self.sides):
            weight: float = self.multipliers.values[first + side]
            if weight > 0:
                weights += weight
                models.add_multiple(total, self.side_steps[side], weight * self.side_signs[side])
                models.table[total, 0] -= weight * self.side_limits[side]
                models.radii[total] += slack(fabs(weight * self.side_limits[side]) + fabs(models.table[total, 0]))
        models.table[total, 0] -= max(FEASIBILITY_TOL * weights - max_gain, 0.0)
        models.finish(total)
        alone: float = -INFINITY
        if weights and models.quadratic_sizes[self.objective]:
            alone = self.qp.minimise(models.row(self.objective), models.dimension) - models.radii[self.objective]
        found: float = self.qp.minimise(models.row(total), models.dimension) - models.radii[total]
        if alone > found:
            self.qp.minimise(models.row(self.objective), models.dimension)
            return alone - slack(fabs(alone))
        return found - slack(fabs(found))

    def _score(self, gap: float) -> cython.void:
        """Blames the Lagrangian's remainder and nonconvexity, and the constraints that the point may violate."""
        models: TaylorModels = self.models
        count: cython.int = models.dimension
        for i in range(count):
            self.blame[i] = models.table[models.spare, models.coefficients + i] + self.qp.shifts[i]
        for side in range(self.sides):
            step: cython.int = self.side_steps[side]
            error: float = models.radii[step] + models.quadratic_sizes[step]
            excess: float = self.side_signs[side] * models.table[step, 0] + error - self.side_limits[side]
            for i in range(count):
                excess += self.side_signs[side] * models.table[step, 1 + i] * self.qp.point[i]
            if excess > 0 and error > 0:
                amount: float = DOUBT_WEIGHT * gap * min(excess / (2 * error), 1.0) / (self.sides * error)
                place: cython.int = 1 + count
                for i in range(count):
                    self.blame[i] += amount * models.table[step, models.coefficients + i]
                    for j in range(i, count):
                        self.blame[i] += 0.5 * amount * fabs(models.table[step, place])
                        self.blame[j] += 0.5 * amount * fabs(models.table[step, place])
                        place += 1
        for i in range(count):
            self.scores[models.active[i]] = self.blame[i]

    def _narrow(self, lower: Doubles, upper: Doubles, room: float) -> cython.void:
        """Reduced-cost tightening, by the tangent plane that gave the bound."""
        models: TaylorModels = self.models
        for i in range(models.dimension):
            slope: float = self.qp.gradient[i]
            if 2 * fabs(slope) > room:
                k: cython.int = models.active[i]
                share: float = room / fabs(slope)
                reach: float = models.half_widths[i] * (share - 1)
                reach += slack(fabs(models.centres[i]) + models.half_widths[i])
                if slope > 0:
                    upper[k] = clamp(models.centres[i] + reach, Interval(lower[k], upper[k]))
                else:
                    lower[k] = clamp(models.centres[i] - reach, Interval(lower[k], upper[k]))
                self.scores[k] *= 0.5 * share
