"""The main process's side: lends nodes to workers, takes their points and bounds, and makes good their loss."""

import math
import pickle
import time
from concurrent.futures import Future, ThreadPoolExecutor, wait
from contextlib import suppress

import numpy as np

from nlsolver import wording
from nlsolver.backends.processes import Link
from nlsolver.clock import Stop, resident_megabytes
from nlsolver.parallel.messages import (
    HUNGRY,
    MAX_MOVED,
    Order,
    Report,
    SentNode,
    SentRoot,
    for_sending,
    receive_node,
    send_node,
    wanted_below,
)
from nlsolver.result import Status
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.nodes import Node, Packed, WarmStart, pack, unpack

CENSUS_EVERY = 3.0  # seconds, and longer as the nodes grow: at most this much of a worker's work can be lost
CENSUS_SECONDS_A_NODE = 2e-4
LONGEST_SILENCE = 120.0  # seconds after which an idle main process takes a worker's nodes back
LAST_WAIT = 0.2
HEURISTICS_EVERY = 2  # workers; in all of them, the heuristics would mostly repeat each other


class Member:
    """What is known of one worker. Nothing is believed of a lent node until a report says so."""

    def __init__(self, link: Link, is_local: bool, setup: bytes | None) -> None:
        self.link = link
        self.is_local = is_local
        self.thread = ThreadPoolExecutor(1)  # a busy worker must not hold up the sender
        self.answer: Future[bytes] | None = None if setup is None else self.thread.submit(link.ask, setup)
        self.order: Order | None = None  # the one that awaits its report
        self.asked = self.counted = time.perf_counter()
        self.cover: list[Packed] = []  # its last census, and all nodes lent since
        self.least = math.inf
        self.count = 0
        self.megabytes = 0.0
        self.forgets = False
        self.is_in_step = True  # an interrupt can cut an order or a report in two; then only the cover is sure
        self.value = math.inf  # of the incumbent that it knows
        self.root: SentRoot | None = None  # as it knows it
        self.root_start: WarmStart | None = None

    def close(self) -> None:
        self.link.close()
        self.thread.shutdown(wait=False)


