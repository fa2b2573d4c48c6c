import math

import pytest

import nlsolver
from nlsolver.formulation.formulation import Formulation


def test_a_row_bounds_the_bracket_that_repeats_it():
    model = nlsolver.Model()
    hot, cold = (model.variable(name, 300, 400) for name in ("hot", "cold"))
    model.constrain(cold - hot <= -10)
    model.minimize(nlsolver.log(hot - cold + 1) + hot / 1000)
    formulation = Formulation(model.problem())
    assert formulation.least_cost(formulation.box) == pytest.approx(math.log(11) + 0.31)
