import math
import time

import pytest

import nlsolver
from nlsolver.bench.fair import FairModel
from nlsolver.bench.peers import Task, bonmin, scip
from nlsolver.model.check import FeasibilityChecker
from nlsolver.model.functions import FUNCTIONS

EXPRESSIONS = {
    **{name: getattr(nlsolver, name) for name in FUNCTIONS if name not in ("abs", "acosh")},
    "abs": lambda x: abs(x - 1),
    "acosh": lambda x: nlsolver.acosh(1 + x),
    "signpower": lambda x: nlsolver.signpower(x - 1, 1.5),
    "powers": lambda x: x**x + 2**x + (x - 1) ** 3 / x,
    "extrema": lambda x: nlsolver.minimum(x, 0.1) + nlsolver.maximum(x, x * x, 0.2),
}


@pytest.mark.parametrize("peer", [scip, bonmin])
def test_peers_get_every_function_with_its_meaning(peer, tmp_path):
    lacking = {"asin", "acos", "atan", "errorf"} if peer is scip else set()
    model = nlsolver.Model()
    x = model.variable("x", 0.3, 0.4, start=0.35)
    for name in sorted(EXPRESSIONS.keys() - lacking):
        model.constrain(model.variable(name, -50, 50) == EXPRESSIONS[name](x))
    model.maximize(x)
    (tmp_path / "log").touch()
    task = Task(time.perf_counter(), 60, math.inf, 1e-4, 1e-6, {}, False, str(tmp_path / "log"))
    answer = peer.solve(model.problem(), task)
    assert answer["objective"] == pytest.approx(0.4, abs=1e-4)
    assert all(
        violation.amount < 1e-5 for violation in FeasibilityChecker(model.problem()).examine(answer["point"]).violations
    )


def test_scip_takes_a_feasible_start_as_its_first_point():
    model = nlsolver.Model()
    x, y = model.variable("x", 0, 5, start=1.25), model.variable("y", 2, 5, start=3.5, semi=True)
    model.minimize(x * y)
    task = Task(time.perf_counter(), 60, math.inf, 1e-4, 1e-6, {"limits/solutions": "1"}, True, "")
    assert scip.solve(model.problem(), task)["point"] == [1.25, 3.5]


def defined_objective(lower=-math.inf):
    model = nlsolver.Model()
    z, x = model.variable("z", lower), model.variable("x")
    model.constrain(x**2 - 2 * z == 3)
    model.minimize(z)
    return model


def test_the_objective_row_becomes_the_objective():
    fair = FairModel(defined_objective().problem())
    assert not fair.problem.constraints
    assert FeasibilityChecker(fair.problem).examine([0, 5]).objective == 11
    assert fair.restore([0, 5]) == [11, 5]


def test_an_objective_variable_that_does_more_is_kept():
    reused = defined_objective()
    reused.constrain(reused["z"] + reused["x"] >= 1)
    for model in (reused, defined_objective(lower=0)):
        problem = model.problem()
        assert FairModel(problem).problem is problem
