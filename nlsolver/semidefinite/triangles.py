"""Triangle inequalities on the moment matrix (Barahona and Mahjoub, 1986). Those through its 1 are McCormick's.

1 + a Y[i, j] + b Y[i, k] + a b Y[j, k] >= 0 for signs a and b. It is multilinear, so it holds on the whole box.
"""

import numpy as np
from scipy.sparse import csr_array

from nlsolver.core.types import FloatArray
from nlsolver.semidefinite.moments import Forms

MIN_VIOLATION = 0.02
CUTS_PER_INDEX = 8  # as the first of the three
MCCORMICK_CUTS_PER_INDEX = 15  # for each row of Y
SCALE = 0.5  # gives a cut a norm near 1


def violated_triangles(moments: FloatArray) -> Forms:
    """The most violated for each first index."""
    order = len(moments)
    entries = []
    weights = []
    for i in range(order - 2):
        first = moments[i, i + 1 :]
        rest = moments[i + 1 :, i + 1 :]
        same = np.abs(first[:, None] + first) - rest
        opposite = np.abs(first[:, None] - first) + rest
        violations = np.triu(np.maximum(same, opposite), 1)
        j, k = np.nonzero(violations > 1 + MIN_VIOLATION)
        best = np.argsort(-violations[j, k])[: CUTS_PER_INDEX if i else MCCORMICK_CUTS_PER_INDEX * order]
        j, k = j[best], k[best]
        ab = np.where(same[j, k] > opposite[j, k], 1.0, -1.0)
        a = np.where(first[j] + ab * first[k] > 0, -1.0, 1.0)
        j, k = j + i + 1, k + i + 1
        entries.append(np.column_stack([np.zeros_like(j), i * order + j, i * order + k, j * order + k]))
        weights.append(np.column_stack([np.ones_like(a), a, a * ab, ab]))
    columns = np.concatenate(entries)
    count, length = columns.shape
    starts = length * np.arange(count + 1)
    matrix = csr_array((SCALE * np.concatenate(weights).ravel(), columns.ravel(), starts), shape=(count, order * order))
    return Forms(matrix, np.full(count, SCALE * length), np.zeros(count, dtype=bool))
