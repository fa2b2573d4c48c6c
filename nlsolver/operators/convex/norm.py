"""The Euclidean norm."""

from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import sqrt
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, sign_of, slack
from cython.cimports.nlsolver.operators.term import Term

MIN_LENGTH = cython.declare(cython.double, 1e-12)  # a norm has a gradient where it lies between these
MAX_LENGTH = cython.declare(cython.double, 1e100)


@cython.cclass
class Norm(Term):
    """sqrt(constant + sum of factors * args ** 2), with nothing negative."""

    factors: Doubles
    constant: float

    def __init__(self, result: int, args: Sequence[int], factors: Sequence[float], constant: float) -> None:
        super().__init__(result, args)
        self.factors = np.array(factors, dtype=float)
        self.constant = constant

    @cython.ccall
    def value(self, at: Doubles) -> float:
        total: float = self.constant
        for k in range(self.arity):
            total += self.factors[k] * at[self.columns[k]] * at[self.columns[k]]
        return sqrt(total)

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        return side > 0

    @cython.ccall
    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        return sign_of(box.get(self.columns[position]))

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        length: float = self.value(at) * (1 + slack(self.arity + 2))  # Cauchy-Schwarz, with a direction kept short
        for k in range(self.arity):
            self.weights[k] = self.factors[k] * at[self.columns[k]] / length
        self.weights[self.arity] = -1
        self.limit = -self.constant / length
        return side > 0 and MIN_LENGTH < length < MAX_LENGTH
