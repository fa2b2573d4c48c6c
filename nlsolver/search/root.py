"""The root node: rounds of cuts, heuristics, and OBBT for as long as it pays."""

import math

import numpy as np

from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.search.bounding import by_score
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.cut_loop import StallRule
from nlsolver.search.nodes import Node, WarmStart
from nlsolver.tightening.growth import bound_by_growth

INITIAL_TANGENTS = 3
ROOT_CUTS = StallRule(max_rounds=3, min_gain=0.005)
CUTS_WITHIN_SWEEP = StallRule(max_rounds=1, min_gain=0.005)
NO_CUTS = StallRule(max_rounds=0, min_gain=0.0)
MAX_CUT_AGE = 2
LATE_CUTS = StallRule(max_rounds=3, min_gain=0.005)
MIN_LATE_GAIN = 0.04  # of the gap
RESTART_FIXED_SHARE = 0.25  # of the integers that were free
MIN_RESTART_GAP_LEFT = 0.1  # of the root's gap: a tree that has left less is worth more than a new start
OUTDATED_GAP_LEFT = 0.6  # of the gap with which the tree started
MAX_OUTDATED_GAIN = 0.35  # of the present gap

LOOSE_BOUND = 1e8
OBBT_BATCH = 60  # columns between rounds of cuts
# A batch is cut short after the larger of this work and this share of all work.
MIN_BATCH_WORK = 0.6
BATCH_SHARE = 0.25
MIN_BATCH_GAIN = 0.02  # of the gap
# Another sweep of OBBT is due if the last took this mean share of their width from the columns,
MIN_SHRINKAGE = 0.02
# or if a better cutoff has since left no more than this share of the gap.
MAX_GAP_LEFT = 0.8
MIN_WIDTH = 1e-7
MAX_WIDTH = 1e20
SCORE_GAP_SHARE = 0.1  # of the gap that all violated terms share in the order of a sweep, beside their duals


