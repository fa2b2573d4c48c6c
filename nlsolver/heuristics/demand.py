"""How much of all work the heuristics should get together. It is more while points are what the run lacks.

Each demand grows with the run, so that easy models stay quick.
"""

import math
from bisect import bisect_right

from nlsolver.heuristics.account import MIN_CHARGE
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.suitability import has_objective
from nlsolver.state.budget import WorkBudget

MAX_USUAL_SHARE = 0.5
MAX_USUAL_CONVEX_SHARE = 0.25  # the leaves of a convex tree are good points too
BLIND_SHARE = 0.3  # at the start, while no point is known
BLIND_SHARE_PER_WORK = 0.4
MAX_BLIND_SHARE = 0.85
MAX_AIMLESS_SHARE = 0.4  # without an objective, since cuts and OBBT then serve only to find a point too
STALLED_SHARE_PER_WORK = 0.3  # while the bound is not closing the gap, or better points keep coming
RECENT = 0.7  # of all work: they do if the last one came after this
MAX_STALLED_SHARE = 0.75
# A small model is likelier to close within seconds, so that share grows more slowly.
MAX_SMALL_SIZE = 1500  # of the LP
SMALL_STALLED_SHARE_PER_WORK = 0.12
MIN_STALLED_GAP = 0.005  # relative; within this a better point is worth little
STALLED_GAP_LEFT = 0.75  # the bound has stalled if the later half of the search's own work has left this of the gap
# Without a better point, the stalled share fades after this work plus a multiple of the work until the last one.
PATIENCE = 3.0
PATIENCE_FACTOR = 2.5
MIN_CALLS_IN_VAIN = 40  # before it does, since on a large model that work is over after a few calls
MAX_UNTRIED_WORK = 25.0  # from which those are no longer waited for
# From some work on, a wide relative gap gives them a share of its own, which fades likewise.
FIRST_WIDE_GAP_WORK = 4.5
WIDE_GAP = 0.3
WIDE_GAP_SHARE = 0.7
WIDE_GAP_PATIENCE = 13.0
# Cheap calls soon show that there is nothing more to find. All shares fade after so many in vain, plus a multiple of
# the calls until the last better point.
PATIENT_CALLS = 500
PATIENT_CALLS_FACTOR = 1.5
MIN_FADING = 0.15
# Their usual shares fade likewise with their own work in vain, of which a larger LP is allowed more.
PATIENT_WORK = 0.4
PATIENT_WORK_PER_SIZE = 4e-4
PATIENT_WORK_FACTOR = 1.0
MIN_USUAL_FADING = 0.25
# A closing tree needs no more than the usual shares. Its recent nodes have had fewer children than this,
MAX_CLOSING_CHILDREN = 1.65
CHILDREN_MEMORY = 200  # nodes
CLOSING_GAP_LEFT = 0.6  # or the later half of its work has left less than this of the gap.
MIN_CLOSING_STEPS = 150
USUAL_SHARES_WORK = 15.0  # until then, a step beside the tree gives way to them even without demand
SCOUT_PATIENCE = 10.0  # work, in place of PATIENCE, until a scout is of more use in the tree
MIN_DEMAND = 0.3  # the share from which other processes are asked to help


