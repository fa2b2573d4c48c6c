"""Computes values when they are first used, and forgets them when what they were computed from changes."""

from collections.abc import Callable
from typing import TypeVar, cast

from nlsolver.parsers.ampl.syntax.nodes import ModelError
from nlsolver.parsers.indexing.relations import Key

_Value = TypeVar("_Value")
_MAX_CHAIN = 30  # of values that wait for one another on Python's stack
_Task = tuple[Callable[[Key], object], Key]


class _TooDeep(Exception):
    """Carries the chain of values that are waiting."""


class Computed:
    """Something with cached values, on which others may depend."""

    def __init__(self) -> None:
        self.dependents: set[Computed] = set()

    def forget(self) -> None:
        raise NotImplementedError


class Evaluator:
    def __init__(self) -> None:
        self.version = 0  # rises with every change
        self._chain: list[_Task] = []

    def changed(self, symbol: Computed) -> None:
        """Forgets whatever was computed from the symbol."""
        self.version += 1
        stale, stack = set(symbol.dependents), list(symbol.dependents)
        while stack:
            dependent = stack.pop()
            dependent.forget()
            stack += dependent.dependents - stale
            stale |= dependent.dependents

    def evaluate(self, compute: Callable[[Key], _Value], key: Key) -> _Value:
        """Calls `compute`, which caches its result. A recursive definition of any depth stays off Python's stack."""
        chain = self._chain
        if chain:
            chain.append((compute, key))
            try:
                if len(chain) > _MAX_CHAIN:
                    raise _TooDeep(*chain[1:])
                return compute(key)
            finally:
                chain.pop()
        waiting: dict[_Task, None] = {(compute, key): None}
        while waiting:
            task = next(reversed(waiting))
            chain.append(task)
            try:
                value = task[0](task[1])
                waiting.popitem()
            except _TooDeep as deep:
                for deeper in deep.args:
                    if deeper in waiting:
                        raise ModelError("this value is defined in terms of itself") from None
                    waiting[deeper] = None
            finally:
                chain.clear()
        return cast(_Value, value)
