"""The default method: spatial branch and cut with proven bounds."""

import math

from nlsolver.decomposition.components import Solve, solve_components
from nlsolver.decomposition.elimination import Elimination
from nlsolver.errors import InputError
from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.polish import polish
from nlsolver.methods.outer_approximation import OuterApproximation
from nlsolver.parallel.sharing import sharing
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.root import Root
from nlsolver.search.setup import complete_start, make_search
from nlsolver.state.run import Run

FIRST_REDUCTION = 0.3  # work
FIRST_TURN = 0.3
MIP_DELAY = 3.0  # a tree that closes sooner would lose more by a trial of the MIP solver than it could gain
TREE_TURN, ROOT_TURN = 0.5, 0.3  # of all work so far


def solve_globally(run: Run, formulation: Formulation, solve: Solve) -> None:
    if formulation.lifting.black_boxes:
        raise InputError(
            "the global method cannot bound a black-box function, since a proof needs the function's algebra",
            hint='Use method="lago" or method="local".',
        )
    search = make_search(run, formulation)
    if run.on_tree:
        run.on_tree(formulation, search.tree)
    complete_start(search)
    with sharing(search):
        _search(search, solve)
    if run.is_closed:
        polish(search.context)


def _search(search: BranchAndCut, solve: Solve) -> None:
    run, tree, clock = search.run, search.tree, search.run.clock
    elimination = Elimination(run, search.formulation.problem)
    elimination.solve_within(FIRST_TURN)
    if run.is_closed:
        return
    with clock.stage("root cuts"):
        root = Root(search)
        root.solve(FIRST_REDUCTION + 2 * clock.work)
    if not run.is_closed:
        solve_components(run, search.formulation.problem, solve)
    tree.add_root(root.node())
    root_work = clock.work
    wants_mip = (
        search.enforcement.is_convex and len(search.formulation.integers) > 0 and run.options.outer_approximation
    )
    with clock.stage("tree"):
        # The tree and the root take turns, each turn longer than the last.
        while not tree.search(clock.work + max(FIRST_TURN, TREE_TURN * clock.work)):
            elimination.solve_within(2 * clock.work)
            if run.is_closed:
                return
            if wants_mip and (clock.work > MIP_DELAY + 2 * root_work or not search.enforcement.terms):
                wants_mip, approximation = False, OuterApproximation(search, root.point)
                if approximation.is_well_scaled():
                    approximation.solve()
            tree_bound, root_bound = run.bound, root.bound
            root.reduce_box(ROOT_TURN * clock.work)
            if root.bound - root_bound > 0.5 * (tree_bound - root_bound) > -math.inf:
                root.reduce_box(clock.work)  # it is doing better than the tree, so let it finish first
                tree.restart(root.node())
