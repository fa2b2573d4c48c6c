"""Ordering like variables keeps an image of every point, and is not fooled by a model that only looks symmetric."""

import itertools

import pytest

import nlsolver
from nlsolver.clock import Clock
from nlsolver.methods.solve import solve_problem
from nlsolver.model.check import FeasibilityChecker
from nlsolver.options import Options
from nlsolver.presolve.chain import open_workspace
from nlsolver.presolve.reduced import Reduced
from nlsolver.presolve.symmetry import order_symmetric_variables
from nlsolver.state.debug_solution import DebugSolution

RING = [(k, (k + 1) % 6) for k in range(6)]
TRIANGLES = [(0, 1), (1, 2), (2, 0), (3, 4), (4, 5), (5, 3)]
RING_AND_TRIANGLE = [(0, 1), (1, 2), (2, 0), (3, 4), (4, 5), (5, 6), (6, 3)]  # colour refinement cannot tell them apart


def on_graph(edges, tie, starts=()):
    model = nlsolver.Model()
    x = [model.integer(f"x{k}", 0, 2, start=starts[k] if starts else None) for k in range(len(edges))]
    model.constrain(sum(x) <= 7)
    model.maximize(sum(tie(x[a], x[b]) for a, b in edges))
    return model.problem()


def ordered(problem):
    work = open_workspace(problem)
    order_symmetric_variables(work, problem, Clock(Options()))
    return Reduced(work, problem)


@pytest.mark.parametrize("edges", [RING, TRIANGLES, RING_AND_TRIANGLE])
@pytest.mark.parametrize("tie", [lambda a, b: (a - b) ** 2, lambda a, b: a * b, lambda a, b: (a - 2 * b) ** 3])
def test_every_point_keeps_an_image_and_most_go(edges, tie):
    problem = on_graph(edges, tie)
    reduced = ordered(problem)
    before, after, feasible, kept = FeasibilityChecker(problem), FeasibilityChecker(reduced.problem), 0, 0
    for point in itertools.product((0.0, 1.0, 2.0), repeat=len(edges)):
        verdict, image = before.examine(point), after.examine(reduced.project(point))
        assert (image.feasible, -image.objective) == (verdict.feasible, verdict.objective)
        feasible, kept = feasible + verdict.feasible, kept + after.examine(point).feasible
    assert kept < 0.5 * feasible


def test_weights_that_differ_in_the_last_digit_are_no_symmetry():
    model = nlsolver.Model()
    x, y = model.variable("x", 0, 1), model.variable("y", 0, 1)
    model.minimize(x * y - x - (1 + 3e-16) * y)
    assert not ordered(model.problem()).problem.constraints


def test_start_is_put_in_order():
    reduced = ordered(on_graph(RING, lambda a, b: a * b, starts=[0, None, 1, 2, 0, 0]))
    starts = [variable.start or 0 for variable in reduced.problem.variables]
    assert sorted(starts) == [0, 0, 0, 0, 1, 2]
    assert FeasibilityChecker(reduced.problem).examine(starts).feasible


def test_next_best_solutions_include_mirror_images():
    model = nlsolver.Model()
    x = [model.binary(f"x{k}") for k in range(3)]
    model.constrain(sum(x) == 1)
    model.minimize(nlsolver.exp(x[0] * x[1] + x[1] * x[2] + x[2] * x[0]))
    assert len(nlsolver.solve(model, solutions=5, threads=1).solutions) == 3


def test_watch_of_a_point_that_presolve_improves_on():
    model = nlsolver.Model()
    x, top = [model.binary(f"x{k}") for k in range(3)], model.variable("top")
    model.constrain(sum(x) == 1)
    model.constrain(top >= nlsolver.exp(x[0] * x[1] + x[1] * x[2] + x[0] * x[2]))
    model.minimize(top)
    problem = model.problem()
    assert solve_problem(problem, Options(threads=1), watch=DebugSolution(problem, [0, 1, 0, 5])).objective == 1


def test_symmetric_poles_are_seen_to_be_unbounded():
    model = nlsolver.Model()
    x = [model.variable(f"x{k}", 0, 1) for k in range(8)]
    model.constrain(sum(x) >= 1)
    model.minimize(sum(-1 / one for one in x))
    assert nlsolver.solve(model, threads=1, node_limit=200).status == "unbounded"
