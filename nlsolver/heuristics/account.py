"""A heuristic's account with the schedule: its budget, and what it has gained for its work."""

import math
from functools import cached_property

from nlsolver.heuristics.context import Context
from nlsolver.heuristics.heuristic import Heuristic
from nlsolver.heuristics.registry import Entry
from nlsolver.plugins import Plugin
from nlsolver.state.budget import WorkBudget

FIRST_CHOICE_SHARE = 3.0  # before all shares are scaled to their total
MAX_FIRST_CHOICE_FAILURE = 10.0  # work in vain, after which it has its usual share
MANY_INTEGERS = 30
MINOR_SHARE = 0.25  # of its usual one, for a heuristic that leaves so many integers as they are
MAX_BONUS = 4.0  # the most successful heuristic gains this many times its usual share
MIN_GAIN_RATE = 2e-3  # relative gain for each unit of work that earns half of that bonus
MAX_DISCOUNT = 3.0  # or small steps from a poor point could shut out a heuristic that would leap
FIRST_POINT_GAIN = 0.05
MAX_GAIN = 0.05  # of one call: an early leap says little about later calls
MEMORY_SHARE = 0.1  # a heuristic forgets its gains over this share of all work
FRUITLESS_WORK = 0.5  # each such amount spent in vain divides the share once more
MAX_DIVISOR = 10.0
MIN_CHARGE = 2e-4  # for a call


class Account:
    def __init__(self, plugin: Plugin[Entry], context: Context) -> None:
        self.name = plugin.name
        self.entry = plugin.action
        self._context = context
        debt = max(self.entry.debt, self.entry.debt_per_size * context.lp_size)
        if self.is_first_choice:
            debt = 0.0
        self.budget = WorkBudget(context.clock, self.entry.share, -debt)
        self.is_idle = False
        self._recent_gain = 0.0
        self._recent_work = 0.0
        self.fruitless_work = 0.0
        self.call_work: float | None = None  # of its last call that had something to do

    @cached_property
    def heuristic(self) -> Heuristic:
        return self.entry.make(self._context)

    @cached_property
    def is_first_choice(self) -> bool:
        return self.entry.is_first_choice is not None and self.entry.is_first_choice(self._context)

    @property
    def _share(self) -> float:
        if self.is_first_choice and self.fruitless_work < MAX_FIRST_CHOICE_FAILURE:
            return FIRST_CHOICE_SHARE
        is_minor = self.entry.keeps_integers and len(self._context.formulation.integers) >= MANY_INTEGERS
        return MINOR_SHARE * self.entry.share if is_minor else self.entry.share

    @property
    def can_do_without_lp(self) -> bool:
        """While another step keeps the root waiting."""
        return self.is_first_choice or not self.entry.needs_lp

    @property
    def gain_rate(self) -> float:
        return self._recent_gain / self._recent_work if self._recent_gain else 0.0

    @property
    def wait(self) -> float:
        """The work until its budget has room; negative if it has."""
        return -self.budget.left / self.budget.share

    @property
    def is_active(self) -> bool:
        """Whether it has paid its debt, and has something to do."""
        return not self.is_idle and (self.call_work is not None or self.budget.has_room)

    def finish(self, usual_work: float) -> float:
        """The work until its budget would cover its next call."""
        return self.wait + (usual_work if self.call_work is None else self.call_work) / self.budget.share

    def weight(self, best_rate: float) -> float:
        bonus = MAX_BONUS * self.gain_rate / (best_rate + MIN_GAIN_RATE)
        divisor = min(1 + self.fruitless_work / FRUITLESS_WORK, MAX_DIVISOR)
        return self._share * (1 + bonus) / divisor

    def record(self, work: float, gain: float, all_work: float) -> None:
        """A call is charged the less the more it gains, so one that pays well is soon followed by another."""
        kept = math.exp(-work / (MEMORY_SHARE * all_work + MIN_CHARGE))
        self._recent_gain = kept * self._recent_gain + gain
        self._recent_work = kept * self._recent_work + work
        if gain:
            self.fruitless_work = 0.0
        else:
            self.fruitless_work += work
        self.budget.spent += work / min(1 + gain / (MIN_GAIN_RATE * work), MAX_DISCOUNT)


def relative_gain(before: float, after: float) -> float:
    """The relative fall in the objective, up to MAX_GAIN."""
    if not after < before:
        return 0.0
    if before == math.inf:
        return FIRST_POINT_GAIN
    return min((before - after) / max(abs(before), abs(after)), MAX_GAIN)
