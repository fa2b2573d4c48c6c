"""Outer approximation (Duran and Grossmann, 1986): HiGHS's MIP solver does the tree, on ever more tangents.

For a model that is convex apart from its integers, this ends with a proof. It beats our own tree where HiGHS's
presolve and cuts close much of the gap, and loses elsewhere, since every pass searches a new tree.
"""

import math

import numpy as np

from nlsolver.backends.mip import MipAnswer, solve_mip
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.search.branch_and_cut import BranchAndCut

MAX_PASSES = 100
TRIAL_NODES = 20
LEAD = 0.3  # the share of the tree's gap that the MIP solver must have closed by then
MAX_ROUNDS = 30
TANGENT_BUDGET = 600
# HiGHS's bound rests on its tolerances. It is used only where those are small beside the model's numbers.
LARGEST_INTEGER_WEIGHT = 2e5
WIDEST_ROW = 1e9


class OuterApproximation:
    def __init__(self, search: BranchAndCut, root_point: FloatArray | None) -> None:
        self._search = search
        self._run = search.run
        self._box = search.formulation.box
        self._rows = Rows()
        self._rows.extend(search.formulation.rows, search.enforcement.rows)
        curved = sum(term_side.convex and term_side.term.estimator_count == 1 for term_side in search.enforcement.terms)
        search.envelopes.add_initial_cuts(self._box, self._rows, min(max(TANGENT_BUDGET // max(curved, 1), 4), 20))
        self._tangents_at(root_point)
        self._tangents_at(search.run.incumbent.point)
        self._seen: set[bytes] = set()
        self._bound_to_beat = -math.inf

    def is_well_scaled(self) -> bool:
        """A big M also hides in the envelope of a product with an integer. Only tangents may span a wide range."""
        _, _, starts, columns, weights = self._rows.arrays()
        end = starts[-1]
        sizes, filled = np.abs(weights[:end]), np.unique(starts[starts < end])
        if not end:
            return True
        smallest = np.minimum.reduceat(sizes, filled)
        on_integers = np.maximum.reduceat(sizes * self._box.integer[columns[:end]], filled)
        largest_continuous = np.maximum.reduceat(sizes * ~self._box.integer[columns[:end]], filled)
        big_m = (on_integers > LARGEST_INTEGER_WEIGHT * largest_continuous) & (largest_continuous > 0)
        is_wide = np.maximum.reduceat(sizes, filled) >= WIDEST_ROW * smallest
        return not big_m.any() and not is_wide[filled < starts[len(self._search.enforcement.rows)]].any()

    def solve(self) -> None:
        """Returns when the gap is closed, a pass has brought nothing new, or the first is no better than the tree."""
        run = self._run
        self._bound_to_beat = run.bound + LEAD * min(run.incumbent.cutoff - run.bound, abs(run.bound))
        if not self._search.enforcement.terms:
            self._bound_to_beat = -math.inf  # one pass settles a linear model, and HiGHS is built for those
        for _ in range(MAX_PASSES):
            answer = self._solve_master()
            self._bound_to_beat = -math.inf
            cuts, value = self._rows.count, self._run.incumbent.value
            for point in answer.points[::-1][:8]:
                if not self._run.is_closed:
                    self._examine(point)
            self._run.raise_bound(-math.inf)
            self._run.clock.check()
            if self._run.is_closed or not answer.is_complete:
                return
            if self._rows.count == cuts and self._run.incumbent.value == value:
                return

    def _solve_master(self) -> MipAnswer:
        run, formulation, box = self._run, self._search.formulation, self._box
        cutoff = run.incumbent.cutoff
        if not self._search.bounding.propagate(box):
            run.raise_bound(math.inf)
            return MipAnswer(True, math.inf, [], 0)
        size = min(abs(run.incumbent.value), max(abs(run.bound), 1e-3), 1e9)
        scale = 2.0 ** round(math.log2(min(max(size, 1.0), 1e6) / max(size, 1e-3)))
        integer = box.integer & (np.arange(formulation.size) < formulation.variables)
        with run.clock.stage("MIP solves"):
            answer = solve_mip(
                scale * formulation.cost,
                scale * formulation.offset,
                (box.lower, box.upper, integer),
                self._rows.arrays(),
                run.clock,
                self._on_point,
                lambda nodes, bound: self._on_bound(nodes, min(bound / scale, cutoff)),
                objective_bound=scale * cutoff,
                mip_rel_gap=0.5 * run.options.gap,
                mip_abs_gap=0.5 * scale * run.options.abs_gap,
                mip_max_nodes=int(min(run.options.node_limit - run.nodes, 2**31 - 1)),
                random_seed=run.options.seed,
                mip_pscost_minreliable=2,
                mip_heuristic_run_root_reduced_cost=False,
            )
        run.nodes += answer.nodes
        self._search.bounding.check_watch("the MIP master problem", box, answer.bound / scale)
        run.raise_bound(min(answer.bound / scale, cutoff))
        return answer

    def _on_bound(self, nodes: int, bound: float) -> bool:
        self._run.raise_bound(bound)
        return self._run.is_closed or (nodes >= TRIAL_NODES and not bound > self._bound_to_beat)

    def _on_point(self, point: FloatArray) -> bool:
        self._run.incumbent.offer(point, "MIP")
        return False

    def _examine(self, point: FloatArray) -> None:
        """Adds the tangents that give this assignment of the integers its true cost."""
        search, formulation = self._search, self._search.formulation
        self._run.incumbent.offer(point, "MIP")
        search.envelopes.separate(point, self._box, self._rows)
        values = point[formulation.integers].round() + 0.0
        if values.tobytes() in self._seen or search.envelopes.largest_violation(point) < 1e-9:
            return
        self._seen.add(values.tobytes())
        found = search.context.solve_fixed_nlp(point, "outer approximation")
        if found is not None and found.objective < math.inf:
            self._tangents_at(found.point)
        elif len(values) < formulation.variables:
            self._cut_off(values)

    def _cut_off(self, values: FloatArray) -> None:
        """Kelley's cutting planes with the integers fixed, for when the local solve gives no optimum."""
        search, relaxation, fixed = self._search, self._search.relaxation, self._box.copy()
        if not fixed.fix_all(search.formulation.integers, values):
            return
        before = relaxation.snapshot()
        for _ in range(MAX_ROUNDS):
            relaxed = relaxation.solve(fixed, self._run.incumbent.cutoff)
            first = relaxation.rows.count
            if relaxed.point is None or not relaxation.separate([search.envelopes], relaxed.point, self._box):
                break
            self._rows.extend(relaxation.rows, range(first, relaxation.rows.count))
        relaxation.restore(before)

    def _tangents_at(self, point: FloatArray | None) -> None:
        if point is not None:
            self._search.envelopes.linearise(self._search.formulation.extend(point), self._box, self._rows)
