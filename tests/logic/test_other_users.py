"""Everything else that takes a Problem, on one with logic."""

import json
import pickle
from pathlib import Path

import numpy as np
import pytest

import nlsolver
from nlsolver import Model, all_of, any_of, ceil, complements, floor, if_then_else, implies, piecewise
from nlsolver.api import solve_observed
from nlsolver.clock import Clock
from nlsolver.errors import InputError
from nlsolver.explain.inspection import inspect_problem
from nlsolver.logic.restating import without_logic
from nlsolver.model.check import FeasibilityChecker
from nlsolver.nlp.local_solver import LocalSolver
from nlsolver.options import Options
from nlsolver.result import Observer


def trucks():
    """The optimum is 28.6 + 2 at load 36 and spare 2."""
    model = Model()
    load = model.variable("load", 0, 48)
    spare = model.variable("spare", 0, 9)
    model.constrain(spare >= 2, "reserve")
    model.constrain(implies(load >= 40, spare >= 5), "heavy")
    model.minimize(9 * ceil(load / 12) + 0.1 * (load - 40) ** 2 + if_then_else(spare <= 4, spare, 3 * spare))
    return model.problem()


@pytest.mark.parametrize("method", ["lago", "local"])
def test_other_methods(method):
    assert nlsolver.solve(trucks(), method=method).objective == pytest.approx(30.6, rel=1e-3)


def test_marginals_hold_the_logic_fixed():
    result = nlsolver.solve(trucks(), marginals=True)
    assert result.marginals == {"reserve": pytest.approx(1), "heavy": 0}
    assert list(result.reduced_costs) == ["load", "spare"]


def test_next_best_solutions():
    solutions = nlsolver.solve(trucks(), solutions=2).solutions
    assert [list(solution.variables) for solution in solutions] == [["load", "spare"]] * 2
    assert solutions[1].objective > solutions[0].objective


def test_a_conflict_names_the_logical_constraint():
    model = Model()
    x = model.variable("x")
    model.constrain({"band": (x <= 1) | (x >= 4), "low": x >= 2, "high": x <= 3, "idle": floor(x) <= 9}, "c")
    assert nlsolver.solve(model, explain=True).conflict.constraints == ["c(band)", "c(low)", "c(high)"]


@pytest.mark.parametrize("presolve", [True, False])
def test_inspection(presolve):
    report = json.loads(json.dumps(inspect_problem(trucks(), Options(), presolve)))
    assert report["sizes"]["variables"] == 2
    assert list(report["bounds"]) == ["load", "spare"]


def test_watch_and_start():
    assert solve_observed(trucks(), Options(threads=1), Observer(), [36.0, 2.0]).status == "optimal"
    first = nlsolver.solve(trucks(), start={"load": 24, "spare": 3}).history[0]
    assert (first.found_by, first.objective) == ("start", pytest.approx(46.6))


def test_a_reformulation_reaches_other_processes_whole():
    restated = without_logic(trucks())
    copy = pickle.loads(pickle.dumps(restated))
    assert without_logic(copy) is copy
    assert (copy.guards, copy.extended([36, 2])) == (restated.guards, restated.extended([36, 2]))


def test_a_local_solve_that_fixes_gamma_at_a_pole():
    model = Model()
    x = model.variable("x", 0, 3)
    model.constrain(nlsolver.gamma(model.integer("n", -3, 3)) >= 0.6)
    model.minimize((x - 1) ** 2)
    solver = LocalSolver(without_logic(model.problem()), Clock(Options()))
    at_pole = np.array([0.0, -2.0, 0.0])
    assert solver.solve(at_pole, at_pole + np.array([3, 0, 0]), at_pole).point[0] == pytest.approx(1)


def test_checkpoint(tmp_path):
    first, again = (nlsolver.solve(trucks(), checkpoint=str(tmp_path / "saved")) for _ in range(2))
    assert (again.history[0].found_by, again.variables) == ("checkpoint", pytest.approx(first.variables))


@pytest.mark.parametrize(
    ("point", "misses"),
    [((40, 5 - 1e-7), {}), ((40, 4), {"heavy": 5e-6}), ((43, 4), {"heavy": 1}), ((40 - 1e-9, 2), {})],
)
def test_the_check_says_how_far_a_logical_constraint_is_missed(point, misses):
    violations = FeasibilityChecker(trucks()).examine(point).violations
    assert {violation.name: violation.amount for violation in violations} == pytest.approx(misses)


def test_the_path_of_regularised_solves_settles_many_pairs():
    model = Model()
    x = model.array("x", 40, 0)
    matrix = 2 * np.eye(40) - np.eye(40, k=1) - np.eye(40, k=-1)
    model.constrain(complements(matrix @ x + x**3 + np.sin(np.arange(40.0)), x))
    result = nlsolver.solve(model)
    assert (result.status, result.nodes) == ("optimal", 0)


def test_arrays_and_numpy():
    model = Model()
    x = model.array("x", 3, -2, 2)
    on = model.array("on", 3, 0, 1, integer=True)
    model.constrain(implies(on == 0, x == 0))
    model.constrain(any_of(x <= -1))
    model.minimize((np.where(x > 0, -2 * x, x) + np.floor(x / 3) + 0.5 * on).sum())
    assert nlsolver.solve(model).objective == pytest.approx(-9.5)


def test_numbers_give_numbers():
    assert if_then_else(False, 1, 2) == 2
    assert all_of(True, [1, 2]) is True
    assert implies(True, False) is False
    assert piecewise(np.array([-1, 1, 2, 3]), [0, 2, 2, 4], [0, 4, 1, 2]).tolist() == [-2, 2, 1, 1.5]


def test_conditions_print_as_algebra():
    x = Model().variable("x")
    assert repr((x <= 1) | (x > 4)) == "(x - 1 <= 0) | ~(x - 4 <= 0)"
    assert repr(if_then_else(x == 0, 2, piecewise(x, [0, 1], [2, 3]))) == (
        "if_then_else(x == 0, 2, piecewise(x, [0, 1], [2, 3]))"
    )


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        (lambda x: piecewise(x, [0, 1], [1]), "2 breakpoints but 1 value"),
        (lambda x: piecewise(x, [1, 0], [1, 2]), "must not decrease"),
        (lambda x: piecewise(x, [1, 1], [1, 2]), "two different"),
        (lambda x: complements(x == 0, x >= 1), "one inequality"),
        (lambda x: complements(x + 1, x - 1), "two inequalities"),
        (lambda x: x > 0 and x < 1, "no truth value"),
    ],
)
def test_mistakes_are_named(mistake, words):
    with pytest.raises(InputError, match=words):
        mistake(Model().variable("x"))


def test_the_example_in_the_docs_runs():
    page = (Path(__file__).parents[2] / "docs/logic.md").read_text(encoding="utf-8")
    exec(page.partition("```python\n")[2].partition("```")[0], {})
