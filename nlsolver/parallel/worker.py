"""A worker searches the nodes that it is lent, and answers each order between two nodes."""

import math
import pickle
import sys
import time
from contextlib import suppress
from multiprocessing.connection import Connection
from typing import Any

import numpy as np

from nlsolver.clock import Stop, resident_megabytes
from nlsolver.core.box import Box
from nlsolver.heuristics.schedule import Schedule
from nlsolver.parallel.messages import MAX_MOVED, Order, Report, Setup, as_received, for_sending
from nlsolver.result import Observer, Progress
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.nodes import Node
from nlsolver.search.tree import RemoteNodes

HEURISTICS_EVERY = 4  # workers; in all of them, the heuristics would mostly repeat each other
LISTEN_EVERY = 0.002  # seconds
LONGEST_SILENCE = 600.0  # then the main process is taken for dead; if it is not, it takes the nodes back


class _NoHeuristics(Schedule):
    def run(self, box: Box, point: Any) -> None:
        pass


class Worker(Observer):
    def __init__(self, search: BranchAndCut, number: int, shared_megabytes: float = 0.0) -> None:
        self._run, self._tree, self._shared_megabytes = search.run, search.tree, shared_megabytes
        self._run.observer, self._run.nodes = self, 0
        self._run.bound = -sys.float_info.max  # only the main process knows the bound, or whether there is none
        self._tree.remote = RemoteNodes()
        self._tree.clear()
        if number % HEURISTICS_EVERY:
            search.heuristics = _NoHeuristics(search.context)
        search.context.random.seed(f"{self._run.options.seed} {number}")
        self._found_by, self._known = "", self._run.incumbent.value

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
        run, tree, incumbent = self._run, self._tree, self._run.incumbent
        tree.most_bytes = order.most_bytes
        if order.forgets:
            tree.clear()
        if order.point is not None and incumbent.offer_original(order.point, "another process"):
            self._known = incumbent.value
        if order.root is not None:
            tree.root.lower[:], tree.root.upper[:] = order.root[:2]
            tree.root_start = as_received(order.root[2]).start
        given: list[Node] = []
        if not order.nodes:
            tree.give(order.wanted_below, MAX_MOVED, given.append)
        for node in order.nodes:
            tree.add(as_received(node))
        point, self._known = incumbent.original_point if incumbent.value < self._known else None, incumbent.value
        searched, run.nodes = run.nodes, 0
        return Report(
            incumbent.value,
            point,
            self._found_by,
            [for_sending(node) for node in given],
            tree.least,
            len(tree),
            tree.unresolved,
            tree.packed() if order.wants_census else None,
            searched,
            resident_megabytes() - self._shared_megabytes if run.options.memory_limit < math.inf else 0.0,
        )


def _rebuilt(setup: Setup) -> BranchAndCut | None:
    """None if presolve has a different outcome here, as in another release."""
    from nlsolver.formulation.fingerprints import formulation_fingerprint
    from nlsolver.search.preparation import prepare
    from nlsolver.search.setup import make_search
    from nlsolver.state.run import Run

    run = Run(setup.problem, setup.options, Observer())
    formulation = prepare(run)
    if formulation_fingerprint(formulation) != setup.fingerprint:
        return None
    search = make_search(run, formulation)
    search.pool.rows.truncate(0)
    search.pool.rows.unpack(setup.pool)
    return search


def main(descriptor: int, number: int) -> None:
    """The first message is a Setup."""
    with Connection(descriptor) as connection, np.errstate(all="ignore"), suppress(EOFError, ConnectionError):
        if (search := _rebuilt(pickle.loads(connection.recv_bytes()))) is not None:
            connection.send_bytes(b"ready")
            Worker(search, number).serve(connection)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
