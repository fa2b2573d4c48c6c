"""Simulated annealing over the arrangement of objects that big-M disjunctions keep apart.

In a tight layout, nearly every change of one arrangement is infeasible. So the LP here lets objects overlap at a
penalty, which rises until they no longer do and then falls back (strategic oscillation: Glover and Laguna, 1997). A
move exchanges two objects, puts one elsewhere or changes one disjunction. Each disjunction then takes its least
violated option, and the LP places the objects.
"""

import math
from typing import NamedTuple

import numpy as np

from nlsolver.backends.highs import LinearProgram, Outcome
from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.formulation.layout import Layout
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.heuristic import Heuristic, Turn

TANGENTS = 6
MOVES = 20  # in one call, at one penalty
EXCHANGE_SHARE = 0.45  # of the moves
RELOCATION_SHARE = 0.35
TEMPERATURE = 0.03  # of the value above the least cost
MAX_DESCENTS = 3  # after a move
DESCENT_REACH = 0.4  # of the value above the least cost: a move that misses acceptance by more is given up
# The penalty for an overlap as wide as a position's range, in multiples of the cost above the least.
FIRST_LOW_PENALTY = 1.5
MAX_LOW_PENALTY = 4.0
LOW_PENALTY_GROWTH = 1.4
MAX_PENALTY_RISE = 5.0
PENALTY_FALL = 2.2
PENALTY_GROWTH = 1.08  # with each call
SETTLED_CALLS = 2  # that end without overlap, before the penalty falls back
FIRST_PENALTY = 1e3  # times the largest cost, to see what an arrangement costs
NO_OVERLAP = 1e-6
MOVE_WORK = 1.5e-4


class _Placement(NamedTuple):
    choice: IndexArray
    point: FloatArray
    cost: float
    overlap: float
    value: float  # with the penalty
    duals: FloatArray


class _ElasticLp:
    """The relaxation with its binaries fixed, and a further column for the overlap of each disjunction."""

    def __init__(self, context: Context, layout: Layout) -> None:
        self._context = context
        self._disjunctions = layout.disjunctions
        self._size = size = context.formulation.size
        count = len(layout.conditions)
        overlaps = {
            condition.row: {size + number: -condition.scale}
            for number, conditions in enumerate(layout.conditions)
            for condition in conditions
        }
        rows = context.model_rows()
        elastic = Rows()
        for row in range(rows.count):
            weights, lower, upper = rows.row(row)
            elastic.add(weights | overlaps.get(row, {}), lower, upper)
        box = context.own_box
        context.envelopes.add_initial_cuts(box, elastic, TANGENTS)
        self.lp = LinearProgram(size + count, context.clock)
        self.lp.start_quickly()
        self.lp.add_rows(*elastic.arrays())
        self.lp.set_bounds(np.append(box.lower, np.zeros(count)), np.append(box.upper, np.full(count, math.inf)))
        self._penalty = 0.0

    def set_penalty(self, penalty: float) -> None:
        self._penalty = penalty
        self.lp.set_cost(np.append(self._context.formulation.cost, np.full(len(self._disjunctions.members), penalty)))

    def place(self, choice: IndexArray, limit: float = math.inf) -> _Placement | None:
        """None if the value is above the limit."""
        formulation = self._context.formulation
        values = self._disjunctions.values_of(choice)
        self.lp.change_bounds(self._disjunctions.binaries, values, values)
        self._context.clock.work += MOVE_WORK
        if self.lp.solve(limit - formulation.offset) is not Outcome.OPTIMAL:
            return None
        columns, duals = self.lp.solution()
        point = columns[: self._size]
        cost = float(formulation.cost @ point) + formulation.offset
        overlap = float(columns[self._size :].sum())
        return _Placement(choice, point, cost, overlap, cost + self._penalty * overlap, duals)

    def add_tangents(self, point: FloatArray) -> None:
        cuts = Rows()
        self._context.envelopes.separate(point, self._context.own_box, cuts)
        self.lp.add_rows(*cuts.arrays())


