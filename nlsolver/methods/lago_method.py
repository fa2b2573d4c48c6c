"""LaGO's branch and cut (Jüdes, Vigerske and Tsatsaronis, 1.3), as a preset of the global method's parts."""

import math
from collections import Counter

import numpy as np

from nlsolver.formulation.formulation import Formulation
from nlsolver.heuristics.polish import polish
from nlsolver.lago.block_form import EXACT, BlockForm
from nlsolver.lago.convex_relaxation import solve_convex_relaxation
from nlsolver.methods.lago_preset import LagoPreset
from nlsolver.methods.local_method import search_locally
from nlsolver.search.branch_and_cut import BranchAndCut
from nlsolver.search.root import Root
from nlsolver.search.setup import complete_start
from nlsolver.state.run import Run

OBBT_WORK = 0.3
OBBT_SHARE = 0.5  # of the work before the root
MAX_NAMED = 8


def solve_by_lago(run: Run, formulation: Formulation) -> None:
    with run.clock.stage("structure"):
        form = BlockForm(formulation.problem, run.options, run.clock)
        form.inherit(formulation)
    if run.watch:
        run.watch.follow(form)
    try:
        if _preprocess(run, form):
            _search(run, form, formulation)
        else:
            run.raise_bound(math.inf)
    finally:
        form.raise_errors()
    if (best := run.incumbent.point) is not None and (columns := form.at_guesses(best)):
        name = form.name_of(columns[0])
        run.observer.note(f"The best point reaches the guessed bound of {name}: bound it, or raise lago_guess")
    if not run.bound_is_proven and run.incumbent.value == math.inf:
        run.observer.note("The relaxation holds no feasible point, which proves nothing: turning to local solves")
        search_locally(BranchAndCut(run, formulation))


def _preprocess(run: Run, form: BlockForm) -> bool:
    """False if the box is left empty."""
    with run.clock.stage("box reduction"):
        is_feasible = form.is_feasible and form.reduce_box()
    if run.watch:
        run.watch.check("LaGO's box reduction", form.box, -math.inf if is_feasible else math.inf, math.inf)
    if not is_feasible:
        return False
    starts = np.array([variable.start or 0.0 for variable in form.problem.variables])
    feasible = form.guess_bounds(starts)
    run.bound_is_proven = form.is_exact
    if run.watch and not form.is_exact:
        run.observer.note("The watch ends here: from now on, no step claims a proof")
        run.watch = None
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
        causes = []
        if any(how not in EXACT for how in counts):
            causes.append("sampled underestimators")
        if form.guessed:
            causes.append("guesses")
        run.observer.note(f"The bound rests on {' and '.join(causes)}: it is not a proof, and a better point may exist")
    return True


def _search(run: Run, form: BlockForm, source: Formulation) -> None:
    clock = run.clock
    preset = LagoPreset(form, source, run.options)
    search = BranchAndCut(run, form, preset)
    complete_start(search)
    with clock.stage("root cuts"):
        root = Root(search)
        if run.options.lago_convex_start and search.enforcement.terms:
            _start_from_convex_relaxation(search, form, preset)
        root.solve(OBBT_WORK + OBBT_SHARE * clock.work)
    preset.after_root()
    search.tree.add(root.node())
    with clock.stage("tree"):
        search.tree.search()
    polish(search.context)


def _start_from_convex_relaxation(search: BranchAndCut, form: BlockForm, preset: LagoPreset) -> None:
    """Takes the first cuts, and looks for points, at the optimum of the convex NLP relaxation."""
    clock = search.run.clock
    lp = search.relaxation.solve(form.box)
    if lp.point is not None:
        with clock.stage("convex relaxation"):
            point = solve_convex_relaxation(form, search.relaxation.rows, lp.point, clock)
        preset.linearise(point, form.box)
        search.heuristics.run(form.box, point)
