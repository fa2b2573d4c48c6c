"""Solves of altered models, which share one deadline."""

import math
import time
from dataclasses import dataclass, replace
from typing import TypedDict, Unpack

from nlsolver.methods.solve import solve_problem
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.result import Result, Status


class _Changes(TypedDict, total=False):
    method: str
    gap: float
    node_limit: float
    threads: int


@dataclass(frozen=True)
class Budget:
    options: Options
    deadline: float  # on `time.perf_counter`

    @property
    def seconds_left(self) -> float:
        return max(0.0, self.deadline - time.perf_counter())

    def solve(self, problem: Problem, seconds: float = math.inf, **changes: Unpack[_Changes]) -> Result:
        plain = replace(self.options, explain=False, checkpoint="", time_limit=min(seconds, self.seconds_left))
        result = solve_problem(problem, replace(plain, **changes))
        if result.status is Status.INTERRUPTED:
            raise KeyboardInterrupt
        return result
