# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""The steps that bound a node's box: FBBT, the LP, reduced-cost tightening and OBBT, each under the watch."""

import math

import cython
import numpy as np

from nlsolver.backends.highs import NO_LIMIT
from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.context import Context
from nlsolver.relaxation.linear import LpResult, Relaxation
from nlsolver.search.learning import Learning
from nlsolver.state.run import Run
from nlsolver.tightening.obbt import run_obbt

MAX_GAP = 1e20  # stands in for an infinite gap in scores


@cython.final
@cython.cclass
class Bounding:
    cutoff = cython.declare(cython.double, visibility="readonly")  # the one that propagation knows
    _learning: Learning | None
    _run: Run
    _formulation: Formulation
    _relaxation: Relaxation
    _is_watched: cython.bint  # the box in hand held the watched point when it was last propagated

    def __init__(self, context: Context, learning: Learning | None) -> None:
        self._learning = learning
        self._run = context.run
        self._formulation = context.formulation
        self._relaxation = context.relaxation
        self.cutoff = math.inf

    def propagate(self, box: Box) -> bool:
        """FBBT. False if the box holds nothing below the cutoff."""
        run = self._run
        formulation = self._formulation
        self._is_watched = run.watch is not None and run.watch.is_in(box)
        if run.incumbent.cutoff < self.cutoff:
            self.cutoff = run.incumbent.cutoff
            self._relaxation.forgive_only(run.incumbent.largest_miss)
            formulation.set_cutoff(self.cutoff)
        is_feasible = formulation.propagate(box)
        self.check_watch("propagation", box, -math.inf if is_feasible else math.inf)
        if self._learning is not None:
            is_feasible = self._learning.propagate(box, is_feasible)
            self.check_watch("a learnt conflict", box, -math.inf if is_feasible else math.inf)
        return is_feasible

    def solve_lp(self, step: str, box: Box, cutoff: float, iterations: cython.long = NO_LIMIT) -> LpResult:
        """`step` is what the watch blames."""
        lp = self._relaxation.solve(box, cutoff, iterations)
        self.check_watch(step, box, lp.bound, with_rows=True)
        if lp.bound >= cutoff and self._learning is not None:
            self._learning.take_dual_proof(box, cutoff)
        return lp

    def tighten_by_reduced_costs(self, box: Box) -> bool:
        """For the box of the last LP. True if a bound moved."""
        has_moved = self._relaxation.tighten_by_reduced_costs(box, self._run.incumbent.cutoff)
        if has_moved:
            self.check_watch("reduced-cost tightening", box, -math.inf)
        return has_moved

    def run_obbt(self, box: Box, columns: IndexArray, cutoff: float, work: float = math.inf) -> bool:
        """False if the box holds nothing below the cutoff."""
        clock = self._run.clock
        with clock.stage("box reduction"):
            is_feasible = run_obbt(self._formulation, self._relaxation, box, columns, cutoff, clock, work)
        self.check_watch("box reduction by LP", box, -math.inf if is_feasible else math.inf)
        return is_feasible

    def capped_gap(self, bound: float) -> float:
        """The gap above a bound, as a finite scale for scores."""
        return min(self._run.incumbent.cutoff - bound, 1 + abs(bound), MAX_GAP)

    def finite_gap(self, bound: float) -> float:
        """The gap above a bound, or a guess at it while there is no cutoff."""
        cutoff = self._run.incumbent.cutoff
        return cutoff - bound if cutoff < math.inf else self.capped_gap(bound)

    @cython.ccall
    def check_watch(self, step: str, box: Box, bound: float, with_rows: cython.bint = False) -> None:
        """Raises CutOff if the step has lost the watched point."""
        if self._is_watched:
            assert self._run.watch is not None
            rows = self._relaxation.rows if with_rows else None
            self._run.watch.check(step, box, bound, self._run.incumbent.cutoff, rows)


def by_score(columns: IndexArray, scores: FloatArray) -> IndexArray:
    """The columns, the highest score first."""
    return columns[np.argsort(-scores[columns], kind="stable")]
