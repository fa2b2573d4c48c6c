import math

import pytest

from nlsolver.model.black_box import BlackBox


def test_a_missing_gradient_is_taken_by_differences():
    box = BlackBox("f", lambda x: math.exp(x[0]) * x[1] ** 3)
    assert box.gradient([1, 2000]) == pytest.approx([math.e * 8e9, math.e * 12e6], rel=1e-8)


def test_differences_stay_within_the_domain():
    box = BlackBox("f", lambda x: x[0] + math.sqrt(x[0]) ** 4 - 2 * x[1] + math.sqrt(-x[1]) ** 4)
    assert box.gradient([0, 0]) == pytest.approx([1, -2], abs=1e-4)
