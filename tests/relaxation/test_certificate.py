"""A bound from the duals holds whatever the duals are."""

import math
from fractions import Fraction

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.relaxation.certificate import Certificate


def rows_of(*rows):
    found = Rows()
    for row in rows:
        found.add(*row)
    return found


def test_any_duals_give_a_valid_bound_and_tightening():
    random, finite = np.random.default_rng(0), 0
    for _ in range(500):
        point, matrix = random.integers(-5, 5, 4) / 4, random.integers(-9, 9, (3, 4)) * 2.0 ** random.integers(-9, 9)
        room = random.choice([0, 0, 1, math.inf], (2, 7), p=[0.3, 0.3, 0.3, 0.1])
        box = Box(point - room[0, 3:], point + room[1, 3:], [False] * 4)
        sides = zip(matrix, matrix @ point - room[0, :3], matrix @ point + room[1, :3], strict=True)
        rows = rows_of(*((dict(enumerate(weights)), lower, upper) for weights, lower, upper in sides))
        duals = random.normal(size=3) * random.choice([1, 1, 1, 1, 0, 1e-12, 1e14, math.nan, math.inf], 3)
        cost, certificate = random.normal(size=4), Certificate(4)
        value = sum(Fraction(weight) * Fraction(x) for weight, x in zip(cost, point, strict=True))
        bound = certificate.prove(rows, cost, duals, box)
        assert bound <= value
        finite += bound > -math.inf
        certificate.tighten(box, math.nextafter(float(value), math.inf))
        assert (box.lower <= point).all()
        assert (point <= box.upper).all()
    assert finite > 200


def test_huge_duals_that_cancel_do_not_hide_a_cost():
    rows = rows_of(({0: 1, 1: -1}, 0, math.inf), ({0: 1, 1: -1}, -math.inf, 0))
    box = Box([-math.inf] * 2, [math.inf] * 2, [False] * 2)
    assert Certificate(2).prove(rows, np.array([1.0, 0.0]), np.array([1e12, -1e12]), box) == -math.inf


def test_tiny_cost_is_no_rounding_error():
    box = Box([0, 0], [1, math.inf], [False] * 2)
    assert Certificate(2).prove(rows_of(({0: 1}, 0, 1)), np.array([1, -1e-15]), np.ones(1), box) == -math.inf


def test_tiny_weight_on_a_huge_column_is_no_rounding_error():
    rows, box = rows_of(({0: 1e-17, 1: -1}, 0, 0)), Box([0, 1e6], [2e23, 2e6], [False] * 2)
    assert Certificate(2).prove(rows, np.zeros(2), np.ones(1), box) <= 0
