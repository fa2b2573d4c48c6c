"""When a search gets scouts and workers, and where they come from. A short run loads nothing more than this."""

import math
import os
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import cached_property, partial
from typing import TYPE_CHECKING

from nlsolver.backends.signals import signals_held
from nlsolver.clock import Stop, resident_megabytes
from nlsolver.core.box import Box
from nlsolver.result import Status
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.nodes import Packed
from nlsolver.search.tree import RemoteNodes

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

    from nlsolver.parallel.scouts import Scouts
    from nlsolver.parallel.team import Team

WORKER = "nlsolver.methods.tree_worker"
FIRST_WORK = 0.7  # before which workers would not repay their start
FEWEST_NODES = 4
MIN_SCOUTED_SIZE = 500  # rows and columns, from which scouts start at once
LOCAL_PAUSE = 0.03  # seconds between two orders to a worker
CLUSTER_PAUSE = 0.2
LOOK_IN_EVERY = 0.005
ROLL_CALL_EVERY = 1.0  # seconds; a cluster's workers come and go


@contextmanager
def sharing(search: BranchAndCut) -> Iterator[None]:
    """Within the block, the search's tree uses as many processes as the options allow. None outlives the block."""
    run = search.run
    is_alone = run.options.threads == 1 and not run.options.scheduler
    if is_alone or run.watch or run.problem.graph.black_boxes or (os.name != "posix" and not run.options.scheduler):
        yield
        return
    workers = search.tree.remote = Workers(search)
    try:
        workers.visit_root(search.formulation.box)
        yield
    except (Stop, KeyboardInterrupt) as stop:
        status = stop.status if isinstance(stop, Stop) else None
        if status is Status.OPTIMAL:
            return
        workers.set_away(False)
        if workers.scouts and status is not Status.INTERRUPTED:
            with suppress(Stop):
                workers.scouts.listen()
        if workers.team and status is not Status.INTERRUPTED:  # a callback that has said stop is not called again
            workers.team.collect()
        raise
    finally:
        workers.close()


