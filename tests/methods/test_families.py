"""The first models of each family of the cross-check. `make family-check` runs thousands."""

from contextlib import nullcontext

import pytest
from cross_check import FAULTS, solve
from families import FAMILIES
from family_check import check, planted_model

SEEDS = range(4)
AIMED = [name for name, family in FAMILIES.items() if hasattr(family, "REACHES")]


@pytest.mark.parametrize("family", FAMILIES)
def test_family_gets_no_wrong_answer(family):
    verdicts = {seed: check(family, seed) for seed in SEEDS}
    assert not {seed: verdict for seed, verdict in verdicts.items() if verdict[0] in (*FAULTS, "refused")}


@pytest.mark.parametrize("family", AIMED)
def test_family_reaches_its_steps(family):
    options = getattr(FAMILIES[family], "OPTIONS", {})
    missed = set(FAMILIES[family].REACHES)
    for seed in SEEDS:
        if missed:
            problem = planted_model(family, seed).problem
            with getattr(FAMILIES[family], "patched", nullcontext)():
                result = solve(problem, seconds=0, node_limit=20, statistics=True, **options)
            missed -= {tally.name for tally in result.statistics if tally.found}
    assert not missed


def test_a_mass_action_law_far_below_its_typical_size_is_not_ignored():
    """A point that missed one law by all of its terms was once called optimal, at -28.07."""
    verdict, detail = check("equilibria", 3144, seconds=30)
    assert verdict == "optimal"
    assert "objective -27.87" in detail


def test_the_tolerance_of_one_comparison_does_not_swallow_the_margin_of_another():
    """A point with 0.05 x > 0 and 0.1 x <= 0, the latter within its tolerance, was once called optimal at -6.5."""
    verdict, detail = check("logic", 2343, seconds=2)
    assert verdict not in FAULTS
    assert "objective -3.4999" in detail or "objective -3.5" in detail
