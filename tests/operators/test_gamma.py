import math

import numpy as np
import pytest
from scipy import special

from nlsolver.operators.table import operator_for

PLACES = [1e-9, 0.01, 0.5, 1, 1.4616321449683623, 2, 7.3, 19.9, 20, 1e3, 1e9]


@pytest.mark.parametrize("x", PLACES)
def test_derivatives_and_their_enclosures(x):
    operator = operator_for("loggamma")
    assert operator.second_derivative(x) == pytest.approx(special.polygamma(1, x), rel=1e-14)
    slopes = operator.derivative_range({"lo": x, "hi": x})
    assert slopes["lo"] <= special.digamma(x) <= slopes["hi"] < slopes["lo"] + 1e-13 * (1 + abs(slopes["lo"]))


@pytest.mark.parametrize("side", [1, -1])
def test_estimates_and_the_image_hold(side):
    operator = operator_for("loggamma")
    box = {"lo": 0.2, "hi": 6.0}
    image = operator.image(box)
    for at in np.linspace(0.2, 6, 9):
        line = operator.estimate(side, at, box)
        for x in np.linspace(0.2, 6, 59):
            assert line["slope"] * x + line["intercept"] <= side * math.lgamma(x)
            assert image["lo"] <= math.lgamma(x) <= image["hi"]
