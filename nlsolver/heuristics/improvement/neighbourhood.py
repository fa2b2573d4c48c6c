"""Large neighbourhood search for a convex model: most integers keep the incumbent's values, and a MIP picks the rest.

The share that is free grows while the MIP is solved in full, and shrinks when it is not (Hendel, 2022).
"""

from typing import Any

import numpy as np

from nlsolver.backends.mip import QUICK_MIP, solve_mip
from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.heuristics.context import Context

MAX_NODES = 200
TANGENTS = 6
MAX_CUTS = 3  # times the terms


class NeighbourhoodSearch:
    def __init__(self) -> None:
        self._share, self._cuts = 0.35, Rows()
        self._rows_of: dict[int, list[list[int]]] = {}  # for each variable, the integers in each of its rows

    def __call__(self, context: Context, box: Box, point: Any) -> None:
        formulation = context.formulation
        if not context.is_convex or not formulation.terms or not len(formulation.integers):
            return
        box, centre = formulation.box.copy(), context.incumbent.point
        if centre is not None:
            held = np.setdiff1d(formulation.integers, self._free(context)).astype(np.intc)
            held = held[(box.lower[held] <= centre[held]) & (centre[held] <= box.upper[held])]
            box.fix_all(held, centre[held].round())
        is_complete = not formulation.propagate(box) or self._search(context, box, centre)
        context.clock.work += 1e-3
        if centre is not None:
            self._share = min(self._share * (1.1 if is_complete else 0.8), 0.9)

    def _free(self, context: Context) -> list[int]:
        """The integers that share a row with variables taken at random, which tend to belong together."""
        formulation, problem = context.formulation, context.formulation.problem
        if not self._rows_of:
            for row in problem.constraints:
                members = problem.graph.variables_in([row.body])
                integers = [x for x in members if problem.variables[x].integer]
                for x in members:
                    self._rows_of.setdefault(x, []).append(integers)
        wanted = max(2, round(self._share * len(formulation.integers)))
        free: dict[int, None] = {}
        for x in context.random.sample(range(formulation.variables), formulation.variables):
            near = list({y for row in self._rows_of.get(x, ()) for y in row}.union([x] * problem.variables[x].integer))
            context.clock.work += 1e-6 * (1 + len(near))
            context.clock.check()
            context.random.shuffle(near)
            free.update(dict.fromkeys(near))
            if len(free) >= wanted:
                break
        return list(free)[:wanted]

    def _search(self, context: Context, box: Box, centre: Any) -> bool:
        formulation, envelopes, rows = context.formulation, context.envelopes, Rows()
        rows.extend(context.relaxation.rows, range(context.relaxation.kept_rows))
        envelopes.add_initial_cuts(box, rows, TANGENTS)
        if centre is not None:
            envelopes.linearise(formulation.extend(centre), box, rows)
        rows.extend(self._cuts, range(max(0, self._cuts.count - MAX_CUTS * len(formulation.terms)), self._cuts.count))
        integer = box.integer & (np.arange(formulation.size) < formulation.variables)
        with context.clock.stage("MIP solves"):
            answer = solve_mip(
                formulation.cost,
                formulation.offset,
                (box.lower, box.upper, integer),
                rows.arrays(),
                context.clock,
                objective_bound=context.incumbent.cutoff,
                mip_max_nodes=MAX_NODES,
                **QUICK_MIP,
            )
        context.clock.check()
        for found in answer.points[::-1][:2]:
            envelopes.separate(found, formulation.box, self._cuts)
            if not context.incumbent.offer(found, "neighbourhood"):
                context.solve_if_promising(found, "neighbourhood")
        return answer.is_complete
