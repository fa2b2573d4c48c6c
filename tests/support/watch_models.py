"""Solves each model file with the watch on the best point known: SCIP's, or that of a solve with another seed."""

import argparse
import math
import sys
import time
from collections import Counter

from cross_check import value_of

import nlsolver
from nlsolver.bench.peers import Task, scip
from nlsolver.errors import CutOff
from nlsolver.methods.solve import solve_problem
from nlsolver.options import Options
from nlsolver.state.debug_solution import DebugSolution


def known_points(problem, seconds):
    own = solve_problem(problem, Options(threads=1, seed=1, time_limit=seconds)).variables
    points = [[own[variable.name] for variable in problem.variables]] if own else []
    try:
        task = Task(time.perf_counter(), seconds, math.inf, 1e-5, 1e-7, {"display/verblevel": "0"}, False, "")
        if peer := scip.solve(problem, task).get("point"):
            points.append(
                [float(round(x)) if old.integer else x for old, x in zip(problem.variables, peer, strict=True)]
            )
    except Exception:  # noqa: BLE001 (PySCIPOpt raises the base class; our own point will do)
        pass
    return [point for point in points if value_of(problem, point) < math.inf]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="+")
    parser.add_argument("--seconds", type=float, default=2)
    given, tally = parser.parse_args(), Counter()
    for path in given.models:
        problem = nlsolver.read(path)
        if not (points := known_points(problem, given.seconds)):
            tally["no point known"] += 1
            continue
        watch = DebugSolution(problem, min(points, key=lambda point: value_of(problem, point)))
        try:
            watch.check_result(solve_problem(problem, Options(threads=1, time_limit=given.seconds), watch=watch))
            tally["kept"] += 1
        except CutOff as reason:
            tally["cut off"] += 1
            print(path, reason, flush=True)  # noqa: T201
    print(dict(tally))  # noqa: T201
    return tally["cut off"] > 0


if __name__ == "__main__":
    sys.exit(main())
