"""What a run leaves behind, and the journal that lets a comparison resume."""

import json
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import TypedDict

from nlsolver.errors import InputError
from nlsolver.parsers.source import read_text

FORMAT_VERSION = 1


class Answer(TypedDict, total=False):
    """What a solver reports, under the keys of `nlsolve --json` and three more."""

    status: str
    reason: str  # for a failure
    objective: float | None
    bound: float | None
    bound_is_proven: bool
    nodes: int
    incumbents: list[list[float]]
    variables: dict[str, float]
    point: list[float]  # a peer's values by position, before they get their names
    is_tentative: bool  # the point may be a mere iterate


@dataclass
class Run:
    """Facts only. The verdict is drawn from them afresh, since it depends on the references and the other runs."""

    key: str  # of everything that decides the outcome
    model: str
    solver: str
    status: str = "failed"  # a Status, "failed" or "unsupported"
    reason: str = ""
    sense: str = "minimize"
    objective: float | None = None  # of the point, as the harness evaluates it
    claimed: float | None = None  # the objective as the solver gives it
    bound: float | None = None
    bound_is_proven: bool = False
    violation: float = 0.0
    violated: str = ""
    seconds: float = 0.0
    nodes: int = 0
    incumbents: list[list[float]] = field(default_factory=list)  # seconds and objective
    variables: int = 0
    integers: int = 0
    constraints: int = 0

    @property
    def sign(self) -> int:
        return -1 if self.sense == "maximize" else 1


class Journal:
    """One JSON line for each finished run. A line that a kill has cut short is passed over."""

    def __init__(self, path: Path) -> None:
        self._path = path
        self.runs: dict[str, Run] = {}
        for line in read_text(path).split("\n") if path.exists() else ():
            with suppress(json.JSONDecodeError):
                self._load(json.loads(line))

    def _load(self, content: object) -> None:
        with suppress(TypeError):
            if isinstance(content, dict) and content.pop("format_version", None) == FORMAT_VERSION:
                run = Run(**content)
                self.runs[run.key] = run
                return
        raise InputError("this is not a journal of this version", file=str(self._path), hint="Choose another --out.")

    def add(self, run: Run) -> None:
        self.runs[run.key] = run
        with open(self._path, "a", encoding="utf-8") as file:
            file.write("\n" + json.dumps({"format_version": FORMAT_VERSION, **asdict(run)}))
