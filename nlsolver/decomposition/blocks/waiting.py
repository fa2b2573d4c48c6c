"""The master's nodes whose sub-solves are all with workers. They wait aside, so that other nodes can use idle ones."""

import math

from nlsolver.decomposition.blocks.crew import Crew
from nlsolver.search.nodes import Node
from nlsolver.search.tree import RemoteNodes, Tree

MAX_WAITING_PER_PROCESS = 4


class WaitingNodes(RemoteNodes):
    def __init__(self, tree: Tree, crew: Crew) -> None:
        self._tree = tree
        self._crew = crew
        self._nodes: list[Node] = []

    @property
    def least(self) -> float:
        return min((node.bound for node in self._nodes), default=math.inf)

    @property
    def count(self) -> int:
        return len(self._nodes)

    def add(self, node: Node) -> None:
        self._nodes.append(node)

    def exchange(self, is_idle: bool) -> None:
        """Once no worker is idle, or no other node has a job for one, waits for an answer and gives the nodes back."""
        crew = self._crew
        may_look_further = not is_idle and crew.is_busy and self.count < MAX_WAITING_PER_PROCESS * len(crew)
        if may_look_further and crew.has_idle_worker:
            return
        if self._nodes:
            crew.wait_for_answer()
        for node in reversed(self._nodes):
            self._tree.add(node)
        self._nodes = []
