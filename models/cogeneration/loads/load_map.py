"""Operating points from a load profile, by a self-organising map: a chain of nodes, trained in batches."""

import math

import numpy as np
from numpy.typing import NDArray

from nlsolver.models.cogeneration.config import Point

Array = NDArray[np.float64]
_ORDERING_ROUNDS, _MOST_SETTLING_ROUNDS = 30, 200


def operating_points(power: Array, steam: Array, hours: Array, count: int) -> list[Point]:
    """At most `count` points, the first at the peak. They keep the profile's energy, steam and running hours.

    One point cannot keep them all: it gets the full-load hours.
    """
    running = (power > 0) & (hours > 0)
    loads, hours = np.column_stack([power, steam])[running], hours[running]
    nodes = _nearest_nodes(loads, hours, count)
    times = np.bincount(nodes, hours).astype(float)
    centres = np.column_stack([np.bincount(nodes, hours * column) for column in loads.T]) / times[:, None]
    order = np.argsort(-centres[:, 0], kind="stable")
    centres, times = centres[order], times[order]
    _raise_to_peak(centres, times, loads[np.lexsort(loads.T[::-1])[-1]])
    return [
        Point(f"OP{index}", float(time), float(centre[0]), float(centre[1]))
        for index, (centre, time) in enumerate(zip(centres, times, strict=True), 1)
    ]


def rounded(points: list[Point]) -> list[Point]:
    """To whole hours that keep their sum, 0.1 MW and three digits of steam. The peak is rounded up, so it is met."""
    ends = np.round(np.cumsum([point.hours for point in points]))
    powers = [round(point.power, 1) for point in points]
    powers[0] = math.ceil(round(10 * points[0].power, 6)) / 10
    return [
        Point(point.name, float(hours), power, float(f"{point.steam:.3g}"))
        for point, hours, power in zip(points, np.diff(ends, prepend=0), powers, strict=True)
    ]


def _nearest_nodes(loads: Array, hours: Array, count: int) -> NDArray[np.intp]:
    """Each load's node, numbered without gaps."""
    distinct, inverse = np.unique(loads, axis=0, return_inverse=True)
    if len(distinct) <= count:
        return inverse.ravel()
    samples = loads / np.where(loads.max(axis=0) > 0, loads.max(axis=0), 1)
    ranked = np.unique(samples, axis=0)
    nodes = ranked[((np.arange(count) + 0.5) * len(ranked) / count).astype(int)]
    apart = np.abs(np.subtract.outer(np.arange(count), np.arange(count)))
    winners = np.zeros(len(samples), dtype=np.intp)
    for step in range(_ORDERING_ROUNDS + _MOST_SETTLING_ROUNDS):
        distances = ((samples[:, None] - nodes) ** 2).sum(axis=2)
        before, winners = winners, distances.argmin(axis=1)
        if step > _ORDERING_ROUNDS and (before == winners).all():
            break
        # The neighbourhood shrinks to the winner alone, which leaves each node at the mean of its loads.
        radius = max(count / 4 * (1 - step / _ORDERING_ROUNDS), 1e-3)
        pull = np.exp(-0.5 * (apart / radius) ** 2)[winners] * hours[:, None]
        totals = pull.sum(axis=0)
        nodes[totals > 0] = (pull.T @ samples)[totals > 0] / totals[totals > 0, None]
        if not totals.all():
            nodes[totals.argmin()] = samples[distances.min(axis=1).argmax()]
    return np.unique(winners, return_inverse=True)[1]


def _raise_to_peak(centres: Array, times: Array, peak: Array) -> None:
    """Moves the first point to the peak, and passes enough of its hours to the second to keep the energy."""
    steam = centres[:, 1] @ times
    below = centres[1, 0] if len(times) > 1 else 0.0
    if peak[0] > max(centres[0, 0], below):
        passed = times[0] * (peak[0] - centres[0, 0]) / (peak[0] - below)
        times[0] -= passed
        times[1:2] += passed
        centres[0] = peak
    others = centres[1:, 1] @ times[1:]
    if others > 0 and steam >= centres[0, 1] * times[0]:
        centres[1:, 1] *= (steam - centres[0, 1] * times[0]) / others
    else:
        centres[:, 1] = steam / times.sum()
