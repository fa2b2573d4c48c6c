import math
import sys
import time

import numpy as np
import psutil
import pytest
from searches import new_search

import nlsolver
from nlsolver.parallel.scouts import Scouts, _Report

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="scouts are forks")


def hyperbola():
    model = nlsolver.Model()
    x = model.variable("x", 0.1, 50)
    y = model.variable("y", 0.1, 60)
    model.constrain(x * y == 4)
    model.minimize(x + 4 * y)
    return model


def test_scouts_send_a_point_and_bounds_while_the_main_process_does_nothing():
    search = new_search(hyperbola())
    box = search.formulation.box
    before = set(psutil.Process().children())
    with np.errstate(all="ignore"):
        scouts = Scouts(search, 3)
    deadline = time.monotonic() + 60
    try:
        while scouts._links and time.monotonic() < deadline:
            time.sleep(0.005)
            scouts.listen()
    finally:
        scouts.close()
    scouts.tighten(box)
    assert search.run.incumbent.value == pytest.approx(8, rel=1e-3)
    assert box.upper[0] < 8
    assert set(psutil.Process().children()) <= before


def test_bounds_that_rest_on_a_point_that_fails_the_check_are_not_taken():
    search = new_search(hyperbola())
    box = search.formulation.box
    scouts = Scouts(search, 0)
    scouts._believe(_Report(5.0, [1.0, 1.0], "a fault", (box.lower, box.lower + 1)))
    scouts.tighten(box)
    assert search.run.incumbent.value == math.inf
    assert box.upper[0] > 8
