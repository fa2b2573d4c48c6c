"""Fits quadratic underestimators again as the boxes of the tree shrink."""

from typing import Any

from nlsolver.clock import Clock
from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.lago.block_form import EXACT, BlockForm

STALE = 0.4  # a box with less than this share of its fit's volume gets a new fit
SHARE = 0.3  # of all work


class Refitting:
    """A Separator that adds no cuts itself: it goes before the one that takes the fits' tangents."""

    def __init__(self, form: BlockForm, clock: Clock) -> None:
        self._form, self._clock = form, clock
        self._sides = [(entry, side) for entry in form.entries for side, how in entry.sides.items() if how not in EXACT]
        self._spent = 0.0

    def separate(self, at: Any, box: Box, cuts: Rows) -> None:
        if self._spent > SHARE * (1 + self._clock.work):
            return
        shares = [entry.term.shrinkage(side, at, box) for entry, side in self._sides]
        for k in sorted((k for k, share in enumerate(shares) if share < STALE), key=shares.__getitem__):
            work = self._clock.work
            self._form.fit(*self._sides[k], box, at)
            self._spent += self._clock.work - work
            if self._spent > SHARE * (1 + self._clock.work):
                break
