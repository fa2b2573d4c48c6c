"""Enclosures near a pole or towards infinity, where intervals give only infinity minus infinity.

With t the size of one input, or its inverse, each step is written as a factor times t to some order, and the factor
is enclosed. So 3 log s + 7 / s^2 is t^2 (7 - something small) for t = 1 / s, which has a lower bound near s = 0.
"""

import math

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, M_E, pow
from cython.cimports.nlsolver.core.interval import (
    Interval,
    add,
    down,
    is_bounded,
    is_empty,
    magnitude,
    meet,
    multiply,
    point,
    scale,
    up,
)
from cython.cimports.nlsolver.operators.operator import Operator
from cython.cimports.nlsolver.reduced_space.program import PRODUCT, SUM, Program

LOG_ORDER = cython.declare(cython.double, 0.0625)  # log t counts as this power of t, which it is below
POWER_ERROR = cython.declare(cython.double, 1e-12)  # relative: covers the rounding of an order, for any finite t
LOG_BASES = {"log": math.e, "log2": 2.0, "log10": 10.0}


@cython.cclass
class LeadingTerms:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.lo = np.zeros(program.count)  # of the factors
        self.hi = np.zeros(program.count)
        self.orders = np.zeros(program.count)
        nodes = program.nodes
        self.exponents = np.array([node.value if node.op == "power" else 0.0 for node in nodes])
        self.log_factors = np.array([1 / math.log(LOG_BASES[n.op]) if n.op in LOG_BASES else 0.0 for n in nodes])

    def narrow(self, variable: cython.int) -> cython.bint:
        """Narrows the program's enclosures, if the input's range reaches infinity or 0. False if no point is left."""
        program: Program = self.program
        x: Interval = program.range_of(variable)
        sign: float = 1 if x.hi > 0 else -1
        sizes: Interval = scale(x, sign)
        order: float = 1
        if sizes.hi == INFINITY and sizes.lo >= 1:
            self.least_scale = sizes.lo
        elif sizes.lo == 0 and 0 < sizes.hi < 1:
            self.least_scale = max(down(1 / sizes.hi), 1.0)
            order = -1
        else:
            return True
        for step in range(program.inputs):
            self._set(step, program.range_of(step), 0)
        self._set(variable, point(sign), order)
        for step in range(program.inputs, program.count):
            natural: Interval = meet(program.range_of(step), program.enclose(step))
            self._set(step, natural, 0)
            self._operation(step)
            if is_empty(self._factor(step)) or (is_bounded(natural) and self.orders[step] >= 0):
                self._set(step, natural, 0)
            elif not is_empty(natural):
                natural = meet(natural, multiply(self._factor(step), self._powers(self.orders[step])))
            if not program.store(step, natural):
                return False
        return True

    def _factor(self, step: cython.int) -> Interval:
        return Interval(self.lo[step], self.hi[step])

    def _powers(self, order: float) -> Interval:
        """Encloses t to that order."""
        if order == 0:
            return point(1)
        first: float = pow(self.least_scale, order)
        if order < 0:
            return Interval(0, first * (1 + POWER_ERROR))
        return Interval(min(first, 1 / POWER_ERROR**8) * (1 - POWER_ERROR), INFINITY)

    def _set(self, step: cython.int, factor: Interval, order: float) -> cython.void:
        self.lo[step] = factor.lo
        self.hi[step] = factor.hi
        self.orders[step] = order

    def _operation(self, step: cython.int) -> cython.void:
        """Leaves the step as it is where there is no rule."""
        program: Program = self.program
        first: cython.int = program.starts[step]
        end: cython.int = program.starts[step + 1]
        order: float
        factor: Interval
        if program.kinds[step] == SUM:
            order = 0 if program.constants[step] or first == end else -INFINITY
            for k in range(first, end):
                order = max(order, self.orders[program.args[k]])
            factor = scale(self._powers(-order), program.constants[step]) if program.constants[step] else point(0)
            for k in range(first, end):
                part: Interval = scale(self._factor(program.args[k]), program.weights[k])
                factor = add(factor, multiply(part, self._powers(self.orders[program.args[k]] - order)))
            self._set(step, factor, order)
            return
        argument: cython.int = program.args[first]
        order = self.orders[argument]
        if program.kinds[step] == PRODUCT:
            other: cython.int = program.args[first + 1]
            self._set(step, multiply(self._factor(argument), self._factor(other)), order + self.orders[other])
        elif order and (self.exponents[step] or self.log_factors[step]) and magnitude(self._factor(argument)) > 0:
            factor = cython.cast(Operator, program.operators[step]).image(self._factor(argument))
            if self.exponents[step]:
                # At t = infinity the argument is 0 whatever its factor, so a root needs the factor's sign.
                if self.lo[argument] >= 0 or self.exponents[step] % 1 == 0:
                    self._set(step, factor, order * self.exponents[step])
            elif not is_empty(factor):
                # log(c t^p) = log c + p log t, and 0 <= log t <= t^e / (e * M_E) for t >= 1.
                growth: Interval = scale(Interval(0, up(1 / (LOG_ORDER * M_E))), order * self.log_factors[step])
                self._set(step, add(multiply(factor, self._powers(-LOG_ORDER)), growth), LOG_ORDER)
