"""One solver on one model: starts it, reads its answer, and measures its point against the model."""

import hashlib
import json
import math
import re
import sys
import tempfile
import threading
from dataclasses import asdict, dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from nlsolver import api, parsers
from nlsolver.bench.executable import Executable
from nlsolver.bench.instances import Instance
from nlsolver.bench.process import Ending, run_process
from nlsolver.bench.records import Answer, Run
from nlsolver.bench.solvers import Limits, Solver
from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.errors import InputError
from nlsolver.model.check import FeasibilityChecker
from nlsolver.model.problem import Problem
from nlsolver.parsers.source import read_bytes

WITH_START = " + start"
_ANSWER = "answer.json"
_MODELS = threading.Lock()  # jobs share the models that they have read, and the fair model adds to the graph
_read = lru_cache(maxsize=4)(parsers.read)


@dataclass(frozen=True)
class Job:
    instance: Instance
    solver: Solver
    limits: Limits
    start: Path | None = None

    @property
    def label(self) -> str:
        return self.solver.label + (WITH_START if self.start else "")

    @cached_property
    def key(self) -> str:
        digest = hashlib.sha256(repr((self.instance.name, self.solver, self.limits)).encode())
        for path in filter(None, (*self.instance.files, self.start)):
            digest.update(read_bytes(path))
        return digest.hexdigest()[:20]

    @property
    def log_name(self) -> str:
        return re.sub(r"[^\w.+=-]+", "_", f"{self.instance.stem}.{self.label}")[:100] + f".{self.key[:6]}.log"

    def run(self, logs: Path, cancelled: threading.Event) -> Run:
        run = Run(self.key, self.instance.name, self.label)
        log = (logs / self.log_name).absolute()
        with tempfile.TemporaryDirectory(prefix="nlsolve-", ignore_cleanup_errors=True) as name:
            folder, executable = Path(name), None
            try:
                with _MODELS:
                    problem = _read(*self.instance.files)
                    run.sense = "maximize" if problem.maximize else "minimize"
                    run.variables, run.constraints = len(problem.variables), len(problem.constraints)
                    run.integers = sum(variable.integer for variable in problem.variables)
                    started = api.with_start(problem, self.start, lambda text: None) if self.start else problem
                    if self.solver.executable:
                        executable = Executable(self.solver, started, folder)
            except InputError as error:
                run.status, run.reason = "unsupported", str(error).partition("\n")[0]
                return run
            command = executable.command(self.limits) if executable else self._command(folder, log)
            try:
                ending = run_process(command, folder, log, self.limits, cancelled)
            except OSError as error:
                run.reason = f"could not start: {error.strerror}"
                return run
            run.seconds = ending.seconds
            try:
                with _MODELS:
                    answer = executable.answer() if executable else json.loads(read_bytes(folder / _ANSWER))
                    _record(run, answer, problem)
            except ValueError as error:  # InputError too
                run.status = ending.stopped_by or "failed"
                run.reason = "stopped by the harness" if ending.stopped_by else _failure(ending, log, error)
        if run.status == "interrupted" and ending.stopped_by:
            run.status = ending.stopped_by
        return run

    def _command(self, folder: Path, log: Path) -> list[str]:
        files = [str(path.absolute()) for path in self.instance.files]
        start, limits = self.start and str(self.start.absolute()), asdict(self.limits)
        if self.solver.kind == "nlsolve":
            settings = [*(f"{name}={value}" for name, value in limits.items()), "threads=1", *self.solver.settings]
            flags = [f"--option={setting}" for setting in settings] + ([f"--start={start}"] if start else [])
            return [sys.executable, "-m", "nlsolver", *files, "--json", _ANSWER, *flags]
        job: dict[str, object] = {"kind": self.solver.kind, "settings": self.solver.settings, "limits": limits}
        job |= {"files": files, "start": start, "answer": _ANSWER, "log": str(log)}
        (folder / "job.json").write_text(json.dumps(job), encoding="utf-8")
        return [sys.executable, "-m", "nlsolver.bench.peers", "job.json"]


def _record(run: Run, answer: Answer, problem: Problem) -> None:
    run.status, run.reason, run.nodes = answer["status"], answer.get("reason", ""), answer.get("nodes", 0)
    run.bound, run.bound_is_proven = answer.get("bound"), answer.get("bound_is_proven", False)
    run.claimed, run.incumbents = answer.get("objective"), answer.get("incumbents", [])
    if values := answer.get("variables"):
        _measure(run, problem, [values.get(variable.name, math.nan) for variable in problem.variables])
    elif run.claimed is not None and not problem.variables:
        _measure(run, problem, [])
    if answer.get("is_tentative") and run.violation > FEASIBILITY_TOL:
        run.objective, run.violation, run.violated = None, 0.0, ""
    if run.status == "optimal" and "objective" not in answer and run.bound is None:
        run.bound = run.objective  # a .sol file need not give a bound


def _measure(run: Run, problem: Problem, point: list[float]) -> None:
    """Each violation is taken relative to the side that it breaks where that exceeds 1, as most solvers take it."""
    examiner = FeasibilityChecker(problem)
    verdict = examiner.examine(point)
    if any(violation.kind == "domain" for violation in verdict.violations):  # as in sqrt(x) at x = -1e-12
        verdict = examiner.examine(
            [_onto_bound(x, v.lower, v.upper) for x, v in zip(point, problem.variables, strict=True)]
        )
    ranges = {("bound", variable.name): (variable.lower, variable.upper) for variable in problem.variables}
    ranges |= {("constraint", row.name): (row.lower, row.upper) for row in problem.constraints}
    for violation in verdict.violations:
        sides = [abs(side) for side in ranges.get((violation.kind, violation.name), ()) if math.isfinite(side)]
        amount = violation.amount / max(1.0, min(sides) if len(sides) == 2 else sum(sides))
        if amount > run.violation:
            run.violation, run.violated = amount, violation.name
    run.objective = verdict.objective if math.isfinite(verdict.objective) else None


def _onto_bound(value: float, lower: float, upper: float) -> float:
    inside = min(max(value, lower), upper)
    return inside if abs(inside - value) <= 1e-6 else value


def _failure(ending: Ending, log: Path, error: ValueError) -> str:
    if not ending.code:
        return f"no usable answer: {error.message if isinstance(error, InputError) else error}"
    with open(log, "rb") as file:
        file.seek(max(0, log.stat().st_size - 400))
        last_line = file.read().decode(errors="replace").strip().rpartition("\n")[2]
    return (f"killed by signal {-ending.code}" if ending.code < 0 else f"exit code {ending.code}: {last_line}")[:200]
