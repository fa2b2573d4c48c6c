"""HiGHS and Ipopt fail or lie on purpose. The bound stays valid, and the search still closes."""

import math
from types import SimpleNamespace

import highspy
import numpy as np
import pytest
from cross_check import is_beaten, point_of, solve, value_of
from highspy import HighsModelStatus, HighsStatus
from random_models import random_model

from nlsolver import Model, sin
from nlsolver.backends import ipopt
from nlsolver.methods import global_method

REAL_HIGHS = highspy._core._Highs
CLAIMS = ("kSolveError", "kNotset", "kUnknown", "kIterationLimit", "kTimeLimit", "kMemoryLimit", "kObjectiveBound")
LIES = ("kInfeasible", "kUnbounded", "kUnboundedOrInfeasible", "kOptimal")
GARBLERS = {
    "nan": lambda values, random: np.where(random.random(len(values)) < 0.5, math.nan, values),
    "infinite": lambda values, random: np.where(random.random(len(values)) < 0.5, math.inf, values),
    "nonsense": lambda values, random: random.normal(size=len(values)) * 10 ** random.uniform(-3, 12),
}


def models():
    model = Model()
    x, y, n = model.variable("x", -3, 3), model.variable("y", -2, 4), model.integer("n", 0, 7)
    model.constrain(x * y + 2 * n >= 4.5)
    model.constrain(x + 2 * y + 3 * n <= 9.5)
    model.minimize(sin(3 * x) + y * y - x * n)
    return [model.problem(), *(random_model(seed).problem for seed in (1, 4, 9))]


@pytest.fixture(scope="module")
def solved():
    pairs = [(problem, solve(problem, seconds=0)) for problem in models()]
    assert all(result.status == "optimal" for _, result in pairs)
    return [(problem, value_of(problem, point_of(problem, result))) for problem, result in pairs]


def assert_sound(solved, **options):
    for problem, optimum in solved:
        result = solve(problem, seconds=0, **options)
        assert not is_beaten(result, optimum)
        assert result.status == "optimal"
        assert value_of(problem, point_of(problem, result)) == pytest.approx(optimum, rel=2e-4, abs=1e-5)


def break_highs(monkeypatch, status=None, garble=None):
    """A third of all runs go wrong. Returns the list of those that did."""
    random, broken = np.random.default_rng(0), []

    class Faulty(REAL_HIGHS):
        is_broken = is_mip = False

        def passModel(self, *arguments):
            self.is_mip = True
            return super().passModel(*arguments)

        def run(self):
            # The MIP solver's verdict is trusted, so it only fails, and does not lie.
            self.is_broken = random.random() < 0.33 and not (self.is_mip and status in LIES)
            broken.extend([status] * self.is_broken)
            return HighsStatus.kError if self.is_broken and status else super().run()

        def getModelStatus(self):
            return getattr(HighsModelStatus, status) if self.is_broken and status else super().getModelStatus()

        def garbled(self, values):
            return garble(np.array(values), random).tolist() if self.is_broken and garble else values

        def getSolution(self):
            real = super().getSolution()
            point = self.garbled(real.col_value) if random.random() < 0.5 else real.col_value
            return SimpleNamespace(col_value=point, row_dual=self.garbled(real.row_dual), dual_valid=real.dual_valid)

        def getDualRay(self):
            status, found, ray = super().getDualRay()
            return status, found, np.array(self.garbled(ray))

        def getBasisInverseRow(self, position):
            status, row = super().getBasisInverseRow(position)
            return status, self.garbled(row)

    monkeypatch.setattr(highspy._core, "_Highs", Faulty)
    monkeypatch.setattr(global_method, "FIRST_TURN", 0)
    return broken


@pytest.mark.parametrize("status", [*CLAIMS, *LIES])
def test_highs_reports_a_wrong_status(monkeypatch, solved, status):
    broken = break_highs(monkeypatch, status=status)
    assert_sound(solved)
    assert broken


@pytest.mark.parametrize("garble", GARBLERS.values(), ids=GARBLERS)
def test_highs_returns_wrong_numbers(monkeypatch, solved, garble):
    broken = break_highs(monkeypatch, garble=garble)
    assert_sound(solved)
    assert broken


@pytest.mark.parametrize("status", [0, 2, -1, -13, -199])
@pytest.mark.parametrize("garble", GARBLERS.values(), ids=GARBLERS)
def test_ipopt_fails_or_lies(monkeypatch, solved, status, garble):
    random, calls = np.random.default_rng(0), []

    class Faulty:
        def __init__(self, _variables, rows, *_):
            self.rows = rows
            self.add_option = self.close = lambda *_: None

        def solve(self, start, **_):
            calls.append(point := garble(start, random))
            duals = {"mult_g": garble(np.zeros(self.rows), random), "mult_x_L": point, "mult_x_U": point}
            return point, {"status": status, "obj_val": -1e9, **duals}

    monkeypatch.setattr(ipopt, "_cyipopt", lambda: (Faulty, ArithmeticError))
    assert_sound(solved[:1])
    assert calls


def test_highs_has_already_been_used_with_more_threads(solved):
    """HiGHS keeps one pool of threads for the process, and refuses a run that asks for another size."""
    highspy.Highs.resetGlobalScheduler(True)
    other = highspy.Highs()
    other.setOptionValue("output_flag", False)
    other.setOptionValue("threads", 2)
    other.minimize(other.addVariable(0, 1))
    try:
        assert_sound(solved)
    finally:
        highspy.Highs.resetGlobalScheduler(True)


def test_highs_always_has_a_time_limit(monkeypatch, solved):
    limits = []

    class Spy(REAL_HIGHS):
        def run(self):
            limits.append(self.getOptionValue("time_limit")[1] - self.getRunTime())
            return super().run()

    monkeypatch.setattr(highspy._core, "_Highs", Spy)
    assert_sound(solved[:1])
    assert 0 < max(limits) < 60
