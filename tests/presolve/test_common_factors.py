import pytest

import nlsolver
from nlsolver.presolve.chain import open_workspace
from nlsolver.presolve.reductions.common_factors import cancel_common_factors


def balance(least, most):
    """flow * (2 a + 1) >= flow * b."""
    model = nlsolver.Model()
    flow, a, b = model.variable("flow", least, most), model.variable("a", 0, 1), model.variable("b", 0, 5)
    model.constrain(flow * (2 * a + 1) >= flow * b)
    model.minimize((b - 4) ** 2 if most >= 0 else b + a)
    return model


@pytest.mark.parametrize(("least", "most", "cancels", "optimum"), [(1, 3, 1, 1.0), (0, 3, 0, 0.0), (-3, -1, 1, 1.0)])
def test_only_a_factor_clear_of_zero_cancels_and_a_negative_one_turns_the_row(least, most, cancels, optimum):
    workspace = open_workspace(balance(least, most).problem())
    assert cancel_common_factors(workspace) == cancels
    assert workspace.rows[0].is_linear(workspace.variables) == bool(cancels)
    assert nlsolver.solve(balance(least, most), threads=1).objective == pytest.approx(optimum, abs=1e-4)
