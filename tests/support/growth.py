"""Prints how time and memory grow from n to 10 n, up to the end of presolve: python growth.py [MODEL:n ...]

The models are those of large_models/. Each size runs in a process of its own, and the times are CPU seconds.
The local solve that a large model gets during presolve is left out.
"""

import resource
import sys
import tempfile
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import NamedTuple

import numpy as np

from nlsolver import parsers
from nlsolver.methods.solve import new_run
from nlsolver.options import Options
from nlsolver.search.preparation import prepare

MODELS = Path(__file__).parent / "large_models"
DEFAULT_CASES = ("control:10000", "commitment:240")


class Figures(NamedTuple):
    variables: int
    reading: float
    presolve: float
    megabytes: float


def read_large_model(name, n):
    with tempfile.TemporaryDirectory() as folder:
        data = Path(folder, "size.dat")
        data.write_text(f"param n := {n};")
        return parsers.read(MODELS / f"{name}.mod", data)


def measure(name, n):
    began = time.process_time()
    problem = read_large_model(name, n)
    read = time.process_time()
    with np.errstate(all="ignore"):
        prepare(new_run(problem, Options(threads=1, disable="first_point")))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)
    return Figures(len(problem.variables), read - began, time.process_time() - read, peak)


def report(cases):
    read_large_model("control", 1)  # so that the grammar's cache is there
    yield f"{'model':12}{'n':>8}{'variables':>11}{'reading':>9}{'presolve':>10}{'MB':>7}"
    for case in cases:
        name, n = case.split(":")
        found = []
        for size in (int(n), 10 * int(n)):
            with ProcessPoolExecutor(1) as process:
                found.append(process.submit(measure, name, size).result())
            variables, reading, presolve, megabytes = found[-1]
            yield f"{name:12}{size:8}{variables:11}{reading:9.1f}{presolve:10.1f}{megabytes:7.0f}"
        small, large = found
        slowdown = (large.reading + large.presolve) / (small.reading + small.presolve)
        yield f"{name}: time grows {slowdown:.1f}-fold, memory {large.megabytes / small.megabytes:.1f}-fold"


if __name__ == "__main__":
    for line in report(sys.argv[1:] or DEFAULT_CASES):
        sys.stdout.write(line + "\n")