class Root:
    """Tightens the formulation's own box, which all nodes of the tree inherit. It can be resumed at any time."""

    def __init__(self, search: BranchAndCut) -> None:
        self._search = search
        self._run = search.run
        self._box = search.formulation.box
        self._node = Node(search.formulation.least_cost(self._box))
        self._run.raise_bound(self._node.bound)
        with search.relaxation.adding_rows() as rows:
            search.envelopes.add_initial_cuts(self._box, rows, INITIAL_TANGENTS)
            optimum = self._run.incumbent.point
            if optimum is not None and not len(search.formulation.integers):
                # If the convex sides alone make this local optimum global, their tangents there prove it in one LP.
                search.envelopes.linearise(search.formulation.extend(optimum), self._box, rows)
        self._snapshot = search.relaxation.snapshot()
        self.point: FloatArray | None = None
        self._obbt_columns = self._choose_obbt_columns()
        self._waiting = self._obbt_columns[:0]  # in the current sweep
        self._swept_widths: FloatArray | None = None  # at the start of the last sweep
        self._swept_cutoff = math.inf
        self._tree_gap = 0.0  # when the tree last started
        self._free_integers = 0  # when the late cuts were last made

    @property
    def bound(self) -> float:
        return self._node.bound

    def node(self) -> Node:
        """For a tree that starts now."""
        self._tree_gap = self._run.incumbent.cutoff - self.bound
        return Node(self.bound, start=WarmStart(self._snapshot, self.point, self.bound))

    def solve(self, obbt_work: float) -> None:
        self._cut(ROOT_CUTS)
        self._look_for_points()
        self.run_obbt(obbt_work)
        self._add_late_cuts()

    def solve_first_lp(self) -> None:
        """In place of `solve`, where a bound is better sought elsewhere. The cuts then come with the turns of OBBT."""
        self._cut(NO_CUTS)
        self._look_for_points()

    def refresh(self) -> bool:
        """Fixes what a better cutoff and learnt conflicts allow. True if that is so much that a restart should pay.

        The root then has new cuts, which are stronger since they are made on the smaller box.
        """
        if not self._is_open() or not self._free_integers:
            return False
        self._search.relaxation.restore(self._snapshot)
        self._cut(CUTS_WITHIN_SWEEP)
        if self._count_free_integers() > (1 - RESTART_FIXED_SHARE) * self._free_integers:
            return False
        cutoff = self._run.incumbent.cutoff
        if cutoff - self._run.bound < MIN_RESTART_GAP_LEFT * (cutoff - self.bound) < math.inf:
            return False
        self._add_late_cuts()
        return True

    def has_outdated_tree(self) -> bool:
        """Whether the first disjunctions were chosen for a far wider gap, and have closed little of the present one."""
        if not (self._is_open() and self._search.context.is_disjunctive):
            return False
        gap = self._run.incumbent.cutoff - self.bound
        return gap < OUTDATED_GAP_LEFT * self._tree_gap and self._run.bound - self.bound < MAX_OUTDATED_GAIN * gap

    def run_obbt(self, work: float) -> None:
        """Goes on with the sweeps of OBBT, in batches with cuts and heuristics between them."""
        clock = self._run.clock
        last_work = clock.work + work
        self._search.relaxation.restore(self._snapshot)
        while self._is_open() and clock.work < last_work and (len(self._waiting) or self._start_sweep()):
            pays = self._tighten_batch(last_work - clock.work)
            before_heuristics = clock.work
            self._look_for_points()
            last_work += clock.work - before_heuristics
            if not pays:
                return

    def _tighten_batch(self, work: float) -> bool:
        """OBBT on the next columns, then cuts. False if that was costly, and has hardly moved them or the bound."""
        bounding = self._search.bounding
        clock = self._run.clock
        batch = self._next_batch()
        cutoff = self._obbt_cutoff()
        widths = self._widths(batch)
        bound = self.bound
        batch_work = max(MIN_BATCH_WORK, BATCH_SHARE * clock.work)
        last_work = clock.work + batch_work
        if not (bounding.propagate(self._box) and bounding.run_obbt(self._box, batch, cutoff, min(work, batch_work))):
            self._node.bound = math.inf
        is_cheap = clock.work < last_work
        self._cut(CUTS_WITHIN_SWEEP if len(self._waiting) else ROOT_CUTS)
        shrinkage = 1 - np.mean((self._widths(batch) + MIN_WIDTH) / (widths + MIN_WIDTH))
        is_shrinking = shrinkage > MIN_SHRINKAGE and not self._search.heuristics.demand.is_improving
        return is_cheap or is_shrinking or self.bound - bound > MIN_BATCH_GAIN * bounding.finite_gap(bound)

    def _widths(self, columns: IndexArray) -> FloatArray:
        return np.minimum(self._box.upper[columns] - self._box.lower[columns], MAX_WIDTH)

    @property
    def _lp_point(self) -> FloatArray:
        assert self.point is not None
        return self.point

    def _is_open(self) -> bool:
        return self.point is not None and self.bound < self._run.incumbent.cutoff and not self._run.is_closed

    def _count_free_integers(self) -> int:
        return int((self._box.lower < self._box.upper)[self._search.formulation.integers].sum())

    def _choose_obbt_columns(self) -> IndexArray:
        """The arguments of nonconvex terms, and the variables with very loose bounds.

        A safe LP bound pays for the rounding in each reduced cost at the variable's bound, so a loose one weakens it.
        """
        if not self._run.options.obbt:
            return np.zeros(0, dtype=np.intc)
        terms = self._search.enforcement.terms
        nonconvex = {column for term_side in terms if not term_side.convex for column in term_side.term.args}
        reach = np.maximum(-self._box.lower, self._box.upper)[: self._search.formulation.variables]
        loose = np.flatnonzero((reach > LOOSE_BOUND) & (reach < math.inf)).tolist()
        return np.array(sorted(nonconvex.union(loose)), dtype=np.intc)

    def _obbt_cutoff(self) -> float:
        """The cutoff, or a higher value where the LP is past it and only its safe bound lags.

        OBBT's LPs would otherwise be infeasible without a proof, and give no bounds at all.
        """
        formulation = self._search.formulation
        cutoff = self._run.incumbent.cutoff
        value = float(formulation.cost @ self._lp_point) + formulation.offset
        if value >= cutoff and self.bound > -math.inf:
            return value + 2 * (value - self.bound)
        return cutoff

    def _cut(self, rule: StallRule) -> None:
        search = self._search
        search.tree.remote.visit_root(self._box)
        bound_by_growth(search.formulation, self._box, self._run.incumbent.cutoff)
        if self.bound == math.inf or not search.bounding.propagate(self._box):
            self._node.bound = math.inf
        else:
            with self._run.clock.stage("root cuts"):
                self.point = search.cut_loop(self._node, self._box, search.separators, rule).point
            self._dual_weights = search.relaxation.dual_weights()
            search.relaxation.drop_old_cuts(MAX_CUT_AGE)
            search.relaxation.mark_cuts_global()
            self._snapshot = search.relaxation.snapshot()
        self._run.raise_bound(self.bound)

    def _look_for_points(self) -> None:
        if self._is_open():
            self._search.heuristics.run(self._box, self._lp_point)
            self._run.raise_bound(self.bound)

    def _start_sweep(self) -> bool:
        """False if no sweep is due."""
        columns = self._obbt_columns
        cutoff = self._run.incumbent.cutoff
        widths = self._widths(columns)
        is_wide = widths > np.where(self._box.integer[columns], 1 + MIN_WIDTH, MIN_WIDTH)
        if not is_wide.any():
            return False
        if self._swept_widths is not None:
            was_wide = self._swept_widths > MIN_WIDTH
            shrinkage = 1 - (widths[was_wide] / self._swept_widths[was_wide]).mean()
            has_better_cutoff = cutoff - self.bound < MAX_GAP_LEFT * (self._swept_cutoff - self.bound)
            if shrinkage < MIN_SHRINKAGE and not has_better_cutoff:
                return False
        self._waiting = columns[is_wide]
        self._swept_widths = widths
        self._swept_cutoff = cutoff
        return True

    def _next_batch(self) -> IndexArray:
        """The waiting columns with the highest branching scores."""
        search = self._search
        gap = SCORE_GAP_SHARE * search.bounding.capped_gap(self.bound)
        widest = search.context.own_box
        _, scores = search.envelopes.branching_scores(self.point, self._box, widest, self._dual_weights, gap, False)
        order = by_score(self._waiting, scores)
        self._waiting = order[OBBT_BATCH:]
        return order[:OBBT_BATCH]

    def _add_late_cuts(self) -> None:
        """Adds the integer cuts, and keeps them only if they raise the bound: they are dense, and slow every LP."""
        search = self._search
        relaxation = search.relaxation
        before = self.bound
        self._free_integers = self._count_free_integers()
        if not (self._is_open() and len(search.context.fractional(self._lp_point)) and search.tree_cuts.separators):
            return
        separators = [*search.tree_cuts.separators, *search.separators]
        with self._run.clock.stage("root cuts"):
            point = search.cut_loop(self._node, self._box, separators, LATE_CUTS).point
        self._run.raise_bound(self.bound)
        if point is not None and self.bound - before > MIN_LATE_GAIN * search.bounding.finite_gap(before):
            relaxation.drop_old_cuts(0)
            relaxation.mark_cuts_global()
            search.pool.rows.extend(relaxation.rows, range(relaxation.kept_rows, relaxation.rows.count))
            self.point = point
            self._snapshot = relaxation.snapshot()
            self._look_for_points()
