"""Shares the work among the heuristics, and learns during the run which of them pay.

Each heuristic has a `WorkBudget`. Its share rises with what it has lately gained for its work, and falls with the work
that it has spent in vain. `Demand` sets the sum of all shares.
"""

import math
from functools import cached_property

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.account import MIN_CHARGE, Account, relative_gain
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.demand import Demand
from nlsolver.heuristics.heuristic import Turn
from nlsolver.heuristics.registry import FOR_SCOUT, HEURISTICS
from nlsolver.plugins import switched_on
from nlsolver.result import PluginKind
from nlsolver.state.budget import WorkBudget

# The most that the heuristics get together, as a share of all work.
MAX_SHARE = 0.9
MAX_CONVEX_SHARE = 0.55  # once a point is known: the leaves of a convex tree are good points too
MAX_HEAD_START = 1.0  # work, on top of either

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
        self.demand = Demand(context, self._budget)
        self._known_value = math.inf
        self._due = 0.0  # no budget has room before this much work
        self._review_at = 0.0

    @property
    def wants_scout(self) -> bool:
        """Whether a process of its own for points is still worth more than one in the tree."""
        return self.demand.wants_process and any(account.name in FOR_SCOUT for account in self._all_accounts)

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
        if not self.demand.interrupts_other_steps:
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
        usual_work = sum(works) / len(works) if works else MIN_CHARGE  # not 0, or the shares would not count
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
        if self._budget.spent < self.demand.wide_gap_share() * self._clock.work:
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
        self.demand.calls += turn is not Turn.IDLE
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
        self.demand.note_bound()
        if incumbent.value < self._known_value and (best := incumbent.point) is not None:
            if relative_gain(self._known_value, incumbent.value + incumbent.allowed_gap):
                self.demand.note_improvement()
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
        total = max(self.demand.share(usual), self.min_share)
        for weight, account in zip(weights, self._accounts, strict=True):
            account.budget.change_share(weight if account.is_idle else weight * total / usual)
