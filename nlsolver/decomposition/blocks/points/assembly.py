"""Points of the whole model from points of its blocks."""

import math
from collections.abc import Sequence

import numpy as np

from nlsolver.core.types import FloatArray
from nlsolver.decomposition.blocks.regions.cover import BlockPoint
from nlsolver.decomposition.blocks.structure import Structure
from nlsolver.heuristics.context import ALWAYS, Context
from nlsolver.state.budget import WorkBudget

SOURCE = "blocks"
LOCAL_SHARE = 0.05  # of all work, for local solves of the whole model


class Assembly:
    def __init__(self, context: Context, structure: Structure) -> None:
        self._context = context
        self._structure = structure
        self._budget = WorkBudget(context.clock, LOCAL_SHARE)
        self._last = b""
        self._failed: set[bytes] = set()  # values of the integers with which no point was found

    def offer(self, lp_point: FloatArray, points: Sequence[BlockPoint]) -> None:
        """Joins one point of each block. Where they differ in the links, a local solve reconciles them."""
        context = self._context
        x, is_agreed = self._joined(lp_point, points)
        if x.tobytes() == self._last:
            return
        self._last = x.tobytes()
        if is_agreed:
            context.incumbent.offer(x, SOURCE)
        elif self._budget.has_room:
            with self._budget.spending():
                self._reconcile(x)

    def _reconcile(self, start: FloatArray) -> None:
        """Integers that have given a point are tried again, since the blocks may since have found better optima."""
        context = self._context
        key = context.assignment(start).tobytes()
        if key in self._failed:
            return
        found = context.solve_fixed_nlp(start, SOURCE, ALWAYS)
        if len(context.formulation.integers) and (found is None or found.objective == math.inf):
            self._failed.add(key)

    def _joined(self, lp_point: FloatArray, points: Sequence[BlockPoint]) -> tuple[FloatArray, bool]:
        """Each link is as near to the LP's value as all blocks allow, or else at their mean."""
        formulation = self._context.formulation
        count = formulation.variables
        lower = np.full(count, -np.inf)
        upper = np.full(count, np.inf)
        totals = np.zeros(count)
        holders = np.zeros(count)
        for block, point in zip(self._structure.blocks, points, strict=True):
            variables = block.variables
            lower[variables] = np.maximum(lower[variables], point.lower)
            upper[variables] = np.minimum(upper[variables], point.upper)
            totals[variables] += point.x
            holders[variables] += 1
        x = np.where(lower <= upper, np.clip(lp_point[:count], lower, upper), totals / np.maximum(holders, 1))
        x[formulation.integers] = x[formulation.integers].round()
        return x, bool((lower <= upper).all() and holders.all())
