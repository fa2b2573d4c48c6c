import numpy as np

from nlsolver.backends.ipopt import OUT_OF_ITERATIONS, LocalAnswer
from nlsolver.nlp.barrier_rules import BarrierRules


class Program:
    """Converges under one rule only."""

    def __init__(self, good_rule):
        self._good_rule = good_rule
        self.rules = []

    def solve(self, lower, upper, start, **settings):
        self.rules.append(settings["mu_strategy"])
        return LocalAnswer(0 if self.rules[-1] == self._good_rule else OUT_OF_ITERATIONS, start, 0.0)


def rules_used(good_rule, **settings):
    program = Program(good_rule)
    rules = BarrierRules()
    for _ in range(3):
        rules.solve(program, np.zeros(1), np.ones(1), np.zeros(1), settings)
    return program.rules


def test_a_rule_that_converges_is_kept():
    assert rules_used("adaptive") == ["adaptive"] * 3


def test_a_rule_that_fails_gives_way():
    assert rules_used("monotone") == ["adaptive", "monotone", "monotone"]


def test_a_rule_that_the_caller_names_is_used():
    assert rules_used("adaptive", mu_strategy="monotone") == ["monotone"] * 3
