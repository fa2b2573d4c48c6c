"""What the main process and a worker tell each other. Each order gets one report."""

import math
from dataclasses import dataclass, replace
from typing import Any

from nlsolver.backends.highs import packed_basis, unpacked_basis
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.search.nodes import Node, Packed

HUNGRY = 8  # open nodes; a process with fewer takes any
MAX_MOVED = 8  # nodes in one message
MARGIN = 0.05  # otherwise a node moves only if it beats the receiver's best by this share of the gap


@dataclass
class Setup:
    """For a worker that is no copy of the main process, and so has to presolve the model itself."""

    problem: Problem
    options: Options
    fingerprint: str  # of the formulation at which it must arrive
    pool: tuple[Any, ...]  # the root's cuts


@dataclass
class Order:
    forgets: bool  # drop all nodes first
    point: list[float] | None  # the incumbent in the model's own variables, if it is news
    root: tuple[Any, Any, Any] | None  # its lower and upper bounds and its start, if they are news
    nodes: list[Node]
    wanted_below: float  # send back some of the nodes with bounds below this
    wants_census: bool
    most_bytes: float


@dataclass
class Report:
    value: float  # of the incumbent by which the worker has pruned
    point: list[float] | None  # that incumbent, if it is news
    found_by: str
    nodes: list[Node]
    least: float  # of the nodes that it keeps
    count: int
    unresolved: float
    census: Packed | None
    searched: int  # since the last report
    megabytes: float


def wanted_below(least: float, count: int, cutoff: float) -> float:
    """The bound below which a node is worth moving to a process with these open nodes."""
    if count < HUNGRY or least >= cutoff:
        return math.inf
    return least - MARGIN * min(cutoff - least, 1 + abs(least)) if least > -math.inf else least


def for_sending(node: Node) -> Node:
    return replace(node, start=_with_basis(node.start, packed_basis))


def as_received(node: Node) -> Node:
    return replace(node, start=_with_basis(node.start, unpacked_basis))


def _with_basis(start: Any, convert: Any) -> Any:
    return start and start._replace(snapshot=start.snapshot._replace(basis=convert(start.snapshot.basis)))
