"""A whole solve: presolve, the chosen method, and the result in the model's own terms."""

import math
from collections.abc import Callable

import numpy as np

from nlsolver.clock import Stop
from nlsolver.formulation.formulation import Formulation
from nlsolver.methods.global_method import solve_globally
from nlsolver.methods.local_method import solve_locally
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.presolve.workspace import Infeasible
from nlsolver.result import Observer, Result, Status
from nlsolver.search.preparation import prepare
from nlsolver.state.debug_solution import DebugSolution
from nlsolver.state.run import Run


def _solve_by_lago(run: Run, formulation: Formulation) -> None:
    from nlsolver.methods.lago_method import solve_by_lago  # late: networkx is slow to load

    solve_by_lago(run, formulation)


METHODS: dict[str, Callable[[Run, Formulation], None]] = {
    "global": lambda run, formulation: solve_globally(run, formulation, solve_problem),
    "lago": _solve_by_lago,
    "local": lambda run, formulation: solve_locally(run, formulation, solve_problem),
}


def solve_problem(
    problem: Problem, options: Options, observer: Observer | None = None, watch: DebugSolution | None = None
) -> Result:
    run = Run(problem, options, observer or Observer(), watch)
    stopped = None
    try:
        with np.errstate(all="ignore"):  # infinite bounds are ordinary numbers here
            _solve_with_checkpoint(run) if options.checkpoint else _solve(run)
    except Stop as stop:
        stopped = stop.status
    except KeyboardInterrupt:
        stopped = Status.INTERRUPTED
    return run.result(stopped)


def _solve_with_checkpoint(run: Run) -> None:
    from nlsolver.checkpoint.saving import Checkpoint

    with Checkpoint(run):
        _solve(run)


def _solve(run: Run) -> None:
    variables = run.problem.variables
    if any(variable.start is not None for variable in variables):
        run.incumbent.offer_original([variable.start or 0.0 for variable in variables], "start")
    try:
        with run.clock.stage("presolve"):
            formulation = prepare(run)
    except Infeasible as reason:
        run.observer.note(f"Presolve finds no exactly feasible point: {reason}")
        if run.incumbent.original_point is None:
            run.raise_bound(math.inf)
        return
    if formulation.size:
        METHODS[run.options.method](run, formulation)
    elif run.incumbent.offer(np.zeros(0), "presolve") or run.incumbent.original_point is not None:
        run.bound = formulation.offset
