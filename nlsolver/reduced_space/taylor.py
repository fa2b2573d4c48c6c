"""Second-order Taylor models (Makino and Berz, 2003): each step of a program as a quadratic, within a remainder.

The remainder shrinks with the cube of the box's width, where an interval's excess shrinks only with the width. Terms
that cancel each other, as in the residuals of a fit, cancel in the coefficients too.
"""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs
from cython.cimports.nlsolver.core.interval import (
    Doubles,
    Interval,
    add,
    is_bounded,
    is_empty,
    magnitude,
    meet,
    negate,
    point,
    slack,
    times,
)
from cython.cimports.nlsolver.operators.operator import Operator
from cython.cimports.nlsolver.reduced_space.expansions import Expansion, expand, interpolate, middle, radius
from cython.cimports.nlsolver.reduced_space.program import PRODUCT, SUM, UNARY, Program

from nlsolver.core import numerics
from nlsolver.core.types import FloatArray
from nlsolver.model.graph import Node

FOUR_ROUNDINGS = cython.declare(cython.double, numerics.FOUR_ROUNDINGS)
SPARE_ROWS = 3  # one for the caller, and two for the parts of an operation
SEVERAL = cython.declare(cython.int, -1)
MAX_WIDTH = cython.declare(cython.double, 1e30)  # a wider input counts as unbounded
MAX_SIZE = cython.declare(cython.double, 1e100)  # a larger model might overflow in a product, and is given up


# Where a function's fourth derivative is known to keep its sign.
NOWHERE = cython.declare(cython.int, 0)
BESIDE_ZERO = cython.declare(cython.int, 1)
EVERYWHERE = cython.declare(cython.int, 2)


def _smoothness(node: Node) -> int:
    if node.op == "exp" or (node.op == "power" and node.value in (2, 3, 4)):
        return EVERYWHERE
    return BESIDE_ZERO if node.op in ("power", "log", "log2", "log10", "entropy") else NOWHERE


