"""Prints the time to a point within 1% of the best known, by number of threads, and the speed-up of the last number.

    python time_to_point.py FOLDER [--threads 1 2] [--only REGEX]

The folder has an expected.csv with the columns `file` and `objective`. Each solve runs in a process of its own, and its
time includes reading. A miss counts as the limit. The mean is over the models on which the first number is slow.
"""

import argparse
import csv
import re
import statistics
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import nlsolver

NEAR = 0.01
SLOW_SECONDS = 3.0


def shortfall(value, best, is_maximised):
    if value is None:
        return 1.0
    excess = best - value if is_maximised else value - best
    return 0.0 if excess <= 1e-5 else excess / max(abs(value), abs(best))


def solve_to_point(path, best, **options):
    """The seconds, and the shortfall of the last point."""
    began = time.perf_counter()
    problem = nlsolver.read(path)
    reached = []

    def stop_if_near(solution):
        if shortfall(solution.objective, best, problem.maximize) <= NEAR:
            reached.append(time.perf_counter() - began)
        return bool(reached)

    result = nlsolver.solve(problem, callback=stop_if_near, **options)
    return min([*reached, options["time_limit"]]), shortfall(result.objective, best, problem.maximize)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--threads", type=int, nargs="+", default=[1, 2])
    parser.add_argument("--only", default="")
    parser.add_argument("--seconds", type=float, default=20.0)
    parser.add_argument("--seed", type=int, default=0)
    given = parser.parse_args()
    with open(given.folder / "expected.csv", newline="") as file:
        rows = [row for row in csv.DictReader(file) if re.search(given.only, row["file"])]
    speed_ups = []
    for row in rows:
        runs = []
        for threads in given.threads:
            options = {"threads": threads, "time_limit": given.seconds, "seed": given.seed}
            with ProcessPoolExecutor(1) as pool:
                path = given.folder / row["file"]
                runs.append(pool.submit(solve_to_point, path, float(row["objective"]), **options).result())
            if runs[0][0] <= SLOW_SECONDS:
                break
        else:
            speed_ups.append(runs[0][0] / runs[-1][0])
        columns = "".join(f" {seconds:6.2f} s {left:6.1%}" for seconds, left in runs)
        sys.stdout.write(f"{row['file']:28}{columns}\n")
    if speed_ups and len(given.threads) > 1:
        sys.stdout.write(f"{len(speed_ups)} slow models: a speed-up of {statistics.geometric_mean(speed_ups):.2f}\n")


if __name__ == "__main__":
    main()
