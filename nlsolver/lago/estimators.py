"""Lines below a block: tangents of its convexification, and two kinds that interval arithmetic proves.

Each function below sets `slopes` and returns the intercept of a line under side * f on the box, or NaN.
"""

from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, NAN, fabs, isfinite
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Interval, Ints, clamp, magnitude, scale, slack
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.expressions.formula import Formula, Function
from cython.cimports.nlsolver.lago.functions import Quadratic
from cython.cimports.nlsolver.operators.term import Term
from cython.cimports.nlsolver.relaxation.cuts import CutBuilder
from numpy.typing import ArrayLike

MAX_FITS = 100  # kept for one side of a block
MIN_VIOLATION = cython.declare(cython.double, 1e-5)
MIN_DEPTH = cython.declare(cython.double, 0.05)  # of the violation; a shallower cut only slows the LP
MIN_EFFICACY = cython.declare(cython.double, 1e-7)
MAX_WIDTH = cython.declare(cython.double, 1e50)


@cython.cclass
class View:
    """A point and the box, as one block sees them."""

    columns: Ints
    x: Doubles
    lower: Doubles
    upper: Doubles
    slopes: Doubles
    alphas: Doubles
    zeros: Doubles
    size: cython.int

    def __init__(self, columns: Sequence[int]) -> None:
        self.columns = np.array(columns, dtype=np.intc)
        self.size = len(columns)
        self.x, self.lower, self.upper, self.slopes, self.alphas, self.zeros = np.zeros((6, len(columns)))

    @cython.cfunc
    def look(self, at: Doubles, box: Box) -> cython.bint:
        """Moves the point into the box. False if that is unbounded."""
        bounded: cython.bint = True
        for i in range(self.size):
            self.lower[i], self.upper[i] = box.lo[self.columns[i]], box.hi[self.columns[i]]
            self.x[i] = clamp(at[self.columns[i]], box.get(self.columns[i]))
            bounded &= self.upper[i] - self.lower[i] < MAX_WIDTH
        return bounded

    @cython.cfunc
    def line_through(self, value: float, error: float, alphas: Doubles) -> float:
        """From a value and slopes at the point, to the tangent after adding alpha (x - lower)(x - upper)."""
        error += slack(fabs(value))
        for i in range(self.size):
            if alphas[i] != 0:
                below, above = self.x[i] - self.lower[i], self.upper[i] - self.x[i]
                value -= alphas[i] * below * above
                error += 2 * slack((fabs(self.slopes[i]) + alphas[i] * (below + above)) * (below + above))
                self.slopes[i] += alphas[i] * (below - above)
            value -= self.slopes[i] * self.x[i]
            error += slack(fabs(value) + fabs(self.slopes[i] * self.x[i]))
        return value - error


@cython.cfunc
@cython.exceptval(-1, check=True)
def _tangent(function: Function, side: cython.int, view: View) -> float:
    value: float = side * function.evaluate(view.x, 1)
    for i in range(view.size):
        view.slopes[i] = side * function.gradient[i]
    return view.line_through(value, 0, view.zeros)


@cython.cfunc
@cython.exceptval(-1, check=True)
def _quadratic_tangent(quadratic: Quadratic, is_convex: cython.bint, view: View) -> float:
    value: float = quadratic.evaluate(view.x, 1)
    view.slopes[:] = quadratic.gradient
    error: float = (2 + view.size) * slack(quadratic.magnitude)
    return view.line_through(value, error, view.zeros if is_convex else quadratic.alphas(view.lower, view.upper))


