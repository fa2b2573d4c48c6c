"""The rule for HiGHS's MIP bounds."""

import math
import threading
from pathlib import Path

import numpy as np
import pytest

import nlsolver
from nlsolver.backends import mip
from nlsolver.backends.mip_bounds import Mip, bound_by_mip
from nlsolver.clock import Clock
from nlsolver.core.rows import Rows
from nlsolver.methods import global_method
from nlsolver.options import Options

SMALL_PRICES = Path(__file__).parents[1] / "methods" / "traps" / "small_prices_a.gms"


@pytest.mark.parametrize("is_integer", [False, True])
@pytest.mark.parametrize("size", [1e3, 9e8])
@pytest.mark.parametrize("has_bounds", [True, False])
def test_a_tiny_cost_on_a_huge_quantity_counts(size, is_integer, has_bounds):
    """min 5 u - (30 e + 20 f) / size, with e + f <= size p, 2 e + f <= 1.5 size and p <= u, is -20."""
    rows = Rows()
    rows.add({0: 1, 1: 1, 2: -size}, -math.inf, 0)
    rows.add({0: 2, 1: 1}, -math.inf, 1.5 * size)
    rows.add({2: 1, 3: -1}, -math.inf, 0)
    top = size if has_bounds else math.inf
    cost = np.array([-30 / size, -20 / size, 0, 5])
    integer = np.array([is_integer, False, False, True])
    model = Mip(cost, 0.0, np.zeros(4), np.array([top, top, 1, 1]), integer, rows.arrays())
    bound = bound_by_mip(model, math.inf, 10.0, 1e-6, Clock(Options())).bound
    assert bound <= -20 + 1e-6
    if has_bounds and not is_integer:
        assert bound == pytest.approx(-20, rel=2e-4)


@pytest.mark.parametrize("small_cost", [0.0, 1e-9])  # the second keeps the cutoff from being a row
@pytest.mark.parametrize(("cutoff", "values"), [(6.5, []), (7.5, [7.0])])
def test_only_points_below_the_cutoff_are_returned(cutoff, values, small_cost):
    """min 1 + 2 x + 3 y, with 2 x + 3 y >= 5.5 in integers, is 7."""
    rows = Rows()
    rows.add({0: 2, 1: 3}, 5.5, math.inf)
    cost = np.array([2, 3, small_cost])
    box = np.zeros(3), np.full(3, 9.0), np.ones(3, dtype=bool)
    answer = mip.solve_mip(cost, 1.0, box, rows.arrays(), Clock(Options()), cutoff=cutoff)
    assert answer.is_complete
    assert [cost @ point + 1 for point in answer.points[-1:]] == pytest.approx(values)
    assert answer.bound >= min(cutoff, 7) - 1e-6


@pytest.mark.parametrize("options", [{}, {"method": "lago", "lago_relaxation": "mip"}])
def test_the_answer_says_when_its_proof_rests_on_the_mip_solver(options, monkeypatch):
    monkeypatch.setattr(global_method, "FIRST_TURN", 0)
    result = nlsolver.solve(nlsolver.read(SMALL_PRICES), threads=1, **options)
    assert (result.status, result.objective) == ("optimal", pytest.approx(30))
    assert result.to_json()["bound_rests_on_mip"]


def test_the_tree_alone_needs_no_such_word():
    model = nlsolver.Model()
    n = model.integer("n", 0, 9)
    model.minimize((n - 2.4) ** 2)
    assert "bound_rests_on_mip" not in nlsolver.solve(model, threads=1).to_json()


def test_a_large_mip_that_ignores_its_time_limit_is_left_behind(monkeypatch):
    may_return = threading.Event()
    monkeypatch.setattr(mip, "LARGE_MIP", 0)
    monkeypatch.setattr(mip, "run_listening", lambda *_: may_return.wait())
    box = np.zeros(1), np.ones(1), np.ones(1, dtype=bool)
    try:
        answer = mip.solve_mip(np.ones(1), 0.0, box, Rows().arrays(), Clock(Options(time_limit=0.01)))
    finally:
        may_return.set()
    assert (answer.is_complete, answer.bound) == (False, -math.inf)


def test_a_mip_in_its_own_thread_gives_the_same_answer(monkeypatch):
    monkeypatch.setattr(mip, "LARGE_MIP", 0)
    monkeypatch.setattr(global_method, "FIRST_TURN", 0)
    result = nlsolver.solve(nlsolver.read(SMALL_PRICES), threads=1)
    assert (result.status, result.objective, result.bound_rests_on_mip) == ("optimal", pytest.approx(30), True)
