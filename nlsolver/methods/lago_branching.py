"""The paper's branching rule: the most fractional integer, else where the convexification loses the most."""

import math
from typing import Any

import numpy as np

from nlsolver.core.box import Box
from nlsolver.heuristics.context import Context
from nlsolver.lago.block_form import BlockForm
from nlsolver.search.branching import Branches, Branching, split_at
from nlsolver.search.tree import BoundChange
from nlsolver.separators.envelopes import Envelopes

MIN_SHARE = 0.02  # of the width, between a split and either end


class ViolationBranching(Branching):
    def __init__(self, context: Context, envelopes: Envelopes, form: BlockForm) -> None:
        super().__init__(context, envelopes, lambda *_: -math.inf)  # no strong branching
        self._form, self._fractional = form, context.fractional

    def choose(self, box: Box, point: Any, bound: float, prices: Any) -> Branches | None:
        fractional = self._fractional(point)
        scores = np.zeros(len(point))
        scores[fractional] = np.abs(point[fractional] - point[fractional].round())
        if not scores.any():
            scores = self._losses(box, point)
        if not scores.any():  # what is left is the error of the quadratics themselves
            return super().choose(box, point, bound, prices)
        column = int(scores.argmax())
        value, lower, upper = point.item(column), box.lower.item(column), box.upper.item(column)
        if box.integer[column] or not min(value - lower, upper - value) > MIN_SHARE * (upper - lower):
            return [(split, bound) for split in split_at(box, column, value)]
        return [(BoundChange(column, -math.inf, value, 0.0), bound), (BoundChange(column, value, math.inf, 0.0), bound)]

    def _losses(self, box: Box, point: Any) -> Any:
        """Each column's part in the distance between quadratics and their convexifications, over violated blocks."""
        losses = np.zeros(len(point))
        for entry in self._form.entries:
            for side in entry.sides if entry.term else ():
                fit, violation = entry.term.fit_for(side, box), side * (entry.term.value(point) - point[entry.column])
                if fit is not None and not fit.is_convex and violation > 1e-8:
                    args = list(entry.block.args)
                    lower, upper, x = box.lower[args], box.upper[args], point[args]
                    parts = fit.quadratic.alphas_on(lower, upper) * (x - lower) * (upper - x)
                    losses[args] += parts if parts.sum() > 0.1 * violation else 0.0
        return losses
