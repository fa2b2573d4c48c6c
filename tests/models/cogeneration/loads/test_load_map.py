import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nlsolver.models.cogeneration.loads.load_map import operating_points


@settings(max_examples=60, deadline=None, derandomize=True)
@given(st.lists(st.tuples(st.integers(1, 900), st.integers(0, 40), st.integers(1, 9)), min_size=1), st.integers(1, 6))
def test_the_peak_and_the_yearly_totals_are_kept(rows, count):
    power, steam, hours = np.array(rows, dtype=float).T
    points = operating_points(power, steam, hours, count)
    assert len(points) <= count
    assert points[0].power == pytest.approx(power.max())
    assert sum(point.hours * point.power for point in points) == pytest.approx(hours @ power)
    assert sum(point.hours * point.steam for point in points) == pytest.approx(hours @ steam)
    assert all(point.hours >= -1e-9 and point.steam >= 0 for point in points)
    if len(points) > 1:
        assert sum(point.hours for point in points) == pytest.approx(hours.sum())


def test_clusters_are_found_and_standstill_is_left_out():
    power = np.concatenate([np.linspace(level - 5, level + 5, 100) for level in (400, 750, 500, 600)] + [np.zeros(50)])
    points = operating_points(power, power / 50, np.ones(450), 4)
    assert [point.power for point in points] == pytest.approx([755, 600, 500, 400])
    assert [point.hours for point in points] == pytest.approx([100, 100, 100, 100], abs=4)
