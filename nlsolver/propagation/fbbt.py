"""Feasibility-based bound tightening (FBBT): intervals go through linear rows and terms until little changes."""

from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Interval, Ints, down, up
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.operators.term import Term

from nlsolver.clock import Clock
from nlsolver.core import numerics
from nlsolver.core.types import IndexArray

FEASIBILITY_TOL = cython.declare(cython.double, numerics.FEASIBILITY_TOL)
ROUNDING_ALLOWANCE = cython.declare(cython.double, numerics.ROUNDING_ALLOWANCE)
TWO_ROUNDINGS = cython.declare(cython.double, numerics.TWO_ROUNDINGS)

# FBBT can converge for ever, so a run visits at most MAX_PASSES times the constraints, plus EXTRA_VISITS.
MAX_PASSES = cython.declare(cython.int, 12)
EXTRA_VISITS = cython.declare(cython.int, 200)
FIRST_RUN_FACTOR = cython.declare(cython.int, 4)  # on that limit, for a run over everything
TERM_STEPS = cython.declare(cython.int, 12)  # a term costs about as much as this many entries of a row
WORK_PER_STEP = cython.declare(cython.double, 1e-8)


@cython.cclass
class Propagator:
    """Constraints are numbered with the rows first, then the terms."""

    def __init__(self, rows: Rows, terms: Sequence[Term], columns: int, clock: Clock) -> None:
        """Each run charges its work to the clock."""
        self.clock = clock
        self.rows = rows
        self.terms = list(terms)
        matrix = rows.arrays()
        term_columns = [column for term in terms for column in (*term.args, term.result)]
        used = np.concatenate([matrix.columns, np.array(term_columns, dtype=np.intc)])
        sizes = np.concatenate([np.diff(matrix.starts), np.array([term.arity + 1 for term in terms], dtype=np.intc)])
        self.users = np.repeat(np.arange(len(sizes), dtype=np.intc), sizes)[np.argsort(used, kind="stable")]
        self.user_starts = np.concatenate([[0], np.cumsum(np.bincount(used, minlength=columns))]).astype(np.intc)
        self.queue = np.empty(len(sizes) + 1, dtype=np.intc)
        self.queued = np.zeros(len(sizes), dtype=np.uint8)
        self.head = self.waiting = self.moved_count = self.steps = 0
        self.moved = np.empty(columns, dtype=np.intc)
        self.has_moved = np.zeros(columns, dtype=np.uint8)

    def run(self, box: Box, everything: cython.bint = False, row: cython.int = -1) -> bool:
        """Follows up the box's changed columns, and one more row or everything. False if the box holds no solution."""
        count: cython.int = self.queued.shape[0]
        constraint: cython.int
        self.forget_moves()
        if everything:
            for constraint in range(count):
                self._push((constraint + self.rows.count) % count)
        elif row >= 0:
            self._push(row)
        feasible: cython.bint = self.follow_up(box, self.visit_limit() * (FIRST_RUN_FACTOR if everything else 1))
        self.charge()
        return bool(feasible)

    def forget_moves(self) -> cython.void:
        for k in range(self.moved_count):
            self.has_moved[self.moved[k]] = False
        self.moved_count = 0

    def visit_limit(self) -> cython.int:
        return MAX_PASSES * self.queued.shape[0] + EXTRA_VISITS

    def charge(self) -> cython.int:
        """Books the steps so far as work."""
        self.clock.work += WORK_PER_STEP * self.steps
        self.steps = 0
        return 0

    def follow_up(self, box: Box, max_visits: cython.int) -> cython.bint:
        """`run` for kernels, which call `charge` themselves."""
        feasible: cython.bint = True
        constraint: cython.int
        self._push_users(box, -1)
        while self.waiting:
            constraint = self.queue[self.head]
            self.head = (self.head + 1) % self.queue.shape[0]
            self.waiting -= 1
            self.queued[constraint] = False
            max_visits -= 1
            if not feasible or max_visits < 0:
                continue
            if constraint < self.rows.count:
                feasible = self._row(constraint, box)
            else:
                feasible = cython.cast(Term, self.terms[constraint - self.rows.count]).propagate(box)
                self.steps += TERM_STEPS
            if not feasible:
                self.culprit = constraint
            self._push_users(box, constraint)
        return feasible

    def moved_columns(self) -> IndexArray:
        """The columns that were listed as changed before the last run or changed in it, in ascending order."""
        found = np.empty(self.moved_count, dtype=np.intc)
        columns: Ints = found
        for k in range(self.moved_count):
            columns[k] = self.moved[k]
        found.sort()
        return found

    def _push(self, constraint: cython.int) -> cython.void:
        if not self.queued[constraint]:
            self.queued[constraint] = True
            self.queue[(self.head + self.waiting) % self.queue.shape[0]] = constraint
            self.waiting += 1

    def _push_users(self, box: Box, source: cython.int) -> cython.void:
        column: cython.int = box.next_change()
        while column >= 0:
            if not self.has_moved[column]:
                self.has_moved[column] = True
                self.moved[self.moved_count] = column
                self.moved_count += 1
            for k in range(self.user_starts[column], self.user_starts[column + 1]):
                # Rounding an integer, or a term's backward step, can give the source itself something new.
                if self.users[k] != source or source >= self.rows.count or box.is_integer_valued[column]:
                    self._push(self.users[k])
            column = box.next_change()

    def _row(self, row: cython.int, box: Box) -> cython.bint:
        rows: Rows = self.rows
        if rows.upper[row] < INFINITY and not self.at_most(rows, row, 1, rows.upper[row], box, False):
            return False
        return rows.lower[row] == -INFINITY or self.at_most(rows, row, -1, -rows.lower[row], box, False)

    def at_most(
        self, rows: Rows, row: cython.int, sign: float, limit: float, box: Box, only_integers: cython.bint
    ) -> cython.bint:
        """Propagates sign * row <= limit: no entry may rise above its least value by more than the row's room."""
        first: cython.int = rows.starts[row]
        end: cython.int = rows.starts[row + 1]
        self.steps += end - first
        least: float = 0
        size: float = fabs(limit)
        widest: float = 0
        open_entry: cython.int = -1  # the one entry that has no least value
        for k in range(first, end):
            weight: float = sign * rows.weights[k]
            column: cython.int = rows.columns[k]
            part: float = weight * (box.lo[column] if weight > 0 else box.hi[column])
            if part == -INFINITY:
                if open_entry >= 0:
                    return True
                open_entry = k
            else:
                least += part
                size += fabs(part)
                widest = max(widest, fabs(weight) * (box.hi[column] - box.lo[column]))
        room: float = limit - least + TWO_ROUNDINGS * (end - first + 3) * size
        if open_entry >= 0:
            weight = sign * rows.weights[open_entry]
            bound: Interval = Interval(-INFINITY, up(room / weight))
            if weight < 0:
                bound = Interval(down(room / weight), INFINITY)
            return box.narrow(rows.columns[open_entry], bound)
        if room < -(FEASIBILITY_TOL + ROUNDING_ALLOWANCE * size):
            return False
        if room >= widest:
            return True
        room = max(room, 0.0)
        for k in range(first, end):
            weight = sign * rows.weights[k]
            column = rows.columns[k]
            if fabs(weight) * (box.hi[column] - box.lo[column]) > room:
                if only_integers and not box.is_integer_valued[column]:
                    continue
                # An integer must not lose a whole value to a violation within the tolerance.
                tolerance: float = FEASIBILITY_TOL if box.is_integer_valued[column] else 0.0
                reach: float = up((room + tolerance) / fabs(weight))
                if weight > 0:
                    box.narrow(column, Interval(-INFINITY, up(box.lo[column] + reach)))
                else:
                    box.narrow(column, Interval(down(box.hi[column] - reach), INFINITY))
        return True
