"""Conflict analysis: what pruned nodes teach about the rest of the tree, and the propagation of that.

A dual proof is the one row, valid at the root, by which an LP pruned a node (Witzig, Berthold and Heinz, 2017). A
nogood is a set of bounds that no point below the cutoff satisfies together (Achterberg, 2007).

Nogoods are found without a trail of reasons. The node's branchings are replayed from the root's box under FBBT, and
those that the contradiction does not need are left out (Junker, 2001). So each nogood has been proven by propagation
itself, nonlinear terms included, and is as safe against rounding as FBBT is.
"""

from collections.abc import Sequence

import cython
import numpy as np
from cython.cimports.libc.math import INFINITY, fabs
from cython.cimports.nlsolver.core.box import Box
from cython.cimports.nlsolver.core.interval import Doubles, Interval, Ints
from cython.cimports.nlsolver.core.rows import Rows
from cython.cimports.nlsolver.propagation.fbbt import Propagator

MAX_PASSES = cython.declare(cython.int, 4)  # over the learnt constraints, in turns with FBBT
MAX_PROOF_PASSES = cython.declare(cython.int, 3)  # in a replay
# A store that is full loses the half of its constraints that have been idle longest.
MAX_NOGOODS = cython.declare(cython.int, 3000)
MAX_PROOF_ENTRIES = cython.declare(cython.int, 8000)
MAX_NOGOOD_LITERALS = cython.declare(cython.int, 16)
MAX_INTEGER = cython.declare(cython.double, 1e15)  # beyond it, a double may not hold the next integer
SCORE_GROWTH = cython.declare(cython.double, 1.01)  # each conflict counts this much more than the one before
MAX_SCORE_STEP = cython.declare(cython.double, 1e50)


