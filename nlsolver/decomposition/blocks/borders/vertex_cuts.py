"""Redraws the border between clusters by minimum vertex cuts."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph, csr_array

from nlsolver.core.types import BoolArray, IndexArray

BORDER = -1
CORE_DEPTH = 2  # a cluster's core is what lies more edges than this from the border
UNCUTTABLE = 10**6  # as a capacity


class Incidence(NamedTuple):
    """The graph of a model. Its first vertices are the variables, and the rest are rows and terms of the objective."""

    neighbours: list[list[int]]
    variables: int
    may_border: list[bool]  # the variables and the linear rows


class VertexCuts:
    def __init__(self, graph: Incidence) -> None:
        self._count = count = len(graph.neighbours)
        self._tails = np.repeat(np.arange(count), [len(near) for near in graph.neighbours])
        self._heads = np.array([other for near in graph.neighbours for other in near], dtype=int)
        self._adjacency = csr_array((np.ones(len(self._heads)), (self._tails, self._heads)), shape=(count, count))
        self._capacities = np.where(graph.may_border, 1, UNCUTTABLE)

    def components(self, is_border: BoolArray) -> IndexArray:
        """A label for each vertex: BORDER, or that of its connected component without the border."""
        inside = np.flatnonzero(~is_border)
        labels = np.full(self._count, BORDER)
        labels[inside] = csgraph.connected_components(self._adjacency[inside][:, inside], directed=False)[1]
        return labels

    def redrawn(self, labels: IndexArray, dissolved: int | None = None) -> list[IndexArray]:
        """The isolating cut heuristic (Dahlhaus et al., 1994): the new border is the union of the least cuts.

        Each separates one cluster's core from those of all others. The cluster `dissolved` has no core.
        Least cuts are not unique, so there are two answers: from those nearest to each core, and those furthest.
        """
        is_near = labels == BORDER
        for _ in range(CORE_DEPTH):
            is_near |= self._adjacency @ is_near > 0
        is_near |= labels == dissolved
        clusters = np.intersect1d(labels[~is_near], labels[is_near])  # the others are cut off already
        if len(np.unique(labels[~is_near])) < 2:
            return [labels]
        is_border = np.zeros((2, self._count), dtype=bool)
        for cluster in clusters:
            is_border |= self._least_cuts(~is_near & (labels == cluster), ~is_near & (labels != cluster))
        return [self.components(border) for border in is_border]

    def _least_cuts(self, sources: BoolArray, sinks: BoolArray) -> BoolArray:
        """The nearest and the furthest. Vertex v is the arc from v to v + count, so that a cut of arcs cuts it."""
        count = self._count
        source = 2 * count
        sink = source + 1
        vertices = np.arange(count)
        tails = np.concatenate([vertices, self._tails + count, np.full(sources.sum(), source), vertices[sinks]])
        heads = np.concatenate([vertices + count, self._heads, vertices[sources] + count, np.full(sinks.sum(), sink)])
        capacities = np.full(len(tails), UNCUTTABLE, dtype=np.int32)
        capacities[:count] = self._capacities
        network = csr_array((capacities, (tails.astype(np.intc), heads.astype(np.intc))), shape=(sink + 1, sink + 1))
        residual = (network - csgraph.maximum_flow(network, source, sink).flow) > 0
        is_before = _reached(residual, source)
        is_after = _reached(residual.T, sink)
        return np.array([is_before[:count] & ~is_before[count:source], ~is_after[:count] & is_after[count:source]])


def _reached(arcs: csr_array, start: int) -> BoolArray:
    is_reached = np.zeros(arcs.shape[0], dtype=bool)
    is_reached[csgraph.breadth_first_order(arcs, start, return_predecessors=False)] = True
    return is_reached
