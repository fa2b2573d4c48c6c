"""Large neighbourhood search for a convex model: most integers keep the incumbent's values, and a MIP picks the rest.

The share that is free grows while the MIP is solved in full, and shrinks when it is not (Hendel, 2022).
"""

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.submip import SubMip

FIRST_FREE_SHARE = 0.35
MAX_FREE_SHARE = 0.9
GROWTH = 1.1
SHRINKAGE = 0.8
MAX_NODES = 200
MAX_CUTS_PER_TERM = 3
MAX_COMPLETED = 2  # of the MIP's points
SETUP_WORK = 1e-3


class NeighbourhoodSearch(Heuristic):
    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._free_share = FIRST_FREE_SHARE
        self._cuts = Rows()

    def suits_model(self) -> bool:
        formulation = self.context.formulation
        return self.context.is_convex and len(formulation.terms) > 0 and len(formulation.integers) > 0

    def run(self, box: Box, point: FloatArray) -> Turn:
        formulation = self.context.formulation
        box = formulation.box.copy()
        centre = self.context.incumbent.point
        if centre is not None:
            held = np.setdiff1d(formulation.integers, self._free()).astype(np.intc)
            held = held[(box.lower[held] <= centre[held]) & (centre[held] <= box.upper[held])]
            box.fix_all(held, centre[held].round())
        is_complete = not formulation.propagate(box) or self._search(box, centre)
        self.context.clock.work += SETUP_WORK
        if centre is not None:
            self._free_share = min(self._free_share * (GROWTH if is_complete else SHRINKAGE), MAX_FREE_SHARE)
        return Turn.AGAIN

    def _free(self) -> list[int]:
        """The integers that share a row with variables taken at random, which tend to belong together."""
        context = self.context
        count = context.formulation.variables
        wanted = max(2, round(self._free_share * len(context.formulation.integers)))
        free: dict[int, None] = {}
        for x in context.random.sample(range(count), count):
            near = [y for y in context.incidence.neighbours(x) if y in context.integer_set]
            context.random.shuffle(near)
            free.update(dict.fromkeys(near))
            if len(free) >= wanted:
                break
        return list(free)[:wanted]

    def _search(self, box: Box, centre: FloatArray | None) -> bool:
        context = self.context
        mip = SubMip.of_relaxation(context, box, centre)
        oldest_cut = max(0, self._cuts.count - MAX_CUTS_PER_TERM * len(context.formulation.terms))
        mip.rows.extend(self._cuts, range(oldest_cut, self._cuts.count))
        answer = mip.solve(MAX_NODES, context.incumbent.cutoff)
        for found in answer.points[::-1][:MAX_COMPLETED]:
            context.envelopes.separate(found, context.formulation.box, self._cuts)
            if not context.incumbent.offer(found, "neighbourhood"):
                context.solve_if_promising(found, "neighbourhood")
        return answer.is_complete
