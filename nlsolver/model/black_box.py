"""Functions that are known only as code."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from nlsolver.model.functions import UNDEFINED

Value = Callable[[Sequence[float]], float]
Gradient = Callable[[Sequence[float]], Sequence[float]]
Hessian = Callable[[Sequence[float]], Sequence[Sequence[float]]]

# About the cube root of the machine epsilon, which balances the truncation and rounding errors of a central difference.
RELATIVE_STEP = 6e-6


@dataclass(frozen=True, eq=False, init=False)
class BlackBox:
    """A function known only through callbacks, each taking the list of argument values."""

    name: str
    value: Value
    gradient: Gradient  # by finite differences, unless one is given
    hessian: Hessian | None

    def __init__(
        self, name: str, value: Value, gradient: Gradient | None = None, hessian: Hessian | None = None
    ) -> None:
        if gradient is None:
            gradient = partial(_difference_gradient, value)
        vars(self).update(name=name, value=value, gradient=gradient, hessian=hessian)


def _difference_gradient(value: Value, point: Sequence[float]) -> list[float]:
    """Central differences, or one-sided ones at the edge of the function's domain."""

    def moved(index: int, step: float) -> float:
        try:
            return float(value([*point[:index], point[index] + step, *point[index + 1 :]]))
        except UNDEFINED:
            return math.nan

    slopes = []
    for index, coordinate in enumerate(point):
        step = RELATIVE_STEP * max(1.0, abs(coordinate))
        above = moved(index, step)
        below = moved(index, -step)
        if not math.isfinite(below):
            slopes.append((above - moved(index, 0.0)) / step)
        elif not math.isfinite(above):
            slopes.append((moved(index, 0.0) - below) / step)
        else:
            slopes.append((above - below) / (2 * step))
    return slopes