@cython.cfunc
def _interval_alpha(formula: Formula, side: cython.int, view: View) -> float:
    """Alphas from the interval Hessian, by Gershgorin's circles scaled with the widths (Adjiman and others, 1998)."""
    jet = formula.enclose(view.lower, view.upper, 2)
    for i in range(view.size):
        view.alphas[i] = 0
        width: float = view.upper[i] - view.lower[i]
        if width > 0:
            diagonal: float = scale(jet[1 + view.size + i * (i + 1) // 2 + i], side).lo
            radius: float = 0
            for j in range(view.size):
                if j != i and view.upper[j] > view.lower[j]:
                    entry: Interval = jet[1 + view.size + max(i, j) * (max(i, j) + 1) // 2 + min(i, j)]
                    radius += magnitude(entry) * (view.upper[j] - view.lower[j]) / width
            if not radius - diagonal < INFINITY or not magnitude(jet[1 + i]) < INFINITY:
                return NAN
            view.alphas[i] = max(0.0, 0.5 * (radius - diagonal) + 4 * slack(radius + fabs(min(diagonal, 1e100))))
    jet = formula.enclose(view.x, view.x, 1)
    error: float = 0
    for i in range(view.size):
        view.slopes[i] = 0
        if view.upper[i] > view.lower[i]:
            view.slopes[i] = side * jet[1 + i].lo
            error += (jet[1 + i].hi - jet[1 + i].lo) * (view.upper[i] - view.lower[i])
    return view.line_through(scale(jet[0], side).lo, 1.001 * error, view.alphas)


@cython.cfunc
def _interval_gradient(formula: Formula, side: cython.int, view: View) -> float:
    """f(x) >= f(p) + sum of min(d_lo t, d_hi t), for t = x - p. Each concave part is replaced by its secant.

    That is at least as tight as the paper's cut with its columns y+ and y-, and needs no columns.
    """
    value: float = scale(formula.enclose(view.x, view.x, 0)[0], side).lo
    jet = formula.enclose(view.lower, view.upper, 1)
    error: float = 0
    for i in range(view.size):
        view.slopes[i] = 0
        below, above = view.x[i] - view.lower[i], view.upper[i] - view.x[i]
        if below + above > 0:
            d: Interval = scale(jet[1 + i], side)
            view.slopes[i] = (d.lo * above + d.hi * below) / (below + above)
            value -= (d.hi - d.lo) * below * above / (below + above)
            error += slack(fabs(value) + 2 * magnitude(d) * (below + above))
    return view.line_through(value, error, view.zeros)


@cython.cclass
class Fit:
    """What holds for one side of a block on a box: a quadratic below it, or none where the side itself is convex."""

    lower = cython.declare(Doubles, visibility="readonly")
    upper = cython.declare(Doubles, visibility="readonly")
    quadratic = cython.declare(Quadratic, visibility="readonly")
    is_convex = cython.declare(cython.bint, visibility="readonly")

    def __init__(self, lower: ArrayLike, upper: ArrayLike, quadratic: Quadratic | None) -> None:
        self.lower = np.array(lower)
        self.upper = np.array(upper)
        self.quadratic = quadratic
        self.is_convex = quadratic is None or quadratic.is_convex()


@cython.cclass
class BlockTerm(Term):
    """result = f(args) for a whole block. A side that has no fit falls back on the interval Hessian.

    A term's methods cannot raise, so what a callback raises, or Ctrl-C, waits in `errors`.
    """

    function = cython.declare(Function, visibility="readonly")
    fits: tuple
    errors: list
    view: View

    def __init__(self, result: int, args: Sequence[int], function: Function, errors: list) -> None:
        super().__init__(result, args)
        self.function = function
        self.errors = errors
        self.fits = ([], [])
        self.view = View(args)

    def add_fit(self, side: int, fit: Fit) -> None:
        fits = self.fits[side > 0]
        fits.append(fit)
        if len(fits) > MAX_FITS:
            del fits[MAX_FITS // 10]  # the first ones cover the most

    @cython.ccall
    def fit_for(self, side: cython.int, box: Box) -> Fit | None:
        """The newest fit whose box holds this one."""
        fits: list = self.fits[side > 0]
        for k in range(len(fits) - 1, -1, -1):
            fit = cython.cast(Fit, fits[k])
            for i in range(self.arity):
                if box.lo[self.columns[i]] < fit.lower[i] or box.hi[self.columns[i]] > fit.upper[i]:
                    break
            else:
                return fit
        return None

    def shrinkage(self, side: cython.int, at: Doubles, box: Box) -> float:
        """The box's share of the volume of its fit's box; 1 if a new fit would not help the point."""
        fit = self.fit_for(side, box)
        if not side * (self.value(at) - at[self.result]) > MIN_VIOLATION * (1 + fabs(at[self.result])):
            return 1.0
        if fit is None or fit.quadratic is None:
            return 1.0 if fit is not None else 0.0
        share: float = 1
        for i in range(self.arity):
            if fit.upper[i] > fit.lower[i]:
                share *= (box.hi[self.columns[i]] - box.lo[self.columns[i]]) / (fit.upper[i] - fit.lower[i])
        return share

    @cython.ccall
    def value(self, at: Doubles) -> float:
        for i in range(self.arity):
            self.view.x[i] = at[self.columns[i]]
        try:
            return NAN if self.errors else self.function.evaluate(self.view.x, 0)
        except BaseException as error:  # noqa: BLE001 (raised again by whoever owns `errors`)
            self.errors.append(error)
            return NAN

    @cython.ccall
    def is_convex(self, side: cython.int, box: Box) -> cython.bint:
        fit = self.fit_for(side, box)
        return fit is not None and fit.is_convex and (fit.quadratic is None or isinstance(self.function, Quadratic))

    @cython.ccall
    def estimate(self, side: cython.int, variant: cython.int, at: Doubles, box: Box) -> cython.bint:
        fit = self.fit_for(side, box)
        bounded: cython.bint = self.view.look(at, box)
        intercept: float = NAN
        try:
            if fit is None:
                if bounded and isinstance(self.function, Formula):
                    intercept = _interval_alpha(self.function, side, self.view)
            elif fit.quadratic is None:
                intercept = NAN if self.errors else _tangent(self.function, side, self.view)
            elif bounded or fit.is_convex:
                intercept = _quadratic_tangent(fit.quadratic, fit.is_convex, self.view)
        except BaseException as error:  # noqa: BLE001 (raised again by whoever owns `errors`)
            self.errors.append(error)
        for i in range(self.arity):
            self.weights[i] = self.view.slopes[i]
        self.weights[self.arity] = -side
        self.limit = -intercept
        return isfinite(intercept)


def linearise(sides: Sequence[tuple[Term, int]], at: Doubles, box: Box, cuts: Rows) -> None:
    """Adds the tangent at a reference point for each side, violated or not."""
    builder: CutBuilder = CutBuilder(at.shape[0])
    term: Term
    for term, side in sides:
        if term.estimate(side, 0, at, box):
            builder.clear()
            for i in range(term.arity + 1):
                builder.add(term.columns[i], term.weights[i])
            builder.raise_limit(term.limit)
            builder.commit(cuts, box, at, -INFINITY)


@cython.cclass
class _Target:
    formula: Formula
    view: View
    columns: Ints
    weights: Doubles

    def __init__(self, formula: Formula, args: Sequence[int], parts: dict) -> None:
        self.formula = formula
        self.view = View(args)
        self.columns = np.array(list(parts), dtype=np.intc)
        self.weights = np.array(list(parts.values()), dtype=float)


@cython.cclass
class IntervalCuts:
    """A Separator, valid for any method: interval gradient cuts, alpha-underestimators from interval Hessians."""

    targets: list
    builder: CutBuilder
    gradient: cython.bint
    alpha: cython.bint

    def __init__(
        self, blocks: Sequence[tuple[Formula, Sequence[int], dict]], columns: int, gradient: bool, alpha: bool
    ) -> None:
        """A block is its formula, its arguments, and the weights of the columns that add up to it."""
        self.targets = [_Target(*block) for block in blocks]
        self.builder = CutBuilder(columns)
        self.gradient = gradient
        self.alpha = alpha

    def separate(self, at: Doubles, box: Box, cuts: Rows) -> None:
        target: _Target
        for target in self.targets:
            if not target.view.look(at, box):
                continue
            excess: float = target.formula.evaluate(target.view.x, 0)
            least: float = MIN_VIOLATION * (1 + fabs(excess))
            for k in range(target.columns.shape[0]):
                excess -= target.weights[k] * at[target.columns[k]]
            side: cython.int = 1 if excess > 0 else -1
            if fabs(excess) > least:
                least = max(least, MIN_DEPTH * fabs(excess))
                if self.gradient:
                    self._cut(target, side, _interval_gradient(target.formula, side, target.view), at, box, cuts, least)
                if self.alpha:
                    self._cut(target, side, _interval_alpha(target.formula, side, target.view), at, box, cuts, least)

    @cython.cfunc
    @cython.exceptval(-1)
    def _cut(
        self, target: _Target, side: cython.int, intercept: float, at: Doubles, box: Box, cuts: Rows, least: float
    ) -> cython.int:
        if not isfinite(intercept):
            return 0
        self.builder.clear()
        for k in range(target.view.size):
            self.builder.add(target.view.columns[k], target.view.slopes[k])
        for k in range(target.columns.shape[0]):
            self.builder.add(target.columns[k], -side * target.weights[k])
        self.builder.raise_limit(-intercept)
        return self.builder.commit(cuts, box, at, MIN_EFFICACY) if self.builder.violation(at) > least else 0
