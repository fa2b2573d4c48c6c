"""The one way in which a heuristic poses a MIP. Its points are proposals, and its bound is never used."""

import math

import numpy as np

from nlsolver.backends.mip import QUICK_MIP, MipAnswer, solve_mip
from nlsolver.core.box import Box
from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.core.rows import Rows
from nlsolver.core.types import BoolArray, FloatArray, IndexArray, RowArrays
from nlsolver.heuristics.context import Context

# Tangents for each convex term, spread over the box. Few terms get more, so that the MIP's points are nearly feasible.
MIN_TANGENTS = 6
MAX_TANGENTS = 14
TANGENT_BUDGET = 200  # for all terms
RELATIVE_GAP = 1e-3
WORK_PER_ENTRY = 1e-7
# A MIP that takes longer is in numerical trouble, which HiGHS's counts of nodes and iterations do not show.
MAX_SECONDS = 4.0
MAX_SECONDS_PER_SIZE = 2e-4  # for each row and column


class SubMip:
    """Except in a `part`, its first columns are the model's variables. Callers may change any field."""

    def __init__(
        self, context: Context, cost: FloatArray, offset: float, lower: FloatArray, upper: FloatArray, rows: Rows
    ) -> None:
        self._context = context
        self.cost = cost
        self.offset = offset
        self.lower = lower.copy()
        self.upper = upper.copy()
        self.rows = rows
        self.is_integer = np.isin(np.arange(len(cost)), context.formulation.integers)

    @classmethod
    def of_rows(cls, context: Context, box: Box, rows: Rows) -> "SubMip":
        """The formulation's columns and cost, with a copy of these rows."""
        formulation = context.formulation
        own_rows = Rows()
        own_rows.extend(rows)
        return cls(context, formulation.cost, formulation.offset, box.lower, box.upper, own_rows)

    @classmethod
    def of_relaxation(cls, context: Context, box: Box, centre: FloatArray | None = None) -> "SubMip":
        """The model's linear rows, the envelopes of its terms on this box, and their tangents at a point."""
        formulation = context.formulation
        rows = Rows()
        rows.extend(context.relaxation.rows, range(context.relaxation.kept_rows))
        tangents = min(max(TANGENT_BUDGET // max(len(formulation.terms), 1), MIN_TANGENTS), MAX_TANGENTS)
        context.envelopes.add_initial_cuts(box, rows, tangents)
        if centre is not None:
            context.envelopes.linearise(formulation.extend(centre), box, rows)
        return cls(context, formulation.cost, formulation.offset, box.lower, box.upper, rows)

    @classmethod
    def of_tangents(cls, context: Context, centre: FloatArray) -> "SubMip":
        """The model linearised at a point. Further columns let it violate the nonlinear rows, at a price."""
        count = context.formulation.variables
        lower = context.own_box.lower[:count]
        upper = context.own_box.upper[:count]
        cost, rows = context.tangents.model_at(centre, lower, upper)
        slacks = np.zeros(len(cost) - count)
        return cls(context, cost, 0.0, np.append(lower, slacks), np.append(upper, slacks + math.inf), rows)

    def part(self, is_wanted: BoolArray) -> tuple["SubMip", IndexArray]:
        """The MIP of the rows that hold a wanted column, and its columns. Only the wanted ones keep their costs."""
        matrix = self.rows.arrays()
        entry_rows = matrix.entry_rows()
        kept_rows = np.unique(entry_rows[is_wanted[matrix.columns]])
        rows = Rows()
        rows.extend(self.rows, kept_rows.tolist())
        entry_columns = rows.arrays().columns
        columns = np.union1d(entry_columns, np.flatnonzero(is_wanted))
        entry_columns[:] = np.searchsorted(columns, entry_columns)  # a view, so this renumbers the rows
        cost = np.where(is_wanted[columns], self.cost[columns], 0.0)
        part = SubMip(self._context, cost, 0.0, self.lower[columns], self.upper[columns], rows)
        part.is_integer = self.is_integer[columns]
        return part, columns

    def limit_distance(self, point: FloatArray, least: float, most: float = math.inf) -> None:
        """Adds the row that `add_distance_row` describes."""
        add_distance_row(self._context, self.rows, point, least, most)

    def solve(self, max_nodes: int, cutoff: float = math.inf, **settings: object) -> MipAnswer:
        """Looks for points below the cutoff. `settings` are HiGHS's options."""
        clock = self._context.clock
        settings = {**QUICK_MIP, "mip_rel_gap": RELATIVE_GAP, "random_seed": self._seed(), **settings}
        settings["mip_max_nodes"] = max_nodes
        is_free = self.lower < self.upper
        if not is_free.any():
            return MipAnswer(True, -math.inf, [self.lower], 0)
        fixed_values = np.where(is_free, 0.0, self.lower)
        bounds = self.lower[is_free], self.upper[is_free], self.is_integer[is_free]
        offset = self.offset + float(self.cost @ fixed_values)
        with clock.stage("MIP solves"):
            rows = self._open_rows(is_free, fixed_values)
            size = np.count_nonzero(is_free) + len(rows.lower)
            settings["time_limit"] = min(clock.remaining(), MAX_SECONDS + MAX_SECONDS_PER_SIZE * size)
            answer = solve_mip(self.cost[is_free], offset, bounds, rows, clock, None, None, cutoff, **settings)
        clock.check()
        for position, free_values in enumerate(answer.points):
            answer.points[position] = fixed_values.copy()
            answer.points[position][is_free] = free_values
        return answer

    def _open_rows(self, is_free: BoolArray, fixed_values: FloatArray) -> RowArrays:
        """The rows in the free columns, less those that the bounds imply. They set the work that is charged."""
        matrix = self.rows.arrays()
        count = self.rows.count
        columns = matrix.columns
        entry_rows = matrix.entry_rows()
        self._context.clock.work += WORK_PER_ENTRY * len(columns)
        ends = matrix.weights * self.lower[columns], matrix.weights * self.upper[columns]
        least = np.bincount(entry_rows, np.minimum(*ends), count)
        most = np.bincount(entry_rows, np.maximum(*ends), count)
        is_open = ~((least >= matrix.lower - FEASIBILITY_TOL) & (most <= matrix.upper + FEASIBILITY_TOL))
        is_kept = is_open[entry_rows] & is_free[columns]
        constants = np.bincount(entry_rows, matrix.weights * fixed_values[columns], count)
        starts = np.append(0, np.cumsum(np.bincount(entry_rows[is_kept], minlength=count)[is_open]))
        return RowArrays(
            (matrix.lower - constants)[is_open],
            (matrix.upper - constants)[is_open],
            starts.astype(np.intc),
            (np.cumsum(is_free) - 1)[columns[is_kept]].astype(np.intc),
            matrix.weights[is_kept],
        )

    def _seed(self) -> int:
        return self._context.random.getrandbits(30)


def distance_form(context: Context, point: FloatArray) -> tuple[FloatArray, float]:
    """The l1 distance from the point, over the integers that it has at a bound: their weights, and a constant."""
    integers = context.formulation.integers
    values = context.assignment(point)
    at_lower = values <= context.own_box.lower[integers]
    at_upper = values >= context.own_box.upper[integers]
    weights = np.select([at_lower, at_upper], [1.0, -1.0], 0.0)
    return weights, -float(weights @ values)


def add_distance_row(context: Context, rows: Rows, point: FloatArray, least: float, most: float = math.inf) -> None:
    """Bounds `distance_form`. At least 1 is a no-good cut; at most k is the row of local branching."""
    weights, constant = distance_form(context, point)
    used = weights.nonzero()[0]
    if len(used):
        terms = dict(zip(context.formulation.integers[used].tolist(), weights[used].tolist(), strict=True))
        rows.add(terms, least - constant, most - constant)
