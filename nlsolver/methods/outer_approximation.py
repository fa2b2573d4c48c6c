"""Outer approximation (Duran and Grossmann, 1986): HiGHS's MIP solver does the tree, on ever more tangents.

For a model that is convex apart from its integers, this ends with a proof. It beats our own tree where HiGHS's
presolve and cuts close much of the gap, and loses elsewhere, since every pass searches a new tree.
"""

import math

import numpy as np

from nlsolver.backends.highs import NO_LIMIT
from nlsolver.backends.mip import LEAN_MIP, MipAnswer
from nlsolver.backends.mip_bounds import Mip, bound_by_mip, is_well_scaled
from nlsolver.core.rows import Rows
from nlsolver.core.types import FloatArray
from nlsolver.heuristics.context import ALWAYS
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.state.budget import WorkBudget

MAX_PASSES = 100
TRIAL_NODES = 20
LEAD = 0.2  # the share of the tree's gap that the MIP solver must have closed by then
# The first pass is reviewed again as its nodes grow, and must have closed this share of its gap each time.
FIRST_REVIEW_NODES = 3000
REVIEW_GROWTH = 4
MIN_PROGRESS = 0.2
MAX_ROUNDS = 30
TANGENT_BUDGET = 600
MIN_TANGENTS, MAX_TANGENTS = 4, 20  # for each curved term at the start
EXAMINED_POINTS = 8  # of a pass, the best first
COMPLETION_SHARE = 0.3  # of all work, for local solves within a pass
GAP_SHARE = 0.5  # of the allowed gap, for the MIP
NO_VIOLATION = 1e-9


class OuterApproximation:
    def __init__(self, search: BranchAndCut, root_point: FloatArray | None) -> None:
        self._search = search
        self._run = search.run
        self._box = search.formulation.box
        self._rows = Rows()
        self._rows.extend(search.formulation.rows, search.enforcement.rows)
        curved = sum(term_side.convex and term_side.term.estimator_count == 1 for term_side in search.enforcement.terms)
        tangents = min(max(TANGENT_BUDGET // max(curved, 1), MIN_TANGENTS), MAX_TANGENTS)
        search.envelopes.add_initial_cuts(self._box, self._rows, tangents)
        self._tangents_at(root_point)
        self._tangents_at(search.run.incumbent.point)
        self._completion_budget = WorkBudget(search.run.clock, COMPLETION_SHARE)
        self._seen: set[bytes] = set()
        self._bound_to_beat = -math.inf  # by the next review
        self._review_nodes = math.inf

    def is_well_scaled(self) -> bool:
        return is_well_scaled(self._rows.arrays(), self._box.integer, len(self._search.enforcement.rows))

    def solve(self) -> None:
        """Returns when the gap is closed, a pass has brought nothing new, or the first is no better than the tree."""
        run = self._run
        self._bound_to_beat = run.bound + LEAD * self._search.bounding.finite_gap(run.bound)
        # One pass settles a linear model, and HiGHS is built for those.
        self._review_nodes = TRIAL_NODES if self._search.enforcement.terms else math.inf
        for _ in range(MAX_PASSES):
            answer = self._solve_master()
            self._review_nodes = math.inf
            cuts = self._rows.count
            value = self._run.incumbent.value
            for point in answer.points[::-1][:EXAMINED_POINTS]:
                if not self._run.is_closed:
                    self._examine(point)
            self._run.raise_bound(-math.inf)
            self._run.clock.check()
            if self._run.is_closed or not answer.is_complete:
                return
            if self._rows.count == cuts and self._run.incumbent.value == value:
                return

    def _solve_master(self) -> MipAnswer:
        run = self._run
        formulation = self._search.formulation
        box = self._box
        if not self._search.bounding.propagate(box):
            run.raise_bound(math.inf)
            return MipAnswer(True, math.inf, [], 0)
        integer = box.integer & (np.arange(formulation.size) < formulation.variables)
        with run.clock.stage("MIP solves"):
            answer = bound_by_mip(
                Mip(formulation.cost, formulation.offset, box.lower, box.upper, integer, self._rows.arrays()),
                run.incumbent.cutoff,
                min(abs(run.incumbent.value), abs(run.bound)),
                GAP_SHARE * run.options.abs_gap,
                run.clock,
                self._on_point,
                self._on_bound,
                mip_rel_gap=GAP_SHARE * run.options.gap,
                mip_max_nodes=int(min(run.options.node_limit - run.nodes, NO_LIMIT)),
                random_seed=run.options.seed,
                mip_pscost_minreliable=2,
                **(LEAN_MIP if self._search.enforcement.terms else {}),
            )
        run.nodes += answer.nodes
        self._search.bounding.check_watch("the MIP master problem", box, answer.bound)
        self._take_bound(answer.bound)
        return answer

    def _take_bound(self, bound: float) -> None:
        if bound > self._run.bound:
            self._run.note_mip_bound()
        self._run.raise_bound(bound)

    def _on_bound(self, nodes: int, bound: float) -> bool:
        self._take_bound(bound)
        if nodes >= self._review_nodes:
            if not bound > self._bound_to_beat:
                return True
            self._review_nodes = max(FIRST_REVIEW_NODES, REVIEW_GROWTH * nodes)
            self._bound_to_beat = bound + MIN_PROGRESS * self._search.bounding.finite_gap(bound)
        return self._run.is_closed

    def _on_point(self, point: FloatArray) -> bool:
        """Completes each point at once, as a pass can outlast the time limit."""
        if not self._run.incumbent.offer(point, "MIP") and self._completion_budget.has_room:
            with self._completion_budget.spending():
                self._search.context.solve_fixed_nlp(point, "outer approximation")
        return False

    def _examine(self, point: FloatArray) -> None:
        """Adds the tangents that give this assignment of the integers its true cost."""
        search = self._search
        formulation = search.formulation
        self._run.incumbent.offer(point, "MIP")
        search.envelopes.separate(point, self._box, self._rows)
        values = point[formulation.integers].round() + 0.0
        if values.tobytes() in self._seen or search.envelopes.largest_violation(point) < NO_VIOLATION:
            return
        self._seen.add(values.tobytes())
        found = search.context.solve_fixed_nlp(point, "outer approximation", ALWAYS)
        if found is not None and found.objective < math.inf:
            self._tangents_at(found.point)
        elif len(values) < formulation.variables:
            self._cut_off(values)

    def _cut_off(self, values: FloatArray) -> None:
        """Kelley's cutting planes with the integers fixed, for when the local solve gives no optimum."""
        search = self._search
        relaxation = search.relaxation
        fixed = self._box.copy()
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
