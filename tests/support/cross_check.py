"""Solves random models and sets each answer against every point known by other means.

The points are the planted one, those of a grid (all points, where the model is discrete), SCIP's, and the solver's
own for an equivalent form. None may beat a proven bound, and the watch follows the best one through the solve.
"""

import argparse
import itertools
import math
import os
import signal
import sys
import traceback
from collections import Counter
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from dataclasses import fields, replace
from random import Random
from unittest.mock import patch

from forms import FORMS
from random_models import random_model

from nlsolver.errors import CutOff, InputError
from nlsolver.methods import global_method
from nlsolver.methods.solve import solve_problem
from nlsolver.model.check import FeasibilityChecker
from nlsolver.options import Options
from nlsolver.parallel import sharing
from nlsolver.state.debug_solution import DebugSolution

NODES = 400
CPU_SECONDS = 0.6
TECHNIQUES = [option.name for option in fields(Options) if option.default is True]
WEAK_REFERENCE_USERS = ("weakref", "_weakrefset", "importlib._bootstrap")
FAULTS = ("WRONG", "CUT OFF", "CRASH")


def value_of(problem, point):
    """In the sense of minimisation; inf unless the point passes the check."""
    verdict = FeasibilityChecker(problem).examine(point)
    return (-1 if problem.maximize else 1) * verdict.objective if verdict.feasible else math.inf


def widened(problem, point):
    """The problem with just enough room for a point that needs the tolerance."""
    values = problem.graph.evaluate(problem.graph.reachable(problem.roots()), point)

    def holding(part, value):
        return replace(part, lower=min(part.lower, value), upper=max(part.upper, value))

    variables = [
        old if old.semi and not x else holding(old, x) for old, x in zip(problem.variables, point, strict=True)
    ]
    return replace(problem, variables=variables, constraints=[holding(r, values[r.body]) for r in problem.constraints])


def is_exact(problem, point):
    sos_holds = all(
        not (used := [k for k, member in enumerate(sos.members) if point[member]]) or used[-1] - used[0] < sos.order
        for sos in problem.sos_sets
    )
    return sos_holds and widened(problem, point) == problem


