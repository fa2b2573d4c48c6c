"""Taylor models, leading terms and the small quadratic bound hold at every sampled point, and are tight."""

import itertools
import math
from random import Random

import numpy as np
import pytest

import nlsolver
from nlsolver import exp, log
from nlsolver.expressions.algebra import Algebra
from nlsolver.model.functions import FUNCTIONS
from nlsolver.model.graph import Graph
from nlsolver.model.problem import Variable
from nlsolver.reduced_space.box_qp import BoxQp
from nlsolver.reduced_space.leading_terms import LeadingTerms
from nlsolver.reduced_space.program import Program
from nlsolver.reduced_space.taylor import TaylorModels

COUNT = 3


def program_of(graph, root):
    algebra = Algebra([Variable(f"x{k}") for k in range(COUNT)])
    (at,) = algebra.translate(graph, [root])
    return Program(algebra.graph, range(COUNT), [at]), at


def random_expression(random, graph, depth, names):
    if not depth:
        return graph.sum(
            [(graph.variable(random.choice([0, 0, 0, 1, 2])), random.choice([1, 1, -2]))], random.choice([0, 1])
        )
    a, b = (random_expression(random, graph, random.randrange(depth), names) for _ in range(2))
    builders = [
        lambda: graph.sum([(a, random.uniform(-2, 2)), (b, 1)], 0.3),
        lambda: graph.product(a, b),
        lambda: graph.quotient(a, b),
        lambda: graph.power(a, random.choice([2, 3, -1, -2, 0.5, 1.5])),
        lambda: graph.extremum(random.choice(["min", "max"]), [a, b]),
        lambda: graph.signpower(a, 1.5),
    ]
    return graph.function(random.choice(names), a) if random.random() < 0.35 else random.choice(builders)()


def values_in(random, graph, root, lower, upper):
    """Points of the box where the expression is defined, with its value."""
    order = graph.reachable([root])
    for _ in range(8):
        shares = np.array([random.choice([0, 1, random.random()]) for _ in lower])
        point = np.clip(lower + shares * (upper - lower), lower, upper)
        values = graph.evaluate(order, point)
        if all(abs(value) < 1e6 for value in values.values()):
            yield point, values[root], 1e-9 * (1 + max(map(abs, values.values())))


def test_taylor_models_hold():
    random = Random(0)
    checked = 0
    for _ in range(800):
        graph = Graph()
        root = random_expression(random, graph, 4, list(FUNCTIONS))
        program, at = program_of(graph, root)
        models = TaylorModels(program)
        lower = np.array([random.uniform(-2, 2) for _ in range(COUNT)])
        upper = lower + [random.choice([0, 0.01, 0.1, 0.5, 3]) for _ in range(COUNT)]
        is_feasible = models.evaluate(lower, upper)
        for point, value, noise in values_in(random, graph, root, lower, upper):
            assert is_feasible
            for least, most in (models.enclosure_at(program.steps[at], point), program.ranges([at])):
                assert least - noise <= value <= most + noise
            checked += 1
    assert checked > 2500


def test_the_remainder_is_of_third_order():
    model = nlsolver.Model()
    x, y, z = (model.variable(name) for name in "xyz")
    model.minimize(exp(x * y) / (2 + z) + log(3 + x - z) * nlsolver.sin(y))
    problem = model.problem()
    program, at = program_of(problem.graph, problem.objective)
    models = TaylorModels(program)
    widths = []
    for radius in (0.01, 0.001):
        centre = np.array([0.5, 0.7, -0.2])
        assert models.evaluate(centre - radius, centre + radius)
        least, most = models.enclosure_at(program.steps[at], centre)
        widths.append(most - least)
    assert widths[0] / widths[1] == pytest.approx(1000, rel=0.1)


def test_leading_terms_hold():
    random = Random(1)
    gains = 0
    for _ in range(1000):
        graph = Graph()
        root = random_expression(random, graph, 4, ["log", "log10", "exp", "atan"])
        program, at = program_of(graph, root)
        sign = random.choice([1, -1])
        near, far = random.choice([(1, math.inf), (30, math.inf), (0.0, 0.9), (0.0, 0.01)])
        lower = np.array([min(sign * near, sign * far), 0.5, -1.0])
        upper = np.array([max(sign * near, sign * far), 2.0, 1.0])
        if not program.evaluate(lower, upper):
            continue
        before = program.ranges([at])
        is_feasible = LeadingTerms(program).narrow(0)
        least, most = program.ranges([at])
        gains += (least, most) != before
        reach = 10 ** random.uniform(0, 4)
        for _, value, noise in values_in(
            random, graph, root, np.maximum(lower, -reach - near), np.minimum(upper, reach + near)
        ):
            assert is_feasible
            assert least - noise <= value <= most + noise
    assert gains > 5


@pytest.mark.parametrize("dimension", [1, 2, 3, 4])
def test_the_quadratic_bound_holds_and_is_tight_if_convex(dimension):
    generator = np.random.default_rng(dimension)
    grid = np.array(list(itertools.product(np.linspace(-1, 1, 7), repeat=dimension)))
    for trial in range(100):
        root = generator.normal(size=(dimension, dimension)) * generator.choice([0, 1e-3, 1, 1], size=dimension)
        is_convex = trial % 2
        matrix = root @ root.T if is_convex else root + root.T
        minimiser = generator.uniform(-0.9, 0.9, dimension)
        linear = -2 * matrix @ minimiser if is_convex else generator.normal(size=dimension)
        upper = (2 * matrix - np.diag(np.diag(matrix)))[np.triu_indices(dimension)]
        bound = BoxQp(dimension).bound(np.concatenate([[1.0], linear, upper]))
        assert bound <= 1 + (grid @ linear + np.einsum("ki,ij,kj->k", grid, matrix, grid)).min()
        if is_convex:
            least = 1 - minimiser @ matrix @ minimiser
            assert bound <= least + 1e-12
            if np.linalg.cond(matrix) < 1e10:
                assert bound >= least - 1e-4
