"""A node of the tree, and many of them packed into flat arrays for a file or another process."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import BoundChanges, FloatArray, RecordArray
from nlsolver.relaxation.linear import Snapshot

# About what Python's objects take, in bytes, apart from an array's own data.
TUPLE_BYTES = 56
ARRAY_BYTES = 160
NUMBER_BYTES = 32


class BoundChange(NamedTuple):
    """One side of a branching."""

    column: int
    lower: float
    upper: float
    distance: float = 0.0  # how much of the parent's violation this side removes, for pseudocosts
    is_spatial: bool = False  # made for a violated term, not for a fractional integer
    # Where it takes one option of a disjunction: the numbers of both, and the changes to the other binaries.
    option: tuple[int, int] | None = None
    others: "tuple[BoundChange, ...]" = ()

    @property
    def is_up(self) -> bool:
        return self.upper == math.inf

    def apply(self, box: Box) -> bool:
        """False if nothing is left of the box."""
        return box.restrict(self.column, self.lower, self.upper) and all(other.apply(box) for other in self.others)


class WarmStart(NamedTuple):
    """What a node's children start from."""

    snapshot: Snapshot | None  # the cuts and the basis; None where nodes are bounded by local solves
    point: FloatArray | None
    bound: float


class Path(NamedTuple):
    """The branchings that lead to a node, as a linked list from the last one up."""

    last: BoundChange
    above: "Path | None"


@dataclass(slots=True, eq=False, repr=False)
class Node:
    """An open part of the root's box."""

    bound: float = -math.inf
    depth: int = 0
    changes: BoundChanges | None = None  # where the parent's box differs from the root's
    split: BoundChange | None = None
    start: WarmStart | None = None
    above: Path | None = None  # the branchings before `split`, as far as this process has made them

    @property
    def is_root(self) -> bool:
        return self.depth == 0


class Verdict(Enum):
    """Why a node has no children."""

    PRUNED = auto()  # it is proven to hold nothing below the cutoff
    UNRESOLVED = auto()  # it can be neither pruned nor split, so its bound limits the dual bound for good


# Checkpoints store these records as they are. A column of -1 is no split.
NODE_RECORD = np.dtype(
    [("bound", "<f8"), ("lower", "<f8"), ("upper", "<f8"), ("column", "<i4"), ("depth", "<i4"), ("changes", "<i4")]
)
CHANGE_RECORD = np.dtype([("lower", "<f8"), ("upper", "<f8"), ("column", "<i4")])


class Packed(NamedTuple):
    """Nodes without their warm starts. Each takes the next so many changes."""

    nodes: RecordArray  # of NODE_RECORD
    changes: RecordArray  # of CHANGE_RECORD


def pack(nodes: Sequence[Node]) -> Packed:
    records = []
    parts = []
    for node in nodes:
        own = [node.changes] if node.changes else []
        if node.split and node.split.others:
            own.append(BoundChanges(*map(np.array, zip(*(other[:3] for other in node.split.others), strict=True))))
        parts += own
        column, lower, upper = node.split[:3] if node.split else (-1, -math.inf, math.inf)
        records.append((node.bound, lower, upper, column, node.depth, sum(len(part.columns) for part in own)))
    changes = np.empty(sum(len(part[0]) for part in parts), CHANGE_RECORD)
    for at, name in enumerate(("column", "lower", "upper") if parts else ()):
        changes[name] = np.concatenate([part[at] for part in parts])
    return Packed(np.array(records, NODE_RECORD), changes)


def joined(parts: Sequence[Packed]) -> Packed:
    return Packed(np.concatenate([part.nodes for part in parts]), np.concatenate([part.changes for part in parts]))


def unpack(packed: Packed) -> list[Node]:
    columns = packed.changes["column"].astype(np.intc)
    lowers = packed.changes["lower"].astype(float)
    uppers = packed.changes["upper"].astype(float)
    nodes = []
    end = 0
    for bound, lower, upper, column, depth, count in packed.nodes.tolist():
        own = slice(end, end + count)
        end += count
        split = BoundChange(column, lower, upper) if column >= 0 else None
        nodes.append(Node(bound, depth, BoundChanges(columns[own], lowers[own], uppers[own]), split))
    return nodes


def counted_bytes(part: object) -> int:
    """About what nested tuples of arrays take."""
    if isinstance(part, tuple):
        return TUPLE_BYTES + sum(map(counted_bytes, part))
    return ARRAY_BYTES + part.nbytes if isinstance(part, np.ndarray) else NUMBER_BYTES