def grid(planted, most=300):
    """Points of the box, and whether they are all of it."""
    axes, complete = [], True
    for variable, value in zip(planted.problem.variables, planted.point, strict=True):
        lower, upper = variable.lower, variable.upper
        if variable.integer and upper - lower <= 8:
            axis = [float(k) for k in range(int(lower), int(upper) + 1)]
        else:
            axis, complete = [x for x in (lower, value, upper) if abs(x) < 1e7], False
        axes.append(sorted({*axis, *([0.0] if variable.semi or lower < 0 < upper else [])}))
    if math.prod(map(len, axes)) <= most:
        return list(itertools.product(*axes)), complete
    random = Random(0)
    return [[random.choice(axis) for axis in axes] for _ in range(most // 3)], False


def best_exact(problem, points):
    examiner, sign = FeasibilityChecker(problem), -1 if problem.maximize else 1
    verdicts = [(examiner.examine(point), point) for point in points]
    ranked = sorted((sign * verdict.objective, list(point)) for verdict, point in verdicts if verdict.feasible)
    return next((point for _, point in ranked if is_exact(problem, point)), None)


def _interrupt(_signal, frame):
    """Waits a moment where Python would drop the exception: in a weak reference's callback, or a closing generator."""
    is_closing = isinstance(sys.exception(), GeneratorExit)
    if not is_closing and frame.f_globals.get("__name__") not in WEAK_REFERENCE_USERS:
        raise KeyboardInterrupt
    signal.setitimer(signal.ITIMER_PROF, 0.001)


@contextmanager
def cpu_limit(seconds):
    """Ends a solve as Ctrl-C does. CPU time, so that a busy machine gives the same verdicts."""
    before = signal.signal(signal.SIGPROF, _interrupt)
    signal.setitimer(signal.ITIMER_PROF, seconds)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)
        signal.signal(signal.SIGPROF, before)


def solve(problem, watched=None, seconds=CPU_SECONDS, **options):
    with cpu_limit(seconds):
        watch = None if watched is None else DebugSolution(problem, watched)
        return solve_problem(problem, Options(**{"node_limit": NODES, "threads": 1, **options}), watch=watch)


def point_of(problem, result):
    known = all(variable.name in result.variables for variable in problem.variables)
    return [result.variables[variable.name] for variable in problem.variables] if known else None


def proven_bound(result):
    if result.status == "infeasible":
        return math.inf
    if not result.bound_is_proven or result.bound is None:
        return -math.inf
    return result.bound if result.sense == "minimize" else -result.bound


def is_beaten(result, value):
    return value < math.inf and proven_bound(result) > value + 1e-6 + 1e-7 * abs(value)


def scip_point(seed):
    """Runs in a process of its own, which SCIP may crash or hang."""
    from nlsolver.bench.peers import Task, scip

    os.dup2(silence := os.open(os.devnull, os.O_WRONLY), 1)
    os.dup2(silence, 2)
    os.close(silence)
    signal.signal(signal.SIGPROF, signal.SIG_DFL)
    signal.setitimer(signal.ITIMER_PROF, CPU_SECONDS)
    settings = {"limits/totalnodes": str(NODES // 2), "heuristics/multistart/freq": "-1"}
    try:
        return scip.solve(random_model(seed).problem, Task(0, math.inf, math.inf, 1e-5, 1e-7, settings, False, ""))
    except Exception:  # noqa: BLE001 (PySCIPOpt raises the base class)
        return {}
    finally:
        signal.setitimer(signal.ITIMER_PROF, 0)


def check(seed, peer_point=None):
    """The verdict on one model, and a word on it."""
    planted, random = random_model(seed), Random(seed)
    problem, (points, complete) = planted.problem, grid(planted)
    best = best_exact(problem, [planted.point, *points, *([peer_point] if peer_point else [])])
    form = random.choice(FORMS)
    try:
        starts = [replace(old, start=x) for old, x in zip(problem.variables, planted.point, strict=True)]
        other = form(replace(problem, variables=starts) if random.random() < 0.3 else problem, random)
        switches = {name: random.random() < 0.7 for name in TECHNIQUES}
        switches["method"] = random.choices(["global", "lago", "local"], [18, 1, 1])[0]
        switches["threads"] = 1 + (seed % 4 == 0)
        # A small model is solved before the tree's first turn ends, so half of them get hardly any.
        with (
            patch.object(global_method, "FIRST_TURN", random.choice([0, 0.5])),
            patch.object(global_method, "TREE_TURN", 0.05),
            patch.multiple(sharing, FIRST_WORK=0, FEWEST_NODES=1, LOCAL_PAUSE=0.002),
        ):
            results = [solve(problem, best), solve(other, seed=1, **switches)]
        found = [point_of(problem, result) for result in results]
        if found[0] is not None and value_of(problem, found[0]) == math.inf:
            return "WRONG", "the reported point fails the check"
        witnesses = {"the grid": best, "SCIP": peer_point, "the model": found[0], form.__name__: found[1]}
        verdict = None
        for (name, point), result in itertools.product(witnesses.items(), results):
            if point is not None and is_beaten(result, value := value_of(problem, point)):
                if is_exact(problem, point) or _still_beaten(problem, point):
                    which = "the model" if result is results[0] else form.__name__
                    return "WRONG", f"{which} is {result.status} at {result.bound}; {name} gives {value} at {point}"
                verdict = "beaten only within the tolerance"
    except CutOff as reason:
        return "CUT OFF", str(reason)
    except InputError as reason:
        return "refused", str(reason)
    except Exception:  # noqa: BLE001 (a crash is a finding)
        return "CRASH", traceback.format_exc(-3)
    if complete and results[0].status == "unbounded":
        return "WRONG", "a model with finitely many points is called unbounded"
    if (results[0].status, results[1].status) == ("optimal", "numerical_trouble"):
        return "numerical_trouble in the other form", f"{form.__name__} with {switches}"
    return verdict or str(results[0].status), f"objective {results[0].objective}, bound {results[0].bound}"


def _still_beaten(problem, point):
    """A point that uses the tolerance may beat the bound, but not the bound of a model that holds it exactly."""
    for sos in problem.sos_sets:
        point = [0.0 if k in sos.members and abs(x) <= 1e-6 else x for k, x in enumerate(point)]
    point = [0.0 if old.semi and abs(x) <= 1e-6 else x for old, x in zip(problem.variables, point, strict=True)]
    if value_of(problem, point) == math.inf:
        return False
    roomy = widened(problem, point)
    return is_beaten(solve(roomy), value_of(roomy, point))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--models", type=int, default=1000)
    parser.add_argument("--no-scip", action="store_true")
    given = parser.parse_args()
    tally, pool = Counter(), ProcessPoolExecutor(1)
    for seed in range(given.first, given.first + given.models):
        point = None
        try:
            point = None if given.no_scip else pool.submit(scip_point, seed).result().get("point")
        except BrokenExecutor:
            pool = ProcessPoolExecutor(1)
        if point is not None:
            variables = random_model(seed).problem.variables
            point = [float(round(x)) if old.integer else x for old, x in zip(variables, point, strict=True)]
            tally["(with a point from SCIP)"] += 1
        verdict, detail = check(seed, point)
        tally[verdict] += 1
        if verdict not in ("optimal", "infeasible", "unbounded"):
            print(seed, verdict, detail, flush=True)  # noqa: T201
    print(*(f"{count:6} {verdict}" for verdict, count in tally.most_common()), sep="\n")  # noqa: T201
    return any(tally[fault] for fault in FAULTS)


if __name__ == "__main__":
    sys.exit(main())
