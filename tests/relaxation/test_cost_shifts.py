import math

import numpy as np
import pytest

from nlsolver.backends.highs import LinearProgram, Outcome
from nlsolver.clock import Clock
from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.options import Options
from nlsolver.relaxation.certificate import Certificate
from nlsolver.relaxation.cost_shifts import CostShifts


def shifted_bound(cost, weights, dual):
    """For weights . x >= 1 and x >= 0, after a dual that proves nothing. Then the LP's solution for its own cost."""
    cost = np.array(cost)
    box = Box([0, 0], [math.inf, math.inf], [False, False])
    rows = Rows()
    rows.add(dict(enumerate(weights)), 1, math.inf)
    lp = LinearProgram(2, Clock(Options()))
    lp.add_rows(*rows.arrays())
    lp.set_bounds(box.lower, box.upper)
    lp.set_cost(cost)
    assert lp.solve() is Outcome.OPTIMAL
    certificate = Certificate(2)
    assert certificate.prove(rows, cost, np.array([dual]), box) == -math.inf
    bound = CostShifts(lp, rows, certificate).prove(cost, box)
    assert lp.solve() is Outcome.OPTIMAL
    return bound, lp.solution()[1]


def test_a_dual_that_misses_by_the_tolerance_is_replaced_by_one_that_proves_a_bound():
    bound, duals = shifted_bound([1.0, 2.0], [1, 1], 1 + 5e-9)
    assert 1 - 1e-6 < bound <= 1
    assert duals == pytest.approx([1], abs=1e-12)


def test_an_lp_that_is_unbounded_by_less_than_the_tolerance_gets_no_bound():
    bound, _ = shifted_bound([1.0, -1 - 5e-9], [1, -1], 1.0)
    assert bound == -math.inf