class Workers(RemoteNodes):
    def __init__(self, search: BranchAndCut) -> None:
        self._search = search
        self._run = search.run
        self.scouts: Scouts | None = None
        self.team: Team | None = None
        self._next_look = 0.0
        self._cluster = None
        self._roll_call = 0.0
        self._started = 0
        self._is_dismissed = False
        if self._run.options.scheduler:
            from nlsolver.backends.cluster import Cluster

            self._cluster = Cluster(self._run.options.scheduler)

    @property
    def least(self) -> float:
        return min((member.least for member in self.team.members), default=math.inf) if self.team else math.inf

    @property
    def count(self) -> int:
        return sum(member.count for member in self.team.members) if self.team else 0

    def visit_root(self, box: Box) -> None:
        formulation = self._search.formulation
        is_long = self._run.clock.work >= FIRST_WORK or formulation.size + formulation.rows.count >= MIN_SCOUTED_SIZE
        if self.scouts:
            self.scouts.tighten(box)
        elif is_long and self.team is None and self._cluster is None and not self._is_dismissed:
            self._start_scouts(self._helpers)

    def _start_scouts(self, count: int) -> None:
        from nlsolver.backends.processes import can_fork
        from nlsolver.parallel.scouts import Scouts

        if can_fork():
            self.scouts = Scouts(self._search, min(count, self._helpers))
            self._run.clock.on_check = self._hear_scouts

    def _hear_scouts(self) -> None:
        if self.scouts and (now := time.perf_counter()) >= self._next_look:
            self._next_look = now + LOOK_IN_EVERY
            self.scouts.listen()

    def _end_scouts(self) -> None:
        """The bounds that they have sent are kept."""
        if self.scouts:
            self.scouts.close()

    def set_away(self, is_away: bool) -> None:
        if self.team and not self._is_dismissed:
            self.team.is_away = is_away and bool(self.team.members)
            self._run.clock.on_check = self._look_in if self.team.is_away else self._hear_scouts

    def _look_in(self) -> None:
        """From within box reduction or a MIP solve, which end at once if the workers finish the tree first."""
        if (now := time.perf_counter()) < self._next_look:
            return
        self._next_look = math.inf  # the exchange checks the clock too
        try:
            if self.scouts:
                self.scouts.listen()
            self.exchange(is_idle=False)
            if self._search.tree.update_dual_bound() and self._run.is_closed:
                raise Stop(Status.OPTIMAL)
        finally:
            self._next_look = now + LOOK_IN_EVERY

    def exchange(self, is_idle: bool) -> None:
        if self._is_dismissed:
            return
        if self.team is None and (self._run.clock.work < FIRST_WORK or len(self._search.tree) < FEWEST_NODES):
            return
        room = 0 if self._cluster else self._make_room()
        if self.team is None:
            if not (room or self._cluster):
                return
            from nlsolver.parallel.team import Team

            self.team = Team(self._search, CLUSTER_PAUSE if self._cluster else LOCAL_PAUSE)
        if room:
            self._start_here(self.team, room)
        if self._cluster and time.perf_counter() > self._roll_call:
            self._start_on_cluster(self.team)
        if self.team.members:
            self.team.exchange(is_idle)

    def _make_room(self) -> int:
        """Ends the scouts, except the first while points are wanted. Returns how many more workers may start."""
        wants_scout = self._search.heuristics.wants_scout
        if wants_scout and self.scouts is None and self.team is None:
            self._start_scouts(1)
        if self.scouts:
            self.scouts.close(keeps_first=wants_scout)
        return self._helpers - self._started - (self.scouts.count if self.scouts else 0)

    @cached_property
    def _helpers(self) -> int:
        """How many processes may run beside this one."""
        from nlsolver.backends.processes import usable_cores

        return (self._run.options.threads or usable_cores()) - 1

    def dismiss(self) -> None:
        self._end_scouts()
        self.set_away(False)
        if self.team:
            self.team.dismiss()
        self._is_dismissed = True

    def recall(self) -> None:
        if self._is_dismissed:
            self.scouts = None
            self._started = 0
            self._is_dismissed = False

    def forget(self) -> None:
        if self.team:
            self.team.forget()

    def cover(self) -> list[Packed]:
        return [packed for member in self.team.members for packed in member.cover] if self.team else []

    def close(self) -> None:
        self._end_scouts()
        self.set_away(False)
        self._run.clock.on_check = None
        for member in self.team.members if self.team else ():
            member.close()
        if self._cluster:
            self._cluster.close()

    def _start_here(self, team: "Team", count: int) -> None:
        from nlsolver.backends.processes import Forked, Spawned, can_fork
        from nlsolver.parallel.team import Member

        first = self._started + 1
        self._started += count
        if not (forks := can_fork()):  # each then takes as much memory as this process
            count = int(min(count, 0.5 * self._run.options.memory_limit / resident_megabytes()))
        with suppress(OSError):  # out of processes, memory or descriptors: those that have started will do
            for number in range(first, first + count):
                setup = None if forks else self._setup
                with signals_held():  # or a worker could be left that no one knows of
                    link = Forked(partial(self._serve, number)) if forks else Spawned(WORKER, number)
                    team.members.append(Member(link, True, setup))
        if team.members:
            self._run.observer.note(f"Searching in {len(team.members) + 1} processes")

    def _serve(self, number: int, connection: "Connection") -> None:
        from nlsolver.parallel.worker import Worker

        self._run.clock.on_check = None  # the scouts belong to the main process
        Worker(self._search, number, resident_megabytes()).serve(connection)

    def _start_on_cluster(self, team: "Team") -> None:
        from nlsolver.parallel.team import Member

        assert self._cluster is not None
        self._roll_call = time.perf_counter() + ROLL_CALL_EVERY
        free = self._cluster.free_places()
        if self._run.options.threads:
            free = free[: max(0, self._run.options.threads - 1 - len(team.members))]
        for place in free:
            self._started += 1
            team.members.append(Member(self._cluster.spawn(place, WORKER, self._started), False, self._setup))
        if free:
            self._run.observer.note(f"Searching in {len(team.members) + 1} processes, all but one on the cluster")

    @cached_property
    def _setup(self) -> bytes:
        import pickle

        from nlsolver.formulation.fingerprints import formulation_fingerprint
        from nlsolver.parallel.messages import Setup

        run = self._run
        search = self._search
        options = replace(run.options, time_limit=math.inf, node_limit=math.inf, explain=False)
        fingerprint = formulation_fingerprint(search.formulation)
        return pickle.dumps(Setup(run.problem, options, fingerprint, search.pool.rows.packed(0)))
