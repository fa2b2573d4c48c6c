import pytest
from searches import new_search, values_after

import nlsolver
from nlsolver.heuristics import suitability
from nlsolver.heuristics.construction.alternation import Alternation


def test_alternating_lps_reach_the_optimum_of_haverlys_pooling_problem(monkeypatch):
    monkeypatch.setattr(suitability, "MIN_NONLINEAR_TERMS", 1)
    model = nlsolver.Model()
    a, b, c_x, c_y, pool_x, pool_y = (model.variable(name, 0, 300) for name in ("a", "b", "cx", "cy", "px", "py"))
    sulphur = model.variable("sulphur", 1, 3)
    model.constrain(a + b == pool_x + pool_y)
    model.constrain(3 * a + b == sulphur * pool_x + sulphur * pool_y)
    model.constrain(pool_x + c_x <= 100)
    model.constrain(pool_y + c_y <= 200)
    model.constrain(sulphur * pool_x + 2 * c_x <= 2.5 * (pool_x + c_x))
    model.constrain(sulphur * pool_y + 2 * c_y <= 1.5 * (pool_y + c_y))
    model.minimize(6 * a + 16 * b + 10 * (c_x + c_y) - 9 * (pool_x + c_x) - 15 * (pool_y + c_y))
    assert values_after(new_search(model), Alternation, 30)[-1] == pytest.approx(-400)
