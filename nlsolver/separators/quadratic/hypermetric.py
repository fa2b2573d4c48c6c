"""Triangle, clique and cut inequalities of the Boolean quadric polytope (Padberg, 1989; Boros and Hammer, 1993).

A sum L of binaries with signs is whole, so (L - a)(L - a - 1) >= 0 for each whole a. That is linear in the product
columns where each pair of the binaries has one. With Q for L^2 in those columns and f for the fraction of L, the best a
leaves the slack Q - L^2 - f (1 - f).
"""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, floor, sqrt
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Ints
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.relaxation.cuts import CutBuilder

from nlsolver.separators.quadratic.product_graph import ProductGraph, product_graph
from nlsolver.separators.setting import Setting

MAX_SIZE = cython.declare(cython.int, 12)
MIN_SIZE = cython.declare(cython.int, 3)
SEEDS = cython.declare(cython.int, 6)  # edges from which a set is grown, at each vertex in each round
SEED_STRIDE = cython.declare(cython.int, 7919)  # a prime, by which the seeds move on through a vertex's edges
MIN_FRACTION = cython.declare(cython.double, 0.01)
MIN_EFFICACY = cython.declare(cython.double, 0.01)
MAX_STEPS = cython.declare(cython.longlong, 10_000_000)  # in one round


@cython.cclass
class HypermetricSeparator:
    """Grows a set from an edge, always by the common neighbour and the sign that leave the least slack."""

    starts: Ints
    neighbours: Ints
    products: Ints
    members: Ints
    signs: Doubles  # of the members
    links: Ints  # for each column, how many members it has a product with
    sums: Doubles  # and the sum of those products, with the members' signs
    column_signs: Doubles
    builder: CutBuilder
    seed: cython.longlong
    steps: cython.longlong

    def __init__(self, graph: ProductGraph, columns: int) -> None:
        self.starts, self.neighbours, self.products = graph
        self.members = np.zeros(MAX_SIZE, dtype=np.intc)
        self.signs = np.zeros(MAX_SIZE)
        self.links = np.zeros(columns, dtype=np.intc)
        self.sums, self.column_signs = np.zeros((2, columns))
        self.builder = CutBuilder(columns)

    def separate(self, at: Doubles, box: Box, cuts: Rows) -> int:
        self.steps = at.shape[0]
        for _ in range(SEEDS):
            self.seed += SEED_STRIDE
            for x in range(at.shape[0]):
                degree: cython.int = self.starts[x + 1] - self.starts[x]
                if degree > 1 and MIN_FRACTION < at[x] < 1 - MIN_FRACTION and self.steps < MAX_STEPS:
                    size: cython.int = self._grow(x, self.neighbours[self.starts[x] + (self.seed + x) % degree], at)
                    if size:
                        self._write(size, at)
                        self.builder.commit(cuts, box, at, 0.0)
        return self.steps

    @cython.cfunc
    def _grow(self, first: cython.int, second: cython.int, at: Doubles) -> cython.int:
        """Fills `members` and `signs`, and returns how many of them give the deepest cut; 0 if none do."""
        total: float = 0
        square: float = 0
        most: float = MIN_EFFICACY
        best_size: cython.int = 0
        size: cython.int = 0
        joining: cython.int = first
        sign: float = 1
        while joining >= 0 and size < MAX_SIZE:
            total += sign * at[joining]
            square += at[joining] + 2 * sign * self.sums[joining]
            self.members[size] = joining
            self.signs[size] = sign
            self._link(size, 1, at)
            size += 1
            efficacy: float = -_slack(total, square) / sqrt(2.0 * size * size)
            if size >= MIN_SIZE and efficacy > most:
                most = efficacy
                best_size = size
            least: float = INFINITY
            joining = -1
            for edge in range(self.starts[first], self.starts[first + 1]):
                x: cython.int = self.neighbours[edge]
                if self.links[x] < size or (size == 1 and x != second) or not MIN_FRACTION < at[x] < 1 - MIN_FRACTION:
                    continue
                for trial in range(1, -2, -2):
                    slack: float = _slack(total + trial * at[x], square + at[x] + 2 * trial * self.sums[x])
                    if slack < least:
                        least = slack
                        joining = x
                        sign = trial
        for k in range(size):
            self._link(k, -1, at)
        return best_size

    @cython.cfunc
    def _link(self, member: cython.int, change: cython.int, at: Doubles) -> cython.void:
        """Counts the member in (+1) or out (-1) at its neighbours."""
        x: cython.int = self.members[member]
        for edge in range(self.starts[x], self.starts[x + 1]):
            self.links[self.neighbours[edge]] += change
            self.sums[self.neighbours[edge]] += change * self.signs[member] * at[self.products[edge]]
        self.steps += 2 * (self.starts[x + 1] - self.starts[x])

    @cython.cfunc
    def _write(self, size: cython.int, at: Doubles) -> cython.void:
        """Builds (2 a + 1) L - Q <= a (a + 1)."""
        total: float = 0
        for k in range(size):
            total += self.signs[k] * at[self.members[k]]
        level: float = floor(total)
        self.builder.clear()
        self.builder.raise_limit(level * (level + 1))
        for k in range(size):
            x: cython.int = self.members[k]
            self.builder.add(x, (2 * level + 1) * self.signs[k] - 1)
            for edge in range(self.starts[x], self.starts[x + 1]):
                if self.column_signs[self.neighbours[edge]]:
                    self.builder.add(self.products[edge], -2 * self.signs[k] * self.column_signs[self.neighbours[edge]])
            self.column_signs[x] = self.signs[k]
        for k in range(size):
            self.column_signs[self.members[k]] = 0


@cython.cfunc
@cython.inline
def _slack(total: float, square: float) -> float:
    fraction: float = total - floor(total)
    return square - total * total - fraction * (1 - fraction)


def build(setting: Setting) -> HypermetricSeparator | None:
    box = setting.formulation.box
    graph = product_graph(setting, box.integer & (box.lower >= 0) & (box.upper <= 1))
    has_triangles = np.count_nonzero(np.diff(graph.starts) > 1) >= MIN_SIZE
    return HypermetricSeparator(graph, setting.formulation.size) if has_triangles else None
