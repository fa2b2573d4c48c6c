"""A block as a function of its own few arguments: a quadratic, or a user's callbacks."""

from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import NAN, fabs
from cython.cimports.nlsolver.core.interval import (
    Doubles,
)
from cython.cimports.nlsolver.expressions.formula import Function

from nlsolver.core.numerics import ROUNDING_EIGENVALUE
from nlsolver.core.types import FloatArray
from nlsolver.model.functions import UNDEFINED
from nlsolver.model.graph import BlackBox

EIGENVALUE_MARGIN = cython.declare(cython.double, 1e-14)  # of the matrix's size, for the rounding of its least one
DIFFERENCE_STEP = 1e-6  # relative
MIN_DIFFERENCE_SIZE = 1e-2


@cython.cclass
class Quadratic(Function):
    """constant + linear . d + d' matrix d, where d = x - centre and the matrix is symmetric."""

    def __init__(
        self, matrix: FloatArray, linear: FloatArray, constant: float, centre: FloatArray | None = None
    ) -> None:
        super().__init__(len(linear))
        self.a = self.matrix = np.ascontiguousarray(matrix, dtype=float)
        self.b = self.linear = np.ascontiguousarray(linear, dtype=float)
        self.origin = self.centre = np.zeros(self.size) if centre is None else np.array(centre, dtype=float)
        self.constant = constant
        self.hessian = 2 * self.matrix
        self.widths = np.full(self.size, NAN)
        self.shifts = np.zeros(self.size)

    def evaluate(self, x: Doubles, order: cython.int) -> float:
        """Also sets `magnitude`, the size of what was summed."""
        value: float = self.constant
        self.magnitude = fabs(value)
        for i in range(self.size):
            half: float = 0
            size: float = fabs(self.b[i])
            for j in range(self.size):
                half += self.a[i, j] * (x[j] - self.origin[j])
                size += fabs(self.a[i, j] * (x[j] - self.origin[j]))
            self.gradient[i] = self.b[i] + 2 * half
            value += (self.b[i] + half) * (x[i] - self.origin[i])
            self.magnitude += size * fabs(x[i] - self.origin[i])
        return value

    def is_convex(self) -> bool:
        diagonal = np.diag(self.matrix)
        used = diagonal > 0
        if self.matrix[~used].any():
            return False
        scales = np.sqrt(diagonal[used])
        values = np.linalg.eigvalsh(self.matrix[np.ix_(used, used)] / np.outer(scales, scales))
        return bool(values.min(initial=0.0) >= -ROUNDING_EIGENVALUE * values.max(initial=0.0))

    def alphas_on(self, lower: Doubles, upper: Doubles) -> FloatArray:
        return np.array(self.alphas(lower, upper))

    def alphas(self, lower: Doubles, upper: Doubles) -> Doubles:
        """Adding alpha_i (x_i - lower_i)(x_i - upper_i) for each i makes it convex on a bounded box: (1.26)."""
        changed: cython.bint = False
        for i in range(self.size):
            changed |= self.widths[i] != upper[i] - lower[i]
        if not changed:
            return self.shifts
        least: float
        if self.size <= 2:
            last: cython.int = self.size - 1
            p: float = self.a[0, 0] * (upper[0] - lower[0]) ** 2
            q: float = self.a[last, last] * (upper[last] - lower[last]) ** 2
            r: float = last * self.a[0, last] * (upper[0] - lower[0]) * (upper[last] - lower[last])
            least = (
                0.5 * (p + q) - (0.25 * (p - q) ** 2 + r * r) ** 0.5 - EIGENVALUE_MARGIN * (fabs(p) + fabs(q) + fabs(r))
            )
        else:
            widths = np.subtract(upper, lower)
            scaled = self.matrix * np.outer(widths, widths)
            least = np.linalg.eigvalsh(scaled)[0] - EIGENVALUE_MARGIN * np.abs(scaled).sum()
        for i in range(self.size):
            self.widths[i] = upper[i] - lower[i]
            self.shifts[i] = max(0.0, -least) / self.widths[i] ** 2 if self.widths[i] > 0 else 0.0
        return self.shifts


@cython.cclass
class Callbacks(Function):
    """A black box. Without a Hessian of its own, it gets one from differences of its gradient."""

    box: BlackBox

    def __init__(self, box: BlackBox, size: int) -> None:
        super().__init__(size)
        self.box = box

    @cython.ccall
    @cython.exceptval(-1, check=True)
    def evaluate(self, x: Doubles, order: cython.int) -> float:
        at = np.asarray(x).tolist()
        try:
            if order:
                self.gradient = np.array(self.box.gradient(at), np.float64).reshape(self.size)
            if order > 1:
                found = np.array((self.box.hessian or self._differences)(at), np.float64).reshape(self.size, self.size)
                self.hessian = np.ascontiguousarray(0.5 * (found + found.T))
            return float(self.box.value(at))
        except UNDEFINED:
            return NAN

    def _differences(self, at: Sequence[float]) -> list[FloatArray]:
        steps = np.diag(DIFFERENCE_STEP * (MIN_DIFFERENCE_SIZE + np.abs(at)))
        return [np.subtract(self.box.gradient((at + step).tolist()), self.gradient) / step.max() for step in steps]
