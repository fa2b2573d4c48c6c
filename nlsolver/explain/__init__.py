"""What can be said beyond the answer: why a model is infeasible or slow, its next best solutions, its marginals."""

import time

from nlsolver.explain.budget import Budget
from nlsolver.explain.closest import find_closest_point
from nlsolver.explain.iis import find_conflict
from nlsolver.explain.marginals import find_marginals
from nlsolver.explain.runners_up import find_runners_up
from nlsolver.explain.slow import missing_bounds
from nlsolver.explain.undefined import undefined_constraints
from nlsolver.model.problem import Problem
from nlsolver.options import Options
from nlsolver.result import Observer, Result, Solution, Status

_FINISHED = (Status.OPTIMAL, Status.INFEASIBLE, Status.UNBOUNDED)
_MIN_FOR_MARGINALS = 0.5  # seconds, even after the time limit
_MIN_FOR_DOMAINS = 3.0  # seconds, within the time limit
_MAX_NAMED = 8
# Of the time for explaining.
_DOMAIN_SHARE = 0.2
_CONFLICT_SHARE = 0.7


def add_explanations(result: Result, problem: Problem, options: Options, observer: Observer) -> None:
    """Fills in what the options ask for, step by step, so that a KeyboardInterrupt keeps what is done."""
    deadline = time.perf_counter() + options.time_limit - result.seconds
    has_point = result.objective is not None and result.status is not Status.UNBOUNDED
    if has_point and result.objective is not None and options.solutions > 1:
        result.solutions = [Solution(result.objective, result.variables)]
    if options.explain and result.status not in _FINISHED:
        result.missing_bounds = missing_bounds(problem)
    if result.status in (Status.INTERRUPTED, Status.MEMORY_LIMIT):
        return
    if result.status is Status.INFEASIBLE:
        seconds = max(_MIN_FOR_DOMAINS, result.seconds)
        end = min(time.perf_counter() + seconds, deadline)
        if options.explain:
            end = time.perf_counter() + _DOMAIN_SHARE * options.explain_time
        result.undefined_constraints = undefined_constraints(problem, result.nodes, Budget(options, end))
        if result.undefined_constraints:
            names = ", ".join(result.undefined_constraints[:_MAX_NAMED])
            observer.note(f"The model is infeasible only because a function is undefined, in {names}.")
    if has_point and options.marginals:
        seconds = max(deadline - time.perf_counter(), _MIN_FOR_MARGINALS, 0.03 * options.time_limit)
        if not find_marginals(result, problem, seconds):
            observer.note("No marginals: with the integers fixed, no stationary point was found here in time.")
    if has_point and options.solutions > 1:
        find_runners_up(result, problem, Budget(options, deadline), observer)
    if options.explain and result.objective is None and result.status is not Status.UNBOUNDED:
        _explain_lack_of_point(result, problem, options, observer)


def _explain_lack_of_point(result: Result, problem: Problem, options: Options, observer: Observer) -> None:
    began = time.perf_counter()
    if result.status is Status.INFEASIBLE:
        observer.note("Looking for a small set of conflicting constraints.")
        find_conflict(result, problem, Budget(options, began + _CONFLICT_SHARE * options.explain_time))
    if result.conflict is None or not result.conflict.is_minimal:
        observer.note("Looking for the least violated point.")
        find_closest_point(result, problem, Budget(options, began + options.explain_time))
