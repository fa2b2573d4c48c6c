"""Which side of which term the relaxation needs. A column that is only ever pushed down needs only z >= f(x)."""

import heapq
import math
from dataclasses import dataclass

from nlsolver.core.box import Box
from nlsolver.formulation.formulation import Formulation, RowKind
from nlsolver.operators.term import Term


@dataclass(frozen=True)
class EnforcedSide:
    term: Term
    side: int
    enforced: bool  # if not, the term only supports the bound: it gets cuts, but no branching
    convex: bool


class Enforcement:
    def __init__(self, formulation: Formulation, box: Box) -> None:
        self._formulation, self._box = formulation, box
        self.sides: set[tuple[int, int]] = set()  # (column, side)
        self._waiting: list[tuple[int, int]] = []
        self.terms: list[EnforcedSide] = []
        self._natural = formulation.natural_box(box)
        rows = formulation.rows
        tags = rows.tag_list()
        for column in formulation.cost.nonzero()[0].tolist():
            self._ask(column, 1 if formulation.cost[column] > 0 else -1)
        for kind in (RowKind.CONSTRAINT, RowKind.IMPLIED):
            if formulation.size > formulation.variables:
                for row in (row for row, tag in enumerate(tags) if tag == kind):
                    self._ask_row(*rows.row(row))
            self._follow(enforced=kind == RowKind.CONSTRAINT)
        self.columns = {column for column, _ in self.sides}
        self.rows = [
            row for row, tag in enumerate(tags) if tag in (RowKind.CONSTRAINT, RowKind.IMPLIED) or tag in self.columns
        ]

    @property
    def is_convex(self) -> bool:
        """Whether the model is convex once its integers are fixed, with no gap that only spatial branching closes."""
        return (
            all(term_side.convex for term_side in self.terms if term_side.enforced)
            and not self._formulation.lifting.black_boxes
        )

    def _ask(self, column: int, side: int) -> None:
        for one_side in (side,) if side else (1, -1):
            if column >= self._formulation.variables and (column, one_side) not in self.sides:
                self.sides.add((column, one_side))
                heapq.heappush(self._waiting, (-column, one_side))

    def _ask_row(self, weights: dict[int, float], lower: float, upper: float) -> None:
        if max(weights, default=0) < self._formulation.variables:
            return
        ends = [
            sorted((w * self._natural.lower.item(at), w * self._natural.upper.item(at))) for at, w in weights.items()
        ]
        # A side that the functions' own ranges imply, as in 0 <= x^2 + y^2, needs no enforcing.
        lower = -math.inf if sum(end[0] for end in ends) >= lower else lower
        upper = math.inf if sum(end[1] for end in ends) <= upper else upper
        if lower > -math.inf or upper < math.inf:
            side = (lower == -math.inf) - (upper == math.inf)
            for column, weight in weights.items():
                self._ask(column, side if weight > 0 else -side)

    def _follow(self, enforced: bool) -> None:
        lifting = self._formulation.lifting
        while self._waiting:
            negated, side = heapq.heappop(self._waiting)
            column, definition = -negated, lifting.definitions.get(-negated)
            if definition is None:
                for argument in lifting.black_boxes[column].args:
                    self._ask(argument, 0)
                continue
            whole = lifting.composite_terms.get(column)
            if whole is not None and whole.is_convex(side, self._box):
                definition = whole
            definition = self._formulation.curves.get(column, definition)
            if isinstance(definition, tuple):
                for argument, weight in definition[0].items():
                    self._ask(argument, side if weight > 0 else -side)
            else:
                self.terms.append(EnforcedSide(definition, side, enforced, definition.is_convex(side, self._box)))
                for position, argument in enumerate(definition.args):
                    self._ask(argument, side * definition.monotonicity(position, self._box))
