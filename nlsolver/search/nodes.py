"""A node of the tree, and many of them packed into flat arrays for a file or another process."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np


class BoundChange(NamedTuple):
    """One side of a branching."""

    column: int
    lower: float
    upper: float
    distance: float = 0.0  # how much of the parent's violation this side removes, for pseudocosts
    is_spatial: bool = False  # made for a violated term, not for a fractional integer

    @property
    def is_up(self) -> bool:
        return self.upper == math.inf


@dataclass(slots=True)
class Node:
    bound: float = -math.inf
    depth: int = 0
    changes: tuple[Any, Any, Any] | None = None  # the columns where the parent's box differs from the root's; bounds
    split: BoundChange | None = None
    start: Any = None  # whatever lets the method resume from the parent


# Checkpoints store these records as they are. A column of -1 is no split.
NODE_RECORD = np.dtype(
    [("bound", "<f8"), ("lower", "<f8"), ("upper", "<f8"), ("column", "<i4"), ("depth", "<i4"), ("changes", "<i4")]
)
CHANGE_RECORD = np.dtype([("lower", "<f8"), ("upper", "<f8"), ("column", "<i4")])


class Packed(NamedTuple):
    """Nodes without their warm starts. Each takes the next so many changes."""

    nodes: Any
    changes: Any


def pack(nodes: Sequence[Node]) -> Packed:
    records = []
    for node in nodes:
        column, lower, upper = node.split[:3] if node.split else (-1, -math.inf, math.inf)
        records.append((node.bound, lower, upper, column, node.depth, len(node.changes[0]) if node.changes else 0))
    parts = [node.changes for node in nodes if node.changes]
    changes = np.empty(sum(len(part[0]) for part in parts), CHANGE_RECORD)
    for at, name in enumerate(("column", "lower", "upper") if parts else ()):
        changes[name] = np.concatenate([part[at] for part in parts])
    return Packed(np.array(records, NODE_RECORD), changes)


def joined(parts: Sequence[Packed]) -> Packed:
    return Packed(np.concatenate([part.nodes for part in parts]), np.concatenate([part.changes for part in parts]))


def unpack(packed: Packed) -> list[Node]:
    columns = packed.changes["column"].astype(np.intc)
    lowers, uppers = packed.changes["lower"].astype(float), packed.changes["upper"].astype(float)
    nodes, end = [], 0
    for bound, lower, upper, column, depth, count in packed.nodes.tolist():
        own, end = slice(end, end + count), end + count
        split = BoundChange(column, lower, upper) if column >= 0 else None
        nodes.append(Node(bound, depth, (columns[own], lowers[own], uppers[own]), split))
    return nodes


def counted_bytes(part: Any) -> int:
    """About what nested tuples of arrays take."""
    if isinstance(part, tuple):
        return 56 + sum(map(counted_bytes, part))
    return 160 + part.nbytes if isinstance(part, np.ndarray) else 32
