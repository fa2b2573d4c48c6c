"""The paper's branching rule: the most fractional integer, else where the convexification loses the most."""

import math

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context
from nlsolver.lago.block_form import BlockForm
from nlsolver.search.branching import Branch, Branching, split_at
from nlsolver.search.nodes import BoundChange, WarmStart

MIN_SHARE = 0.02  # of the width, between a split and either end
MIN_VIOLATION = 1e-8
MIN_LOSS_SHARE = 0.1  # of a block's violation that the convexification must explain


class ViolationBranching(Branching):
    def __init__(self, context: Context, form: BlockForm) -> None:
        super().__init__(context, lambda *_: -math.inf)  # no strong branching
        self._form = form

    def choose(self, box: Box, start: WarmStart, dual_weights: FloatArray) -> list[Branch] | None:
        point = start.point
        assert point is not None
        fractional = self._context.fractional(point)
        scores = np.zeros(len(point))
        scores[fractional] = np.abs(point[fractional] - point[fractional].round())
        if not scores.any():
            scores = self._losses(box, point)
        if not scores.any():  # what is left is the error of the quadratics themselves
            return super().choose(box, start, dual_weights)
        column = int(scores.argmax())
        value = point.item(column)
        lower = box.lower.item(column)
        upper = box.upper.item(column)
        if box.integer[column] or not min(value - lower, upper - value) > MIN_SHARE * (upper - lower):
            splits = split_at(box, column, value)
        else:
            splits = [BoundChange(column, -math.inf, value), BoundChange(column, value, math.inf)]
        return [Branch(split, start.bound) for split in splits]

    def _losses(self, box: Box, point: FloatArray) -> FloatArray:
        """Each column's part in the distance between quadratics and their convexifications, over violated blocks."""
        losses = np.zeros(len(point))
        for entry in self._form.entries:
            for side in entry.sides if entry.term else ():
                fit = entry.block_term.fit_for(side, box)
                violation = side * (entry.block_term.value(point) - point[entry.column])
                if fit is not None and not fit.is_convex and violation > MIN_VIOLATION:
                    args = list(entry.block.args)
                    lower = box.lower[args]
                    upper = box.upper[args]
                    x = point[args]
                    parts = fit.quadratic.alphas_on(lower, upper) * (x - lower) * (upper - x)
                    if parts.sum() > MIN_LOSS_SHARE * violation:
                        losses[args] += parts
        return losses
