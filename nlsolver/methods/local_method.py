"""Branch and bound on local NLP solves, as SBB and Bonmin do it, begun again from random points while that pays."""

import math

import numpy as np

from nlsolver.core.box import Box
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.improvement.local_branching import LocalBranching
from nlsolver.methods.global_method import solve_globally
from nlsolver.methods.patience import Patience
from nlsolver.nlp.local_solver import LocalPoint
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.branching import Branching
from nlsolver.search.nodes import BoundChange, Node, Verdict, WarmStart
from nlsolver.search.root import INITIAL_TANGENTS
from nlsolver.search.setup import complete_start
from nlsolver.search.tree import Tree
from nlsolver.state.run import Run, Steps

MIN_STARTS = 40
ITERATIONS = 200
MAX_TRIES = 1000  # of one assignment of the integers


def solve_locally(run: Run, formulation: Formulation) -> Steps:
    if Enforcement(formulation, formulation.box).is_convex:
        # A local solve is no proof, but the LP of its tangents has the same bound, and its duals are checked.
        yield from solve_globally(run, formulation)
    else:
        run.observer.note("The model is not proven convex: no bound of this method is a proof")
        search_locally(BranchAndCut(run, formulation))


def search_locally(search: BranchAndCut) -> None:
    """Uses the search's propagation, LP and heuristics, but not its tree."""
    run = search.run
    formulation = search.formulation
    run.bound_is_proven = False
    run.reset_bound()
    complete_start(search)
    nodes = _LocalSearch(search)
    start = np.array([variable.start or 0.0 for variable in formulation.problem.variables])
    optima: set[str] = set()
    starts = 0
    # Boender and Rinnooy Kan (1987): after about 2 w^2 starts that found w optima, no further one is expected.
    while starts < run.options.patience * (MIN_STARTS + 2 * len(optima) ** 2) or not starts:
        root = Node(start=WarmStart(None, start, -math.inf))
        with run.clock.stage("tree"):
            nodes.search(root)
        run.reset_bound()  # it held for that tree's local optima only
        if run.incumbent.value == math.inf:
            nodes.patience.check()
        else:
            optima.add(f"{root.bound:.5g}")
            starts += 1
            if not formulation.cost.any() or formulation.least_cost(formulation.box) >= run.incumbent.cutoff:
                return
        start = search.context.random_point(formulation.box)


class _LocalSearch:
    """A node starts from its parent's point and bound."""

    def __init__(self, search: BranchAndCut) -> None:
        self._search = search
        self._run = search.run
        self._context = search.context
        self.patience = Patience(search.context)
        self._branching = Branching(search.context, self._strong_branch)
        with search.relaxation.adding_rows() as rows:
            search.envelopes.add_initial_cuts(search.formulation.box, rows, INITIAL_TANGENTS)
        self._local_branching = LocalBranching(search.context) if self._run.options.local_branching else None

    def search(self, root: Node) -> None:
        self._tree = Tree(self._run, self._search.formulation.box, self._process)
        self._tree.add(root)
        self._tree.search()

    def _process(self, node: Node, box: Box) -> list[Node] | Verdict:
        search = self._search
        self.patience.check()
        if not search.bounding.propagate(box):
            return Verdict.PRUNED
        parent = node.start
        assert parent is not None
        found = self._relax(box, parent)
        if found is None or found.objective == math.inf:
            node.bound = math.inf
            if node.is_root and (point := search.relaxation.solve(box).point) is not None:
                search.heuristics.run(box, point)
            return Verdict.PRUNED
        node.bound = max(node.bound, found.objective)
        if node.split is not None:
            self._branching.record(node.split, found.objective - parent.bound)
        if node.bound >= self._run.incumbent.cutoff:
            return Verdict.PRUNED
        point = np.clip(np.nan_to_num(search.formulation.extend(found.point)), box.lower, box.upper)
        if not len(self._context.fractional(point)):
            self._context.solve_fixed_nlp(point, "local solve", MAX_TRIES)
            return Verdict.PRUNED
        search.heuristics.run(box, point)
        if self._local_branching is not None:
            self._local_branching.run()
        branches = self._branching.choose(box, WarmStart(None, point, node.bound), np.zeros(len(point))) or []
        return self._tree.children(node, box, branches, WarmStart(None, point, found.objective))

    def _relax(self, box: Box, start: WarmStart) -> LocalPoint | None:
        assert start.point is not None
        integers = self._search.formulation.integers
        solver = self._context.relaxed if (box.lower < box.upper)[integers].any() else self._context.local
        found = solver.solve_in(box.lower, box.upper, start.point, iterations=ITERATIONS)
        if found is not None:
            self._run.incumbent.offer(found.point, "local solve")
        self._run.clock.check()
        return found

    def _strong_branch(self, box: Box, split: BoundChange, start: WarmStart) -> float:
        box = box.copy()
        if not split.apply(box) or not self._search.bounding.propagate(box):
            return math.inf
        found = self._relax(box, start)
        return math.inf if found is None else found.objective
