"""Looks for points between two nodes of the master's tree: by assembly, by exchange and by the heuristics."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from nlsolver.core.types import FloatArray
from nlsolver.decomposition.blocks.points.assembly import Assembly
from nlsolver.decomposition.blocks.points.exchange import Exchange
from nlsolver.decomposition.blocks.priced_block import PricedBlock
from nlsolver.decomposition.blocks.regions.cover import BlockPoint
from nlsolver.decomposition.blocks.structure import Structure
from nlsolver.search.branch_and_cut import BranchAndCut

MAX_HEURISTICS_WORK = 40.0  # from then on, with a point in hand, the heuristics wait for the tree's turns


class Lead(NamedTuple):
    """What a node offers for points."""

    blocks: Sequence[PricedBlock]
    lp_point: FloatArray | None  # the master's
    points: Sequence[BlockPoint | None]  # each block's best in the node


class PointFinder:
    def __init__(self, search: BranchAndCut, structure: Structure) -> None:
        self._search = search
        self._assembly = Assembly(search.context, structure)
        self._exchange = Exchange(search.context)

    def follow(self, lead: Lead) -> None:
        run = self._search.run
        if lead.lp_point is not None and all(lead.points):
            self._assembly.offer(lead.lp_point, [point for point in lead.points if point])
        self._exchange.try_next(lead.blocks)
        if run.clock.work < MAX_HEURISTICS_WORK or run.incumbent.value == math.inf:
            self._search.look_for_points()
