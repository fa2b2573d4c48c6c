import itertools
import math
import os
import random

import pytest

from nlsolver import parsers
from nlsolver.errors import InputError
from nlsolver.model.check import FeasibilityChecker
from nlsolver.model.functions import FUNCTIONS
from nlsolver.model.graph import BlackBox
from nlsolver.model.problem import Constraint, Problem, SosSet, Variable

FORMATS = ["nl", "osil", "NL.gz", "osil.gz"]


def converted(problem, tmp_path, extension):
    parsers.write(problem, tmp_path / f"m.{extension}")
    return parsers.read(tmp_path / f"m.{extension}")


def values(problem, point):
    """By name, since .nl has an order of its own."""
    order = problem.graph.reachable(problem.roots())
    found = problem.graph.evaluate(order, [point[variable.name] for variable in problem.variables])
    slacks = {c.name: found[c.body] - (c.lower if math.isfinite(c.lower) else c.upper) for c in problem.constraints}
    return slacks | {"": found.get(problem.objective, 0)}


def random_problem(rng):
    problem = Problem("random", maximize=rng.random() < 0.5)
    graph = problem.graph
    pool = []
    for at in range(8):
        lower, upper = rng.choice([(0, 1), (-math.inf, math.inf), (rng.random(), math.inf), (-math.inf, rng.random())])
        start = rng.choice([None, rng.random()])
        pool.append(problem.add_variable(Variable(f"x[<{at}>,'é&\"']", lower, upper, rng.random() < 0.5, start)))
    builders = [
        lambda a, b: graph.sum([(a, rng.uniform(-2, 2)), (b, rng.choice([1, -1, 0.1]))], rng.choice([0, rng.random()])),
        lambda a, b: graph.extremum(rng.choice(["min", "max"]), [a, b]),
        lambda a, b: graph.power(a, rng.choice([2, 3, -1, 0.5, 1.7])),
        lambda a, b: graph.signpower(a, rng.choice([0.6, 1.852, 2])),
        lambda a, b: graph.function(rng.choice(list(FUNCTIONS)), a),
        lambda a, b: graph.function(rng.choice(["entropy", "errorf", "log2"]), a),
        graph.product,
        graph.quotient,
        graph.pow,
    ]
    for _ in range(14):
        pool.append(rng.choice(builders)(*rng.sample(pool, 2)))
    for at in range(4):
        body = graph.sum([(term, rng.uniform(-3, 3)) for term in rng.sample(pool, 2)], rng.choice([0, 1, 0.1]))
        bounds = rng.choice([(1, 1), (-math.inf, rng.random()), (rng.random(), 3)])
        problem.constraints.append(Constraint(f"row {at}", body, *bounds))
    problem.objective = rng.choice([None, *pool[-4:]])
    return problem


@pytest.mark.parametrize("extension", FORMATS)
def test_random_models_keep_their_numbers_and_meaning(tmp_path, extension):
    rng = random.Random(extension)
    for _ in range(40):
        problem = random_problem(rng)
        again = converted(problem, tmp_path, extension)
        assert sorted(again.variables, key=lambda variable: variable.name) == problem.variables
        assert problem.objective is None or again.maximize == problem.maximize
        for _ in range(5):
            point = {v.name: max(v.lower, rng.choice([0, -0.3, rng.random(), 0.6])) for v in problem.variables}
            assert values(again, point) == pytest.approx(values(problem, point), rel=1e-9, abs=1e-9, nan_ok=True)


@pytest.mark.parametrize("extension", FORMATS)
def test_coefficients_and_bounds_are_exact(tmp_path, extension):
    problem = Problem()
    x, y = (problem.add_variable(Variable(name, -1 / 3, 1e22)) for name in "xy")
    body = problem.graph.sum([(x, 0.1 + 0.2), (y, -5e-324)], 1e-30)
    problem.constraints.append(Constraint("c", body, math.pi, 1e300))
    again = converted(problem, tmp_path, extension)
    (row,) = again.constraints
    assert (again.variables, again.graph[row.body]) == (problem.variables, problem.graph[body])
    assert (row.lower, row.upper) == (math.pi, 1e300)


@pytest.mark.parametrize("extension", ["nl", "osil"])
def test_semicontinuous_variables_and_overlapping_sos_sets_keep_their_feasible_points(tmp_path, extension):
    problem = Problem(sos_sets=[SosSet("a", 2, [2, 0, 1]), SosSet("b", 1, [1, 3])])
    for name, lower, upper in (("p", 2, 3), ("q", 2, math.inf), ("r", -math.inf, -1), ("s", -1, 2)):
        problem.add_variable(Variable(name, lower, upper, semi=True))
    again = converted(problem, tmp_path, extension)
    assert len(problem.variables) == 4
    before, after = FeasibilityChecker(problem), FeasibilityChecker(again)
    for point in itertools.product([-2, 0, 1, 2, 4], repeat=4):
        given = dict(zip("pqrs", point, strict=True))
        choices = [[0, 1] if v.name.endswith("_on") else [given[v.name[0]]] for v in again.variables]
        assert any(after.examine(full).feasible for full in itertools.product(*choices)) == (
            before.examine(point).feasible
        )


def test_shared_expressions_do_not_explode(tmp_path):
    problem = Problem()
    graph = problem.graph
    value = problem.add_variable(Variable("x"))
    for _ in range(200):
        value = graph.product(graph.function("cos", value), graph.function("exp", graph.scale(value, -1)))
    problem.objective = value
    problem.constraints.append(Constraint("c", value - 100, upper=1))
    assert values(converted(problem, tmp_path, "nl"), {"x": 0.3}) == values(problem, {"x": 0.3})
    with pytest.raises(InputError, match="exceed the limit"):
        parsers.write(problem, tmp_path / "m.osil")


@pytest.mark.parametrize("extension", ["nl", "osil"])
def test_a_python_function_is_refused_and_nothing_is_written(tmp_path, extension):
    problem = Problem()
    problem.objective = problem.graph.call(BlackBox("steam", sum, list), [problem.add_variable(Variable("x"))])
    with pytest.raises(InputError, match="function steam"):
        parsers.write(problem, tmp_path / f"m.{extension}")
    assert os.listdir(tmp_path) == []
