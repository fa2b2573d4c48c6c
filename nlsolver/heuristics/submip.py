"""The one way in which a heuristic poses a MIP. Its points are proposals, and its bound is never used."""

import math

import numpy as np

from nlsolver.backends.mip import QUICK_MIP, MipAnswer, solve_mip
from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context

TANGENTS = 6  # for each convex term, spread over the box
RELATIVE_GAP = 1e-3


class SubMip:
    """Its first columns are the model's variables. Callers may change any field before they solve."""

    def __init__(
        self, context: Context, cost: FloatArray, offset: float, lower: FloatArray, upper: FloatArray, rows: Rows
    ) -> None:
        self._context = context
        self.cost = cost
        self.offset = offset
        self.lower = lower.copy()
        self.upper = upper.copy()
        self.rows = rows
        self.is_integer = np.zeros(len(cost), dtype=bool)
        self.is_integer[context.formulation.integers] = True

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
        context.envelopes.add_initial_cuts(box, rows, TANGENTS)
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

    def limit_distance(self, point: FloatArray, least: float, most: float = math.inf) -> None:
        """Adds the row that `add_distance_row` describes."""
        add_distance_row(self._context, self.rows, point, least, most)

    def solve(self, max_nodes: int, cutoff: float = math.inf, **settings: object) -> MipAnswer:
        """Looks for points below the cutoff. `settings` are HiGHS's options."""
        clock = self._context.clock
        settings = {**QUICK_MIP, "mip_rel_gap": RELATIVE_GAP, "random_seed": self._seed(), **settings}
        settings |= {"mip_max_nodes": max_nodes, "objective_bound": cutoff}
        bounds = self.lower, self.upper, self.is_integer
        with clock.stage("MIP solves"):
            answer = solve_mip(self.cost, self.offset, bounds, self.rows.arrays(), clock, None, None, **settings)
        clock.check()
        return answer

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
