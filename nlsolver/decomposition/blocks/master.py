"""The master problem: the model without its blocks' nonlinear rows, and with a column for each block's priced cost.

A block's bound enters as the lower bound of that column, and a pair's bound as a row.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.decomposition.blocks.structure import Structure
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation
from nlsolver.model.problem import Constraint, Problem, Variable
from nlsolver.relaxation.linear import LpResult, Relaxation
from nlsolver.separators.envelopes import Envelopes
from nlsolver.state.run import Run

TANGENTS = 4
CUT_ROUNDS = 8


class Master:
    def __init__(
        self, run: Run, whole: Formulation, structure: Structure, costs: Sequence[tuple[int, FloatArray]]
    ) -> None:
        """`costs` are pairs of a block's number and prices on its variables. `columns` has a column for each."""
        problem = _master_problem(whole, structure, costs)
        self.columns = range(len(problem.variables) - len(costs), len(problem.variables))
        self.formulation = Formulation(problem, run.options, run.clock)
        enforcement = Enforcement(self.formulation, self.formulation.box)
        self.envelopes = Envelopes(enforcement.terms, self.formulation.size)
        self._relaxation = Relaxation(self.formulation, enforcement.rows, run.clock)

    def solve(
        self, box: Box, bounds: Iterable[tuple[int, float]], sums: Sequence[tuple[list[int], float]] = ()
    ) -> LpResult:
        """`bounds` are pairs of a cost's column and its lower bound. `sums` bound the sums of several likewise."""
        if any(bound == math.inf for _, bound in sums):
            return LpResult(math.inf)
        box = box.copy()
        for column, bound in bounds:
            if bound == math.inf:
                return LpResult(math.inf)
            # A bound above the column's range may be only rounding, and proves no more than the range's end.
            box.restrict(column, min(bound, box.upper[column]), math.inf)
        relaxation = self._relaxation
        relaxation.truncate(relaxation.kept_rows)
        with relaxation.adding_rows() as rows:
            self.envelopes.add_initial_cuts(box, rows, TANGENTS)
            for columns, bound in sums:
                if bound > -math.inf:
                    rows.add(dict.fromkeys(columns, 1.0), bound, math.inf)
        lp = relaxation.solve(box)
        for _ in range(CUT_ROUNDS):
            if lp.point is None or not relaxation.separate([self.envelopes], lp.point, box):
                break
            lp = relaxation.solve(box)
        return lp


def _master_problem(whole: Formulation, structure: Structure, costs: Sequence[tuple[int, FloatArray]]) -> Problem:
    problem = whole.problem
    assert problem.objective is not None
    graph = problem.graph.copy()
    bounds = zip(problem.variables, whole.box.lower.tolist(), whole.box.upper.tolist(), strict=False)
    variables = [replace(variable, lower=lower, upper=upper) for variable, lower, upper in bounds]
    master = Problem(problem.name, graph, variables)
    own_rows = set(structure.master_rows)
    master.constraints = [
        row for at, row in enumerate(problem.constraints) if at in own_rows or graph.is_linear(row.body)
    ]
    # One free variable stands for all nonlinear terms that a block has in the objective.
    stand_ins = {
        k: master.add_variable(Variable(f"terms of block {k}"))
        for k, block in enumerate(structure.blocks)
        if block.cost
    }
    offset = graph.flatten(problem.objective)[1]
    master.objective = graph.sum_of(structure.master_cost | dict.fromkeys(stand_ins.values(), 1.0), offset)
    for k, prices in costs:
        terms = dict(zip(map(graph.variable, structure.blocks[k].variables.tolist()), prices.tolist(), strict=True))
        if k in stand_ins:
            terms[stand_ins[k]] = 1.0
        terms[master.add_variable(Variable(f"cost of block {k}"))] = -1.0
        master.constraints.append(Constraint(f"cost of block {k}", graph.sum_of(terms), 0.0, 0.0))
    return master