class Demand:
    def __init__(self, context: Context, budget: WorkBudget) -> None:
        """The budget is the one to which all heuristics are charged."""
        self._context = context
        self._clock = context.clock
        self._budget = budget
        self.calls = 0  # of heuristics that had something to do
        # Until the last better point:
        self.improved_at = 0.0  # work
        self._calls_until_improved = 0
        self._spent_until_improved = 0.0
        self._steps = 0
        self._mean_children = 2.0
        self._bounds: list[tuple[float, float]] = []  # the search's own work, and the dual bound by then

    @property
    def is_high(self) -> bool:
        """Whether the run lacks points more than it lacks a bound."""
        return bool(self._bounds) and max(self._least_share(), self.wide_gap_share()) > MIN_DEMAND

    @property
    def interrupts_other_steps(self) -> bool:
        """Whether a long step beside the tree should give way."""
        return self.is_high or (self._clock.work < USUAL_SHARES_WORK and self._has_open_gap())

    @property
    def wants_process(self) -> bool:
        is_patient = self._clock.work < SCOUT_PATIENCE + PATIENCE_FACTOR * self.improved_at
        lacks_points = self._context.incumbent.cutoff == math.inf or self._has_open_gap()
        return is_patient and lacks_points and not self.is_tree_closing

    @property
    def is_improving(self) -> bool:
        """Whether better points keep coming, and may still gain much."""
        return self.improved_at > RECENT * self._clock.work and self._has_open_gap()

    def share(self, usual: float) -> float:
        """Takes the sum of the heuristics' own shares."""
        most = MAX_USUAL_CONVEX_SHARE if self._context.is_convex else MAX_USUAL_SHARE
        wanted = max(self._fading_by_work() * min(usual, most), self._least_share())
        return max(self._fading_by_calls() * wanted, self.wide_gap_share())

    def note_bound(self) -> None:
        self._bounds.append((self._clock.work - self._budget.spent, self._context.run.bound))

    def note_improvement(self) -> None:
        self.improved_at = self._clock.work
        self._calls_until_improved = self.calls
        self._spent_until_improved = self._budget.spent

    def note_step(self) -> None:
        """Of a branch and bound: from many on, a falling gap is its doing and not that of the first cuts."""
        self._steps += 1

    def note_children(self, count: int) -> None:
        """Of a node that the tree has searched."""
        self.note_step()
        self._mean_children += (count - self._mean_children) / CHILDREN_MEMORY

    def _fading_by_calls(self) -> float:
        if self._context.incumbent.cutoff == math.inf:
            return 1.0
        patience = PATIENT_CALLS + PATIENT_CALLS_FACTOR * self._calls_until_improved
        return max(min(1.0, patience / (self.calls + 1)) ** 2, MIN_FADING)

    def _fading_by_work(self) -> float:
        if self._context.incumbent.cutoff == math.inf:
            return 1.0
        patience = PATIENT_WORK + PATIENT_WORK_PER_SIZE * self._context.lp_size
        patience += PATIENT_WORK_FACTOR * self._spent_until_improved
        return max(min(1.0, patience / (self._budget.spent + MIN_CHARGE)) ** 2, MIN_USUAL_FADING)

    @property
    def is_tree_closing(self) -> bool:
        """Whether the tree is on its way to a proof: it prunes many of its nodes, or its gap is falling fast."""
        if self._mean_children < MAX_CLOSING_CHILDREN:
            return True
        return self._steps >= MIN_CLOSING_STEPS and self._gap_left() < CLOSING_GAP_LEFT

    def _least_share(self) -> float:
        """The least share of all work that the heuristics should get now."""
        work = self._clock.work
        if self._context.incumbent.cutoff == math.inf:
            most = MAX_BLIND_SHARE if has_objective(self._context) else MAX_AIMLESS_SHARE
            return min(BLIND_SHARE + BLIND_SHARE_PER_WORK * work, most)
        if self.is_tree_closing or not (self.is_improving or self._has_bound_stalled()):
            return 0.0
        fading = min(1.0, (PATIENCE + PATIENCE_FACTOR * self.improved_at) / (work + MIN_CHARGE)) ** 2
        if self.calls < self._calls_until_improved + MIN_CALLS_IN_VAIN and work < MAX_UNTRIED_WORK:
            fading = 1.0
        growth = SMALL_STALLED_SHARE_PER_WORK if self._context.lp_size <= MAX_SMALL_SIZE else STALLED_SHARE_PER_WORK
        return fading * min(growth * work, MAX_STALLED_SHARE)

    def wide_gap_share(self) -> float:
        """A tree that has left a wide gap after its first seconds will not close soon, even if its bound is rising."""
        work = self._clock.work
        run = self._context.run
        cutoff = run.incumbent.cutoff
        is_wide = cutoff - run.bound > WIDE_GAP * max(abs(cutoff), abs(run.bound)) or run.bound == -math.inf
        if work < FIRST_WIDE_GAP_WORK or not is_wide or self.is_tree_closing or run.parent is not None:
            return 0.0
        return WIDE_GAP_SHARE * min(1.0, (WIDE_GAP_PATIENCE + self.improved_at) / work) ** 2

    def _has_bound_stalled(self) -> bool:
        return self._has_open_gap() and self._gap_left() >= STALLED_GAP_LEFT

    def _gap_left(self) -> float:
        """The share of the gap that the later half of the search's own work has left."""
        cutoff = self._context.incumbent.cutoff
        if not self._bounds or cutoff == math.inf:
            return 1.0
        own_work, bound = self._bounds[-1]
        halfway = bisect_right(self._bounds, 0.5 * own_work, key=lambda entry: entry[0])
        earlier_bound = self._bounds[max(halfway - 1, 0)][1]
        return (cutoff - bound) / (cutoff - earlier_bound) if -math.inf < earlier_bound < cutoff else 1.0

    def _has_open_gap(self) -> bool:
        cutoff = self._context.incumbent.cutoff
        return cutoff - self._context.run.bound > MIN_STALLED_GAP * abs(cutoff)
