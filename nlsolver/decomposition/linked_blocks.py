"""Gives the decomposition into linked blocks its turns beside the main tree, for as long as it pays."""

import math
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from nlsolver import wording
from nlsolver.core.types import FloatArray
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.state.budget import WorkBudget

if TYPE_CHECKING:  # networkx and SciPy are slow to load, and most models are solved before they are needed
    from nlsolver.decomposition.blocks.crew import Crew
    from nlsolver.decomposition.blocks.search import BlockSearch
    from nlsolver.decomposition.blocks.structure import Structure

MIN_VARIABLES = 12
MIN_SHARED_TRIAL_VARIABLES = 400  # a smaller model's trial is over before workers have started
MIN_SLOW_ROOT_SIZE = 25_000  # of the LP
# Amounts of work. A share is of all work so far.
FIRST_WORK = 2.5  # a model that closes sooner does not repay the search for blocks
FIRST_WORK_PER_SIZE = 1.5e-3  # of the LP. On a large model, the heuristics need that long to make a start.
MAX_WAIT = 20.0  # for a good point, at which the prices are best taken, or for a tree that is closing
MAX_START_SHARE = 10.0  # for every block's first turn
TURN_SHARE = 0.2
# Shares of the tree's gap. The blocks go on while their bound leads the tree's, or their points promise that it will,
MIN_LEAD = 0.05
MIN_PROMISE = 0.5
# or while they are catching up.
MIN_CATCH_UP = 0.15  # of their lag, in one turn
MAX_IDLE_TURNS = 2
# Meanwhile the tree's main use is to find points. Its share falls with each turn that finds none.
TREE_SHARE = 0.35
TREE_SHARE_DECAY = 0.6
MIN_LEADING_TREE_SHARE = 0.01
MIN_TREE_SHARE = 0.1
MAX_LAGGING_TREE_SIZE = 2000  # of its LP
MIN_NEW_POINT_GAIN = 2e-3  # relative: a point that is this much better gives new prices
INWARD_SHARE = 0.1  # an LP point moves this far into its box, since active bounds would make its prices zero


