"""Shares the work among the heuristics, and learns during the run which of them pay.

Each heuristic has a `WorkBudget`. Its share rises with what it has lately gained for its work, and falls with the work
that it has spent in vain. All shares together rise while points are what the run lacks.
"""

import math
from bisect import bisect_right
from functools import cached_property

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.account import MIN_CHARGE, Account, relative_gain
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.heuristic import Turn
from nlsolver.heuristics.registry import FOR_SCOUT, HEURISTICS
from nlsolver.plugins import switched_on
from nlsolver.result import PluginKind
from nlsolver.state.budget import WorkBudget

# The share of all work for the heuristics together. Each demand grows with the run, so that easy models stay quick.
MAX_SHARE = 0.9
MAX_CONVEX_SHARE = 0.55  # once a point is known: the leaves of a convex tree are good points too
MAX_HEAD_START = 1.0  # work, on top of either
MAX_USUAL_SHARE = 0.5
BLIND_SHARE = 0.3  # at the start, while no point is known
BLIND_SHARE_PER_WORK = 0.4
MAX_BLIND_SHARE = 0.85
STALLED_SHARE_PER_WORK = 0.3  # while the bound is not closing the gap, or better points keep coming
RECENT = 0.7  # of all work: they do if the last one came after this
MAX_STALLED_SHARE = 0.75
MIN_STALLED_GAP = 0.005  # relative; within this a better point is worth little
STALLED_GAP_LEFT = 0.75  # the bound has stalled if the later half of the search's own work has left this of the gap
# Without a better point, the stalled share fades after this work plus a multiple of the work until the last one.
PATIENCE = 3.0
PATIENCE_FACTOR = 2.5
MIN_CALLS_IN_VAIN = 40  # before it does, since on a large model that work is over after a few calls
MAX_UNTRIED_WORK = 25.0  # from which those are no longer waited for
# From some work on, a wide relative gap gives them a share of its own, which fades likewise.
FIRST_WIDE_GAP_WORK = 3.5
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

MIN_EARLY_SIZE = 3500  # of the LP, from which heuristics run before it
EARLY_WORK_PER_SIZE = 1e-4
# The share of that which one heuristic may spend in vain:
BLIND_EARLY_PATIENCE = 0.3
EARLY_PATIENCE = 0.1
IDLE_EARLY_SHARE = 0.01  # counted for a call that had nothing to do

FIRST_POOLED_WORK = 1.0  # before this, calls are cheap and each heuristic keeps to its own budget
REVIEW_GROWTH = 1.05  # the shares are set anew when the work has grown by this factor
MIN_REVIEW_WORK = 0.02


