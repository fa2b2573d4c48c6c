"""Local maximisation of q - g on a box, by projected gradient steps. A fit needs hundreds: too many for Ipopt."""

from typing import Any

import cython
import numpy as np
from cython.cimports.libc.math import fabs, isfinite
from cython.cimports.nlsolver.core.interval import Doubles, Interval, clamp
from cython.cimports.nlsolver.lago.functions import Function

MAX_STEPS = cython.declare(cython.int, 60)


def climb(q: Function, g: Function, side: float, start: Any, lower: Doubles, upper: Doubles) -> tuple[Any, float]:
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
            step *= 0.25
        else:
            moved: float = 0
            turned: float = 0
            steepest: float = 1e-300
            for i in range(q.size):
                width: float = upper[i] - lower[i]
                new: float = (q.gradient[i] - side * g.gradient[i]) * width
                new = new if isfinite(new) else 0.0
                share: float = (trial[i] - x[i]) / width if width > 0 else 0.0
                moved, turned = moved + share * share, turned + share * (slope[i] - new)
                x[i], slope[i], steepest = trial[i], new, max(steepest, fabs(new))
            # Barzilai and Borwein's step length, where the last step met curvature.
            height, step = found, moved / turned if turned > 0 else 4 * step if attempt else 0.05 / steepest
        longest: float = 0
        for i in range(q.size):
            trial[i] = clamp(x[i] + step * slope[i] * (upper[i] - lower[i]), Interval(lower[i], upper[i]))
            if upper[i] > lower[i]:
                longest = max(longest, fabs(trial[i] - x[i]) / (upper[i] - lower[i]))
        if not longest > 1e-7:
            break
    return best, height