class LinkedBlocks:
    def __init__(self, search: BranchAndCut) -> None:
        self._search = search
        self._run = run = search.run
        suits = search.formulation.variables >= MIN_VARIABLES and not search.enforcement.is_convex
        self._is_due = run.options.decomposition and run.parent is None and suits
        self._first_work = max(FIRST_WORK, FIRST_WORK_PER_SIZE * search.context.lp_size)
        self._priced_value = math.inf  # of the incumbent at which the prices were taken

    @property
    def go_before_cuts(self) -> bool:
        """Whether the model has blocks, and an LP so large that one round of cuts could outlast their first turn."""
        return self._is_due and self._search.context.lp_size >= MIN_SLOW_ROOT_SIZE and self._structure is not None

    def take_turn(self, lp_point: FloatArray | None) -> None:
        """Once it is due, runs the blocks until they fall behind or can do no more. `lp_point` is the root's."""
        run = self._run
        if not self._is_due or run.is_closed or (self._is_early and not self.go_before_cuts):
            return
        point = run.incumbent.point
        if point is None:
            if lp_point is None:
                return
            point = self._inside(lp_point)
        self._is_due = False
        with run.clock.stage("blocks"):
            self._decompose(point)

    @property
    def _is_early(self) -> bool:
        """Whether the tree or the heuristics should first have more time."""
        work = self._run.clock.work
        demand = self._search.heuristics.demand
        is_point_due = self._run.incumbent.point is None or (demand.is_improving and not self._is_trial_shared)
        return work < self._first_work or (work < MAX_WAIT and (is_point_due or demand.is_tree_closing))

    @cached_property
    def _structure(self) -> "Structure | None":
        from nlsolver.decomposition.blocks.structure import find_blocks

        return find_blocks(self._search.formulation.problem, self._run.clock)

    def _decompose(self, point: FloatArray) -> None:
        from nlsolver.decomposition.blocks.crew import Crew

        run = self._run
        structure = self._structure
        if structure is None:
            return
        links = wording.count(len(structure.links), "variable")
        run.observer.note(f"The model has {len(structure.blocks)} blocks, linked by {links}")
        crew = Crew(run, self._search.formulation.problem)
        try:
            if self._is_trial_shared:
                self._hire(crew)
            self._take_turns(structure, crew, self._priced_at(point, structure, crew))
        finally:
            crew.close()
            self._note_gain()
        self._search.tree.remote.recall()

    @property
    def _is_trial_shared(self) -> bool:
        """Whether workers take the blocks before those have paid. The heuristics then go on beside them."""
        is_large = self._search.formulation.variables >= MIN_SHARED_TRIAL_VARIABLES
        return is_large and self._run.options.threads != 1 and not self._search.tree.remote.count

    def _hire(self, crew: "Crew") -> None:
        if not crew.is_hired and not self._run.watch:
            self._search.tree.remote.dismiss()
            crew.hire()

    def _take_turns(self, structure: "Structure", crew: "Crew", blocks: "BlockSearch") -> None:
        run = self._run
        clock = run.clock
        tree_budget = WorkBudget(clock, TREE_SHARE, -TREE_SHARE * clock.work)
        idle_turns = 0
        while idle_turns < MAX_IDLE_TURNS:
            is_worthwhile = self._leads(blocks.bound, MIN_LEAD) or self._leads(blocks.reach, MIN_PROMISE)
            if is_worthwhile:
                self._hire(crew)
            before = blocks.bound
            if not blocks.advance(TURN_SHARE * clock.work):
                return
            lag = self._tree_bound + MIN_LEAD * self._tree_gap - before
            if not is_worthwhile and not blocks.bound - before >= MIN_CATCH_UP * lag:
                idle_turns += 1
            if is_worthwhile:
                with blocks.in_background():
                    if self._search_tree(tree_budget, self._leads(blocks.bound, MIN_LEAD)):
                        return
            value = run.incumbent.value
            if value < self._priced_value - MIN_NEW_POINT_GAIN * abs(value) and run.incumbent.point is not None:
                blocks = self._priced_at(run.incumbent.point, structure, crew, blocks)

    def _priced_at(
        self, point: FloatArray, structure: "Structure", crew: "Crew", earlier: "BlockSearch | None" = None
    ) -> "BlockSearch":
        from nlsolver.decomposition.blocks.search import BlockSearch

        self._priced_value = self._run.incumbent.value
        blocks = BlockSearch(self._search, structure, point, crew, earlier)
        if earlier is not None and blocks.has_prices_of(earlier):
            return earlier
        blocks.start((1 + MAX_START_SHARE) * self._run.clock.work)
        return blocks

    def _search_tree(self, budget: WorkBudget, is_behind: bool) -> bool:
        """True if nothing is left to search. The pause holds back the heuristics, whose shares are of all work.

        A large tree that is behind only lends its root to the heuristics: one node can take as long as all blocks.
        """
        run = self._run
        cutoff = run.incumbent.cutoff
        run.pause_at = run.clock.work + budget.left
        with run.clock.stage("tree"), budget.spending():
            if is_behind and self._search.context.lp_size > MAX_LAGGING_TREE_SIZE:
                self._search.run_heuristics_at_root()
                is_done = False
            else:
                is_done = self._search.tree.search(run.pause_at)
        run.pause_at = math.inf
        if run.incumbent.value < cutoff or cutoff == math.inf:
            budget.change_share(TREE_SHARE)
        else:
            least = MIN_LEADING_TREE_SHARE if is_behind else MIN_TREE_SHARE
            budget.change_share(max(TREE_SHARE_DECAY * budget.share, least))
        return is_done

    def _inside(self, lp_point: FloatArray) -> FloatArray:
        formulation = self._search.formulation
        box = formulation.box
        size = 1 + np.abs(lp_point)
        margin = np.where(box.integer, 0.0, INWARD_SHARE * np.minimum(box.upper - box.lower, size))
        return np.clip(lp_point, box.lower + margin, box.upper - margin)[: formulation.variables]

    def _note_gain(self) -> None:
        run = self._run
        if run.bound > self._tree_bound:
            sign = run.incumbent.sign
            bounds = f"{sign * run.bound:.7g}, where one tree has {sign * self._tree_bound:.7g}"
            run.observer.note(f"The blocks have brought the bound to {bounds}")
        else:
            run.observer.note("The blocks bound the model no better than one tree")

    @property
    def _tree_bound(self) -> float:
        tree = self._search.tree
        return min(tree.least, tree.remote.least, tree.unresolved)

    @property
    def _tree_gap(self) -> float:
        return self._search.bounding.capped_gap(self._tree_bound)

    def _leads(self, bound: float, share: float) -> bool:
        """Whether the bound closes more than this share of the tree's gap."""
        if self._tree_bound == -math.inf:
            return bound > -math.inf
        return bound - self._tree_bound > share * self._tree_gap
