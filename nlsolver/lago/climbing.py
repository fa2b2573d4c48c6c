"""Local maximisation of q - g on a box, by projected gradient steps. A fit needs hundreds: too many for Ipopt."""

import cython
import numpy as np
from cython.cimports.libc.math import fabs, isfinite
from cython.cimports.nlsolver.core.interval import Doubles, Interval, clamp
from cython.cimports.nlsolver.expressions.formula import Function

from nlsolver.core.types import FloatArray

MAX_STEPS = cython.declare(cython.int, 60)
STEP_FACTOR = cython.declare(cython.double, 4)
# Shares of an argument's width.
FIRST_STEP = cython.declare(cython.double, 0.05)
MIN_STEP = cython.declare(cython.double, 1e-7)


def climb(
    q: Function, g: Function, side: float, start: FloatArray, lower: Doubles, upper: Doubles
) -> tuple[FloatArray, float]:
    """A local maximiser of q - side * g, and the value there. The start must lie in g's domain."""
    best = np.array(start, dtype=float)
    x: Doubles = best
    trial: Doubles = best.copy()
    slope: Doubles = np.zeros(q.size)  # by each argument's share of its width
    height: float = 0
    step: float = 0
    for attempt in range(MAX_STEPS):
        found: float = q.evaluate(trial, 1) - side * g.evaluate(trial, 1)
        if attempt and not found > height:
            step /= STEP_FACTOR
        else:
            moved: float = 0
            turned: float = 0
            steepest: float = 1e-300
            for i in range(q.size):
                width: float = upper[i] - lower[i]
                new: float = (q.gradient[i] - side * g.gradient[i]) * width
                new = new if isfinite(new) else 0.0
                share: float = (trial[i] - x[i]) / width if width > 0 else 0.0
                moved += share * share
                turned += share * (slope[i] - new)
                x[i] = trial[i]
                slope[i] = new
                steepest = max(steepest, fabs(new))
            height = found
            if turned > 0:
                step = moved / turned  # Barzilai and Borwein's step length, where the last step met curvature
            elif attempt:
                step *= STEP_FACTOR
            else:
                step = FIRST_STEP / steepest
        longest: float = 0
        for i in range(q.size):
            trial[i] = clamp(x[i] + step * slope[i] * (upper[i] - lower[i]), Interval(lower[i], upper[i]))
            if upper[i] > lower[i]:
                longest = max(longest, fabs(trial[i] - x[i]) / (upper[i] - lower[i]))
        if not longest > MIN_STEP:
            break
    return best, height
