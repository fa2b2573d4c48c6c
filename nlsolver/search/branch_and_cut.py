# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""Spatial branch and cut (Tawarmalani and Sahinidis, 2005): what happens at one node."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property

import cython
import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.context import ALWAYS, Context
from nlsolver.heuristics.schedule import Schedule
from nlsolver.relaxation.linear import LpResult, Relaxation, Separator
from nlsolver.search.bounding import Bounding
from nlsolver.search.branching import Branch, widest_split
from nlsolver.search.cut_loop import MAX_CUT_AGE, CutLoop, StallRule
from nlsolver.search.learning import start_learning
from nlsolver.search.nodes import BoundChange, Node, Path, Verdict, WarmStart
from nlsolver.search.potentials import find_potentials
from nlsolver.search.preset import Preset
from nlsolver.search.tree import Tree
from nlsolver.search.tree_cuts import TreeCuts
from nlsolver.search.tree_obbt import TreeObbt
from nlsolver.separators.envelopes import Envelopes
from nlsolver.separators.pool import Pool
from nlsolver.separators.registry import build_separators
from nlsolver.separators.setting import Setting, When
from nlsolver.state.run import Run

NODE_WORK = 2e-4
NODE_WORK_PER_COLUMN = 1e-7
NODE_CUTS = StallRule(max_rounds=1, min_gain=0.1)
LAST_CUTS = StallRule(max_rounds=3, min_gain=0.0)  # for a box that cannot be split
STRONG_BRANCH_ITERATIONS = 100
MAX_RETRY_DEPTH = 100  # further down, the NLP of one assignment of the integers is not solved again


