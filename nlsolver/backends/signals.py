"""Keeps signal handlers out of callbacks that must not raise."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from types import FrameType

NUMBERS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGALRM", "SIGPROF") if hasattr(signal, name)]


@contextmanager
def signals_held() -> Iterator[Callable[[], None]]:
    """Handlers run only on leaving, and when the function that this gives is called."""
    handlers: dict[int, Callable[[int, FrameType | None], object]] = {}
    held: dict[int, FrameType | None] = {}
    is_holding = True

    def hold(number: int, frame: FrameType | None) -> None:
        held[number] = frame
        if not is_holding:
            release()

    def release() -> None:
        while held:
            number, frame = held.popitem()
            handlers[number](number, frame)

    try:
        for number in NUMBERS if threading.current_thread() is threading.main_thread() else ():
            if callable(handler := signal.getsignal(number)):
                handlers[number] = handler
                signal.signal(number, hold)
        yield release
    finally:
        is_holding = False
        for number, handler in handlers.items():
            if signal.getsignal(number) is hold:
                signal.signal(number, handler)
        release()
