"""The graph whose vertices are columns, and whose edges are the products of two that the relaxation holds."""

from typing import NamedTuple

import numpy as np

from nlsolver.core.types import BoolArray, IndexArray
from nlsolver.separators.setting import Setting


class ProductGraph(NamedTuple):
    """The edges of column x are those from starts[x] to starts[x + 1]."""

    starts: IndexArray
    neighbours: IndexArray
    products: IndexArray


def product_graph(setting: Setting, is_vertex: BoolArray) -> ProductGraph:
    used = setting.enforcement.columns
    products = setting.formulation.lifting.products
    edges = np.array([(x, y, z) for (x, y), z in products.items() if x < y < z and z in used], dtype=np.intc)
    edges = edges.reshape(-1, 3)
    edges = edges[is_vertex[edges[:, 0]] & is_vertex[edges[:, 1]]]
    edges = np.concatenate([edges, edges[:, [1, 0, 2]]])
    edges = edges[np.argsort(edges[:, 0], kind="stable")]
    starts = np.searchsorted(edges[:, 0], np.arange(len(is_vertex) + 1)).astype(np.intc)
    return ProductGraph(starts, edges[:, 1].copy(), edges[:, 2].copy())
