"""Clique cuts: of binary literals that exclude each other in pairs, at most one is true.

The clique table comes from the rows over binaries and from the implications that probing found. Literal 2 j says that
column j is 1, and 2 j + 1 that it is 0.
"""

from collections.abc import Iterator

import cython
import numpy as np
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Ints
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.relaxation.cuts import CutBuilder

from nlsolver.core.numerics import FEASIBILITY_TOL, ROUNDING_ALLOWANCE
from nlsolver.separators.setting import Setting

MIN_VALUE = cython.declare(cython.double, 0.01)  # of a literal that starts a clique
MIN_VIOLATION = cython.declare(cython.double, 0.02)
MAX_STEPS = cython.declare(cython.longlong, 5_000_000)  # in one round


@cython.cclass
class CliqueSeparator:
    """Grows a clique from each fractional literal, always by the common neighbour with the largest value."""

    starts: Ints
    members: Ints  # clique by clique
    first: Ints
    cliques: Ints  # literal by literal
    marks: Ints  # the last visit at which a literal was a neighbour
    visit: cython.int
    candidates: Ints
    builder: CutBuilder
    steps: cython.longlong

    def __init__(self, table: list[list[int]], columns: int) -> None:
        sizes = [len(clique) for clique in table]
        members = np.array([literal for clique in table for literal in clique], dtype=np.intc)
        order = np.argsort(members, kind="stable")
        self.starts = np.cumsum([0, *sizes], dtype=np.intc)
        self.members = members
        self.first = np.searchsorted(members[order], np.arange(2 * columns + 1)).astype(np.intc)
        self.cliques = np.repeat(np.arange(len(table), dtype=np.intc), sizes)[order]
        self.marks, self.candidates = np.zeros((2, 2 * columns), dtype=np.intc)
        self.builder = CutBuilder(columns)

    def separate(self, at: Doubles, box: Box, cuts: Rows) -> int:
        self.steps = self.marks.shape[0]
        self.marks[:] = 0
        self.visit = 0
        for literal in range(self.marks.shape[0]):
            is_fractional: cython.bint = MIN_VALUE < _value(literal, at) < 1 - MIN_VALUE
            if is_fractional and self.first[literal] < self.first[literal + 1] and self.steps < MAX_STEPS:
                self._grow(literal, at)
                if self.builder.violation(at) > MIN_VIOLATION:
                    self.builder.commit(cuts, box, at, 0.0)
        return self.steps

    @cython.cfunc
    def _grow(self, literal: cython.int, at: Doubles) -> cython.void:
        """Builds the cut of a maximal clique through the literal."""
        self.builder.clear()
        self.builder.raise_limit(1)
        count: cython.int = self._mark_neighbours(literal, True)
        while True:
            self.builder.add(literal // 2, -1 if literal % 2 else 1)
            self.builder.raise_limit(-1 if literal % 2 else 0)
            if not count:
                return
            literal = self.candidates[0]
            for k in range(count):
                if _value(self.candidates[k], at) > _value(literal, at):
                    literal = self.candidates[k]
            self._mark_neighbours(literal, False)
            kept: cython.int = 0
            for k in range(count):
                if self.marks[self.candidates[k]] == self.visit:
                    self.candidates[kept] = self.candidates[k]
                    kept += 1
            count = kept

    @cython.cfunc
    def _mark_neighbours(self, literal: cython.int, as_candidates: cython.bint) -> cython.int:
        """Returns how many have been listed as candidates."""
        self.visit += 1
        count: cython.int = 0
        for entry in range(self.first[literal], self.first[literal + 1]):
            clique: cython.int = self.cliques[entry]
            self.steps += self.starts[clique + 1] - self.starts[clique]
            for k in range(self.starts[clique], self.starts[clique + 1]):
                other: cython.int = self.members[k]
                if other != literal and self.marks[other] != self.visit:
                    self.marks[other] = self.visit
                    if as_candidates:
                        self.candidates[count] = other
                        count += 1
        return count


@cython.cfunc
def _value(literal: cython.int, at: Doubles) -> float:
    return 1 - at[literal // 2] if literal % 2 else at[literal // 2]


def cliques_in(rows: Rows, box: Box) -> Iterator[list[int]]:
    """For each side of each row, its heaviest binaries of which no two fit beside the least of all else."""
    matrix = rows.arrays()
    is_binary = box.integer & (box.lower == 0) & (box.upper == 1)
    owners = np.repeat(np.arange(rows.count), np.diff(matrix.starts))
    for row in np.flatnonzero(np.bincount(owners, is_binary[matrix.columns], rows.count) > 1).tolist():
        terms, lower, upper = rows.row(row)
        for sign, side in ((1.0, upper), (-1.0, -lower)):
            least = [min(sign * weight * box.lower[x], sign * weight * box.upper[x]) for x, weight in terms.items()]
            room = side - sum(least) + FEASIBILITY_TOL + ROUNDING_ALLOWANCE * sum(map(abs, least))
            literals = [(abs(w), 2 * x if sign * w > 0 else 2 * x + 1) for x, w in terms.items() if is_binary[x]]
            literals.sort(reverse=True)
            size = 1
            while size < len(literals) and literals[size - 1][0] + literals[size][0] > room:
                size += 1
            if size > 1:
                yield [literal for _, literal in literals[:size]]


def build(setting: Setting) -> CliqueSeparator | None:
    formulation = setting.formulation
    table = [*cliques_in(formulation.rows, formulation.box), *cliques_in(formulation.implied_cuts, formulation.box)]
    return CliqueSeparator(table, formulation.size) if len(table) > 2 else None
