"""Concavity cuts (Tuy, 1964) for a row that needs a sum of convex terms to be large, as a least distance does.

Once one term satisfies the row whatever the others are, more of it is of no use. So its secant may end there, as a
knapsack's coefficient may be cut down to the right-hand side. For x^2 + y^2 >= 1 with x, y >= 0 that gives x + y >= 1,
however wide the box.
"""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs, isfinite
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Interval, Line, is_empty, no_line, scale
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.operators.operator import Operator
from cython.cimports.nlsolver.operators.term import Unary
from cython.cimports.nlsolver.relaxation.cuts import CutBuilder

from nlsolver.core import numerics
from nlsolver.formulation.formulation import RowKind
from nlsolver.separators.setting import Setting

MAX_ROW_LENGTH = 12  # in a longer row, one term hardly ever suffices
FEASIBILITY_TOL = cython.declare(cython.double, numerics.FEASIBILITY_TOL)
TWO_ROUNDINGS = cython.declare(cython.double, numerics.TWO_ROUNDINGS)
MIN_EFFICACY = cython.declare(cython.double, 1e-5)  # a cut's violation over its norm
STEPS_PER_ENTRY = cython.declare(cython.int, 10)


@cython.cclass
class SaturationSeparator:
    rows: Rows  # each has only a lower side
    terms: list  # for each entry, its nonconvex term or None
    builder: CutBuilder

    def __init__(self, rows: Rows, terms: list[Unary | None], columns: int) -> None:
        self.rows = rows
        self.terms = terms
        self.builder = CutBuilder(columns)

    def separate(self, at: Doubles, box: Box, cuts: Rows) -> int:
        for row in range(self.rows.count):
            shortfall: float = self._shortfall(row, box)
            if FEASIBILITY_TOL < shortfall < INFINITY and self._build(row, shortfall, at, box):
                least: float = MIN_EFFICACY * self.builder.norm()
                if self.builder.violation(at) > least:
                    self.builder.commit(cuts, box, at, least)
        return STEPS_PER_ENTRY * len(self.terms)

    @cython.cfunc
    def _least(self, k: cython.int, box: Box) -> float:
        """Of an entry. A term's comes from its argument, since its secant must not fall below it either."""
        if self.terms[k] is None:
            return scale(box.get(self.rows.columns[k]), self.rows.weights[k]).lo
        term = cython.cast(Unary, self.terms[k])
        return scale(term.operator.image(box.get(term.columns[0])), self.rows.weights[k]).lo

    @cython.cfunc
    def _shortfall(self, row: cython.int, box: Box) -> float:
        """What the row lacks with each entry at its least, rounded up."""
        shortfall: float = self.rows.lower[row]
        size: float = fabs(shortfall)
        for k in range(self.rows.starts[row], self.rows.starts[row + 1]):
            least: float = self._least(k, box)
            shortfall -= least
            size += fabs(least)
        return shortfall + TWO_ROUNDINGS * (self.rows.starts[row + 1] - self.rows.starts[row] + 3) * size

    @cython.cfunc
    def _build(self, row: cython.int, shortfall: float, at: Doubles, box: Box) -> cython.bint:
        """The row, with the short secant in place of each term that the point has above it. False if there is none."""
        builder: CutBuilder = self.builder
        builder.clear()
        builder.raise_limit(-self.rows.lower[row])
        has_secant: cython.bint = False
        for k in range(self.rows.starts[row], self.rows.starts[row + 1]):
            column: cython.int = self.rows.columns[k]
            weight: float = self.rows.weights[k]
            if self.terms[k] is not None:
                term = cython.cast(Unary, self.terms[k])
                x: cython.int = term.columns[0]
                enough: float = (self._least(k, box) + shortfall) / weight
                line: Line = _short_secant(term.operator, 1 if weight > 0 else -1, enough, box.get(x))
                if (
                    isfinite(line.intercept)
                    and fabs(weight) * (line.slope * at[x] + line.intercept) > -weight * at[column]
                ):
                    builder.add(x, fabs(weight) * line.slope)
                    builder.raise_limit(-fabs(weight) * line.intercept)
                    has_secant = True
                    continue
            builder.add(column, -weight)
        return has_secant


@cython.cfunc
def _short_secant(operator: Operator, sign: cython.int, enough: float, x: Interval) -> Line:
    """For a convex sign * f, a line below -min(sign * f, sign * enough). None unless it passes that at one end only."""
    if sign * operator.curvature(x) <= 0:
        return no_line()
    wanting: Interval = operator.preimage(Interval(-INFINITY, enough) if sign > 0 else Interval(enough, INFINITY), x)
    is_cut_above: cython.bint = wanting.hi < x.hi
    if is_empty(wanting) or is_cut_above == (wanting.lo > x.lo):
        return no_line()
    line: Line = operator.estimate(-sign, wanting.lo, wanting)
    # At the end that was cut off, the line has passed the level. It must not come back beyond it.
    end: float = wanting.hi if is_cut_above else wanting.lo
    is_saturated: cython.bint = sign * operator.value(end) >= sign * enough
    return line if is_saturated and (line.slope < 0) == is_cut_above else no_line()


def build(setting: Setting) -> SaturationSeparator | None:
    formulation = setting.formulation
    nonconvex = {
        (one.term.result, one.side): one.term
        for one in setting.enforcement.terms
        if isinstance(one.term, Unary) and not one.convex
    }
    matrix = formulation.rows.arrays()
    is_candidate = np.array(formulation.rows.tag_list()) == RowKind.CONSTRAINT
    is_candidate &= np.diff(matrix.starts) <= MAX_ROW_LENGTH
    rows = Rows()
    terms: list[Unary | None] = []
    for row in np.flatnonzero(is_candidate).tolist() if nonconvex else ():
        weights, lower, upper = formulation.rows.row(row)
        for sign, side in ((1, lower), (-1, -upper)):
            found = [nonconvex.get((column, -sign if weight > 0 else sign)) for column, weight in weights.items()]
            if side > -INFINITY and lower < upper and any(found) and len(found) > 1:
                rows.add({column: sign * weight for column, weight in weights.items()}, side, INFINITY)
                terms += found
    return SaturationSeparator(rows, terms, formulation.size) if rows.count else None
