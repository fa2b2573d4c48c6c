"""Every kind of term, on awkward boxes: propagation and cuts keep each point of its graph."""

import math
from random import Random

import numpy as np
import pytest
from sampling import points_in, random_interval

from nlsolver.core.box import Box
from nlsolver.model.functions import FUNCTIONS, UNDEFINED
from nlsolver.operators.affine import Affine
from nlsolver.operators.convex.log_mean import LogMean
from nlsolver.operators.convex.log_sum_exp import LogSumExp
from nlsolver.operators.convex.monomial import Monomial
from nlsolver.operators.convex.norm import Norm
from nlsolver.operators.convex.on_off import SquareOver
from nlsolver.operators.convex.perspective import Perspective
from nlsolver.operators.convex.power_mean import PowerMean
from nlsolver.operators.convex.relative_entropy import RelativeEntropy
from nlsolver.operators.maximum import Maximum
from nlsolver.operators.product import Product, Quotient
from nlsolver.operators.table import operator_for
from nlsolver.operators.term import Unary

ROUNDS = 400


def perspective(op, value, meaning):
    return Perspective(2, 0, 1, operator_for(op, value)), lambda u, t: t * meaning(u / t)


def monomial(*exponents):
    return Monomial(len(exponents), range(len(exponents)), exponents), lambda *x: math.prod(map(math.pow, x, exponents))


def log_mean(a, b):
    if min(a, b) <= 0:
        raise ValueError
    return abs(a - b) / math.log1p(abs(a - b) / min(a, b))


def square_over(x, t):
    if t < 0:
        raise ValueError
    return x * x / t if x else 0.0


def relative_entropy(x, s):
    return x * (math.log(x) - math.log(s)) if x or s < 0 else 0.0


def log_sum_exp(x, y):
    return float(np.logaddexp(x + math.log(2), y - math.log(2)))


def power_mean(p, constant):
    def meaning(x, y):
        if min(x, y) < 0:
            raise ValueError
        return math.pow(constant + 2 * math.pow(x, p) + 0.5 * math.pow(y, p), 1 / p)

    return PowerMean(2, [0, 1], [2.0, 0.5], constant, p), meaning


TERMS = {
    "product": (Product(2, 0, 1), lambda x, y: x * y),
    "quotient": (Quotient(2, 0, 1), lambda x, y: x / y),
    "maximum": (Maximum(2, 0, 1), max),
    "log mean": (LogMean(2, 0, 1), log_mean),
    "square over": (SquareOver(2, 0, 1), square_over),
    "relative entropy": (RelativeEntropy(2, 0, 1), relative_entropy),
    "softplus": (LogSumExp(1, [0], [1.0], 1.0), lambda x: math.log1p(math.exp(x))),
    "log-sum-exp": (LogSumExp(2, [0, 1], [2.0, 0.5], 0.0), log_sum_exp),
    "p-norm": power_mean(3.0, 0.0),
    "shifted p-norm": power_mean(1.5, 2.0),
    "CES of complements": power_mean(-1.5, 0.0),
    "CES of substitutes": power_mean(0.4, 1.0),
    "norm": (Norm(2, [0, 1], [2.0, 0.5], 0.0), lambda x, y: math.sqrt(2 * x * x + 0.5 * y * y)),
    "shifted norm": (Norm(1, [0], [3.0], 2.0), lambda x: math.sqrt(3 * x * x + 2)),
    "square perspective": perspective("power", 2.0, lambda x: x * x),
    "cube perspective": perspective("power", 3.0, lambda x: x**3),
    "log perspective": perspective("log", 0.0, math.log),
    "exp perspective": perspective("exp", 0.0, math.exp),
    "sin perspective": perspective("sin", 0.0, math.sin),
    "concave monomial": monomial(0.5, 0.5),
    "flat monomial": monomial(0.2, 0.3, 0.1),
    "convex monomial": monomial(-1.0, -2.5),
    "mixed monomial": monomial(3.0, -1.0, -0.5),
    **{name: (Unary(1, 0, operator_for(name)), meaning) for name, meaning in FUNCTIONS.items()},
    **{
        f"power {p}": (Unary(1, 0, operator_for("power", p)), lambda x, p=p: math.pow(x, p))
        for p in (2.0, 3.0, -1.0, -2.0, 0.5, 1.5, -0.5)
    },
    "shifted pole": (Unary(1, 0, Affine(operator_for("power", -1.0), 2.0, -2.0)), lambda x: 1 / (2 * x - 2)),
    "shifted root": (Unary(1, 0, Affine(operator_for("power", 0.5), -1.0, 2.5)), lambda x: math.sqrt(2.5 - x)),
}
each_term = pytest.mark.parametrize(("term", "meaning"), TERMS.values(), ids=TERMS)


