"""The open nodes, and the order in which they are searched: best bound first, plunging while that looks promising."""

import heapq
import math
from collections.abc import Callable
from itertools import count
from typing import Any

from nlsolver.core.box import Box
from nlsolver.core.points import differences
from nlsolver.search.nodes import BoundChange as BoundChange
from nlsolver.search.nodes import Node as Node
from nlsolver.search.nodes import Packed, counted_bytes, joined, pack, unpack
from nlsolver.state.run import Run

PLUNGE = 0.3  # go on to a child while its bound is within this share of the gap
MAX_BYTES = 1200 * 2**20  # for the open nodes, or half of the memory limit
WARM_SHARE = 0.4  # of those, for warm starts
NODE_BYTES = 400  # apart from its changes and its start
WEIGH_EVERY = 64  # nodes
SAMPLE = 16

# Raises the node's bound, tightens its box, and returns its children, the most promising first.
# None means that the node can be neither closed nor split.
Process = Callable[[Node, Box], list[Node] | None]


class RemoteNodes:
    """The nodes that other processes hold. Here, none."""

    @property
    def least(self) -> float:
        """A bound on them all."""
        return math.inf

    @property
    def count(self) -> int:
        return 0

    def set_away(self, is_away: bool) -> None:
        """This process turns to other work, or comes back to the tree."""

    def exchange(self, is_idle: bool) -> None:
        """Called between nodes. May add nodes to the tree, take some, or improve the incumbent."""

    def forget(self) -> None:
        """The tree starts again."""

    def cover(self) -> list[Packed]:
        """Nodes whose boxes hold all that is open there."""
        return []


