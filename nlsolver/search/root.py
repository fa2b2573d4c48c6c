"""The root node: rounds of cuts, heuristics, and box reduction for as long as it pays."""

import math
from typing import Any

import numpy as np

from nlsolver.search.branch_and_cut import BranchAndCut, WarmStart
from nlsolver.search.tree import Node
from nlsolver.separators.mir import MirSeparator
from nlsolver.tightening.growth import bound_by_growth
from nlsolver.tightening.obbt import run_obbt

LOOSE = 1e8
BATCH = 60  # columns between rounds of cuts
WORTHWHILE = 0.02  # the mean share of their width that a sweep must take from the columns


class Root:
    """Tightens the formulation's own box, which all nodes of the tree inherit. It can be resumed at any time."""

    def __init__(self, search: BranchAndCut) -> None:
        self._search, self._run, self._box = search, search.run, search.formulation.box
        self._node = Node(search.formulation.least_cost(self._box))
        self._run.raise_bound(self._node.bound)
        first = search.relaxation.rows.count
        search.envelopes.add_initial_cuts(self._box, search.relaxation.rows, 3)
        search.relaxation.load_from(first)
        self._snapshot = search.relaxation.snapshot()
        self.point: Any = None
        nonconvex = {
            column for term_side in search.enforcement.terms if not term_side.convex for column in term_side.term.args
        }
        # A proof pays for the rounding in each reduced cost at the variable's bound, so a loose one is tightened too.
        reach = np.maximum(-self._box.lower, self._box.upper)[: search.formulation.variables]
        loose = np.flatnonzero((reach > LOOSE) & (reach < math.inf)).tolist()
        self._columns = np.array(sorted(nonconvex.union(loose)) if search.run.options.obbt else [], dtype=np.intc)
        self._waiting = self._columns[:0]
        self._widths: Any = None  # at the start of the last sweep
        self._swept_cutoff = math.inf

    @property
    def bound(self) -> float:
        return self._node.bound

    def node(self) -> Node:
        return Node(self.bound, start=WarmStart(self._snapshot, self.point, self.bound))

    def solve(self, budget: float) -> None:
        self._cut()
        self._look_for_points()
        self.reduce_box(budget)
        if self._is_open() and self._run.options.mir_cuts and len(self._search.context.fractional(self.point)):
            self._add_rounding_cuts()

    def reduce_box(self, budget: float) -> None:
        search, clock = self._search, self._run.clock
        last_work = clock.work + budget
        search.relaxation.restore(self._snapshot)
        while self._is_open() and clock.work < last_work and (len(self._waiting) or self._start_sweep()):
            batch = self._next_batch()
            with clock.stage("box reduction"):
                cutoff = self._reduction_cutoff()
                is_feasible = search.propagate(self._box) and run_obbt(
                    search.formulation, search.relaxation, self._box, batch, cutoff, clock, last_work - clock.work
                )
            search.check_watch("box reduction by LP", self._box, -math.inf if is_feasible else math.inf)
            self._node.bound = self.bound if is_feasible else math.inf
            self._cut(patience=1 if len(self._waiting) else 3)
            work = clock.work
            self._look_for_points()
            last_work += clock.work - work

    def _reduction_cutoff(self) -> float:
        """Where the LP is past the cutoff and only its proof lags, it needs room in which to give bounds at all."""
        formulation, cutoff = self._search.formulation, self._run.incumbent.cutoff
        value = float(formulation.cost @ self.point) + formulation.offset
        return 3 * value - 2 * self.bound if value >= cutoff and self.bound > -math.inf else cutoff

    def _is_open(self) -> bool:
        return self.point is not None and self.bound < self._run.incumbent.cutoff

    def _cut(self, patience: int = 3) -> None:
        search = self._search
        bound_by_growth(search.formulation, self._box, self._run.incumbent.cutoff)
        if self.bound == math.inf or not search.propagate(self._box):
            self._node.bound = math.inf
        else:
            with self._run.clock.stage("root cuts"):
                self.point = search.cut_loop(self._node, self._box, search.separators, patience, 0.005).point
            self._prices = search.relaxation.dual_weights()
            search.relaxation.drop_old_cuts(2)
            self._snapshot = search.relaxation.snapshot()
        self._run.raise_bound(self.bound)

    def _look_for_points(self) -> None:
        if self._is_open():
            self._search.heuristics.run(self._box, self.point)
            self._run.raise_bound(self.bound)

    def _start_sweep(self) -> bool:
        """Another one is due if the last shrank the box, or the cutoff has since closed much of the gap."""
        cutoff, widths = self._run.incumbent.cutoff, np.minimum(self._box.upper - self._box.lower, 1e20)[self._columns]
        is_wide = widths > 1e-7 + self._box.integer[self._columns]
        if not is_wide.any():
            return False
        if self._widths is not None:
            shrinkage = 1 - (widths / np.maximum(self._widths, 1e-300))[self._widths > 1e-7].mean()
            if shrinkage < WORTHWHILE and not cutoff - self.bound < 0.8 * (self._swept_cutoff - self.bound):
                return False
        self._waiting, self._widths, self._swept_cutoff = self._columns[is_wide], widths, cutoff
        return True

    def _next_batch(self) -> Any:
        """The columns most to blame for the gap go first."""
        gap = min(self._run.incumbent.cutoff - self.bound, 1 + abs(self.bound), 1e20)
        search = self._search
        blame = search.envelopes.branching_scores(
            self.point, self._box, search.context.own_box, self._prices, 0.1 * gap, False
        )[1]
        order = self._waiting[np.argsort(-blame[self._waiting], kind="stable")]
        self._waiting = order[BATCH:]
        return order[:BATCH]

    def _add_rounding_cuts(self) -> None:
        """Keeps them only if they raise the bound: they are dense, and slow every LP of the tree."""
        search, relaxation, bound = self._search, self._search.relaxation, self.bound
        rounding = MirSeparator(search.formulation.size, relaxation.lp)
        with self._run.clock.stage("root cuts"):
            point = search.cut_loop(self._node, self._box, [rounding, *search.separators], 2, 0.02).point
        self._run.raise_bound(self.bound)
        if point is not None and self.bound - bound > 0.02 * min(self._run.incumbent.cutoff - bound, abs(bound) + 1):
            relaxation.drop_old_cuts(0)
            search.pool.rows.extend(relaxation.rows, range(relaxation.kept_rows, relaxation.rows.count))
            self.point, self._snapshot = point, relaxation.snapshot()
            self._look_for_points()
