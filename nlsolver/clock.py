"""Time, limits and effort. Decisions depend on work done, never on the time, so that a search repeats exactly."""

import math
import os
import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from typing import TypeVar

from nlsolver.options import Options
from nlsolver.result import PluginKind, Status, Tally

MEMORY_CHECK_SECONDS = 0.05
ITEMS_PER_CHECK = 2000

Item = TypeVar("Item")


class Stop(Exception):
    """Ends the search at once. The incumbent and the bound are valid at every moment."""

    def __init__(self, status: Status) -> None:
        super().__init__(status.value)
        self.status = status


class Clock:
    def __init__(self, options: Options, parent: "Clock | None" = None) -> None:
        """A clock with a parent has the parent's limits, in place of those in the options."""
        self._parent = parent
        self._start = self._stage_start = self._memory_checked = time.perf_counter()
        self._deadline: float = parent._deadline if parent else self._start + options.time_limit
        self._memory_limit = math.inf if parent else options.memory_limit
        self._stage = "other"
        self.stage_seconds: dict[str, float] = {}
        self.tallies: dict[str, Tally] = {}
        self.work = 0.0  # counted from sizes and iterations, in units of about a second
        self.on_check: Callable[[], None] | None = None  # keeps in touch with other processes during long steps

    @property
    def current_stage(self) -> str:
        return self._stage

    def elapsed(self) -> float:
        return time.perf_counter() - self._start

    def remaining(self) -> float:
        return max(0.0, self._deadline - time.perf_counter())

    def check(self) -> None:
        """Raises Stop when a limit has been reached."""
        now = time.perf_counter()
        if now >= self._deadline:
            raise Stop(Status.TIME_LIMIT)
        if now > self._memory_checked + MEMORY_CHECK_SECONDS and self._memory_limit < math.inf:
            self._memory_checked = now
            if resident_megabytes() > self._memory_limit:
                raise Stop(Status.MEMORY_LIMIT)
        if self._parent:
            self._parent.check()
        if self.on_check:
            self.on_check()

    def keep_in_touch(self) -> None:
        """The part of `check` that talks to other processes, for a step that watches the time itself."""
        if self._parent:
            self._parent.keep_in_touch()
        if self.on_check:
            self.on_check()

    def paced(self, items: Iterable[Item]) -> Iterator[Item]:
        """The items, with a `check` every so often: for a loop over a whole model, whose steps are short."""
        return chain.from_iterable(self._batches(iter(items)))

    def _batches(self, items: Iterator[Item]) -> Iterator[list[Item]]:
        while batch := list(islice(items, ITEMS_PER_CHECK)):
            yield batch
            if len(batch) == ITEMS_PER_CHECK:
                self.check()

    @contextmanager
    def stage(self, name: str) -> Iterator[None]:
        """Books the time to `name`, less that of the stages inside."""
        outer = self._switch(name)
        try:
            yield
        finally:
            self._switch(outer)

    def tally(self, kind: PluginKind, name: str) -> Tally:
        """The statistics of a plug-in."""
        if name not in self.tallies:
            self.tallies[name] = Tally(kind, name)
        return self.tallies[name]

    @contextmanager
    def measure(self, kind: PluginKind, name: str) -> Iterator[Tally]:
        """Books one call of a plug-in. The caller adds what it found to the tally."""
        tally = self.tally(kind, name)
        work_before = self.work
        began = time.perf_counter()
        try:
            yield tally
        finally:
            tally.calls += 1
            tally.work += self.work - work_before
            tally.seconds += time.perf_counter() - began

    def _switch(self, name: str) -> str:
        now, outer = time.perf_counter(), self._stage
        self.stage_seconds[outer] = self.stage_seconds.get(outer, 0.0) + now - self._stage_start
        self._stage, self._stage_start = name, now
        return outer


def resident_megabytes() -> float:
    if sys.platform == "linux":
        with open("/proc/self/statm", "rb") as file:
            return int(file.read().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20
    import psutil  # late: it takes longer to load than the file above takes to read

    return float(psutil.Process().memory_info().rss) / 2**20
