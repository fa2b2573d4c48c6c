"""Scouts: copies of the process that look for points and tighten the root's box, until the tree needs their cores.

A scout solves the root for itself, with another seed. It speaks first, and sends nothing more until it has the reply.
So at most one message is on its way, and two long ones cannot block each other.
"""

import math
import pickle
import time
from contextlib import suppress
from functools import partial
from multiprocessing.connection import Connection
from typing import NamedTuple

import numpy as np

from nlsolver.backends.processes import Forked
from nlsolver.backends.signals import signals_held
from nlsolver.clock import Stop, resident_megabytes
from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.result import Observer, Progress, Status
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.root import Root

MAX_SCOUTS = 4  # more would mostly repeat each other
FIRST_SCOUT = 1  # takes over some heuristics from the main process, and stays longest
OBBT_SCOUT = 2  # the number of the one that runs no heuristics, and so gets ahead with OBBT
HEURISTICS_SHARE = 0.9  # in the others
REPORT_EVERY = 0.05  # seconds, unless there is a new point
SAME_VALUE_TOL = 2e-12  # relative


class _Report(NamedTuple):
    value: float  # of the incumbent on which the bounds rest
    point: list[float] | None  # that incumbent, if it is news
    found_by: str
    bounds: tuple[FloatArray, FloatArray] | None  # of the root's box, if they are news


class Scouts:
    """The main process's side. Nothing is lost with a scout that dies, so it is just dropped."""

    def __init__(self, search: BranchAndCut, count: int) -> None:
        self._run = search.run
        self._heuristics = search.heuristics
        self._links: list[Forked] = []
        self._lower = search.formulation.box.lower.copy()
        self._upper = search.formulation.box.upper.copy()
        # Each may come to take as much memory as this process.
        count = int(min(count, MAX_SCOUTS, 0.5 * self._run.options.memory_limit / resident_megabytes() - 1))
        with suppress(OSError):  # out of processes, memory or descriptors: those that have started will do
            for number in range(1, count + 1):
                with signals_held():  # or a scout could be left that no one knows of
                    self._links.append(Forked(partial(_scout, search, number)))
        self._first = self._links[0] if self._links else None
        if self._first:
            self._heuristics.divide(is_scout=False)

    @property
    def count(self) -> int:
        return len(self._links)

    def listen(self) -> None:
        """Takes the reports that have come, and answers each with the incumbent if that is better."""
        for link in self._links[:]:
            try:
                report = pickle.loads(link.connection.recv_bytes()) if link.connection.poll() else None
            except (EOFError, OSError):
                self._drop(link)
                continue
            if report is not None:
                self._believe(report)
                incumbent = self._run.incumbent
                with suppress(OSError):  # the next look finds that it has gone
                    reply = incumbent.original_point if incumbent.value < report.value else None
                    link.connection.send_bytes(pickle.dumps(reply))

    def tighten(self, box: Box) -> None:
        """Where the bounds contradict the box it holds no better point, which is left to the search to prove."""
        box.restrict_all(self._lower, self._upper)

    def close(self, keeps_first: bool = False) -> None:
        for link in self._links[:]:
            if not (keeps_first and link is self._first):
                self._drop(link)

    def _drop(self, link: Forked) -> None:
        link.close()
        self._links.remove(link)
        if link is self._first:
            self._heuristics.reunite()

    def _believe(self, report: _Report) -> None:
        """A scout's bounds exclude points above its cutoff, so they hold here only with an incumbent as good."""
        incumbent = self._run.incumbent
        if report.point is not None:
            incumbent.adopt(report.point, report.found_by)
        if report.bounds is not None and incumbent.value <= report.value + SAME_VALUE_TOL * abs(report.value):
            self._lower = np.maximum(self._lower, report.bounds[0])
            self._upper = np.minimum(self._upper, report.bounds[1])


class _Reporter(Observer):
    """The scout's side of the talk."""

    def __init__(self, search: BranchAndCut, connection: Connection) -> None:
        self._incumbent = search.run.incumbent
        self._box = search.formulation.box
        self._connection = connection
        self._sent_box = self._box.copy()
        self._sent_value = self._incumbent.value
        self._sent_at = 0.0
        self._awaits_reply = False
        self._found_by = ""

    def progress(self, progress: Progress) -> None:
        self._found_by = progress.found_by or self._found_by

    def talk(self, waits: bool = False) -> None:
        """Raises Stop once the main process has gone."""
        try:
            if self._awaits_reply and self._connection.poll(None if waits else 0):
                self._hear()
            is_due = self._incumbent.value < self._sent_value or time.perf_counter() > self._sent_at + REPORT_EVERY
            if not self._awaits_reply and (is_due or waits):
                self._report()
        except (EOFError, OSError):
            raise Stop(Status.INTERRUPTED) from None

    def _hear(self) -> None:
        point = pickle.loads(self._connection.recv_bytes())
        self._awaits_reply = False
        if point is not None and self._incumbent.adopt(point, "another process"):
            self._sent_value = self._incumbent.value

    def _report(self) -> None:
        incumbent = self._incumbent
        box = self._box
        has_moved = (box.lower > self._sent_box.lower).any() or (box.upper < self._sent_box.upper).any()
        point = incumbent.original_point if incumbent.value < self._sent_value else None
        report = _Report(incumbent.value, point, self._found_by, (box.lower, box.upper) if has_moved else None)
        self._connection.send_bytes(pickle.dumps(report))
        self._sent_box = box.copy()
        self._sent_value = incumbent.value
        self._sent_at = time.perf_counter()
        self._awaits_reply = True


def _scout(search: BranchAndCut, number: int, connection: Connection) -> None:
    """The life of one scout."""
    run = search.run
    reporter = run.observer = _Reporter(search, connection)
    run.clock.on_check = reporter.talk
    search.tree.work_alone()
    search.relaxation.truncate(search.relaxation.kept_rows)  # the cuts may be those of a node
    if number == FIRST_SCOUT:
        search.heuristics.divide(is_scout=True)
    search.context.random.seed(f"{run.options.seed} scout {number}")
    search.heuristics.is_on = number != OBBT_SCOUT
    search.heuristics.min_share = HEURISTICS_SHARE
    with suppress(Stop):
        search.heuristics.run_before_root()
        root = Root(search)
        root.solve({FIRST_SCOUT: 0.0, OBBT_SCOUT: math.inf}.get(number, run.clock.work))
        if search.heuristics.is_on:  # its own tree gives the heuristics other LP points
            search.tree.add_root(root.node())
            search.tree.search()
    with suppress(Stop):
        reporter.talk(waits=True)