@cython.cclass
class Conflicts:
    """Literal 2 j with a value v says x_j >= v, and 2 j + 1 says x_j <= v.

    A nogood is stored as a row whose columns are literals and whose weights are their values. The tag of a nogood or a
    proof is the time at which it was last of use.
    """

    propagator: Propagator
    root: Box
    integers: Ints
    proofs = cython.declare(Rows, visibility="readonly")
    nogoods = cython.declare(Rows, visibility="readonly")
    scores = cython.declare(object, visibility="readonly")  # of each column, by its part in recent conflicts
    score_view: Doubles
    score_step: float
    time: cython.int
    culprit: cython.int  # the proof that pruned the last box, or -1
    is_known: cython.bint  # a nogood pruned it, so there is nothing to learn
    # The replay.
    literals: Ints
    values: Doubles
    base: Box
    trial: Box

    def __init__(self, propagator: Propagator, root: Box, integers: Ints) -> None:
        """`root` is the live box of the root, which may only shrink."""
        self.propagator = propagator
        self.root = root
        self.integers = integers
        self.proofs = Rows()
        self.nogoods = Rows()
        self.score_view = self.scores = np.zeros(root.lo.shape[0])
        self.score_step = 1
        self.culprit = -1
        self.literals = np.zeros(0, dtype=np.intc)
        self.base = root.copy()
        self.trial = root.copy()

    def propagate(self, box: Box) -> bool:
        """For a box that FBBT has settled. False if it holds nothing below the cutoff."""
        self.time += 1
        is_feasible: cython.bint = True
        for _ in range(MAX_PASSES):
            is_feasible = self._propagate_nogoods(box) and self._propagate_proofs(box)
            if not is_feasible or not box.changes:
                break
            is_feasible = self.propagator.follow_up(box, self.propagator.visit_limit())
            if not is_feasible:
                break
        self.propagator.charge()
        return bool(is_feasible)

    def forget_cause(self) -> None:
        """Call it before a box is propagated."""
        self.culprit = -1
        self.is_known = False

    def note_new_proof(self) -> None:
        """The last row of `proofs` has just pruned a box."""
        self.culprit = self.proofs.count - 1
        self.proofs.tags[self.culprit] = self.time

    def learn(self, branchings: Sequence[tuple[int, float, float]], box: Box) -> bool:
        """Looks for a nogood in a pruned box. Each branching is a column and its bounds, the last one made first."""
        is_learnt: cython.bint = False
        if not self.is_known:
            is_learnt = self._minimise(self._list_candidates(branchings, box))
        self.propagator.charge()
        return bool(is_learnt)

    def trim(self) -> None:
        """Keeps the stores within their sizes."""
        self.forget_cause()
        if self.nogoods.count > MAX_NOGOODS:
            self.nogoods = _recent_half(self.nogoods)
        if self.proofs.starts[self.proofs.count] > MAX_PROOF_ENTRIES:
            self.proofs = _recent_half(self.proofs)

    @cython.cfunc
    def _propagate_nogoods(self, box: Box) -> cython.bint:
        """Where all literals but one hold, that one is made false."""
        nogoods: Rows = self.nogoods
        self.propagator.steps += nogoods.count
        for row in range(nogoods.count):
            first: cython.int = nogoods.starts[row]
            place: cython.int = first  # the literals that do not hold move to the front, for the next visit
            for k in range(first, nogoods.starts[row + 1]):
                if _holds(nogoods.columns[k], nogoods.weights[k], box):
                    continue
                if _fails(nogoods.columns[k], nogoods.weights[k], box):
                    _swap(nogoods, first, k)
                    place = first + 2
                else:
                    _swap(nogoods, place, k)
                    place += 1
                if place == first + 2:
                    break
            if place == first + 2:
                continue
            nogoods.tags[row] = self.time
            if place == first:
                self.is_known = True
                self._bump(row)
                return False
            if not _deny(nogoods.columns[first], nogoods.weights[first], box):
                return False
        return True

    @cython.cfunc
    def _propagate_proofs(self, box: Box) -> cython.bint:
        proofs: Rows = self.proofs
        for row in range(proofs.count):
            if not self.propagator.at_most(proofs, row, 1, proofs.upper[row], box, True):
                proofs.tags[row] = self.time
                self.culprit = row
                return False
        return True

    @cython.cfunc
    @cython.exceptval(-1)
    def _list_candidates(self, branchings: Sequence[tuple[int, float, float]], box: Box) -> cython.int:
        """In order of preference: the last branching, the others from the root down, then all integers' bounds."""
        depth: cython.int = len(branchings)
        capacity: cython.int = depth + 2 * self.integers.shape[0]
        if capacity > self.literals.shape[0]:
            self.literals = np.zeros(2 * capacity, dtype=np.intc)
            self.values = np.zeros(2 * capacity)
        column: cython.int
        lower: float
        upper: float
        for k in range(depth):
            column, lower, upper = branchings[depth - k if k else 0]
            self.literals[k] = 2 * column if upper == INFINITY else 2 * column + 1
            self.values[k] = lower if upper == INFINITY else upper
        count: cython.int = depth
        for k in range(self.integers.shape[0]):
            column = self.integers[k]
            if box.lo[column] > self.root.lo[column]:
                self.literals[count] = 2 * column
                self.values[count] = box.lo[column]
                count += 1
            if box.hi[column] < self.root.hi[column]:
                self.literals[count] = 2 * column + 1
                self.values[count] = box.hi[column]
                count += 1
        return count

    @cython.cfunc
    @cython.exceptval(-1)
    def _minimise(self, count: cython.int) -> cython.int:
        """Stores a nogood of the first so many candidates, and returns 1, if they hold a short one.

        Candidates are imposed in order until the box is empty. The last of them is needed, and the later ones are not.
        It joins the base box, and the earlier ones are tried again, until the base box itself is empty.
        """
        nogoods: Rows = self.nogoods
        start: cython.int = nogoods.reserve(MAX_NOGOOD_LITERALS)
        self._copy(self.root, self.base)
        for size in range(MAX_NOGOOD_LITERALS):
            self._copy(self.base, self.trial)
            needed: cython.int = 0
            while needed < count and self._impose(needed, self.trial):
                needed += 1
            if needed == count:
                return 0
            nogoods.columns[start + size] = self.literals[needed]
            nogoods.weights[start + size] = self.values[needed]
            if not self._impose(needed, self.base):
                nogoods.close(size + 1, -INFINITY, INFINITY, self.time)
                self._bump(nogoods.count - 1)
                return 1
            count = needed
        return 0

    @cython.cfunc
    def _impose(self, candidate: cython.int, box: Box) -> cython.bint:
        """Makes the literal hold, and propagates with the culprit. False if the box is then empty."""
        literal: cython.int = self.literals[candidate]
        value: float = self.values[candidate]
        if _holds(literal, value, box):
            return True
        if _fails(literal, value, box):
            return False
        if literal % 2:
            box.hi[literal // 2] = value
        else:
            box.lo[literal // 2] = value
        box.touch(literal // 2)
        propagator: Propagator = self.propagator
        for _ in range(MAX_PROOF_PASSES):
            if not propagator.follow_up(box, propagator.visit_limit()):
                return False
            if self.culprit < 0:
                break
            if not propagator.at_most(self.proofs, self.culprit, 1, self.proofs.upper[self.culprit], box, True):
                return False
            if not box.changes:
                break
        return True

    @cython.cfunc
    def _copy(self, source: Box, target: Box) -> cython.void:
        for column in range(source.lo.shape[0]):
            target.lo[column] = source.lo[column]
            target.hi[column] = source.hi[column]
        while target.next_change() >= 0:
            pass
        self.propagator.steps += source.lo.shape[0] // 4

    @cython.cfunc
    def _bump(self, nogood: cython.int) -> cython.void:
        """Raises the scores of the nogood's columns, as VSIDS does."""
        for k in range(self.nogoods.starts[nogood], self.nogoods.starts[nogood + 1]):
            self.score_view[self.nogoods.columns[k] // 2] += self.score_step
        self.score_step *= SCORE_GROWTH
        if self.score_step > MAX_SCORE_STEP:
            for column in range(self.score_view.shape[0]):
                self.score_view[column] /= self.score_step
            self.score_step = 1


@cython.cfunc
@cython.inline
def _holds(literal: cython.int, value: float, box: Box) -> cython.bint:
    return box.hi[literal // 2] <= value if literal % 2 else box.lo[literal // 2] >= value


@cython.cfunc
@cython.inline
def _fails(literal: cython.int, value: float, box: Box) -> cython.bint:
    return box.lo[literal // 2] > value if literal % 2 else box.hi[literal // 2] < value


@cython.cfunc
def _deny(literal: cython.int, value: float, box: Box) -> cython.bint:
    """Keeps the part of the box where the literal is false, and its boundary if the column is continuous."""
    column: cython.int = literal // 2
    step: float = 1 if box.is_integer_valued[column] and fabs(value) < MAX_INTEGER else 0
    if literal % 2:
        return box.narrow(column, Interval(value + step, INFINITY))
    return box.narrow(column, Interval(-INFINITY, value - step))


@cython.cfunc
@cython.inline
def _swap(rows: Rows, one: cython.int, other: cython.int) -> cython.void:
    rows.columns[one], rows.columns[other] = rows.columns[other], rows.columns[one]
    rows.weights[one], rows.weights[other] = rows.weights[other], rows.weights[one]


def _recent_half(rows: Rows) -> Rows:
    kept = Rows()
    kept.extend(rows, np.argsort(rows.tag_list(), kind="stable")[rows.count // 2 :].tolist())
    return kept
