"""Start points for a model that gives none."""

from random import Random

import numpy as np

from nlsolver.core.types import FloatArray

MAX_CENTRED_RANGE = 1e3  # a wider range says little of where the variable belongs
MAX_DIGITS = 2  # a random start lies within this many powers of ten below 1, or one above
JITTER = 0.1


def interior_point(lower: FloatArray, upper: FloatArray, random: Random, size: float | None = None) -> FloatArray:
    """A point off the bounds and off zero, where functions have poles and products have saddles.

    A variable lies near the middle of a narrow range, and otherwise about `size` away from its bound or from zero.
    Without a size, one is drawn at random. No two variables are equal, since differences often have poles as well.
    """
    if size is None:
        size = 10 ** random.uniform(-MAX_DIGITS, 1)
    factors = np.array([random.uniform(1 - JITTER, 1 + JITTER) for _ in range(len(lower))])
    nearest = np.clip(0.0, lower, upper)
    away = np.where(nearest < upper, nearest + size * factors, nearest - size * factors)
    middle = lower + 0.5 * factors * (upper - lower)
    return np.clip(np.where(upper - lower <= MAX_CENTRED_RANGE, middle, away), lower, upper)
