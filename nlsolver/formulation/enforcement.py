"""Which side of which term the relaxation needs.

An auxiliary variable z = f(x) that the model only pushes down needs only z >= f(x), which is its side +1.
"""

import heapq
import math
from dataclasses import dataclass

import numpy as np

from nlsolver.clock import ITEMS_PER_CHECK
from nlsolver.core.box import Box
from nlsolver.formulation.formulation import Formulation, RowKind
from nlsolver.handlers.handler import side_of
from nlsolver.operators.term import Term

BOTH_SIDES = 0


@dataclass(slots=True, eq=False, repr=False)
class EnforcedSide:
    """The side on which a column must keep to its term."""

    term: Term
    side: int
    enforced: bool  # if not, the term only supports the bound: it gets cuts, but no branching
    convex: bool


class Enforcement:
    """Passes the sides down from the objective and the rows, through each term's monotonicity on the box."""

    def __init__(self, formulation: Formulation, box: Box) -> None:
        self._formulation = formulation
        self._box = box
        self._natural = formulation.natural_box(box)
        self._waiting: list[tuple[int, int]] = []  # a heap of (-column, side), so that results precede arguments
        self.sides: set[tuple[int, int]] = set()  # (column, side)
        self.terms: list[EnforcedSide] = []
        tags = formulation.rows.tag_list()
        nonlinear_rows = _nonlinear_rows(formulation)
        for column in (formulation.variables + np.flatnonzero(formulation.cost[formulation.variables :])).tolist():
            self._require(column, 1 if formulation.cost[column] > 0 else -1)
        for kind in (RowKind.CONSTRAINT, RowKind.IMPLIED):
            for row in formulation.clock.paced(nonlinear_rows):
                if tags[row] == kind:
                    self._require_row(*formulation.rows.row(row))
            self._pass_down(enforced=kind == RowKind.CONSTRAINT)
        self.columns = {column for column, _ in self.sides}
        needed_tags = self.columns | {RowKind.CONSTRAINT, RowKind.IMPLIED}
        self.rows = [row for row, tag in enumerate(tags) if tag in needed_tags]

    @property
    def is_convex(self) -> bool:
        """Whether the model is convex once its integers are fixed, with no gap that only spatial branching closes."""
        if self._formulation.lifting.black_boxes:
            return False
        return all(term_side.convex for term_side in self.terms if term_side.enforced)

    def _require(self, column: int, side: int) -> None:
        if column < self._formulation.variables:
            return
        for one_side in (1, -1) if side == BOTH_SIDES else (side,):
            if (column, one_side) not in self.sides:
                self.sides.add((column, one_side))
                heapq.heappush(self._waiting, (-column, one_side))

    def _require_sum(self, weights: dict[int, float], side: int) -> None:
        for column, weight in weights.items():
            self._require(column, side if weight > 0 else -side)

    def _require_row(self, weights: dict[int, float], lower: float, upper: float) -> None:
        natural = self._natural
        ends = [(w * natural.lower.item(column), w * natural.upper.item(column)) for column, w in weights.items()]
        # A side that the functions' own ranges imply, as in 0 <= x^2 + y^2, needs no enforcing.
        if sum(map(min, ends)) >= lower:
            lower = -math.inf
        if sum(map(max, ends)) <= upper:
            upper = math.inf
        if lower > -math.inf or upper < math.inf:
            self._require_sum(weights, side_of(lower, upper))

    def _pass_down(self, enforced: bool) -> None:
        while self._waiting:
            if len(self.terms) % ITEMS_PER_CHECK == ITEMS_PER_CHECK - 1:
                self._formulation.clock.check()
            negated, side = heapq.heappop(self._waiting)
            column = -negated
            if column not in self._formulation.lifting.definitions:
                for argument in self._formulation.lifting.black_boxes[column].args:
                    self._require(argument, BOTH_SIDES)
                continue
            view = self._formulation.view_of(column, side, self._box)
            if isinstance(view, Term):
                self.terms.append(EnforcedSide(view, side, enforced, view.is_convex(side, self._box)))
                for position, argument in enumerate(view.args):
                    self._require(argument, side * view.monotonicity(position, self._box))
            else:
                self._require_sum(view[0], side)


def _nonlinear_rows(formulation: Formulation) -> list[int]:
    """The rows that hold an auxiliary variable."""
    matrix = formulation.rows.arrays()
    auxiliary_before = np.concatenate([[0], np.cumsum(matrix.columns >= formulation.variables)])
    return np.flatnonzero(np.diff(auxiliary_before[matrix.starts])).tolist()
