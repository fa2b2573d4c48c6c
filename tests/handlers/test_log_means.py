"""A logarithmic mean that is multiplied out says nothing where its arguments are equal."""

import pytest

import nlsolver
from nlsolver import log
from nlsolver.formulation.formulation import Formulation


@pytest.mark.parametrize(("lower", "is_free"), [(0.2, True), (0.21, False)])
def test_bounds_that_meet_but_for_rounding_leave_the_mean_free(lower, is_free):
    model = nlsolver.Model()
    x = model.variable("x", lower, 5)
    b = model.variable("b", 0.15, 0.3)
    mean = model.variable("mean", 0, 1000)
    model.constrain(mean * (log(x + 0.1) - log(b)) == x + 0.1 - b)
    model.maximize(mean)
    formulation = Formulation(model.problem())
    assert formulation.algebra.has_any(["log_mean"]) != is_free
    assert (formulation.box.upper[2] == 1000) == is_free
