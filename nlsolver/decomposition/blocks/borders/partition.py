"""Finds blocks: a small border of variables and linear rows whose removal splits the model into like-sized parts.

The border is a vertex separator of the graph of rows and variables, which brings the Jacobian into doubly bordered
block-diagonal form. Many blocks show in the degrees of their border. A few are found by merging the rows into ever
larger clusters along their strongest ties, and redrawing the border by minimum cuts.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Set
from functools import cached_property
from itertools import combinations, pairwise
from typing import NamedTuple

import networkx as nx
import numpy as np

from nlsolver.clock import Clock
from nlsolver.decomposition.blocks.borders.vertex_cuts import BORDER, Incidence, VertexCuts

BORDER_PRICE = 2.0  # in the score, of a border that is as large as a block
HUB_TRIALS = 3
MAX_MERGED_VERTICES = 20_000  # a larger graph is only searched for hubs
MAX_TIED_CLUSTERS = 40  # a vertex between more is no reason to merge any two of them
# In one round, pairs merge whose tie has this share of the strongest. Among many clusters, mistakes are small.
MANY_CLUSTERS = 30
TIE_SHARE_AMONG_MANY = 0.4
TIE_SHARE_AMONG_FEW = 0.8
MAX_REDRAWN_CLUSTERS = 40
MIN_CORE_CLUSTER = 10  # vertices
MIN_GAIN = 0.02  # in the score, for a step of the local search
UNEVEN = 1.3  # sizes that differ by less are left alone
MAX_DISSOLVED = 2  # of the smallest clusters are tried in each step
MAX_MERGED = 4  # of the others are tried as the smallest one's partner
# Merging ends with the best partition so far after this work, plus this share of all work before it.
MIN_WORK = 1.0
MAX_SHARE = 0.1
VERTEX_WORK = 1.5e-6  # in one round
TIE_WORK = 1.5e-6
CUT_WORK_PER_VERTEX = 7e-7


class Partition(NamedTuple):
    score: float
    labels: list[int]  # each vertex's block, or BORDER. No edge joins two blocks.


NO_PARTITION = Partition(-math.inf, [])


def partition_by_hubs(graph: Incidence, clock: Clock) -> Partition:
    """Quick, and enough where there are many blocks."""
    search = _Search(graph, clock)
    return max(map(search.scored, _hub_clusterings(graph, clock)), default=NO_PARTITION)


def partition_by_merging(graph: Incidence, clock: Clock) -> Partition:
    if len(graph.neighbours) > MAX_MERGED_VERTICES:
        return NO_PARTITION
    search = _Search(graph, clock)
    rows = len(graph.neighbours) - graph.variables
    return search.improved(search.coarsened([BORDER] * graph.variables + list(range(rows))))


def _hub_clusterings(graph: Incidence, clock: Clock) -> Iterator[list[int]]:
    """The connected components without the vertices above each of the widest gaps in the degrees."""
    neighbours = graph.neighbours
    degrees = sorted({len(near) for near in neighbours if near})
    gaps = sorted(pairwise(degrees), key=lambda gap: gap[0] / gap[1])
    for _, least in gaps[:HUB_TRIALS]:
        clock.check()
        clock.work += 2 * VERTEX_WORK * len(neighbours)
        is_hub = [may and len(near) >= least for near, may in zip(neighbours, graph.may_border, strict=True)]
        rest = nx.empty_graph([vertex for vertex, hub in enumerate(is_hub) if not hub])
        for x in range(graph.variables):
            rest.add_edges_from((x, row) for row in neighbours[x] if not (is_hub[x] or is_hub[row]))
        labels = [BORDER] * len(neighbours)
        for label, members in enumerate(nx.connected_components(rest)):
            for vertex in members:
                labels[vertex] = label
        yield labels


class _Search:
    def __init__(self, graph: Incidence, clock: Clock) -> None:
        self._graph = graph
        self._clock = clock
        self._last_work = MIN_WORK + (1 + MAX_SHARE) * clock.work

    @property
    def _has_work_left(self) -> bool:
        return self._clock.work < self._last_work

    @cached_property
    def _cuts(self) -> VertexCuts:
        return VertexCuts(self._graph)

    def scored(self, labels: list[int]) -> Partition:
        """The score is the logarithm of the effective number of blocks, less a price for the border's size.

        First, each border vertex that touches only one cluster moves into it.
        """
        graph = self._graph
        self._clock.check()
        self._clock.work += VERTEX_WORK * len(labels)
        labels = labels[:]
        for vertex, label in enumerate(labels):
            if label == BORDER and len(touched := self._touched(vertex, labels)) == 1:
                labels[vertex] = touched.pop()
        sizes = [size for label, size in Counter(labels[: graph.variables]).items() if label != BORDER]
        if not sizes:
            return Partition(-math.inf, labels)
        border = sum(label == BORDER and bool(near) for label, near in zip(labels, graph.neighbours, strict=True))
        typical = sum(size * size for size in sizes) / sum(sizes)
        return Partition(math.log(sum(sizes) / typical) - BORDER_PRICE * border / typical, labels)

    def coarsened(self, labels: list[int], redraws: bool = True, held: Set[int] = frozenset()) -> Partition:
        """Merges clusters in rounds until none are tied. Returns the best partition on the way.

        The border vertices in `held` tie nothing.
        """
        best = current = self.scored(labels)
        last_redrawn = math.inf
        while self._has_work_left and (merged := self._strongest_ties(current.labels, held)):
            current = self.scored([merged.get(label, label) for label in current.labels])
            best = max(best, current)
            sizes = Counter(current.labels)
            large = sum(size > MIN_CORE_CLUSTER for size in sizes.values())
            if redraws and len(sizes) <= MAX_REDRAWN_CLUSTERS and large < last_redrawn:
                last_redrawn = large
                best = max(best, self._redrawn(current.labels))
        return best

    def improved(self, best: Partition) -> Partition:
        """Local search: takes the first changed partition that scores higher, until there is none."""
        trials = self._changed(best.labels)
        while self._has_work_left and (trial := next(trials, None)):
            if trial.score > best.score + MIN_GAIN:
                best = trial
                trials = self._changed(best.labels)
        return best

    def _changed(self, labels: list[int]) -> Iterator[Partition]:
        """The border redrawn, the largest cluster split, or a small one dissolved or merged into another."""
        sizes = Counter(label for label in labels if label != BORDER)
        large = sorted((label for label in sizes if sizes[label] > MIN_CORE_CLUSTER), key=sizes.__getitem__)
        if not 1 < len(large) <= MAX_REDRAWN_CLUSTERS:
            return
        if sizes[large[-1]] > UNEVEN * sizes[large[len(large) // 2]]:
            yield self._split(labels, large[-1])
        yield self._settled(labels)
        if sizes[large[-1]] <= UNEVEN * sizes[large[0]]:
            return
        for dissolved in large[:MAX_DISSOLVED]:
            yield self._settled(labels, dissolved)
        for partner in large[1 : 1 + MAX_MERGED]:
            yield self._settled(self.scored([partner if label == large[0] else label for label in labels]).labels)

    def _settled(self, labels: list[int], dissolved: int | None = None) -> Partition:
        """Redraws the border, and merges the splinters that this leaves."""
        return self.coarsened(self._redrawn(labels, dissolved).labels, redraws=False)

    def _split(self, labels: list[int], cluster: int) -> Partition:
        """Builds the cluster anew from single rows. Its ties through the border may have joined two blocks."""
        border = {vertex for vertex, label in enumerate(labels) if label == BORDER}
        first_free = max(labels) + 1
        labels = labels[:]
        for vertex in [vertex for vertex, label in enumerate(labels) if label == cluster]:
            labels[vertex] = BORDER if vertex < self._graph.variables else first_free + vertex
        return self.coarsened(labels, held=border)

    def _redrawn(self, labels: list[int], dissolved: int | None = None) -> Partition:
        clusters = sum(size > 1 for size in Counter(labels).values())
        self._clock.work += CUT_WORK_PER_VERTEX * len(labels) * clusters
        return max(self.scored(redrawn.tolist()) for redrawn in self._cuts.redrawn(np.array(labels), dissolved))

    def _touched(self, vertex: int, labels: list[int]) -> set[int]:
        return {labels[other] for other in self._graph.neighbours[vertex]} - {BORDER}

    def _strongest_ties(self, labels: list[int], held: Set[int]) -> dict[int, int]:
        """For some clusters, the one to merge into. A tie counts relative to the sizes, so that they grow alike.

        A border vertex between d clusters ties each pair by 1 / (d - 1)^2, as it leaves the border only when all merge.
        """
        sizes = Counter(labels)
        ties: dict[tuple[int, int], float] = defaultdict(float)
        for vertex, label in enumerate(labels):
            if label != BORDER or vertex in held:
                continue
            touched = self._touched(vertex, labels)
            if len(touched) <= MAX_TIED_CLUSTERS:
                for pair in combinations(sorted(touched), 2):
                    ties[pair] += 1 / (len(touched) - 1) ** 2
        self._clock.work += TIE_WORK * len(ties)
        strengths = {(a, b): tie / math.sqrt(sizes[a] * sizes[b]) for (a, b), tie in ties.items()}
        share = TIE_SHARE_AMONG_MANY if len(sizes) >= MANY_CLUSTERS else TIE_SHARE_AMONG_FEW
        threshold = share * max(strengths.values(), default=0.0)
        merged: dict[int, int] = {}
        used: set[int] = set()
        for (a, b), strength in sorted(strengths.items(), key=lambda tie: -tie[1]):
            if strength >= threshold and used.isdisjoint((a, b)):
                merged[b] = a
                used.update((a, b))
        return merged