@cython.cclass
class TaylorModels:
    """The models are in the inputs that are not fixed, each scaled to the range from -1 to 1.

    A row of the table holds the constant, the linear coefficients, the upper triangle of the quadratic ones row by row,
    and for each dimension its blame: the part of the remainder that narrowing that input would remove.
    """

    def __init__(self, program: Program) -> None:
        self.program = program
        self.spare = program.count
        inputs = program.inputs
        rows = program.count + SPARE_ROWS
        self.table = np.zeros((rows, 1 + 2 * inputs + inputs * (inputs + 1) // 2))
        self.radii = np.zeros(rows)  # of the remainders
        self.linear_sizes = np.zeros(rows)  # the sum of the sizes of the linear coefficients
        self.quadratic_sizes = np.zeros(rows)
        self.sole_dimensions = np.full(rows, SEVERAL, dtype=np.intc)  # of the steps that depend on one input
        self.smoothness = np.array([_smoothness(node) for node in program.nodes], dtype=np.intc)
        self.active = np.zeros(inputs, dtype=np.intc)  # the input of each dimension
        self.centres = np.zeros(inputs)  # of each dimension
        self.half_widths = np.zeros(inputs)

    def evaluate(self, lower: Doubles, upper: Doubles) -> cython.bint:
        """Models each step on a box, and narrows the program's enclosures. False if the box holds no feasible point."""
        program: Program = self.program
        self.dimension = 0
        for step in range(program.inputs):
            if 0 < upper[step] - lower[step] < MAX_WIDTH:
                self.active[self.dimension] = step
                self.dimension += 1
        self.coefficients = 1 + self.dimension + self.dimension * (self.dimension + 1) // 2
        self.width = self.coefficients + self.dimension
        position: cython.int = 0
        for step in range(program.inputs):
            if not program.store(step, Interval(lower[step], upper[step])):
                return False
            is_active: cython.bint = position < self.dimension and self.active[position] == step
            self._input(step, position if is_active else -1)
            self.sole_dimensions[step] = position if is_active else SEVERAL
            if is_active:
                position += 1
        for step in range(program.inputs, program.count):
            natural: Interval = program.enclose(step)
            if is_empty(natural):
                return False
            self._operation(step, natural)
            if program.starts[step + 1] == program.starts[step] + 1:
                self.sole_dimensions[step] = self.sole_dimensions[program.args[program.starts[step]]]
            if not program.store(step, meet(natural, self.range_of(step))):
                return False
        return True

    def enclosure_at(self, step: cython.int, inputs: FloatArray) -> tuple[float, float]:
        """What the last model of a step says of its value at one point of the box."""
        count: cython.int = self.dimension
        x = [(inputs[self.active[i]] - self.centres[i]) / self.half_widths[i] for i in range(count)]
        monomials = [1.0, *x, *[x[i] * x[j] for i in range(count) for j in range(i, count)]]
        value: float = np.dot(monomials, np.asarray(self.table)[step, : self.coefficients])
        return value - self.radii[step], value + self.radii[step]

    def row(self, step: cython.int) -> cython.p_double:
        return cython.address(self.table[step, 0])

    def set_constant(self, step: cython.int, value: float) -> cython.void:
        out: cython.p_double = self.row(step)
        for k in range(self.width):
            out[k] = 0
        out[0] = value
        self.radii[step] = self.linear_sizes[step] = self.quadratic_sizes[step] = 0

    def add_multiple(self, step: cython.int, other: cython.int, weight: float) -> cython.void:
        """Adds another model to the step's, whose sizes are upper bounds until `finish`."""
        if weight == 0:
            return
        out: cython.p_double = self.row(step)
        part: cython.p_double = self.row(other)
        size: float = fabs(weight)
        i: cython.int = self.sole_dimensions[other]
        if i >= 0:
            diagonal: cython.int = 1 + (i + 1) * self.dimension - i * (i - 1) // 2
            out[0] += weight * part[0]
            out[1 + i] += weight * part[1 + i]
            out[diagonal] += weight * part[diagonal]
            out[self.coefficients + i] += size * part[self.coefficients + i]
        else:
            for k in range(self.coefficients):
                out[k] += weight * part[k]
            for k in range(self.coefficients, self.width):
                out[k] += size * part[k]
        self.linear_sizes[step] += size * self.linear_sizes[other]
        self.quadratic_sizes[step] += size * self.quadratic_sizes[other]
        rounding: float = FOUR_ROUNDINGS * (size * self.size_of(other) + self.size_of(step))
        self.radii[step] += size * self.radii[other] + rounding

    def finish(self, step: cython.int) -> cython.void:
        """Works out the sizes. A model that is too large, or no number, becomes one that says nothing."""
        out: cython.p_double = self.row(step)
        linear: float = 0
        quadratic: float = 0
        for k in range(1, 1 + self.dimension):
            linear += fabs(out[k])
        for k in range(1 + self.dimension, self.coefficients):
            quadratic += fabs(out[k])
        self.linear_sizes[step] = linear
        self.quadratic_sizes[step] = quadratic
        if not self.size_of(step) < MAX_SIZE:
            self.set_constant(step, 0)
            self.radii[step] = INFINITY
            for k in range(self.coefficients, self.width):
                out[k] = 1

    def size_of(self, step: cython.int) -> float:
        return fabs(self.table[step, 0]) + self.linear_sizes[step] + self.quadratic_sizes[step] + self.radii[step]

    def range_of(self, step: cython.int) -> Interval:
        """Exact for the separable part of the polynomial."""
        model: cython.p_double = self.row(step)
        found: Interval = point(model[0])
        spread: float = self.radii[step] + self.quadratic_sizes[step]
        diagonal: cython.int = 1 + self.dimension
        for i in range(self.dimension):
            slope: float = fabs(model[1 + i])
            bend: float = model[diagonal]
            turn: float = -slope * slope / (4 * bend) if slope < 2 * fabs(bend) else 0.0
            found.lo += min(bend - slope, turn)
            found.hi += max(bend + slope, turn)
            spread -= fabs(bend)
            diagonal += self.dimension - i
        spread += FOUR_ROUNDINGS * self.width * self.size_of(step)
        return Interval(found.lo - spread, found.hi + spread)

    def add_dependence(self, blame: cython.p_double, step: cython.int, amount: float) -> cython.void:
        """Shares an amount of blame among the dimensions, by how much the step varies with each."""
        model: cython.p_double = self.row(step)
        total: float = 0
        for is_sharing in range(2):
            diagonal: cython.int = 1 + self.dimension
            for i in range(self.dimension):
                part: float = fabs(model[1 + i]) + fabs(model[diagonal]) + model[self.coefficients + i]
                diagonal += self.dimension - i
                if not is_sharing:
                    total += part
                elif part > 0:
                    blame[i] += amount * (part / total)

    def _input(self, step: cython.int, position: cython.int) -> cython.void:
        """`position` is its dimension, or -1."""
        x: Interval = self.program.range_of(step)
        self.set_constant(step, middle(x))
        if position >= 0:
            self.centres[position] = middle(x)
            self.half_widths[position] = self.table[step, 1 + position] = radius(x, middle(x))
        elif x.lo < x.hi:
            self.radii[step] = INFINITY
        self.finish(step)

    def _operation(self, step: cython.int, natural: Interval) -> cython.void:
        program: Program = self.program
        first: cython.int = program.starts[step]
        end: cython.int = program.starts[step + 1]
        kind: cython.int = program.kinds[step]
        if kind == SUM:
            self.set_constant(step, program.constants[step])
            for k in range(first, end):
                self.add_multiple(step, program.args[k], program.weights[k])
            self.finish(step)
            return
        left: cython.int = program.args[first]
        right: cython.int = program.args[end - 1]
        if kind == UNARY:
            self._function(step, left)
        elif kind == PRODUCT:
            self._product(step, left, right, magnitude(program.range_of(left)), magnitude(program.range_of(right)))
        else:
            self._maximum(step, left, right)
        self.finish(step)
        if self.radii[step] > 0.5 * (natural.hi - natural.lo):  # the interval alone says more
            self._set_interval(step, natural, left, right)

    def _set_interval(self, step: cython.int, values: Interval, left: cython.int, right: cython.int) -> cython.void:
        """A model that is all remainder. Each argument is blamed as a factor would be, by its relative width."""
        a: Interval = self.program.range_of(left)
        b: Interval = self.program.range_of(right)
        by_left: float = (a.hi - a.lo) * magnitude(b)
        share: float = by_left / (by_left + (b.hi - b.lo) * magnitude(a))
        if not 0 <= share <= 1:
            share = 0.5
        self.set_constant(step, middle(values))
        self.radii[step] = radius(values, middle(values))
        self.add_dependence(self.row(step) + self.coefficients, left, share * self.radii[step])
        self.add_dependence(self.row(step) + self.coefficients, right, (1 - share) * self.radii[step])
        self.finish(step)

    def _product(
        self, step: cython.int, left: cython.int, right: cython.int, left_size: float, right_size: float
    ) -> cython.void:
        """The sizes bound the factors' true values. Terms of third and fourth order go into the remainder."""
        out: cython.p_double = self.row(step)
        a: cython.p_double = self.row(left)
        b: cython.p_double = self.row(right)
        out[0] = a[0] * b[0]
        for k in range(1, self.coefficients):
            out[k] = a[0] * b[k] + b[0] * a[k]
        place: cython.int = 1 + self.dimension
        for i in range(1, 1 + self.dimension):
            out[place] += a[i] * b[i]
            place += 1
            for j in range(i + 1, 1 + self.dimension):
                out[place] += a[i] * b[j] + a[j] * b[i]
                place += 1
        # With polynomials A, B and remainders e, f: (A + e)(B + f) = A B + e (B + f) + A f.
        left_size = min(left_size + self.radii[left], self.size_of(left) - self.radii[left])
        for k in range(self.coefficients, self.width):
            out[k] = times(right_size, a[k]) + times(left_size, b[k])
        higher: float = self.linear_sizes[left] * self.quadratic_sizes[right]
        higher += self.quadratic_sizes[left] * (self.linear_sizes[right] + self.quadratic_sizes[right])
        self.add_dependence(out + self.coefficients, left, 0.5 * higher)
        self.add_dependence(out + self.coefficients, right, 0.5 * higher)
        rounding: float = FOUR_ROUNDINGS * self.width * self.size_of(left) * self.size_of(right)
        self.radii[step] = self.radii[left] * right_size + left_size * self.radii[right] + higher + rounding

    def _function(self, step: cython.int, argument: cython.int) -> cython.void:
        operator = cython.cast(Operator, self.program.operators[step])
        x: Interval = operator.with_cusps(self.program.range_of(argument))
        self.set_constant(step, 0)
        if not (x.lo < x.hi and is_bounded(x) and self.radii[argument] < INFINITY):
            self.radii[step] = INFINITY
            return
        centre: float = middle(x)
        expansion: Expansion
        if self.smoothness[step] == EVERYWHERE or (self.smoothness[step] == BESIDE_ZERO and (x.lo > 0 or x.hi < 0)):
            expansion = interpolate(operator, x, centre)
        else:
            expansion = expand(operator, x, centre)
        offset: cython.int = self.spare + 1
        self.set_constant(offset, -centre)
        self.add_multiple(offset, argument, 1)
        self.table[step, 0] = expansion.value
        self.add_multiple(step, offset, expansion.slope)
        if expansion.half_bend:
            squared: cython.int = self.spare + 2
            self._product(squared, offset, offset, radius(x, centre), radius(x, centre))
            self.finish(squared)
            self.add_multiple(step, squared, expansion.half_bend)
        self._add_remainder(step, expansion.remainder, argument)

    def _maximum(self, step: cython.int, left: cython.int, right: cython.int) -> cython.void:
        """max(a, b) = b + max(d, 0) for d = a - b, and max(d, 0) lies between a chord and its parallel through 0."""
        difference: cython.int = self.spare + 1
        self.set_constant(difference, 0)
        self.add_multiple(difference, left, 1)
        self.add_multiple(difference, right, -1)
        self.finish(difference)
        natural: Interval = add(self.program.range_of(left), negate(self.program.range_of(right)))
        lead: Interval = meet(natural, self.range_of(difference))
        self.set_constant(step, 0)
        if lead.lo >= 0 or lead.hi <= 0:
            self.add_multiple(step, left if lead.lo >= 0 else right, 1)
            return
        share: float = lead.hi / (lead.hi - lead.lo)
        self.add_multiple(step, right, 1 - share)
        self.add_multiple(step, left, share)
        height: float = max(-share * lead.lo, (1 - share) * lead.hi)
        self._add_remainder(step, Interval(0, height + slack(height)), difference)

    def _add_remainder(self, step: cython.int, remainder: Interval, cause: cython.int) -> cython.void:
        centre: float = middle(remainder)
        error: float = radius(remainder, centre)
        self.table[step, 0] += centre
        self.radii[step] += error + FOUR_ROUNDINGS * (fabs(self.table[step, 0]) + error + self.radii[step])
        self.add_dependence(self.row(step) + self.coefficients, cause, error)
