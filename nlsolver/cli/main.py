"""The entry point: picks the command, and turns its outcome into an exit code."""

import atexit
import errno
import gc
import io
import os
import signal
import sys
import time
from importlib import import_module

from nlsolver.backends.abandoning import wait_for_abandoned
from nlsolver.errors import CutOff, InputError

# Each is the module of that name in `commands`, which has `main(arguments: list[str]) -> int`.
COMMANDS = {
    "bench": "compare solvers on a set of models",
    "check": "test a point against a model",
    "convert": "write a model as .gms, .nl or .osil",
    "fetch": "get MINLPLib instances by name",
    "inspect": "show the structure of a model",
    "plant": "design a cogeneration plant",
}
BAD_INPUT = 2
INTERRUPTED = 130
BROKEN_PIPE = 141


def main() -> None:
    started = time.perf_counter() - min(time.process_time(), 0.5)  # with start-up, but not what ran before an exec
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000, 30, 100)  # a model is millions of small objects and few cycles
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if hasattr(os, "register_at_fork"):
        os.register_at_fork(after_in_child=lambda: signal.signal(signal.SIGTERM, signal.SIG_DFL))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # Handlers run last to first, so this one skips only the freeing of every object, one at a time.
    code = 1
    atexit.register(lambda: os._exit(code))
    code = run(sys.argv[1:], started)
    atexit.unregister(wait_for_abandoned)
    sys.exit(code)


def run(arguments: list[str], started: float | None = None) -> int:
    """Runs a command line. `started` is the `time.perf_counter` from which the time limit counts."""
    try:
        try:
            return _dispatch(arguments, time.perf_counter() if started is None else started)
        finally:
            sys.stdout.flush()
    except SystemExit as stop:  # from argparse
        return int(stop.code or 0)
    except InputError as error:
        print(error if error.file else f"nlsolve: {error}", file=sys.stderr)
        return BAD_INPUT
    except CutOff as fault:
        advice = "Unless the point is feasible only by the tolerance, this is a fault in nlsolver: please report it."
        print(f"nlsolve: {fault}\n{advice}", file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("nlsolve: interrupted", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:
        return BROKEN_PIPE
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EDQUOT):
            raise
        print(f"nlsolve: cannot write: {os.strerror(error.errno).lower()}", file=sys.stderr)
        return BAD_INPUT


def _dispatch(arguments: list[str], started: float) -> int:
    if arguments and arguments[0] in COMMANDS:
        return int(import_module(f"nlsolver.cli.commands.{arguments[0]}").main(arguments[1:]))
    if "-AMPL" in arguments:
        from nlsolver.cli.commands import ampl

        return ampl.main(arguments, started)
    if arguments == ["-="]:
        from nlsolver.cli.commands import option_list

        print(option_list.as_text())
        return 0
    if arguments[:1] == ["solve"]:  # as other tools have it
        arguments = arguments[1:]
    if arguments and arguments[0].lower().endswith(".toml"):
        hint = f"To design the plant, run: nlsolve plant solve {arguments[0]}"
        raise InputError("a plant file is not a model", file=arguments[0], hint=hint)
    from nlsolver.cli.commands import solve

    return solve.main(arguments, started, COMMANDS)
