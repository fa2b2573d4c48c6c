"""Cuts from each term's envelopes (McCormick, secants, tangents), and how far a point violates the terms."""

from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Flags, Interval, Ints, clamp, magnitude
from cython.cimports.nlsolver.core.rows import GLOBAL, Rows
from cython.cimports.nlsolver.operators.term import Term
from cython.cimports.nlsolver.relaxation.cuts import CutBuilder

from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.formulation.enforcement import EnforcedSide

MIN_VIOLATION = cython.declare(cython.double, 2e-8)  # of a cut: twice the LP's tolerance
MIN_RELATIVE_VIOLATION = cython.declare(cython.double, 1e-9)
MIN_TERM_SIZE = cython.declare(cython.double, 1e-4)  # a small term is cut at a smaller violation, down to this share
UNDEFINED_VIOLATION = cython.declare(cython.double, 1e20)  # stands for that of a term at a point outside its domain
# Beyond LOOSE_BOUND, the first tangents are spread over SAMPLE_REACH instead of up to the bound.
LOOSE_BOUND = cython.declare(cython.double, 1e6)
SAMPLE_REACH = cython.declare(cython.double, 10)
# A load that many units share is far below its bound, so a perspective's first tangents are at ratios this far apart.
RATIO_STEP = cython.declare(cython.double, 0.25)

# Branching scores. A term counts from these relative violations on, in the first attempt and in the last.
MIN_BRANCHING_VIOLATION = cython.declare(cython.double, 1e-8)
MIN_LAST_RESORT_VIOLATION = cython.declare(cython.double, 1e-13)
GAP_SHARE = cython.declare(cython.double, 0.1)  # that a term earns if its violation spans its whole range
MAX_SPREAD_FACTOR = cython.declare(cython.double, 10)  # that range counts up to this multiple of the term's value
MAX_COUNTED_WIDTH = cython.declare(cython.double, 1e9)
MIN_WIDTH_SHARE = cython.declare(cython.double, 1e-6)
TINY = cython.declare(cython.double, 1e-12)  # keeps a divisor from zero
# What floating point can still split.
MIN_ABSOLUTE_WIDTH = cython.declare(cython.double, 1e-11)
MIN_RELATIVE_WIDTH = cython.declare(cython.double, 1e-10)
MAX_COUNTED_SIZE = cython.declare(cython.double, 1e15)
MAX_SPLIT_SIZE = cython.declare(cython.double, 1e18)


