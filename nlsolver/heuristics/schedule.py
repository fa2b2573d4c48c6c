"""Gives each heuristic a share of the work, and more of it while the heuristic is paying."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from nlsolver.core.box import Box
from nlsolver.heuristics.construction.diving import dive
from nlsolver.heuristics.construction.multistart import restart_at_random, restart_with_ipopt
from nlsolver.heuristics.construction.nlp_tree import NlpTree
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.improvement.flip_and_swap import FlipAndSwap
from nlsolver.heuristics.improvement.neighbourhood import NeighbourhoodSearch
from nlsolver.heuristics.improvement.tangent_mip import TangentMip
from nlsolver.heuristics.polish import polish
from nlsolver.heuristics.rounding import round_and_solve, round_and_solve_with_ipopt
from nlsolver.heuristics.unboundedness import detect_unbounded

# Takes a node's box and LP point, and changes neither. Returns True if another call there would do something new.
Heuristic = Callable[[Context, Box, Any], bool | None]

MAX_BOOST = 15.0  # of all shares, while there is no point, or a long search is still finding better ones
RECENT = 0.35  # the last improvement came after this share of all work


@dataclass
class _Account:
    heuristic: Heuristic
    share: float  # of the work spent outside heuristics
    spent: float  # starts as a debt, which holds the heuristic back on models that are solved at once
    failures: int = 0  # costly calls in a row that brought nothing


def _accounts(has_integers: bool) -> list[_Account]:
    accounts = [
        _Account(round_and_solve, 0.05, 0.0),
        _Account(dive, 0.04, 0.0),
        _Account(FlipAndSwap(), 0.05, 0.002),
        _Account(TangentMip(), 0.03, 0.05),
        _Account(NeighbourhoodSearch(), 0.1, 0.1),
        _Account(round_and_solve_with_ipopt, 0.02, 0.01),
        _Account(restart_at_random, 0.02, 0.002),
        _Account(NlpTree(), 0.2, 1.0),
        _Account(detect_unbounded, 0.1, 0.0),
        _Account(lambda context, _box, _point: polish(context), 0.01, 0.01),
    ]
    # Without integers most of those are idle, and only a new start finds a better valley.
    return accounts if has_integers else [*accounts, _Account(restart_with_ipopt, 0.1, 0.15)]


class Schedule:
    def __init__(self, context: Context) -> None:
        self._context, self._accounts = context, _accounts(len(context.formulation.integers) > 0)
        self.is_on = True
        self._spent = self._improved_at = self._due = 0.0

    def run(self, box: Box, point: Any) -> None:
        clock = self._context.clock
        if not self.is_on or clock.work - self._spent < self._due:
            return
        with clock.stage("heuristics"):
            for account in self._accounts:
                while account.spent <= account.share * self._boost() * (clock.work - self._spent):
                    if not self._call(account, box, point):
                        break
        self._due = min(account.spent / account.share for account in self._accounts) / self._boost()

    def _boost(self) -> float:
        work = self._context.clock.work
        if self._context.incumbent.value == math.inf:
            return min(3 + 3 * work, MAX_BOOST)
        return min(max(1.0, work / 2 - 1), MAX_BOOST) if self._improved_at > RECENT * work else 1.0

    def _call(self, account: _Account, box: Box, point: Any) -> bool:
        clock, incumbent = self._context.clock, self._context.incumbent
        work, cutoff = clock.work, incumbent.cutoff
        has_more = account.heuristic(self._context, box, point)
        cost = clock.work - work
        self._spent += cost
        if incumbent.value < cutoff:  # a call that pays earns the next ones
            self._improved_at, account.failures = clock.work, 0
            account.spent = min(0.5 * account.spent, account.spent - 2 * cost)
        else:
            account.failures += cost > 0.05
            account.spent += max(cost, 2e-4) * (1 if has_more else 1 + min(account.failures, 10))
        return bool(has_more)
