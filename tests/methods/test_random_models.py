"""A quick slice of the cross-check. `make cross-check` runs thousands of models, with SCIP as well."""

from collections import Counter

import pytest
from cross_check import FAULTS, check, solve
from random_models import random_model

from nlsolver.plugins import Plugin
from nlsolver.presolve import chain
from nlsolver.presolve.reduction import Keeps, Reduction
from nlsolver.search import preparation


def test_no_known_point_beats_a_bound():
    verdicts = {seed: check(seed) for seed in range(100)}
    assert not {seed: verdict for seed, verdict in verdicts.items() if verdict[0] in FAULTS}
    assert Counter(verdict for verdict, _ in verdicts.values())["optimal"] > 80


def test_check_notices_an_invalid_reduction(monkeypatch):
    def halve_ranges(work):
        for variable in work.variables.values():
            if not variable.integer and variable.upper - variable.lower < 100:
                variable.upper = 0.5 * (variable.lower + variable.upper)
        return 0

    monkeypatch.setattr(
        preparation, "REDUCTIONS", [Plugin("halving", Reduction(halve_ranges, Keeps.EVERY_POINT)), *chain.REDUCTIONS]
    )
    assert any(check(seed)[0] in ("WRONG", "CUT OFF") for seed in range(30))


@pytest.mark.parametrize("seed", range(8))
def test_same_seed_gives_the_same_search(seed):
    def trace():
        result = solve(random_model(seed, linear_share=0).problem, seconds=0, seed=7, node_limit=30)
        found = [(step.nodes, step.objective, step.found_by) for step in result.history if step.found_by]
        return result.status, result.nodes, result.bound, result.variables, found

    assert trace() == trace()
