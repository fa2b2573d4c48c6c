# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""The cutting-plane loop of a node: solve the LP, separate its point, and stop when the bound stalls."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import cython

from nlsolver.backends.highs import NO_LIMIT
from nlsolver.core import points
from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.schedule import Schedule
from nlsolver.relaxation.linear import LpResult, Separator
from nlsolver.search.bounding import Bounding
from nlsolver.search.nodes import Node

MAX_ROUNDS = 200
SLICE_ITERATIONS = 5000
MAX_SLICES = 20
MAX_CUT_AGE = 5  # LP solves without binding
DROP_CUTS_EVERY = 4  # rounds
LONG_ROOT_WORK = 0.5  # after this, heuristics do not wait for the root's cuts to end
CLOSING_GAIN = 0.02  # of the gap: with a good point in hand, they do wait while a round gains this
# A stalled round is forgiven while tangents promise this share of the gap, but only in the first rounds.
MIN_TANGENT_GAIN = 0.05
TANGENT_ROUNDS = 5
TANGENT_ROUNDS_PER_STALL = 10  # for each further stalled round that the rule allows
UNBOUNDED_STALL_ROUNDS = 5  # more, while the LP is unbounded
# After either, a convex node asks Ipopt where to cut.
SLOW_ROUND = 15
SLOW_WORK = 0.05
# An LP point that violates terms can still satisfy the rows, so at some depths it is offered regardless.
OFFER_EVERY = 4  # levels
MAX_OFFERED_VIOLATION = 1e-5
MIN_MOVE = 1e-7  # by which a tightened box must exclude the LP point, for the LP to be solved again
# Without a cutoff, the gap is guessed from the bound's rise so far and from its size.
GUESSED_GAP_PER_RISE = 3
GUESSED_GAP_PER_SIZE = 1e-3


class StallRule(NamedTuple):
    """The loop ends after `max_rounds` rounds in a row that each close less than the share `min_gain` of the gap."""

    max_rounds: int
    min_gain: float


