"""Spatial branch and cut: what happens at one node."""

import math
from collections.abc import Sequence
from random import Random
from typing import Any, NamedTuple

import numpy as np

from nlsolver.core import points
from nlsolver.core.box import Box
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.schedule import Schedule
from nlsolver.relaxation.cuts import Pool
from nlsolver.relaxation.linear import LpResult, Relaxation, Separator, Snapshot
from nlsolver.search.branching import Branching, widest_split
from nlsolver.search.tree import BoundChange, Node, Tree
from nlsolver.separators.envelopes import Envelopes
from nlsolver.separators.odd_cycles import OddCycleSeparator
from nlsolver.separators.rlt import RltSeparator
from nlsolver.state.run import Run
from nlsolver.tightening.obbt import run_obbt

OLDEST_CUT = 5  # LP solves without binding
TRIAL_ITERATIONS = 100
MAX_ROUNDS = 200
LONG_ROOT = 0.5  # work; after this, heuristics do not wait for the root's cuts to end
PROGRESS = 0.1  # the share of the gap that a round of cuts must close, for a node to get another
WORTH = 0.05  # or that tangents promise to close
TANGENT_ROUNDS = 5
SLOW_ROUND, SLOW_WORK = 15, 0.05  # after either, a convex node asks Ipopt where to cut
OBBT_EVERY = 4  # levels
OBBT_COLUMNS = 10


class WarmStart(NamedTuple):
    snapshot: Snapshot
    point: Any
    bound: float


