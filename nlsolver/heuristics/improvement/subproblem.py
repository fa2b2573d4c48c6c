"""Solves the model with some integers fixed, for large neighbourhood search: by a sub-MIP or a sub-solve.

`effort` multiplies the limit on the search.
"""

from dataclasses import replace

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.submip import SubMip
from nlsolver.state.subsolve import SubSolve

MAX_NODES = 200
MAX_CUTS_PER_TERM = 3
MAX_COMPLETED = 2  # of the MIP's points
MIN_SUBSOLVE_WORK = 0.3
SUBSOLVE_WORK_PER_NODE = 3e-5  # of the model's graph
PRESOLVE_WORK_PER_NODE = 1e-5  # which the sub-solve's own clock does not count
SUBSOLVE_GAP = 1e-3
NESTED = "neighbourhood,window,rins,rens,crossover,undercover,relax_and_fix"  # heuristics that a sub-solve goes without


class MipSolver:
    """HiGHS on the relaxation, then local solves. Exact for a convex model as its cuts accumulate, and quick."""

    def __init__(self, context: Context, source: str) -> None:
        self._context = context
        self._source = source
        self._cuts = Rows()

    def solve(self, box: Box, centre: FloatArray | None, effort: int = 1) -> bool:
        """True if the box was searched to the end."""
        context = self._context
        mip = SubMip.of_relaxation(context, box, centre)
        oldest_cut = max(0, self._cuts.count - MAX_CUTS_PER_TERM * len(context.formulation.terms))
        mip.rows.extend(self._cuts, range(oldest_cut, self._cuts.count))
        if centre is not None and context.has_only_binaries and not context.is_convex:
            mip.limit_distance(centre, 1)
        answer = mip.solve(effort * MAX_NODES, context.incumbent.cutoff)
        for found in answer.points[::-1][:MAX_COMPLETED]:
            context.envelopes.separate(found, context.formulation.box, self._cuts)
            context.complete(found, self._source)
        return answer.is_complete


class TangentSolver:
    """HiGHS on the model's tangents at the centre, which can say far more than a loose relaxation does."""

    def __init__(self, context: Context, source: str) -> None:
        self._context = context
        self._source = source

    def solve(self, box: Box, centre: FloatArray | None, effort: int = 1) -> bool:
        """True if the MIP was solved to the end."""
        context = self._context
        if centre is None:
            return True
        integers = context.formulation.integers
        mip = SubMip.of_tangents(context, centre)
        mip.lower[integers] = box.lower[integers]
        mip.upper[integers] = box.upper[integers]
        is_fixed = np.flatnonzero((box.lower == box.upper)[: len(centre)])
        mip.lower[is_fixed] = mip.upper[is_fixed] = box.lower[is_fixed]
        at_centre = float(mip.cost[: len(centre)] @ centre)
        answer = mip.solve(effort * MAX_NODES, at_centre - context.incumbent.allowed_gap)
        for found in answer.points[::-1][:MAX_COMPLETED]:
            context.complete(found[: len(centre)], self._source)
        return answer.is_complete


class GlobalSolver:
    """The global method itself, whose presolve and branching see the nonconvex terms as they are."""

    def __init__(self, context: Context, source: str) -> None:
        self._context = context
        self._source = source

    def solve(self, box: Box, centre: FloatArray | None, effort: int = 1) -> bool:
        """True if the box was searched to the end, or has given a better point."""
        context = self._context
        problem = context.formulation.problem
        variables = [replace(variable, start=None) for variable in problem.variables]
        for x in context.formulation.integers.tolist():
            variables[x].lower = box.lower.item(x)
            variables[x].upper = box.upper.item(x)
        options = context.run.options
        options = replace(
            options, gap=max(options.gap, SUBSOLVE_GAP), symmetry=False, disable=f"{options.disable},{NESTED}"
        )
        work = effort * MIN_SUBSOLVE_WORK + SUBSOLVE_WORK_PER_NODE * len(problem.graph.nodes)
        context.clock.work += PRESOLVE_WORK_PER_NODE * len(problem.graph.nodes)
        subsolve = SubSolve(
            context.run,
            replace(problem, variables=variables),
            options,
            cutoff=context.incumbent.cutoff,
            work_limit=work,
            on_point=lambda point: context.incumbent.offer(point, self._source),
        )
        with context.clock.stage("sub-solves"):
            subsolve.advance(work)
        return subsolve.run.is_closed or subsolve.value < subsolve.run.incumbent.limit