def draws(term, meaning):
    """Boxes, each with points of the term's graph. The result's bounds are some of the points' values, or none."""
    random = Random(0)
    for _ in range(ROUNDS):
        integer = [random.random() < 0.25 for _ in term.args]
        sides = [random_interval(random, whole) for whole in integer]
        if random.random() < 0.4:
            sides = [(max(lower, 0.0), upper) if upper >= 0 else (-upper, -lower) for lower, upper in sides]
        axes = [points_in(random, *side, whole) for side, whole in zip(sides, integer, strict=True)]
        points = []
        for k in range(16):
            x = [random.choice(axis[:2] if k < 6 else axis) for axis in axes]
            try:
                points.append(np.array([*x, meaning(*x)]))
            except UNDEFINED:
                continue
        if points := [point for point in points if abs(point[-1]) < 1e90]:
            lower, upper = sorted(random.choice(points)[-1] for _ in range(2))
            sides.append((random.choice([lower, -math.inf]), random.choice([upper, math.inf])))
            box = Box(*zip(*sides, strict=True), [*integer, False])
            yield random, box, [point for point in points if sides[-1][0] <= point[-1] <= sides[-1][1]]


@each_term
def test_value_is_the_meaning(term, meaning):
    random = Random(0)
    for _ in range(20):
        x = [random.uniform(0.1, 0.9) + (meaning is math.acosh) for _ in term.args]
        assert term.value(np.array([*x, 0.0])) == pytest.approx(meaning(*x), rel=1e-13)


@each_term
def test_propagation_loses_no_point(term, meaning):
    for _, box, points in draws(term, meaning):
        before = box.lower.tolist(), box.upper.tolist()
        assert term.propagate(box), before
        for point in points:
            rounding = 1e-15 * (1 + abs(point))
            assert (box.lower - rounding <= point).all(), (before, point)
            assert (point <= box.upper + rounding).all(), (before, point)


@each_term
def test_cuts_lose_no_point(term, meaning):
    cuts = 0
    for random, box, points in draws(term, meaning):
        for side in (1, -1):
            for variant in range(term.estimator_count):
                at = random.choice(points) + random.choice([0, 0, 0, 1, -1])  # the LP's point may lie outside
                if term.estimate(side, variant, at, box):
                    cuts += 1
                    for point in points:
                        parts = np.asarray(term.weights) * point
                        rounding = 2e-15 * np.abs(parts).sum() + 1e-290
                        assert not parts.sum() > term.limit + rounding, (box.lower, box.upper, side, variant, at, point)
    assert cuts > 10


@each_term
def test_claimed_direction_holds(term, meaning):
    for random, box, points in draws(term, meaning):
        if isinstance(term, Monomial) and not (term.is_convex(1, box) or term.is_convex(-1, box)):
            continue  # then the term is not used
        for position in range(term.arity):
            first, second = random.choice(points)[:-1].tolist(), random.choice(points)[position]
            try:
                rise = meaning(*first[:position], float(second), *first[position + 1 :]) - meaning(*first)
            except UNDEFINED:
                continue
            change = term.monotonicity(position, box) * rise * np.sign(second - first[position])
            assert not change < -1e-12 * abs(meaning(*first)), (box.lower, box.upper, position)
