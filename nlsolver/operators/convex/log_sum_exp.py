"""log(c + sum of w_i exp(x_i)), for positive w and c >= 0: convex and rising. With one argument it is the softplus."""

import math
from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import exp, fabs, isfinite, log
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, slack
from cython.cimports.nlsolver.operators.term import Term

MIN_SHARE = cython.declare(cython.double, 1e-9)  # an LP cannot hold a smaller slope, so it is made exactly 0


@cython.cclass
class LogSumExp(Term):
    offsets: Doubles  # log w, and then log c
    shares: Doubles  # of each part in the sum, at the last point

    def __init__(self, result: int, args: Sequence[int], factors: Sequence[float], constant: float) -> None:
        super().__init__(result, args)
        self.offsets = np.array([*map(math.log, factors), math.log(constant) if constant else -math.inf])
        self.shares = np.zeros(len(args) + 1)

    @cython.ccall
    def value(self, at: Doubles) -> float:
        largest: float = self.offsets[self.arity]
        self.shares[self.arity] = largest
        for k in range(self.arity):
            self.shares[k] = at[self.columns[k]] + self.offsets[k]
            largest = max(largest, self.shares[k])
        total: float = 0
        for k in range(self.arity + 1):
            self.shares[k] = exp(self.shares[k] - largest)
            total += self.shares[k]
        for k in range(self.arity + 1):
            self.shares[k] /= total
        return largest + log(total)

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        return side > 0

    @cython.ccall
    def monotonicity(self, position: cython.int, box: Box) -> cython.int:
        return 1

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        """Gibbs' inequality: for any p >= 0 with the sum P, P f >= sum of p_i (x_i + log w_i - log(p_i / P))."""
        size: float = 1 + fabs(self.value(at))
        total: float = 0
        for k in range(self.arity + 1):
            if self.shares[k] < MIN_SHARE:
                self.shares[k] = 0
            total += self.shares[k]
        self.limit = 0
        for k in range(self.arity + 1):
            self.weights[k] = self.shares[k]
            if self.shares[k]:
                self.limit += self.shares[k] * (log(self.shares[k] / total) - self.offsets[k])
                size += self.shares[k] * (fabs(log(self.shares[k])) + fabs(self.offsets[k]))
        self.weights[self.arity] = -total
        self.limit += slack((self.arity + 1) * size)
        return side > 0 and isfinite(self.limit)
