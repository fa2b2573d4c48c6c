"""Stops a run on Ctrl-C, on SIGTERM, and at its limits in code that does not watch them itself."""

import math
import signal
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from types import FrameType

from nlsolver.clock import resident_megabytes
from nlsolver.result import Status

_TICK_SECONDS = 0.05
_SECONDS_TO_REPEAT = 1.0  # a library may swallow the interrupt
_Handler = Callable[[int, FrameType | None], object] | int | None
_Limits = tuple[Callable[[], float], float]  # the deadline, which may move, and the megabytes


class Watchdog:
    """Raises KeyboardInterrupt inside `guarding`, and says why in `reason`. Elsewhere a signal is only noted."""

    def __init__(self) -> None:
        self.reason: Status | None = None
        self.signalled = False
        self._limits: _Limits | None = None  # while guarding
        self._handlers: dict[int, _Handler] = {}
        self._repeat_at = math.inf

    def __enter__(self) -> None:
        handlers = {signal.SIGINT: self._on_signal, signal.SIGTERM: self._on_signal}
        if hasattr(signal, "setitimer"):
            handlers[signal.SIGALRM] = self._on_tick
        self._handlers = {number: signal.signal(number, handler) for number, handler in handlers.items()}
        self._unraisable_hook, sys.unraisablehook = sys.unraisablehook, self._on_unraisable

    def __exit__(self, *_: object) -> None:
        sys.unraisablehook = self._unraisable_hook
        for number, handler in self._handlers.items():
            signal.signal(number, handler)

    @contextmanager
    def guarding(self, deadline: Callable[[], float], megabytes: float) -> Iterator[None]:
        """`deadline` gives a `time.perf_counter`. Guards may nest: the inner one replaces the outer while it lasts."""
        with self._under((deadline, megabytes)):
            if self.signalled:
                raise KeyboardInterrupt
            try:
                yield
            except (ImportError, RuntimeError):  # what an interrupt can turn into while a module loads
                if self.reason is None:
                    raise
                raise KeyboardInterrupt from None

    def pausing(self) -> AbstractContextManager[None]:
        return self._under(None)

    @contextmanager
    def _under(self, limits: _Limits | None) -> Iterator[None]:
        outer = self._limits
        try:
            self._watch(limits)
            yield
        finally:
            self._watch(outer)

    def _watch(self, limits: _Limits | None) -> None:
        self._limits, self._repeat_at = limits, time.perf_counter() + _SECONDS_TO_REPEAT
        if hasattr(signal, "setitimer"):
            is_needed = limits and (self.reason or min(limits[0](), limits[1]) < math.inf)
            interval = _TICK_SECONDS if is_needed else 0
            signal.setitimer(signal.ITIMER_REAL, interval, interval)

    def _on_signal(self, *_: object) -> None:
        self.signalled = True
        self._stop(Status.INTERRUPTED)

    def _on_tick(self, *_: object) -> None:
        if self._limits is None:
            return
        deadline, megabytes = self._limits
        if self.reason:
            if time.perf_counter() >= self._repeat_at:
                self._stop(self.reason)
        elif time.perf_counter() > deadline():
            self._stop(Status.TIME_LIMIT)
        elif megabytes < math.inf and resident_megabytes() > megabytes:
            self._stop(Status.MEMORY_LIMIT)

    def _stop(self, reason: Status) -> None:
        self.reason = reason
        if self._limits:
            self._watch(self._limits)
            raise KeyboardInterrupt

    def _on_unraisable(self, event: "sys.UnraisableHookArgs") -> None:
        """Python drops an exception that lands in a finaliser, as the import system has many."""
        if event.exc_type is KeyboardInterrupt:
            self._repeat_at = 0.0
        else:
            self._unraisable_hook(event)