@cython.cclass
class Envelopes:
    """A separator over the sides of terms that the relaxation needs."""

    terms: list
    sides: Ints
    enforced: Flags
    convex: Flags
    builder: CutBuilder
    sample: Doubles
    root = cython.declare(Box, visibility="public")  # if it is set, cuts are made on it where they lose nothing by that

    def __init__(self, enforcement: Sequence[EnforcedSide], columns: int) -> None:
        self.terms = [term_side.term for term_side in enforcement]
        self.sides = np.array([term_side.side for term_side in enforcement], dtype=np.intc)
        self.enforced = np.array([term_side.enforced for term_side in enforcement], dtype=np.uint8)
        self.convex = np.array([term_side.convex for term_side in enforcement], dtype=np.uint8)
        self.builder = CutBuilder(columns)
        self.sample = np.zeros(columns)

    def separate(self, at: Doubles, box: Box, cuts: Rows) -> None:
        """Adds the estimators that the point violates. It may lie outside the box."""
        for k in range(len(self.terms)):
            term = cython.cast(Term, self.terms[k])
            least: float = MIN_VIOLATION + MIN_RELATIVE_VIOLATION * fabs(at[term.result])
            size: float = clamp(magnitude(box.get(term.result)), Interval(MIN_TERM_SIZE, 1))
            if self._is_inside(term, at, box) and self._violation(k, at) <= least * size:
                continue
            is_global: cython.bint = self.root is not None and self._is_same_at_root(k, at, box)
            for variant in range(term.estimator_count):
                if is_global and self._cut(k, variant, at, self.root, cuts, least):
                    cuts.tags[cuts.count - 1] = GLOBAL
                else:
                    self._cut(k, variant, at, box, cuts, least)

    def linearise(self, at: Doubles, box: Box, cuts: Rows) -> None:
        """Adds the tangent at the point to each convex term."""
        for k in range(len(self.terms)):
            if self.convex[k] and cython.cast(Term, self.terms[k]).estimator_count == 1:
                self._cut(k, 0, at, box, cuts, -INFINITY)

    def add_initial_cuts(self, box: Box, cuts: Rows, tangents: cython.int) -> None:
        """Adds a first description of each term: its facets, or that many tangents spread over the box."""
        for k in range(len(self.terms)):
            term = cython.cast(Term, self.terms[k])
            curved: cython.bint = term.estimator_count == 1 and self.convex[k]
            points: cython.int = tangents if curved else 1
            if term.arity == 1 and box.is_integer_valued[term.columns[0]]:
                chords: float = box.hi[term.columns[0]] - box.lo[term.columns[0]]
                points = cython.cast(cython.int, clamp(chords, Interval(1, points)))
            for point in range(points):
                for position in range(term.arity):
                    x: Interval = box.get(term.columns[position])
                    lo: float = max(x.lo, min(x.hi, 0.0) - SAMPLE_REACH) if x.lo < -LOOSE_BOUND else x.lo
                    hi: float = min(x.hi, max(x.lo, 0.0) + SAMPLE_REACH) if x.hi > LOOSE_BOUND else x.hi
                    share: float = point / (points - 1.0) if points > 1 else 0.5
                    if term.arity == 2 and position == 1 and curved:
                        share = 1  # a perspective depends on the ratio alone
                    elif term.arity == 2 and curved and lo == 0:
                        share = RATIO_STEP ** (points - 1 - point)
                    self.sample[term.columns[position]] = lo + share * (hi - lo)
                self.sample[term.result] = 0
                for variant in range(term.estimator_count):
                    self._cut(k, variant, self.sample, box, cuts, -INFINITY)

    def largest_violation(self, at: Doubles) -> float:
        """Of the enforced terms, relative to the term's size where that is over 1."""
        largest: float = 0
        for k in range(len(self.terms)):
            if self.enforced[k]:
                size: float = max(1.0, fabs(at[cython.cast(Term, self.terms[k]).result]))
                largest = max(largest, self._violation(k, at) / size)
        return largest

    def predicted_gain(self, at: Doubles, prices: Doubles) -> float:
        """To first order, what the bound would gain if the convex terms held at the point."""
        total: float = 0
        for k in range(len(self.terms)):
            price: float = prices[cython.cast(Term, self.terms[k]).result]
            if self.convex[k] and price:
                total += price * max(self._violation(k, at), 0.0)
        return total

    def branching_scores(
        self, at: Doubles, box: Box, root: Box, prices: Doubles, gap: float, with_convex: cython.bint
    ) -> tuple[IndexArray, FloatArray]:
        """The columns whose splitting would shrink a violation, and for every column the bound expected from that.

        A violation is worth its term's price in the LP. In a degenerate LP most prices are zero, so each term also
        gets a share of the gap. A column that is narrow already earns less of the blame.
        """
        blames = np.zeros(at.shape[0])
        blame: Doubles = blames
        min_violation: float = MIN_LAST_RESORT_VIOLATION if with_convex else MIN_BRANCHING_VIOLATION
        for k in range(len(self.terms)):
            term = cython.cast(Term, self.terms[k])
            violation: float = self._violation(k, at)
            if not self.enforced[k] or violation <= min_violation * max(1.0, fabs(at[term.result])):
                continue
            if not with_convex and (self.convex[k] or term.is_convex(self.sides[k], box)):
                continue
            spread: float = root.hi[term.result] - root.lo[term.result]
            spread = min(spread, MAX_SPREAD_FACTOR * (1 + violation + fabs(at[term.result]))) + TINY
            price: float = prices[term.result] + GAP_SHARE * gap / spread
            for position in range(term.arity):
                column: cython.int = term.columns[position]
                x: Interval = box.get(column)
                if _is_splittable(x):
                    root_width: float = min(root.hi[column] - root.lo[column] + TINY, MAX_COUNTED_WIDTH)
                    share: float = min(x.hi - x.lo, MAX_COUNTED_WIDTH) / root_width
                    blame[column] += violation * price * clamp(share, Interval(MIN_WIDTH_SHARE, 1))
        return blames.nonzero()[0].astype(np.intc), blames

    @cython.cfunc
    def _violation(self, k: cython.int, at: Doubles) -> float:
        term = cython.cast(Term, self.terms[k])
        violation: float = self.sides[k] * (term.value(at) - at[term.result])
        return violation if fabs(violation) < UNDEFINED_VIOLATION else UNDEFINED_VIOLATION

    @cython.cfunc
    def _is_same_at_root(self, k: cython.int, at: Doubles, box: Box) -> cython.bint:
        """Whether the estimators at the point are tangents of a convex term, or rest on the root's own bounds."""
        term = cython.cast(Term, self.terms[k])
        is_tangent: cython.bint = self.convex[k] and term.estimator_count == 1
        for position in range(term.arity):
            column: cython.int = term.columns[position]
            if box.lo[column] == self.root.lo[column] and box.hi[column] == self.root.hi[column]:
                continue
            if not is_tangent or not box.lo[column] <= at[column] <= box.hi[column]:
                return False
        return True

    @cython.cfunc
    def _is_inside(self, term: Term, at: Doubles, box: Box) -> cython.bint:
        for position in range(term.arity + 1):
            column: cython.int = term.columns[position]
            if not box.lo[column] <= at[column] <= box.hi[column]:
                return False
        return True

    @cython.cfunc
    @cython.exceptval(-1)
    def _cut(self, k: cython.int, variant: cython.int, at: Doubles, box: Box, cuts: Rows, least: float) -> cython.int:
        term = cython.cast(Term, self.terms[k])
        if not term.estimate(self.sides[k], variant, at, box):
            return 0
        self.builder.clear()
        for position in range(term.arity + 1):
            self.builder.add(term.columns[position], term.weights[position])
        self.builder.raise_limit(term.limit)
        return self.builder.commit(cuts, box, at, least)


@cython.cfunc
def _is_splittable(x: Interval) -> cython.bint:
    min_width: float = MIN_ABSOLUTE_WIDTH + MIN_RELATIVE_WIDTH * min(magnitude(x), MAX_COUNTED_SIZE)
    return x.hi - x.lo > min_width and fabs(clamp(0, x)) < MAX_SPLIT_SIZE
