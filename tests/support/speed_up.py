"""Prints how much sooner two threads reach a bound than one: python speed_up.py MODEL BOUND [SEED]

A shared machine's speed drifts within minutes. So the two solves take turns of a second or two, and each is timed only
while it has the machine to itself. The model must minimise.
"""

import multiprocessing
import sys
import time
from contextlib import suppress

import psutil

from nlsolver import parsers
from nlsolver.methods.solve import solve_problem
from nlsolver.options import Options
from nlsolver.result import Observer

TURN_SECONDS = {1: 1.7, 2: 1.0}  # by threads, so that both end at about the same time


class UntilBound(Observer):
    def __init__(self, bound):
        self.bound = bound

    def progress(self, progress):
        if progress.bound is not None and progress.bound >= self.bound:
            self.bound = float("inf")
            raise KeyboardInterrupt


def solve(path, bound, threads, seed):
    solve_problem(parsers.read(path), Options(threads=threads, seed=seed), UntilBound(bound))


def signal_all(process, action):
    with suppress(psutil.NoSuchProcess):
        parent = psutil.Process(process.pid)
        action(parent)
        for child in parent.children(recursive=True):
            with suppress(psutil.NoSuchProcess):
                action(child)


def seconds_by_threads(path, bound, seed):
    context = multiprocessing.get_context("spawn")
    running = {threads: context.Process(target=solve, args=(path, bound, threads, seed)) for threads in TURN_SECONDS}
    seconds = dict.fromkeys(running, 0.0)
    while running:
        for threads, process in list(running.items()):
            began = time.perf_counter()
            if process.pid is None:
                process.start()
            signal_all(process, psutil.Process.resume)
            process.join(TURN_SECONDS[threads])
            signal_all(process, psutil.Process.suspend)
            seconds[threads] += time.perf_counter() - began
            if not process.is_alive():
                del running[threads]
    return seconds


if __name__ == "__main__":
    times = seconds_by_threads(sys.argv[1], float(sys.argv[2]), int(sys.argv[3]) if len(sys.argv) > 3 else 0)
    sys.stdout.write(f"one thread {times[1]:.1f} s, two {times[2]:.1f} s: {times[1] / times[2]:.2f} times as fast\n")
