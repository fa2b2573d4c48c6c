"""Calls a C library in a forked copy of the process, since a damaged file can make it crash or loop for ever."""

import os
import pickle
import signal
import warnings
from collections.abc import Callable
from typing import NoReturn, TypeVar

from nlsolver.errors import InputError

_Value = TypeVar("_Value")


def isolated(work: Callable[[], _Value], seconds: float, on_crash: InputError) -> _Value:
    """The result of `work`, which may take that many processor seconds. Where there is no fork, it runs right here."""
    if not hasattr(os, "fork"):
        return work()
    receiving, sending = os.pipe()
    with warnings.catch_warnings(action="ignore", category=DeprecationWarning):  # the child uses no other thread
        child = os.fork()
    if not child:
        _serve(work, seconds, sending)
    os.close(sending)
    try:
        with open(receiving, "rb") as pipe:
            outcome: _Value | InputError = pickle.load(pipe)
    except (EOFError, pickle.UnpicklingError):
        raise on_crash from None
    finally:
        os.kill(child, signal.SIGKILL)
        os.waitpid(child, 0)
    if isinstance(outcome, InputError):
        raise outcome
    return outcome


def _serve(work: Callable[[], object], seconds: float, sending: int) -> NoReturn:
    try:
        os.dup2(os.open(os.devnull, os.O_WRONLY), 2)  # the last words of a crash are of no use to the user
        signal.signal(signal.SIGVTALRM, signal.SIG_DFL)
        signal.setitimer(signal.ITIMER_VIRTUAL, seconds)
        try:
            outcome = work()
        except InputError as error:
            outcome = error
        with open(sending, "wb") as pipe:
            pickle.dump(outcome, pipe)
    finally:
        os._exit(0)
