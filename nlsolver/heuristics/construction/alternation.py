"""Alternating LPs for a bilinear NLP (Audet et al., 2004): fixes one factor of each product, and then the other."""

import math
from functools import cached_property
from itertools import cycle, islice

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.heuristics.fixing import fix_in_order
from nlsolver.heuristics.heuristic import Heuristic, Turn
from nlsolver.heuristics.submip import SubMip

MAX_LPS = 24
MIN_GAIN = 1e-4  # relative, of one LP
MAX_LP_SHARE = 0.5  # of the way from the incumbent to the LP's point
MAX_COST_NOISE = 0.5  # relative, in the first two LPs


class Alternation(Heuristic):
    _has_run = False

    def run(self, box: Box, point: FloatArray) -> Turn:
        """The first descent starts at the LP's point. Later ones start between that and the incumbent, with a kick."""
        context = self.context
        if not self._sides:
            return Turn.IDLE
        start: FloatArray | None = point
        if self._has_run and (best := context.incumbent.point) is not None:
            share = MAX_LP_SHARE * context.random.random()
            start = share * point + (1 - share) * context.formulation.extend(best)
            for side in self._sides:
                noise = MAX_COST_NOISE * (2 * context.random_shares(len(point)) - 1)
                start = self._step(start, side, 1 + noise)
        self._has_run = True
        self._descend(start)
        return Turn.AGAIN

    def _descend(self, point: FloatArray | None) -> None:
        formulation = self.context.formulation
        value = math.inf
        for side in islice(cycle(self._sides), MAX_LPS):
            if (point := self._step(point, side)) is None:
                return
            last_value = value
            value = float(formulation.cost @ point) + formulation.offset
            self.context.offer_in_any_order(point, "alternation")
            if value > last_value - MIN_GAIN * abs(value):
                return

    def _step(self, point: FloatArray | None, side: IndexArray, factors: FloatArray | float = 1.0) -> FloatArray | None:
        """The optimum with one side fixed at the point's values, and with the costs times the factors."""
        context = self.context
        fixed = None if point is None else fix_in_order(context, context.own_box, side, point)
        if fixed is None:
            return None
        lp = SubMip.of_relaxation(context, fixed)
        lp.cost = factors * lp.cost
        points = lp.solve(max_nodes=1).points
        return points[-1] if points else None

    @cached_property
    def _sides(self) -> list[IndexArray]:
        """The two colours of the graph of products; none unless it is bipartite.

        In each component the narrower side comes first, so that one side has all proportions and the other all flows.
        """
        import networkx as nx

        graph = nx.Graph(list(self.context.formulation.lifting.products))
        if not nx.is_bipartite(graph):
            return []
        widths = self.context.own_box.upper - self.context.own_box.lower
        sides: list[list[int]] = [[], []]
        for component in nx.connected_components(graph):
            colours = map(sorted, nx.bipartite.sets(graph.subgraph(component)))
            for side, columns in zip(sides, sorted(colours, key=lambda columns: widths[columns].mean()), strict=True):
                side += columns
        return [np.array(side, dtype=np.intc) for side in sides]
