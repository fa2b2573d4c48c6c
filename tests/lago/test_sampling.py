import itertools
import math

import numpy as np
import pytest

from nlsolver import BlackBox, Model, exp, log
from nlsolver.clock import Clock
from nlsolver.lago.block_form import BlockForm
from nlsolver.lago.functions import Callbacks, Quadratic
from nlsolver.lago.sampling import Sampler
from nlsolver.options import Options

TOLERANCE = 1e-4


def sampler(seed=0):
    return Sampler(20, TOLERANCE, seed, Clock(Options()))


def function_of(build, size):
    """The one block of an equation in that many variables."""
    model = Model()
    model.constrain(build(*(model.variable(f"x{k}", -1000, 1000) for k in range(size))) == model.variable("y"))
    (entry,) = BlockForm(model.problem(), Options(), Clock(Options())).entries
    return entry.term.function


def log_mean(a, b):
    return (a - b) / (np.log(a) - np.log(b))


@pytest.mark.parametrize("side", [1, -1])
@pytest.mark.parametrize("reference", [None, (120.0, 20.0), (70.0, 50.0)])
@pytest.mark.parametrize("seed", range(3))
def test_underestimator_of_the_log_mean_stays_below_and_touches(side, reference, seed):
    function = function_of(lambda a, b: (a - b) / (log(a) - log(b)), 2)
    lower, upper = np.array([60.0, 5.0]), np.array([200.0, 50.0])
    fit = sampler(seed).fit(function, side, lower, upper, reference and np.array(reference))
    if side < 0:  # the log mean is concave
        assert fit.quadratic is None
        return
    grid = np.array(list(itertools.product(*np.linspace(lower, upper, 200).T)))
    truth = log_mean(*grid.T)
    spread, centre = np.ptp(truth), fit.quadratic.centre
    assert (fit.quadratic.values(grid) - truth).max() <= 1e-6 * spread
    assert centre == pytest.approx(reference or lower)  # by default, where the function is least
    assert fit.quadratic.evaluate(centre, 0) == pytest.approx(log_mean(*centre), abs=TOLERANCE * spread)
    assert (truth - fit.quadratic.values(grid)).mean() < 0.05 * spread


def test_a_quadratic_is_fitted_exactly():
    matrix = np.array([[1.0, 2.0, 0.0], [2.0, -1.0, 0.0], [0.0, 0.0, 3.0]])
    fit = sampler().fit(Quadratic(matrix, [1, 0, -2], 5), 1, np.full(3, -1.0), np.full(3, 2.0))
    assert fit.quadratic.matrix == pytest.approx(matrix, abs=1e-4)
    assert fit.quadratic.matrix[0, 2] == 0  # the sampled Hessians show no such product


@pytest.mark.parametrize(
    ("build", "convex", "concave"),
    [
        (lambda x, y: log(exp(x) + exp(y)), True, False),
        (lambda x, y: log(x + y), False, True),
        (lambda x, y: x * log(y), False, False),
        (lambda x, y: exp(x + y) - 100 * abs(x - y), False, False),  # only its kink is concave
    ],
)
def test_curvature_by_samples(build, convex, concave):
    function, box = function_of(build, 2), (np.ones(2), np.full(2, 2.0))
    sign = math.copysign(1, function.evaluate(np.full(2, 1.5), 0))  # a block's scale is arbitrary
    assert [sampler().looks_convex(function, side, *box) for side in (sign, -sign)] == [convex, concave]


def test_a_black_box_without_a_hessian_gets_one_from_its_gradient():
    box = BlackBox("f", lambda x: x[0] ** 2 * x[1], lambda x: [2 * x[0] * x[1], x[0] ** 2])
    assert Callbacks(box, 2).hessians(np.array([[3.0, 5.0]]))[0] == pytest.approx(np.array([[10, 6], [6, 0]]), abs=1e-4)


@pytest.mark.parametrize("size", [1, 2, 3, 6])
@pytest.mark.parametrize("seed", range(5))
def test_alphas_are_just_enough_for_convexity(size, seed):
    random = np.random.default_rng(seed)
    matrix = random.normal(size=(size, size))
    matrix = matrix + matrix.T - 8 * np.eye(size)
    lower = random.normal(size=size)
    upper = lower + 10 ** random.uniform(-2, 2, size)
    alphas = Quadratic(matrix, np.zeros(size), 0.0).alphas_on(lower, upper)
    scaled = (matrix + np.diag(alphas)) * np.outer(upper - lower, upper - lower)
    assert (alphas > 0).all()  # so the added term is negative inside the box
    assert 0 <= np.linalg.eigvalsh(scaled)[0] < 1e-10 * (upper - lower).max() ** 2
