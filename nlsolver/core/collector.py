"""Holds back Python's cycle collector while a model is built."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

MANY_OBJECTS = 200_000


@contextmanager
def collector_paused() -> Iterator[None]:
    """Reading and presolve make millions of objects that stay alive, which the collector would scan over and over."""
    was_running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_running:
            _age_new_objects()
            gc.enable()


def _age_new_objects() -> None:
    """Moves many new objects to the oldest generation unscanned, unless the program keeps frozen ones of its own."""
    if gc.get_count()[0] > MANY_OBJECTS and not gc.get_freeze_count():
        gc.freeze()
        gc.unfreeze()
