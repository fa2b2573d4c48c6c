"""`python -m nlsolver.bench.peers JOB.json` runs one peer and writes its answer in the form of `nlsolve --json`."""

import gc
import json
import os
import sys
import time
from importlib import import_module
from pathlib import Path
from typing import TypedDict

from nlsolver import api, parsers
from nlsolver.bench.fair import FairModel
from nlsolver.bench.peers import Task, flush_output
from nlsolver.bench.records import Answer
from nlsolver.errors import InputError


class _Job(TypedDict):
    """The file that `Job` writes."""

    kind: str
    settings: list[str]
    limits: dict[str, float]
    files: list[str]
    start: str | None
    answer: str
    log: str


def solve(job: _Job, started: float) -> Answer:
    problem = parsers.read(*job["files"])
    if job["start"]:
        problem = api.with_start(problem, job["start"], lambda text: None)
    fair = FairModel(problem)
    settings = dict(setting.split("=", 1) for setting in job["settings"])
    task = Task(started, **job["limits"], settings=settings, has_start=bool(job["start"]), log=job["log"])
    answer: Answer = import_module(f"nlsolver.bench.peers.{job['kind']}").solve(fair.problem, task)
    if (point := answer.pop("point", None)) is not None:
        answer["variables"] = {
            variable.name: value for variable, value in zip(problem.variables, fair.restore(point), strict=True)
        }
    return answer


def main() -> None:
    started = time.perf_counter() - time.process_time()
    gc.set_threshold(200_000, 30, 100)  # this and the quick exit are as in nlsolve, so that times compare
    job = json.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    try:
        answer = solve(job, started)
    except InputError as error:
        answer = {"status": "unsupported", "reason": error.message}
    Path(job["answer"]).write_text(json.dumps(answer), encoding="utf-8")
    flush_output()
    os._exit(0)


if __name__ == "__main__":
    main()
