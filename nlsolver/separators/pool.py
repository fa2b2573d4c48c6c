"""The cut pool: cuts that hold in the whole tree and are costly to find, offered again wherever they are violated."""

import cython
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles
from cython.cimports.nlsolver.core.rows import GLOBAL, Rows

MIN_VIOLATION = cython.declare(cython.double, 1e-4)


@cython.cclass
class Pool:
    rows = cython.declare(Rows, visibility="readonly")

    def __init__(self) -> None:
        self.rows = Rows()

    def separate(self, at: Doubles, box: Box, cuts: Rows) -> int:
        for row in range(self.rows.count):
            if self.rows.activity(row, at) > self.rows.upper[row] + MIN_VIOLATION:
                cuts.append_from(self.rows, row)
                cuts.tags[cuts.count - 1] = GLOBAL
        return self.rows.starts[self.rows.count]
