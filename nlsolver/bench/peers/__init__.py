"""Other solvers, for comparison only. Each runs in a process of its own: see `__main__`."""

import ctypes
import os
import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Protocol, Self, TypeVar, cast

from nlsolver.errors import InputError
from nlsolver.model.graph import LOGIC, Node
from nlsolver.model.problem import Problem


class _Addable(Protocol):
    def __add__(self, other: Self | float, /) -> Self: ...
    def __rmul__(self, factor: float, /) -> Self: ...


PeerExpression = TypeVar("PeerExpression", bound=_Addable)


@dataclass
class Task:
    started: float  # on `time.perf_counter`
    time_limit: float
    memory_limit: float
    gap: float
    abs_gap: float
    settings: dict[str, str]
    has_start: bool
    log: str  # the file that this process prints to

    def seconds(self) -> float:
        return time.perf_counter() - self.started

    def seconds_left(self) -> float:
        return max(0.0, self.time_limit - self.seconds())


def flush_output() -> None:
    """Python's buffer, and that of the C libraries."""
    sys.stdout.flush()
    if os.name == "posix":
        ctypes.CDLL(None).fflush(None)


def translate(
    problem: Problem,
    roots: list[int],
    variables: list[PeerExpression],
    rules: Mapping[str, Callable[..., PeerExpression]],
    peer: str,
) -> dict[int, PeerExpression]:
    """Expressions in a peer's own types. Each rule takes the node, then its arguments as already translated."""
    built: dict[int, PeerExpression] = {}
    for at in problem.graph.reachable(roots):
        node = problem.graph[at]
        if node.op == "variable":
            built[at] = variables[int(node.value)]
        elif node.op == "sum":
            built[at] = _sum(node, [built[argument] for argument in node.args])
        elif node.op in LOGIC:
            raise InputError(f"{peer} is given no logic, step functions or complementarity")
        elif node.op in rules:
            built[at] = rules[node.op](node, *(built[argument] for argument in node.args))
        else:
            raise InputError(f"{peer} has no {'black box' if node.op == 'call' else node.op}")
    return built


def _sum(node: Node, arguments: list[PeerExpression]) -> PeerExpression:
    constant = cast(PeerExpression, node.value)  # a peer takes a number wherever it takes an expression
    return add_all([*(weight * x for weight, x in zip(node.weights, arguments, strict=True)), constant])


def add_all(terms: list[PeerExpression]) -> PeerExpression:
    """Adds in pairs, since a peer's `+` may copy both sides."""
    while len(terms) > 1:
        terms = [terms[at] + terms[at + 1] if at + 1 < len(terms) else terms[at] for at in range(0, len(terms), 2)]
    return terms[0]
