"""Where the master's tree branches: on what the blocks' best points and the master's LP disagree about."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from nlsolver.core import points
from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.decomposition.blocks.master import Master
from nlsolver.decomposition.blocks.regions.cover import BlockPoint
from nlsolver.decomposition.blocks.structure import Structure
from nlsolver.search.branching import split_at
from nlsolver.search.nodes import BoundChange

MIN_DISAGREEMENT = 1e-7  # of a link's range at the root
MAX_WIDTH = 1e9
# A node is split once what its sub-solves may still gain is below this share of what only branching can gain.
# Splitting restarts sub-solves, and halving the disagreement of continuous links takes a split of each of them.
INTEGER_LINK_READINESS = 0.5
OWN_INTEGER_READINESS = 0.05
CONTINUOUS_READINESS = 0.5  # divided by the square of the number of links in dispute


class Dispute(NamedTuple):
    splits: list[BoundChange]
    readiness: float


class LinkBranching:
    def __init__(self, master: Master, structure: Structure) -> None:
        self._master = master
        self._structure = structure

    def choose(self, box: Box, lp_point: FloatArray, best: Sequence[BlockPoint | None]) -> Dispute | None:
        """`best` has each block's best point in the box. None if they and the LP agree."""
        links = self._structure.links
        root = self._master.formulation.box
        distances, means = self._distances(lp_point, best)
        widths = np.clip(root.upper[links] - root.lower[links], MIN_DISAGREEMENT, MAX_WIDTH)
        is_integer = box.integer[links]
        is_wide = box.upper[links] - box.lower[links] > np.where(is_integer, 0.0, MIN_DISAGREEMENT * widths)
        scores = np.where(is_wide, distances[links] / widths, 0.0)
        is_disputed = scores > MIN_DISAGREEMENT
        if (is_disputed & is_integer).any():
            link = int(links[np.where(is_integer, scores, 0.0).argmax()])
            return Dispute(split_at(box, link, 0.5 * (lp_point[link] + means[link])), INTEGER_LINK_READINESS)
        if (conflict := self._conflict(box, best)) is not None:
            return Dispute(split_at(box, *conflict), OWN_INTEGER_READINESS)
        if is_disputed.any():
            link = int(links[scores.argmax()])
            readiness = CONTINUOUS_READINESS / is_disputed.sum() ** 2
            return Dispute(split_at(box, link, 0.5 * (lp_point[link] + means[link])), readiness)
        return self._within_master(box, lp_point)

    def _distances(self, lp_point: FloatArray, best: Sequence[BlockPoint | None]) -> tuple[FloatArray, FloatArray]:
        """For each column, the sum of the points' distances from the LP's value, and the mean of their values."""
        distances = np.zeros(len(lp_point))
        totals = np.zeros(len(lp_point))
        counts = np.zeros(len(lp_point))
        for block, point in zip(self._structure.blocks, best, strict=True):
            if point is not None:
                wanted = lp_point[block.variables]
                nearest = np.clip(wanted, point.lower, point.upper)
                distances[block.variables] += np.abs(nearest - wanted)
                totals[block.variables] += nearest
                counts[block.variables] += 1
        return distances, totals / np.maximum(counts, 1)

    def _conflict(self, box: Box, best: Sequence[BlockPoint | None]) -> tuple[int, float] | None:
        """The first of the blocks' own integers whose value the master's rows forbid, beside those before it."""
        trial = box.copy()
        for block, point in zip(self._structure.blocks, best, strict=True):
            variables = block.variables
            is_open = box.integer[variables] & ~block.is_link & (box.lower[variables] < box.upper[variables])
            for position in np.flatnonzero(is_open) if point is not None else ():
                assert point is not None
                column = int(variables[position])
                value = float(point.x[position])
                if not (trial.restrict(column, value, value) and self._master.formulation.propagate(trial)):
                    return column, value
        return None

    def _within_master(self, box: Box, lp_point: FloatArray) -> Dispute | None:
        """A fractional integer, or an argument of a violated term of the master's own rows."""
        formulation = self._master.formulation
        columns = points.fractional(lp_point, formulation.integers)
        if len(columns):
            column = int(columns[0])
        else:
            no_duals = np.zeros(len(lp_point))
            columns, scores = self._master.envelopes.branching_scores(
                lp_point, box, formulation.box, no_duals, 1.0, False
            )
            if not len(columns):
                return None
            column = int(scores.argmax())
        return Dispute(split_at(box, column, lp_point[column]), OWN_INTEGER_READINESS)
