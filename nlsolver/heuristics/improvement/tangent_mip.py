"""Chooses the integers by a MIP on the model's tangents at the incumbent (as Viswanathan and Grossmann, 1990).

Unlike the relaxation, the tangents are accurate near that point, so the MIP can judge many changes at once.
They say little of an integer that switches nonlinear rows, so those keep their values.
"""

import math
from typing import Any

import numpy as np

from nlsolver.backends.mip import QUICK_MIP, solve_mip
from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.heuristics.context import Context

REACHES = (2, 4, 8)  # how many binaries may differ from the incumbent's
MAX_NODES = 50
MAX_EXCLUDED = 60


class TangentMip:
    def __init__(self) -> None:
        self._excluded: list[Any] = []

    def __call__(self, context: Context, box: Box, point: Any) -> None:
        formulation = context.formulation
        if context.is_convex or not 0 < len(formulation.integers) < formulation.variables:
            return
        start = context.incumbent.point
        if start is None:
            return
        switches = (
            context.nonlinear_integers
            if 2 * len(context.nonlinear_integers) <= len(formulation.integers)
            else formulation.integers[:0]
        )
        proposal = self._propose(context, start, switches)
        if proposal is not None:
            start[formulation.integers] = proposal[formulation.integers].round()
            self._excluded.append(start[formulation.integers])
            context.solve_locally(start, "tangent MIP")

    def _propose(self, context: Context, centre: Any, switches: Any) -> Any:
        integers, own, count = context.formulation.integers, context.own_box, context.formulation.variables
        lower, upper = own.lower[:count].copy(), own.upper[:count].copy()
        cost, rows = context.tangents.model_at(centre, lower, upper)
        is_binary = upper[integers] - lower[integers] == 1
        binaries, lowest = integers[is_binary], lower[integers][is_binary]
        if len(binaries):
            _add_distance(rows, binaries, centre[binaries], lowest, 1, context.random.choice(REACHES))
        for values in self._excluded[-MAX_EXCLUDED:] if (upper - lower)[integers].max() <= 1 else ():
            _add_distance(rows, binaries, values[is_binary], lowest, 1, math.inf)
        lower[switches] = upper[switches] = centre[switches].round()
        elastic = np.zeros(len(cost) - count)
        box = (
            np.append(lower, elastic),
            np.append(upper, elastic + math.inf),
            np.append(own.integer[:count], elastic > 0),
        )
        with context.clock.stage("MIP solves"):
            answer = solve_mip(cost, 0.0, box, rows.arrays(), context.clock, mip_max_nodes=MAX_NODES, **QUICK_MIP)
        context.clock.check()
        return answer.points[-1][:count] if answer.points else None


def _add_distance(rows: Rows, binaries: Any, values: Any, lowest: Any, least: float, most: float) -> None:
    """Bounds how many of the binaries differ from these values."""
    weights = np.where(values.round() == lowest, 1.0, -1.0)
    shift = float(weights @ values.round())
    rows.add(dict(zip(binaries.tolist(), weights.tolist(), strict=True)), least + shift, most + shift)