class BranchAndCut:
    def __init__(self, run: Run, formulation: Formulation) -> None:
        self.run, self.formulation = run, formulation
        self.enforcement = Enforcement(formulation, formulation.box)
        self.relaxation = Relaxation(formulation, self.enforcement.rows, run.clock)
        self.envelopes = Envelopes(self.enforcement.terms, formulation.size)
        self.pool = Pool()
        self.pool.rows.extend(formulation.implied_cuts)
        self.separators: list[Separator] = [self.envelopes, self.pool]
        if run.options.rlt_cuts and any(term_side.term.estimator_count > 1 for term_side in self.enforcement.terms):
            products = RltSeparator(formulation, self.enforcement.rows, self.enforcement.columns)
            self.separators += [products] if products.count else []
        cycles = OddCycleSeparator(formulation, self.enforcement.columns)
        self.separators += [cycles] if cycles.has_cycles and run.options.cycle_cuts else []
        self.context = Context(
            formulation,
            self.relaxation,
            self.envelopes,
            run.incumbent,
            run.clock,
            Random(run.options.seed),
            self.enforcement.is_convex,
        )
        self.heuristics = Schedule(self.context)
        self.branching = Branching(self.context, self.envelopes, self._trial)
        self.tree = Tree(run, formulation.box, self.process)
        self._cutoff = math.inf
        self._watched = False
        arguments = {column for term_side in self.enforcement.terms for column in term_side.term.args}
        self._splittable = np.array(sorted(arguments.union(formulation.integers.tolist())), dtype=int)

    def process(self, node: Node, box: Box) -> list[Node] | None:
        self.run.clock.work += 2e-4 + 1e-7 * self.formulation.size
        start: WarmStart = node.start
        if not self.propagate(box):
            return []
        self.relaxation.restore(start.snapshot)
        if start.point is not None:
            self.relaxation.separate([self.envelopes], start.point, box)
        relaxed = self.cut_loop(node, box, self.separators, patience=1, progress=PROGRESS)
        if node.split is not None:
            self.branching.record(node.split, node.bound - start.bound, self._cutoff - start.bound)
        if node.bound < self.run.incumbent.cutoff and self._wants_reduction(node, relaxed.point):
            if not self._reduce_box(box, relaxed.point, node.bound):
                return []
            self.relaxation.separate([self.envelopes], relaxed.point, box)
            relaxed = self.cut_loop(node, box, self.separators, patience=1, progress=PROGRESS)
        if node.bound >= self.run.incumbent.cutoff:
            return []
        prices = self.relaxation.dual_weights()
        self.relaxation.drop_old_cuts(OLDEST_CUT)
        start = WarmStart(self.relaxation.snapshot(), relaxed.point, node.bound)
        # Where numbers are too large for the LP, the tree can stay for good, and the points must still come.
        self.heuristics.run(box, np.clip(0.0, box.lower, box.upper) if relaxed.point is None else relaxed.point)
        return self._branch(node, box, start, prices)

    def propagate(self, box: Box) -> bool:
        """False if the box holds nothing below the cutoff."""
        run, formulation = self.run, self.formulation
        self._watched = run.watch is not None and run.watch.is_in(box)
        if run.incumbent.cutoff < self._cutoff:
            self._cutoff, self.relaxation.has_feasible_point = run.incumbent.cutoff, True
            formulation.set_cutoff(self._cutoff)
        work = formulation.propagator.work
        feasible = formulation.propagate(box)
        run.clock.work += 1e-8 * (formulation.propagator.work - work)
        self.check_watch("propagation", box, -math.inf if feasible else math.inf)
        return feasible

    def cut_loop(
        self, node: Node, box: Box, separators: Sequence[Separator], patience: int, progress: float
    ) -> LpResult:
        """Solves and cuts until `patience` rounds in a row close less than the share `progress` of the gap."""
        relaxation, incumbent = self.relaxation, self.run.incumbent
        stalled, first, slow_work = 0, node.bound, self.run.clock.work + SLOW_WORK
        for round_number in range(MAX_ROUNDS):
            relaxed = relaxation.solve(box, incumbent.cutoff)
            self.check_watch("the LP or a cut", box, relaxed.bound, with_rows=True)
            gain, node.bound = relaxed.bound - node.bound, max(node.bound, relaxed.bound)
            if not node.depth:
                self.run.raise_bound(node.bound)
            if relaxed.point is None or node.bound >= incumbent.cutoff:
                break
            is_integral = not len(self.context.fractional(relaxed.point))
            has_moved = self._learn_from(relaxed.point, is_integral, node, box)
            if node.bound >= incumbent.cutoff:
                break
            first = first if first > -math.inf else node.bound
            gap = _gap(incumbent.cutoff, node.bound, first)
            # A child's first LP gains by the branching, which says nothing of what cuts will gain.
            if round_number or (node.split is not None and not is_integral):
                stalled = 0 if round_number and gain > progress * gap else stalled + 1
            if stalled and round_number < TANGENT_ROUNDS + 10 * (patience - 1):
                stalled -= self.envelopes.predicted_gain(relaxed.point, relaxation.dual_weights()) > WORTH * gap
            if is_integral and self.enforcement.is_convex:  # there is nothing to branch on
                stalled = 0
                if round_number == SLOW_ROUND or self.run.clock.work > slow_work:
                    slow_work = math.inf
                    self._linearise_at_optimum(relaxed.point, box)
            if stalled >= patience + 5 * relaxed.is_unbounded:
                break
            if round_number % 4 == 3:
                relaxation.drop_old_cuts(OLDEST_CUT)
                if not node.depth and self.run.clock.work > LONG_ROOT:
                    self.heuristics.run(box, relaxed.point)
            if not relaxation.separate(separators, relaxed.point, box) and not has_moved:
                break
        return relaxed

    def _learn_from(self, point: Any, is_integral: bool, node: Node, box: Box) -> bool:
        """Offers the LP's point and tightens by its reduced costs. True if the box has left the point behind."""
        incumbent = self.run.incumbent
        # A point that violates terms can still satisfy the rows, so some are offered regardless.
        if is_integral and (node.depth % 4 == 0 or self.envelopes.largest_violation(point) < 1e-5):
            incumbent.offer(point, "relaxation")
        if not self.relaxation.tighten_by_reduced_costs(box, incumbent.cutoff):
            return False
        self.check_watch("reduced-cost tightening", box, -math.inf)
        if not self.propagate(box):
            node.bound = math.inf
        return not points.clip(point, box) < 1e-7

    def check_watch(self, step: str, box: Box, bound: float, with_rows: bool = False) -> None:
        if self._watched:
            assert self.run.watch is not None
            self.run.watch.check(
                step, box, bound, self.run.incumbent.cutoff, self.relaxation.rows if with_rows else None
            )

    def _linearise_at_optimum(self, point: Any, box: Box) -> None:
        """Tangents at the optimum for these integers close at once what the LP's own points approach slowly."""
        found = self.context.solve_fixed_nlp(point, "local solve")
        if found is not None and found.objective < math.inf:
            first = self.relaxation.rows.count
            self.envelopes.linearise(self.formulation.extend(found.point), box, self.relaxation.rows)
            self.relaxation.load_from(first)

    def _branch(self, node: Node, box: Box, start: WarmStart, prices: Any) -> list[Node] | None:
        if node.bound >= self.run.incumbent.cutoff:
            return []
        self._start = start
        branches = None
        if start.point is not None:
            branches = self.branching.choose(box, start.point, node.bound, prices)
            if branches is None:
                self.context.solve_fixed_nlp(start.point, "local solve", most_tries=10**9 if node.depth < 100 else 1)
                if node.bound >= self.run.incumbent.cutoff:
                    return []
        if branches is None:
            splits = widest_split(box, self._splittable)
            if splits is None:
                return self._resolve_unbranchable(node, box)
            branches = [(split, node.bound) for split in splits]
        return self.tree.children(node, box, branches, start)

    def _wants_reduction(self, node: Node, point: Any) -> bool:
        is_due = node.depth % OBBT_EVERY == OBBT_EVERY - 1 and self.run.options.obbt and not self.enforcement.is_convex
        return is_due and point is not None and not len(self.context.fractional(point))

    def _reduce_box(self, box: Box, point: Any, bound: float) -> bool:
        """Bound tightening by LP, for the columns most to blame for the gap. False if the box is empty."""
        cutoff, clock = self.run.incumbent.cutoff, self.run.clock
        gap = min(cutoff - bound, 1 + abs(bound), 1e20)
        columns, blame = self.envelopes.branching_scores(
            point, box, self.formulation.box, self.relaxation.dual_weights(), gap, False
        )
        columns = columns[np.argsort(-blame[columns], kind="stable")[:OBBT_COLUMNS]]
        with clock.stage("box reduction"):
            feasible = run_obbt(self.formulation, self.relaxation, box, columns, cutoff, clock, math.inf)
        self.check_watch("box reduction by LP", box, -math.inf if feasible else math.inf)
        return feasible

    def _resolve_unbranchable(self, node: Node, box: Box) -> list[Node] | None:
        """For a box that cannot be split. Its last LP may have been solved before it shrank this far."""
        self.cut_loop(node, box, [self.envelopes], patience=3, progress=0.0)
        self.run.incumbent.offer(np.clip(0.0, box.lower, box.upper), "relaxation")
        if (
            self.formulation.variables == len(self.formulation.integers)
            and (box.lower == box.upper)[self.formulation.integers].all()
        ):
            return []  # its one point has been offered
        node.bound = max(node.bound, self.formulation.least_cost(box)) if self.propagate(box) else math.inf
        return [] if node.bound >= self.run.incumbent.cutoff else None

    def _trial(self, box: Box, split: BoundChange, point: Any) -> float:
        box = box.copy()
        if not box.restrict(*split[:3]) or not self.propagate(box):
            return math.inf
        self.relaxation.restore(self._start.snapshot)
        self.relaxation.separate([self.envelopes], point, box)
        bound = self.relaxation.solve(box, self._cutoff, TRIAL_ITERATIONS).bound
        self.check_watch("strong branching", box, bound, with_rows=True)
        return bound


def _gap(cutoff: float, bound: float, first_bound: float) -> float:
    """Without a feasible point, a guess from how far the bound has come."""
    return cutoff - bound if cutoff < math.inf else 3 * (bound - first_bound) + 1e-3 * abs(first_bound)