class Rearrangement(Heuristic):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        assert context.layout is not None
        self._layout = context.layout
        self._elastic = _ElasticLp(context, context.layout)
        positions = list(context.layout.positions)
        self._extent = float(np.mean(context.own_box.upper[positions] - context.own_box.lower[positions]))
        self._level = self._low_level = FIRST_LOW_PENALTY
        self._settled_calls = 0
        self._choice = self._scattered_choice()
        self._least_cost = self._cost_at(0.0)
        self._usual_cost = self._cost_at(FIRST_PENALTY * (np.abs(context.formulation.cost).max() or 1.0))

    def run(self, box: Box, point: FloatArray) -> Turn:
        """Some moves at one penalty."""
        if not (math.isfinite(self._least_cost + self._usual_cost) and self._extent > 0):
            return Turn.IDLE
        elastic = self._elastic
        cost_scale = min(self._usual_cost, self.context.incumbent.value) - self._least_cost
        elastic.set_penalty(self._level * (cost_scale if cost_scale > 0 else 1.0) / self._extent)
        current = elastic.place(self._choice)
        if current is None:
            self._choice = self._scattered_choice()
            return Turn.DONE
        for _ in range(MOVES):
            excess = current.value - self._least_cost
            bar = current.value + TEMPERATURE * excess * self.context.random.expovariate(1.0)
            choice = self._moved(current)
            trial = None if (choice == current.choice).all() else self._descend(choice, bar + DESCENT_REACH * excess)
            if trial is not None:
                self._offer(trial)
                current = trial if trial.value < bar else current
        self._choice = current.choice
        self._oscillate(is_settled=current.overlap < NO_OVERLAP)
        return Turn.AGAIN

    def _oscillate(self, is_settled: bool) -> None:
        """Objects that a low penalty has let fall on top of each other may never part. The search then starts anew."""
        self._settled_calls += is_settled
        self._level *= PENALTY_GROWTH
        if self._settled_calls > SETTLED_CALLS:
            self._low_level = self._level / PENALTY_FALL
        elif self._level > MAX_PENALTY_RISE * self._low_level:
            self._low_level = min(self._low_level * LOW_PENALTY_GROWTH, MAX_LOW_PENALTY)
            self._choice = self._scattered_choice()
        else:
            return
        self._level = self._low_level
        self._settled_calls = 0

    def _scattered_choice(self) -> IndexArray:
        context = self.context
        return self._nearest_choice(np.nan_to_num(context.formulation.extend(context.random_point(context.own_box))))

    def _cost_at(self, penalty: float) -> float:
        self._elastic.set_penalty(penalty)
        placement = self._elastic.place(self._choice)
        return math.inf if placement is None else placement.cost

    def _nearest_choice(self, point: FloatArray) -> IndexArray:
        return self._layout.violations(point).argmin(axis=1)

    def _moved(self, current: _Placement) -> IndexArray:
        random = self.context.random
        layout = self._layout
        box = self.context.own_box
        point = current.point.copy()
        kind = random.random()
        if kind < EXCHANGE_SHARE:
            for x, y in layout.opposed_positions(random.choice(layout.conditions)):
                point[[x, y]] = point[[y, x]]
            return self._nearest_choice(point)
        binding = layout.binding(current.duals)
        if kind < EXCHANGE_SHARE + RELOCATION_SHARE or not len(binding):
            for x in random.choice(layout.objects):
                point[x] = random.uniform(box.lower[x], box.upper[x])
            return self._nearest_choice(point)
        changed = random.choice(binding.tolist())
        violations = layout.violations(point)
        if len(layout.disjunctions.members[changed].options) > 1:
            violations[changed, current.choice[changed]] = math.inf
        return violations.argmin(axis=1)

    def _descend(self, choice: IndexArray, limit: float) -> _Placement | None:
        """Places the objects. Then each binding disjunction takes another option, if that is violated no more."""
        best = self._elastic.place(choice, limit)
        for _ in range(MAX_DESCENTS):
            if best is None:
                break
            violations = self._layout.violations(best.point)
            binding = self._layout.binding(best.duals)
            held = violations[binding, best.choice[binding]]
            violations[binding, best.choice[binding]] = np.maximum(held, 0.0) + NO_OVERLAP
            choice = violations.argmin(axis=1)
            if (choice[binding] == best.choice[binding]).all():
                break
            trial = self._elastic.place(choice)
            if trial is None or trial.value > best.value - NO_OVERLAP * abs(best.value):
                break
            best = trial
        return best

    def _offer(self, placement: _Placement) -> None:
        if placement.overlap < NO_OVERLAP and placement.cost < self.context.incumbent.cutoff:
            self.context.complete(placement.point, "rearrangement")
            self._elastic.add_tangents(placement.point)
