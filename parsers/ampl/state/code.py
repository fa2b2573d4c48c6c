"""Compiled expressions. Each is a closure, which gets a Frame."""

from collections.abc import Callable
from enum import Enum
from typing import Any, NamedTuple

from nlsolver.parsers.indexing.relations import Key

MAX_DUMMIES = 47  # in scope at once

Frame = list[Any]  # the Valuation that gives variables their meaning, then the label of each dummy index
Run = Callable[[Frame], Any]
Piece = tuple[float, float, bool]  # an interval, and whether only its whole numbers belong


def new_frame(valuation: object = None) -> Frame:
    return [valuation] * (MAX_DUMMIES + 1)


class Kind(Enum):
    NUMBER = "a number"
    LABEL = "a number or a string"
    LOGICAL = "a condition"
    SET = "a set"


class Code(NamedTuple):
    run: Run
    kind: Kind = Kind.NUMBER
    varies: bool = False  # it holds unknowns, so `run` may give a Form
    dimension: int = 0  # of a set; 0 is the empty set, which fits any
    test: Callable[[Frame, Key], bool] | None = None  # of a set: membership without listing it
    pieces: Callable[[Frame], list[Piece]] | None = None  # of a set that holds intervals

    def membership(self) -> Callable[[Frame, Key], bool]:
        run = self.run
        return self.test or (lambda frame, key: key in run(frame).entries)

    def intervals(self, frame: Frame) -> list[Piece]:
        return self.pieces(frame) if self.pieces else [(key[0], key[0], False) for key in self.run(frame).keys]