@cython.final
@cython.cclass
class CutLoop:
    between_root_rounds = cython.declare(object, visibility="public")  # a step that must not wait for the root's end
    _context: Context
    _bounding: Bounding
    _heuristics: Schedule

    def __init__(self, context: Context, bounding: Bounding, heuristics: Schedule) -> None:
        self._context = context
        self._bounding = bounding
        self._heuristics = heuristics
        self.between_root_rounds = lambda: None

    def run(self, node: Node, box: Box, separators: Sequence[Separator], rule: StallRule) -> LpResult:
        """Raises the node's bound and tightens its box. Returns the last LP."""
        context = self._context
        relaxation = context.relaxation
        incumbent = context.incumbent
        is_root: cython.bint = node.is_root
        stall_rounds: cython.int = 0
        round_number: cython.int
        first_bound: float = node.bound
        slow_work: float = context.clock.work + SLOW_WORK
        for round_number in range(MAX_ROUNDS):
            lp = self._solve_in_slices(box) if is_root and round_number else self._solve(box)
            gain: float = lp.bound - node.bound
            node.bound = max(node.bound, lp.bound)
            if is_root:
                context.run.raise_bound(node.bound)
            if lp.point is None or node.bound >= incumbent.cutoff:
                break

            is_integral = not len(context.fractional(lp.point))
            if is_integral:
                self._offer(lp.point, node)
            has_moved = self._tighten(lp.point, node, box)
            if node.bound >= incumbent.cutoff:
                break

            if first_bound == -math.inf:
                first_bound = node.bound
            gap = _gap(incumbent.cutoff, node.bound, first_bound)
            if round_number:
                stall_rounds = 0 if gain > rule.min_gain * gap else stall_rounds + 1
            elif node.split is not None and not is_integral:
                stall_rounds = 1  # a child's first LP gains by the branching, which says nothing of cuts
            if stall_rounds and self._tangents_promise(lp.point, gap, round_number, rule):
                stall_rounds -= 1
            if is_integral and context.is_convex:  # there is nothing to branch on
                stall_rounds = 0
                if round_number == SLOW_ROUND or context.clock.work > slow_work:
                    slow_work = math.inf
                    self._linearise_at_optimum(lp.point, box)
            if stall_rounds >= rule.max_rounds + (UNBOUNDED_STALL_ROUNDS if lp.is_unbounded else 0):
                break

            if (round_number + 1) % DROP_CUTS_EVERY == 0:
                relaxation.drop_old_cuts(MAX_CUT_AGE)
            is_closing = self._has_good_point() and gain > CLOSING_GAIN * gap
            if is_root and context.clock.work > LONG_ROOT_WORK and not is_closing:
                self._heuristics.run(box, lp.point)
            if is_root:
                self.between_root_rounds()
                if context.run.is_closed:
                    break
            if not relaxation.separate(separators, lp.point, box) and not has_moved:
                break
        return lp

    @cython.cfunc
    def _has_good_point(self) -> bool:
        """Any point of a convex model, whose cuts lead to better ones, or a local optimum of a continuous one."""
        context = self._context
        if context.is_convex:
            return context.incumbent.cutoff < math.inf
        return context.exact_value < math.inf and not len(context.formulation.integers)

    @cython.cfunc
    def _solve(self, box: Box, iterations: cython.long = NO_LIMIT) -> LpResult:
        return self._bounding.solve_lp("the LP or a cut", box, self._context.incumbent.cutoff, iterations)

    def _solve_in_slices(self, box: Box) -> LpResult:
        """The root's LP, which may take long enough to starve the heuristics. Each slice gives a bound."""
        context = self._context
        for _ in range(MAX_SLICES):
            lp = self._solve(box, SLICE_ITERATIONS)
            if lp.point is not None or lp.bound >= context.incumbent.cutoff:
                return lp
            if context.relaxation.lp.iterations < SLICE_ITERATIONS:
                break
            context.run.raise_bound(lp.bound)
            self._heuristics.run_if_in_demand(None)
        return self._solve(box)

    @cython.cfunc
    def _offer(self, point: FloatArray, node: Node) -> None:
        context = self._context
        if node.depth % OFFER_EVERY == 0 or context.envelopes.largest_violation(point) < MAX_OFFERED_VIOLATION:
            context.incumbent.offer(point, "relaxation")

    @cython.cfunc
    def _tighten(self, point: FloatArray, node: Node, box: Box) -> bool:
        """Tightens the box by reduced costs, and moves the point into it. True if the point has moved."""
        if not self._bounding.tighten_by_reduced_costs(box):
            return False
        if not self._bounding.propagate(box):
            node.bound = math.inf
        return not points.clip(point, box) < MIN_MOVE

    @cython.cfunc
    def _tangents_promise(self, point: FloatArray, gap: float, round_number: cython.int, rule: StallRule) -> bool:
        if round_number >= TANGENT_ROUNDS + TANGENT_ROUNDS_PER_STALL * (rule.max_rounds - 1):
            return False
        dual_weights = self._context.relaxation.dual_weights()
        return self._context.envelopes.predicted_gain(point, dual_weights) > MIN_TANGENT_GAIN * gap

    def _linearise_at_optimum(self, point: FloatArray, box: Box) -> None:
        """Adds the tangents at the NLP optimum for these integers. The LP's own points approach it only slowly."""
        context = self._context
        found = context.solve_fixed_nlp(point, "local solve")
        if found is not None and found.objective < math.inf:
            with context.relaxation.adding_rows() as rows:
                context.envelopes.linearise(context.formulation.extend(found.point), box, rows)


@cython.cfunc
def _gap(cutoff: float, bound: float, first_bound: float) -> float:
    if cutoff < math.inf:
        return cutoff - bound
    return GUESSED_GAP_PER_RISE * (bound - first_bound) + GUESSED_GAP_PER_SIZE * abs(first_bound)
