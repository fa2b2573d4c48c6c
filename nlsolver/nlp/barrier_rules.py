"""Learns which of Ipopt's rules for the barrier parameter suits a model. Each converges where the other does not."""

from dataclasses import dataclass

from nlsolver.backends import ipopt
from nlsolver.backends.ipopt import LocalAnswer, NonlinearProgram, Settings
from nlsolver.core.types import FloatArray

ADAPTIVE = Settings(mu_strategy="adaptive")
MONOTONE = Settings(mu_strategy="monotone", expect_infeasible_problem="no")
# For a start far from feasible. A high barrier keeps the first steps from jamming at the bounds.
CAUTIOUS: Settings = {**MONOTONE, "mu_init": 100.0}
RULE_KEYS = ("mu_strategy", "mu_init")
INFEASIBLE_MERIT = 0.5  # a verdict of local infeasibility may be right, or may be a failure
PRIOR_MERIT = 0.6  # of one imagined solve by each rule; the adaptive rule is tried first


@dataclass(eq=False, repr=False)
class _Rule:
    """A way to lower the barrier, with its record."""

    settings: Settings
    solves: int = 1
    merit: float = PRIOR_MERIT  # one for each solve that has converged


class BarrierRules:
    def __init__(self) -> None:
        self._rules = [_Rule(ADAPTIVE), _Rule(MONOTONE), _Rule(CAUTIOUS)]

    def solve(
        self, program: NonlinearProgram, lower: FloatArray, upper: FloatArray, start: FloatArray, settings: Settings
    ) -> LocalAnswer:
        """By the rule that has converged most often, unless the settings name one."""
        named = [rule for rule in self._rules if all(settings.get(key) == rule.settings.get(key) for key in RULE_KEYS)]
        if "mu_strategy" in settings and not named:
            return program.solve(lower, upper, start, **settings)
        rule = max(named or self._rules, key=lambda one: one.merit / one.solves)
        answer = program.solve(lower, upper, start, **(rule.settings | settings))
        if answer.status != ipopt.UNDEFINED_START:
            rule.solves += 1
            rule.merit += INFEASIBLE_MERIT if answer.status == ipopt.LOCALLY_INFEASIBLE else answer.converged
        return answer
