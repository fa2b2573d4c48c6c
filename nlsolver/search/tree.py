# cython: boundscheck=True, wraparound=True, cdivision=False, legacy_implicit_noexcept=False
"""The open nodes, and node selection: best bound first, plunging while that looks promising."""

import heapq
import math
from collections.abc import Callable, Iterable
from itertools import count
from typing import NamedTuple

import cython
import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.points import differences
from nlsolver.core.types import FloatArray
from nlsolver.search.nodes import BoundChange, Node, Packed, Verdict, WarmStart, counted_bytes, joined, pack, unpack
from nlsolver.state.run import Run

PLUNGE_SHARE = 0.3  # go on to a child while its bound is within this share of the gap
# For a plunge, the gap counts as at most this many times the tree's gain over the root.
# While the tree has hardly moved the bound, a plunge across much of the gap would only starve it.
PLUNGE_GAP_PER_GAIN = 5
MAX_PLUNGE = 64  # levels; among continuous variables a plunge need never end
MAX_BYTES = 1200 * 2**20  # for the open nodes, or half of the memory limit
WARM_SHARE = 0.4  # of those, for warm starts
NODE_BYTES = 400  # apart from its changes and its start
BASIS_BYTES_PER_COLUMN = 2
WEIGH_EVERY = 64  # nodes
WEIGHED_NODES = 16

# Raises the node's bound and tightens its box. Returns its children, the most promising first, or why it has none.
Process = Callable[[Node, Box], list[Node] | Verdict]


class _Queued(NamedTuple):
    bound: float
    order: int  # among equal bounds, the newest first
    node: Node


class _Stacked(NamedTuple):
    least: float  # of the bounds from here to the bottom of the stack
    node: Node


class RemoteNodes:
    """The nodes that other processes hold. Here, none."""

    @property
    def least(self) -> float:
        """A bound on them all."""
        return math.inf

    @property
    def count(self) -> int:
        return 0

    def visit_root(self, box: Box) -> None:
        """Called between the root's steps. May tighten its box, or start processes."""

    def set_away(self, is_away: bool) -> None:
        """This process turns to other work, or comes back to the tree."""

    def exchange(self, is_idle: bool) -> None:
        """Called between nodes. May add nodes to the tree, take some, or improve the incumbent."""

    def dismiss(self) -> None:
        """The other processes are needed elsewhere: their nodes come back."""

    def recall(self) -> None:
        """They may start again."""

    def forget(self) -> None:
        """The tree starts again."""

    def cover(self) -> list[Packed]:
        """Nodes whose boxes hold all that is open there."""
        return []


