"""What holds the gap open: an estimate, from a sample of the relaxation's points, that never affects the search.

To first order, a row costs the bound its dual times the amount by which the point truly violates it. What is left of
the gap is shared among the violated rows and the fractional integers, by the relative size of their violations.
"""

import math
from collections import defaultdict

import numpy as np

from nlsolver.core.box import Box
from nlsolver.core.numerics import FEASIBILITY_TOL
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.formulation.formulation import OBJECTIVE_ROW, RowKind
from nlsolver.search.branch_and_cut import BranchAndCut

INTEGRALITY = "integrality"
SPACING = 1.02  # in work done, from one sample to the next
MEMORY = 0.97  # late samples say more about the gap that remains
MIN_SHARE = 0.005
MAX_NAMED = 15


class GapSurvey:
    """Sits among the separators, where it sees each point with its duals, and adds no cuts."""

    def __init__(self, search: BranchAndCut) -> None:
        self._search = search
        self._formulation = search.formulation
        tags = self._formulation.rows.tag_list()
        self._rows = [(at, row) for at, row in enumerate(search.enforcement.rows) if tags[row] == RowKind.CONSTRAINT]
        self._of_rows: dict[str, float] = defaultdict(float)
        self._of_variables = np.zeros(self._formulation.variables)
        self._due = 0.0

    def separate(self, at: FloatArray, box: Box, cuts: Rows, /) -> None:
        search = self._search
        run = search.run
        if run.clock.work < self._due or search.relaxation.duals is None:
            return
        self._due = SPACING * run.clock.work
        costs, misses = self._row_errors(at)
        fractional = search.context.fractional(at)
        distances = abs(at[fractional] - at[fractional].round())
        misses[INTEGRALITY] = float(distances.sum())
        priced = sum(costs.values())
        missed = sum(misses.values())
        gap = run.incumbent.cutoff - self._formulation.offset - float(self._formulation.cost @ at)
        if not missed:
            rest = 0.0
        elif gap < math.inf:
            rest = max(gap - priced, 0.0)
        else:
            rest = priced or 1.0
        if not (total := priced + rest):
            return
        shares = {name: (costs[name] + rest * miss / (missed or 1.0)) / total for name, miss in misses.items()}
        for name in {**self._of_rows, **shares}:
            self._of_rows[name] = MEMORY * self._of_rows[name] + shares.get(name, 0.0)
        self._of_variables = MEMORY * self._of_variables + (1 - shares[INTEGRALITY]) * _shares(
            self._variable_scores(at, box)
        )
        self._of_variables[fractional] += shares[INTEGRALITY] * _shares(distances)
        run.gap_sources = _leading(list(self._of_rows), np.array(list(self._of_rows.values())))
        run.gap_variables = _leading([x.name for x in self._formulation.problem.variables], self._of_variables)

    def _row_errors(self, at: FloatArray) -> tuple[dict[str, float], dict[str, float]]:
        """By name, each violation times its dual, and each violation as a share of the row's terms."""
        formulation = self._formulation
        true = formulation.extend(at)
        true = np.where(np.isfinite(true), true, at)
        costs: dict[str, float] = defaultdict(float)
        misses: dict[str, float] = defaultdict(float)

        def charge(row: int, violation: float, dual: float, size: float) -> None:
            if violation > FEASIBILITY_TOL:
                costs[formulation.row_names[row]] += abs(dual) * violation
                misses[formulation.row_names[row]] += violation / (violation + size)

        charge(OBJECTIVE_ROW, float(formulation.cost @ (true - at)), 1.0, abs(formulation.cost * at).sum())
        for position, row in self._rows:
            weights, lower, upper = formulation.rows.row(row)
            terms = [weight * true.item(column) for column, weight in weights.items()]
            violation = max(lower - sum(terms), sum(terms) - upper)
            charge(row, violation, self._search.relaxation.dual_of(position), sum(map(abs, terms)))
        return costs, misses

    def _variable_scores(self, at: FloatArray, box: Box) -> FloatArray:
        """The violations of the terms, passed down to the variables in them."""
        formulation = self._formulation
        scores = self._search.envelopes.branching_scores(at, box, formulation.box, np.zeros(len(at)), 1.0, False)[1]
        for column, definition in reversed(formulation.lifting.definitions.items()):
            if scores[column]:
                arguments = list(definition[0] if isinstance(definition, tuple) else definition.args)
                scores[arguments] += scores[column] / max(len(arguments), 1)
        return scores[: formulation.variables]


def _shares(amounts: FloatArray) -> FloatArray:
    return amounts / (amounts.sum() or 1.0)


def _leading(names: list[str], amounts: FloatArray) -> dict[str, float]:
    shares = _shares(amounts)
    order = np.argsort(-shares, kind="stable")[:MAX_NAMED].tolist()
    return {names[at]: round(shares.item(at), 4) for at in order if shares[at] >= MIN_SHARE}
