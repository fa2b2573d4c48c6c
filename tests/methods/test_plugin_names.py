import pytest

import nlsolver


@pytest.mark.parametrize("names", ["divng", "diving,nonsense", ["diving"]])
def test_a_name_that_would_switch_nothing_off_is_refused(names):
    model = nlsolver.Model()
    model.minimize(model.variable("x", 0, 1))
    assert nlsolver.solve(model, disable="diving, rlt,nogoods").status == "optimal"
    with pytest.raises(nlsolver.InputError, match="names no plug-in"):
        nlsolver.solve(model, disable=names)
