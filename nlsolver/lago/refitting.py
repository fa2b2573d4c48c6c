"""Fits quadratic underestimators again as the boxes of the tree shrink."""

from nlsolver.clock import Clock
from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.lago.block_form import EXACT, BlockForm

STALE = 0.4  # a box with less than this share of its fit's volume gets a new fit
SHARE = 0.3  # of all work
CREDIT = 0.3  # work


class Refitting:
    """A Separator that adds no cuts itself: it goes before the one that takes the fits' tangents."""

    def __init__(self, form: BlockForm, clock: Clock) -> None:
        self._form = form
        self._clock = clock
        self._sides = [(entry, side) for entry in form.entries for side, how in entry.sides.items() if how not in EXACT]
        self._spent = 0.0

    @property
    def _is_spent(self) -> bool:
        return self._spent > SHARE * self._clock.work + CREDIT

    def separate(self, at: FloatArray, box: Box, cuts: Rows) -> None:
        if self._is_spent:
            return
        shares = [entry.block_term.shrinkage(side, at, box) for entry, side in self._sides]
        for k in sorted((k for k, share in enumerate(shares) if share < STALE), key=shares.__getitem__):
            work = self._clock.work
            self._form.fit(*self._sides[k], box, at)
            self._spent += self._clock.work - work
            if self._is_spent:
                break
