"""Products of SciPy's sparse matrices with arrays of expressions.

SciPy passes any numpy array to compiled code that knows only numbers, and offers no way for the array to step in.
So its classes are taught to hand an ExpressionArray over. What they do with anything else stays as it is.
"""

from collections.abc import Callable
from functools import cache

import numpy as np
from scipy import sparse

from nlsolver.errors import InputError
from nlsolver.model.arrays import ExpressionArray

_FORMATS = ("bsr", "coo", "csc", "csr", "dia", "dok", "lil")


@cache
def allow_sparse_products() -> None:
    for name in _FORMATS:
        array_class = getattr(sparse, f"{name}_array")
        matrix_class = getattr(sparse, f"{name}_matrix")
        for owner, stem in ((array_class, "matmul"), (matrix_class, "matmul"), (matrix_class, "mul")):
            _hand_over(owner, f"__{stem}__", _product)
            _hand_over(owner, f"__r{stem}__", lambda matrix, terms: _product(matrix.T, terms.T).T)


def _hand_over(owner: type, name: str, product: Callable[[sparse.sparray, np.ndarray], np.ndarray]) -> None:
    original = getattr(owner, name)

    def method(matrix: sparse.sparray, other: object) -> object:
        if not isinstance(other, ExpressionArray):
            return original(matrix, other)
        result = product(matrix, other)
        return result if result.ndim else result.item()

    setattr(owner, name, method)


def _product(matrix: sparse.sparray, terms: np.ndarray) -> np.ndarray:
    """matrix @ terms, in time proportional to the matrix's nonzeros."""
    if terms.ndim not in (1, 2) or matrix.shape[-1] != len(terms):
        raise InputError(f"a sparse matrix of shape {matrix.shape} does not fit expressions of shape {terms.shape}")
    entries = matrix.reshape((1, -1)).tocoo() if matrix.ndim == 1 else matrix.tocoo()
    factors = np.asarray(terms)
    sums = np.full((entries.shape[0], *terms.shape[1:]), 0.0, dtype=object)
    for row, column, weight in zip(entries.row.tolist(), entries.col.tolist(), entries.data.tolist(), strict=True):
        sums[row] = sums[row] + factors[column] * weight
    return sums.reshape((*matrix.shape[:-1], *terms.shape[1:])).view(ExpressionArray)
