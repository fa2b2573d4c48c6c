"""Every kind of line that is called a proof, against the true function."""

import itertools
import random

import numpy as np
import pytest

from nlsolver import Model, atan, cos, exp, log, maximum, signpower, sin, sqrt, tanh
from nlsolver.clock import Clock
from nlsolver.core.rows import Rows
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation
from nlsolver.lago.block_form import BlockForm
from nlsolver.lago.interval_cuts import interval_cuts
from nlsolver.options import Options
from nlsolver.separators.envelopes import Envelopes

EXACT = Options(lago_underestimators="interval", lago_exact_terms=False)
TERMS = [
    lambda x, y: x * y,
    lambda x, y: (x - 2 * y + 1) ** 2,
    lambda x, y: x * x * y,
    lambda x, y: x * exp(y / 2),
    lambda x, y: sin(x * y),
    lambda x, y: cos(x) * y,
    lambda x, y: x / (y + 4),
    lambda x, y: x * log(y + 2),  # undefined on a part of some boxes
    lambda x, y: y * sqrt(x + 2),
    lambda x, y: x * abs(y),
    lambda x, y: y * maximum(x, y * y),
    lambda x, y: tanh(x) * atan(y),
    lambda x, y: x * signpower(y, 1.8),
]


def random_problem(seed):
    choose, model = random.Random(seed), Model()
    x = [model.variable(f"x{k}", low := choose.uniform(-3, 1), low + choose.uniform(1.5, 3)) for k in range(3)]
    for row in range(3):
        terms = [
            choose.uniform(-3, 3) * choose.choice(TERMS)(*choose.sample(x, 2)) for _ in range(choose.randint(1, 3))
        ]
        model.constrain(sum(terms) == model.variable(f"y{row}"))
    return model.problem()


def feasible_points(formulation, box, generator):
    """Corners and inner points of the three variables, with all other columns worked out."""
    problem, ends = formulation.problem, np.array([box.lower[:3], box.upper[:3]])
    for x in [*itertools.product(*ends.T), *generator.uniform(*ends, size=(25, 3))]:
        values = problem.graph.evaluate(problem.graph.reachable(problem.roots()), [*x, 0, 0, 0])
        point = formulation.extend(np.array([*x, *(values[row.body] - row.lower for row in problem.constraints)]))
        if np.isfinite(point).all():
            yield point


def separators(kind, problem):
    formulation = BlockForm(problem, EXACT, Clock(EXACT)) if kind == "blocks" else Formulation(problem)
    if kind == "blocks":
        formulation.underestimate()
        assert formulation.is_exact
        return formulation, Envelopes(Enforcement(formulation, formulation.box).terms, formulation.size)
    enforcement = Enforcement(formulation, formulation.box).terms
    return formulation, interval_cuts(formulation, enforcement, gradient=kind == "gradient", alpha=kind == "alpha")


@pytest.mark.parametrize("kind", ["blocks", "gradient", "alpha"])
def test_no_cut_removes_a_feasible_point(kind):
    checked = 0
    for seed in range(30):
        formulation, separator = separators(kind, random_problem(seed))
        generator = np.random.default_rng(seed)
        for share in (1.0, 0.3, 0.01):
            box, cuts = formulation.box.copy(), Rows()
            for k in range(3):
                width = box.upper[k] - box.lower[k]
                low = box.lower[k] + generator.uniform(0, 1 - share) * width
                box.restrict(k, low, low + share * width)
            with np.errstate(all="ignore"):
                points = list(feasible_points(formulation, box, generator))
            for point in points[::3]:
                at = point.copy()
                at[3:] += generator.normal(scale=10, size=len(at) - 3)
                separator.separate(at, box, cuts)
            for row, point in itertools.product(range(cuts.count), points):
                assert cuts.activity(row, point) <= cuts.row(row)[2] + 1e-9, (seed, share)
            checked += cuts.count
    assert checked > 500


@pytest.mark.parametrize("build", [lambda x, y: x * y - x * x, lambda x, y: x * exp(y) - x * x * y])
@pytest.mark.parametrize("side", [1, -1])
def test_alpha_underestimators_are_convex_and_tight_at_the_corners(build, side):
    model = Model()
    model.constrain(build(model.variable("x", -1, 2), model.variable("y", 0.5, 3)) == model.variable("z"))
    form = BlockForm(model.problem(), EXACT, Clock(EXACT))
    term = form.entries[0].term
    grid = [form.extend(np.array([x, y, 0])) for x in np.linspace(-1, 2, 7) for y in np.linspace(0.5, 3, 7)]
    tangents = []
    for point in grid:
        assert term.estimate(side, 0, point, form.box)
        tangents.append([np.dot(term.weights[:2], other[:2]) - term.limit for other in grid])
    heights, truth = np.diag(tangents), side * np.array([term.value(point) for point in grid])
    assert (np.array(tangents) <= heights + 1e-9).all()  # above all its tangents: convex
    assert (heights <= truth).all() and (heights < truth - 0.1).any()
    assert heights[[0, 6, 42, 48]] == pytest.approx(truth[[0, 6, 42, 48]], abs=1e-9)
