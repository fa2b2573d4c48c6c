"""Odd-cycle cuts on the graph of products (Barahona and Mahjoub, 1986; Padberg, 1989).

With x and y scaled to [0, 1], x + y - 2 x y is the chance that two coins of those odds differ, and round a cycle an
even number of neighbours differ. Vertex 0 stands for the constant 0, so each column also has an edge to it.
"""

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Flags, Ints
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.relaxation.cuts import CutBuilder

from nlsolver.formulation.formulation import Formulation
from nlsolver.separators.setting import Setting

MIN_VIOLATION = cython.declare(cython.double, 0.02)
MAX_STEPS = cython.declare(cython.int, 3_000_000)  # edges scanned in one round
STEPS_PER_EDGE = 6
MAX_WIDTH = 1e6
MAX_SMALL_GRAPH = 50  # vertices
MIN_DENSE_DEGREE = 5
MIN_RELATIVE_WIDTH = cython.declare(cython.double, 1e-4)  # scaling a narrower column to [0, 1] loses too many digits
MAX_CYCLES_THROUGH = cython.declare(cython.int, 2)  # a vertex on this many cuts of a round starts no search
EDGE_TOLL = cython.declare(cython.double, 5e-3)  # favours short cycles, whose cuts are sparse
SIDE_MARGIN = cython.declare(cython.double, 1e-12)
ROUNDINGS_PER_WEIGHT = cython.declare(cython.double, 4)
MIN_SCALED_VIOLATION = cython.declare(cython.double, 1e-6)


def _is_promising(degrees: list[int], integers: int) -> bool:
    """On a large, sparse graph of continuous columns, as of a flowsheet, the cuts slow the LP and gain little."""
    is_sparse = len(degrees) > MAX_SMALL_GRAPH and np.mean(degrees) < MIN_DENSE_DEGREE
    is_flowsheet = is_sparse and 2 * integers < len(degrees)
    return not is_flowsheet and sum(degree > 1 for degree in degrees) > 2


