"""Runs a library call that may not heed its time limit in a thread, so that the solve can go on without it."""

import atexit
import threading
from collections.abc import Callable

POLL_SECONDS = 0.05

_abandoned: list[threading.Thread] = []


class Call:
    """Its callbacks into the solver must hold `lock`, and do nothing once `is_abandoned` is set."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.is_abandoned = False

    def run(self, function: Callable[[], object], is_overdue: Callable[[], bool]) -> bool:
        """False if the call was left behind. An interrupt leaves it behind too."""
        errors: list[Exception] = []
        has_returned = threading.Event()

        def work() -> None:
            try:
                function()
            except Exception as error:  # noqa: BLE001 (raised again in the caller's thread)
                errors.append(error)
            finally:
                has_returned.set()

        thread = threading.Thread(target=work, daemon=True)
        try:
            thread.start()
            while not has_returned.wait(POLL_SECONDS) and not is_overdue():
                pass
        finally:
            with self.lock:
                self.is_abandoned = not has_returned.is_set()
            if self.is_abandoned:
                _abandoned[:] = [other for other in (*_abandoned, thread) if other.is_alive()]
        if errors:
            raise errors[0]
        return not self.is_abandoned


@atexit.register
def wait_for_abandoned() -> None:
    """Python must not be torn down under a running library. A program that leaves by `os._exit` need not wait."""
    for thread in _abandoned:
        thread.join()
