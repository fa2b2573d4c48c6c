import signal

import numpy as np
import pytest

from nlsolver.backends import highs
from nlsolver.backends.highs import LARGE_LP, LinearProgram, Outcome
from nlsolver.clock import Clock
from nlsolver.options import Options


def test_a_signal_ends_a_large_lp_between_two_iterations_and_leaves_it_usable():
    clock, count, checks = Clock(Options()), LARGE_LP, []
    lp, columns = LinearProgram(count, clock), np.arange(count, dtype=np.intc)
    lp.set_cost(np.ones(count))
    lp.set_bounds(np.zeros(count), np.full(count, 9.0))
    lp.add_rows(np.ones(count // 2), np.full(count // 2, np.inf), columns[::2].copy(), columns, np.ones(count))

    def on_check():
        checks.append(None)
        if len(checks) == 5:
            signal.raise_signal(signal.SIGINT)

    clock.on_check, before = on_check, signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            lp.solve()
    finally:
        signal.signal(signal.SIGINT, before)
    assert lp.solve() is Outcome.OPTIMAL
    assert lp.iterations > count // 4  # so the first solve had hardly begun
    assert lp.solution()[0].sum() == pytest.approx(count // 2)


def assignment_lp(is_degenerate, demand=1.0):
    """Each of 30 workers takes one job, and each job needs `demand` workers. Worker k does best at job 29 - k."""
    count = 30
    lp = LinearProgram(count**2, Clock(Options()), is_degenerate)
    grid = np.arange(count**2, dtype=np.intc).reshape(count, count)
    lp.set_cost(np.outer(np.arange(count), np.arange(count)).ravel().astype(float))
    lp.set_bounds(np.zeros(count**2), np.ones(count**2))
    for lines, side in ((grid, 1.0), (grid.T, demand)):
        sides = np.full(count, side)
        lp.add_rows(sides, sides, grid[:, 0].copy(), lines.flatten(), np.ones(count**2))
    return lp


@pytest.mark.parametrize("is_degenerate", [False, True], ids=["simplex", "interior point"])
def test_a_large_first_lp_ends_at_a_basis_from_which_the_next_goes_on(monkeypatch, is_degenerate):
    monkeypatch.setattr(highs, "MIN_PRESOLVED_SIZE", 100)
    monkeypatch.setattr(highs, "MAX_DEGENERATE_ITERATIONS", 2)
    lp = assignment_lp(is_degenerate)
    assert lp.solve() is Outcome.OPTIMAL
    assert (lp.iterations < 20) == is_degenerate
    assert lp.solution()[0].reshape(30, 30) == pytest.approx(np.eye(30)[::-1])
    assert len(lp.basic_variables()) == 60
    assert lp.inverse_row(0).any()
    assert lp.solve() is Outcome.OPTIMAL
    assert lp.iterations == 0


@pytest.mark.parametrize("is_degenerate", [False, True])
def test_a_large_first_lp_that_is_infeasible_has_a_ray(monkeypatch, is_degenerate):
    monkeypatch.setattr(highs, "MIN_PRESOLVED_SIZE", 100)
    monkeypatch.setattr(highs, "MAX_DEGENERATE_ITERATIONS", 2)
    lp = assignment_lp(is_degenerate, demand=2.0)
    assert lp.solve() is Outcome.INFEASIBLE
    assert lp.dual_ray().any()
