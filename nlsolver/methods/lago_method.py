"""LaGO's branch and cut (Jüdes, Vigerske and Tsatsaronis, 1.3), as a preset of the global method's parts."""

import math
from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np

from nlsolver.backends.highs import solve_mip
from nlsolver.core.box import Box
from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.local_branching import LocalBranching
from nlsolver.heuristics.polish import polish
from nlsolver.lago.block_form import EXACT, BlockForm
from nlsolver.lago.blocks import LARGEST_BLOCK, Kind
from nlsolver.lago.convex_relaxation import solve_convex_relaxation
from nlsolver.lago.estimators import IntervalCuts, linearise
from nlsolver.lago.interval_cuts import formula_of
from nlsolver.lago.refitting import Refitting
from nlsolver.methods.lago_branching import ViolationBranching
from nlsolver.methods.local_method import search_locally
from nlsolver.methods.patience import Patience
from nlsolver.nlp.local_solver import LocalSolver
from nlsolver.relaxation.linear import LpResult, Separator
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.root import Root
from nlsolver.search.setup import complete_start
from nlsolver.search.tree import Node
from nlsolver.separators.mir import MirSeparator
from nlsolver.state.run import Run

REDUCTION_WORK, REDUCTION_SHARE = 0.3, 0.5
DEEPEST_ROUNDING = 2  # rounding cuts are dense, and further down they cost more than they prune
MIP_ROUNDS = 3
MIP_NODES = 1000
MAX_NAMED = 8


def solve_by_lago(run: Run, formulation: Formulation) -> None:
    run.watch = None  # it follows the columns of the other formulation
    with run.clock.stage("structure"):
        form = BlockForm(formulation.problem, run.options, run.clock)
        form.inherit(formulation)
    try:
        if _preprocess(run, form):
            search = LagoSearch(run, form)
            search.context.relaxed = LocalSolver(formulation.with_implied_rows(), run.clock)  # with hidden products
            search.solve()
        else:
            run.raise_bound(math.inf)
    finally:
        form.raise_errors()
    if run.incumbent.value < math.inf and (columns := form.at_guesses(run.incumbent.point)):
        name = form.name_of(columns[0])
        run.observer.note(f"The best point reaches the guessed bound of {name}: bound it, or raise lago_guess")
    if not run.bound_is_proven and run.incumbent.value == math.inf:
        run.observer.note("The relaxation holds no feasible point, which proves nothing: turning to local solves")
        search_locally(BranchAndCut(run, formulation))


def _preprocess(run: Run, form: BlockForm) -> bool:
    """False if the box is left empty."""
    with run.clock.stage("box reduction"):
        if not form.is_feasible or not form.reduce_box():
            return False
    starts = np.array([variable.start or 0.0 for variable in form.problem.variables])
    feasible = form.guess_bounds(starts)
    run.bound_is_proven = form.is_exact
    if form.guessed:
        names = [form.name_of(column) for column in form.guessed]
        more = f" and {len(names) - MAX_NAMED} more" if len(names) > MAX_NAMED else ""
        run.observer.note(f"Guessed bounds for unbounded nonconvex variables: {', '.join(names[:MAX_NAMED])}{more}")
    if not feasible:
        return False
    with run.clock.stage("underestimators"):
        form.underestimate()
    counts = Counter(how for entry in form.entries for how in entry.sides.values())
    if counts:
        listed = ", ".join(f"{count} {how}" for how, count in counts.most_common())
        run.observer.note(f"Sides of the {len(form.entries)} nonlinear blocks: {listed}")
    if not form.is_exact:
        causes = ["sampled underestimators"] * any(how not in EXACT for how in counts) + ["guesses"] * bool(
            form.guessed
        )
        run.observer.note(f"The bound rests on {' and '.join(causes)}: it is not a proof, and a better point may exist")
    return True


