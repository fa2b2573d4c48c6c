import pytest

from nlsolver.model.scales.least_squares import RobustLeastSquares


def test_an_outlier_pulls_with_a_bounded_force_and_a_free_unknown_stays_at_zero():
    system = RobustLeastSquares()
    for _ in range(10):
        system.add({0: 1.0}, -5.0, 1.0)
    system.add({0: 1.0}, -1000.0, 1.0)
    system.add({1: 2.0, 0: -1.0}, 0.0, 1.0)
    # Huber's loss caps the outlier's pull at 3, which ten equations share.
    assert system.solve(3, lambda: None) == pytest.approx([5.3, 2.65, 0.0], abs=1e-3)
