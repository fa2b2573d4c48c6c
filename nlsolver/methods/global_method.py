"""The default method: spatial branch and cut with proven bounds."""

import math
from collections.abc import Callable, Generator

from nlsolver.decomposition.elimination import Elimination
from nlsolver.decomposition.linked_blocks import LinkedBlocks
from nlsolver.errors import InputError
from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.polish import polish
from nlsolver.methods.last_digits import polish_last_digits
from nlsolver.parallel.sharing import sharing
from nlsolver.reduced_space.search import ReducedSpace
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.root import Root
from nlsolver.search.setup import complete_start, make_search
from nlsolver.search.tree import Tree
from nlsolver.semidefinite.search import Semidefinite
from nlsolver.state.run import Run, Steps

# Amounts of work. A share is of all work so far, so each turn is longer than the last.
FIRST_OBBT = 0.3
FIRST_OBBT_SHARE = 2.0
MAX_FIRST_OBBT = 5.0
FIRST_TURN = 0.3
TREE_TURN = 0.5  # share
ROOT_TURN = 0.3  # share
IDLE_ROOT_TURN = 0.08  # after a turn that has closed less than this share of the root's gap:
MIN_ROOT_GAIN = 0.003
ELIMINATION_SHARE = 2.0
# A tree that closes within this, plus twice the root's work, would lose more by a trial of the MIP solver than gain.
MIP_DELAY = 1.5
# It finds points slowly, so up to MAX_MIP_DELAY it also waits for this multiple of the work until the last better one.
MIP_PATIENCE = 1.7
MAX_MIP_DELAY = 12.0
MIN_TREE_GAIN = 0.6  # of the root's gap. A tree that has closed more gets this long:
AHEAD_TREE_MIP_DELAY = 6.0
MIN_MIP_GAP = 0.1  # relative. HiGHS is better at closing a wide gap by cuts, and our tree at the rest.
RESTART_GAIN = 0.5  # the tree starts again when a turn of the root gains this share of the tree's lead over it
TreeHook = Callable[[Formulation, Tree], None]  # gets the empty tree, and may fill it with an earlier search


def solve_globally(run: Run, formulation: Formulation, on_tree: TreeHook | None = None) -> Steps:
    if formulation.lifting.black_boxes:
        raise InputError(
            "the global method cannot bound a black-box function, since a proof needs the function's algebra",
            hint='Use method="lago" or method="local".',
        )
    search = make_search(run, formulation)
    if on_tree:
        on_tree(formulation, search.tree)
    run.raise_bound(formulation.least_cost(formulation.box))
    complete_start(search)
    yield
    with sharing(search):
        yield from _search(search)
    # Newton's method goes first, since a small model is solved in about the time that Ipopt takes to load.
    if run.is_closed and (run.parent is not None or not polish_last_digits(run)):
        polish(search.context)


def _search(search: BranchAndCut) -> Steps:
    """The root, then the tree, which takes turns with further OBBT at the root and with the other ways to close."""
    run = search.run
    clock = run.clock
    elimination = Elimination(run, search.formulation.problem)
    elimination.solve_within(FIRST_TURN)
    reduced_space = ReducedSpace(search)
    reduced_space.take_head_start()
    if run.is_closed:
        return
    search.heuristics.run_before_root()
    semidefinite = Semidefinite(search)

    def try_other_proofs() -> None:
        elimination.solve_within(ELIMINATION_SHARE * clock.work)
        semidefinite.take_turn()

    search.call_between_root_rounds(try_other_proofs)
    blocks = LinkedBlocks(search)
    with clock.stage("root cuts"):
        root = Root(search)
        if blocks.go_before_cuts:
            root.solve_first_lp()
        else:
            root.solve(min(FIRST_OBBT + FIRST_OBBT_SHARE * clock.work, MAX_FIRST_OBBT, run.pause_at - clock.work))
    if run.is_closed:
        return
    from nlsolver.decomposition.components import solve_components  # late: most small models close at the root

    yield
    yield from solve_components(run, search.formulation.problem)
    search.tree.add_root(root.node())
    reduced_space.take_turn()
    blocks.take_turn(root.point)

    mip_due = _when_mip_is_due(search)
    root_share = ROOT_TURN
    with clock.stage("tree"):
        while True:
            turn_end = clock.work + max(FIRST_TURN, min(TREE_TURN * clock.work, mip_due - clock.work))
            if (yield from _search_tree(search, turn_end)):
                return
            try_other_proofs()
            reduced_space.take_turn()
            blocks.take_turn(root.point)
            if run.is_closed:
                return
            if mip_due > 0:
                mip_due = max(mip_due, _mip_postponement(search, root))
            if clock.work > mip_due:
                mip_due = math.inf
                _try_mip_solver(search, root)
            root_share = _resume_root(search, root, root_share)


def _search_tree(search: BranchAndCut, last_work: float) -> Generator[None, None, bool]:
    """One turn of the tree, which pauses where a sub-solve must. True when nothing is left to search."""
    run = search.run
    while not search.tree.search(min(last_work, run.pause_at)):
        yield
        if run.clock.work >= last_work:
            return False
    return True


def _when_mip_is_due(search: BranchAndCut) -> float:
    """The work after which outer approximation gets a trial: at once for a linear model, never for a nonconvex one."""
    has_integers = len(search.formulation.integers) > 0
    if not (search.enforcement.is_convex and has_integers and search.run.options.outer_approximation):
        return math.inf
    if search.context.is_disjunctive and search.enforcement.terms:
        return math.inf  # HiGHS branches on single binaries, which needs a far larger tree
    return MIP_DELAY + 2 * search.run.clock.work if search.enforcement.terms else 0.0


def _mip_postponement(search: BranchAndCut, root: Root) -> float:
    """The work until which the trial waits for better points, or for a tree that has closed most of the root's gap."""
    run = search.run
    for_points = min(MIP_PATIENCE * search.heuristics.demand.improved_at, MAX_MIP_DELAY)
    is_tree_ahead = run.bound - root.bound > MIN_TREE_GAIN * (run.incumbent.cutoff - root.bound)
    return max(for_points, AHEAD_TREE_MIP_DELAY) if is_tree_ahead else for_points


def _try_mip_solver(search: BranchAndCut, root: Root) -> None:
    from nlsolver.methods.outer_approximation import OuterApproximation

    run = search.run
    gap = run.incumbent.cutoff - run.bound
    if search.enforcement.terms and gap < MIN_MIP_GAP * abs(run.bound):
        return
    approximation = OuterApproximation(search, root.point)
    if approximation.is_well_scaled():
        approximation.solve()


def _resume_root(search: BranchAndCut, root: Root, share: float) -> float:
    """A turn of OBBT. If that is doing better than the tree, it finishes first, and the tree starts again.

    The tree also starts again, with its pseudocosts and conflicts, once the root has fixed many more integers,
    or better points have outdated its first branchings.
    Returns the share of the next turn.
    """
    clock = search.run.clock
    before = root.bound
    tree_lead = search.run.bound - before
    root.run_obbt(share * clock.work)
    if root.bound - before > RESTART_GAIN * tree_lead > -math.inf:
        root.run_obbt(clock.work)
        search.tree.restart(root.node())
    elif root.refresh() or root.has_outdated_tree():
        search.tree.restart(root.node())
    return IDLE_ROOT_TURN if root.bound - before < MIN_ROOT_GAIN * search.bounding.finite_gap(before) else ROOT_TURN
