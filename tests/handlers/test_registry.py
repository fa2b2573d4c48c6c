"""The list of structure handlers: each has a switch and statistics."""

import pytest

import nlsolver


def statistics_of(**options):
    model = nlsolver.Model("norm")
    x = model.variable("x", -3, 3)
    y = model.variable("y", -3, 3)
    model.constrain(x + y >= 2)
    model.minimize(nlsolver.sqrt(x**2 + y**2) + 0.1 * x**3)
    result = nlsolver.solve(model, threads=1, statistics=True, **options)
    assert result.status == "optimal"
    return result.objective, {tally.name: tally for tally in result.statistics}


def test_a_handler_is_counted_and_can_be_switched_off():
    objective, tallies = statistics_of()
    assert tallies["norm"].found >= 1
    assert tallies["log_mean"].found == 0
    without, tallies = statistics_of(disable="norm")
    assert "norm" not in tallies
    assert without == pytest.approx(objective, rel=2e-4)
