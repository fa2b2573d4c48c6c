"""Branch and bound on the links, with each node bounded by its blocks (after Karuppiah and Grossmann, 2008).

A node's bound is that of the master LP, given a proven bound on each block's priced cost within the node's box.
A step either gives the blocks' sub-solves another turn, or splits the node where their best points disagree.
With many continuous links it isolates a block's best patterns instead: see `pairs`.
"""

import math
from collections.abc import Sequence
from contextlib import AbstractContextManager

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.points import differences
from nlsolver.core.types import FloatArray
from nlsolver.decomposition.blocks.crew import Crew, Job
from nlsolver.decomposition.blocks.link_branching import LinkBranching
from nlsolver.decomposition.blocks.master import Master
from nlsolver.decomposition.blocks.pairs import Pairs
from nlsolver.decomposition.blocks.points.finder import Lead, PointFinder
from nlsolver.decomposition.blocks.priced_block import PricedBlock, State
from nlsolver.decomposition.blocks.prices import prices_at
from nlsolver.decomposition.blocks.structure import Structure
from nlsolver.decomposition.blocks.turns import Aim, Aims, is_held_up, next_job, next_jobs
from nlsolver.decomposition.blocks.waiting import WaitingNodes
from nlsolver.decomposition.blocks.whole_relaxation import WholeRelaxation
from nlsolver.heuristics.context import Context
from nlsolver.relaxation.linear import LpResult
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.nodes import BoundChange, Node, Verdict, WarmStart
from nlsolver.search.tree import Tree

# With more continuous links than this, a block's objective under prices on them is flat in too many directions to be
# bounded well, and branching on them is too slow. Patterns are then isolated instead.
MAX_FEW_LINKS = 8
MANY_LINKS_READINESS = 0.035  # in place of a dispute's own
STEP_WORK = 1e-3
STEP_WORK_PER_BLOCK = 2e-4


