# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""A row of the model while it is being reduced."""

import cython
from cython.cimports.libc.math import NAN

from nlsolver.core.numerics import FEASIBILITY_TOL, ROUNDING_ALLOWANCE
from nlsolver.model.problem import Variable


@cython.cclass
class Row:
    """lower <= sum of weight * expression <= upper. Each expression is a variable or is nonlinear."""

    def __init__(self, name: str, terms: dict[int, float], lower: float, upper: float, folded: float = 0.0) -> None:
        self.name = name
        self.terms = terms
        self.lower = lower
        self.upper = upper
        self.folded = folded  # the largest term that has become a constant, and moved to the sides
        self.merged: dict[int, float] | None = None  # for each weight that is a sum, its largest part

    @property
    def tolerance(self) -> float:
        return FEASIBILITY_TOL + ROUNDING_ALLOWANCE * self.folded

    def copy(self) -> "Row":
        other = Row(self.name, dict(self.terms), self.lower, self.upper, self.folded)
        other.merged = dict(self.merged or {})
        return other

    def shift_sides(self, shift: float) -> None:
        self.lower += shift
        self.upper += shift

    def is_linear(self, variables: dict[int, Variable]) -> cython.bint:
        """`variables` are the workspace's."""
        for at in self.terms:  # noqa: SIM110 (a generator would not compile to C)
            if at not in variables:
                return False
        return True

    def activity(self, variables: dict[int, Variable]) -> tuple[float, float]:
        """The least and greatest value. Both are NaN unless the row is linear."""
        least: float = 0
        most: float = 0
        weight: float
        for at, weight in self.terms.items():
            variable = variables.get(at)
            if variable is None:
                return NAN, NAN
            lower: float = variable.lower
            upper: float = variable.upper
            least += weight * (lower if weight > 0 else upper)
            most += weight * (upper if weight > 0 else lower)
        return least, most