class Schedule:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._clock = context.clock
        plugins = switched_on(HEURISTICS, context.run.options)
        self._accounts = [Account(plugin, context) for plugin in plugins if plugin.action.suits(context)]
        self._all_accounts = self._accounts
        self.is_on = True
        self.min_share = 0.0  # of all work, for the heuristics together
        self._budget = WorkBudget(self._clock, MAX_SHARE, MAX_HEAD_START)  # however well they pay
        self.improved_at = 0.0  # the work until the last better point
        self._calls = 0
        self._calls_until_improved = 0
        self._spent_until_improved = 0.0
        self._steps = 0
        self._mean_children = 2.0
        self._known_value = math.inf
        self._due = 0.0  # no budget has room before this much work
        self._review_at = 0.0
        self._bounds: list[tuple[float, float]] = []  # the search's own work, and the dual bound by then

    @property
    def is_in_demand(self) -> bool:
        """Whether the run lacks points more than it lacks a bound."""
        return bool(self._bounds) and max(self._demand(), self._wide_gap_share()) > MIN_DEMAND

    @property
    def is_improving(self) -> bool:
        """Whether better points keep coming, and may still gain much."""
        return self.improved_at > RECENT * self._clock.work and self._has_open_gap()

    @property
    def wants_scout(self) -> bool:
        """Whether a process of its own for points is still worth more than one in the tree."""
        if self.is_tree_closing or not any(account.name in FOR_SCOUT for account in self._all_accounts):
            return False
        is_patient = self._clock.work < SCOUT_PATIENCE + PATIENCE_FACTOR * self.improved_at
        return is_patient and (self._context.incumbent.cutoff == math.inf or self._has_open_gap())

    def divide(self, is_scout: bool) -> None:
        """Keeps this process's side of the heuristics, until `reunite`."""
        self._accounts = [account for account in self._all_accounts if (account.name in FOR_SCOUT) == is_scout]
        self._review_at = self._due = 0.0

    def reunite(self) -> None:
        for account in self._all_accounts:
            if account not in self._accounts:  # it must not have saved up for a burst
                account.budget.spent += max(account.budget.left, 0.0)
        self._accounts = self._all_accounts
        self._review_at = self._due = 0.0

    def note_step(self) -> None:
        """Of a branch and bound: from many on, a falling gap is its doing and not that of the first cuts."""
        self._steps += 1

    def note_children(self, count: int) -> None:
        """Of a node that the tree has searched."""
        self.note_step()
        self._mean_children += (count - self._mean_children) / CHILDREN_MEMORY

    def run(self, box: Box, point: FloatArray) -> None:
        """Calls the heuristics whose budgets have room, on a node's box and LP point."""
        if not self.is_on or self._clock.work < self._due:
            return
        self._context.has_lp = not self._context.relaxation.is_hopeless
        self._run(list(self._accounts), box, point)

    def run_if_in_demand(self, point: FloatArray | None) -> None:
        """For a long step beside the tree. `point` is that of the root's LP, if that has been solved and loaded."""
        context = self._context
        if not self.is_on or self._clock.work < self._due:
            return
        accounts = [account for account in self._accounts if point is not None or account.can_do_without_lp]
        for account in self._accounts:
            account.is_idle |= account not in accounts
        if self._clock.work >= self._review_at:
            self._review()
        if not (self.is_in_demand or (self._clock.work < USUAL_SHARES_WORK and self._has_open_gap())):
            return
        self._run(accounts, context.formulation.box, self._stand_in if point is None else point)

    def run_before_root(self) -> None:
        """On a model whose first LP will take long, the heuristics that need no LP go first, while they pay."""
        context = self._context
        size = context.lp_size
        accounts = [account for account in self._accounts if not account.entry.needs_lp]
        if not self.is_on or size < MIN_EARLY_SIZE:
            return
        budget = WorkBudget(self._clock, 0.0, EARLY_WORK_PER_SIZE * size)
        with self._clock.stage("heuristics"):
            while accounts and budget.has_room:
                account = min(accounts, key=lambda one: (one.fruitless_work, not one.is_first_choice))
                patience = BLIND_EARLY_PATIENCE if context.incumbent.cutoff == math.inf else EARLY_PATIENCE
                if account.fruitless_work > patience * budget.credit:
                    break
                with budget.spending():
                    if self._call(account, context.formulation.box, self._stand_in) is Turn.IDLE:
                        account.fruitless_work += IDLE_EARLY_SHARE * budget.credit

    @cached_property
    def _stand_in(self) -> FloatArray:
        """For the LP's point, where there is none."""
        return np.nan_to_num(self._context.formulation.extend(self._context.given_point()))

    def _run(self, waiting: list[Account], box: Box, point: FloatArray) -> None:
        with self._clock.stage("heuristics"):
            while not self._context.run.is_closed and (account := self._next(waiting)):
                if self._call(account, box, point) is not Turn.AGAIN:
                    waiting.remove(account)
        waits = [account.wait for account in self._accounts if not (self._is_pooling and account.is_active)]
        self._due = min(self._clock.work + min([*waits, self._pool_wait()]), self._review_at)

    def _next(self, accounts: list[Account]) -> Account | None:
        """At first the one that has had room for longest, so that cheap calls catch up before a costly one is made."""
        if self._clock.work > self._context.run.pause_at:
            return None
        if self._clock.work >= self._review_at or self._context.incumbent.value < self._known_value:
            self._review()
        if not self._budget.has_room:
            return None
        pooled = [account for account in accounts if account.is_active and self._is_pooling]
        first = min((one for one in accounts if one not in pooled), key=lambda one: one.wait, default=None)
        if first and first.wait <= 0:
            return first
        if not pooled or self._pool_wait() > 0:
            return None
        works = [account.call_work for account in self._accounts if account.call_work]
        usual_work = sum(works) / max(len(works), 1)
        return min(pooled, key=lambda account: account.finish(usual_work))

    @property
    def _is_pooling(self) -> bool:
        """Whether the active heuristics spend from one pool, in the order of weighted fair queueing.

        Otherwise each with a small share would make its first call at once, however long that takes.
        """
        return self._clock.work > FIRST_POOLED_WORK and self._context.incumbent.cutoff < math.inf

    def _pool_wait(self) -> float:
        """The work until the pool has room; negative if it has."""
        budgets = [account.budget for account in self._accounts if account.is_active]
        if not budgets or not self._is_pooling:
            return math.inf
        if self._budget.spent < self._wide_gap_share() * self._clock.work:
            return 0.0
        return -sum(budget.left for budget in budgets) / sum(budget.share for budget in budgets)

    def _call(self, account: Account, box: Box, point: FloatArray) -> Turn:
        clock = self._clock
        incumbent = self._context.incumbent
        work_before = clock.work
        cutoff = incumbent.cutoff
        with clock.measure(PluginKind.HEURISTIC, account.name) as tally:
            improvements = incumbent.improvements
            try:
                turn = account.heuristic.run(box, point)
            finally:
                tally.found += incumbent.improvements - improvements
        work = clock.work - work_before
        self._budget.spent += work
        self._calls += turn is not Turn.IDLE
        account.record(max(work, MIN_CHARGE), relative_gain(cutoff, incumbent.value), clock.work)
        account.is_idle = turn is Turn.IDLE
        if account.is_idle:  # it must not save up for a burst
            account.budget.spent += max(account.budget.left, 0.0) + MIN_CHARGE
        else:
            account.call_work = max(work, MIN_CHARGE)
        return turn

    def _review(self) -> None:
        """Sets every share anew."""
        work = self._clock.work
        incumbent = self._context.incumbent
        self._review_at = max(REVIEW_GROWTH * work, work + MIN_REVIEW_WORK)
        self._bounds.append((work - self._budget.spent, self._context.run.bound))
        if incumbent.value < self._known_value and (best := incumbent.point) is not None:
            if relative_gain(self._known_value, incumbent.value + incumbent.allowed_gap):
                self.improved_at = work
                self._calls_until_improved = self._calls
                self._spent_until_improved = self._budget.spent
            if self._context.is_convex:
                self._budget.change_share(max(MAX_CONVEX_SHARE, self.min_share))
            self._known_value = incumbent.value
            self._context.elite.add(self._context.assignment(best), incumbent.value, best)
        for account in self._accounts:
            if account.entry.needs_incumbent and incumbent.original_point is None:
                account.is_idle = True
        best_rate = max((account.gain_rate for account in self._accounts), default=0.0)
        weights = [account.weight(best_rate) for account in self._accounts]
        usual = sum(weight for weight, account in zip(weights, self._accounts, strict=True) if not account.is_idle)
        total = self._fading_by_calls() * max(self._fading_by_work() * min(usual, MAX_USUAL_SHARE), self._demand())
        total = max(total, self._wide_gap_share(), self.min_share)
        for weight, account in zip(weights, self._accounts, strict=True):
            account.budget.change_share(weight if account.is_idle else weight * total / usual)

    def _fading_by_calls(self) -> float:
        if self._context.incumbent.cutoff == math.inf:
            return 1.0
        patience = PATIENT_CALLS + PATIENT_CALLS_FACTOR * self._calls_until_improved
        return max(min(1.0, patience / (self._calls + 1)) ** 2, MIN_FADING)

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

    def _demand(self) -> float:
        """The least share of all work that the heuristics should get now."""
        work = self._clock.work
        if self._context.incumbent.cutoff == math.inf:
            return min(BLIND_SHARE + BLIND_SHARE_PER_WORK * work, MAX_BLIND_SHARE)
        if self.is_tree_closing or not (self.is_improving or self._has_bound_stalled()):
            return 0.0
        fading = min(1.0, (PATIENCE + PATIENCE_FACTOR * self.improved_at) / (work + MIN_CHARGE)) ** 2
        if self._calls < self._calls_until_improved + MIN_CALLS_IN_VAIN and work < MAX_UNTRIED_WORK:
            fading = 1.0
        return fading * min(STALLED_SHARE_PER_WORK * work, MAX_STALLED_SHARE)

    def _wide_gap_share(self) -> float:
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