class BlockSearch:
    def __init__(
        self,
        search: BranchAndCut,
        structure: Structure,
        point: FloatArray,
        crew: Crew,
        earlier: "BlockSearch | None" = None,
    ) -> None:
        """The prices are taken at the point. A block whose prices are as in an earlier search keeps its results."""
        context = search.context
        self._run = run = context.run
        self._crew = crew
        blocks = structure.blocks
        costs = _costs(context, structure, point)
        alike = _alike(earlier._priced if earlier else [], structure, costs)
        costs = [(k, old.cost if old else cost) for (k, cost), old in zip(costs, alike, strict=True)]
        self._master = Master(run, context.formulation, structure, costs)
        formulation = self._master.formulation
        alike = [old if old and old.covers(formulation.box) else None for old in alike]
        self._priced: list[PricedBlock] = [
            old or PricedBlock(blocks[k], cost, formulation) for (k, cost), old in zip(costs, alike, strict=True)
        ]
        for priced in self._priced:
            priced.start = point[priced.block.variables]
        self._count = len(blocks)
        self._chosen = slice(0, len(costs))  # the prices that get further work
        self._branching = LinkBranching(self._master, structure)
        self._pairs: Pairs | None = None
        if _continuous_links(context, structure) > MAX_FEW_LINKS:
            self._pairs = Pairs(context.formulation.problem, structure, self._master, self._priced, point)
        self._aims = Aims(run, self._count, has_many_links=self._pairs is not None)
        self._whole = WholeRelaxation(search, structure.links)
        self._finder: PointFinder = earlier._finder if earlier else PointFinder(search, structure)
        self._lead: Lead | None = None  # of the last node, until it is followed
        self.tree = Tree(run, formulation.box, self._process, plunges=False)
        self.tree.add_root(Node())
        self._waiting = self.tree.remote = WaitingNodes(self.tree, crew, run.clock)
        self.reach = -math.inf  # the bound that a recent node would have, were its sub-solves to find nothing better

    @property
    def bound(self) -> float:
        return min(self.tree.least, self._waiting.least, self.tree.unresolved)

    def has_prices_of(self, other: "BlockSearch") -> bool:
        return self._priced == other._priced

    def start(self, last_work: float) -> None:
        """Gives every block its first turn."""
        while not (self._has_started or self._run.clock.work >= last_work or self.tree.update_dual_bound()):
            self._step()

    def advance(self, work: float) -> bool:
        """False once the bound can rise no further."""
        last_work = self._run.clock.work + work
        while not self.tree.update_dual_bound():
            if self._run.clock.work >= last_work:
                return self.bound < self.tree.unresolved
            self._step()
        return False

    def in_background(self) -> AbstractContextManager[None]:
        """Within the block, this process does other work, and the workers go on with the blocks."""
        return self._waiting.tended()

    def _step(self) -> None:
        has_searched = self.tree.step()
        lead, self._lead = self._lead, None
        if lead is not None:
            with self.in_background():
                self._finder.follow(lead)
        self._waiting.exchange(is_idle=not has_searched)

    @property
    def _has_started(self) -> bool:
        """Every block has had a turn."""
        return self._chosen.stop - self._chosen.start == self._count and all(priced.work for priced in self._priced)

    def _process(self, node: Node, box: Box) -> list[Node] | Verdict:
        run = self._run
        if self._waiting.is_tending and self._lacks_whole_lp(node):
            self._waiting.add(node)
            return []
        run.clock.work += STEP_WORK + STEP_WORK_PER_BLOCK * len(self._priced)
        is_watched = self._holds_watched_point(box)
        if not self._master.formulation.propagate(box):
            states, lp = [], LpResult(math.inf)
        else:
            states = [priced.state(box) for priced in self._priced]
            bounds = zip(self._master.columns, (state.bound for state in states), strict=True)
            lp = self._master.solve(box, bounds, self._pairs.bounds(box) if self._pairs else ())
        node.bound = max(node.bound, lp.bound)
        whole = self._bound_by_whole_lp(node, box, lp.bound)
        if is_watched and run.watch:
            run.watch.check_bound("the master problem of the blocks", min(node.bound, run.incumbent.cutoff))

        if node.bound >= run.incumbent.cutoff:
            return Verdict.PRUNED
        if node.bound > self.tree.least:
            return self._again(node, box)
        if whole is not None and self._has_started and (splits := self._whole.splits(whole, box)):
            return self._children(node, box, splits)
        return self._refine_or_branch(node, box, states, None if lp.is_unbounded else lp.point)

    def _lacks_whole_lp(self, node: Node) -> bool:
        is_new = node.split is not None and node.start is not None
        return self._whole.applies and (is_new or (node.is_root and node.start is None))

    def _bound_by_whole_lp(self, node: Node, box: Box, master_bound: float) -> WarmStart | None:
        """Solves it once for each box. None where the blocks' bound has passed it."""
        if self._lacks_whole_lp(node) and node.bound < math.inf:
            node.start = self._whole.bound(node.start, box)
            node.bound = max(node.bound, node.start.bound)
        return node.start if node.start is not None and node.start.bound > master_bound else None

    def _again(self, node: Node, box: Box) -> list[Node]:
        """The node itself, to be taken up again when its bound is the least."""
        return [Node(node.bound, node.depth, differences(box, self.tree.root), None, node.start)]

    def _children(self, node: Node, box: Box, splits: list[BoundChange]) -> list[Node]:
        changes = differences(box, self.tree.root)
        return [Node(node.bound, node.depth + 1, changes, split, node.start) for split in splits]

    def _refine_or_branch(
        self, node: Node, box: Box, states: list[State], lp_point: FloatArray | None
    ) -> list[Node] | Verdict:
        run = self._run
        self._choose_prices(box, states)
        priced = self._priced[self._chosen]
        states = states[self._chosen]
        best = [state.point for state in states[: self._count]]
        self._lead = Lead(priced, lp_point, best)
        gap = run.incumbent.cutoff - node.bound
        unfinished = sum(state.value - state.bound for state in states)
        if unfinished < math.inf:
            self.reach = node.bound + unfinished
        aim = self._aims.at(gap, unfinished)
        jobs = next_jobs(box, priced, states, aim, self._crew)
        is_waiting = bool(jobs) or is_held_up(states, aim, self._crew)
        dispute = None if lp_point is None else self._branching.choose(box, lp_point, best)
        if dispute:
            readiness = MANY_LINKS_READINESS if self._pairs else dispute.readiness
            if not is_waiting or unfinished < readiness * (min(gap, abs(node.bound)) - unfinished):
                children = self._isolate_or_pair(node, box, states, aim, unfinished)
                return self._children(node, box, dispute.splits) if children is None else children
        if is_waiting:
            return self._after(jobs, node, box)
        if self._waiting.is_tending:  # no lead is followed now, and this node's last one may be the optimum
            self._waiting.add(*self._again(node, box))
            return []
        return Verdict.UNRESOLVED

    def _isolate_or_pair(
        self, node: Node, box: Box, states: list[State], aim: Aim, unfinished: float
    ) -> list[Node] | None:
        """A turn for the pair of a block that has one pattern left, or a split around a pattern. None for neither."""
        if self._pairs is None or not aim.gap + unfinished < math.inf:
            return None
        if (jobs := self._pair_jobs(box, states, aim, unfinished)) is not None:
            return self._after(jobs, node, box)
        leaders, others = self._pairs.isolating_split(box, states, unfinished)
        parts = leaders + others
        for part in leaders:  # a pair's first turn is long, so it should not be the last to start
            self._crew.work_on(self._pair_jobs(part, states, aim, unfinished) or [])
        root = self.tree.root
        return [Node(node.bound, node.depth + 1, differences(part, root), None, node.start) for part in parts] or None

    def _pair_jobs(self, box: Box, states: list[State], aim: Aim, unfinished: float) -> list[Job] | None:
        """None if no pair can gain. Empty if the one that can is with a worker, or must wait for one."""
        assert self._pairs is not None
        found = self._pairs.open_pair(box, states, aim.gap - unfinished, aim.slack)
        if found is None:
            return None
        pair, cutoff = found
        job = next_job(pair, box, pair.state(box), cutoff, aim, self._crew)
        return [job] if job else []

    def _after(self, jobs: list[Job], node: Node, box: Box) -> list[Node]:
        """The node again, once the jobs are done. Once it has no more for the workers, it waits outside the tree."""
        self._crew.work_on(jobs)
        (again,) = self._again(node, box)
        if not self._crew.is_busy or (jobs and self._crew.has_room):
            return [again]
        self._waiting.add(again)
        return []

    def _choose_prices(self, box: Box, states: Sequence[State]) -> None:
        """Once both have had a turn, only the plain or the Lagrangian prices go on: those with the better bound."""
        if self._has_started or not all(priced.work for priced in self._priced):
            return
        bounds = list(zip(self._master.columns, (state.bound for state in states), strict=True))
        plain = slice(0, self._count)
        lagrangian = slice(self._count, len(states))
        is_plain_better = (
            self._master.solve(box, bounds[plain]).bound >= self._master.solve(box, bounds[lagrangian]).bound
        )
        self._chosen = plain if is_plain_better else lagrangian

    def _holds_watched_point(self, box: Box) -> bool:
        point = self._run.watch.reduced_point if self._run.watch else None
        if point is None:
            return False
        formulation = self._master.formulation
        # The columns of the blocks' costs are never split, so they may stay unknown.
        columns = formulation.extend(np.append(point, np.full(formulation.variables - len(point), math.nan)))
        return not ((columns < box.lower) | (columns > box.upper)).any()


def _costs(context: Context, structure: Structure, point: FloatArray) -> list[tuple[int, FloatArray]]:
    """Each block's number with its plain prices, then with its Lagrangian prices if those are worth a trial."""
    prices = prices_at(point, context.formulation.problem, structure, context.clock)
    costs = [(k, own.share) for k, own in enumerate(prices)]
    if 0 < _continuous_links(context, structure) <= MAX_FEW_LINKS and any(own.links.any() for own in prices):
        costs += [(k, own.share + own.links) for k, own in enumerate(prices)]
    return costs


def _alike(
    earlier: Sequence[PricedBlock], structure: Structure, costs: Sequence[tuple[int, FloatArray]]
) -> list[PricedBlock | None]:
    """For each cost, an earlier block with those prices, if there is one.

    Each is used at most once. A node holds a state for each use, and a turn for one would outdate the other.
    """
    unused = list(earlier)
    alike = []
    for k, cost in costs:
        old = next((old for old in unused if old.has_prices(structure.blocks[k], cost)), None)
        if old is not None:
            unused.remove(old)
        alike.append(old)
    return alike


def _continuous_links(context: Context, structure: Structure) -> int:
    return int(np.count_nonzero(~context.formulation.box.integer[structure.links]))