class Team:
    def __init__(self, search: BranchAndCut, pause: float) -> None:
        """`pause` is the seconds between two orders to a worker, in a small team."""
        self._run = search.run
        self._tree = search.tree
        self._heuristics = search.heuristics
        self._pause = pause
        self._max_bytes = search.tree.max_bytes
        self.members: list[Member] = []
        self.is_away = False  # the main process is not searching, and only passes nodes on

    def exchange(self, is_idle: bool) -> None:
        if is_idle:
            time.sleep(0.001)
            self._run.clock.check()
        now = time.perf_counter()
        pause = self._pause * max(1, len(self.members) / 8)
        for member in self.members[:]:
            if member.answer is None:
                is_urgent = (len(self._tree) < HUNGRY) != (member.count < HUNGRY) or is_idle
                if now > member.asked + (0.2 * pause if is_urgent else pause) or self._has_news(member):
                    self._order(member, now)
            elif member.answer.done():
                self._hear(member)
            elif is_idle and member.count and now > member.asked + LONGEST_SILENCE:
                self._lose(member, "is silent")

    def forget(self) -> None:
        for member in self.members:
            member.forgets = True
            member.cover = []
            member.least = math.inf
            member.count = 0

    def collect(self) -> None:
        """Before an early end, for the last points and what is still open."""
        deadline = time.perf_counter() + LAST_WAIT
        for is_last in (False, True):
            members = [member for member in self.members if member.is_in_step]
            for member in members:
                if is_last and member.answer is None:
                    self._order(member, math.inf if self._run.options.checkpoint else 0.0)
            answers = [member.answer for member in members if member.answer]
            wait(answers, max(0.0, deadline - time.perf_counter()))
            for member in members:
                if member.answer and member.answer.done() and not member.answer.exception():
                    with suppress(Stop):
                        self._hear(member)

    def _has_news(self, member: Member) -> bool:
        return member.forgets or self._run.incumbent.value < member.value

    def _order(self, member: Member, now: float) -> None:
        tree = self._tree
        incumbent = self._run.incumbent
        lent: list[SentNode] = []
        member.is_in_step = False

        def lend(node: Node) -> None:
            member.cover.append(pack([node]))
            member.least = min(member.least, node.bound)
            member.count += 1
            lent.append(send_node(node))

        wanted = wanted_below(tree.least, len(tree), incumbent.cutoff)
        if not self.is_away:
            tree.give(wanted_below(member.least, member.count, incumbent.cutoff), MAX_MOVED, lend)
        else:
            tree.give_best(math.inf if member.count < HUNGRY else member.least, MAX_MOVED, lend)
            wanted = math.inf if any(other.count < HUNGRY <= member.count for other in self.members) else -math.inf
        share = tree.max_bytes = self._max_bytes / (1 + sum(other.is_local for other in self.members))
        member.order = Order(
            member.forgets,
            incumbent.original_point if incumbent.value < member.value else None,
            self._root_news(member),
            lent,
            wanted,
            now > member.counted + CENSUS_EVERY + CENSUS_SECONDS_A_NODE * member.count * len(self.members),
            share if member.is_local else self._max_bytes,
            self._heuristics.demand.is_high and self.members.index(member) % HEURISTICS_EVERY == 0,
        )
        member.forgets = False
        member.value = incumbent.value
        member.asked = time.perf_counter()
        member.answer = member.thread.submit(member.link.ask, pickle.dumps(member.order))
        member.is_in_step = True

    def _root_news(self, member: Member) -> SentRoot | None:
        """A node's box and cuts hold within the root's box, so the worker's root must be no wider than this one."""
        box = self._tree.root
        start = self._tree.root_start
        known = member.root
        is_same_box = known and np.array_equal(known.lower, box.lower) and np.array_equal(known.upper, box.upper)
        if is_same_box and member.root_start is start:
            return None
        member.root = SentRoot(box.lower.copy(), box.upper.copy(), for_sending(start))
        member.root_start = start
        return member.root

    def _hear(self, member: Member) -> None:
        assert member.answer is not None
        try:
            answer = member.answer.result()
        except (EOFError, OSError):
            self._run.clock.check()  # the worker may only have reached the limit first
            self._lose(member, "has ended" if member.order else "could not start, or presolves differently")
            return
        if member.order is None:  # it has answered the setup
            member.answer = None
        else:
            self._believe(member, pickle.loads(answer))

    def _believe(self, member: Member, report: Report) -> None:
        run = self._run
        tree = self._tree
        if report.point is not None:
            run.incumbent.adopt(report.point, report.found_by)
        if run.incumbent.value > report.value + 2e-12 * abs(report.value):
            self._lose(member, "has pruned by a point that fails the check")
            return
        member.is_in_step = False
        member.answer = None
        member.value = min(member.value, report.value)
        member.megabytes = report.megabytes
        run.nodes += report.searched
        if not member.forgets:  # or else it speaks of a tree that is gone
            for node in report.nodes:
                tree.add(receive_node(node))
            tree.unresolved = min(tree.unresolved, report.unresolved)
            member.least = report.least
            member.count = report.count
            if report.census is not None or not report.count:
                member.cover = [report.census] if report.census else []
                member.counted = time.perf_counter()
        member.is_in_step = True
        if report.searched and run.nodes >= run.options.node_limit:
            raise Stop(Status.NODE_LIMIT)
        if report.megabytes:
            theirs = sum(other.megabytes for other in self.members if other.is_local)
            if resident_megabytes() + theirs > run.options.memory_limit:
                raise Stop(Status.MEMORY_LIMIT)

    def dismiss(self) -> None:
        """Ends all workers, and takes their nodes back."""
        for member in self.members[:]:
            self._take_back(member)

    def _lose(self, member: Member, why: str) -> None:
        nodes = self._take_back(member)
        again = f": its {wording.count(nodes, 'node')} will be searched again" if nodes else ""
        self._run.observer.note(f"A worker {why}{again}")

    def _take_back(self, member: Member) -> int:
        """Returns the number of its nodes."""
        nodes = [node for packed in member.cover for node in unpack(packed)]
        for node in nodes:
            self._tree.add(node)
        member.close()
        self.members.remove(member)
        return len(nodes)
