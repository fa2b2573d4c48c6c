"""Who does the blocks' sub-solves: this process alone, or workers on this machine or on a Dask cluster."""

import math
import os
import pickle
from collections import deque
from collections.abc import Callable, Iterable
from concurrent.futures import FIRST_COMPLETED, Future, ThreadPoolExecutor, wait
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from nlsolver.backends.processes import Link, Spawned, usable_cores
from nlsolver.backends.signals import signals_held
from nlsolver.clock import resident_megabytes
from nlsolver.decomposition.blocks.regions.cover import Region
from nlsolver.decomposition.blocks.regions.solver import Answer, RegionSolver, Task
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.state.run import Run

WORKER = "nlsolver.methods.block_worker"
LISTEN_SECONDS = 0.05  # between two looks at the limits
# A job is chosen as late as possible, by the latest answers. Only short ones are queued, to hide the messages' delay.
MAX_QUEUED = 8  # for one worker
MAX_QUEUED_WORK = 0.1
MEMORY_SHARE = 0.5  # of the limit for all workers, each of which counts as large as this process


class Job(NamedTuple):
    region: Region
    task: Task
    take: Callable[[Region, Answer], None]


class Setup(NamedTuple):
    """The first message to a worker. Each later one is a Task, and gets an Answer."""

    problem: Problem
    options: Options


class _Request(NamedTuple):
    reply: Future[bytes]
    job: Job | None  # None for the setup


@dataclass(eq=False)
class _Worker:
    link: Link
    thread: ThreadPoolExecutor = field(default_factory=lambda: ThreadPoolExecutor(1))
    requests: deque[_Request] = field(default_factory=deque)  # the oldest first

    @property
    def has_room(self) -> bool:
        work = sum(request.job.task.work for request in self.requests if request.job)
        return work < MAX_QUEUED_WORK and len(self.requests) < MAX_QUEUED

    def ask(self, message: bytes, job: Job | None) -> None:
        self.requests.append(_Request(self.thread.submit(self.link.ask, message), job))


class Crew:
    def __init__(self, run: Run, problem: Problem) -> None:
        self._run = run
        self._problem = problem
        self._solver = RegionSolver(run, problem)
        self._workers: list[_Worker] = []
        self._owners: dict[int, _Worker] = {}  # who holds the paused sub-solve with each key
        self._homes: dict[bytes, _Worker] = {}  # who holds the proof that the regions with each fingerprint share
        self.is_hired = False
        self._close_cluster: Callable[[], None] | None = None

    def __len__(self) -> int:
        return max(len(self._workers), 1)

    @property
    def has_workers(self) -> bool:
        return bool(self._workers)

    @property
    def has_room(self) -> bool:
        """Whether a worker could take another job."""
        return any(worker.has_room for worker in self._workers)

    @property
    def is_busy(self) -> bool:
        return any(worker.requests for worker in self._workers)

    def can_take(self, region: Region) -> bool:
        """Whether a turn on it could be handed out now."""
        return not self._workers or (not region.is_busy and self._worker_for(region).has_room)

    def hire(self) -> None:
        """Starts as many workers as the options allow. This process then only directs them."""
        self.is_hired = True
        options = self._run.options
        with suppress(OSError):  # out of processes, memory or descriptors: those that have started will do
            if options.scheduler:
                self._hire_on_cluster()
            elif os.name == "posix":
                room = MEMORY_SHARE * options.memory_limit / resident_megabytes()
                count = int(min(options.threads or usable_cores(), room))
                for number in range(count if count > 1 else 0):
                    with signals_held():  # or a worker could be left that no one knows of
                        self._workers.append(_Worker(Spawned(WORKER, number)))
        setup = pickle.dumps(Setup(self._problem, replace(options, time_limit=math.inf)))
        for worker in self._workers:
            worker.ask(setup, None)
        if self._workers:
            self._run.observer.note(f"Solving the blocks in {len(self._workers)} processes")

    def work_on(self, jobs: Iterable[Job]) -> None:
        """Alone, it does them all. With workers it hands out those for which a queue has room, and returns at once."""
        for job in jobs:
            if self._workers:
                self._hand_out(job)
            else:
                job.take(job.region, self._solver.answer(job.task))

    def wait_for_answer(self) -> None:
        """Of one worker or more, if any is due."""
        clock = self._run.clock
        replies = [worker.requests[0].reply for worker in self._workers if worker.requests]
        while replies and not wait(replies, LISTEN_SECONDS, FIRST_COMPLETED).done:
            clock.check()
        self.hear_answers()

    def hear_answers(self) -> bool:
        """Takes those that have come. False if there are none."""
        has_heard = False
        for worker in self._workers[:]:
            while worker.requests and worker.requests[0].reply.done():
                self._hear(worker)
                has_heard = True
        return has_heard

    def close(self) -> None:
        for worker in self._workers[:]:
            self._dismiss(worker)
        if self._close_cluster:
            self._close_cluster()

    def _hire_on_cluster(self) -> None:
        from nlsolver.backends.cluster import Cluster

        options = self._run.options
        cluster = Cluster(options.scheduler)
        self._close_cluster = cluster.close
        for number, place in enumerate(cluster.free_places()[: options.threads or None]):
            self._workers.append(_Worker(cluster.spawn(place, WORKER, number)))

    def _worker_for(self, region: Region) -> _Worker:
        """The one that has its paused sub-solve, or else the one with the most room."""
        return self._owners.get(region.key) or min(self._workers, key=lambda one: (not one.has_room, len(one.requests)))

    def _hand_out(self, job: Job) -> None:
        if self.can_take(job.region):
            worker = self._worker_for(job.region)
            job.region.is_busy = True
            self._owners[job.task.key] = worker
            worker.ask(pickle.dumps(job.task), job)

    def _hear(self, worker: _Worker) -> None:
        try:
            reply = worker.requests[0].reply.result()
        except (EOFError, OSError):
            self._dismiss(worker)
            self._run.observer.note("A worker has ended: its blocks are solved again")
            return
        job = worker.requests.popleft().job
        if job is not None:
            answer: Answer = pickle.loads(reply)
            self._run.clock.work += answer.work / len(self)
            if answer.rests_on_mip:
                self._run.note_mip_bound()
            home = self._homes.setdefault(answer.fingerprint, worker) if answer.fingerprint else worker
            if answer.is_finished:
                del self._owners[job.task.key]
            else:
                self._owners[job.task.key] = home
            job.region.is_busy = False
            job.take(job.region, answer)

    def _dismiss(self, worker: _Worker) -> None:
        worker.link.close()
        # The tree's workers can be forked again only once no thread is left.
        worker.thread.shutdown(wait=isinstance(worker.link, Spawned), cancel_futures=True)
        while worker.requests:
            if (job := worker.requests.pop().job) is not None:
                job.region.is_busy = False
        self._workers.remove(worker)
        self._owners = {key: owner for key, owner in self._owners.items() if owner is not worker}
        self._homes = {fingerprint: home for fingerprint, home in self._homes.items() if home is not worker}
