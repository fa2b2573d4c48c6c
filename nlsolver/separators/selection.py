"""Cut selection: of many candidates, the deepest, leaving out those that are nearly parallel to one already taken."""

import cython
import numpy as np
from cython.cimports.libc.math import sqrt
from cython.cimports.nlsolver.core.interval import Doubles, Ints
from cython.cimports.nlsolver.core.rows import Rows

MAX_COSINE = cython.declare(cython.double, 0.9)  # between two cuts of a round
MAX_CANDIDATES_PER_CUT = cython.declare(cython.int, 5)


def select(candidates: Rows, at: Doubles, max_cuts: cython.int, cuts: Rows) -> int:
    """Appends the chosen candidates, which have upper sides only, to `cuts`. Returns the steps taken."""
    norms: Doubles = np.zeros(candidates.count)
    efficacies: Doubles = np.zeros(candidates.count)
    for row in range(candidates.count):
        for k in range(candidates.starts[row], candidates.starts[row + 1]):
            norms[row] += candidates.weights[k] ** 2
        norms[row] = sqrt(norms[row])
        efficacies[row] = (candidates.activity(row, at) - candidates.upper[row]) / norms[row]
    order: Ints = np.argsort(-np.asarray(efficacies), kind="stable").astype(np.intc)
    taken: Ints = np.zeros(candidates.count, dtype=np.intc)
    dense: Doubles = np.zeros(at.shape[0])
    count: cython.int = 0
    steps: cython.longlong = 2 * candidates.starts[candidates.count]
    taken_entries: cython.int = 0
    for place in range(min(candidates.count, MAX_CANDIDATES_PER_CUT * max_cuts)):
        row = order[place]
        for k in range(candidates.starts[row], candidates.starts[row + 1]):
            dense[candidates.columns[k]] = candidates.weights[k] / norms[row]
        other: cython.int = 0
        while other < count and _dot(candidates, taken[other], dense) <= MAX_COSINE * norms[taken[other]]:
            other += 1
        for k in range(candidates.starts[row], candidates.starts[row + 1]):
            dense[candidates.columns[k]] = 0
        steps += taken_entries // 2
        if other == count:
            cuts.append_from(candidates, row)
            taken[count] = row
            taken_entries += candidates.starts[row + 1] - candidates.starts[row]
            count += 1
            if count == max_cuts:
                break
    return steps


@cython.cfunc
@cython.inline
def _dot(rows: Rows, row: cython.int, dense: Doubles) -> float:
    total: float = 0
    for k in range(rows.starts[row], rows.starts[row + 1]):
        total += rows.weights[k] * dense[rows.columns[k]]
    return total
