"""Fix and propagate without an LP (Gamrath, Berthold, Heinz and Winkler, 2019), so it can run before the root."""

from enum import Enum, auto
from itertools import chain, cycle

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.fixing import fix_in_order
from nlsolver.heuristics.heuristic import Heuristic, Turn

MAX_BACKTRACKS = 20
MAX_WISH = 1e3  # stands in for an infinite bound
NOISE = 0.5  # the most by which a wish strays from the LP's value


class _Wish(Enum):
    HIGH = auto()  # everything switched on, which is dear and tends to leave the continuous variables room
    LOW = auto()
    NOISY = auto()  # the node's point, rounded at random
    RANDOM = auto()


class FixAndPropagate(Heuristic):
    """Runs until a point is known."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._wishes = chain([_Wish.HIGH, _Wish.LOW], cycle([_Wish.NOISY, _Wish.HIGH, _Wish.NOISY, _Wish.RANDOM]))
        self._calls = 0

    def run(self, box: Box, point: FloatArray) -> Turn:
        context = self.context
        if context.incumbent.value < np.inf:
            return Turn.IDLE
        box = context.formulation.box
        integers = context.formulation.integers
        start = context.within(box, point)
        start[integers] = self._values(next(self._wishes), start)[integers]
        self._calls += 1
        if self._calls > 2:  # the model's own order first, which often follows time
            ranks = context.random_shares(len(integers)) - point[integers]
            integers = integers[np.argsort(ranks)]
        fixed = fix_in_order(context, box, integers, start, MAX_BACKTRACKS)
        if fixed is not None:
            context.complete(context.within(fixed, start), "fix and propagate")
        return Turn.AGAIN

    def _values(self, wish: _Wish, point: FloatArray) -> FloatArray:
        context = self.context
        box = context.formulation.box
        match wish:
            case _Wish.HIGH:
                return np.minimum(box.upper, MAX_WISH)
            case _Wish.LOW:
                return np.clip(0.0, box.lower, box.upper)
            case _Wish.NOISY:
                return point + NOISE * (2 * context.random_shares(len(point)) - 1)
            case _Wish.RANDOM:
                return context.random_point(box)
