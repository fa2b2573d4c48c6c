"""Where a function is flat, its inverse magnifies rounding. That must not make a model infeasible."""

import pytest

import nlsolver


@pytest.mark.parametrize(("flat", "error"), [(nlsolver.cos, -2e-9), (nlsolver.cosh, 2e-9)])
def test_a_solution_on_a_flat_spot_survives_rounding_in_its_row(flat, error):
    model = nlsolver.Model()
    x = model.variable("x", 0, 0.2)
    sign = 1 if error > 0 else -1
    model.constrain(flat(x) + sign * 300 / (1 + x) == 1 + sign * 300 + error)
    model.minimize(x)
    result = nlsolver.solve(model, threads=1)
    assert result.status == "optimal"
    assert result.objective == pytest.approx(0, abs=1e-6)