@cython.cclass
class OddCycleSeparator:
    """A separator. Shortest paths run on two copies of the graph; an edge that crosses over is one of the odd set."""

    columns: Ints  # of each vertex
    starts: Ints
    neighbours: Ints
    products: Ints
    lengths: Doubles
    distances: Doubles
    arrivals: Ints  # the edge by which each copy of a vertex was reached
    parents: Ints
    reached: Ints
    keys: Doubles
    heap: Ints
    heap_size: cython.int
    covered: Flags
    builder: CutBuilder
    steps: cython.int
    is_promising = cython.declare(cython.bint, visibility="readonly")

    def __init__(self, formulation: Formulation, columns: set[int]) -> None:
        box = formulation.box
        edges: dict[int, list[tuple[int, int]]] = {}
        for (x, y), product in formulation.lifting.products.items():
            bounded = max(box.upper[x] - box.lower[x], box.upper[y] - box.lower[y]) < MAX_WIDTH
            if x != y and product in columns and product > max(x, y) and bounded:
                edges.setdefault(x, []).append((y, product))
                edges.setdefault(y, []).append((x, product))
        integers = int(np.count_nonzero(np.asarray(box.integer)[list(edges)]))
        self.is_promising = _is_promising([len(ends) for ends in edges.values()], integers)
        vertex = {column: k + 1 for k, column in enumerate(edges)}
        lists = [[(k, -1) for k in vertex.values()]]
        lists += [[(0, -1)] + [(vertex[y], product) for y, product in ends] for ends in edges.values()]
        self.columns = np.array([-1, *edges], dtype=np.intc)
        self.starts = np.cumsum([0] + [len(ends) for ends in lists], dtype=np.intc)
        self.neighbours = np.array([end[0] for ends in lists for end in ends], dtype=np.intc)
        self.products = np.array([end[1] for ends in lists for end in ends], dtype=np.intc)
        size = self.neighbours.shape[0]
        self.lengths = np.zeros(size)
        self.distances = np.full(2 * len(lists), INFINITY)
        self.arrivals, self.parents, self.reached = np.zeros((3, 2 * len(lists)), dtype=np.intc)
        self.keys = np.zeros(4 * size + 2)
        self.heap = np.zeros(4 * size + 2, dtype=np.intc)
        self.covered = np.zeros(len(lists), dtype=np.uint8)
        self.builder = CutBuilder(formulation.size)

    def separate(self, at: Doubles, box: Box, cuts: Rows) -> int:
        for vertex in range(self.columns.shape[0]):
            for edge in range(self.starts[vertex], self.starts[vertex + 1]):
                self.builder.clear()
                usable: cython.bint = self._add_edge(vertex, edge, 1, box)
                self.lengths[edge] = min(max(self.builder.violation(at), 0.0), 1.0) if usable else -1
        self.covered[:] = 0
        self.steps = 0
        for vertex in range(1, self.columns.shape[0]):
            if self.steps < MAX_STEPS and self.covered[vertex] < MAX_CYCLES_THROUGH and self._find_cycle(vertex):
                self._write(vertex, at, box, cuts)
        return STEPS_PER_EDGE * (self.steps + self.neighbours.shape[0])

    @cython.cfunc
    def _add_edge(self, vertex: cython.int, edge: cython.int, sign: float, box: Box) -> cython.bint:
        """Adds sign * (x + y - 2 x y) in the scaled columns."""
        x, y = self.columns[vertex], self.columns[self.neighbours[edge]]
        for column in (x, y):
            if column >= 0:
                width: float = box.hi[column] - box.lo[column]
                if not width > MIN_RELATIVE_WIDTH * (1 + abs(box.lo[column])):
                    return False
                self.builder.add(column, sign / width)
                self.builder.raise_limit(sign * box.lo[column] / width)
        if self.products[edge] >= 0:
            factor: float = -2 * sign / ((box.hi[x] - box.lo[x]) * (box.hi[y] - box.lo[y]))
            self.builder.add(self.products[edge], factor)
            self.builder.add(x, -factor * box.lo[y])
            self.builder.add(y, -factor * box.lo[x])
            self.builder.raise_limit(-factor * box.lo[x] * box.lo[y])
        return True

    @cython.cfunc
    def _find_cycle(self, source: cython.int) -> cython.bint:
        """Dijkstra from one copy of the vertex to the other. A path shorter than 1 is a violated cut."""
        self.distances[2 * source] = 0
        self.reached[0] = 2 * source
        self.heap_size = 0
        count: cython.int = 1
        self._push(2 * source, 0)
        found: cython.bint = False
        while self.heap_size and not found:
            distance: float = self.keys[0]
            copy: cython.int = self._pop()
            found = copy == 2 * source + 1
            if found or distance > self.distances[copy]:
                continue
            self.steps += self.starts[copy // 2 + 1] - self.starts[copy // 2]
            for edge in range(self.starts[copy // 2], self.starts[copy // 2 + 1]):
                if self.lengths[edge] < 0:
                    continue
                for crosses in range(2):
                    to: cython.int = 2 * self.neighbours[edge] + (copy + crosses) % 2
                    length: float = distance + (1 - self.lengths[edge] if crosses else self.lengths[edge]) + EDGE_TOLL
                    if length < min(self.distances[to], 1 - MIN_VIOLATION):
                        if self.distances[to] == INFINITY:
                            self.reached[count] = to
                            count += 1
                        self.distances[to] = length
                        self.arrivals[to] = edge
                        self.parents[to] = copy
                        self._push(to, length)
        for k in range(count):
            self.distances[self.reached[k]] = INFINITY
        return found

    @cython.cfunc
    @cython.exceptval(-1)
    def _write(self, source: cython.int, at: Doubles, box: Box, cuts: Rows) -> cython.int:
        self.builder.clear()
        self.builder.raise_limit(-1 + SIDE_MARGIN)
        copy: cython.int = 2 * source + 1
        while copy != 2 * source:
            crosses: cython.bint = copy % 2 != self.parents[copy] % 2
            self._add_edge(self.parents[copy] // 2, self.arrivals[copy], 1 if crosses else -1, box)
            self.builder.raise_limit(1 if crosses else 0)
            self.covered[copy // 2] = min(self.covered[copy // 2] + 1, MAX_CYCLES_THROUGH)
            copy = self.parents[copy]
        self.builder.limit_size *= ROUNDINGS_PER_WEIGHT
        return self.builder.commit(cuts, box, at, MIN_SCALED_VIOLATION)

    @cython.cfunc
    def _push(self, copy: cython.int, key: float) -> cython.void:
        k: cython.int = self.heap_size
        self.heap_size += 1
        while k and self.keys[(k - 1) // 2] > key:
            self.keys[k], self.heap[k] = self.keys[(k - 1) // 2], self.heap[(k - 1) // 2]
            k = (k - 1) // 2
        self.keys[k], self.heap[k] = key, copy

    @cython.cfunc
    def _pop(self) -> cython.int:
        top: cython.int = self.heap[0]
        self.heap_size -= 1
        k: cython.int = 0
        while 2 * k + 1 < self.heap_size:
            child: cython.int = 2 * k + 1
            if child + 1 < self.heap_size and self.keys[child + 1] < self.keys[child]:
                child += 1
            if self.keys[child] >= self.keys[self.heap_size]:
                break
            self.keys[k], self.heap[k] = self.keys[child], self.heap[child]
            k = child
        self.keys[k], self.heap[k] = self.keys[self.heap_size], self.heap[self.heap_size]
        return top


def build(setting: Setting) -> OddCycleSeparator | None:
    """Leaves out the products with an integer that only implied rows hold, as those rows already give their hull."""
    terms = setting.enforcement.terms
    is_integer = setting.formulation.box.integer
    switched = {one.term.result for one in terms if not one.enforced and is_integer[list(one.term.args)].any()}
    enforced = {one.term.result for one in terms if one.enforced}
    separator = OddCycleSeparator(setting.formulation, setting.enforcement.columns - (switched - enforced))
    return separator if separator.is_promising else None
