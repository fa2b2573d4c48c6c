"""Where LaGO's branch and cut departs from the global method's."""

from collections.abc import Sequence

import numpy as np

from nlsolver.backends.mip_bounds import Mip, bound_by_mip, is_well_scaled
from nlsolver.core.box import Box
from nlsolver.core.types import FloatArray
from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.context import Context
from nlsolver.heuristics.improvement.local_branching import LocalBranching
from nlsolver.lago.block_form import BlockForm
from nlsolver.lago.blocks import LARGEST_BLOCK, Kind
from nlsolver.lago.estimators import IntervalCuts, linearise
from nlsolver.lago.interval_cuts import formula_of
from nlsolver.lago.refitting import Refitting
from nlsolver.methods.lago_branching import ViolationBranching
from nlsolver.methods.patience import Patience
from nlsolver.options import Options
from nlsolver.relaxation.linear import LpResult, Separator
from nlsolver.search.branching import Branching, StrongBranch
from nlsolver.search.nodes import Node
from nlsolver.search.preset import Preset
from nlsolver.state.budget import WorkBudget

MIP_ROUNDS = 3
MIP_NODES = 1000


class LagoPreset(Preset):
    learns = False

    def __init__(self, form: BlockForm, source: Formulation, options: Options) -> None:
        self.source = source
        self.plunges = options.lago_node_selection == "plunge"
        self._form = form
        self._options = options
        self._sides = [(entry.term, side) for entry in form.entries if entry.term for side in entry.sides]
        self._linearised = 0  # incumbents
        self._local_branching: LocalBranching | None = None

    def attach(self, context: Context) -> None:
        self._context = context
        self._patience = Patience(context)
        self._local_budget = WorkBudget(context.clock, self._options.lago_local_search)

    def separators(self, usual: list[Separator]) -> list[Separator]:
        form = self._form
        self._separators = [Refitting(form, self._context.clock), *usual] if self._options.lago_refit else usual
        if self._options.lago_gradient_cuts:
            blocks = [
                (formula_of(form.algebra, entry.block), entry.block.args, {entry.column: 1.0})
                for entry in form.entries
                if entry.term and entry.block.kind is not Kind.BLACK_BOX and len(entry.block.args) <= LARGEST_BLOCK
            ]
            self._separators.append(IntervalCuts(blocks, form.size, gradient=True, alpha=False))
        return self._separators

    def branching(self, context: Context, strong_branch: StrongBranch) -> Branching:
        if self._options.lago_branching == "violation":
            return ViolationBranching(context, self._form)
        return Branching(context, strong_branch)

    def after_root(self) -> None:
        if self._options.local_branching:
            self._local_branching = LocalBranching(self._context)

    def before_node(self) -> None:
        self._patience.check()

    def before_cuts(self, node: Node, box: Box, separators: Sequence[Separator]) -> Sequence[Separator]:
        incumbent = self._context.incumbent
        if incumbent.improvements > self._linearised and incumbent.point is not None:
            self._linearised = incumbent.improvements
            self.linearise(self._form.extend(incumbent.point), box)
        return separators

    def after_cuts(self, node: Node, box: Box, lp: LpResult) -> LpResult:
        if self._options.lago_relaxation != "mip" or lp.point is None or lp.is_unbounded:
            return lp
        return self._solve_mip(node, box, lp) if len(self._context.fractional(lp.point)) else lp

    def after_node(self, children: Sequence[Node]) -> None:
        self._form.raise_errors()
        start = children[0].start if children else None
        if start is not None and start.point is not None:
            self._search_locally(start.point)
        if self._local_branching is not None:
            self._local_branching.run()

    def linearise(self, point: FloatArray, box: Box) -> None:
        """Adds the tangent of each block's convex underestimator at the point."""
        point = np.nan_to_num(point)
        nonconvex = [(term, side) for term, side in self._sides if not term.is_convex(side, box)]
        with self._context.relaxation.adding_rows() as rows:
            self._context.envelopes.linearise(point, box, rows)
            linearise(nonconvex, point, box, rows)

    def _search_locally(self, point: FloatArray) -> None:
        """The paper's local search: where the LP's integers are whole, they are fixed and the rest is solved for."""
        if self._local_budget.has_room and not len(self._context.fractional(point)):
            with self._local_budget.spending():
                self._context.solve_if_promising(point, "local search")

    def _solve_mip(self, node: Node, box: Box, lp: LpResult) -> LpResult:
        """The node's bound and point with the integers kept whole."""
        context = self._context
        form = self._form
        integer = box.integer & (np.arange(form.size) < form.variables)
        for _ in range(MIP_ROUNDS):
            cutoff = context.incumbent.cutoff
            if node.bound >= cutoff:
                break
            rows = context.relaxation.rows.arrays()
            mip = Mip(form.cost, form.offset, box.lower, box.upper, integer, rows)
            with context.clock.stage("MIP solves"):
                answer = bound_by_mip(
                    mip, cutoff, abs(node.bound), self._options.abs_gap, context.clock, mip_max_nodes=MIP_NODES
                )
            if answer.bound > node.bound and is_well_scaled(rows, box.integer, context.relaxation.model_rows):
                context.run.note_mip_bound()
                node.bound = answer.bound
            if answer.points:
                context.solve_fixed_nlp(answer.points[-1], "MIP relaxation")
            context.clock.check()
            if not answer.points or not answer.is_complete:
                break
            point = np.clip(answer.points[-1], box.lower, box.upper)
            point[form.integers] = point[form.integers].round()
            lp = LpResult(node.bound, point)
            if not context.relaxation.separate(self._separators, point, box):
                break
        return lp
