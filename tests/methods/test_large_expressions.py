"""Long sums and deep nesting go through the whole solve, with no recursion and nothing quadratic."""

import math

import pytest

import nlsolver
from nlsolver.model.problem import Problem, Variable


def with_variables(count, lower, upper):
    problem = Problem()
    return problem, problem.graph, [problem.add_variable(Variable(f"x{k}", lower, upper)) for k in range(count)]


def assert_optimum(problem, objective, optimum):
    problem.objective = objective
    result = nlsolver.solve(problem, threads=1)
    assert (result.status, result.objective) == ("optimal", pytest.approx(optimum, rel=1.1e-4))


def test_sum_of_100_000_terms():
    problem, graph, x = with_variables(100_000, 1, 2)
    assert_optimum(problem, graph.function("exp", graph.sum([(at, 1e-5) for at in x])), math.e)


def test_nested_functions():
    problem, graph, (at,) = with_variables(1, 0.5, 2)
    value = 0.5
    for _ in range(3000):
        at, value = graph.function("atan", graph.sum([(at, 1)], 0.1)), math.atan(value + 0.1)
    assert_optimum(problem, at, value)


def test_nested_brackets():
    problem, graph, (at, *others) = with_variables(5000, 0, 1)
    for x in others:
        at = graph.sum([(at, 0.999), (x, 1)])
    assert_optimum(problem, graph.power(graph.sum([(at, 1)], 1), 2), 1)


def test_long_product():
    problem, graph, (at, *others) = with_variables(2000, 1, 1.001)
    for x in others:
        at = graph.product(at, x)
    assert_optimum(problem, at, 1)


def test_polynomial_in_horner_form():
    problem, graph, (x,) = with_variables(1, 0.25, 0.5)
    at = x
    for _ in range(2000):
        at = graph.sum([(graph.product(at, x), 1)], 1)
    assert_optimum(problem, at, 4 / 3)
