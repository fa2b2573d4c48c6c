"""Logic through the writers and back, and as Pyomo writes it."""

import itertools
import math
from random import Random

import pytest
from families import logic

import nlsolver
from nlsolver import Model, atan2, complements, gamma, loggamma
from nlsolver.model.check import FeasibilityChecker


def verdicts(problem, points):
    checker = FeasibilityChecker(problem)
    for point in points:
        verdict = checker.examine([point[variable.name] for variable in problem.variables])
        yield verdict.feasible, pytest.approx(verdict.objective, nan_ok=True)


def assert_same_after_writing(problem, points, path):
    if path.suffix == ".gms":  # its objective is a variable
        values = (problem.graph.evaluate(problem.graph.reachable(problem.roots()), [*one.values()]) for one in points)
        points = [one | {"objvar": found[problem.objective]} for one, found in zip(points, values, strict=True)]
    nlsolver.write(problem, path)
    assert list(verdicts(nlsolver.read(path), points)) == list(verdicts(problem, points))


@pytest.mark.parametrize("extension", ["nl", "osil", "gms"])
def test_random_logic_keeps_its_meaning(tmp_path, extension):
    random = Random(1)
    for _ in range(12):
        model = Model()
        x = [model.variable(name) for name in "abc"]
        model.constrain(nlsolver.all_of(logic.condition(random, 2)(x)))
        model.minimize(logic.number(random, 3)(x) + 0.25)
        points = [{name: random.choice(logic.HALVES) for name in "abc"} for _ in range(25)]
        assert_same_after_writing(model.problem(), points, tmp_path / f"m.{extension}")


@pytest.mark.parametrize("extension", ["nl", "osil", "gms"])
def test_angles_gammas_and_pairs_keep_their_meaning(tmp_path, extension):
    model = Model()
    x = model.variable("x", -1, 2)
    y = model.variable("y")
    model.constrain(complements(y, x))
    model.minimize(atan2(y, x) + gamma(x + 0.5) + loggamma(y + 3))
    points = [{"x": a, "y": b} for a, b in itertools.product([-1, 0, 1, 2], repeat=2)]
    assert_same_after_writing(model.problem(), points, tmp_path / f"m.{extension}")


def solved_from_pyomo(model, tmp_path):
    model.write(str(tmp_path / "m.nl"), io_options={"symbolic_solver_labels": True})
    result = nlsolver.solve(nlsolver.read(tmp_path / "m.nl"), marginals=True)
    assert result.status == "optimal"
    return result


def test_pyomo_conditions_and_steps(tmp_path):
    pyo = pytest.importorskip("pyomo.environ")
    model = pyo.ConcreteModel()
    model.x = pyo.Var(bounds=(0, 48))
    discount = pyo.Expr_if(IF=pyo.inequality(20, model.x, 24), THEN=-30, ELSE=pyo.floor(model.x / 40))
    model.cost = pyo.Objective(expr=9 * pyo.ceil(model.x / 12) + 0.1 * (model.x - 40) ** 2 + discount)
    result = solved_from_pyomo(model, tmp_path)
    model.x.value = result.variables["x"]
    assert pyo.value(model.cost) == pytest.approx(result.objective) == 13.6


def test_pyomo_complementarity(tmp_path):
    pyo = pytest.importorskip("pyomo.environ")
    mpec = pytest.importorskip("pyomo.mpec")
    model = pyo.ConcreteModel()
    model.x = pyo.Var(bounds=(-math.inf, 3))
    model.y = pyo.Var(bounds=(-math.inf, 3))
    model.cost = pyo.Objective(expr=(model.x - 1) ** 2 + (model.y - 2) ** 2)
    model.pair = mpec.Complementarity(expr=mpec.complements(model.x >= 0, model.y >= 0))
    pyo.TransformationFactory("mpec.nl").apply_to(model)
    assert solved_from_pyomo(model, tmp_path).objective == pytest.approx(1, abs=1e-4)