class LagoSearch(BranchAndCut):
    def __init__(self, run: Run, form: BlockForm) -> None:
        super().__init__(run, form)
        options, self._form = run.options, form
        self._patience = Patience(run, self.context)
        self._local_branching: LocalBranching | None = None
        self._sides = [(entry.term, side) for entry in form.entries if entry.term for side in entry.sides]
        self._linearised = 0  # incumbents
        self._local_work = 0.0
        if options.lago_refit:
            self.separators.insert(0, Refitting(form, run.clock))
        if options.lago_gradient_cuts:
            blocks = [
                (formula_of(form.algebra, entry.block), entry.block.args, {entry.column: 1.0})
                for entry in form.entries
                if entry.term and entry.block.kind is not Kind.BLACK_BOX and len(entry.block.args) <= LARGEST_BLOCK
            ]
            self.separators.append(IntervalCuts(blocks, form.size, gradient=True, alpha=False))
        self._rounding = [MirSeparator(form.size, self.relaxation.lp)] if options.mir_cuts else []
        if options.lago_branching == "violation":
            self.branching = ViolationBranching(self.context, self.envelopes, form)
        if options.lago_relaxation == "mip" and len(form.integers):
            run.bound_is_proven = False
            run.observer.note("The bounds of the MIP relaxation are HiGHS's, and are not checked: they are no proof")

    def solve(self) -> None:
        run, clock = self.run, self.run.clock
        complete_start(self)
        with clock.stage("root cuts"):
            root = Root(self)
            if run.options.lago_convex_start and self.enforcement.terms:
                self._start_from_convex_relaxation(self._form.box)
            root.solve(REDUCTION_WORK + REDUCTION_SHARE * clock.work)
        if run.options.local_branching:
            self._local_branching = LocalBranching(self.context)
        self.tree.add(root.node())
        with clock.stage("tree"):
            self.tree.search()
        polish(self.context)

    def process(self, node: Node, box: Box) -> list[Node] | None:
        self._patience.check()
        children = super().process(node, box)
        self._form.raise_errors()
        if children and children[0].start.point is not None:
            self._search_locally(children[0].start.point)
        if self._local_branching is not None:
            self._local_branching.run()
        if children and self.run.options.lago_node_selection == "best_bound":
            for child in children[::-1]:
                self.tree.add(child)
            return []
        return children

    def cut_loop(
        self, node: Node, box: Box, separators: Sequence[Separator], patience: int, progress: float
    ) -> LpResult:
        incumbent = self.run.incumbent
        if incumbent.improvements > self._linearised:
            self._linearised = incumbent.improvements
            self._linearise(self._form.extend(incumbent.point), box)
        if 0 < node.depth <= DEEPEST_ROUNDING:
            separators = [*self._rounding, *separators]  # first: it reads the tableau of the rows so far
        relaxed = super().cut_loop(node, box, separators, patience, progress)
        if self.run.options.lago_relaxation == "mip" and relaxed.point is not None and not relaxed.is_unbounded:
            return self._solve_mip(node, box, relaxed) if len(self.context.fractional(relaxed.point)) else relaxed
        return relaxed

    def _search_locally(self, point: Any) -> None:
        """The paper's local search: where the LP's integers are whole, they are fixed and the rest is solved for."""
        clock = self.run.clock
        is_due = self._local_work < self.run.options.lago_local_search * clock.work
        if is_due and not len(self.context.fractional(point)):
            work = clock.work
            self.context.solve_if_promising(point, "local search")
            self._local_work += clock.work - work

    def _start_from_convex_relaxation(self, box: Box) -> None:
        relaxed = self.relaxation.solve(box)
        if relaxed.point is not None:
            with self.run.clock.stage("convex relaxation"):
                point = solve_convex_relaxation(self._form, self.relaxation.rows, relaxed.point, self.run.clock)
            self._linearise(point, box)
            self.heuristics.run(box, point)

    def _linearise(self, point: Any, box: Box) -> None:
        rows = self.relaxation.rows
        first, point = rows.count, np.nan_to_num(point)
        self.envelopes.linearise(point, box, rows)
        linearise([(term, side) for term, side in self._sides if not term.is_convex(side, box)], point, box, rows)
        self.relaxation.load_from(first)

    def _solve_mip(self, node: Node, box: Box, relaxed: LpResult) -> LpResult:
        """The node's bound and point with the integers kept whole."""
        run, form, relaxation = self.run, self._form, self.relaxation
        bounds = box.lower, box.upper, box.integer & (np.arange(form.size) < form.variables)
        for _ in range(MIP_ROUNDS):
            cutoff = run.incumbent.cutoff
            if node.bound >= cutoff:
                break
            with run.clock.stage("MIP solves"):
                rows, settings = relaxation.rows.arrays(), {"objective_bound": cutoff, "mip_max_nodes": MIP_NODES}
                answer = solve_mip(form.cost, form.offset, bounds, rows, run.clock, None, None, **settings)
            node.bound = max(node.bound, answer.bound)
            if answer.points:
                self.context.solve_fixed_nlp(answer.points[-1], "MIP relaxation")
            run.clock.check()
            if not answer.points or not answer.is_complete:
                break
            relaxed = LpResult(node.bound, np.clip(answer.points[-1], box.lower, box.upper))
            relaxed.point[form.integers] = relaxed.point[form.integers].round()
            if not relaxation.separate(self.separators, relaxed.point, box):
                break
        return relaxed
