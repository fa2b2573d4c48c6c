"""A worker searches the nodes that it is lent, and answers each order between two nodes."""

import math
import pickle
import sys
import time
from contextlib import suppress
from multiprocessing.connection import Connection

from nlsolver.clock import Stop, resident_megabytes
from nlsolver.parallel.messages import MAX_MOVED, Order, Report, as_received, receive_node, send_node
from nlsolver.result import Observer, Progress
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.nodes import Node

LISTEN_EVERY = 0.002  # seconds
LONGEST_SILENCE = 600.0  # then the main process is taken for dead; if it is not, it takes the nodes back


class Worker(Observer):
    def __init__(self, search: BranchAndCut, number: int, shared_megabytes: float = 0.0) -> None:
        self._run = search.run
        self._tree = search.tree
        self._heuristics = search.heuristics
        self._shared_megabytes = shared_megabytes
        self._run.observer = self
        self._run.nodes = 0
        # Only the main process knows the bound, or whether there is none.
        self._run.reset_bound(-sys.float_info.max)
        self._tree.work_alone()
        search.context.random.seed(f"{self._run.options.seed} {number}")
        self._found_by = ""
        self._known = self._run.incumbent.value  # to the main process

    def progress(self, progress: Progress) -> None:
        self._found_by = progress.found_by or self._found_by

    def serve(self, connection: Connection) -> None:
        """Until the main process has gone, or a limit is reached."""
        with suppress(EOFError, ConnectionError, Stop):
            heard = time.perf_counter()
            while (now := time.perf_counter()) < heard + LONGEST_SILENCE:
                while (is_busy := self._tree.step()) and time.perf_counter() < now + LISTEN_EVERY:
                    pass
                if connection.poll(0 if is_busy else 1):
                    connection.send_bytes(pickle.dumps(self._answer(pickle.loads(connection.recv_bytes()))))
                    heard = time.perf_counter()

    def _answer(self, order: Order) -> Report:
        run = self._run
        tree = self._tree
        incumbent = run.incumbent
        self._heuristics.is_on = order.wants_points
        tree.max_bytes = order.max_bytes
        if order.forgets:
            tree.clear()
        if order.point is not None and incumbent.adopt(order.point, "another process"):
            self._known = incumbent.value
        if order.root is not None:
            tree.set_root_box(order.root.lower, order.root.upper)
            tree.root_start = as_received(order.root.start)
        given: list[Node] = []
        if not order.nodes:
            tree.give(order.wanted_below, MAX_MOVED, given.append)
        for node in order.nodes:
            tree.add(receive_node(node))
        point = incumbent.original_point if incumbent.value < self._known else None
        self._known = incumbent.value
        searched = run.nodes
        run.nodes = 0
        return Report(
            incumbent.value,
            point,
            self._found_by,
            [send_node(node) for node in given],
            tree.least,
            len(tree),
            tree.unresolved,
            tree.packed() if order.wants_census else None,
            searched,
            resident_megabytes() - self._shared_megabytes if run.options.memory_limit < math.inf else 0.0,
        )
