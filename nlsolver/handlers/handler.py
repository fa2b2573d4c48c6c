"""What a structure handler is given, and what it may offer: a rewrite of rows, or the detection of a term."""

import math
from collections.abc import Callable, Collection, Mapping
from typing import NamedTuple, TypeAlias

from nlsolver.core.box import Box
from nlsolver.expressions.algebra import Algebra, LinearForm
from nlsolver.operators.term import Term


class Row(NamedTuple):
    """lower <= body <= upper, or the objective, which is minimised and has no sides."""

    body: int  # a node of the normal form
    lower: float = -math.inf
    upper: float = math.inf
    is_objective: bool = False

    @property
    def side(self) -> int:
        """+1 if the model only pushes the body down, -1 if only up, else 0."""
        return 1 if self.is_objective else side_of(self.lower, self.upper)

    def with_body(self, body: int) -> "Row":
        return self if body == self.body else Row(body, self.lower, self.upper, self.is_objective)


class Switch(NamedTuple):
    """Where the binary variable has the value `off_value`, a column lies in a range that is all but a point."""

    binary: int
    off_value: int
    lower: float
    upper: float


NO_SWITCHES: Mapping[int, Switch] = {}


class Site(NamedTuple):
    """A node of the normal form that has an auxiliary variable."""

    algebra: Algebra
    node: int
    column: int  # the auxiliary variable
    definition: Term | LinearForm | None  # how the relaxation sees it so far
    column_of: Callable[[int], int]  # the column of another node, which gets one if need be
    box: Box | None  # the propagated bounds, for a handler that `needs_bounds`
    switches: Mapping[int, Switch]  # likewise, by semicontinuous column

    def with_definition(self, term: Term) -> "Site":
        """Several times faster than `_replace`."""
        return Site(self.algebra, self.node, self.column, term, self.column_of, self.box, self.switches)


Rewrite: TypeAlias = Callable[[Algebra, list[Row]], list[Row]]


class Handler(NamedTuple):
    """Both hooks must take time linear in the size of what they are given.

    `rewrite` gets the nonlinear rows, and returns one row for each. It keeps every feasible point, and the objective's
    value there.
    `detect` returns a term that equals the site's node at every feasible point, or None. The term is a second view
    of the auxiliary variable, as one function of columns further down. The relaxation uses it in place of the
    factorable definition on each side where it is convex.
    """

    rewrite: Rewrite | None = None
    detect: Callable[[Site], Term | None] | None = None
    reads_all_rows: bool = False  # `rewrite` then gets the objective and every constraint, linear or not
    needs_bounds: bool = False  # `detect` then runs once, after presolve, and may not ask for new columns
    is_envelope: bool = False  # its term is the best view on both sides, convex or not, and FBBT uses it too


def row_by_row(rewrite_row: Callable[[Algebra, Row], Row], needs: Collection[str] = ()) -> Rewrite:
    """The rewrite that applies a function to each row that is still nonlinear.

    With `needs`, it skips a model that has none of those operations.
    """

    def rewrite(algebra: Algebra, rows: list[Row]) -> list[Row]:
        if needs and not algebra.has_any(needs):
            return rows
        rows = rows.copy()
        for k in algebra.nonlinear_among([row.body for row in rows]):
            rows[k] = rewrite_row(algebra, rows[k])
        return rows

    return rewrite


def side_of(lower: float, upper: float) -> int:
    """+1 if there is only an upper side, -1 if only a lower one, else 0."""
    if (lower == -math.inf) == (upper == math.inf):
        return 0
    return 1 if lower == -math.inf else -1
