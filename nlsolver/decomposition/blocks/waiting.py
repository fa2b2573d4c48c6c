"""Keeps the workers supplied. A master's node whose sub-solves are all with them waits aside, for others to go on."""

import math
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from nlsolver.clock import Clock
from nlsolver.decomposition.blocks.crew import Crew
from nlsolver.search.nodes import Node
from nlsolver.search.tree import RemoteNodes, Tree

MAX_WAITING_PER_PROCESS = 4


class WaitingNodes(RemoteNodes):
    def __init__(self, tree: Tree, crew: Crew, clock: Clock) -> None:
        self._tree = tree
        self._crew = crew
        self._clock = clock
        self._nodes: list[Node] = []
        self._thread = threading.get_ident()
        self._unbooked_work = 0.0
        self.is_tending = False  # the master's tree is searched from within another step, whose LP it must not touch

    @property
    def least(self) -> float:
        return min((node.bound for node in self._nodes), default=math.inf)

    @property
    def count(self) -> int:
        return len(self._nodes)

    def add(self, node: Node) -> None:
        self._nodes.append(node)

    def exchange(self, is_idle: bool) -> None:
        """Once no worker has room, or no other node has a job for one, waits for an answer and gives the nodes back."""
        if not is_idle and self._crew.is_busy and self._may_look_further:
            return
        if self._nodes:
            self._crew.wait_for_answer()
        self._give_back()

    @contextmanager
    def tended(self) -> Iterator[None]:
        """For other work of this process, between two of the master's nodes. The workers get their next jobs meanwhile.

        Their work is booked at the end, or it would be charged to whichever step they have interrupted.
        """
        clock = self._clock
        before = clock.on_check
        if self._crew.has_workers:
            clock.on_check = self._tend
            self._tend()
        try:
            yield
        finally:
            if clock.on_check == self._tend:  # or else it belongs to the tree's workers
                clock.on_check = before
            clock.work += self._unbooked_work
            self._unbooked_work = 0.0

    @property
    def _may_look_further(self) -> bool:
        return self._crew.has_room and self.count < MAX_WAITING_PER_PROCESS * len(self._crew)

    def _tend(self) -> None:
        if self.is_tending or threading.get_ident() != self._thread:  # the MIP solver calls back from another
            return
        self.is_tending = True  # for good if a step raises, since the tree then lacks that node
        work = self._clock.work
        if self._crew.hear_answers():
            self._give_back()
        for _ in range(MAX_WAITING_PER_PROCESS * len(self._crew)):
            if not (self._may_look_further and len(self._tree)) or self._tree.update_dual_bound():
                break
            self._tree.step()
        self._unbooked_work += self._clock.work - work
        self._clock.work = work
        self.is_tending = False

    def _give_back(self) -> None:
        for node in reversed(self._nodes):
            self._tree.add(node)
        self._nodes = []
