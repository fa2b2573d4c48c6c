"""Child processes that answer messages, and end when their parent does."""

import math
import os
import signal
import subprocess
import sys
import threading
import traceback
import warnings
from collections.abc import Callable
from contextlib import suppress
from multiprocessing.connection import Connection, Pipe
from typing import Protocol


class Link(Protocol):
    def ask(self, message: bytes) -> bytes:
        """Waits for the answer. Raises EOFError or OSError if none will come."""

    def close(self) -> None:
        """Ends the other side, and any `ask` under way."""


def can_fork() -> bool:
    """A copy has only the thread that made it, and macOS's own libraries do not survive in one."""
    return sys.platform == "linux" and threading.active_count() == 1


class Forked:
    """A copy of this process, which shares its memory until either writes."""

    def __init__(self, serve: Callable[[Connection], None]) -> None:
        self.connection, theirs = Pipe()
        mask = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM, signal.SIGALRM})
        try:
            with warnings.catch_warnings(action="ignore", category=DeprecationWarning):  # of BLAS's idle threads
                self.pid = os.fork()
            if not self.pid:
                self._live(serve, theirs)
        finally:
            theirs.close()
            signal.pthread_sigmask(signal.SIG_SETMASK, mask)

    def _live(self, serve: Callable[[Connection], None], connection: Connection) -> None:
        """Never returns into the parent's program. Signals stay blocked: they are the parent's to handle."""
        try:
            self.connection.close()
            serve(connection)
        finally:
            try:
                if sys.exception() is not None:
                    os.write(2, traceback.format_exc().encode(errors="replace"))
            finally:
                os._exit(0)

    def ask(self, message: bytes) -> bytes:
        self.connection.send_bytes(message)
        return self.connection.recv_bytes()

    def close(self) -> None:
        pid, self.pid = self.pid, 0
        with suppress(ProcessLookupError, ChildProcessError):
            if pid:
                os.kill(pid, signal.SIGKILL)
                os.waitpid(pid, 0)


class Spawned:
    """`python -m MODULE DESCRIPTOR NUMBER`. Unlike multiprocessing, this never runs the user's script again."""

    def __init__(self, module: str, number: int) -> None:
        self._connection, theirs = Pipe()
        path = os.pathsep.join(folder for folder in sys.path if folder)
        with theirs:
            self._process = subprocess.Popen(
                [sys.executable, "-P", "-m", module, str(theirs.fileno()), str(number)],
                env=os.environ | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1", "PYTHONPATH": path},
                stdin=subprocess.DEVNULL,
                stdout=subprocess.DEVNULL,
                pass_fds=[theirs.fileno()],
                process_group=0,  # out of the way of Ctrl-C
            )

    @property
    def has_ended(self) -> bool:
        return self._process.poll() is not None

    def ask(self, message: bytes) -> bytes:
        self._connection.send_bytes(message)
        return self._connection.recv_bytes()

    def close(self) -> None:
        self._process.kill()
        self._process.wait()


def usable_cores() -> int:
    """Those that this process may run on, within its container's quota."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with suppress(OSError, ValueError), open("/sys/fs/cgroup/cpu.max", encoding="ascii") as file:
        quota, period = map(int, file.read().split())
        cores = min(cores, math.ceil(quota / period))
    return cores
