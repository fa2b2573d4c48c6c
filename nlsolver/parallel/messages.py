"""What the main process and a worker tell each other. Each order gets one report."""

import math
from dataclasses import dataclass, replace
from typing import NamedTuple

from nlsolver.backends.basis import PackedBasis, packed_basis, unpacked_basis
from nlsolver.core.types import FloatArray, PackedRows
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.relaxation.linear import Snapshot
from nlsolver.search.nodes import Node, Packed, WarmStart

HUNGRY = 8  # open nodes; a process with fewer takes any
MAX_MOVED = 8  # nodes in one message
MARGIN = 0.05  # otherwise a node moves only if it beats the receiver's best by this share of the gap


class SentStart(NamedTuple):
    """A WarmStart whose basis can be pickled."""

    cuts: PackedRows
    basis: PackedBasis
    point: FloatArray | None
    bound: float


class SentNode(NamedTuple):
    node: Node  # without its start
    start: SentStart | None


class SentRoot(NamedTuple):
    lower: FloatArray
    upper: FloatArray
    start: SentStart | None


@dataclass
class Setup:
    """For a worker that is no copy of the main process, and so has to presolve the model itself."""

    problem: Problem
    options: Options
    fingerprint: str  # of the formulation at which it must arrive
    pool: PackedRows  # the root's cuts


@dataclass
class Order:
    forgets: bool  # drop all nodes first
    point: list[float] | None  # the incumbent in the model's own variables, if it is news
    root: SentRoot | None  # if it is news
    nodes: list[SentNode]
    wanted_below: float  # send back some of the nodes with bounds below this
    wants_census: bool
    max_bytes: float
    wants_points: bool  # run the heuristics too


@dataclass
class Report:
    value: float  # of the incumbent by which the worker has pruned
    point: list[float] | None  # that incumbent, if it is news
    found_by: str
    nodes: list[SentNode]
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


def for_sending(start: WarmStart | None) -> SentStart | None:
    if start is None:
        return None
    assert start.snapshot is not None
    return SentStart(start.snapshot.cuts, packed_basis(start.snapshot.basis), start.point, start.bound)


def as_received(sent: SentStart | None) -> WarmStart | None:
    if sent is None:
        return None
    return WarmStart(Snapshot(sent.cuts, unpacked_basis(sent.basis)), sent.point, sent.bound)


def send_node(node: Node) -> SentNode:
    return SentNode(replace(node, start=None), for_sending(node.start))


def receive_node(sent: SentNode) -> Node:
    return replace(sent.node, start=as_received(sent.start))
