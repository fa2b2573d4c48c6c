"""The relaxation with all integers fixed, which rules out most assignments for less than a local solve."""

import math

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.formulation.formulation import Formulation
from nlsolver.relaxation.linear import LpResult, Relaxation, Snapshot
from nlsolver.separators.envelopes import Envelopes
from nlsolver.state.incumbent import Incumbent

TANGENTS = 2
CONVEX_ROUNDS = 25
NONCONVEX_ROUNDS = 3
MAX_CUT_AGE = 6
NEARLY_FEASIBLE = 1e-5  # an LP point that violates no term by more is worth offering


class FixedLp:
    """Borrows the search's LP. Successive assignments are alike, so each starts from the last one's basis."""

    def __init__(
        self,
        formulation: Formulation,
        relaxation: Relaxation,
        envelopes: Envelopes,
        incumbent: Incumbent,
        is_convex: bool,
    ) -> None:
        self._formulation = formulation
        self._relaxation = relaxation
        self._envelopes = envelopes
        self._incumbent = incumbent
        self._is_convex = is_convex
        self._start: Snapshot | None = None  # its cuts hold on the root's box

    def solve(self, point: FloatArray, values: FloatArray, source: str) -> FloatArray | None:
        """The last point of the LP with these integers; None if they cannot improve on the incumbent."""
        formulation = self._formulation
        relaxation = self._relaxation
        if (box := self._box_with(values)) is None:
            return None
        before = relaxation.snapshot()
        if self._start is None:
            relaxation.truncate(relaxation.kept_rows)  # the node's cuts need not hold for these integers
            self._add_initial_cuts(formulation.box)
        else:
            relaxation.restore(self._start)
        lp = self._cut_rounds(box, formulation.box, CONVEX_ROUNDS if self._is_convex else 1, source)
        if lp.bound < math.inf or self._start is None:
            relaxation.drop_old_cuts(MAX_CUT_AGE)
            self._start = relaxation.snapshot()
        if lp.bound < self._incumbent.cutoff and not self._is_convex:
            self._add_initial_cuts(box)
            lp = self._cut_rounds(box, box, NONCONVEX_ROUNDS, source)
        relaxation.restore(before)
        if lp.bound >= self._incumbent.cutoff:
            return None
        return point if lp.point is None else lp.point

    def offer_vertex(self, values: FloatArray, source: str) -> None:
        """One LP with these integers, and with no new cuts. Where all constraints are linear, its point meets them."""
        if (box := self._box_with(values)) is None:
            return
        before = self._relaxation.snapshot()
        point = self._relaxation.solve(box).point
        self._relaxation.restore(before)
        if point is not None:
            self._incumbent.offer(point, source)

    def _box_with(self, values: FloatArray) -> Box | None:
        formulation = self._formulation
        box = formulation.box.copy()
        return box if box.fix_all(formulation.integers, values) and formulation.propagate(box) else None

    def _add_initial_cuts(self, box: Box) -> None:
        with self._relaxation.adding_rows() as rows:
            self._envelopes.add_initial_cuts(box, rows, TANGENTS)

    def _cut_rounds(self, box: Box, cut_box: Box, rounds: int, source: str) -> LpResult:
        incumbent = self._incumbent
        for rounds_left in reversed(range(rounds)):
            lp = self._relaxation.solve(box, incumbent.cutoff)
            if lp.point is not None and self._envelopes.largest_violation(lp.point) < NEARLY_FEASIBLE:
                incumbent.offer(lp.point, source)
            if lp.point is None or lp.bound >= incumbent.cutoff:
                break
            if not rounds_left or not self._relaxation.separate([self._envelopes], lp.point, cut_box):
                break
        return lp
