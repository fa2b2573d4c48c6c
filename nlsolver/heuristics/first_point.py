"""A local solve of a large continuous model before its formulation is built, which can take far longer."""

from random import Random

import numpy as np

from nlsolver.backends.ipopt import Settings
from nlsolver.nlp.local_solver import LocalSolver
from nlsolver.nlp.starts import interior_point
from nlsolver.presolve.reduced import Reduced
from nlsolver.presolve.workspace import Workspace
from nlsolver.result import PluginKind
from nlsolver.state.run import Run

NAME = "first_point"  # in the statistics and in the option `disable`
MIN_NONLINEAR_NODES = 10_000
SETTINGS = Settings(iterations=80, repair_iterations=25, shuns_dense_hessian=True)


def find_first_point(run: Run, workspace: Workspace) -> None:
    """Starts from the model's own values, or from an interior point where it is undefined at those."""
    if NAME in run.options.disabled or run.incumbent.cutoff < np.inf or len(workspace.nonlinear) < MIN_NONLINEAR_NODES:
        return
    if any(variable.integer for variable in workspace.variables.values()):
        return
    with run.clock.stage("heuristics"), run.clock.measure(PluginKind.HEURISTIC, NAME) as tally:
        reduced = Reduced(workspace, run.problem)
        solver = LocalSolver(reduced.problem, run.clock)
        start = np.array([variable.start or 0.0 for variable in reduced.problem.variables])
        found = solver.solve(solver.lower, solver.upper, start, **SETTINGS)
        if found is not None and not found.has_started:
            start = interior_point(solver.lower, solver.upper, Random(run.options.seed), 1.0)
            found = solver.solve(solver.lower, solver.upper, start, **SETTINGS)
        if found is not None and run.incumbent.offer_original(reduced.postsolve(found.point.tolist()), "local solve"):
            tally.found += 1
    run.clock.check()
