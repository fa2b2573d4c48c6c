"""Sparse eigenvector cuts (Sherali and Fraticelli, 2002; Dey, Kazachkov, Lodi and Muñoz, 2022).

The matrix of 1, x and x x' is positive semidefinite, so (a_0 + a . x)^2 >= 0 is a linear cut wherever all the products
have columns. The blocks are cliques of the product graph; that of a single edge gives the 2 x 2 minors. In a large
block, each negative eigenvector only chooses a few columns, whose own eigenvector gives the cut.
"""

from collections import defaultdict
from collections.abc import Iterator

import cython
import numpy as np
from cython.cimports.libc.math import fabs
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Ints
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.relaxation.cuts import CutBuilder

from nlsolver.core.types import FloatArray, IndexArray
from nlsolver.separators.quadratic.product_graph import ProductGraph, product_graph
from nlsolver.separators.setting import Setting

MAX_BLOCK = 100
MAX_SUPPORT = 10  # columns in a cut
MAX_ENTRIES = 50_000  # of all blocks together
MIN_EIGENVALUE = 1e-4  # in size, with the columns scaled to widths of 1
MIN_RELATIVE_WIDTH = 1e-4  # scaling a narrower column loses too many digits
MAX_WIDTH = 1e4  # a wider column is scaled as if it had this width
STEPS_PER_BATCH = 20_000
STEPS_PER_ENTRY = 100
MIN_WEIGHT = cython.declare(cython.double, 1e-3)  # of a unit eigenvector; a smaller one is left out
MIN_VIOLATION = cython.declare(cython.double, 1e-6)


class Blocks:
    """Blocks of one size, stacked."""

    def __init__(self, columns: IndexArray, products: IndexArray) -> None:
        self.columns = columns  # block by position
        self.products = products  # block by position by position


@cython.cclass
class EigenvectorSeparator:
    stacks: list
    builder: CutBuilder

    def __init__(self, stacks: list[Blocks], columns: int) -> None:
        self.stacks = stacks
        self.builder = CutBuilder(columns)

    def separate(self, at: FloatArray, box: Box, cuts: Rows) -> int:
        widths = np.minimum(box.upper - box.lower, MAX_WIDTH)
        scales = np.where(widths > MIN_RELATIVE_WIDTH * (1 + np.abs(at)), 1 / np.maximum(widths, MIN_RELATIVE_WIDTH), 0)
        steps = 0
        for blocks in self.stacks:
            steps += STEPS_PER_BATCH + STEPS_PER_ENTRY * blocks.products.size
            owners, vectors = _negative_eigenvectors(blocks, at, scales)
            if vectors.shape[1] > MAX_SUPPORT:
                blocks = _supports(blocks, owners, vectors)
                owners, vectors = _negative_eigenvectors(blocks, at, scales)
            for owner, vector in zip(owners.tolist(), vectors, strict=True):
                self._write(blocks.columns[owner], blocks.products[owner].ravel(), vector, scales, at)
                self.builder.commit(cuts, box, at, MIN_VIOLATION)
        return steps

    @cython.cfunc
    def _write(self, columns: Ints, products: Ints, vector: Doubles, scales: Doubles, at: Doubles) -> cython.void:
        """Builds -(a . (x - at))^2 <= 0, where a is the vector in the columns' own units."""
        size: cython.int = columns.shape[0]
        constant: float = 0
        for i in range(size):
            vector[i] = vector[i] * scales[columns[i]] if fabs(vector[i]) > MIN_WEIGHT else 0.0
            constant -= vector[i] * at[columns[i]]
        self.builder.clear()
        self.builder.raise_limit(constant * constant)
        for i in range(size):
            self.builder.add(columns[i], -2 * constant * vector[i])
            for j in range(size):
                self.builder.add(products[i * size + j], -vector[i] * vector[j])


def _negative_eigenvectors(blocks: Blocks, at: FloatArray, scales: FloatArray) -> tuple[IndexArray, FloatArray]:
    """Those of the scaled matrices X - x x', each with the number of its block."""
    values = at[blocks.columns]
    factors = scales[blocks.columns]
    matrices = (at[blocks.products] - values[:, :, None] * values[:, None]) * factors[:, :, None] * factors[:, None]
    eigenvalues, eigenvectors = np.linalg.eigh(np.nan_to_num(matrices, posinf=0.0, neginf=0.0))
    owners, places = np.nonzero(eigenvalues < -MIN_EIGENVALUE)
    return owners, np.ascontiguousarray(eigenvectors[owners, :, places])


def _supports(blocks: Blocks, owners: IndexArray, vectors: FloatArray) -> Blocks:
    """For each vector, the part of its block where it is largest."""
    kept = np.argsort(-np.abs(vectors), kind="stable")[:, :MAX_SUPPORT]
    products = blocks.products[owners[:, None, None], kept[:, :, None], kept[:, None]]
    return Blocks(blocks.columns[owners[:, None], kept], np.ascontiguousarray(products))


def _cliques(graph: ProductGraph) -> Iterator[list[int]]:
    """Cliques that cover the edges, each grown greedily from an edge that is not covered yet."""
    starts = graph.starts.tolist()
    vertices = np.flatnonzero(np.diff(graph.starts)).tolist()
    neighbours = {x: set(graph.neighbours[starts[x] : starts[x + 1]].tolist()) for x in vertices}
    uncovered = {x: set(ends) for x, ends in neighbours.items()}
    entries = 0
    for x in vertices:
        while uncovered[x] and entries < MAX_ENTRIES:
            clique = [x, uncovered[x].pop()]
            common = neighbours[x] & neighbours[clique[1]]
            while common and len(clique) < MAX_BLOCK:
                y = min(common & uncovered[x] or common)
                clique.append(y)
                common = common & neighbours[y]
            for y in clique:
                uncovered[y].difference_update(clique)
            entries += len(clique) ** 2
            yield clique


def build(setting: Setting) -> EigenvectorSeparator | None:
    """The vertices are the columns whose squares the relaxation holds."""
    formulation = setting.formulation
    products = formulation.lifting.products
    is_vertex = np.zeros(formulation.size, dtype=bool)
    is_vertex[[x for (x, y), z in products.items() if x == y < z and z in setting.enforcement.columns]] = True
    by_size = defaultdict(list)
    for clique in _cliques(product_graph(setting, is_vertex)):
        by_size[len(clique)].append(clique)
    stacks = []
    for cliques in by_size.values():
        matrices = [[[products[min(x, y), max(x, y)] for y in clique] for x in clique] for clique in cliques]
        stacks.append(Blocks(np.array(cliques, dtype=np.intc), np.array(matrices, dtype=np.intc)))
    return EigenvectorSeparator(stacks, formulation.size) if stacks else None
