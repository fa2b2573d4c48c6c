"""Bounds the master's nodes by the LP of the whole model too, where that is the tighter and the links are integers.

It then rules out most designs for one LP each, and the blocks are solved only for those that are left.
"""

import math

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import IndexArray
from nlsolver.search.branch_and_cut import NODE_CUTS, BranchAndCut
from nlsolver.search.branching import split_at
from nlsolver.search.nodes import BoundChange, Node, WarmStart


class WholeRelaxation:
    def __init__(self, search: BranchAndCut, links: IndexArray) -> None:
        self._search = search
        self._integer_links = links[search.formulation.box.integer[links]]

    @property
    def applies(self) -> bool:
        return len(self._integer_links) > 0

    def bound(self, start: WarmStart | None, box: Box) -> WarmStart:
        """The LP over the integers' ranges in a box of the master, from an ancestor's cuts and basis."""
        search = self._search
        integers = search.formulation.integers
        start = start or search.tree.root_start
        assert start is not None and start.snapshot is not None
        own = search.formulation.box.copy()
        ranges = zip(integers.tolist(), box.lower[integers].tolist(), box.upper[integers].tolist(), strict=True)
        if not (all(own.restrict(*sides) for sides in ranges) and search.bounding.propagate(own)):
            return WarmStart(None, None, math.inf)
        node = Node(start.bound, depth=1)
        search.relaxation.restore(start.snapshot)
        lp = search.cut_loop(node, own, search.separators, NODE_CUTS)
        return WarmStart(search.relaxation.snapshot(), lp.point, node.bound)

    def splits(self, lp: WarmStart, box: Box) -> list[BoundChange] | None:
        """Of the integer link that is furthest from whole in the LP. None once all are fixed."""
        links = self._integer_links
        free = links[box.lower[links] < box.upper[links]]
        if lp.point is None or not len(free):
            return None
        values = np.clip(lp.point[free], box.lower[free], box.upper[free])
        k = int(np.abs(values - values.round()).argmax())
        return split_at(box, int(free[k]), values[k])
