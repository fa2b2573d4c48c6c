"""A whole solve: presolve, the chosen method, and the result in the model's own terms."""

import math
from typing import TYPE_CHECKING

import numpy as np

from nlsolver.clock import Stop
from nlsolver.formulation.formulation import Formulation
from nlsolver.logic import is_reformulation
from nlsolver.methods.global_method import TreeHook, solve_globally
from nlsolver.methods.last_digits import polish_last_digits
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.presolve.workspace import Infeasible
from nlsolver.result import Observer, Result, Status
from nlsolver.search.preparation import prepare
from nlsolver.state.run import Run, Steps

if TYPE_CHECKING:
    from nlsolver.state.debug_solution import DebugSolution


def solve_problem(
    problem: Problem, options: Options, observer: Observer | None = None, watch: "DebugSolution | None" = None
) -> Result:
    if options.disable:
        from nlsolver.methods.plugin_names import check_disabled

        check_disabled(options)
    run = new_run(problem, options, observer, watch)
    stopped = None
    try:
        with np.errstate(all="ignore"):  # infinite bounds are ordinary numbers here
            _solve_to_the_end(run)
            polish_last_digits(run)
    except Stop as stop:
        stopped = stop.status
    except KeyboardInterrupt:
        stopped = Status.INTERRUPTED
    return run.result(stopped)


def new_run(
    problem: Problem, options: Options, observer: Observer | None = None, watch: "DebugSolution | None" = None
) -> Run:
    """A run that can start sub-solves."""
    return Run(problem, options, observer or Observer(), watch, solve_in_steps)


def solve_in_steps(run: Run, on_tree: TreeHook | None = None) -> Steps:
    """Presolve, then the method that the options name."""
    formulation = _presolve(run)
    if formulation is None:
        return
    match run.options.method:
        case "global":
            yield from solve_globally(run, formulation, on_tree)
        case "local":
            from nlsolver.methods.local_method import solve_locally

            yield from solve_locally(run, formulation)
        case "lago":
            from nlsolver.methods.lago_method import solve_by_lago  # late: networkx is slow to load

            solve_by_lago(run, formulation)


def _solve_to_the_end(run: Run) -> None:
    if not run.options.checkpoint:
        _exhaust(solve_in_steps(run))
        return
    from nlsolver.checkpoint.saving import Checkpoint

    with Checkpoint(run) as checkpoint:
        _exhaust(solve_in_steps(run, checkpoint.attach))


def _exhaust(steps: Steps) -> None:
    for _ in steps:
        pass


def _presolve(run: Run) -> Formulation | None:
    """None if presolve leaves nothing to search."""
    variables = run.problem.variables
    incumbent = run.incumbent
    if is_reformulation(run.problem) and run.problem.has_margins:
        run.observer.note("Strict inequalities and the open sides of jumps hold by a small margin: see docs/logic.md")
    if any(variable.start is not None for variable in variables):
        incumbent.offer_original([variable.start or 0.0 for variable in variables], "start")
    if is_reformulation(run.problem) and run.problem.pairs:
        from nlsolver.methods.complementarity_start import start_from_complementarity

        if start_from_complementarity(run, run.problem) and run.problem.objective is None:
            run.reset_bound(0.0)
            return None
    try:
        with run.clock.stage("presolve"):
            formulation = prepare(run)
    except Infeasible as reason:
        run.observer.note(f"Presolve finds no exactly feasible point: {reason}")
        if incumbent.original_point is None:
            run.raise_bound(math.inf)
        return None
    if formulation.size:
        return formulation
    incumbent.offer(np.zeros(0), "presolve")
    if incumbent.original_point is not None:
        run.reset_bound(formulation.offset)
    return None