class Tree:
    """An interrupt can come between any two lines, so a node is put in its new place before it leaves the old."""

    def __init__(self, run: Run, root: Box, process: Process, plunges: bool = True) -> None:
        self._run = run
        self.root = root
        self._process = process
        self._may_plunge = plunges
        self._heap: list[_Queued] = []
        self._stack: list[_Stacked] = []  # searched first
        self._order = count(0, -1)
        self._current: Node | None = None
        self._steps = 0
        self._is_full = False  # then the search goes depth first
        self._is_resumed = False
        self.unresolved = math.inf  # the least bound among the nodes given up on
        self.root_start: WarmStart | None = None  # serves the nodes that have lost their own
        self.max_bytes = min(MAX_BYTES, 0.5 * 2**20 * run.options.memory_limit)
        self.remote = RemoteNodes()

    def __len__(self) -> int:
        return len(self._heap) + len(self._stack)

    @property
    def least(self) -> float:
        """The least bound among the open nodes of this process."""
        return min(self._least_queued, self._stack[-1].least if self._stack else math.inf)

    def add(self, node: Node) -> None:
        heapq.heappush(self._heap, _Queued(node.bound, next(self._order), node))

    def add_root(self, root: Node) -> None:
        if not self._is_resumed:
            self.add(root)
        self.root_start = root.start

    def set_root_box(self, lower: FloatArray, upper: FloatArray) -> None:
        """Takes the root's box from another process."""
        self.root.lower[:] = lower
        self.root.upper[:] = upper

    def resume(self, lower: FloatArray, upper: FloatArray, nodes: Packed, unresolved: float) -> None:
        """Takes the root's box and the open nodes of an earlier search. They stand in for the root node."""
        lower = np.maximum(self.root.lower, lower)
        upper = np.minimum(self.root.upper, upper)
        if (lower <= upper).all():
            self.set_root_box(lower, upper)
        self.unresolved = unresolved
        for node in unpack(nodes):
            self.add(node)
        self._is_resumed = True

    def restart(self, root: Node) -> None:
        """Drops all open nodes. The bound that they have given stands."""
        self._stack = [_Stacked(root.bound, root)]
        self.root_start = root.start
        self._clear_heap()
        self.remote.forget()

    def clear(self) -> None:
        self._stack = []
        self._clear_heap()

    def work_alone(self) -> None:
        """For a copy of the process: the nodes and the other processes belong to the original."""
        self.remote = RemoteNodes()
        self._is_resumed = False
        self.clear()

    def packed(self) -> Packed:
        """All that is open, here and elsewhere, even in the middle of a node."""
        nodes = [self._current, *(entry.node for entry in self._heap), *(entry.node for entry in self._stack)]
        cutoff = self._run.incumbent.cutoff
        own = pack([node for node in nodes if node is not None and node.bound < cutoff])
        return joined([own, *self.remote.cover()])

    def give(self, below: float, most: cython.int, take: Callable[[Node], None]) -> None:
        """Hands over every other one of the best nodes whose bounds are below a value."""
        below = min(below, self._run.incumbent.cutoff)
        stacked = len(self._stack)
        keeps_next = not stacked  # unless it is plunging, this process needs the best node itself
        for _ in range(2 * most):
            if self._least_queued >= below:
                break
            if keeps_next:
                self._push(self._heap[0].node)
            else:
                take(self._heap[0].node)
            heapq.heappop(self._heap)
            keeps_next = not keeps_next
        self._unstack(stacked)

    def give_best(self, below: float, most: cython.int, take: Callable[[Node], None]) -> None:
        """As `give`, for when this process is not searching and so keeps none back."""
        self._unstack(0)
        for _ in range(most):
            if self._least_queued < min(below, self._run.incumbent.cutoff):
                take(self._heap[0].node)
                heapq.heappop(self._heap)

    def children(
        self, node: Node, box: Box, branches: Iterable[tuple[BoundChange, float]], start: WarmStart
    ) -> list[Node]:
        """A child for each split and its bound."""
        changes = differences(box, self.root)
        return [Node(max(node.bound, bound), node.depth + 1, changes, split, start) for split, bound in branches]

    def box_of(self, node: Node) -> Box | None:
        """None if the root's box has since shrunk away from it."""
        box = self.root.copy()
        if node.changes is not None and not box.intersect(*node.changes):
            return None
        return box if node.split is None or node.split.apply(box) else None

    def search(self, last_work: float = math.inf) -> bool:
        """True when nothing is left to search; False when the work is used up, and the search can be resumed."""
        self.remote.set_away(False)
        while not self.update_dual_bound():
            if self._run.clock.work >= last_work:
                self.remote.set_away(True)
                return False
            has_searched = self.step()
            self.remote.exchange(is_idle=not has_searched)
        return True

    def update_dual_bound(self) -> bool:
        """Raises the run's bound, between two nodes. True when nothing is left to search."""
        run = self._run
        least = min(self.least, self.remote.least)
        run.open_nodes = len(self) + self.remote.count
        run.raise_bound(min(least, self.unresolved))
        is_done = run.is_closed or least >= run.incumbent.cutoff
        if is_done:
            run.open_nodes = 0
        return is_done

    def step(self) -> bool:
        """Searches one node. False if this process has none worth searching."""
        cutoff = self._run.incumbent.cutoff
        if self.least >= cutoff:
            self._heap = []
            self._stack = []
            return False
        node = self._select()
        if node.bound < cutoff and (box := self.box_of(node)) is not None:
            self._run.count_node()
            if node.start is None:
                self._start_from_root(node)
            self._settle(node, self._process(node, box))
        self._current = None
        self._steps += 1
        if self._steps % WEIGH_EVERY == 0 and self._heap:
            self._fit_in_memory()
        return True

    @property
    def _least_queued(self) -> float:
        return self._heap[0].bound if self._heap else math.inf

    def _clear_heap(self) -> None:
        self._heap = []
        self.unresolved = math.inf
        self._is_full = False

    def _select(self) -> Node:
        if self._stack:
            self._current = self._stack[-1].node
            self._stack.pop()
        else:
            self._current = self._heap[0].node
            heapq.heappop(self._heap)
        return self._current

    def _start_from_root(self, node: Node) -> None:
        node.start = self.root_start
        if node.split is not None:  # its gain over the root says nothing of the split, so no pseudocost is recorded
            node.split = node.split._replace(distance=0.0)

    def _settle(self, node: Node, outcome: list[Node] | Verdict) -> None:
        if isinstance(outcome, Verdict):
            if outcome is Verdict.UNRESOLVED:
                self.unresolved = min(self.unresolved, node.bound)
        elif self._is_full:
            for child in reversed(outcome):
                self._push(child)
        else:
            may_plunge = self._may_plunge
            for child in outcome if may_plunge else reversed(outcome):
                if may_plunge and self._is_worth_plunging(child):
                    may_plunge = False
                    self._push(child)
                else:
                    self.add(child)

    def _push(self, node: Node) -> None:
        least = min(node.bound, self._stack[-1].least) if self._stack else node.bound
        self._stack.append(_Stacked(least, node))

    def _unstack(self, keep: cython.int) -> None:
        """Moves all but the lowest `keep` nodes of the stack to the heap."""
        for entry in self._stack[keep:]:
            self.add(entry.node)
        del self._stack[keep:]

    def _is_worth_plunging(self, child: Node) -> bool:
        if child.depth % MAX_PLUNGE == 0:
            return False
        best = self._least_queued
        cutoff = self._run.incumbent.cutoff
        if child.bound <= best or cutoff == math.inf:
            return True
        gap = cutoff - best
        if self.root_start:
            gap = min(gap, PLUNGE_GAP_PER_GAIN * (best - self.root_start.bound))
        return child.bound - best < PLUNGE_SHARE * gap

    def _fit_in_memory(self) -> None:
        """Drops warm starts when they outgrow their share, and goes depth first while the rest outgrows its own."""
        sample = [entry.node for entry in self._heap[:: 1 + len(self._heap) // WEIGHED_NODES]]
        scale = len(self._heap) / len(sample)
        basis_bytes = BASIS_BYTES_PER_COLUMN * len(self.root.lower)
        warm = scale * sum(counted_bytes(node.start) + basis_bytes for node in sample if node.start is not None)
        rest = scale * sum(counted_bytes(node.changes) + NODE_BYTES for node in sample)
        if self.root_start is not None and warm > WARM_SHARE * self.max_bytes:
            self._drop_starts()
        self._is_full = rest > (1 - WARM_SHARE) * self.max_bytes

    def _drop_starts(self) -> None:
        """Those of the worse half of the nodes that have one, which are needed last if at all."""
        cutoff = self._run.incumbent.cutoff
        self._heap = sorted(entry for entry in self._heap if entry.bound < cutoff)
        warm = [entry.node for entry in self._heap if entry.node.start is not None]
        for node in warm[len(warm) // 2 :]:
            node.start = None