class Tree:
    """An interrupt can come between any two lines, so a node is put in its new place before it leaves the old."""

    def __init__(self, run: Run, root: Box, process: Process) -> None:
        self._run, self.root, self._process = run, root, process
        self._heap: list[tuple[float, int, Node]] = []
        self._stack: list[tuple[float, Node]] = []  # searched first; each with the least bound from there down
        self._order = count(0, -1)  # among equal bounds, the newest first
        self._current: Node | None = None
        self._steps = 0
        self._is_full = self._is_resumed = False
        self.unresolved = math.inf  # the least bound among the nodes given up on
        self.root_start: Any = None  # serves the nodes that have lost their own
        self.most_bytes = min(MAX_BYTES, 0.5 * 2**20 * run.options.memory_limit)
        self.remote = RemoteNodes()

    def __len__(self) -> int:
        return len(self._heap) + len(self._stack)

    @property
    def least(self) -> float:
        """The least bound among the open nodes of this process."""
        return min(self._heap[0][0] if self._heap else math.inf, self._stack[-1][0] if self._stack else math.inf)

    def add(self, node: Node) -> None:
        heapq.heappush(self._heap, (node.bound, next(self._order), node))

    def resume(self, nodes: Packed, unresolved: float) -> None:
        """Takes the nodes of an earlier search, which stand in for the root when that is planted."""
        self.unresolved = unresolved
        for node in unpack(nodes):
            self.add(node)
        self._is_resumed = True

    def add_root(self, root: Node) -> None:
        if not self._is_resumed:
            self.add(root)
        self.root_start = root.start

    def restart(self, root: Node) -> None:
        """Drops all open nodes. The bound that they have given stands."""
        self._stack, self.root_start = [(root.bound, root)], root.start
        self._heap, self.unresolved, self._is_full = [], math.inf, False
        self.remote.forget()

    def clear(self) -> None:
        self._heap, self._stack, self.unresolved, self._is_full = [], [], math.inf, False

    def packed(self) -> Packed:
        """All that is open, here and elsewhere, even in the middle of a node."""
        nodes = [self._current, *(node for _, _, node in self._heap), *(node for _, node in self._stack)]
        cutoff = self._run.incumbent.cutoff
        own = pack([node for node in nodes if node is not None and node.bound < cutoff])
        return joined([own, *self.remote.cover()])

    def give(self, below: float, most: int, take: Callable[[Node], None]) -> None:
        """Hands over every other one of the best nodes whose bounds are below a value."""
        heap, below, before = self._heap, min(below, self._run.incumbent.cutoff), len(self._stack)
        for turn in range(not before, 2 * most + (not before)):
            if not heap or heap[0][0] >= below:
                break
            (self._push if turn % 2 else take)(heap[0][2])
            heapq.heappop(heap)
        for _, node in self._stack[before:]:
            self.add(node)
        del self._stack[before:]

    def give_best(self, below: float, most: int, take: Callable[[Node], None]) -> None:
        """As `give`, for when this process is not searching and so keeps none back."""
        for _, node in self._stack:
            self.add(node)
        self._stack = []
        for _ in range(most):
            if self._heap and self._heap[0][0] < min(below, self._run.incumbent.cutoff):
                take(self._heap[0][2])
                heapq.heappop(self._heap)

    def children(self, node: Node, box: Box, splits: list[tuple[BoundChange, float]], start: Any) -> list[Node]:
        """A child for each split and its bound."""
        changes = differences(box, self.root)
        return [Node(max(node.bound, bound), node.depth + 1, changes, split, start) for split, bound in splits]

    def box_of(self, node: Node) -> Box | None:
        """None if the root's box has since shrunk away from it."""
        box = self.root.copy()
        if node.changes is not None and not box.intersect(*node.changes):
            return None
        return box if node.split is None or box.restrict(*node.split[:3]) else None

    def search(self, last_work: float = math.inf) -> bool:
        """True when nothing is left to search; False when the work is used up, and the search can be resumed."""
        self.remote.set_away(False)
        while not self.update_dual_bound():
            if self._run.clock.work >= last_work:
                self.remote.set_away(True)
                return False
            self.remote.exchange(is_idle=not self.step())
        return True

    def update_dual_bound(self) -> bool:
        """Raises the run's bound, between two nodes. True when nothing is left to search."""
        run, least = self._run, min(self.least, self.remote.least)
        run.open_nodes = len(self) + self.remote.count
        run.raise_bound(min(least, self.unresolved))
        is_done = run.is_closed or least >= run.incumbent.cutoff
        run.open_nodes *= not is_done
        return is_done

    def step(self) -> bool:
        """Searches one node. False if this process has none worth searching."""
        if self.least >= self._run.incumbent.cutoff:
            self._heap, self._stack = [], []
            return False
        node = self._current = self._stack[-1][1] if self._stack else self._heap[0][2]
        self._stack.pop() if self._stack else heapq.heappop(self._heap)
        if node.bound < self._run.incumbent.cutoff and (box := self.box_of(node)) is not None:
            self._run.count_node()
            if node.start is None:  # then its gain over the start says nothing of the split
                node.start, node.split = self.root_start, node.split and node.split._replace(distance=0.0)
            self._settle(node, self._process(node, box))
        self._current, self._steps = None, self._steps + 1
        if self._steps % WEIGH_EVERY == 0 and self._heap:
            self._fit_in_memory()
        return True

    def _settle(self, node: Node, children: list[Node] | None) -> None:
        if children is None:
            self.unresolved = min(self.unresolved, node.bound)
        elif self._is_full:
            for child in reversed(children):
                self._push(child)
        else:
            has_next = False
            for child in children:
                if not has_next and (has_next := self._plunges(child)):
                    self._push(child)
                else:
                    self.add(child)

    def _push(self, node: Node) -> None:
        self._stack.append((min(node.bound, self._stack[-1][0]) if self._stack else node.bound, node))

    def _plunges(self, child: Node) -> bool:
        best, cutoff = self._heap[0][0] if self._heap else math.inf, self._run.incumbent.cutoff
        if child.depth % 64 == 0:
            return False  # a plunge among continuous variables need never end
        # While the tree has hardly moved the bound, a plunge across much of the gap would only starve it.
        reach = min(cutoff - best, 5 * (best - self.root_start.bound)) if self.root_start else cutoff - best
        return child.bound <= best or cutoff == math.inf or child.bound - best < PLUNGE * reach

    def _fit_in_memory(self) -> None:
        """Drops warm starts when they outgrow their share, and goes depth-first while the rest outgrows its own."""
        sample = [entry[2] for entry in self._heap[:: 1 + len(self._heap) // SAMPLE]]
        scale, basis = len(self._heap) / len(sample), 2 * len(self.root.lower)
        warm = scale * sum(counted_bytes(node.start) + basis for node in sample if node.start is not None)
        rest = scale * sum(counted_bytes(node.changes) + NODE_BYTES for node in sample)
        if self.root_start is not None and warm > WARM_SHARE * self.most_bytes:
            self._drop_starts()
        self._is_full = rest > (1 - WARM_SHARE) * self.most_bytes

    def _drop_starts(self) -> None:
        """Those of the worse half of the nodes that have one, which are needed last if at all."""
        cutoff = self._run.incumbent.cutoff
        self._heap = sorted(entry for entry in self._heap if entry[0] < cutoff)
        warm = [entry[2] for entry in self._heap if entry[2].start is not None]
        for node in warm[len(warm) // 2 :]:
            node.start = None
