"""Branch and bound on local NLP solves, as SBB and Bonmin do it, begun again from random points while that pays."""

import math
from typing import Any

import numpy as np

from nlsolver.core.box import Box
from nlsolver.decomposition.components import Solve
from nlsolver.formulation.enforcement import Enforcement
from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.local_branching import LocalBranching
from nlsolver.methods.global_method import solve_globally
from nlsolver.methods.patience import Patience
from nlsolver.nlp.local_solver import LocalPoint
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.branching import Branching
from nlsolver.search.setup import complete_start
from nlsolver.search.tree import BoundChange, Node, Tree
from nlsolver.state.run import Run

FEWEST_STARTS = 40
ITERATIONS = 200


def solve_locally(run: Run, formulation: Formulation, solve: Solve) -> None:
    if Enforcement(formulation, formulation.box).is_convex:
        # A local solve is no proof, but the LP of its tangents has the same bound, and its duals are checked.
        solve_globally(run, formulation, solve)
    else:
        run.observer.note("The model is not proven convex: no bound of this method is a proof")
        search_locally(BranchAndCut(run, formulation))


def search_locally(search: BranchAndCut) -> None:
    """Uses the search's propagation, LP and heuristics, but not its tree."""
    run, formulation = search.run, search.formulation
    run.bound_is_proven, run.bound = False, -math.inf
    complete_start(search)
    nodes = _LocalSearch(search)
    start = np.array([variable.start or 0.0 for variable in formulation.problem.variables])
    optima: set[str] = set()
    starts = 0
    # Boender and Rinnooy Kan (1987): after about 2 w^2 starts that found w optima, no further one is expected.
    while starts < run.options.patience * (FEWEST_STARTS + 2 * len(optima) ** 2) or not starts:
        root = Node(start=(start, -math.inf))
        with run.clock.stage("tree"):
            nodes.search(root)
        run.bound = -math.inf  # it held for that tree's local optima only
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
        self._search, self._run, self._context = search, search.run, search.context
        formulation, relaxation = search.formulation, search.relaxation
        self.patience = Patience(search.run, search.context)
        self._branching = Branching(search.context, search.envelopes, self._trial)
        first = relaxation.rows.count
        search.envelopes.add_initial_cuts(formulation.box, relaxation.rows, 3)
        relaxation.load_from(first)
        self._local_branching = LocalBranching(search.context) if self._run.options.local_branching else None

    def search(self, root: Node) -> None:
        self._tree = Tree(self._run, self._search.formulation.box, self._process)
        self._tree.add(root)
        self._tree.search()

    def _process(self, node: Node, box: Box) -> list[Node]:
        search, incumbent = self._search, self._run.incumbent
        self.patience.check()
        if not search.propagate(box):
            return []
        start, parent_bound = node.start
        found = self._relax(box, start)
        if found is None or found.objective == math.inf:
            node.bound = math.inf
            if not node.depth and (point := search.relaxation.solve(box).point) is not None:
                search.heuristics.run(box, point)
            return []
        node.bound = max(node.bound, found.objective)
        if node.split is not None:
            self._branching.record(node.split, found.objective - parent_bound)
        if node.bound >= incumbent.cutoff:
            return []
        point = np.clip(np.nan_to_num(search.formulation.extend(found.point)), box.lower, box.upper)
        if not len(self._context.fractional(point)):
            self._context.solve_fixed_nlp(point, "local solve", most_tries=1000)
            return []
        search.heuristics.run(box, point)
        if self._local_branching is not None:
            self._local_branching.run()
        branches = self._branching.choose(box, point, node.bound, np.zeros(len(point))) or []
        return self._tree.children(node, box, branches, (point, found.objective))

    def _relax(self, box: Box, start: Any) -> LocalPoint | None:
        integers = self._search.formulation.integers
        solver = self._context.relaxed if (box.lower < box.upper)[integers].any() else self._context.local
        found = solver.solve_in(box.lower, box.upper, start, iterations=ITERATIONS)
        if found is not None:
            self._run.incumbent.offer(found.point, "local solve")
        self._run.clock.check()
        return found

    def _trial(self, box: Box, split: BoundChange, point: Any) -> float:
        box = box.copy()
        if not box.restrict(*split[:3]) or not self._search.propagate(box):
            return math.inf
        found = self._relax(box, point)
        return math.inf if found is None else found.objective
