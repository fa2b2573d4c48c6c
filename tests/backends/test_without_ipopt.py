"""Some platforms have no wheel of Ipopt."""

import math
import sys

import pytest

import nlsolver
from nlsolver.backends import ipopt
from nlsolver.explain.marginals import find_marginals


@pytest.fixture(autouse=True)
def without_ipopt(monkeypatch):
    monkeypatch.setitem(sys.modules, "cyipopt", None)
    monkeypatch.setattr(ipopt, "_cyipopt", None)
    ipopt.is_installed.cache_clear()
    yield
    ipopt.is_installed.cache_clear()


@pytest.mark.parametrize("method", ["global", "lago", "local"])
def test_each_method_solves_and_says_how_to_get_ipopt(method, capsys):
    model = nlsolver.Model()
    x, y, n = model.variable("x", 0.1, 9), model.variable("y", 0.1, 9), model.integer("n", 1, 4)
    model.constrain(x * y * n >= 8, "volume")
    model.minimize(x**2 + y**2 + 3 * n)
    result = nlsolver.solve(model, method=method, marginals=True, log=True, threads=1)
    assert result[[x, y, n]] == pytest.approx([2, 2, 2], abs=1e-3)
    assert math.isclose(result.marginals["volume"], 1, rel_tol=1e-3)
    assert capsys.readouterr().out.count("install -c conda-forge cyipopt") == 1


def test_marginals_of_a_point_that_is_optimal_only_within_the_gap():
    model = nlsolver.Model()
    x, y = model.variable("x"), model.variable("y")
    model.constrain(x + y >= 2, "sum")
    model.minimize(x**2 + y**2)
    result = nlsolver.Result(nlsolver.Status.OPTIMAL, "minimize", variables={"x": 1.005, "y": 0.995})
    assert find_marginals(result, model.problem(), math.inf)
    assert result.marginals["sum"] == pytest.approx(2)