class BranchAndCut:
    def __init__(self, run: Run, formulation: Formulation, preset: Preset | None = None) -> None:
        self.run = run
        self.formulation = formulation
        self._preset = preset = preset or Preset()
        self.enforcement = Enforcement(formulation, formulation.box)
        self.relaxation = Relaxation(formulation, self.enforcement.rows, run.clock)
        self.envelopes = Envelopes(self.enforcement.terms, formulation.size)
        self.pool = Pool()
        self.pool.rows.extend(formulation.implied_cuts)
        is_convex = self.enforcement.is_convex
        self.context = Context(formulation, self.relaxation, self.envelopes, run, is_convex, preset.source)
        preset.attach(self.context)
        self.separators = preset.separators(self._build_separators(When.ALWAYS))
        self.heuristics = Schedule(self.context)
        self._learning = start_learning(self.context) if preset.learns else None
        self._path: Path | None = None  # of the node in hand
        self.bounding = Bounding(self.context, self._learning)
        self.branching = preset.branching(self.context, self._strong_branch)
        self.branching.potentials = find_potentials(formulation, self.enforcement)
        if self._learning is not None:
            self.branching.conflict_scores = self._learning.scores
        self.tree = Tree(run, formulation.box, self.process, preset.plunges)
        self._cut_loop = CutLoop(self.context, self.bounding, self.heuristics)
        arguments = {column for term_side in self.enforcement.terms for column in term_side.term.args}
        self._branchable = np.array(sorted(arguments.union(formulation.integers.tolist())), dtype=int)
        self._obbt = TreeObbt(self.context, self.bounding, self._branchable)

    @cached_property
    def tree_cuts(self) -> TreeCuts:
        """Holds the late separators, which are built only if the root's end leaves integers fractional."""
        separators = self._build_separators(When.LATE) if len(self.formulation.integers) else []
        return TreeCuts(separators, self.run.clock)

    def process(self, node: Node, box: Box) -> list[Node] | Verdict:
        """Raises the node's bound and tightens its box. Returns its children, or why it has none."""
        self._preset.before_node()
        self._path = None if node.split is None or self._learning is None else Path(node.split, node.above)
        outcome = self._bound_and_branch(node, box)
        if isinstance(outcome, list):
            for child in outcome:
                child.above = self._path
        elif outcome is Verdict.PRUNED and self._learning is not None and self._path is not None:
            self._learning.analyse(self._path, box)
        children = outcome if isinstance(outcome, list) else []
        self.heuristics.demand.note_children(len(children))
        self._preset.after_node(children)
        return outcome

    def cut_loop(self, node: Node, box: Box, separators: Sequence[Separator], rule: StallRule) -> LpResult:
        separators = self._preset.before_cuts(node, box, separators)
        return self._preset.after_cuts(node, box, self._cut_loop.run(node, box, separators, rule))

    def call_between_root_rounds(self, step: Callable[[], None]) -> None:
        """The step must leave the LP as it finds it."""
        self._cut_loop.between_root_rounds = step

    def look_for_points(self) -> None:
        """Keeps a long step beside the tree from starving the heuristics, while the run lacks a good point."""
        root = self.tree.root_start
        if root is None or root.snapshot is None or root.point is None:
            self.heuristics.run_if_in_demand(None)
        else:
            self.relaxation.restore(root.snapshot)
            self.heuristics.run_if_in_demand(root.point)

    def run_heuristics_at_root(self) -> None:
        """Those whose budgets have room, whatever the demand."""
        root = self.tree.root_start
        if root is not None and root.snapshot is not None and root.point is not None:
            self.relaxation.restore(root.snapshot)
            self.heuristics.run(self.formulation.box, root.point)

    def _bound_and_branch(self, node: Node, box: Box) -> list[Node] | Verdict:
        self.run.clock.work += NODE_WORK + NODE_WORK_PER_COLUMN * self.formulation.size
        parent = node.start
        assert parent is not None
        if not self.bounding.propagate(box):
            return Verdict.PRUNED

        self._load(parent, box)
        lp = self.cut_loop(node, box, self.separators, NODE_CUTS)
        if node.split is not None:
            self.branching.record(node.split, node.bound - parent.bound, self.bounding.cutoff - parent.bound)

        if lp.point is not None and self._are_tree_cuts_due(node, lp.point):
            lp = self._add_tree_cuts(node, box, lp, parent.bound)
        if lp.point is not None and not self._is_cut_off(node) and self._obbt.is_due(node.depth, lp.point):
            if not self._obbt.run(box, lp.point, node.bound):
                return Verdict.PRUNED
            self.relaxation.separate([self.envelopes], lp.point, box)
            lp = self.cut_loop(node, box, self.separators, NODE_CUTS)
        if self._is_cut_off(node):
            return Verdict.PRUNED

        dual_weights = self.relaxation.dual_weights()
        self.relaxation.drop_old_cuts(MAX_CUT_AGE)
        start = WarmStart(self.relaxation.snapshot(), lp.point, node.bound)
        # Where numbers are too large for the LP it may never give a point, and the heuristics must still run.
        self.heuristics.run(box, box_point(box) if lp.point is None else lp.point)
        if self._is_cut_off(node):
            return Verdict.PRUNED
        return self._branch(node, box, start, dual_weights)

    def _build_separators(self, when: When) -> list[Separator]:
        setting = Setting(self.formulation, self.enforcement, self.relaxation, self.envelopes, self.pool)
        return build_separators(setting, when, self.run.options, self.run.clock)

    def _is_cut_off(self, node: Node) -> bool:
        return node.bound >= self.run.incumbent.cutoff

    def _load(self, start: WarmStart, box: Box) -> None:
        """Gives the LP the parent's cuts and basis, and the smaller box's envelopes at the parent's point."""
        assert start.snapshot is not None
        self.relaxation.restore(start.snapshot)
        if start.point is not None:
            self.relaxation.separate([self.envelopes], start.point, box)

    def _are_tree_cuts_due(self, node: Node, point: FloatArray) -> bool:
        if node.is_root or self._is_cut_off(node) or not self.tree_cuts.is_due():
            return False
        return len(self.context.fractional(point)) > 0 and len(self.tree_cuts.separators) > 0

    def _add_tree_cuts(self, node: Node, box: Box, lp: LpResult, parent_bound: float) -> LpResult:
        assert lp.point is not None
        before = node.bound
        with self.tree_cuts.budget.spending():
            without_cuts = self.relaxation.snapshot()
            if self.relaxation.separate([*self.tree_cuts.separators, *self.separators], lp.point, box):
                lp = self.cut_loop(node, box, self.separators, NODE_CUTS)
            is_kept = self.tree_cuts.judge(parent_bound, before, node.bound, self.bounding.finite_gap(parent_bound))
            if not is_kept and not self._is_cut_off(node):
                self.relaxation.restore(without_cuts)
                lp = self.cut_loop(node, box, self.separators, NODE_CUTS)
        return lp

    def _branch(self, node: Node, box: Box, start: WarmStart, dual_weights: FloatArray) -> list[Node] | Verdict:
        branches = None
        if start.point is not None:
            branches = self.branching.choose(box, start, dual_weights)
            if branches is None:  # the LP point satisfies every term, so a feasible point should be near
                tries = ALWAYS if node.depth < MAX_RETRY_DEPTH else 1
                self.context.solve_fixed_nlp(start.point, "local solve", tries)
                if self._is_cut_off(node):
                    return Verdict.PRUNED
        if branches is None:
            splits = widest_split(box, self._branchable)
            if splits is None:
                return self._resolve_unbranchable(node, box)
            branches = [Branch(split, node.bound) for split in splits]
        return self.tree.children(node, box, branches, start)

    def _resolve_unbranchable(self, node: Node, box: Box) -> Verdict:
        """Bounds a box that cannot be split once more, since its last LP may have been solved on a wider box.

        Only a bound prunes it. That its point is refused proves nothing, as the cause may be numerical.
        """
        self.cut_loop(node, box, [self.envelopes], LAST_CUTS)
        self.run.incumbent.offer(box_point(box), "relaxation")
        if not self.bounding.propagate(box):
            return Verdict.PRUNED
        node.bound = max(node.bound, self.formulation.least_cost(box))
        return Verdict.PRUNED if self._is_cut_off(node) else Verdict.UNRESOLVED

    def _strong_branch(self, box: Box, split: BoundChange, start: WarmStart) -> float:
        """The bound of one side of a branching, from a few iterations of its LP."""
        child = box.copy()
        if not split.apply(child):
            return math.inf
        bound = math.inf
        if self.bounding.propagate(child):
            self._load(start, child)
            bound = self.bounding.solve_lp(
                "strong branching", child, self.bounding.cutoff, STRONG_BRANCH_ITERATIONS
            ).bound
        if bound >= self.bounding.cutoff and self._learning is not None:
            self._learning.analyse(Path(split, self._path), child)
        return bound


@cython.ccall
def box_point(box: Box) -> FloatArray:
    """The box's point nearest to the origin."""
    return np.clip(0.0, box.lower, box.upper)
