import pytest

import nlsolver


def test_a_flat_row_is_not_inverted():
    """A miss of 2e-11, as presolve's rounding can leave, would become one of 5e-4 in x."""
    model = nlsolver.Model()
    x = model.variable("x", 4, 5)
    model.constrain(4 / (10006 - x) >= 4 / 10001 + 2e-11)
    model.maximize(x)
    result = nlsolver.solve(model, threads=1, node_limit=50, scaling=False)
    assert (result.status, result.objective) == ("optimal", pytest.approx(5))
