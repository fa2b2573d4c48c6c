"""The check judges a small row on its own scale, and forgives rounding dust."""

import pytest

from nlsolver import Model, exp
from nlsolver.model.check import FeasibilityChecker


def verdict(model, *point):
    return FeasibilityChecker(model.problem()).examine(point)


def test_a_row_inside_the_absolute_tolerance_still_counts():
    model = Model()
    h, oh = model.variable("h", 1e-14, 1), model.variable("oh", 1e-14, 1)
    model.constrain(h * oh == 1e-14, "water")
    model.constrain(h == oh, "charge")
    assert verdict(model, 1e-7, 1e-7).is_accurate
    assert [miss.name for miss in verdict(model, 2e-7, 2e-7).violations] == ["water"]
    assert [miss.name for miss in verdict(model, 1e-6, 1e-8).violations] == ["charge"]


@pytest.mark.parametrize("unit", [1e-12, 1e-6, 1])
def test_the_verdict_is_the_same_in_small_units(unit):
    model = Model()
    x, y = model.variable("x", 0, 5 * unit), model.variable("y", 0, 5 * unit)
    model.constrain(x + y >= 2 * unit)
    assert verdict(model, unit, (1 - 1e-8) * unit).feasible
    assert not verdict(model, unit, 0.999 * unit).feasible
    assert not verdict(model, -0.001 * unit, 3 * unit).feasible


def test_a_tiny_exponential_makes_a_row_small():
    model = Model()
    rate, temperature = model.variable("rate", 0, 1), model.variable("temperature", 300, 400)
    model.constrain(rate == exp(-12000 / temperature))
    assert verdict(model, 9.357622968840175e-14, 400).is_accurate
    assert not verdict(model, 1e-9, 400).feasible


def test_rounding_dust_is_no_scale():
    model = Model()
    x, y, b = model.variable("x", 0, 5), model.variable("y", 0, 5), model.binary("b")
    model.constrain(x - y + 1e-18 * b == 0.1 + 0.2 - 0.3)
    model.constrain(x <= 5 * b)
    assert verdict(model, 1e-9, 0, 0).is_accurate


def test_a_miss_near_the_tolerance_is_feasible_but_not_accurate():
    model = Model()
    model.constrain(2 * model.variable("x") <= 2, "cap")
    found = verdict(model, 1 + 4e-7)
    assert found.feasible
    assert [miss.name for miss in found.tolerated] == ["cap"]
