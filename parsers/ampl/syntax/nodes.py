"""The syntax tree, and the faults that get their position from it."""

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

from nlsolver.errors import InputError
from nlsolver.model.functions import UNDEFINED
from nlsolver.parsers.arithmetic import undefined_message
from nlsolver.parsers.indexing.limits import LimitError
from nlsolver.parsers.source import Source

_Result = TypeVar("_Result")


class ModelError(Exception):
    """A fault found by code that knows no position: (message, hint). The nearest enclosing node explains it."""


FAULTS = (ModelError, LimitError, *UNDEFINED)  # InputError is a ValueError, so it is among them


class Node:
    """`kind` is a rule or a terminal of the grammar. `words` are its keywords and signs, `args` its other children."""

    __slots__ = ("args", "at", "depth", "end", "kind", "source", "text", "words")

    def __init__(self, kind: str, source: Source, at: int, end: int, text: str = "") -> None:
        self.kind, self.source, self.at, self.end, self.text = kind, source, at, end, text
        self.args: list[Any] = []  # nodes, and None for an optional part that is left out
        self.words: list[str] = []
        self.depth = 0

    def error(self, message: str, hint: str = "") -> InputError:
        return self.source.error(message, self.at, hint)

    def explain(self, fault: Exception) -> InputError:
        """One of FAULTS as an error at this node, unless it has a position already."""
        if isinstance(fault, InputError):
            return fault if fault.file else self.error(fault.message, fault.hint)
        if isinstance(fault, ModelError | LimitError):
            return self.error(*fault.args)
        return self.error(undefined_message(fault))

    def guarded(self, action: Callable[..., _Result], *arguments: object) -> _Result:
        """Calls `action`, and gives its faults this node's position."""
        try:
            return action(*arguments)
        except FAULTS as fault:
            raise self.explain(fault) from None

    def walk(self) -> Iterator["Node"]:
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += [child for child in node.args if child is not None]

    def names(self) -> set[str]:
        return {node.text for node in self.walk() if node.kind == "NAME"}

    def bare(self) -> "Node":
        """Without the parentheses around it."""
        node = self
        while node.kind == "group" and len(node.args) == 1:
            node = node.args[0]
        return node

    def elements(self) -> list["Node"]:
        """Of a tuple; anything else is its own only element."""
        node = self.bare()
        return node.args if node.kind == "group" else [node]

    def plain_name(self) -> str:
        """The name, if the node is a name without subscripts or a suffix."""
        is_plain = self.kind == "reference" and self.args[1] is None and self.args[2] is None
        return self.args[0].text if is_plain else ""

    def written(self) -> str:
        """As it stands in the file, on one line."""
        return " ".join(self.source.text[self.at : self.end].split())
