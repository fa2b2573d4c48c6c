"""The checkpoint's format, which docs/checkpoints.md describes."""

import hashlib
import json
import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from nlsolver.core.types import FloatArray
from nlsolver.errors import InputError
from nlsolver.parsers.source import write_whole
from nlsolver.search.nodes import CHANGE_RECORD, NODE_RECORD, Packed

MAGIC = b"nlsolver checkpoint "
VERSION = 1
Header = dict[str, Any]  # as the JSON has it, not yet checked
_AFRESH = "Name another file, or delete this one to start afresh."


@dataclass
class SavedTree:
    formulation: str  # its fingerprint
    cutoff: float  # what lies above it has been pruned
    unresolved: float
    box: tuple[FloatArray, FloatArray]  # the root's lower bounds and its upper bounds
    open: Packed


@dataclass
class Saved:
    """Values are in the sense of minimisation."""

    model: str  # its fingerprint
    point: list[float] | None
    bound: float
    tree: SavedTree | None
    rests_on_mip: bool = False


def write_checkpoint(path: str, saved: Saved) -> None:
    header: dict[str, object] = {"model": saved.model, "point": saved.point, "bound": repr(float(saved.bound))}
    if saved.rests_on_mip:
        header["rests_on_mip"] = True
    arrays = []
    if tree := saved.tree:
        arrays = [np.array(tree.box, "<f8").ravel(), *tree.open]
        header["tree"] = {
            "formulation": tree.formulation,
            "cutoff": repr(float(tree.cutoff)),
            "unresolved": repr(float(tree.unresolved)),
            "columns": len(tree.box[0]),
            "nodes": len(tree.open.nodes),
            "changes": len(tree.open.changes),
        }
    parts: list[bytes | memoryview] = [
        json.dumps(header).encode() + b"\n",
        *(array.view(np.uint8).data for array in arrays),
    ]
    digest = hashlib.sha256()
    for part in parts:
        digest.update(part)
    with write_whole(path) as stream:
        for part in (b"%b%d\n%b\n" % (MAGIC, VERSION, digest.hexdigest().encode()), *parts):
            stream.buffer.write(part)


def read_checkpoint(path: str, model: str) -> Saved | None:
    """None if there is no file yet, or an empty one."""
    try:
        with open(path, "rb") as file:
            first = file.readline(100)
            if not first:
                return None
            version = first.removeprefix(MAGIC).strip()
            if not first.startswith(MAGIC) or not version.isdigit():
                raise InputError("this is no checkpoint, and would be lost", file=path, hint="Name another file.")
            if int(version) != VERSION:
                message = f"the checkpoint has format version {int(version)}, and this release reads version {VERSION}"
                raise InputError(message, file=path, hint="Use the release that wrote it, or a later one.")
            digest, header, body = file.readline(100), file.readline(), file.read()
    except FileNotFoundError:
        return None
    except OSError as error:
        raise InputError(f"cannot read the checkpoint: {error.strerror}", file=path) from None
    actual = hashlib.sha256(header)
    actual.update(body)
    try:
        if actual.hexdigest().encode() != digest.strip():
            raise ValueError
        saved = _parsed(json.loads(header), body)
    except (ValueError, KeyError, TypeError, OverflowError, RecursionError):
        raise InputError("the checkpoint is damaged or cut short", file=path, hint=_AFRESH) from None
    if saved.model != model:
        raise InputError("the checkpoint is of another model, or the model has changed", file=path, hint=_AFRESH)
    return saved


def _parsed(header: Header, body: bytes) -> Saved:
    point = None if header["point"] is None else [_number(value) for value in header["point"]]
    tree = _parsed_tree(header["tree"], body) if "tree" in header else None
    return Saved(header["model"], point, _number(header["bound"]), tree, "rests_on_mip" in header)


def _parsed_tree(header: Header, body: bytes) -> SavedTree:
    """The kernels do not check their indices, so this does."""
    columns = header["columns"]
    arrays = []
    at = 0
    for kind, count in (("<f8", 2 * columns), (NODE_RECORD, header["nodes"]), (CHANGE_RECORD, header["changes"])):
        arrays.append(np.frombuffer(body, kind, count, at))
        at += arrays[-1].nbytes
    box, nodes, changes = arrays
    if (
        at != len(body)
        or nodes["changes"].sum() != len(changes)
        or (nodes["changes"] < 0).any()
        or (nodes["column"] >= columns).any()
        or ((changes["column"] < 0) | (changes["column"] >= columns)).any()
        or np.isnan(nodes["bound"]).any()
    ):
        raise ValueError
    cutoff, unresolved = _number(header["cutoff"]), _number(header["unresolved"])
    return SavedTree(header["formulation"], cutoff, unresolved, (box[:columns], box[columns:]), Packed(nodes, changes))


def _number(value: str | float) -> float:
    if math.isnan(number := float(value)):
        raise ValueError
    return number
